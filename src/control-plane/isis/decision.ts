import { labelAt, type LabelEntry, type LabelHop } from '../../config/mpls/labels.js';
import type { IsisConfig } from '../../config/routing-protocols/isis.js';
import { parsePrefix } from '../../wire/address.js';
import { Label } from '../../wire/mpls/label.js';
import { mappedSidOf, prefixSidOf, type PrefixSid } from './prefix-sids.js';
import { bestOffers, isOwn, type Area, type Offer } from './reachability.js';
import { algorithmsOf, srgbOf } from './systems.js';

/** What a router knows when it computes its tables. */
export interface View {
  readonly root: string;
  readonly isis: IsisConfig;
  readonly level1: Area;
  readonly level2: Area;
}

export interface Tables {
  readonly routes: readonly { readonly prefix: string; readonly hops: readonly LabelHop[] }[];
  readonly labels: readonly LabelEntry[];
  /** By node ID: the way of its Node-SID. */
  readonly toNodes: ReadonlyMap<string, readonly LabelHop[]>;
}

type SidOf = (offer: Offer) => PrefixSid | undefined;

/** The routes and the global labels that follow from the databases. */
export function decide({ root, isis, level1, level2 }: View): Tables {
  const self = level2.systems.get(root);
  const algorithms = algorithmsOf(self) as number[];
  const prefixes = [...bestOffers(level1, level2, isis.srv6 ? algorithms : [])].sort(([a], [b]) => tiebreak(a, b));
  const labels = new Map<number, LabelEntry>();
  const toNodes = new Map<string, readonly LabelHop[]>();
  const routes = prefixes.flatMap(([prefix, offers]) => {
    const [pushed] = algorithms.map((algorithm) => {
      const sidOf: SidOf = (offer) => sidIn(offer, algorithm, isis.mappings);
      const sid = offers.map(sidOf).find(Boolean);
      // RFC 8402 section 3.1.2 and RFC 8660 section 2.5: one beyond its own SRGB, or that loses a collision, is not used.
      const label = sid && labelAt(srgbOf(self), sid.index);
      if (!sid || label === undefined || labels.has(label)) return [];
      const hops = offers.some(isOwn) ? [{ labels: [] }] : hopsTo(offers, labelling(prefix, sid, sidOf));
      labels.set(label, { label, hops });
      if (sid.isNode) toNodes.set(offers[0].node, hops);
      return hops;
    });
    return offers.some(isOwn) ? [] : [{ prefix, hops: pushed?.length ? pushed : hopsTo(offers, () => []) }];
  });
  return { routes, labels: [...labels.values()].filter(({ hops }) => hops.length > 0), toNodes };
}

/** The owner's own SID comes before that of a mapping server. */
function sidIn({ area: { systems, tree }, node, entry }: Offer, algorithm: number, takesMappings = false) {
  const servers = takesMappings ? [...tree.keys()].sort() : [];
  return (
    prefixSidOf(systems.get(node), entry, algorithm) ??
    servers.map((server) => mappedSidOf(systems.get(server), entry, algorithm)).find(Boolean)
  );
}

/** The labels for a neighbour, given its own offer if it is one of the best; undefined if it can take none. */
type Labelling = (area: Area, neighbor: string, offer: Offer | undefined) => readonly number[] | undefined;

function hopsTo(offers: readonly [Offer, ...Offer[]], labelsFor: Labelling): LabelHop[] {
  const [{ area }] = offers;
  return [...new Set(offers.flatMap(({ paths }) => [...paths.firstHops]))].sort().flatMap((neighbor) => {
    const own = offers.find(({ node }) => node === neighbor);
    const labels = labelsFor(area, neighbor, own);
    return labels ? area.portsTo(neighbor).map((via) => ({ via, labels })) : [];
  });
}

// RFC 8667 section 2.1.1.3, RFC 8660 section 2.10.1
function labelling(prefix: string, sid: PrefixSid, sidOf: SidOf): Labelling {
  return ({ systems }, neighbor, offer) => {
    const penultimate = offer && sidOf(offer)?.penultimate;
    if (penultimate === 'pop') return [];
    if (penultimate === 'explicitNull') return [prefix.includes(':') ? Label.ipv6Null : Label.ipv4Null];
    const label = labelAt(srgbOf(systems.get(neighbor)), sid.index);
    return label === undefined ? undefined : [label];
  };
}

// RFC 8660 section 2.5.1: by family, then by length, then by address.
function tiebreak(first: string, second: string): number {
  const keyOf = (prefix: string) => {
    const { address, length } = parsePrefix(prefix);
    return Buffer.of(address.length, length, ...address);
  };
  return keyOf(first).compare(keyOf(second));
}
