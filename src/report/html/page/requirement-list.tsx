import { coverageState, type CoverageState } from '../../../results/coverage-state.js';
import { plural } from '../../plural.js';
import type { SiteRequirement } from '../site-data.js';
import { specName } from '../../spec-links.js';
import { groupBy, rows, sectionOf, site, specifications, specOf, type Row } from './data.js';
import { FilterBar, paged, plainOptions, specChoice, type Choice } from './filter-bar.js';
import { brokeAnother, searchFor } from './filter.js';
import { href, type Route } from './route.js';
import { number, Pill, SectionLink, Table, Tally } from './widgets.js';

export const STATE_NAMES: Record<CoverageState, string> = {
  covered: 'Covered',
  untested: 'Not tested yet',
  untestable: 'No packet can show it',
  uncovered: 'Uncovered',
};

export const stateOf = (requirement: SiteRequirement) => coverageState(requirement, requirement.covered);

const choices: Choice[] = [
  specChoice,
  { name: 'state', label: 'Coverage', options: Object.entries(STATE_NAMES) },
  { name: 'broken', label: 'Outcome', options: [['yes', 'broken']] },
  { name: 'level', label: 'Level', options: plainOptions(new Set(site.requirements.map(({ level }) => level))) },
];
const cited = new Set(rows.flatMap((row) => row.broken ?? []));
const covering = groupBy(rows, (row) => [...new Set([...row.covers, ...(row.broken ?? [])])]);

export function RequirementList(route: Route) {
  const { q, spec, state, level, broken } = route.query;
  const matches = searchFor(q);
  const found = site.requirements.filter(
    (entry) =>
      (!spec || specOf(entry.id) === spec) &&
      (!state || stateOf(entry) === state) &&
      (!broken || cited.has(entry.id)) &&
      (!level || entry.level === level) &&
      matches(`${entry.id} ${specName(specOf(entry.id))} ${entry.text}`.toLowerCase()),
  );
  const partial = specifications.get(spec ?? '')?.partial;
  const { shown, pager } = paged(found, route);
  const sections = groupBy(shown, ({ id }) => [`${specOf(id)}/${sectionOf(id)}`]);
  return (
    <>
      <h1>Requirements</h1>
      <FilterBar {...route} choices={choices} hint="Id or text" />
      <p class="note" role="status">
        {number(found.length)} of {plural(site.requirements.length, 'requirement')}, with the cases that cover each
      </p>
      {partial && <p class="note">This document is listed in part. {partial}</p>}
      <Table head={['Requirement', ...site.runs.map(({ name }) => name)]} class="by-target requirements">
        {[...sections].map(([section, entries]) => (
          <>
            <tr class="group">
              <th colSpan={site.runs.length + 1}>
                <SectionLink requirement={section} />
              </th>
            </tr>
            {entries.map((entry) => (
              <RequirementRow {...entry} />
            ))}
          </>
        ))}
      </Table>
      {pager}
    </>
  );
}

function RequirementRow({ id, level, text, covered, untestable, untested }: SiteRequirement) {
  const reason = untestable
    ? `${STATE_NAMES.untestable}: ${untestable}`
    : untested && `${STATE_NAMES.untested}: ${untested}`;
  const byRun = groupBy(covering.get(id) ?? [], (row) => [row.run]);
  return (
    <tr>
      <th scope="row">
        <div class="title" tabIndex={-1}>
          {text}
        </div>
        <code class="muted">{id}</code> <span class="tag">{level}</span>
      </th>
      {covered || byRun.size > 0 ? (
        site.runs.map((run) => (
          <td data-label={run.name}>
            <Outcome id={id} target={run.key} cases={byRun.get(run) ?? []} />
          </td>
        ))
      ) : (
        <td colSpan={site.runs.length}>
          {reason ? <span class="muted">{reason}</span> : <Pill verdict="warn">uncovered</Pill>}
        </td>
      )}
    </tr>
  );
}

function Outcome({ id, target, cases }: { id: string; target: string; cases: readonly Row[] }) {
  const telling = cases.filter((row) => !brokeAnother(row, id));
  const others = cases.length - telling.length;
  return (
    <>
      {(telling.length > 0 || others === 0) && <Tally rows={telling} query={{ requirement: id, target }} />}
      {others > 0 && (
        <a class="muted" href={href('cases', { covers: id, target })}>
          {number(others)} broke another rule
        </a>
      )}
    </>
  );
}
