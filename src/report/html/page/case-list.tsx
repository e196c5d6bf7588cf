import { wrongHopText } from '../../interop-text.js';
import { plural } from '../../plural.js';
import { rows, site, STATUSES, targetOf, type Row } from './data.js';
import { FilterBar, paged, plainOptions, specChoice, type Choice } from './filter-bar.js';
import { filterRows } from './filter.js';
import { caseHref, type Query, type Route } from './route.js';
import { number, Pill, VERDICTS } from './widgets.js';

const changeKinds = new Set(rows.flatMap(({ change }) => (change ? [change.kind] : [])));
const choices: Choice[] = [
  { name: 'verdict', label: 'Verdict', options: plainOptions(VERDICTS) },
  { name: 'target', label: 'Target', options: site.runs.map(({ key, name }) => [key, name]) },
  specChoice,
  { name: 'status', label: 'Status', options: plainOptions(STATUSES) },
  ...(changeKinds.size > 0 ? [{ name: 'baseline', label: 'Baseline', options: plainOptions(changeKinds) }] : []),
];

/** The filters that the reader came from: a case's "next" and "previous" stay within them. */
export const lastList: { query: Query } = { query: {} };

export function CaseList(route: Route) {
  lastList.query = route.query;
  const found = filterRows(route.query);
  const { shown, pager } = paged(found, route);
  return (
    <>
      <h1>Cases</h1>
      <FilterBar {...route} choices={choices} hint="Title, id, requirement or failure" />
      <p class="note" role="status">
        {number(found.length)} of {plural(rows.length, 'result')}
      </p>
      {found.length > 0 ? <CaseRows rows={shown} /> : <p class="panel empty">No case matches these filters.</p>}
      {pager}
    </>
  );
}

export function CaseRows({ rows: shown }: { rows: readonly Row[] }) {
  return (
    <ul class="case-list panel">
      {shown.map((row) => (
        <li>
          <Pill verdict={row.verdict} />
          <div>
            <a class="title" href={caseHref(row)}>
              {row.title}
            </a>{' '}
            {row.provisional && <span class="tag provisional">provisional</span>}{' '}
            {row.change && <span class="tag">{row.change.kind}</span>}
            {row.interop?.firstWrongHop && <div class="headline">First wrong hop: {wrongHopText(row)}</div>}
            {row.headline && <div class="headline">{row.headline}</div>}
            <code class="muted">{row.id}</code>
          </div>
          <span class="target">{targetOf(row)}</span>
        </li>
      ))}
    </ul>
  );
}
