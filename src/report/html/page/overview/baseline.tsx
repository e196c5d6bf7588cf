import type { BaselineChange, Verdict } from '../../../../results/results.js';
import type { Run } from '../../site-data.js';
import { plural } from '../../../plural.js';
import { groupBy, site } from '../data.js';
import { caseHref } from '../route.js';
import { Fold, Pill, Section } from '../widgets.js';

const TONES: Record<BaselineChange['kind'], Verdict> = {
  'new failure': 'fail',
  error: 'error',
  'new warning': 'warn',
  'now unsupported': 'warn',
  missing: 'warn',
  'now passes': 'pass',
  accepted: 'unsupported',
};
const MOST_SHOWN_OPEN = 10;

export function BaselineChanges() {
  const runs = site.runs.filter(({ baseline }) => baseline);
  if (runs.length === 0) return null;
  return (
    <Section title="Against the baseline">
      {runs.map((run) => (
        <Changes run={run} />
      ))}
    </Section>
  );
}

function Changes({ run }: { run: Run }) {
  const byKind = groupBy(run.baseline?.changes ?? [], ({ kind }) => [kind]);
  const cases = new Map(run.cases.map((summary) => [summary.id, summary]));
  const item = ({ id, was, reason }: BaselineChange) => {
    const now = cases.get(id);
    return (
      <li>
        {now ? <a href={caseHref({ run, id })}>{now.title}</a> : <code>{id}</code>}{' '}
        {was && was !== now?.verdict && (
          <span class="tag">
            {was} → {now?.verdict ?? 'not run'}
          </span>
        )}
        <div class="muted">{reason ?? now?.headline}</div>
      </li>
    );
  };
  return (
    <div class="panel padded">
      <h3>
        {run.name} <code class="muted">{run.baseline?.file}</code>
      </h3>
      {[...byKind.keys()].every((kind) => kind === 'accepted') && <p>Nothing changed.</p>}
      {(Object.keys(TONES) as BaselineChange['kind'][]).map((kind) => {
        const changes = byKind.get(kind);
        if (!changes) return null;
        const summary = (
          <>
            <Pill verdict={TONES[kind]}>{kind}</Pill> {plural(changes.length, 'case')}
          </>
        );
        return (
          <Fold summary={summary} open={kind !== 'accepted' && changes.length <= MOST_SHOWN_OPEN}>
            {() => <ul class="plain indented">{changes.map(item)}</ul>}
          </Fold>
        );
      })}
    </div>
  );
}
