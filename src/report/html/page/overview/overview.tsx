import { Charts } from '../chart/charts.js';
import { specName } from '../../../spec-links.js';
import { groupBy, rows, site } from '../data.js';
import { Findings } from '../findings/finding-list.js';
import { href } from '../route.js';
import { Section, Table, Tally } from '../widgets.js';
import { BaselineChanges } from './baseline.js';
import { Coverage } from './coverage.js';
import { FeatureMatrix } from './features.js';
import { InteropMatrix } from './interop.js';
import { Notes, RunCards, Versions } from './runs.js';

export function Overview() {
  const charts = distinctCharts();
  const isCapture = site.runs.every(({ runtime }) => runtime === 'capture');
  return (
    <>
      <h1>{isCapture ? 'Capture report' : 'Conformance report'}</h1>
      <p class="note">
        Segment Routing and DetNet, judged packet by packet. A <b>fail</b> breaks a mandatory rule, and a <b>warn</b> a
        recommendation.{' '}
        {isCapture ? (
          <>
            A journey is <b>unsupported</b> if its packets prove no rule.
          </>
        ) : (
          <>
            A case is <b>unsupported</b> if the target cannot run it, and an <b>error</b> is the lab's fault.
          </>
        )}
      </p>
      <RunCards />
      <Findings />
      <Notes />
      <BaselineChanges />
      <FeatureMatrix />
      <InteropMatrix />
      <Specifications />
      {!isCapture && <Coverage />}
      {charts.length > 0 && (
        <Section title="Measurements">
          <Charts charts={charts} />
        </Section>
      )}
      <Versions />
    </>
  );
}

/** A chart that several runs hold alike is drawn once. Its title names them, unless all do. */
function distinctCharts() {
  const held = site.runs.flatMap(({ name, charts = [] }) => charts.map((chart) => ({ name, chart })));
  return [...groupBy(held, ({ chart }) => [JSON.stringify(chart)]).values()].flatMap((alike) => {
    const names = alike.length < site.runs.length ? ` (${alike.map(({ name }) => name).join(', ')})` : '';
    return alike.slice(0, 1).map(({ chart }) => ({ ...chart, title: chart.title + names }));
  });
}

function Specifications() {
  const bySpec = groupBy(rows, (row) => [row.spec]);
  if (!site.specifications.some(({ id }) => bySpec.has(id))) return null;
  const provisional = rows.some((row) => row.provisional)
    ? 'Provisional cases rest on an unassigned code point or an assumed layout, and are counted apart.'
    : undefined;
  return (
    <Section title="Specifications" note={provisional}>
      <Table head={['Specification', ...site.runs.map(({ name }) => name)]} class="by-target">
        {site.specifications
          .filter(({ id }) => bySpec.has(id))
          .map(({ id, title }) => {
            const byRun = groupBy(bySpec.get(id) ?? [], (row) => [row.run]);
            return (
              <tr>
                <th scope="row">
                  <a class="title" href={href('cases', { spec: id })}>
                    {specName(id)}
                  </a>
                  <div class="muted">{title}</div>
                </th>
                {site.runs.map((run) => (
                  <td data-label={run.name}>
                    <Tally rows={byRun.get(run)} query={{ spec: id, target: run.key }} bar />
                  </td>
                ))}
              </tr>
            );
          })}
      </Table>
    </Section>
  );
}
