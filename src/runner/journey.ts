import type { Frame } from '../lab/lab.js';
import { directionOf } from '../lab/topology.js';
import type { Failure, Hop } from '../results/results.js';
import type { Layer } from '../wire/header.js';
import { toWritten } from '../wire/notation.js';
import { decodePacket } from '../wire/packet.js';
import { blame } from './blame/blame.js';
import type { Symptom } from './blame/origin.js';
import { findLivenessMarker } from './marker.js';
import { withLearnedSids } from './isis/as-configured.js';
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
  const hops = new Map(sightings.map((sighting) => [sighting.frame, hopOf(sighting)]));
  const symptoms = observations.map(({ frame, covers = run.covers, ...rest }) => ({
    ...rest,
    covers,
    hop: frame && hops.get(frame),
  }));
  const failures = blame(symptoms, [...hops.values()], {
    port: (direction) => run.port(direction),
    configOf(node) {
      const config = run.configOf(node);
      return config && withLearnedSids(config, run.references);
    },
  });
  const isIn = (some: readonly Symptom[], frame: Frame) => some.some(({ hop }) => hop === hops.get(frame));
  for (const { frame, outcome, layers } of sightings) {
    run.recordHop(frame, isIn(symptoms, frame) && !isIn(failures, frame) ? 'passed on' : outcome, layers);
  }
  for (const { hop, wants, ...failure } of failures) {
    run.fail({ ...failure, control: hop ? undefined : lastControlThrough(failure.node, run.traffic.captured) });
  }
}

function hopOf({ frame: { sender, time, bytes }, outcome, layers = decodePacket(bytes) }: Sighting): Hop {
  return {
    step: 0,
    link: directionOf(sender),
    time,
    outcome,
    layers: layers.map(toWritten),
    bytes: bytes.toString('hex'),
  };
}

/** A control packet is first seen on its way into the router that it tries, and next on its way out. */
function lastControlThrough(node: string, captured: readonly Frame[]): Failure['control'] {
  const entries = new Map<number, Frame>();
  let control: Failure['control'];
  for (const frame of captured) {
    const index = findLivenessMarker(frame.bytes)?.index;
    if (index === undefined) continue;
    const entry = entries.get(index);
    if (!entry) entries.set(index, frame);
    else if (entry.sender.peer.node.name === node && frame.sender.node.name === node) {
      control = { link: directionOf(entry.sender), bytes: entry.bytes.toString('hex'), out: directionOf(frame.sender) };
    }
  }
  return control;
}
