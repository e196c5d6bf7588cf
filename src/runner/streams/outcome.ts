import type { Port } from '../../lab/topology.js';
import type { Step } from '../../suite/case.js';
import type { StreamsStep } from '../../suite/steps/streams.js';
import type { StepContext } from '../step-context.js';
import type { Arrival, Sorted } from './arrivals.js';
import type { Plan, Stream } from './plan.js';

/** What a step sent, and what came of it. */
export interface Outcome extends Plan, Sorted {
  readonly step: Step<StreamsStep>;
  readonly run: StepContext;
}

export function arrivalsOf(stream: Stream, sender: Port, { byLink }: Outcome): Arrival[] {
  return (byLink.get(sender) ?? []).filter(({ packet }) => packet.stream === stream);
}

/** The ports that may send the stream's packets. */
export function sendersOf({ from, written }: Stream, { run }: Outcome): Set<Port> {
  return new Set([from, ...written.expect.map(({ link }) => run.port(link))]);
}
