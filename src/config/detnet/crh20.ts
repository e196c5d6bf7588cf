import { flag, integer, listOf, mapping, optional } from '../../input/schema.js';
import { ResourceType, SidType } from '../../wire/detnet/crh20.js';
import type { MplsConfig } from '../mpls/index.js';
import { labelEntries, prefixSegments } from '../mpls/labels.js';
import { ipv6, port, type Values } from '../values.js';
import { namesOf } from './flows.js';

const sid = integer(0, 0xfffff);
const sidType = namesOf(SidType);
const commonRi = integer(0, 0xffffff);

export const crh20Node = {
  fib: optional({
    ...listOf(mapping({ sidType, sid, address: ipv6, via: port }), 0),
    description: "entries beside the router's MPLS labels and SID indexes, which it has anyway",
  }),
  timeUnit: optional(integer(1, 1_000_000, 'microseconds in one unit of a delay resource; 1 if left out')),
  slices: optional(listOf(mapping({ id: commonRi, priority: integer(0, 255) }))),
};

export const crh20Headend = {
  sidType,
  resourceType: namesOf(ResourceType),
  commonRi: optional(commonRi),
  path: { ...listOf(mapping({ sid, ri: optional(integer(0, 0xfff)) }), 1, 256), description: 'in travel order' },
  omitFirst: optional(flag()),
};

export type Crh20Node = Values<typeof crh20Node>;
export type Crh20Headend = Values<typeof crh20Headend>;

export interface Crh20Entry {
  readonly sidType: keyof typeof SidType;
  readonly sid: number;
  /** The neighbour's, if left out. */
  readonly address?: string;
  /** Empty for a prefix of the router's own. */
  readonly via: readonly string[];
}

/**
 * The CRH-FIB, in which a later entry replaces an earlier one. Labels and SID indexes are those of SR-MPLS
 * (section 2): a Prefix-SID leads to its IPv6 prefix, and any other label to the neighbour that it is sent to.
 */
export function crh20Entries(config: MplsConfig & { readonly crh20?: Crh20Node }): Crh20Entry[] {
  if (!config.crh20) return [];
  const local = labelEntries({ ...config, prefixSids: undefined }).flatMap(({ label, hops }): Crh20Entry[] => {
    const via = hops.flatMap((hop) => hop.via ?? []);
    return via.length > 0 ? [{ sidType: 'label', sid: label, via }] : [];
  });
  const global = prefixSegments(config).flatMap(({ prefix, label, via = [] }): Crh20Entry[] => {
    const index = Object.values(config.prefixSids ?? {}).find((sid) => sid.prefix === prefix)?.index;
    if (label === undefined || index === undefined || !prefix.includes(':')) return [];
    const entry = { address: prefix.replace(/\/\d+$/, ''), via: [via].flat() };
    return [
      { sidType: 'label', sid: label, ...entry },
      { sidType: 'srIndex', sid: index, ...entry },
    ];
  });
  return [...local, ...global, ...(config.crh20.fib ?? []).map((entry) => ({ ...entry, via: [entry.via] }))];
}
