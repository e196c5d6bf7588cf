import type { BaselineChange, CaseResult, Failure, Results } from '../results.js';
import type { Baseline, Entry } from './baseline.js';

const TWIN = 'twin';
/** Older baselines hold a verdict for these even from a target that had not declared what they need. */
const RAN_UNDECLARED = new Set([
  'rfc8986/layer2-headend/H.Encaps.L2.Red-circuit',
  'rfc9256/binding/mpls-drop-upon-invalid',
]);

/** Whether a case of the baseline has left the suites. One that a filter or a shard left out has not. */
export type IsGone = (id: string) => boolean;

/** The results, with how they differ from the baseline. */
export function compareWithBaseline(results: Results, { file, twins, entries }: Baseline, isGone: IsGone): Results {
  const changes = results.cases.flatMap((result): BaselineChange[] => {
    const entry = entries.get(result.id);
    const changeFor = (judged: CaseResult) => changeOf(judged, entry, results.strict);
    const kind = twins || !entry ? changeFor(result) : changeSinceOlderCases(result, entry, changeFor);
    return kind ? [{ id: result.id, kind, was: entry?.verdict, reason: entry?.reason }] : [];
  });
  for (const [id, { verdict, reason }] of entries) {
    if (isGone(id)) changes.push({ id, kind: 'missing', was: verdict, reason });
  }
  return { ...results, baseline: { file, changes } };
}

/** Where and in which fields a case failed. Values are left out, because devices choose some afresh in each run. */
export function symptomsOf({ failures }: CaseResult): string[] {
  const symptoms = failures.flatMap((failure) => {
    const place = [failure.twin ? TWIN : `step ${failure.step + 1}`, failure.link ?? failure.node]
      .filter(Boolean)
      .join(', ');
    return faultsOf(failure).map((fault) => `${place}: ${fault}`);
  });
  return [...new Set(symptoms)];
}

function faultsOf({ mismatches, expected, actual }: Failure): string[] {
  if (mismatches.length > 0) return mismatches.map(({ field }) => field);
  if (expected && !actual) return ['missing packet'];
  return [actual && !expected ? 'unexpected packet' : 'other'];
}

type Change = BaselineChange['kind'] | undefined;

function changeOf(result: CaseResult, entry: Entry | undefined, strict: boolean): Change {
  const { verdict } = result;
  if (verdict === 'error') return 'error';
  if (verdict === 'pass') return entry && entry.verdict !== 'pass' ? 'now passes' : undefined;
  if (verdict === 'unsupported') return entry && (entry.verdict === verdict ? 'accepted' : 'now unsupported');
  // An accepted failure must not hide another in the same case.
  const known = symptomsOf(result).every((symptom) => entry?.symptoms?.includes(symptom) ?? true);
  // The device does what it did; only the rule that is cited, or that rule's level, has been corrected.
  const regraded = entry?.symptoms && (entry.verdict === 'fail' || (entry.verdict === 'warn' && !strict));
  if (known && (entry?.verdict === verdict || regraded)) return 'accepted';
  return verdict === 'fail' ? 'new failure' : 'new warning';
}

/**
 * For an entry from before twins. What its run could not have seen is news to it, but no sign that the device has
 * changed: a twin, the steps behind the failure at which that run stopped, and a case that asked for too much.
 */
function changeSinceOlderCases(result: CaseResult, entry: Entry, changeFor: (result: CaseResult) => Change): Change {
  const whole = changeFor(result);
  if (whole === 'now unsupported' && RAN_UNDECLARED.has(result.id)) return 'accepted';
  const { verdict, symptoms = [] } = entry;
  if (whole !== 'new failure' || symptoms.some((symptom) => symptom.startsWith(TWIN))) return whole;
  if (verdict === 'unsupported') return asksForLess(result, entry) ? 'new warning' : whole;

  const steps = symptoms.map((symptom) => Number(/^step (\d+)/.exec(symptom)?.[1] ?? Infinity));
  const lastStep = verdict === 'fail' && steps.length > 0 ? Math.max(...steps) : Infinity;
  const seen = result.failures.filter(({ twin, step }) => !twin && step < lastStep);
  if (seen.length === result.failures.length) return whole;
  if (seen.length === 0) return result.failures.every(({ twin }) => twin) ? 'new warning' : whole;
  // The news may be all that makes it a `fail`.
  const asBefore = (['fail', 'warn'] as const).map((was) => changeFor({ ...result, verdict: was, failures: seen }));
  return asBefore.includes('accepted') ? 'new warning' : whole;
}

/** Whether the case no longer needs the feature for which it was unsupported. */
function asksForLess({ features }: CaseResult, { reason = '' }: Entry): boolean {
  const feature = /(?:does not list the feature|has no) ([\w.+-]+)(?::|$)/.exec(reason)?.[1];
  return feature !== undefined && features?.includes(feature) === false;
}
