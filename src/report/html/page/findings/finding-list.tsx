import { byStanding } from '../../../../results/standing.js';
import { plural } from '../../../plural.js';
import type { Run, SiteFinding } from '../../site-data.js';
import { requirements, site } from '../data.js';
import { findingHref, href } from '../route.js';
import { Fold, Pill, Section, SectionLink } from '../widgets.js';

/** So many are open at first, shared among the runs. */
const MOST_SHOWN = 8;
const FEWEST_SHOWN = 3;

export function Findings() {
  const runs = site.runs.filter(({ findings }) => findings.length > 0);
  if (runs.length === 0) return null;
  const shown = Math.max(FEWEST_SHOWN, Math.floor(MOST_SHOWN / runs.length));
  return (
    <Section title="Findings" note="Each is one fault, however many cases show it. The worst come first.">
      {runs.flatMap((run) =>
        byStanding(site.specifications, run.findings, ({ requirements, cases }) => [...requirements, ...cases]).map(
          ([standing, all], index) => {
            const findings = all.toSorted((a, b) => Number(a.accepted) - Number(b.accepted));
            const most = index === 0 ? shown : 0;
            const open = findings.length > most + 1 ? most : findings.length;
            const rest = findings.slice(open);
            return (
              <div class="panel findings">
                <h3>
                  {run.name} <span class="muted">{`${standing}: ${plural(findings.length, 'finding')}`}</span>
                </h3>
                {open > 0 && <FindingRows run={run} findings={findings.slice(0, open)} />}
                {rest.length > 0 && (
                  <Fold summary={open > 0 ? `${rest.length} more` : 'Show them'}>
                    {() => <FindingRows run={run} findings={rest} />}
                  </Fold>
                )}
              </div>
            );
          },
        ),
      )}
      <p class="facts">
        <a class="button" href={href('cases', { verdict: 'fail' })}>
          All failing cases
        </a>
        <a class="button" href={href('requirements', { broken: 'yes' })}>
          All broken requirements
        </a>
      </p>
    </Section>
  );
}

export function FindingRows({ run, findings }: { run: Run; findings: readonly SiteFinding[] }) {
  return (
    <ul class="finding-list">
      {findings.map(({ number, verdict, summary, requirements: [id], cases, harm, accepted, target }) => (
        <li>
          <span class="number">{number}</span>
          <Pill verdict={verdict} />
          <div>
            <a class="title" href={findingHref(run, number)}>
              {target === run.target ? summary : `${target}: ${summary}`}
            </a>{' '}
            {accepted && <span class="tag">accepted</span>}
            {id && (
              <div class="rule">
                <SectionLink requirement={id} short /> <span class="muted">{requirements.get(id)?.text}</span>
              </div>
            )}
          </div>
          <span class="target">
            {harm !== 'other' && <div>{harm}</div>}
            {plural(cases.length, run.runtime === 'capture' ? 'example' : 'case')}
          </span>
        </li>
      ))}
    </ul>
  );
}
