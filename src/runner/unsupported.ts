import { featureCatalog } from '../config/feature-catalog.js';
import { routersOf } from '../lab/topology.js';
import type { CaseResult } from '../results/results.js';
import type { Case } from '../suite/case.js';
import { featuresNeeded } from '../suite/features-needed.js';
import { stagesOf } from '../suite/needs.js';
import type { Gap, Target } from '../targets/target.js';
import { flavorProblem } from './added-flavors.js';
import type { TargetOf } from './testbed.js';

type Missing = NonNullable<CaseResult['missing']>[number];

export interface Refusal {
  readonly reason: string;
  readonly missing?: Missing[];
}

/** Why these targets cannot run the case, if so. It starts nothing. */
export function refusalOf(testCase: Case, targetOf: TargetOf): Refusal | undefined {
  const { topology, needs } = testCase;
  if (testCase.tags.includes('default-code-points') && Object.keys(testCase.codePoints.overrides).length > 0)
    return { reason: 'its octets are written with the default code points, and this run has others' };
  const routers = routersOf(topology);
  const own = (target: Target) => routers.filter((node) => targetOf(node) === target);
  const targets = [...new Set(routers.map(targetOf))];
  const missing = targets.flatMap((target) => {
    // Only a target that says what it misses knows the finer features.
    const asked = own(target).flatMap(({ name }) => (target.missing ? featuresNeeded(testCase, name) : needs[name]));
    return missingOf(target, new Set(asked.flatMap((feature) => feature ?? [])));
  });
  if (missing.length > 0) return { reason: inOneSentence(missing), missing };

  for (const target of targets) {
    const reasons = own(target).flatMap(({ name }) =>
      stagesOf(testCase).map((stage) => target.unsupported(needs[name] ?? [], stage[name] ?? {})),
    );
    const reason = reasons.find(Boolean) ?? target.cannotFill?.(own(target), testCase);
    if (reason) return { reason };
  }
  const reason = flavorProblem(testCase, targetOf);
  return reason === undefined ? undefined : { reason };
}

function missingOf(target: Target, features: ReadonlySet<string>): Missing[] {
  const all = [...features].flatMap((feature) => {
    const gap = gapOf(target, feature);
    return gap ? { feature, target: target.name, ...gap } : [];
  });
  const isMissing = (whole?: string) => all.some(({ feature }) => feature === whole);
  return all.filter(({ feature }) => !isMissing(featureCatalog().get(feature)?.partOf));
}

function gapOf(target: Target, feature: string): Gap | undefined {
  if (target.missing) return target.missing(feature);
  const reason = target.unsupported([feature], {});
  return reason === undefined ? undefined : { cause: 'device', reason };
}

/** Reasons that differ only in the feature at their end are told once: "Linux has no End+USD, End+USP". */
function inOneSentence(missing: readonly Missing[]): string {
  const byOpening = new Map<string, string[]>();
  for (const { feature, reason } of missing) {
    const named = reason.endsWith(` ${feature}`) ? feature : '';
    const opening = reason.slice(0, reason.length - named.length);
    byOpening.set(opening, [...(byOpening.get(opening) ?? []), named].filter(Boolean));
  }
  return [...byOpening].map(([opening, features]) => opening + features.join(', ')).join('; ');
}
