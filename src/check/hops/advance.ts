import { bitsAt } from '../../compression/bits.js';
import type { KnownSid, Network } from '../network/network.js';
import { Kind } from '../packet/outline.js';
import { lastSegmentRules, type Fault, type RuleName } from '../rules.js';
import { isStampedBefore, type Level } from '../sighting.js';
import { faulty, lawful, type Change } from './change.js';
import { comesFromEntry } from './csid-bits.js';
import { skippedSid } from './csids.js';

/** Segments Left of one SRH has fallen, and its list is as it was (RFC 8986 section 4.1). */
export function advanceOf(before: Level, after: Level, srh: number, network: Network): Change | undefined {
  const left = after.segmentsLeft(srh);
  const fallen = before.segmentsLeft(srh) - left;
  const hops = before.hopLimit - after.hopLimit;
  const entry = after.entry(left, srh);
  const sid = hops === 1 ? network.sidAt(before.bytes, before.destination) : undefined;
  const isNext = after.same(after.destination, entry);
  if (hops < 0 && isStampedBefore(after.sighting, before.sighting)) return undefined;
  for (let outer = 0; outer < srh; outer++) {
    if (before.segmentsLeft(outer) === 0 || hops > 1) continue;
    return faulty('advanced', 'headerOrder', () => `Segments Left of the first is still ${after.segmentsLeft(outer)}`);
  }
  if (hops <= 0) return faulty('advanced', hopLimitRule(before, after), () => states(before, after, srh));
  if (after.hopLimit === 0) return faulty('advanced', 'expired', () => states(before, after, srh));
  if (fallen > hops) return faulty('advanced', 'segmentsLeftStep', () => states(before, after, srh));
  if (!isNext && !isExplained(before, after, srh, sid)) {
    // Further hops may hold a SID that swaps the block, or inserts a list of its own.
    if (hops > 1 && after.bits() !== 0n) return lawful.forwarded;
    const detail = () => `it is ${after.address()}, and Segment List[${left}] is ${after.address(entry)}`;
    return faulty('advanced', 'destination', detail);
  }
  const fault = hops === 1 ? (segmentsLeftAt(before, sid) ?? csidsLeftAt(before, network)) : undefined;
  if (fault) return { action: 'advanced', fault };
  if (left > 0 || !isNext || !isLastCsid(before, sid) || !sid?.flavors?.includes('PSP')) return lawful.advanced;
  return faulty('advanced', 'noPop', () => `it is still there after ${before.address()}`);
}

/** A service SID ends a policy: it may not pass on a packet with segments left. */
export function segmentsLeftAt(level: Level, sid: KnownSid | undefined): Fault | undefined {
  if (!sid?.behavior || !Object.hasOwn(lastSegmentRules, sid.behavior) || level.srhs.length === 0) return undefined;
  const left = level.segmentsLeft();
  if (left === 0) return undefined;
  return { rule: sid.behavior as RuleName, detail: () => `Segments Left is ${left} at ${level.address()}` };
}

/** A router turns to the SRH only when the container is spent. */
export function csidsLeftAt(level: Level, network: Network): Fault | undefined {
  const block = network.containerBlockAt(level.bytes, level.destination);
  const skipped = block && skippedSid(level, block, 128 - block.prefix.length, network);
  if (!skipped) return undefined;
  return {
    rule: 'csidShift',
    detail: () => `${level.address()} gave way to the SRH's next entry, which skips ${skipped}`,
  };
}

/** Whether the SID that the destination matches is the one that acts on the SRH, and not one further in its argument. */
export function isLastCsid(level: Level, sid: KnownSid | undefined): boolean {
  if (!sid || sid.flavors?.includes('REPLACE-CSID')) return false;
  return bitsAt(level.bits(), sid.prefix.length) === 0n;
}

/** Compressed SIDs put an address there that is not the entry, and a masquerading proxy puts the last segment. */
function isExplained(before: Level, after: Level, srh: number, sid: KnownSid | undefined): boolean {
  const copiesEntry =
    /^End(\.[XT])?$/.test(sid?.behavior ?? '') && sid?.flavors?.every((name) => /^(PSP|USP|USD)$/.test(name));
  if (copiesEntry) return false;
  const entry = after.bits(after.entry(after.segmentsLeft(srh), srh));
  const hops = before.hopLimit - after.hopLimit;
  return after.same(after.destination, after.entry(0, srh)) || comesFromEntry(after.bits(), entry, before.bits(), hops);
}

/** A binding SID advances a packet and pushes a header in one step. */
function hopLimitRule(before: Level, after: Level): RuleName {
  const { levels } = after.sighting;
  const pushed = before.sighting.levels.at(-1) === before ? levels[levels.indexOf(after) + 1] : undefined;
  if (pushed?.kind === Kind.labels) return 'labelBindingHopLimit';
  return pushed?.kind === Kind.ipv6 ? 'bindingHopLimit' : 'hopLimit';
}

function states(before: Level, after: Level, srh: number): string {
  const state = (level: Level) => `${level.hopLimit} with Segments Left ${level.segmentsLeft(srh)}`;
  return `the hop limit is ${state(before)}, then ${state(after)}`;
}
