import type { Frame } from '../lab/lab.js';
import { directionOf } from '../lab/topology.js';
import type { Hop } from '../results/results.js';
import type { CodePoints } from '../wire/code-point.js';
import type { Layer } from '../wire/header.js';
import { toWritten } from '../wire/notation.js';
import { decodePacket } from '../wire/packet.js';
import { blame } from './blame/blame.js';
import type { Symptom } from './blame/origin.js';
import type { StepContext } from './step-context.js';

/** A test frame on a link. */
export interface Sighting {
  readonly frame: Frame;
  readonly outcome: Hop['outcome'];
  /** Its headers, where the case settles what the wire leaves open. */
  readonly layers?: readonly Layer[];
}

export interface Observation extends Omit<Symptom, 'hop' | 'covers'> {
  readonly covers?: readonly string[];
  /** The packet that came, if one did. */
  readonly frame?: Frame;
}

/** Records where a packet was seen, and each failure at the first node where it went wrong. */
export function recordJourney(
  run: StepContext,
  sightings: readonly Sighting[],
  observations: readonly Observation[],
): void {
  if (observations.length === 0) {
    for (const { frame, outcome, layers } of sightings) run.recordHop(frame, outcome, layers);
    return;
  }
  const hops = new Map(sightings.map((sighting) => [sighting.frame, hopOf(sighting, run.codePoints)]));
  const symptoms = observations.map(({ frame, covers = run.covers, ...rest }) => ({
    ...rest,
    covers,
    hop: frame && hops.get(frame),
  }));
  const failures = blame(symptoms, [...hops.values()], run);
  const isIn = (some: readonly Symptom[], frame: Frame) => some.some(({ hop }) => hop === hops.get(frame));
  for (const { frame, outcome, layers } of sightings) {
    run.recordHop(frame, isIn(symptoms, frame) && !isIn(failures, frame) ? 'passed on' : outcome, layers, true);
  }
  for (const { hop, wants, isDamaged, ...failure } of failures) run.fail(failure);
}

export function hopOf({ frame: { sender, time, bytes }, outcome, layers }: Sighting, codePoints: CodePoints): Hop {
  return {
    step: 0,
    link: directionOf(sender),
    time,
    outcome,
    layers: (layers ?? decodePacket(bytes, codePoints)).map(toWritten),
    bytes: bytes.toString('hex'),
  };
}
