import type { BaselineChange, CaseResult, Failure, Results } from '../results.js';
import type { Baseline, Entry } from './baseline.js';
import { changeSinceOlder, TWIN, type Change } from './older.js';

/** Whether a case of the baseline has left the suites. One that a filter or a shard left out has not. */
export type IsGone = (id: string) => boolean;

/** The results, with how they differ from the baseline. */
export function compareWithBaseline(results: Results, { file, twins, entries }: Baseline, isGone: IsGone): Results {
  const changes = results.cases.flatMap((result): BaselineChange[] => {
    const entry = entries.get(result.id);
    const changeFor = (judged: CaseResult) => changeOf(judged, entry, results.strict);
    const kind = twins ? changeFor(result) : changeSinceOlder(result, entry, changeFor);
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
