import type { Frame } from '../lab/lab.js';
import { directionOf } from '../lab/topology.js';
import type { Failure } from '../results/results.js';
import { findLivenessMarker } from './marker.js';

/** A control packet is first seen on its way into the router that it tries, and next on its way out. */
export function lastLivenessThrough(node: string, captured: readonly Frame[]): Failure['control'] {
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
