import colors from 'picocolors';
import type { Results } from '../../results/results.js';
import { byStanding } from '../../results/standing.js';
import { plural } from '../plural.js';
import { printable } from '../printable.js';
import type { Exhibit } from './exhibit.js';
import { observed } from './observed.js';

/** Findings as the terminal prints them. Those against drafts stand apart. */
export function findingLines(results: Results, exhibits: readonly Exhibit[]): string[] {
  const groups = byStanding(results.specifications, exhibits, rulesOf);
  return groups.flatMap(([standing, own]) => [
    ...(standing === 'Standards' && groups.length === 1 ? [] : [colors.bold(standing), '']),
    ...own.flatMap((exhibit) => [...linesOf(exhibit, results), '']),
  ]);
}

/** What decides the group that a finding is counted in. */
export function rulesOf({ finding, result }: Exhibit): readonly string[] {
  return [...finding.requirements, ...result.covers];
}

function linesOf({ number, finding, result, failure, mismatches }: Exhibit, results: Results): string[] {
  const { verdict, summary, target, cases } = finding;
  const rule = results.requirements.find(({ id }) => id === finding.requirements[0]);
  const others = cases.length > 1 ? `, and ${plural(cases.length - 1, 'other case')}` : '';
  const mark = result.provisional ? ' [provisional]' : '';
  const label = (verdict === 'fail' ? colors.red : colors.yellow)(verdict.toUpperCase());
  const details = [
    ...(rule ? [`rule  ${rule.id} (${rule.level}): ${rule.text}`] : []),
    ...observed(failure, mismatches).map((line, index) => `${index === 0 ? 'seen' : '    '}  ${line}`),
    `case  ${result.id}${mark} at ${failure.position.file}:${failure.position.line}${others}`,
  ];
  return [
    colors.bold(`${number}. ${label} ${printable(target === results.target ? summary : `${target}: ${summary}`)}`),
    ...details.map((line) => `   ${printable(line)}`),
  ];
}
