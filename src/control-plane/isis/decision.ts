import { labelAt, type LabelEntry, type LabelHop } from '../../config/mpls/labels.js';
import type { IsisConfig } from '../../config/routing-protocols/isis.js';
import { parsePrefix } from '../../wire/address.js';
import { Label } from '../../wire/mpls/label.js';
import { mappedSidOf, prefixSidOf, type PrefixSid } from './prefix-sids.js';
import { bestOffers, isOwn, type Offer } from './reachability.js';
import { shortestPaths } from './shortest-paths.js';
import { algorithmsOf, srgbOf, type Systems } from './systems.js';

/** What a router knows when it computes its tables. */
export interface View {
  readonly systems: Systems;
  readonly root: string;
  readonly isis: IsisConfig;
  /** The cheapest ports to a neighbour, by its node ID. */
  portsTo(node: string): readonly string[];
}

export interface Tables {
  readonly routes: readonly { readonly prefix: string; readonly hops: readonly LabelHop[] }[];
  readonly labels: readonly LabelEntry[];
}

/** The routes and the global labels that follow from the database. */
export function decide(view: View): Tables {
  const { systems, root, isis } = view;
  const tree = shortestPaths(systems, root);
  const algorithms = algorithmsOf(systems.get(root)) as number[];
  const prefixes = [...bestOffers(systems, tree, isis.srv6 ? algorithms : [])].sort(([a], [b]) => tiebreak(a, b));
  const servers = isis.mappings ? [...tree.keys()].sort() : [];
  const labels = new Map<number, LabelEntry>();
  const routes = prefixes.flatMap(([prefix, offers]) => {
    const [pushed] = algorithms.map((algorithm) => {
      const sidOf = ({ node, entry }: Offer) =>
        prefixSidOf(systems.get(node), entry, algorithm) ??
        servers.map((server) => mappedSidOf(systems.get(server), entry, algorithm)).find(Boolean);
      const sid = offers.map(sidOf).find(Boolean);
      // RFC 8402 section 3.1.2 and RFC 8660 section 2.5: one beyond its own SRGB, or that loses a collision, is not used.
      const label = sid && labelAt(srgbOf(systems.get(root)), sid.index);
      if (!sid || label === undefined || labels.has(label)) return [];
      const hops = offers.some(isOwn) ? [{ labels: [] }] : hopsTo(view, offers, labelling(view, prefix, sid, sidOf));
      labels.set(label, { label, hops });
      return hops;
    });
    return offers.some(isOwn) ? [] : [{ prefix, hops: pushed?.length ? pushed : hopsTo(view, offers, () => []) }];
  });
  return { routes, labels: [...labels.values()].filter(({ hops }) => hops.length > 0) };
}

/** The labels for a neighbour, given its own offer if it is one of the best; undefined if it can take none. */
type Labelling = (neighbor: string, offer: Offer | undefined) => readonly number[] | undefined;

function hopsTo({ portsTo }: View, offers: readonly Offer[], labelsFor: Labelling): LabelHop[] {
  return [...new Set(offers.flatMap(({ paths }) => [...paths.firstHops]))].sort().flatMap((neighbor) => {
    const labels = labelsFor(
      neighbor,
      offers.find(({ node }) => node === neighbor),
    );
    return labels ? portsTo(neighbor).map((via) => ({ via, labels })) : [];
  });
}

// RFC 8667 section 2.1.1.3, RFC 8660 section 2.10.1
function labelling(
  view: View,
  prefix: string,
  sid: PrefixSid,
  sidOf: (offer: Offer) => PrefixSid | undefined,
): Labelling {
  return (neighbor, offer) => {
    const penultimate = offer && sidOf(offer)?.penultimate;
    if (penultimate === 'pop') return [];
    if (penultimate === 'explicitNull') return [prefix.includes(':') ? Label.ipv6Null : Label.ipv4Null];
    const label = labelAt(srgbOf(view.systems.get(neighbor)), sid.index);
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
