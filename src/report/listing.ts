import colors from 'picocolors';
import type { CaseResult, Results } from '../results/results.js';
import { acceptedIn } from './baseline-text.js';
import { explainCase } from './failure-text.js';
import { printable } from './printable.js';
import { groupBySection } from './sections.js';
import { PAINT } from './verdict-text.js';

/** Every case under its section, then the evidence for those that went wrong. */
export function fullListing(results: Results): string[] {
  const requirements = new Map(results.requirements.map((requirement) => [requirement.id, requirement]));
  const accepted = acceptedIn(results);
  const details = results.cases
    .filter(({ id, verdict }) => verdict !== 'pass' && verdict !== 'unsupported' && !accepted.has(id))
    .flatMap((result) => [
      `${PAINT[result.verdict](colors.bold(result.verdict.toUpperCase()))} ${result.id}: ${printable(result.title)}`,
      ...explainCase(result, requirements).map((line) => `  ${line}`.trimEnd()),
      '',
    ]);
  return results.cases.some(({ interop }) => interop) ? details : [...outline(results, accepted), ...details];
}

function outline(results: Results, accepted: ReadonlyMap<string, string>): string[] {
  return groupBySection(results).flatMap(({ id, title, sections }) => [
    colors.bold(`${id}: ${printable(title)}`),
    ...sections.flatMap((entry) => [
      `  ${entry.section} ${printable(entry.title)}`,
      ...entry.cases.map((result) => caseLine(result, accepted.get(result.id))),
    ]),
    '',
  ]);
}

function caseLine({ id, title, verdict, reason, provisional }: CaseResult, acceptedFor?: string): string {
  const mark = provisional ? ' [provisional]' : '';
  const note = verdict === 'unsupported' ? ` (${reason})` : acceptedFor ? ` (accepted: ${acceptedFor})` : '';
  return `    ${PAINT[verdict](verdict.padEnd(11))} ${printable(title)}${mark} ${colors.gray(printable(id + note))}`;
}
