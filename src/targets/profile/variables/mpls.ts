import type { MplsConfig } from '../../../config/mpls/index.js';
import { hopsOf, prefixSegments, type LabelHop } from '../../../config/mpls/labels.js';
import { familyOf, type PortFinder } from './ports.js';

export function mplsVariables(config: MplsConfig, finder: PortFinder) {
  const viaOf = (hops: readonly LabelHop[], prefix?: string) =>
    hops.flatMap((hop) =>
      finder.viaOf(hop, prefix).map((port) => ({ ...port, labels: hop.labels, weight: hop.weight ?? 1 })),
    );
  const entry = (
    kind: string,
    name: string,
    label: number,
    hops: readonly LabelHop[],
    owner: { payload?: string },
  ) => ({
    name,
    kind,
    label,
    payload: owner.payload ?? 'ipv6',
    swap: hops[0]?.labels ?? [],
    via: viaOf(hops, owner.payload === 'ipv4' ? '0.0.0.0' : '::'),
    table: finder.tableOf(owner),
  });

  const segments = prefixSegments(config);
  const prefixSids = Object.entries(config.prefixSids ?? {}).map(([name, { prefix, index, penultimate = null }]) => {
    const { label = null, hops = [] } = segments.find((segment) => segment.prefix === prefix) ?? {};
    return { name, prefix, family: familyOf(prefix), index, penultimate, label, via: viaOf(hops, prefix), hops };
  });
  const labels = [
    ...prefixSids.flatMap(({ name, label, hops, family }) =>
      label && hops[0] ? entry('prefix', name, label, hops, { payload: family }) : [],
    ),
    ...Object.entries(config.adjacencySids ?? {}).map(([name, { label, via, weights, payload }]) => {
      const hops = hopsOf(via).map((hop, index) => ({ ...hop, weight: weights?.[index] }));
      return entry('adjacency', name, label, hops, { payload });
    }),
    ...Object.entries(config.peeringSids ?? {}).map(([name, sid]) =>
      entry('peering', name, sid.label, hopsOf(sid.via), sid),
    ),
    ...Object.entries(config.labels ?? {}).map(([name, sid]) =>
      entry('static', name, sid.label, hopsOf(sid.via, sid.swap), sid),
    ),
  ];
  return {
    labels,
    prefixSids: prefixSids.map(({ hops, ...sid }) => sid),
    srgb: config.srgb ?? [{ first: 16000, last: 23999 }],
    ttlModel: config.ttlModel ?? 'uniform',
  };
}
