import { formatPrefix, networkOf } from '../wire/address.js';
import { actions, type Action } from './hops/change.js';
import { blockOfShift } from './hops/csid-bits.js';
import type { Journey, JourneyHop } from './journey.js';
import type { Network } from './network/network.js';
import { Kind } from './packet/outline.js';
import { showJourney, type ShownJourney } from './shown-journey.js';
import type { Level, Sighting } from './sighting.js';

const MOST_PATHS = 1000;
const MOST_HINTS = 4;
const USUAL_BLOCK_LENGTH = 32;

/** What `check` cannot judge, and why. */
export const gaps = {
  plain: 'packets with no SRH, label, known SID or routing message',
  unfollowed: 'the way of packets that are malformed, or have too little payload to be known again',
  oneHop: 'the way of packets that were seen at one hop only',
  crowded: 'the way of packets that have too many look-alikes to be followed',
  doubtful: 'journeys with a step that looks wrong, which another copy of the packet could explain',
  unexplained: 'sightings that follow from no earlier one, because hops are missing or they are of another copy',
  unknownSid: 'whether a SID kept to its own behaviour and flavours, which an entry in a --network file would tell',
  unknownLabel: 'whether a label was swapped for the right one, which an entry in a --network file would tell',
  unknownBlock: 'packets that look like uSID, in a block that was not given',
  unreadable: 'IS-IS PDUs that are cut short or damaged',
} as const;

export type Gap = keyof typeof gaps;

/** Counts what was judged and what was not, and keeps one journey of each path. */
export class Tally {
  followed = 0;
  withUsid = 0;
  readonly steps = new Map<Action, number>();
  readonly gaps = new Map<Gap, number>();
  readonly paths = new Map<number, ShownJourney & { count: number }>();
  readonly likelyBlocks = new Set<string>();

  constructor(private readonly network: Network) {}

  skip(gap: Gap, count = 1): void {
    this.gaps.set(gap, (this.gaps.get(gap) ?? 0) + count);
  }

  add(sightings: readonly Sighting[], journey: Journey | undefined): void {
    const { network } = this;
    let isRouted = false;
    for (const { levels } of sightings) {
      let isUsid = false;
      for (const level of levels) {
        isUsid ||= level.kind === Kind.ipv6 && network.usidBlockAt(level.bytes, level.destination) !== undefined;
        isRouted ||= isUsid || isSegmentRouted(level, network);
      }
      if (isUsid) this.withUsid++;
    }
    const block = this.likelyBlock(sightings, journey);
    if (block) {
      this.skip('unknownBlock', sightings.length);
      if (this.likelyBlocks.size < MOST_HINTS) this.likelyBlocks.add(block);
    }
    if (!isRouted && !journey?.faults.length) return block ? undefined : this.skip('plain', sightings.length);
    if (!journey) return this.skip('crowded', sightings.length);
    const { hops, faults, doubtful } = journey;
    if (hops.length === 1) return this.skip('oneHop', sightings.length);
    if (doubtful) this.skip('doubtful');
    let isFollowed = false;
    for (let index = 0; index < hops.length; index++) {
      const hop = hops[index] as JourneyHop;
      const before = hops[index - 1]?.sighting.levels.at(-1);
      isFollowed ||= hop.actions.length > 0;
      if (before && hop.actions.length === 0) this.skip('unexplained');
      for (const action of hop.actions) this.addStep(action, before);
    }
    if (isFollowed) this.followed++;
    if (isFollowed && faults.length === 0 && !sightings.some(({ malformed }) => malformed)) this.addPath(journey);
  }

  private addStep(action: Action, before: Level | undefined): void {
    const { network } = this;
    if (action !== 'maybeShifted') this.steps.set(action, (this.steps.get(action) ?? 0) + 1);
    if (before?.kind === Kind.ipv6 && (action === 'advanced' || action === 'popped')) {
      if (!network.sidAt(before.bytes, before.destination)?.flavors) this.skip('unknownSid');
    } else if (before?.kind === Kind.labels && action === 'swapped') {
      const label = before.label();
      if (!network.labels.get(label)?.swaps.length && network.indexesOf(label).length === 0) this.skip('unknownLabel');
    }
  }

  private addPath(journey: Journey): void {
    const key = journey.hops.reduce(mixHop, 1);
    const known = this.paths.get(key);
    if (known) known.count++;
    else if (this.paths.size < MOST_PATHS) this.paths.set(key, { ...showJourney(journey, this.network), count: 1 });
  }

  /** The block of what looks like uSID: a shift that was seen, or several CSIDs in an address meant for SIDs. */
  private likelyBlock(sightings: readonly Sighting[], journey: Journey | undefined): string | undefined {
    const prefixOf = ({ bytes, destination }: Level, length: number) =>
      formatPrefix(networkOf({ address: bytes.subarray(destination, destination + 16), length }));
    const after = journey?.hops.findIndex((hop) => hop.actions.includes('maybeShifted')) ?? -1;
    const [is, was] = after < 0 ? [] : [after, after - 1].map((at) => journey?.hops[at]?.sighting.levels.at(-1));
    const length = is?.kind === Kind.ipv6 && was?.kind === Kind.ipv6 && blockOfShift(was.bits(), is.bits());
    if (is && length) return prefixOf(is, length);
    const outer = sightings[0]?.levels.at(-1);
    if (outer?.kind !== Kind.ipv6 || !looksLikeContainer(outer)) return undefined;
    const isKnown = this.network.usidBlockAt(outer.bytes, outer.destination);
    return isKnown ? undefined : prefixOf(outer, USUAL_BLOCK_LENGTH);
  }

  get judged(): { what: string; count: number }[] {
    return [...this.steps].map(([action, count]) => ({ what: actions[action].text, count }));
  }
}

function isSegmentRouted(level: Level, network: Network): boolean {
  if (level.kind !== Kind.ipv6) return level.kind === Kind.labels;
  return level.srhs.length > 0 || network.sidAt(level.bytes, level.destination) !== undefined;
}

/** A unique local address or one of 5f00::/16 (RFC 9602), with two groups after 32 bits, and a last one of zero. */
function looksLikeContainer({ bytes, destination }: Level): boolean {
  const group = (index: number) => bytes.readUInt16BE(destination + index * 2);
  return (group(0) >> 9 === 0x7e || group(0) === 0x5f00) && group(2) !== 0 && group(3) !== 0 && group(7) === 0;
}

/** Journeys take one path if they have the same segments and labels at each hop, whichever hosts they are between. */
function mixHop(hash: number, { sighting: { levels } }: JourneyHop): number {
  const mix = (word: number) => (hash = Math.imul(hash ^ word, 0x9e3779b1) ^ (hash >>> 15));
  const outer = levels.at(-1) as Level;
  mix(levels.length * 8 + outer.kind);
  if (outer.kind === Kind.labels) for (let index = 0; index < outer.labelCount; index++) mix(outer.label(index));
  if (outer.kind !== Kind.ipv6) return hash;
  const isHost = levels.length === 1 && outer.bytes.readUInt16BE(outer.destination + 14) !== 0;
  if (outer.srhs.length > 0) mix(outer.segmentsLeft() + 1);
  else if (isHost) return hash;
  for (let at = 0; at < 16; at += 4) mix(outer.bytes.readInt32BE(outer.destination + at));
  return hash;
}
