import { parsePrefix } from '../../wire/address.js';
import { Label } from '../../wire/mpls/label.js';
import type { MplsConfig } from './schema.js';

// The work of a control plane: from segments to the label entries that any MPLS data plane takes.

type Ranges = NonNullable<MplsConfig['srgb']>;
type PrefixSid = NonNullable<MplsConfig['prefixSids']>[string];

const USUAL_SRGB = [{ first: 16000, last: 23999 }];

export interface LabelHop {
  /** Without one, the router looks the packet up again. */
  readonly via?: string;
  /** Top first. */
  readonly labels: readonly number[];
  readonly weight?: number;
}

/** The label is popped, and the labels of one of the hops take its place. */
export interface LabelEntry {
  readonly label: number;
  readonly hops: readonly LabelHop[];
  /** Where an IP packet that the pop exposes is looked up. */
  readonly table?: string;
}

export function hopsOf(via: string | readonly string[] | undefined, labels: readonly number[] = []): LabelHop[] {
  return [via].flat().map((port) => ({ via: port, labels }));
}

export function staticEntries(labels: MplsConfig['labels'] = {}): LabelEntry[] {
  return Object.values(labels).map(({ label, swap, via, table }) => ({ label, hops: hopsOf(via, swap), table }));
}

/** All but Mirror SIDs, which have a label table of their own. */
export function labelEntries(config: MplsConfig): LabelEntry[] {
  return [
    ...prefixSegments(config).flatMap(({ label, hops }) =>
      label !== undefined && hops.length > 0 ? { label, hops } : [],
    ),
    ...Object.values(config.adjacencySids ?? {}).map(({ label, via, weights }) => ({
      label,
      hops: hopsOf(via).map((hop, index) => ({ ...hop, weight: weights?.[index] })),
    })),
    ...Object.values(config.peeringSids ?? {}).map(({ label, via }) => ({ label, hops: hopsOf(via) })),
    ...staticEntries(config.labels),
  ];
}

/** Each Prefix-SID with its label here and the next hops that have one. A SID that may not be used has neither. */
export function prefixSegments(config: MplsConfig) {
  const sids = Object.values(config.prefixSids ?? {}).sort(byTiebreak);
  return sids.map((sid) => {
    const lostCollision = sids.find(({ index }) => index === sid.index) !== sid;
    const label = lostCollision ? undefined : labelAt(config.srgb, sid.index);
    const hops = label === undefined ? [] : [sid.via].flat().flatMap((via) => prefixHop(config, sid, via));
    return { prefix: sid.prefix, via: sid.via, label, hops };
  });
}

/** The labels that `$node.name` may refer to. */
export function namedLabels(config: MplsConfig): [string, number][] {
  const global = Object.entries(config.prefixSids ?? {}).flatMap(([name, { index }]): [string, number][] => {
    const label = labelAt(config.srgb, index);
    return label === undefined ? [] : [[name, label]];
  });
  return [...global, ...localLabels(config)];
}

export function labelProblem(config: MplsConfig): string | undefined {
  if (config.srgb && !isBlock(config.srgb)) return 'the ranges of an SRGB must not be empty or overlap';
  const owners = new Map(
    namedLabels({ srgb: config.srgb, prefixSids: config.prefixSids }).map(([name, at]) => [at, name]),
  );
  for (const [name, label] of localLabels(config)) {
    if (owners.has(label)) return `"${owners.get(label)}" and "${name}" both have the label ${label}`;
    owners.set(label, name);
  }
  for (const [name, { via, weights }] of Object.entries(config.adjacencySids ?? {})) {
    if (weights && weights.length !== [via].flat().length) return `"${name}" needs one weight for each adjacency`;
  }
  const misplaced = Object.entries(config.labels ?? {}).find(([, entry]) => entry.table && (entry.via ?? entry.swap));
  return misplaced && `"${misplaced[0]}" has a table to look packets up in, so it takes neither "via" nor "swap"`;
}

/** RFC 8660 section 2.4. A malformed SRGB counts as none (section 2.3). */
export function labelAt(ranges: Ranges = USUAL_SRGB, index: number): number | undefined {
  for (const { first, last } of isBlock(ranges) ? ranges : []) {
    if (first + index <= last) return first + index;
    index -= last - first + 1;
  }
  return undefined;
}

function localLabels({ adjacencySids, peeringSids, mirrorSids, labels }: MplsConfig): [string, number][] {
  return [adjacencySids, peeringSids, mirrorSids, labels]
    .flatMap((section) => Object.entries<{ label: number }>(section ?? {}))
    .map(([name, { label }]) => [name, label]);
}

// RFC 8660 section 2.10.1
function prefixHop(config: MplsConfig, { prefix, index, penultimate }: PrefixSid, via?: string): LabelHop[] {
  if (via === undefined || penultimate === 'pop') return [{ via, labels: [] }];
  if (penultimate) return [{ via, labels: [prefix.includes(':') ? Label.ipv6Null : Label.ipv4Null] }];
  const label = labelAt(config.ports?.[via]?.neighborSrgb ?? config.srgb, index);
  return label === undefined ? [] : [{ via, labels: [label] }];
}

// RFC 8660 section 2.5.1: IPv4 before IPv6, then the shorter prefix, then the lower one.
function byTiebreak(first: PrefixSid, second: PrefixSid): number {
  const [a, b] = [parsePrefix(first.prefix), parsePrefix(second.prefix)];
  return a.address.length - b.address.length || a.length - b.length || a.address.compare(b.address);
}

function isBlock(ranges: Ranges): boolean {
  const sorted = ranges.toSorted((a, b) => a.first - b.first);
  return sorted.every(({ first, last }, index) => first <= last && first > (sorted[index - 1]?.last ?? 0));
}
