import { unassigned } from '../code-point.js';

const point = (name: string, bits: number, value: number, meaning: string) =>
  unassigned({ name, bits, default: value, meaning });

/** Flags are given by their position from the left. BGP-LS types come from its private range. */
export const ControlPoint = {
  roundTripDelay: point('bgpLs.roundTripDelay', 16, 65001, 'BGP-LS TLV: round-trip delay of a policy'),
  roundTripDelayRange: point('bgpLs.roundTripDelayRange', 16, 65002, 'BGP-LS TLV: least and greatest round-trip delay'),
  roundTripVariation: point('bgpLs.roundTripVariation', 16, 65003, 'BGP-LS TLV: round-trip delay variation'),
  roundTripLoss: point('bgpLs.roundTripLoss', 16, 65004, 'BGP-LS TLV: round-trip loss'),
  uec: point('bgpLs.uecBit', 4, 5, 'first of the three UEC bits in the SRv6 Capabilities flags'),
  nodeCompression: point('gsrv6.capabilityBit', 4, 0, 'the C flag in the SRv6 Capabilities flags'),
  endCompression: point('gsrv6.endBit', 3, 7, 'the C flag of an End SID, in IS-IS and BGP-LS'),
  endXCompression: point('gsrv6.endXBit', 3, 3, 'the C flag of an End.X SID, in IS-IS and BGP-LS'),
  sidEncoding: point('gsrv6.sidEncoding', 7, 126, 'Segment List sub-TLV: SID Encoding'),
  egress: point('srPolicy.egressBit', 3, 0, 'the E flag in the reserved field of SRv6 Endpoint Behavior and Structure'),
  maxInsert: point('msd.maxInsert', 8, 43, 'MSD type: Maximum H.Insert (the value that its draft suggests)'),
  privateBehaviors: point('behavior.firstDraft', 11, 0, 'offset, in the private range, of the COC and UET behaviours'),
} as const;
