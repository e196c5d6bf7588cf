import { resolve, sep } from 'node:path';
import { packagePath } from '../../package-root.js';
import { withoutCombination } from '../interop.js';
import type { BaselineChange, CaseResult } from '../results.js';
import type { Entry } from './baseline.js';
import idsBySuite from './first-release.json' with { type: 'json' };

// A baseline from before twins must go on accepting the device that it was written for.

export type Change = BaselineChange['kind'] | undefined;

/** How a symptom names the place of a twin. */
export const TWIN = 'twin';

/** Older baselines hold a verdict for these even from a target that had not declared what they need. */
const RAN_UNDECLARED = ['rfc8986/layer2-headend/H.Encaps.L2.Red-circuit', 'rfc9256/binding/mpls-drop-upon-invalid'];

/** The cases that an older baseline can know. */
export function casesOfFirstRelease(): string[] {
  return Object.entries(idsBySuite).flatMap(([suite, ids]) => ids.split(' ').map((id) => `${suite}/${id}`));
}

/**
 * What the baseline's run could not have seen is news, but no sign that the device has changed, so it only warns:
 * a newer case, a case that hopspec could not run, a twin, and the steps behind the failure at which that run stopped.
 */
export function changeSinceOlder(result: CaseResult, entry: Entry | undefined, changeFor: (of: CaseResult) => Change) {
  const change = changeFor(result);
  if (change === 'now unsupported' && RAN_UNDECLARED.includes(withoutCombination(result.id))) return 'accepted';
  if (change !== 'new failure') return change;
  const isNews =
    entry === undefined
      ? isNewer(result)
      : entry.verdict === 'unsupported'
        ? wasOurLimit(result, entry)
        : failsOnlyUnseen(result, entry, changeFor);
  return isNews ? 'new warning' : change;
}

function isNewer({ id, position }: CaseResult): boolean {
  const isShipped = resolve(position.file).startsWith(packagePath('suites') + sep);
  return isShipped && !casesOfFirstRelease().includes(withoutCombination(id));
}

/** Whether hopspec kept the case from running: it could not configure a feature, or asked for one without need. */
function wasOurLimit({ features }: CaseResult, { reason = '' }: Entry): boolean {
  if (/\bhopspec (has no|maps no)/.test(reason)) return true;
  const feature = /(?:does not list the feature|has no) ([\w.+-]+)(?::|$)/.exec(reason)?.[1];
  return feature !== undefined && features?.includes(feature) === false;
}

function failsOnlyUnseen(result: CaseResult, { verdict, symptoms = [] }: Entry, changeFor: (of: CaseResult) => Change) {
  if (symptoms.some((symptom) => symptom.startsWith(TWIN))) return false;
  if (result.failures.length > 0 && result.failures.every(({ twin }) => twin)) return true;
  const steps = symptoms.map((symptom) => Number(/^step (\d+)/.exec(symptom)?.[1] ?? Infinity));
  const lastStep = verdict === 'fail' && steps.length > 0 ? Math.max(...steps) : Infinity;
  const seen = result.failures.filter(({ twin, step }) => !twin && step < lastStep);
  if (seen.length === 0 || seen.length === result.failures.length) return false;
  // The news may be all that makes it a `fail`.
  return (['fail', 'warn'] as const).some(
    (was) => changeFor({ ...result, verdict: was, failures: seen }) === 'accepted',
  );
}
