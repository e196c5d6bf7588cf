import { unassigned } from '../code-point.js';

const point = (name: string, value: number, meaning: string, bits = 8) =>
  unassigned({ name, bits, meaning, default: value });

export const DetnetCodePoint = {
  flowIdTlv: point('flowIdTlv', 124, 'SRH TLV: flow identification for redundancy protection'),
  sequenceTlv: point('sequenceTlv', 125, 'SRH TLV: sequence number for redundancy protection'),
  redundancyTlv: point('redundancyTlv', 126, 'SRH TLV: flow identification and sequence number in one'),
  bliListTlv: point('bliListTlv', 252, 'SRH TLV: BLI List'),
  // It does not change en route, but the experimental types for such TLVs are all taken.
  sharedBliTlv: point('sharedBliTlv', 253, 'SRH TLV: Shared BLI'),
  bliOption: point('bliOption', 0x3e, 'IPv6 option: Bounded Latency Information'),
  bliHeader: point('bliHeader', 253, 'MPLS extension header: Bounded Latency Information'),
  extensionIndicator: point('extensionIndicator', 12, 'MPLS label: extension headers follow the stack', 20),
  crh20: point('crh20', 254, 'routing type: CRH-20'),
};

export type DetnetNumbers = Readonly<Record<keyof typeof DetnetCodePoint, number>>;
