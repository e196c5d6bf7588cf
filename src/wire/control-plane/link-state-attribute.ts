import { ControlPoint } from './code-points.js';
import { float, hex, ipv4, ipv6, text, u16, u24, u32, u8, type Codec } from './codec.js';
import { bits, byLength, depending, many, record } from './compound.js';
import { linkIds, topologyIds } from './link-state-nlri.js';
import { behavior, capabilityFlags, endFlags, endXFlags, msds, sidLengths } from './srv6-fields.js';
import { tlv, tlvs, WIDE, type TlvTable } from './tlvs.js';

// RFC 9552 section 5.3
const base: TlvTable = {
  linkIds: [258, linkIds],
  topologies: [263, topologyIds],
  nodeMsd: [266, msds],
  linkMsd: [267, msds],
  nodeFlags: [1024, bits(1, { o: 0, a: 1, e: 2, b: 3, r: 4, v: 5 })],
  opaqueNode: [1025, hex()],
  nodeName: [1026, text],
  isisArea: [1027, hex()],
  ipv4RouterId: [1028, ipv4],
  ipv6RouterId: [1029, ipv6],
  remoteIpv4RouterId: [1030, ipv4],
  remoteIpv6RouterId: [1031, ipv6],
  adminGroup: [1088, u32],
  maxBandwidth: [1089, float],
  maxReservableBandwidth: [1090, float],
  unreservedBandwidth: [1091, many(float)],
  teMetric: [1092, u32],
  protection: [1093, u16],
  mplsProtocols: [1094, bits(1, { l: 0, r: 1 })],
  igpMetric: [1095, byLength({ small: [1, u8], ospf: [2, u16], wide: [3, u24] })],
  srlgs: [1096, many(u32)],
  opaqueLink: [1097, hex()],
  linkName: [1098, text],
  igpFlags: [1152, bits(1, { d: 0, n: 1, l: 2, p: 3 })],
  routeTags: [1153, many(u32)],
  prefixMetric: [1155, u32],
  opaquePrefix: [1157, hex()],
};

const labelOrIndex = byLength({ label: [3, u24], index: [4, u32] });
const ranges = record({
  flags: u8,
  reserved: u8,
  ranges: many(record({ size: u24, first: tlv(WIDE, { sid: [1161, labelOrIndex] }) })),
});
const prefixSid = record({ flags: u8, algorithm: u8, reserved: u16, _sid: labelOrIndex });
const weighted = { weight: u8, reserved: u16 };
const peering = record({ flags: bits(1, { v: 0, l: 1, b: 2, p: 3 }), ...weighted, _sid: labelOrIndex });

// RFC 9085 and RFC 9086
const mpls: TlvTable = {
  srCapabilities: [1034, ranges],
  srAlgorithms: [1035, many(u8)],
  srLocalBlock: [1036, ranges],
  srmsPreference: [1037, u8],
  adjacencySid: [1099, record({ flags: u8, ...weighted, _sid: labelOrIndex })],
  // An OSPF neighbour has four octets and an IS-IS one six, before a label of three or an index of four.
  lanAdjacencySid: [1100, record({ flags: u8, ...weighted, neighborAndSid: hex() })],
  peerNodeSid: [1101, peering],
  peerAdjacencySid: [1102, peering],
  peerSetSid: [1103, peering],
  prefixSid: [1158, prefixSid],
  range: [1159, record({ flags: u8, reserved: u8, size: u16, tlvs: tlvs(WIDE, { prefixSid: [1158, prefixSid] }) })],
  prefixFlags: [1170, hex()],
};

const structure: TlvTable = { structure: [1252, record(sidLengths)] };
const endpoint: TlvTable = {
  endpointBehavior: [1250, record({ behavior, flags: endFlags, algorithm: u8 })],
  ...structure,
};
const endX = (neighbor: Record<string, Codec>) =>
  record({
    behavior,
    flags: endXFlags,
    algorithm: u8,
    weight: u8,
    reserved: u8,
    ...neighbor,
    sid: ipv6,
    tlvs: tlvs(WIDE, structure),
  });

// RFC 9514
const srv6: TlvTable = {
  srv6Capabilities: [1038, record({ flags: capabilityFlags, reserved: u16 })],
  endX: [1106, endX({})],
  isisLanEndX: [1107, endX({ neighbor: hex(6) })],
  ospfLanEndX: [1108, endX({ neighbor: ipv4 })],
  locator: [1162, record({ flags: u8, algorithm: u8, reserved: u16, metric: u32, tlvs: tlvs(WIDE, {}) })],
  srv6PeerNode: [1251, record({ flags: bits(1, { b: 0, s: 1, p: 2 }), ...weighted, as: u32, bgpRouterId: ipv4 })],
  ...endpoint,
};

const measured = (name: string) => bits(4, { anomalous: 0, [name]: [8, 24] });
const delayRange = record({ _least: measured('least'), _greatest: bits(4, { greatest: [8, 24] }, 'reserved2') });
const variation = bits(4, { variation: [8, 24] });

// RFC 8571, and the round-trip forms of draft-lin-idr-bgpls-te-policy-pm
const performance: TlvTable = {
  delay: [1114, measured('delay')],
  delayRange: [1115, delayRange],
  delayVariation: [1116, variation],
  loss: [1117, measured('loss')],
  residualBandwidth: [1118, float],
  availableBandwidth: [1119, float],
  utilizedBandwidth: [1120, float],
  roundTripDelay: [ControlPoint.roundTripDelay, measured('delay')],
  roundTripDelayRange: [ControlPoint.roundTripDelayRange, delayRange],
  roundTripVariation: [ControlPoint.roundTripVariation, variation],
  roundTripLoss: [ControlPoint.roundTripLoss, measured('loss')],
};

const lettered = (letters: string) => bits(2, Object.fromEntries([...letters].map((letter, index) => [letter, index])));
const SRV6_SEGMENT_TYPES: readonly unknown[] = [2, 9, 10, 11];
const segment = record({
  type: u8,
  reserved: u8,
  flags: lettered('sevra'),
  sid: depending(({ type }) => (SRV6_SEGMENT_TYPES.includes(type) ? ipv6 : bits(4, { label: [0, 20] }))),
  descriptor: hex(),
});

// RFC 9857 section 5
const policy: TlvTable = {
  pathState: [1202, record({ priority: u8, reserved: u8, flags: lettered('sabevodcitu'), preference: u32 })],
  pathName: [1203, text],
  segmentList: [
    1205,
    record({
      flags: lettered('decvrfatm'),
      reserved: u16,
      topology: u16,
      algorithm: u8,
      reserved2: u8,
      weight: u32,
      tlvs: tlvs(WIDE, { segment: [1206, segment] }),
    }),
  ],
  srv6BindingSid: [
    1212,
    record({ flags: lettered('buf'), reserved: u16, sid: ipv6, specified: ipv6, tlvs: tlvs(WIDE, endpoint) }),
  ],
  policyName: [1213, text],
};

export const linkStateTlvs: TlvTable = { ...base, ...mpls, ...srv6, ...performance, ...policy };
export const linkStateAttribute = tlvs(WIDE, linkStateTlvs);
