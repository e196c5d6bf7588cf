import type { CaseResult, Finding, Results } from './results.js';

/** In the order of the legend. */
export const SUPPORT = ['works', 'findings', 'fails', 'lacks', 'unmapped', 'untested'] as const;
export type Support = (typeof SUPPORT)[number];

export const SUPPORT_WORDS: Readonly<Record<Support, string>> = {
  works: 'works',
  findings: 'works, with findings',
  fails: 'passes no case',
  lacks: 'the device lacks it',
  unmapped: 'the profile does not map it',
  untested: 'not tested',
};

/** How one feature fared in one run. */
export interface FeatureState {
  readonly support: Support;
  /** Why it was not run. */
  readonly reason?: string;
  /** The numbers of its findings, from 1. */
  readonly findings: readonly number[];
}

/** "End.X", "End.X+PSP" and "H.Encaps.Red", but not a key such as "End.X.multipath". */
export function isBehavior(feature: string): boolean {
  return /^(End|H|Push|Steer)(\.[A-Z\d][\w-]*)*(\+[\w-]+)?$/.test(feature);
}

/** Each feature that a case of the run needs. Empty for results that do not record them, or that mix targets. */
export function featureStates({ cases }: Results, findings: readonly Finding[]): Map<string, FeatureState> {
  const byId = new Map(cases.map((result) => [result.id, result]));
  const blamed = findings.map((finding) => featuresBehind(finding, byId));
  const needing = new Map<string, CaseResult[]>();
  for (const result of cases.filter(({ interop }) => !interop))
    for (const feature of result.features ?? [])
      (needing.get(feature) ?? needing.set(feature, []).get(feature))?.push(result);
  return new Map(
    [...needing].map(([feature, own]) => {
      const numbers = blamed.flatMap((features, index) => (features.has(feature) ? index + 1 : []));
      return [feature, { ...supportOf(feature, own, numbers.length > 0), findings: numbers }];
    }),
  );
}

function supportOf(
  feature: string,
  cases: readonly CaseResult[],
  hasFindings: boolean,
): Omit<FeatureState, 'findings'> {
  if (cases.some(({ verdict }) => verdict === 'pass' || verdict === 'warn'))
    return { support: hasFindings ? 'findings' : 'works' };
  if (hasFindings) return { support: 'fails' };
  const gaps = cases.flatMap(({ missing = [] }) => missing);
  const gap = gaps.find((one) => one.feature === feature) ?? gaps.find((one) => feature.startsWith(`${one.feature}+`));
  if (gap) return { support: gap.cause === 'device' ? 'lacks' : 'unmapped', reason: gap.reason };
  const other = cases.some(({ verdict }) => verdict === 'fail')
    ? 'Its cases fail for another feature.'
    : cases[0]?.reason;
  return { support: 'untested', reason: other };
}

/**
 * A case needs several features, and its failure is not the fault of all. A behaviour is blamed where the finding names
 * it; any other feature where the finding names no behaviour of the case, or shows only with that feature.
 */
function featuresBehind({ cases, behaviors }: Finding, byId: ReadonlyMap<string, CaseResult>): Set<string> {
  const named = behaviors.flatMap(featuresNamedBy);
  const needs = cases.map((id) => byId.get(id)?.features ?? []);
  const isBehind = (feature: string, all: readonly string[]) => {
    if (isBehavior(feature)) return behaviors.length === 0 || named.includes(feature);
    const isOfBehavior = all.some((other) => named.includes(other));
    return !isOfBehavior || (cases.length > 1 && feature !== 'tables' && needs.every((some) => some.includes(feature)));
  };
  return new Set(needs.flatMap((all) => all.filter((feature) => isBehind(feature, all))));
}

const ROUTES: Readonly<Record<string, string>> = { 'A label push': 'Push', 'Steering into an SR Policy': 'Steer' };

/** "End.X with PSP and USD" names "End.X+PSP" and "End.X+USD". With a compressed list, the fault is that flavour's. */
function featuresNamedBy(behavior: string): string[] {
  const [base = '', listed] = behavior.split(' with ');
  const flavors = listed?.split(' and ');
  const compression = flavors?.filter((flavor) => flavor.endsWith('-CSID')) ?? [];
  return (
    (compression.length > 0 ? compression : flavors)?.map((flavor) => `${base}+${flavor}`) ?? [ROUTES[base] ?? base]
  );
}
