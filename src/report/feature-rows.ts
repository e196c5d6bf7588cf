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

/** A few cases of the standards use a draft's behaviour, such as H.Insert, which does not make it standard. */
const SHARE_OF_STANDARDS = 0.3;
const MPLS = /^(Push|End\.BM|srgb|ttlModel|labels|(prefix|adjacency|peering|mirror)Sids)$/;

/** The features that the runs' cases need, by group and then in the order of the catalogue. Finer ones are left out. */
export function featureRows(all: readonly Results[]): FeatureRow[] {
  const counts = new Map<string, { all: number; ofStandards: number }>();
  for (const { specifications, cases } of all) {
    for (const [standing, some] of byStanding(specifications, cases, ({ covers }) => covers)) {
      for (const { features = [], provisional } of some.filter(({ interop }) => !interop)) {
        const isStandard = Number(standing !== 'Drafts and papers' && !provisional);
        for (const name of features) {
          const { all = 0, ofStandards = 0 } = counts.get(name) ?? {};
          counts.set(name, { all: all + 1, ofStandards: ofStandards + isStandard });
        }
      }
    }
  }
  const rows = [...featureCatalog().values()]
    .filter(({ name, partOf }) => counts.has(name) && !partOf)
    .map(({ name, description }): FeatureRow => {
      const { all = 0, ofStandards = 0 } = counts.get(name) ?? {};
      const group = ofStandards >= all * SHARE_OF_STANDARDS ? groupOf(name) : 'Drafts and papers';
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
