import { plural } from '../../../plural.js';
import type { Run, SiteFinding } from '../../site-data.js';
import { CaseRows } from '../case-list.js';
import { FailurePanel, Requirements } from '../case/failure.js';
import { Drawing } from '../case/path.js';
import { Rerun } from '../case/rerun.js';
import { useEvidence } from '../case/use-evidence.js';
import { fileUrl, rows, site, type Row } from '../data.js';
import { caseHref, findingHref, href, type Route } from '../route.js';
import { CopyButton, NotFound, Pill, Section } from '../widgets.js';

const DOWNLOADS = { report: 'Bug report', capture: 'Its packets', script: 'Scapy script' } as const;

export function FindingView({ rest: [key, number] }: Route) {
  const run = site.runs.find((one) => one.key === key);
  const finding = run?.findings.find((one) => String(one.number) === number);
  if (!run || !finding) return <NotFound what={`finding ${number} for "${key}"`} />;
  const byId = new Map(rows.flatMap((row) => (row.run === run ? [[row.id, row] as const] : [])));
  const [smallest, ...others] = finding.cases.flatMap((id) => byId.get(id) ?? []);
  const [, ...alsoBroken] = finding.requirements;
  return (
    <>
      <Neighbours run={run} finding={finding} />
      <h1>{finding.summary}</h1>
      <p class="facts">
        <Pill verdict={finding.verdict} /> <b>{finding.target}</b>
        {finding.harm !== 'other' && <span class="tag">{finding.harm}</span>}
        {finding.accepted && <span class="tag">accepted by the baseline</span>}
        {finding.behaviors.length > 1 && <span class="muted">Seen with {finding.behaviors.join('; ')}</span>}
      </p>
      <p class="facts">
        {Object.entries(DOWNLOADS).map(([file, label]) => {
          const path = finding.files[file as keyof typeof DOWNLOADS];
          return (
            path && (
              <a class={`button ${file === 'report' ? 'primary' : ''}`} href={fileUrl(path)} download>
                {label}
              </a>
            )
          );
        })}
        <CopyButton label="Copy link" text={() => location.href} />
      </p>
      {smallest && <SmallestCase row={smallest} finding={finding} />}
      {alsoBroken.length > 0 && (
        <Section title="The same fault also breaks">
          <div class="panel padded">
            <Requirements ids={alsoBroken} />
          </div>
        </Section>
      )}
      {others.length > 0 && (
        <Section title={`${plural(others.length, 'other case')} that ${others.length > 1 ? 'show' : 'shows'} it`}>
          <CaseRows rows={others} />
        </Section>
      )}
    </>
  );
}

function SmallestCase({ row, finding }: { row: Row; finding: SiteFinding }) {
  const { evidence, status } = useEvidence(row);
  const failure = evidence?.failures[finding.evidence];
  return (
    <>
      <Section title={row.run.runtime === 'capture' ? 'An example' : 'The smallest case that shows it'}>
        <p class="facts">
          <a href={caseHref(row, failure && { step: String(failure.step + 1) })}>{row.title}</a>
          <code class="muted">{row.id}</code>
        </p>
        {evidence && failure ? (
          <>
            <Drawing row={row} evidence={evidence} step={failure.step} />
            <FailurePanel failure={failure} tone={finding.verdict} run={row.run} withoutCauses />
          </>
        ) : (
          <p role="status">{status}</p>
        )}
      </Section>
      {evidence && <Rerun run={row.run} evidence={evidence} />}
    </>
  );
}

function Neighbours({ run, finding: { number } }: { run: Run; finding: SiteFinding }) {
  const link = (to: number, rel: string, text: string) =>
    run.findings.some((other) => other.number === to) && (
      <a rel={rel} href={findingHref(run, to)}>
        {text}
      </a>
    );
  return (
    <nav class="neighbours" aria-label="Other findings">
      <a href={href('')}>← Back to the overview</a>
      {link(number - 1, 'prev', 'Previous')}
      <span class="muted">
        Finding {number} of {run.findings.length}
      </span>
      {link(number + 1, 'next', 'Next')}
    </nav>
  );
}
