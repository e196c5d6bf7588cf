import { firstWrongHop } from '../../../../results/interop.js';
import { wrongHopText } from '../../../interop-text.js';
import type { Evidence } from '../../site-data.js';
import { lastList } from '../case-list.js';
import { Charts } from '../chart/charts.js';
import { fileUrl, rows, targetOf, type Row } from '../data.js';
import { filterRows } from '../filter.js';
import { FindingRows } from '../findings/finding-list.js';
import { caseHref, href, type Query, type Route } from '../route.js';
import { CopyButton, Fold, NotFound, Pill, Section } from '../widgets.js';
import { FailurePanel, Requirements } from './failure.js';
import { Path } from './path.js';
import { Rerun } from './rerun.js';
import { useEvidence } from './use-evidence.js';

export function CaseView({ rest: [key, ...parts], query }: Route) {
  const id = parts.join('/');
  const sameCase = rows.filter((entry) => entry.id === id);
  const row = sameCase.find(({ run }) => run.key === key);
  const { evidence, status } = useEvidence(row);
  if (!row) return <NotFound what={`case "${id}" for "${key}"`} />;

  return (
    <>
      <Neighbours row={row} />
      <h1>{row.title}</h1>
      <p class="facts">
        <Pill verdict={row.verdict} /> <b>{targetOf(row)}</b> <code>{id}</code>
        {row.provisional && <span class="tag provisional">provisional</span>}
        {row.tags.map((tag) => (
          <a class="tag" href={href('cases', { tag })}>
            {tag}
          </a>
        ))}
      </p>
      <p class="facts">
        {evidence?.capture && (
          <a class="button primary" href={fileUrl(evidence.capture)} download>
            Download pcapng
          </a>
        )}
        <CopyButton label="Copy link" text={() => location.href} />
        {sameCase
          .filter((other) => other !== row)
          .map((other) => (
            <a class="button" href={caseHref(other)}>
              On {other.run.name}: <Pill verdict={other.verdict} />
            </a>
          ))}
      </p>
      {evidence ? <Details row={row} evidence={evidence} query={query} /> : <p role="status">{status}</p>}
    </>
  );
}

function Neighbours({ row }: { row: Row }) {
  const query = filterRows(lastList.query).includes(row) ? lastList.query : {};
  const list = filterRows(query);
  const place = list.indexOf(row);
  const link = (to: Row | undefined, rel: string, text: string) =>
    to && (
      <a rel={rel} href={caseHref(to)}>
        {text}
      </a>
    );
  return (
    <nav class="neighbours" aria-label="Other cases">
      <a href={href('cases', query)}>← Back to the list</a>
      {link(list[place - 1], 'prev', 'Previous')}
      <span class="muted">
        {place + 1} of {list.length}
      </span>
      {link(list[place + 1], 'next', 'Next')}
    </nav>
  );
}

function Details({ row, evidence, query }: { row: Row; evidence: Evidence; query: Query }) {
  const { verdict, reason, provisional, failures, charts = [], targets } = evidence;
  const { run, change } = row;
  const findings = run.findings.filter(({ cases }) => cases.includes(row.id));
  const notJudged = run.runtime === 'capture' ? 'Not judged.' : 'Not run.';
  const configurations = Object.entries(evidence.configurations);
  return (
    <>
      {reason && (
        <p class={`callout ${verdict}`}>
          <b>{verdict === 'error' ? 'The lab failed, so the device was not judged.' : notJudged}</b> {reason}
        </p>
      )}
      {row.interop?.firstWrongHop && (
        <p class={`callout ${verdict}`}>
          <b>First wrong hop:</b> {wrongHopText(row)}
        </p>
      )}
      {provisional && (
        <p class="callout warn">
          <b>Provisional.</b> {provisional}
        </p>
      )}
      {change && (
        <p class="callout unsupported">
          <b>Baseline: {change.kind}.</b> {change.was && change.was !== verdict && `It was ${change.was}. `}
          {change.reason}
        </p>
      )}
      {findings.length > 0 && (
        <div class="panel drawing">
          <FindingRows run={run} findings={findings} />
        </div>
      )}
      <Path row={row} evidence={evidence} query={query}>
        {failures.length > 0 && (
          <Section title="What went wrong">
            {[...new Set([firstWrongHop(evidence) ?? [], failures].flat())].map((failure) => (
              <FailurePanel failure={failure} tone={verdict === 'warn' ? 'warn' : 'fail'} run={run} />
            ))}
          </Section>
        )}
        {charts.length > 0 && (
          <Section title="Measurements">
            <Charts charts={charts} />
          </Section>
        )}
      </Path>
      {evidence.covers.length > 0 && (
        <Section title={run.runtime === 'capture' ? 'Rules that were applied' : 'Requirements that the case covers'}>
          <div class="panel padded">
            <Requirements ids={evidence.covers} />
          </div>
        </Section>
      )}
      {configurations.length > 0 && (
        <Section title="Configuration">
          <div class="panel padded">
            {configurations.map(([node, text]) => (
              <Fold
                summary={`${node} (${targets[node] ?? run.name})`}
                open={configurations.length === 1 || firstWrongHop(evidence)?.node === node}
              >
                {() => <pre tabIndex={0}>{text}</pre>}
              </Fold>
            ))}
          </div>
        </Section>
      )}
      <Rerun run={run} evidence={evidence} />
    </>
  );
}
