import { ETHERNET_FRAME } from '../capture/link-layer.js';
import { Ethernet } from '../wire/headers/ethernet.js';
import type { Change } from './hops/change.js';
import { Kind } from './packet/outline.js';
import { isStampedBefore, type Level } from './sighting.js';

/** Two states of one header, and how the second can have come from the first. */
export interface Step {
  readonly before: Level;
  readonly after: Level;
  readonly change: Change;
}

/**
 * Sightings with one payload may be of several packets: replicas, or probes with different hop limits. A step that
 * looks faulty proves nothing if its first state went on lawfully as another, or its second came lawfully from another.
 */
export function isBlameless({ before, after }: Step, steps: readonly Step[]): boolean {
  const sound = steps.filter(({ change }) => !change.fault);
  const sources = sound.filter((step) => step.after === after).map((step) => step.before);
  const sequels = sound.filter((step) => step.before === before).map((step) => step.after);
  // One packet that kept its hop limit looks just like two that are a hop apart.
  const needsLinks = before.hopLimit <= after.hopLimit;
  if (needsLinks && sources.length > 0 && sequels.length > 0) return true;
  const leadsTo = (one: Level, other: Level) =>
    sound.some((step) => step.before === one && step.after === other) && (!needsLinks || isFurtherOn(one, other));
  return sources.some((source) => !leadsTo(source, before)) || sequels.some((sequel) => !leadsTo(after, sequel));
}

/** Whether the second was seen on another link, as one packet would be, and not as a second packet on the same. */
function isFurtherOn(one: Level, other: Level): boolean {
  const [first, second] = [one.sighting, other.sighting];
  if (isStampedBefore(second, first) || (one.kind === Kind.ipv6 && one.flowLabel !== other.flowLabel)) return false;
  if (first.point !== second.point) return true;
  return first.point.etherType === ETHERNET_FRAME && !one.same(first.start, second.start, Ethernet.etherType);
}
