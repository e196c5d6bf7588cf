import type { CodePoints } from '../code-point.js';
import { fieldsOf, itemsOf, numberOf, type FieldValue, type Fields } from '../field.js';
import { addressFamilies, type FamilyName } from './address-families.js';
import { nlriList, pathAttributes } from './attributes.js';
import { hex, ipv4, u16, u32, u8, Unwritable, type Codec } from './codec.js';
import { bits, many, record, sized } from './compound.js';
import { allOf, NARROW, readValue, tlvs, writeValue, type TlvTable } from './tlvs.js';

export const BGP_PORT = 179;
export const BGP_HEADER_OCTETS = 19;
export const LARGEST_MESSAGE = 4096;
const MARKER = Buffer.alloc(16, 0xff);
const AS_TRANS = 23456;

/** AFI and SAFI with a reserved octet between them (RFC 4760 section 8). */
const capabilityFamily = record({ afi: u16, reserved: u8, safi: u8 });
const capabilities = tlvs(NARROW, {
  multiprotocol: [1, capabilityFamily],
  routeRefresh: [2, record({})],
  extendedNextHop: [5, many(record({ afi: u16, safi: u16, nextHopAfi: u16 }))],
  gracefulRestart: [
    64,
    record({
      _timer: bits(2, { restarting: 0, notification: 1, seconds: [4, 12] }),
      families: many(record({ afi: u16, safi: u8, flags: u8 })),
    }),
  ],
  fourOctetAs: [65, u32],
  addPath: [69, many(record({ afi: u16, safi: u8, mode: u8 }))],
});

// RFC 4271 section 4
function messageTable(asOctets: number): TlvTable {
  const prefixes: Codec = nlriList(addressFamilies.ipv4.nlri);
  const parameters = sized(1, tlvs(NARROW, { capabilities: [2, capabilities] }));
  return {
    open: [1, record({ version: u8, as: u16, holdTime: u16, routerId: ipv4, parameters })],
    update: [
      2,
      record({ withdrawn: sized(2, prefixes), attributes: sized(2, pathAttributes(asOctets)), nlri: prefixes }),
    ],
    notification: [3, record({ code: u8, subcode: u8, data: hex() })],
    keepalive: [4, record({})],
    routeRefresh: [5, capabilityFamily],
  };
}

const tables = { 2: messageTable(2), 4: messageTable(4) };
export const bgpMessages = tables[4];

/** Reads one whole message, as a mapping with one key: its kind. It never throws, and loses nothing. */
export function decodeMessage(bytes: Buffer, codePoints: CodePoints, asOctets: 2 | 4 = 4): Fields {
  if (messageLength(bytes) !== bytes.length) return { raw: bytes.toString('hex') };
  return readValue(tables[asOctets], numberOf(bytes[18]), bytes.subarray(BGP_HEADER_OCTETS), codePoints);
}

export function encodeMessage(message: Fields, codePoints: CodePoints, asOctets: 2 | 4 = 4): Buffer {
  const { type, bytes } = writeValue(tables[asOctets], message, codePoints);
  if (type === undefined) return bytes;
  const length = BGP_HEADER_OCTETS + bytes.length;
  if (length > 0xffff) throw new Unwritable(`${length} octets do not fit a BGP message`);
  return Buffer.concat([MARKER, u16.write(length, {}), u8.write(type, {}), bytes]);
}

/** The length that the header at the start announces; undefined if that is no sound header. */
export function messageLength(bytes: Buffer): number | undefined {
  if (bytes.length < BGP_HEADER_OCTETS || !bytes.subarray(0, 16).equals(MARKER)) return undefined;
  return bytes.readUInt16BE(16) < BGP_HEADER_OCTETS ? undefined : bytes.readUInt16BE(16);
}

/** Cuts a TCP stream into messages. After a broken header it hands over that header, and nothing more. */
export class MessageSplitter {
  private pending: Buffer | undefined = Buffer.alloc(0);

  constructor(private readonly largest = 0xffff) {}

  push(data: Buffer): Buffer[] {
    const messages: Buffer[] = [];
    this.pending &&= Buffer.concat([this.pending, data]);
    while (this.pending && this.pending.length >= BGP_HEADER_OCTETS) {
      const length: number = messageLength(this.pending) ?? Infinity;
      const broken = length > this.largest;
      if (!broken && length > this.pending.length) break;
      messages.push(this.pending.subarray(0, broken ? BGP_HEADER_OCTETS : length));
      this.pending = broken ? undefined : this.pending.subarray(length);
    }
    return messages;
  }
}

export interface Identity {
  readonly as: number;
  readonly routerId: string;
  readonly holdTime: number;
  readonly families: readonly FamilyName[];
}

export function openMessage({ as, routerId, holdTime, families }: Identity): Fields {
  const numbers = families.map((name) => ({
    afi: addressFamilies[name].number >> 8,
    safi: addressFamilies[name].number & 0xff,
  }));
  // RFC 8950: sessions run over IPv6, so IPv4 routes get IPv6 next hops.
  const overIpv6 = numbers
    .filter(({ afi, safi }) => afi === 1 && safi !== 73)
    .map((each) => ({ ...each, nextHopAfi: 2 }));
  const list = [
    ...numbers.map((multiprotocol) => ({ multiprotocol })),
    ...(overIpv6.length > 0 ? [{ extendedNextHop: overIpv6 }] : []),
    { fourOctetAs: as },
  ];
  return {
    open: { version: 4, as: as > 0xffff ? AS_TRANS : as, holdTime, routerId, parameters: [{ capabilities: list }] },
  };
}

export function capabilitiesOf(open: FieldValue | undefined, name: string): FieldValue[] {
  return allOf(allOf(fieldsOf(open).parameters, 'capabilities').flatMap(itemsOf), name);
}

export function offersFamily(open: FieldValue | undefined, name: FamilyName): boolean {
  const offered = capabilitiesOf(open, 'multiprotocol').map(fieldsOf);
  const { number } = addressFamilies[name];
  return (
    offered.some(({ afi, safi }) => numberOf(afi) * 256 + numberOf(safi) === number) ||
    (name === 'ipv4' && offered.length === 0)
  );
}
