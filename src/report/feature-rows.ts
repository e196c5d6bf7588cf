import { usidNameOf } from '../config/compression/usid.js';
import { featureCatalog } from '../config/feature-catalog.js';
import { isBehavior } from '../results/feature-matrix.js';
import type { Results } from '../results/results.js';
import { byStanding } from '../results/standing.js';

export const FEATURE_GROUPS = [
  'SRv6 head-end',
  'SRv6 endpoints',
  'Flavours',
  'uSID (NEXT-CSID)',
  'REPLACE-CSID',
  'SR-MPLS',
  'Other features of the standards',
  'Drafts and papers',
] as const;

/** A row of the feature matrix. */
export interface FeatureRow {
  readonly feature: string;
  /** In operators' words: "uN (End with NEXT-CSID)". */
  readonly label: string;
  readonly description: string;
  readonly group: (typeof FEATURE_GROUPS)[number];
}

const MPLS = /^(Push|End\.BM|srgb|ttlModel|labels|(prefix|adjacency|peering|mirror)Sids)$/;

/** The features that the runs' cases need, by group and then in the order of the catalogue. Finer ones are left out. */
export function featureRows(all: readonly Results[]): FeatureRow[] {
  const featuresOf = (cases: Results['cases']) =>
    cases.flatMap(({ features = [], interop }) => (interop ? [] : features));
  const needed = new Set(all.flatMap(({ cases }) => featuresOf(cases)));
  const ofStandards = new Set(
    all.flatMap(({ specifications, cases }) => {
      const groups = byStanding(specifications, cases, ({ covers }) => covers);
      const own = groups.flatMap(([standing, some]) => (standing === 'Drafts and papers' ? [] : some));
      return featuresOf(own.filter(({ provisional }) => !provisional));
    }),
  );
  const rows = [...featureCatalog().values()]
    .filter(({ name, partOf }) => needed.has(name) && !partOf)
    .map(({ name, description }): FeatureRow => {
      const group = ofStandards.has(name) ? groupOf(name) : 'Drafts and papers';
      return { feature: name, label: labelOf(name), description, group };
    });
  return FEATURE_GROUPS.flatMap((group) => rows.filter((row) => row.group === group));
}

function groupOf(feature: string): FeatureRow['group'] {
  if (MPLS.test(feature)) return 'SR-MPLS';
  if (!isBehavior(feature)) return 'Other features of the standards';
  if (feature.endsWith('+NEXT-CSID')) return 'uSID (NEXT-CSID)';
  if (feature.endsWith('+REPLACE-CSID')) return 'REPLACE-CSID';
  if (feature.includes('+')) return 'Flavours';
  return feature.startsWith('End') ? 'SRv6 endpoints' : 'SRv6 head-end';
}

function labelOf(feature: string): string {
  const [behavior = '', flavor] = feature.split('+');
  if (flavor === undefined) return feature;
  const usid = usidNameOf({ behavior, flavors: [flavor] });
  return usid ? `${usid} (${behavior} with ${flavor})` : `${behavior} with ${flavor}`;
}
