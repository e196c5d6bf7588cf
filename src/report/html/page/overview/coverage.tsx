import { COVERAGE_STATES } from '../../../../results/coverage-state.js';
import type { Specification } from '../../../../results/results.js';
import { byStanding } from '../../../../results/standing.js';
import type { SiteRequirement } from '../../site-data.js';
import { specName } from '../../../spec-links.js';
import { plural } from '../../../plural.js';
import { groupBy, site, specOf } from '../data.js';
import { STATE_NAMES, stateOf } from '../requirement-list.js';
import { href } from '../route.js';
import { Bar, number, Pill, Section, Table } from '../widgets.js';

const UNCOVERED_SHOWN = 12;
const TONES = { covered: 'pass', untested: 'error', untestable: 'unsupported', uncovered: 'warn' } as const;

export function Coverage() {
  const bySpec = groupBy(site.requirements, ({ id }) => [specOf(id)]);
  const rulesOf = ({ id }: Specification) => bySpec.get(id) ?? [];
  // A run of a few suites knows every shipped specification; the others would drown its own gaps.
  const tested = site.specifications.filter((specification) => rulesOf(specification).some(({ covered }) => covered));
  const untested = site.specifications.filter((specification) => !tested.includes(specification));
  const groups = byStanding(tested, tested, ({ id }) => [id]);
  const uncovered = tested.flatMap(rulesOf).filter((requirement) => stateOf(requirement) === 'uncovered');
  const note = groups.map(([standing, documents]) => {
    const rules = documents.flatMap(rulesOf);
    const covered = rules.filter((requirement) => requirement.covered).length;
    return `${standing}: the suites have a case for ${number(covered)} of ${plural(rules.length, 'requirement')}.`;
  });
  return (
    <Section title="Requirement coverage" note={note.join(' ')}>
      {uncovered.length > 0 && (
        <ul class="panel padded plain">
          {uncovered.slice(0, UNCOVERED_SHOWN).map(({ id, level, text }) => (
            <li>
              <Pill verdict="warn">uncovered</Pill> <code>{id}</code> <span class="tag">{level}</span> {text}
            </li>
          ))}
          {uncovered.length > UNCOVERED_SHOWN && (
            <li>
              <a href={href('requirements', { state: 'uncovered' })}>See all that are uncovered</a>
            </li>
          )}
        </ul>
      )}
      {groups.map(([standing, documents]) => (
        <Table head={[standing, ...Object.values(STATE_NAMES), 'Share']} class="compact coverage">
          {documents.map((specification) => (
            <DocumentRow {...specification} rules={rulesOf(specification)} />
          ))}
        </Table>
      ))}
      {untested.length > 0 && (
        <p class="facts note">
          No loaded suite has a case for:{' '}
          {untested.map(({ id }) => (
            <a class="tag" href={href('requirements', { spec: id })}>
              {specName(id)}
            </a>
          ))}
        </p>
      )}
    </Section>
  );
}

function DocumentRow({ id: spec, title, partial, rules }: Specification & { rules: readonly SiteRequirement[] }) {
  const byState = groupBy(rules, (requirement) => [stateOf(requirement)]);
  const counts = COVERAGE_STATES.map((state) => [state, byState.get(state)?.length ?? 0] as const);
  return (
    <tr>
      <th scope="row">
        <a href={href('requirements', { spec })}>{specName(spec)}</a> <span class="muted">{title}</span>{' '}
        {partial && (
          <span class="tag" title={partial}>
            listed in part
          </span>
        )}
      </th>
      {counts.map(([state, count]) => (
        <td>
          {count > 0 ? <a href={href('requirements', { spec, state })}>{count}</a> : <span class="muted">0</span>}
        </td>
      ))}
      <td>
        <Bar parts={counts.map(([state, count]) => [TONES[state], count])} />
      </td>
    </tr>
  );
}
