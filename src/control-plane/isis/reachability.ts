import { numberOf, type Fields } from '../../wire/field.js';
import type { Paths } from './shortest-paths.js';
import { entriesOf, locatorsOf, networkIn, type Systems } from './systems.js';

/** RFC 5305 section 4 and RFC 5308 section 2: a prefix with a higher metric is for other purposes than routing. */
const HIGHEST_METRIC = 0xfe000000;

/** One node's advertisement of a prefix. */
export interface Offer {
  readonly node: string;
  readonly entry: Fields;
  readonly paths: Paths;
}

/**
 * The best offers for each prefix. Locators count if they are of one of the `algorithms`, and where no node has the
 * prefix in a reachability TLV (RFC 9352 section 5). The root's own offer is always the best.
 */
export function bestOffers(
  systems: Systems,
  tree: ReadonlyMap<string, Paths>,
  algorithms: readonly number[],
): Map<string, Offer[]> {
  const best = (entriesAt: (node: string) => Fields[]) => {
    const offers = new Map<string, Offer[]>();
    for (const [node, paths] of tree) {
      for (const entry of entriesAt(node).filter(({ metric }) => numberOf(metric) <= HIGHEST_METRIC)) {
        const all = [...(offers.get(networkIn(entry)) ?? []), { node, entry, paths }];
        const least = Math.min(...all.map(costOf));
        offers.set(
          networkIn(entry),
          all.filter((offer) => costOf(offer) === least),
        );
      }
    }
    return offers;
  };
  return new Map([
    ...best((node) =>
      locatorsOf(systems.get(node)).filter(({ algorithm }) => algorithms.includes(numberOf(algorithm))),
    ),
    ...best((node) => ['ipv4Prefixes', 'ipv6Prefixes'].flatMap((name) => entriesOf(systems.get(node), name))),
  ]);
}

export function isOwn({ paths }: Offer): boolean {
  return paths.firstHops.size === 0;
}

function costOf(offer: Offer): number {
  return isOwn(offer) ? -1 : offer.paths.cost + numberOf(offer.entry.metric);
}
