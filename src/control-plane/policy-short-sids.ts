import { blockOf } from '../compression/bits.js';
import { holdsAll } from '../compression/next-csid.js';
import { CannotCarry, hasFlavor } from '../compression/segment.js';
import { encodeUsid } from '../compression/u-sid.js';
import { Uet, UET_FLAVORS, UET_OCTETS } from '../wire/compression/uet.js';
import type { KnownNode, KnownSid } from './link-state-database.js';
import { asWholeEntries, isPlain } from './policy-lists.js';

/** The UEC values of the nodes in each UET domain (section 2). BGP-LS names no label for a SID, so MPLS is left out. */
const DOMAINS = [
  { uet: Uet.ip32, uecs: [0b001, 0b011, 0b101] },
  { uet: Uet.ip16, uecs: [0b100, 0b101] },
];

interface Tail {
  /** In travel order. */
  readonly sids: readonly [KnownSid, ...KnownSid[]];
  /** What the entries after the first take. */
  readonly octets: number;
}

/**
 * draft-liu-idr-bgp-ls-shorter-srv6-extensions section 5: the shortest list that the nodes' UECs and UET SIDs allow.
 * It ends in a plain SID, so that a whole service SID can follow.
 */
export function asUsids(nodes: readonly KnownNode[], offers: readonly KnownSid[][]) {
  // An SRH is laid out from its last SID, so the shortest tail behind each SID is part of the shortest list.
  let tails = (offers.at(-1) ?? []).filter(isPlain).map((sid): Tail => ({ sids: [sid], octets: 0 }));
  for (let index = offers.length - 2; index >= 0; index--) {
    const uecs = nodes.slice(index, index + 2).map(({ uec }) => uec);
    tails = (offers[index] ?? []).flatMap((sid) =>
      shortest(
        tails.flatMap(({ sids, octets }): Tail[] => {
          const size = entryOctets(sid, sids[0], uecs);
          return size ? [{ sids: [sid, ...sids], octets: (Math.ceil(octets / size) + 1) * size }] : [];
        }),
      ),
    );
  }
  const [best] = shortest(tails);
  try {
    // A plain SID stands for UET-0 (section 4).
    const flavored = best?.sids.map((sid) => (isPlain(sid) ? { ...sid, flavors: [UET_FLAVORS[Uet.ipv6]] } : sid));
    return flavored && asWholeEntries(encodeUsid(flavored, {}));
  } catch (error) {
    if (error instanceof CannotCarry) return undefined;
    throw error;
  }
}

function shortest(tails: readonly Tail[]): Tail[] {
  return tails.toSorted((a, b) => a.octets - b.octets).slice(0, 1);
}

/** The size of the entry for `next` behind `sid`, if it can follow. Section 3: a short one needs both structures. */
function entryOctets(sid: KnownSid, next: KnownSid, uecs: readonly number[]): number | undefined {
  if (isPlain(sid)) return UET_OCTETS[Uet.ipv6];
  const domain = DOMAINS.find(({ uet }) => hasFlavor(sid, UET_FLAVORS[uet]));
  if (!domain || !sid.structure || !next.structure || !uecs.every((uec) => domain.uecs.includes(uec))) return undefined;
  const [{ block }, octets] = [sid.structure, UET_OCTETS[domain.uet]];
  return blockOf(sid.sid, block) === blockOf(next.sid, block) && holdsAll(next.sid, block, octets * 8)
    ? octets
    : undefined;
}
