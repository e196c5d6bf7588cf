import { parseMac } from '../address.js';
import { NO_DRAFTS, type CodePoints } from '../code-point.js';
import { fieldsOf, type FieldValue, type Fields } from '../field.js';
import { Ethernet } from '../headers/ethernet.js';
import { EtherType } from '../numbers.js';
import { hex, readAll, refuse, u16, u32, u8, under, type Codec } from './codec.js';
import { bits, mappingWith, record } from './compound.js';
import { sealLsp } from './isis-checksum.js';
import { lspId, nodeId, systemId } from './isis-fields.js';
import { isisTlvs } from './isis-tlvs.js';

export { isisTlvs };

const ISIS = 0x83;
const TYPE_AT = 4;
const TYPE_BITS = 0x1f;
const LLC = Buffer.of(0xfe, 0xfe, 0x03);
const VLAN_TAG_OCTETS = 4;
/** A frame with LLC has its length where the EtherType stands, or this type if it is longer than that allows. */
const [LONGEST_LLC, JUMBO_LLC] = [1500, 0x8870];
/** Where point-to-point circuits on Ethernet send (RFC 5309 section 4.2). */
const ALL_INTERMEDIATE_SYSTEMS = parseMac('09:00:2b:00:00:05');

interface Format {
  /** Its PDU type at level 1 and at level 2, or its only one. */
  readonly types: readonly number[];
  readonly lengthAt: number;
  readonly codec: Codec;
}

const format = (types: number[], lengthAt: number, fixed: Record<string, Codec>): Format => ({
  types,
  lengthAt,
  codec: record({ header: hex(8), ...fixed, tlvs: isisTlvs }),
});
const hello = { _circuit: bits(1, { levels: [6, 2] }), source: systemId, holdingTime: u16, length: u16 };

// ISO 10589 sections 9.5 to 9.13, with system IDs of six octets. `header` is the eight octets that all PDUs share.
export const pduFormats: Readonly<Record<string, Format>> = {
  lanHello: format([15, 16], 17, { ...hello, priority: u8, lan: nodeId }),
  hello: format([17], 17, { ...hello, circuit: u8 }),
  lsp: format([18, 20], 8, { length: u16, lifetime: u16, id: lspId, sequence: u32, checksum: u16, flags: u8 }),
  csnp: format([24, 25], 8, { length: u16, source: nodeId, start: lspId, end: lspId }),
  psnp: format([26, 27], 8, { length: u16, source: nodeId }),
};

/** A PDU as a mapping with one key, its kind. One of another kind, or that is cut short, is `raw`. */
export function decodePdu(pdu: Buffer, codePoints: CodePoints): Fields {
  const type = (pdu[TYPE_AT] ?? 0) & TYPE_BITS;
  for (const [kind, { types, lengthAt, codec }] of Object.entries(pduFormats)) {
    if (pdu[0] !== ISIS || !types.includes(type) || pdu.length < lengthAt + 2) continue;
    const length = pdu.readUInt16BE(lengthAt);
    const fields =
      length > pdu.length ? undefined : (readAll(codec, pdu.subarray(0, length), codePoints) as Fields | undefined);
    if (fields) return { [kind]: types.length > 1 ? { level: types.indexOf(type) + 1, ...fields } : fields };
  }
  return { raw: pdu.toString('hex') };
}

/** The level is 2, and the header, the length and an LSP's checksum come out right, unless they are written. */
export function encodePdu(pdu: FieldValue | undefined, codePoints: CodePoints): Buffer {
  const [first, second] = Object.entries(mappingWith([...Object.keys(pduFormats), 'raw'], pdu));
  if (!first || second) return refuse(pdu, 'a mapping with one key');
  const [kind, value] = first;
  const known = pduFormats[kind];
  return under(kind, () => {
    if (!known) return hex().write(value, {});
    const { types, lengthAt, codec } = known;
    const { level = 2, ...fields } = mappingWith(['level', ...(codec.keys as string[])], value);
    if (level !== 1 && level !== 2) under('level', () => refuse(level, '1 or 2'));
    const bytes = codec.write(fields, {}, codePoints);
    const type = (level === 1 ? types[0] : types.at(-1)) as number;
    if (fields.header === undefined) bytes.set([ISIS, codec.write({}, {}, NO_DRAFTS).length, 1, 0, type, 1]);
    if (fields.length === undefined) u16.write(bytes.length, {}).copy(bytes, lengthAt);
    if (kind === 'lsp' && fields.checksum === undefined) sealLsp(bytes);
    return bytes;
  });
}

/** Whether the eight shared octets are those of version 1, with IDs of six octets and three areas (section 7.3.15.1). */
export function hasUsualHeader(pdu: Buffer): boolean {
  const [, length, extension, idLength, type = 0, version, , areas] = pdu;
  const known = Object.values(pduFormats).find(({ types }) => types.includes(type & TYPE_BITS));
  const isUsual = (octet: number | undefined, usual: number) => octet === 0 || octet === usual;
  const fits = length === known?.codec.write({}, {}, NO_DRAFTS).length;
  return fits && extension === 1 && version === 1 && isUsual(idLength, 6) && isUsual(areas, 3);
}

/** The IS-IS PDU in an Ethernet frame, with any padding after it. */
export function pduInFrame(frame: Buffer): Buffer | undefined {
  const typeAt = (offset: number) => (frame.length > offset + 1 ? frame.readUInt16BE(offset) : 0);
  const tag = typeAt(Ethernet.etherType) === EtherType.vlan ? VLAN_TAG_OCTETS : 0;
  const type = typeAt(Ethernet.etherType + tag);
  if (type > LONGEST_LLC && type !== JUMBO_LLC) return undefined;
  const payload = frame.subarray(Ethernet.length + tag);
  const isIsis = payload.subarray(0, LLC.length).equals(LLC) && payload[LLC.length] === ISIS;
  return isIsis ? payload.subarray(LLC.length) : undefined;
}

export function frameOfPdu(pdu: Buffer, sourceMac: string): Buffer {
  const length = LLC.length + pdu.length;
  const type = u16.write(length > LONGEST_LLC ? JUMBO_LLC : length, {});
  return Buffer.concat([ALL_INTERMEDIATE_SYSTEMS, parseMac(sourceMac), type, LLC, pdu]);
}

/** A link-state PDU; undefined for any other PDU, and for one that is cut short. */
export function decodeLsp(pdu: Buffer, codePoints: CodePoints): Fields | undefined {
  const { lsp } = decodePdu(pdu, codePoints);
  return lsp === undefined ? undefined : fieldsOf(lsp);
}
