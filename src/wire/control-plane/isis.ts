import { fieldsOf, type Fields } from '../field.js';
import { Ethernet } from '../headers/ethernet.js';
import { EtherType } from '../numbers.js';
import { ControlPoint } from './code-points.js';
import { hex, ipv4, ipv6, prefix, readAll, text, u16, u24, u32, u8, type Codec } from './codec.js';
import { bits, depending, many, record, sized } from './compound.js';
import { behavior, endFlags, endXFlags, msds, sidLengths } from './srv6-fields.js';
import { NARROW, tlvs, type TlvTable } from './tlvs.js';

const subTlvs = (table: TlvTable) => sized(1, tlvs(NARROW, table));
const sidTlvs = subTlvs({ structure: [1, record(sidLengths)] });
const prefixFlags: TlvTable = {
  prefixFlags: [4, record({ _first: bits(1, { x: 0, r: 1, n: 2, e: 3, a: 4 }), more: hex() })],
};
const topology = bits(2, { topology: [4, 12] });
const endX = { flags: endXFlags, algorithm: u8, weight: u8, behavior, sid: ipv6, tlvs: sidTlvs };
const nothing: Codec = { read: () => undefined, write: () => Buffer.alloc(0) };

// RFC 5305 section 3, RFC 9352 section 8
const neighbors = many(
  record({
    neighbor: hex(7),
    metric: u24,
    tlvs: subTlvs({
      ipv6Interface: [12, ipv6],
      ipv6Neighbor: [13, ipv6],
      linkMsd: [15, msds],
      endX: [43, record(endX)],
      lanEndX: [44, record({ neighbor: hex(6), ...endX })],
    }),
  }),
);

// RFC 5308 section 2
const prefixes = many(
  record({
    metric: u32,
    flags: bits(1, { down: 0, external: 1, subTlvs: 2 }),
    prefix: prefix(16),
    tlvs: depending(({ flags }) => (fieldsOf(flags).subTlvs ? subTlvs(prefixFlags) : nothing)),
  }),
);

// RFC 9352 section 7
const locators = many(
  record({
    metric: u32,
    flags: bits(1, { d: 0 }),
    algorithm: u8,
    prefix: prefix(16),
    tlvs: subTlvs({ ...prefixFlags, end: [5, record({ flags: endFlags, behavior, sid: ipv6, tlvs: sidTlvs })] }),
  }),
);

// RFC 7981 section 2, RFC 9352 sections 2 to 4
const capabilities = tlvs(NARROW, {
  algorithms: [19, many(u8)],
  nodeMsd: [23, msds],
  srv6Capabilities: [25, record({ flags: bits(2, { c: ControlPoint.nodeCompression, o: 1 }), tlvs: tlvs(NARROW, {}) })],
});

export const isisTlvs = tlvs(NARROW, {
  neighbors: [22, neighbors],
  locators: [27, record({ _topology: topology, locators })],
  hostname: [137, text],
  topologyNeighbors: [222, record({ _topology: topology, neighbors })],
  ipv6Prefixes: [236, prefixes],
  topologyIpv6Prefixes: [237, record({ _topology: topology, prefixes })],
  capability: [242, record({ routerId: ipv4, flags: u8, tlvs: capabilities })],
});

const ISIS = 0x83;
const LSP_TYPES = [18, 20];
const LLC = Buffer.of(0xfe, 0xfe, 0x03);
const VLAN_TAG_OCTETS = 4;
const lsp = record({
  header: hex(8),
  length: u16,
  lifetime: u16,
  id: hex(8),
  sequence: u32,
  checksum: u16,
  flags: u8,
  tlvs: isisTlvs,
});

/** A link-state PDU (ISO 10589 section 9.8); undefined for any other PDU, and for one that is cut short. */
export function decodeLsp(pdu: Buffer): Fields | undefined {
  if (pdu.length < 10 || pdu[0] !== ISIS || !LSP_TYPES.includes(pdu.readUInt8(4) & 0x1f)) return undefined;
  const length = pdu.readUInt16BE(8);
  return length > pdu.length ? undefined : (readAll(lsp, pdu.subarray(0, length)) as Fields | undefined);
}

export function lspInFrame(frame: Buffer): Fields | undefined {
  const isTagged = frame.length > Ethernet.length && frame.readUInt16BE(Ethernet.etherType) === EtherType.vlan;
  const payload = frame.subarray(Ethernet.length + (isTagged ? VLAN_TAG_OCTETS : 0));
  return payload.subarray(0, LLC.length).equals(LLC) ? decodeLsp(payload.subarray(LLC.length)) : undefined;
}
