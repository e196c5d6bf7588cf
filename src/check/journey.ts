import { lawful, type Action, type Change } from './hops/change.js';
import { ipv6Change } from './hops/ipv6.js';
import { labelChange } from './hops/labels.js';
import { faultOnEntry, faultOnExit } from './hops/tunnels.js';
import type { Network } from './network/network.js';
import { Kind } from './packet/outline.js';
import { isBlameless, type Step } from './other-copies.js';
import type { Fault } from './rules.js';
import type { Level, Sighting } from './sighting.js';

/** Comparing every pair takes too long beyond this, and no path is so long. */
const MOST_HOPS = 64;

export interface JourneyHop {
  readonly sighting: Sighting;
  /** What was done to the packet since the hop before. Empty for the first, and where nothing shows it. */
  readonly actions: Action[];
}

export interface JourneyFault extends Fault {
  readonly before?: Sighting;
  readonly after: Sighting;
}

export interface Journey {
  /** Without duplicates, in the order of travel. */
  readonly hops: readonly JourneyHop[];
  readonly faults: JourneyFault[];
  /** Something looks like a fault, and other copies of the packet could explain it. */
  doubtful: boolean;
}

/** Judges the sightings of one packet, step by step. Undefined if there are too many to be one packet's. */
export function judgeJourney(sightings: readonly Sighting[], network: Network): Journey | undefined {
  const distinct: Sighting[] = [];
  for (const sighting of sightings) {
    if (!distinct.some((other) => sameHeaders(sighting, other)) && distinct.push(sighting) > MOST_HOPS)
      return undefined;
  }
  // Most packets were captured in the order of travel, and sorting even two costs more than judging them.
  const isInOrder = distinct.every((each, at) => at === 0 || inOrderOfTravel(distinct[at - 1] as Sighting, each) <= 0);
  const hops = (isInOrder ? distinct : distinct.sort(inOrderOfTravel)).map((sighting): JourneyHop => ({
    sighting,
    actions: [],
  }));
  const journey: Journey = { hops, faults: [], doubtful: false };
  for (let depth = 0; hops.length > 1 && judgeLevel(journey, depth, network);) depth++;
  judgeTunnels(journey, network);
  for (const { sighting } of hops) {
    if (!sighting.suspect || journey.faults.some(({ rule }) => rule === 'popNextHeader')) continue;
    journey.faults.push({ rule: 'nextHeader', detail: () => 'it is 43, and a packet follows', after: sighting });
    break;
  }
  return journey;
}

/** Compares the states of one header, counted from the payload. False if no sighting has a header there. */
function judgeLevel(journey: Journey, depth: number, network: Network): boolean {
  const states: Level[] = [];
  for (const { sighting } of journey.hops) {
    const level = sighting.levels[depth];
    if (level && !states.some((other) => sameLevel(level, other))) states.push(level);
  }
  if (states.length < 2) return states.length > 0;
  const steps: Step[] = [];
  for (const after of states) {
    for (const before of states) {
      const change = before === after ? undefined : changeOf(before, after, network);
      if (change) steps.push({ before, after, change });
    }
  }
  let doubtful = false;
  for (const hop of journey.hops) {
    let broken: Step | undefined;
    let sound: Step | undefined;
    let isSuspect = false;
    for (const each of steps) {
      if (each.after.sighting !== hop.sighting) continue;
      if (!each.change.fault) sound = each;
      else if (isBlameless(each, steps)) isSuspect = true;
      else broken = each;
    }
    const step = broken ?? sound;
    if (step) hop.actions.push(step.change.action);
    if (step?.before.kind === Kind.ipv6 && step.before.flowLabel !== step.after.flowLabel)
      hop.actions.push('relabelled');
    if (broken?.change.fault) {
      journey.faults.push({ ...broken.change.fault, before: broken.before.sighting, after: hop.sighting });
    } else doubtful ||= isSuspect;
  }
  journey.doubtful ||= doubtful && journey.faults.length === 0;
  return true;
}

function judgeTunnels({ hops, faults }: Journey, network: Network): void {
  for (let index = 1; index < hops.length; index++) {
    const before = (hops[index - 1] as JourneyHop).sighting;
    const { sighting: after, actions } = hops[index] as JourneyHop;
    const more = after.levels.length - before.levels.length;
    if (more === 0) continue;
    const isLabels = (more > 0 ? after : before).levels.at(-1)?.kind === Kind.labels;
    if (more > 0) actions.push(isLabels ? 'labelsPushed' : 'encapsulated');
    else actions.push(isLabels ? 'labelsPopped' : 'decapsulated');
    // With more sightings in the tunnel, the one that entered or left it may be another copy.
    const isOnly = (level: number) =>
      hops.every(({ sighting }) => sighting === before || sighting.levels.length < level);
    const fault =
      more > 0
        ? index === 1 && faultOnEntry(before, after, network)
        : isOnly(before.levels.length) && faultOnExit(before, after, network);
    if (fault) faults.push({ ...fault, before, after });
  }
}

function changeOf(before: Level, after: Level, network: Network): Change | undefined {
  if (before.kind !== after.kind) return undefined;
  if (before.kind === Kind.ipv6) return ipv6Change(before, after, network);
  if (before.kind === Kind.labels) return labelChange(before, after, network);
  return before.kind === Kind.ipv4 && before.hopLimit > after.hopLimit ? lawful.forwarded : undefined;
}

function sameLevel(one: Level, other: Level): boolean {
  const length = one.end - one.at;
  return length === other.end - other.at && one.hopLimit === other.hopLimit && one.same(one.at, other.at, length);
}

function sameHeaders(one: Sighting, other: Sighting): boolean {
  const { levels } = one;
  if (levels.length !== other.levels.length) return false;
  return levels.findLastIndex((level, depth) => !sameLevel(level, other.levels[depth] as Level)) < 0;
}

/** Clocks may disagree, so the headers decide where they can: an inner header first, since it outlives the outer. */
function inOrderOfTravel(one: Sighting, other: Sighting): number {
  for (let depth = 0; depth < Math.min(one.levels.length, other.levels.length); depth++) {
    const [mine, theirs] = [one.levels[depth] as Level, other.levels[depth] as Level];
    if (mine.kind === Kind.ethernet) continue;
    if (mine.kind !== theirs.kind || (mine.kind === Kind.labels && mine.labelCount !== theirs.labelCount)) break;
    if (mine.hopLimit !== theirs.hopLimit) return theirs.hopLimit - mine.hopLimit;
    const left = mine.srhs.length > 0 && theirs.srhs.length > 0 ? theirs.segmentsLeft() - mine.segmentsLeft() : 0;
    if (left !== 0) return left;
  }
  return one.time - other.time;
}
