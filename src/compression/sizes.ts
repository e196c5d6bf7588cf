import { NO_DRAFTS } from '../wire/code-point.js';
import type { Layer } from '../wire/header.js';
import { encodePacket } from '../wire/packet.js';
import { bitsAt, placed, toAddress, toBits } from './bits.js';
import { outerHeaders, schemes } from './schemes.js';
import type { Segment } from './segment.js';
import { variants, type Variant } from './variants.js';

// The comparison of draft-ietf-spring-compression-analysis, section 2.1 and appendix A.

export const SID_LENGTHS = [16, 32] as const;
export const PROPOSALS = ['CSID', 'CRH', 'CRH+TPF', 'VSID', 'UIDSR'] as const;
export const DEFAULT_BLOCK = 48;
/** A VPN SID of 32 bits has to fit after it. */
export const LONGEST_BLOCK = 96;

export type SidLength = (typeof SID_LENGTHS)[number];
export type Proposal = (typeof PROPOSALS)[number];
/** Octets of encapsulation for 0 to 15 transport segments and a VPN segment. */
export type Sizes = Record<SidLength, Record<Proposal, number[]>>;

export interface Scenario {
  readonly segments: readonly Segment[];
  /** The value of the TPF option, if the VPN is named there. */
  readonly service?: number;
  readonly outer: readonly Layer[];
}

export const TRANSPORT_COUNTS = Array.from({ length: 16 }, (_, count) => count);
const BLOCK = toBits('fd00:bbbb:bbbb:bbbb:bbbb:bbbb::');
const EGRESS = '2001:db8::4';
const CUSTOMER_PACKET = [{ kind: 'ipv6', fields: {} }];
const Vpn = { node: 0x100n, function: 0xd6n, service: 0xd6 } as const;

export function measureSizes(block = DEFAULT_BLOCK): Sizes {
  const forLength = (length: SidLength) =>
    Object.fromEntries(
      PROPOSALS.map((proposal) => [
        proposal,
        TRANSPORT_COUNTS.map((count) => octetsOf(scenarioOf(proposal, length, count, block))),
      ]),
    ) as Sizes[SidLength];
  return { 16: forLength(16), 32: forLength(32) };
}

/** The same lists, uncompressed, in a reduced SRH. */
export function measureBase(): number[] {
  return TRANSPORT_COUNTS.map((count) =>
    octetsOf(encoded('none', pathOf(count, DEFAULT_BLOCK, DEFAULT_BLOCK, 32), DEFAULT_BLOCK)),
  );
}

/** Percentages of the base's octets. */
export function savings(sizes: readonly number[], base: readonly number[]): number[] {
  return base.map((octets, count) => (100 * (octets - (sizes[count] ?? octets))) / octets);
}

export function average(values: readonly number[]): number {
  return values.reduce((sum, value) => sum + value, 0) / values.length;
}

/** A reference scenario: `count` transport segments and a VPN segment. */
export function scenarioOf(proposal: Proposal, length: SidLength, count: number, block: number): Scenario {
  const path = pathOf(count, block, block, length);
  const transport = path.slice(0, -1);
  // With no transport segment, every proposal sends to a classic SRv6 SID.
  if (count === 0) return encoded('none', path, block);
  switch (proposal) {
    case 'CSID': {
      if (length === 32) return encoded('replace-csid-32', path, block);
      // The VPN SID is a node's CSID and a local one.
      return encoded('next-csid-16', [...transport, sidIn(block, (Vpn.node << 16n) | Vpn.function, block, 32)], block);
    }
    case 'CRH':
      return encoded(`crh-${length}`, [...transport, EGRESS, ...path.slice(-1)], block);
    case 'CRH+TPF':
      return encoded(`crh-${length}`, [...transport, EGRESS], block, { service: Vpn.service });
    case 'VSID': {
      const last = length === 16 ? { context: Vpn.function.toString(16).padStart(4, '0') } : {};
      return encoded(`vsid-${length}`, pathOf(count, block, 128 - length, length), block, { last });
    }
    case 'UIDSR':
      return encoded(`u-sid-${length}`, path, block);
  }
}

/** `count` transport SIDs and the egress's, each with `length` bits of its own from bit `from`. */
function pathOf(count: number, block: number, from: number, length: number): string[] {
  const nodes = [...Array.from({ length: count }, (_, index) => BigInt(index + 1)), Vpn.node];
  return nodes.map((node) => sidIn(block, node, from, length));
}

function sidIn(block: number, value: bigint, from: number, length: number): string {
  return toAddress(placed(bitsAt(BLOCK, 0, block), 0, block) | placed(value, from, length));
}

function encoded(
  name: string,
  sids: string[],
  block: number,
  more: { service?: number; last?: Partial<Segment> } = {},
) {
  const { scheme, describe } = variants[name] as Variant;
  const segments = describe(sids, block).map((segment, at) => ({
    ...segment,
    ...(at === sids.length - 1 && more.last),
  }));
  return {
    segments,
    service: more.service,
    outer: outerHeaders(schemes[scheme](segments, { reduced: true }), more.service),
  };
}

/** Builds the packet, and counts the octets ahead of the customer's. */
function octetsOf({ outer }: Scenario): number {
  return (
    encodePacket([...outer, ...CUSTOMER_PACKET], NO_DRAFTS).length - encodePacket(CUSTOMER_PACKET, NO_DRAFTS).length
  );
}
