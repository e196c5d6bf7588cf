import colors from 'picocolors';
import { VERDICTS, type CaseResult, type Verdict } from '../results/results.js';
import { countVerdicts } from '../results/summary.js';

export const PAINT: Record<Verdict, (text: string) => string> = {
  pass: colors.green,
  fail: colors.red,
  warn: colors.yellow,
  unsupported: colors.gray,
  error: colors.magenta,
};

/** "12 pass, 1 fail" */
export function countsLine(cases: readonly Pick<CaseResult, 'verdict'>[]): string {
  const counts = countVerdicts(cases);
  const shown = VERDICTS.filter((verdict) => counts[verdict] > 0);
  return shown.map((verdict) => PAINT[verdict](`${counts[verdict]} ${verdict}`)).join(', ');
}
