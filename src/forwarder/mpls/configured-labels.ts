import type { MplsConfig } from '../../config/mpls/index.js';
import { labelEntries, prefixSegments, staticEntries, type LabelEntry } from '../../config/mpls/labels.js';
import { adjacencies } from '../adjacency.js';
import { Installed } from '../installed.js';
import type { Router } from '../router.js';
import { Source } from '../table.js';
import { LabelPath, labelRoute, pushing, switching } from './label-path.js';
import { LabelTable } from './label-table.js';

type Mirror = NonNullable<MplsConfig['mirrorSids']>[string];

/** The incoming labels of one source: `labelsOf(router, Source.isis).replace([{ label, hops }])`. */
export function labelsOf(router: Router, source: Source): Installed<LabelEntry> {
  const labels = router.service(LabelTable);
  return new Installed(router, {
    keyOf: ({ label }) => label,
    add: (entry) => labels.set(entry.label, labelRoute(router, entry), source),
    remove: ({ label }) => labels.delete(label, source),
  });
}

/** The labels that the configuration gives a meaning to, and the routes of its Prefix-SIDs. */
export class ConfiguredLabels {
  readonly labels;
  readonly mirrors;
  readonly prefixes;

  constructor(private readonly router: Router) {
    const table = router.service(LabelTable);
    this.labels = labelsOf(router, Source.static);
    this.mirrors = new Installed<Mirror>(router, {
      keyOf: ({ label }) => label,
      add: (mirror) => table.set(mirror.label, mirroring(router, mirror), Source.sid),
      remove: ({ label }) => table.delete(label, Source.sid),
    });
    this.prefixes = new Installed<ReturnType<typeof prefixSegments>[number]>(router, {
      keyOf: ({ prefix }) => prefix,
      add: ({ prefix, via = [], hops }) =>
        router.table().set(prefix, hops.length > 0 ? pushing(router, hops) : adjacencies(router, via)),
      remove: ({ prefix }) => router.table().delete(prefix),
    });
  }

  configure(): void {
    const config = this.router.config as MplsConfig;
    this.labels.replace(labelEntries(config));
    this.mirrors.replace(Object.values(config.mirrorSids ?? {}));
    this.prefixes.replace(prefixSegments(config).filter(({ via }) => via !== undefined));
  }
}

// RFC 8660 section 2.7.3.1: what a Mirror SID exposes is looked up in the tables of the mirrored node.
function mirroring(router: Router, { labels, table }: Mirror) {
  const context = new LabelTable();
  for (const entry of staticEntries(labels)) context.set(entry.label, labelRoute(router, entry));
  return switching(router, [new LabelPath(router, { labels: [] }, router.table(table), context)]);
}
