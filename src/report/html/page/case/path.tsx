import type { ComponentChildren } from 'preact';
import { firstWrongHop } from '../../../../results/interop.js';
import type { Evidence } from '../../site-data.js';
import type { Row } from '../data.js';
import { caseHref, type Query } from '../route.js';
import { Icon, Section } from '../widgets.js';
import { inPathOrder } from './headers.js';
import { Hops } from './hops.js';
import { changesDuring } from './link-labels.js';
import { Streams } from './streams.js';
import { Topology } from './topology.js';

interface Props {
  readonly row: Row;
  readonly evidence: Evidence;
  readonly children?: ComponentChildren;
}

const toneOf = ({ verdict }: Evidence) => (verdict === 'warn' ? 'warn' : 'fail');

function trafficOf({ hops, failures, streams = [], linkChanges = [] }: Evidence, step: number) {
  const own = <Item extends { step: number }>(items: readonly Item[]) => items.filter((item) => item.step === step);
  return {
    hops: inPathOrder(own(hops)),
    failures: own(failures),
    streams: own(streams),
    changes: changesDuring(linkChanges, step),
  };
}

/** The packets of one step: the one that the link names, or else the first that failed. `children` follow the drawing. */
export function Path({ row, evidence, query, children }: Props & { query: Query }) {
  const all = [...evidence.hops, ...evidence.failures];
  const steps = [...new Set(all.map(({ step }) => step))].sort((a, b) => a - b);
  const step =
    steps.find((known) => String(known + 1) === query.step) ?? firstWrongHop(evidence)?.step ?? steps[0] ?? 0;
  const { hops, failures, streams } = trafficOf(evidence, step);
  const tone = toneOf(evidence);
  const stepLinks = steps.length > 1 && (
    <nav class="steps" aria-label="Steps">
      {steps.map((other) => (
        <a
          class="button"
          href={caseHref(row, { step: String(other + 1) })}
          aria-current={other === step ? 'step' : undefined}
        >
          {evidence.failures.some((failure) => failure.step === other) && (
            <span class={tone} role="img" aria-label={tone}>
              <Icon verdict={tone} />
            </span>
          )}
          {all.some((one) => one.step === other && one.twin) ? 'Working twin' : `Step ${other + 1}`}
        </a>
      ))}
    </nav>
  );
  return (
    <>
      <Drawing row={row} evidence={evidence} step={step}>
        {stepLinks}
      </Drawing>
      <Streams counts={streams} failures={failures} tone={tone} />
      {children}
      {hops.length > 0 && (
        <Section
          title="Hop by hop"
          note={`Each packet as captured, outermost header first. A field that changed on the way shows as old → new.${evidence.capture ? ' The pcapng holds every frame.' : ''}`}
        >
          {stepLinks}
          <Hops key={step} hops={hops} failures={failures} tone={tone} isJudged={row.run.runtime !== 'capture'} />
        </Section>
      )}
    </>
  );
}

export function Drawing({ row, evidence, step, children }: Props & { step: number }) {
  const lab = row.run.labs[evidence.lab];
  if (!lab?.nodes) return null;
  const traffic = trafficOf(evidence, step);
  const blamed = firstWrongHop({ ...evidence, failures: traffic.failures })?.node;
  return (
    <div class="panel padded drawing">
      {children}
      <Topology lab={lab} targets={evidence.targets} traffic={traffic} tone={toneOf(evidence)} blamed={blamed} />
    </div>
  );
}
