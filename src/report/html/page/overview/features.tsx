import { SUPPORT, SUPPORT_WORDS, type FeatureState, type Support } from '../../../../results/feature-matrix.js';
import type { FeatureRow } from '../../../feature-rows.js';
import { plural } from '../../../plural.js';
import type { Run } from '../../site-data.js';
import { groupBy, site } from '../data.js';
import { findingHref, href } from '../route.js';
import { Fold, Section, Table } from '../widgets.js';

/** Each has a sign as well as a colour. */
const SIGNS: Readonly<Record<Support, string>> = {
  works: '✓',
  findings: '!',
  fails: '✕',
  lacks: '–',
  unmapped: '?',
  untested: '·',
};
const MEANINGS: Readonly<Partial<Record<Support, string>>> = {
  lacks: 'the target says that the device cannot do this.',
  unmapped: 'nobody has written how to configure it on this device, which may well have it.',
  untested: 'its cases need something else that the target lacks, or fail for another feature.',
};
const FOLDED = ['Other features of the standards', 'Drafts and papers'];

export function FeatureMatrix() {
  const runs = site.runs.filter(({ features }) => features.length > 0);
  if (runs.length === 0) return null;
  const groups = [...groupBy(site.features, ({ group }) => [group])];
  const used = new Set(runs.flatMap(({ features }) => features.map(([, { support }]) => support)));
  return (
    <Section title="Features">
      <ul class="plain legend-list">
        {SUPPORT.filter((support) => used.has(support) && MEANINGS[support]).map((support) => (
          <li>
            <Mark support={support} />
            <span class="muted">: {MEANINGS[support]}</span>
          </li>
        ))}
      </ul>
      <Matrix runs={runs} groups={groups.filter(([group]) => !FOLDED.includes(group))} />
      {groups
        .filter(([group]) => FOLDED.includes(group))
        .map(([group, features]) => (
          <Fold summary={`${group}: ${plural(features.length, 'feature')}`}>
            {() => <Matrix runs={runs} groups={[[group, features]]} />}
          </Fold>
        ))}
    </Section>
  );
}

function Matrix({
  runs,
  groups,
}: {
  runs: readonly Run[];
  groups: readonly (readonly [string, readonly FeatureRow[]])[];
}) {
  if (groups.length === 0) return null;
  const states = runs.map(({ features }) => new Map(features));
  return (
    <Table head={['Feature', ...runs.map(({ name }) => name)]} class="by-target compact features">
      {groups.map(([group, features]) => (
        <>
          <tr class="group">
            <th colSpan={runs.length + 1}>{group}</th>
          </tr>
          {features.map(({ feature, label, description }) => (
            <tr>
              <th scope="row" title={description}>
                {label}
              </th>
              {runs.map((run, index) => (
                <td data-label={run.name}>
                  <Cell run={run} feature={feature} state={states[index]?.get(feature)} />
                </td>
              ))}
            </tr>
          ))}
        </>
      ))}
    </Table>
  );
}

function Cell({ run, feature, state }: { run: Run; feature: string; state?: FeatureState }) {
  if (!state) return <span class="muted">not run</span>;
  return (
    <>
      <a href={href('cases', { target: run.key, feature })} title={state.reason}>
        <Mark support={state.support} />
      </a>
      {state.findings.map((number) => (
        <>
          {' '}
          <a
            class="tag"
            href={findingHref(run, number)}
            title={run.findings.find((one) => one.number === number)?.summary}
          >
            {number}
          </a>
        </>
      ))}
    </>
  );
}

function Mark({ support }: { support: Support }) {
  return (
    <span class={`support ${support}`}>
      <span class="sign" aria-hidden="true">
        {SIGNS[support]}
      </span>
      {SUPPORT_WORDS[support]}
    </span>
  );
}
