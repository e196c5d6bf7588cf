import { ControlPoint } from './code-points.js';
import { ipv4, ipv6, text, u16, u32, u8, type Codec } from './codec.js';
import { bits, byLength, record, trailing } from './compound.js';
import { behavior, sidLengths } from './srv6-fields.js';
import { NARROW, tlvs, WIDE, type Framing } from './tlvs.js';

/** RFC 9012 section 2 */
const SUB_TLV: Framing = { typeOctets: 1, lengthOctets: (type) => (type < 128 ? 1 : 2) };

const structure = trailing(record({ behavior, _flags: bits(2, { egress: ControlPoint.egress }), ...sidLengths }));
const labelEntry = bits(4, { label: [0, 20], trafficClass: [20, 3], bottom: 23 }, 'ttl');
const segmentFlags = bits(1, { v: 0, a: 1, s: 2, b: 3 });
const flagged = (fields: Record<string, Codec>) => record({ flags: u8, reserved: u8, ...fields });
const mplsSegment = (fields: Record<string, Codec>) =>
  record({ flags: segmentFlags, ...fields, sid: trailing(labelEntry) });
const srv6Segment = (fields: Record<string, Codec>) =>
  record({ flags: segmentFlags, algorithm: u8, ...fields, sid: trailing(ipv6), structure });
const interfaces = { localId: u32, local: ipv6, remoteId: u32, remote: ipv6 };

// RFC 9830 section 2.4.4, RFC 9831 section 2, and section 3.2.3 of the G-SRv6 white paper
const segmentList = tlvs(NARROW, {
  weight: [9, flagged({ value: u32 })],
  typeA: [1, record({ flags: segmentFlags, reserved: u8, _entry: labelEntry })],
  typeB: [13, record({ flags: segmentFlags, reserved: u8, sid: ipv6, structure })],
  typeC: [3, mplsSegment({ algorithm: u8, node: ipv4 })],
  typeD: [4, mplsSegment({ algorithm: u8, node: ipv6 })],
  typeE: [5, mplsSegment({ reserved: u8, localId: u32, node: ipv4 })],
  typeF: [6, mplsSegment({ reserved: u8, local: ipv4, remote: ipv4 })],
  typeG: [7, mplsSegment({ reserved: u8, ...interfaces })],
  typeH: [8, mplsSegment({ reserved: u8, local: ipv6, remote: ipv6 })],
  typeI: [14, srv6Segment({ node: ipv6 })],
  typeJ: [15, srv6Segment(interfaces)],
  typeK: [16, srv6Segment({ local: ipv6, remote: ipv6 })],
  sidEncoding: [ControlPoint.sidEncoding, flagged({ block: u8, sidLength: u8, reserved2: u16 })],
});

// RFC 9830 section 2.4, and draft-ietf-idr-sr-policy-nrp section 2
const policy = tlvs(SUB_TLV, {
  preference: [12, flagged({ value: u32 })],
  bindingSid: [
    13,
    record({
      flags: bits(1, { s: 0, i: 1 }),
      reserved: u8,
      _sid: byLength({ mpls: [4, labelEntry], sid: [16, ipv6] }),
    }),
  ],
  explicitNull: [14, flagged({ value: u8 })],
  priority: [15, record({ value: u8, reserved: u8 })],
  srv6BindingSid: [20, record({ flags: bits(1, { s: 0, i: 1, b: 2 }), reserved: u8, sid: ipv6, structure })],
  nrp: [123, flagged({ id: u32 })],
  segmentList: [128, record({ reserved: u8, tlvs: segmentList })],
  pathName: [129, record({ reserved: u8, name: text })],
  policyName: [130, record({ reserved: u8, name: text })],
});

export const tunnelAttribute = tlvs(WIDE, { srPolicy: [15, policy] });
