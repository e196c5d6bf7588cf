import { directionOf } from '../../lab/topology.js';
import type { Frame } from '../../lab/lab.js';
import type { Step } from '../../suite/case.js';
import { MEASURES, type Bounds, type StreamExpectation, type StreamsStep } from '../../suite/steps/streams.js';
import { toWritten } from '../../wire/notation.js';
import { decodePacket } from '../../wire/packet.js';
import type { StepContext, Finding } from '../step-context.js';
import { isErrorMessage } from '../classify.js';
import type { Sorted } from './arrivals.js';
import { checkHeaders } from './headers.js';
import { describeBound, measure, within } from './measure.js';
import type { Plan, Stream } from './plan.js';

export interface Outcome extends Plan, Sorted {
  readonly step: Step<StreamsStep>;
  readonly run: StepContext;
}

export function judgeStreams(outcome: Outcome): void {
  const { run, streams, step } = outcome;
  for (const stream of streams) checkHeaders(stream, outcome);
  for (const finding of [...brokenBounds(outcome), ...unexpected(outcome), ...brokenOrders(outcome)]) {
    run.fail({ ...finding, covers: finding.covers ?? step.body.covers });
  }
}

export function brokenBounds({ streams, byLink, step, run }: Outcome): Finding[] {
  return streams.flatMap((stream) =>
    (stream.written.expect as StreamExpectation[]).flatMap((expectation, at) => {
      const { link, exact } = expectation;
      const sender = run.port(link);
      const rivals = streams.filter((other) => statesShare(other, link));
      const measures = measure(stream, byLink.get(sender) ?? [], rivals);
      const strict: Bounds = { ...(expectation.received === undefined && { lost: 0 }), duplicates: 0, outOfOrder: 0 };
      const sets: Bounds[] = [{ ...strict, ...expectation }, (run.traffic.tap.virtual && exact) || {}];
      const mismatches = sets.flatMap((bounds) =>
        MEASURES.flatMap((field) => {
          const bound = bounds[field];
          if (bound === undefined || within(bound, measures[field])) return [];
          return { field, expected: describeBound(bound), actual: String(measures[field] ?? 'nothing arrived') };
        }),
      );
      if (mismatches.length === 0) return [];
      return {
        message: `the stream "${stream.name}" on ${link} is out of bounds`,
        covers: expectation.covers ?? stream.written.covers,
        position: step.locate(['streams', stream.name, 'expect', at, mismatches[0]?.field ?? 'link']),
        link,
        node: sender.node.name,
        mismatches,
      };
    }),
  );
}

function statesShare({ written }: Stream, link: string): boolean {
  const expectation: StreamExpectation | undefined = written.expect.find((candidate) => candidate.link === link);
  return (expectation?.share ?? expectation?.exact?.share) !== undefined;
}

function unexpected({ streams, byLink, errors, strays, step, run }: Outcome): Finding[] {
  const report = (what: string, frames: readonly Frame[], stream?: Stream): Finding[] =>
    frames.slice(0, 1).map((frame) => {
      const link = directionOf(frame.sender);
      run.recordHop(frame, 'unexpected');
      return {
        message: `${what} on ${link}${frames.length > 1 ? `, and ${frames.length - 1} more` : ''}`,
        covers: stream?.written.covers,
        position: step.locate(stream ? ['streams', stream.name, 'expect'] : ['streams'], 'key'),
        link,
        node: frame.sender.node.name,
        actual: decodePacket(frame.bytes).map(toWritten),
      };
    });
  const ofStreams = streams.flatMap((stream) => {
    const { name, from, written } = stream;
    const own = (arrivals: typeof errors) => arrivals.filter((a) => a.packet.stream === stream).map((a) => a.frame);
    const allowed = new Set([from, ...written.expect.map(({ link }) => run.port(link))]);
    const elsewhere = [...byLink].filter(([sender]) => !allowed.has(sender));
    return [
      ...elsewhere.flatMap(([, arrivals]) => report(`an unexpected packet of "${name}"`, own(arrivals), stream)),
      ...report(`an ICMP error about "${name}"`, written.icmpErrors ? [] : own(errors), stream),
    ];
  });
  // An ICMP error may quote too little to show which packet it is about.
  const tolerant = streams.some(({ written }) => written.icmpErrors);
  const unknown = strays.filter(({ bytes }) => !(tolerant && decodePacket(bytes).some(isErrorMessage)));
  return [...ofStreams, ...report('a packet of no stream', unknown)];
}

function brokenOrders({ byLink, step, run }: Outcome): Finding[] {
  return (step.body.order ?? []).flatMap(({ link, streams, or = [], covers }, at) => {
    const sender = run.port(link);
    const named = new Set([streams, ...or].flat());
    const names = (byLink.get(sender) ?? []).map(({ packet }) => packet.stream.name).filter((name) => named.has(name));
    const runs = names.filter((name, index) => name !== names[index - 1]);
    const allowed = [streams, ...or].map((order) => order.join(', '));
    if (allowed.includes(runs.join(', '))) return [];
    const actual = runs.slice(0, 16).join(', ') + (runs.length > 16 ? ', ...' : '');
    return {
      message: `the streams come in another order on ${link}`,
      covers,
      position: step.locate(['order', at, 'streams']),
      link,
      node: sender.node.name,
      mismatches: [{ field: 'order', expected: allowed.join(' or '), actual: actual || 'nothing arrived' }],
    };
  });
}
