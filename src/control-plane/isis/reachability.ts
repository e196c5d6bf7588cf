import { fieldsOf, numberOf, type Fields } from '../../wire/field.js';
import type { Paths } from './shortest-paths.js';
import { locatorsOf, networkIn, prefixesOf, type System, type Systems } from './systems.js';

/** RFC 5305 section 4 and RFC 5308 section 2: a prefix with a higher metric is for other purposes than routing. */
export const HIGHEST_METRIC = 0xfe000000;

/** What a router knows of one level. */
export interface Area {
  readonly systems: Systems;
  readonly tree: ReadonlyMap<string, Paths>;
  /** The cheapest ports to a neighbour, by its node ID. */
  portsTo(node: string): readonly string[];
}

/** One node's advertisement of a prefix. */
export interface Offer {
  readonly area: Area;
  readonly node: string;
  readonly entry: Fields;
  readonly paths: Paths;
}

/** The equally good offers, by prefix. */
export type Offers = Map<string, [Offer, ...Offer[]]>;

/**
 * The offers to route by. Locators count if they are of one of the `algorithms`, and where no node has the prefix in
 * a reachability TLV (RFC 9352 section 5). Level 1 beats level 2, unless the prefix came down (RFC 5308 section 5).
 */
export function bestOffers(level1: Area, level2: Area, algorithms: readonly number[]): Offers {
  const ranked = (entriesOf: (system?: System) => Fields[]) => [
    ...nearest(level1, (system) => entriesOf(system).filter(cameDown)),
    ...nearest(level2, entriesOf),
    ...nearest(level1, (system) => entriesOf(system).filter((entry) => !cameDown(entry))),
  ];
  const locators = (system?: System) =>
    locatorsOf(system).filter(({ algorithm }) => algorithms.includes(numberOf(algorithm)));
  return new Map([...ranked(locators), ...ranked(prefixesOf)]);
}

/** The root's own offer is always the nearest. */
export function nearest(area: Area, entriesOf: (system?: System) => Fields[]): Offers {
  const offers: Offers = new Map();
  for (const [node, paths] of area.tree) {
    for (const entry of entriesOf(area.systems.get(node))) {
      if (numberOf(entry.metric) > HIGHEST_METRIC) continue;
      const [offer, prefix] = [{ area, node, entry, paths }, networkIn(entry)];
      const rivals = offers.get(prefix);
      if (!rivals || costOf(offer) < costOf(rivals[0])) offers.set(prefix, [offer]);
      else if (costOf(offer) === costOf(rivals[0])) rivals.push(offer);
    }
  }
  return offers;
}

export function isOwn({ paths }: Offer): boolean {
  return paths.firstHops.size === 0;
}

export function costOf(offer: Offer): number {
  return isOwn(offer) ? -1 : offer.paths.cost + numberOf(offer.entry.metric);
}

/** The up/down bit of a prefix or a locator (RFC 5305 section 4.1). */
export function cameDown({ flags }: Fields): boolean {
  return fieldsOf(flags).down === 1 || fieldsOf(flags).d === 1;
}
