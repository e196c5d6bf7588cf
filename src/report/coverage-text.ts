import { COVERAGE_STATES, coverageState, type CoverageState } from '../results/coverage-state.js';
import type { Coverage, Specification } from '../results/results.js';
import { byStanding } from '../results/standing.js';
import { sectionOf } from '../results/summary.js';
import { printable } from './printable.js';

const WORDS: Record<CoverageState, string> = {
  covered: 'covered',
  untested: 'not tested yet',
  untestable: 'untestable',
  uncovered: 'not covered',
};

/** Each rule with its text and cases, document by document, and then the totals. Standards come first. */
export function coverageText(
  specifications: readonly Specification[],
  rules: readonly Coverage[],
  provisional: ReadonlySet<string>,
): string {
  const groups = byStanding(specifications, rules, ({ id }) => [id]).map(([standing, own]) => {
    const documents = specifications
      .map((specification) => ({
        ...specification,
        own: own.filter(({ id }) => sectionOf(id).spec === specification.id),
      }))
      .filter(({ own }) => own.length > 0);
    return { standing, own, documents };
  });
  const listing = groups
    .flatMap(({ documents }) => documents)
    .flatMap(({ id, title, partial, own }) => [
      `${id}: ${title}`,
      ...(partial ? [`  Listed in part. ${partial}`] : []),
      ...own.flatMap((rule) => ruleLines(rule, provisional)),
      `  ${counts(own)}${partial ? ' (listed in part)' : ''}`,
      '',
    ]);
  const totals = groups.map(({ standing, own, documents }) => {
    const partial = documents.filter((document) => document.partial).length;
    const size = `${own.length} ${own.length === 1 ? 'rule' : 'rules'}`;
    const note = partial > 0 ? `; ${partial} of ${documents.length} listed in part` : '';
    return `${standing} (${size}${note}): ${counts(own)}`;
  });
  return [...listing, ...totals].map(printable).join('\n');
}

function ruleLines(rule: Coverage, provisional: ReadonlySet<string>): string[] {
  const { id, level, text, cases, untestable, untested } = rule;
  const mark = (names: readonly string[]) => (names.every((name) => provisional.has(name)) ? ' [provisional]' : '');
  const state = {
    covered: `${cases.length} ${cases.length === 1 ? 'case' : 'cases'}${mark(cases)}`,
    untested: `${WORDS.untested}: ${untested}`,
    untestable: `${WORDS.untestable}: ${untestable}`,
    uncovered: 'NOT COVERED',
  }[stateOf(rule)];
  return [
    `  ${id.padEnd(48)} ${level.padEnd(10)} ${state}`,
    `    ${text}`,
    ...cases.map((name) => `      ${name}${mark([name])}`),
  ];
}

function counts(rules: readonly Coverage[]): string {
  const count = (state: CoverageState) => rules.filter((rule) => stateOf(rule) === state).length;
  return COVERAGE_STATES.map((state) => `${count(state)} ${WORDS[state]}`).join(', ');
}

function stateOf(rule: Coverage): CoverageState {
  return coverageState(rule, rule.cases.length > 0);
}
