import type { CaseResult, Results } from '../../results/results.js';
import { isRegression } from '../../results/summary.js';
import { differencesIn } from '../baseline-text.js';
import { headline } from '../failure-text.js';
import { exhibitsOf } from '../findings/exhibit.js';

/** Something that the author of a pull request should look at. */
export interface Notice {
  readonly id: string;
  readonly level: 'error' | 'warning' | 'notice';
  /** A verdict, or a kind of change from the baseline. */
  readonly kind: string;
  readonly detail: string;
  /** Absent for a case that has gone missing. */
  readonly result?: CaseResult;
}

const LEVELS = ['error', 'warning', 'notice'];

/** With a baseline, what differs from it; without one, every case that went wrong. The worst come first. */
export function noticesOf(results: Results): Notice[] {
  const byId = new Map(results.cases.map((result) => [result.id, result]));
  const notices = results.baseline
    ? differencesIn(results).map((change): Notice => {
        const level = isRegression(change) ? 'error' : change.kind === 'now passes' ? 'notice' : 'warning';
        return { ...change, level, result: byId.get(change.id) };
      })
    : results.cases
        .filter(({ verdict }) => verdict !== 'pass' && verdict !== 'unsupported')
        .map((result): Notice => {
          const { id, verdict } = result;
          return {
            id,
            level: verdict === 'warn' ? 'warning' : 'error',
            kind: verdict,
            detail: headline(result),
            result,
          };
        });
  // Only the first few are shown, so each finding gets one before any gets a second.
  const smallest = new Set(exhibitsOf(results).map(({ result }) => result));
  const isEcho = ({ result }: Notice) =>
    Number(result !== undefined && result.failures.length > 0 && !smallest.has(result));
  return notices.sort((a, b) => LEVELS.indexOf(a.level) - LEVELS.indexOf(b.level) || isEcho(a) - isEcho(b));
}
