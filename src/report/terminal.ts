import { join } from 'node:path';
import colors from 'picocolors';
import { PARTS } from '../results/interop.js';
import type { CaseResult, Results, Verdict } from '../results/results.js';
import { countVerdicts, isRegression } from '../results/summary.js';
import { baselineLine, differencesIn } from './baseline-text.js';
import { exhibitsOf } from './findings/exhibit.js';
import { findingLines } from './findings/finding-text.js';
import { codePointFileOf, keyOf } from './html/site-data.js';
import { nameOf } from './html/site-index.js';
import { interopRows, wrongHopText } from './interop-text.js';
import { fullListing } from './listing.js';
import { plural } from './plural.js';
import { printable } from './printable.js';
import { rerunCommand } from './rerun.js';
import { totalLines } from './totals.js';
import { countsLine, PAINT } from './verdict-text.js';

const MOST_REASONS = 5;
/** A rerun must not replace the results that it came from. */
const RERUN_OUT = 'reports/rerun';

export interface TerminalOptions {
  /** The results folder, as the user typed it. */
  readonly out: string;
  readonly verbose?: boolean;
  readonly vm?: boolean;
  readonly kernel?: string;
}

/** The findings that no baseline accepts, the lab's errors, and the totals. */
export function terminalReport(results: Results, { verbose }: Partial<TerminalOptions> = {}): string {
  const exhibits = exhibitsOf(results);
  const { pass, fail, warn } = countVerdicts(results.cases);
  const notJudged: Verdict[] = pass + fail + warn > 0 ? ['error'] : ['error', 'unsupported'];
  return [
    ...(verbose ? fullListing(results) : notJudged.flatMap((verdict) => reasons(results, verdict))),
    ...findingLines(
      results,
      exhibits.filter(({ accepted }) => !accepted),
    ),
    ...(results.cases.some(({ interop }) => interop) ? matrix(results) : []),
    ...totalLines(results, exhibits),
    ...againstBaseline(results),
  ].join('\n');
}

/** Where the files are, and last of all the command that reruns the first finding. */
export function nextSteps(results: Results, { out, vm, kernel }: TerminalOptions): string {
  const first = exhibitsOf(results).find(({ accepted }) => !accepted);
  const lines = [`Results are in ${out}`];
  if (!first) return printable(lines.join('\n'));
  const guest = kernel === undefined ? (vm ? ['--vm'] : []) : ['--kernel', kernel];
  const command = rerunCommand(first.result, results, {
    codePointFile: join(out, codePointFileOf(keyOf(nameOf(results)))),
    more: [...guest, '--verbose', '--out', RERUN_OUT],
  });
  lines.push(`A bug report for each finding is in ${join(out, 'findings')}`);
  return printable([...lines, `To see finding ${first.number} again, with its packets:`, `  ${command}`].join('\n'));
}

/** Why cases were not judged, each reason once. */
function reasons({ cases }: Results, verdict: Verdict): string[] {
  const byReason = new Map<string, string[]>();
  for (const { id, reason = '' } of cases.filter((result) => result.verdict === verdict))
    (byReason.get(reason) ?? byReason.set(reason, []).get(reason))?.push(id);
  const lines = [...byReason].slice(0, MOST_REASONS).flatMap(([reason, [id, ...others]]) => {
    const which = `${id}${others.length > 0 ? `, and ${plural(others.length, 'other case')}` : ''}`;
    const heading = `${PAINT[verdict](colors.bold(verdict.toUpperCase()))} ${printable(which)}`;
    return [heading, ...reason.split('\n').map((line) => `   ${printable(line)}`), ''];
  });
  const more = byReason.size - MOST_REASONS;
  return more > 0 ? [...lines, `--verbose lists ${plural(more, 'more reason')}.`, ''] : lines;
}

function matrix({ cases }: Results): string[] {
  const rows = interopRows(cases);
  const width = Math.max(...[...PARTS, ...rows.flatMap(({ targets }) => targets)].map(({ length }) => length)) + 2;
  const columns = (names: readonly string[]) => printable(names.map((name) => name.padEnd(width)).join(''));
  const wrongHop = (result: CaseResult) => {
    const where = wrongHopText(result);
    return where ? [printable(`    ${result.interop?.case}: first wrong hop ${where}`)] : [];
  };
  return [
    colors.bold(columns(PARTS).trimEnd()),
    ...rows.flatMap((row) => [columns(row.targets) + countsLine(row.cases), ...row.cases.flatMap(wrongHop)]),
    '',
  ];
}

function againstBaseline(results: Results): string[] {
  if (!results.baseline) return [];
  const lines = differencesIn(results).map((change) => {
    const paint = isRegression(change) ? colors.red : colors.yellow;
    return `  ${paint(change.kind.padEnd(15))} ${printable(change.id)}: ${change.detail}`;
  });
  const canAccept = lines.length > 0 && !results.interrupted && countVerdicts(results.cases).error === 0;
  const hint = `To accept this: hopspec baseline ${printable(results.baseline.file)} --from <results folder>`;
  return [baselineLine(results), ...lines, ...(canAccept ? [hint] : [])];
}
