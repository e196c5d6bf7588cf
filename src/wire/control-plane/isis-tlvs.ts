import { ControlPoint } from './code-points.js';
import { float, hex, ipv4, ipv6, prefix, text, u16, u24, u32, u8 } from './codec.js';
import { bits, enumerated, many, record, sized, trailing } from './compound.js';
import {
  boundPrefix,
  constant,
  identifier,
  ipv4Entry,
  ipv6Entry,
  labelOrIndex,
  lspId,
  nodeId,
  subTlvs,
  systemId,
  topology,
} from './isis-fields.js';
import { behavior, endFlags, endXFlags, msds, sidLengths } from './srv6-fields.js';
import { NARROW, tlvs, type TlvTable } from './tlvs.js';

const sidTlvs = subTlvs({ structure: [1, record(sidLengths)] });
const endX = { flags: endXFlags, algorithm: u8, weight: u8, behavior, sid: ipv6, tlvs: sidTlvs };
const adjacency = { flags: bits(1, { f: 0, b: 1, v: 2, l: 3, s: 4, p: 5 }), weight: u8 };

// RFC 5305 section 3, RFC 8491 section 3, RFC 8667 section 2.2, RFC 9352 section 8
const neighbors = many(
  record({
    neighbor: nodeId,
    metric: u24,
    tlvs: subTlvs({
      adminGroup: [3, u32],
      linkIds: [4, record({ local: u32, remote: u32 })],
      ipv4Interface: [6, ipv4],
      ipv4Neighbor: [8, ipv4],
      bandwidth: [9, float],
      reservable: [10, float],
      unreserved: [11, many(float)],
      ipv6Interface: [12, ipv6],
      ipv6Neighbor: [13, ipv6],
      linkMsd: [15, msds],
      teMetric: [18, u24],
      adjSid: [31, record({ ...adjacency, _sid: labelOrIndex })],
      lanAdjSid: [32, record({ ...adjacency, neighbor: systemId, _sid: labelOrIndex })],
      endX: [43, record(endX)],
      lanEndX: [44, record({ neighbor: systemId, ...endX })],
    }),
  }),
);

// RFC 5130, RFC 7794
const prefixAttributes: TlvTable = {
  tags: [1, many(u32)],
  prefixFlags: [4, record({ _first: bits(1, { x: 0, r: 1, n: 2, e: 3, a: 4 }), more: hex() })],
  ipv4Source: [11, ipv4],
  ipv6Source: [12, ipv6],
};

// RFC 8667 section 2.1
const prefixSid: TlvTable = {
  prefixSid: [3, record({ flags: bits(1, { r: 0, n: 1, p: 2, e: 3, v: 4, l: 5 }), algorithm: u8, _sid: labelOrIndex })],
};
const ipv4Prefixes = many(ipv4Entry({ ...prefixAttributes, ...prefixSid }));
const ipv6Prefixes = many(ipv6Entry({ ...prefixAttributes, ...prefixSid }));

// RFC 8667 section 2.4
const binding = {
  flags: bits(1, { f: 0, m: 1, s: 2, d: 3, a: 4 }),
  unused: u8,
  range: u16,
  prefix: boundPrefix,
  tlvs: tlvs(NARROW, { sid: [1, record({ _sid: labelOrIndex })], ...prefixSid }),
};

// RFC 9352 section 7
const locators = many(
  record({
    metric: u32,
    flags: bits(1, { d: 0 }),
    algorithm: u8,
    prefix: prefix(16),
    tlvs: subTlvs({ ...prefixAttributes, end: [5, record({ flags: endFlags, behavior, sid: ipv6, tlvs: sidTlvs })] }),
  }),
);

// RFC 8667 section 3.1: the first label of a range is a SID/Label sub-TLV, of type 1 and length 3.
const ranges = many(record({ size: u24, _label: constant(1, 3), first: u24 }));

// RFC 7981 section 2, RFC 8491 section 2, RFC 8667 section 3, RFC 9352 sections 2 to 4
const capabilities = tlvs(NARROW, {
  srgb: [2, record({ flags: bits(1, { i: 0, v: 1 }), ranges })],
  algorithms: [19, many(u8)],
  srlb: [22, record({ flags: u8, ranges })],
  nodeMsd: [23, msds],
  mappingPreference: [24, u8],
  srv6Capabilities: [25, record({ flags: bits(2, { c: ControlPoint.nodeCompression, o: 1 }), tlvs: tlvs(NARROW, {}) })],
});

// RFC 1195 section 5.3: a default metric of six bits, and three others that nobody uses.
const narrowMetrics = { _default: bits(1, { down: 0, external: 1, metric: [2, 6] }), otherMetrics: hex(3) };
const narrowPrefixes = many(record({ ...narrowMetrics, address: ipv4, mask: ipv4 }));
const typed = record({ type: u8, value: hex() });

// RFC 5303 section 3.1
const threeWay = record({
  state: enumerated(1, { up: 0, initializing: 1, down: 2 }),
  circuit: trailing(u32),
  neighbor: trailing(systemId),
  neighborCircuit: trailing(u32),
});

/** The TLVs of every IS-IS PDU. */
export const isisTlvs = tlvs(NARROW, {
  areas: [1, many(sized(1, identifier()))],
  narrowNeighbors: [2, record({ virtual: u8, neighbors: many(record({ ...narrowMetrics, neighbor: nodeId })) })],
  lanNeighbors: [6, many(hex(6))],
  padding: [8, hex()],
  lspEntries: [9, many(record({ lifetime: u16, id: lspId, sequence: u32, checksum: u16 }))],
  authentication: [10, typed],
  lspBufferSize: [14, u16],
  neighbors: [22, neighbors],
  neighborAttributes: [23, neighbors],
  locators: [27, record({ _topology: topology, locators })],
  narrowPrefixes: [128, narrowPrefixes],
  protocols: [129, many(enumerated(1, { clnp: 0x81, ipv6: 0x8e, ipv4: 0xcc }))],
  narrowExternalPrefixes: [130, narrowPrefixes],
  interDomain: [131, typed],
  ipv4Addresses: [132, many(ipv4)],
  ipAuthentication: [133, typed],
  teRouterId: [134, ipv4],
  ipv4Prefixes: [135, ipv4Prefixes],
  hostname: [137, text],
  ipv6TeRouterId: [140, ipv6],
  binding: [149, record(binding)],
  topologyBinding: [150, record({ _topology: topology, ...binding })],
  topologyNeighbors: [222, record({ _topology: topology, neighbors })],
  topologyNeighborAttributes: [223, record({ _topology: topology, neighbors })],
  topologies: [229, many(bits(2, { overload: 0, attached: 1, topology: [4, 12] }))],
  ipv6Addresses: [232, many(ipv6)],
  ipv6GlobalAddresses: [233, many(ipv6)],
  topologyIpv4Prefixes: [235, record({ _topology: topology, prefixes: ipv4Prefixes })],
  ipv6Prefixes: [236, ipv6Prefixes],
  topologyIpv6Prefixes: [237, record({ _topology: topology, prefixes: ipv6Prefixes })],
  threeWay: [240, threeWay],
  capability: [242, record({ routerId: ipv4, flags: u8, tlvs: capabilities })],
});
