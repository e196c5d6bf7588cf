import { badgeOf, type Run } from '../../site-data.js';
import { plural } from '../../../plural.js';
import { groupBy, rows, site } from '../data.js';
import { href } from '../route.js';
import { Section, Table, Tally } from '../widgets.js';

export function RunCards() {
  const byRun = groupBy(rows, (row) => [row.run]);
  return (
    <div class="cards">
      {site.runs.map((run) => (
        <article class="panel run">
          <h2>
            <a href={href('cases', { target: run.key })}>{run.name}</a>
          </h2>
          <p class="note">
            {run.runtime === 'capture'
              ? `${plural(run.cases.length, 'journey')} shown`
              : `${plural(run.cases.length, 'case')} on ${run.runtime}`}
            , {startOf(run)}
          </p>
          <Tally rows={byRun.get(run)} query={{ target: run.key }} bar />
          {run.shard && run.shard.count > 1 && (
            <p class="callout unsupported">
              This is only shard {run.shard.index} of {run.shard.count}.
            </p>
          )}
          {run.interrupted && <p class="callout warn">The run was interrupted before its last case.</p>}
          {run.cases.every(({ verdict }) => verdict === 'unsupported' || verdict === 'error') && (
            <p class="callout warn">
              {run.runtime === 'capture' ? 'No journey was judged.' : 'No case executed, so this run proves nothing.'}
            </p>
          )}
        </article>
      ))}
    </div>
  );
}

/** What a check of captures judged, and what it did not. */
export function Notes() {
  const notes = site.runs.flatMap(({ notes = [] }) => notes);
  if (notes.length === 0) return null;
  return (
    <Section title="What was judged">
      <ul class="panel padded plain notes">
        {notes.map((note) => (
          <li>{note}</li>
        ))}
      </ul>
    </Section>
  );
}

export function Versions() {
  const facts = site.runs.map((run) => new Map(factsOf(run)));
  const names = new Set(facts.flatMap((known) => [...known.keys()]));
  return (
    <Section title="Versions and settings">
      <Table head={['Item', ...site.runs.map(({ name }) => name)]} class="by-target compact">
        {[...names].map((name) => (
          <tr>
            <th scope="row">{name}</th>
            {site.runs.map((run, index) => (
              <td data-label={run.name}>{facts[index]?.get(name) ?? '–'}</td>
            ))}
          </tr>
        ))}
      </Table>
      <p class="facts">
        {site.runs.map(({ key, name }) => (
          <a href={badgeOf(key)}>
            <img src={`${badgeOf(key)}?${site.stamp}`} alt={`Badge for ${name}`} />
          </a>
        ))}
      </p>
    </Section>
  );
}

function factsOf(run: Run): (readonly [string, string])[] {
  return [
    ['runtime', run.runtime],
    ...Object.entries(run.versions),
    ...Object.entries(run.profiles ?? {}).map(([name, file]) => [`profile of ${name}`, file] as const),
    ...Object.entries(run.codePoints).map(([name, value]) => [`code point ${name}`, String(value)] as const),
    ['a broken SHOULD', run.strict ? 'fails' : 'warns'],
    ['started', startOf(run)],
    ['duration', `${(run.durationMs / 1000).toFixed(1)} s`],
  ];
}

function startOf({ startedAt }: Run): string {
  return startedAt.replace(/^(.+)T(\d\d:\d\d).*Z$/, '$1 $2 UTC');
}
