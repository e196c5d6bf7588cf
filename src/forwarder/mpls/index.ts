import { hopsOf, labelEntries, prefixSegments, staticEntries, type LabelEntry } from '../../config/mpls/labels.js';
import type { MplsConfig, StackConfig } from '../../config/mpls/index.js';
import { Label } from '../../wire/mpls/label.js';
import { EtherType } from '../../wire/numbers.js';
import { adjacencies } from '../adjacency.js';
import type { Family } from '../family.js';
import type { Router } from '../router.js';
import { end } from '../srv6/end.js';
import { LabelPath, pushing, switching } from './label-path.js';
import { LabelTable } from './label-table.js';

// RFC 3032 section 2.1, as RFC 4182 has it: an Explicit NULL is popped wherever it stands.
const explicitNulls = [Label.ipv4Null, Label.ipv6Null].map((label) => ({ label, hops: [{ labels: [] }] }));

export const mplsFamily: Family = {
  endpoints: {
    'End.BM': ({ via, labels }: StackConfig, router) => end(pushing(router, hopsOf(via, labels)).handle),
  },
  headends: {
    Push: ({ via, labels }: StackConfig, router) => pushing(router, hopsOf(via, labels)),
  },
  install(router, config: MplsConfig) {
    const labels = router.service(LabelTable);
    router.etherTypes.set(EtherType.mpls, (packet) => labels.forward(packet));
    // RFC 8402 section 8.1
    for (const [name, { mplsBoundary }] of Object.entries(config.ports ?? {})) {
      if (mplsBoundary) router.port(name).filters.push((_, etherType) => etherType !== EtherType.mpls);
    }
    fill(labels, router, [...explicitNulls, ...labelEntries(config)]);

    // RFC 8660 section 2.7.3.1: what a Mirror SID exposes is looked up in the tables of the mirrored node.
    for (const mirror of Object.values(config.mirrorSids ?? {})) {
      const context = fill(new LabelTable(), router, staticEntries(mirror.labels));
      labels.set(
        mirror.label,
        switching(router, [new LabelPath(router, { labels: [] }, router.table(mirror.table), context)]),
      );
    }

    for (const { prefix, via, hops } of prefixSegments(config)) {
      if (via !== undefined)
        router.table().set(prefix, hops.length > 0 ? pushing(router, hops) : adjacencies(router, via));
    }
  },
};

function fill(labels: LabelTable, router: Router, entries: readonly LabelEntry[]): LabelTable {
  for (const { label, hops, table } of entries) {
    const paths = hops.map((hop) => new LabelPath(router, hop, router.table(table)));
    labels.set(label, switching(router, paths));
  }
  return labels;
}
