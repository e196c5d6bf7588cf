import { Ipv6 } from '../../wire/headers/ipv6.js';
import { SID_OCTETS, Srh } from '../../wire/headers/srh.js';
import type { KnownSid, Network } from '../network/network.js';
import { isSeenBefore, type Level } from '../sighting.js';
import { advanceOf } from './advance.js';
import { faulty, lawful, type Change } from './change.js';
import { blockOfShift } from './csid-bits.js';
import { replacementOf, shiftOf } from './csids.js';
import { insertionOf, popOf } from './pop-and-insert.js';

/** How `after` can have come from `before`. Undefined if nothing shows that it did. */
export function ipv6Change(before: Level, after: Level, network: Network): Change | undefined {
  const change = changeOf(before, after, network);
  return change?.fault && hasOwnRules(network.sidAt(before.bytes, before.destination)) ? undefined : change;
}

/** Some drafts' SIDs step through the list in ways that RFC 8986 and RFC 9800 do not know. */
function hasOwnRules({ behavior = 'End', flavors = [] }: Partial<KnownSid> = {}): boolean {
  const isStandard = /^(End(\.(X|T|BM|B6\..+|X?LBS|D[XT].+))?|several)$/.test(behavior);
  return !isStandard || flavors.some((flavor) => !/^(PSP|USP|USD|NEXT-CSID|REPLACE-CSID)$/.test(flavor));
}

function changeOf(before: Level, after: Level, network: Network): Change | undefined {
  if (!before.same(before.at + Ipv6.src, after.at + Ipv6.src)) return undefined;
  if (pointsOutside(before) || pointsOutside(after)) return malformedChange(before, after);
  const fewer = before.srhs.length - after.srhs.length;
  if (fewer === 1) return popOf(before, after, network);
  if (fewer !== 0) return fewer === -1 ? insertionOf(before, after) : undefined;
  const hops = before.hopLimit - after.hopLimit;
  for (let srh = 0; srh < before.srhs.length; srh++) {
    if (!before.sameList(after, srh)) return srh === 0 && hops > 0 ? rewriteOf(before, after) : undefined;
    const fallen = before.segmentsLeft(srh) - after.segmentsLeft(srh);
    if (fallen > 0) return advanceOf(before, after, srh, network);
    if (fallen === 0) continue;
    const hasRisen = hops === 1 && isSeenBefore(before.sighting, after.sighting);
    const detail = () => `it is ${before.segmentsLeft(srh)}, then ${after.segmentsLeft(srh)}`;
    return hasRisen ? faulty('advanced', 'segmentsLeftStep', detail) : undefined;
  }
  if (before.same(before.destination, after.destination)) return hops > 0 ? lawful.forwarded : undefined;
  return newDestination(before, after, network);
}

function pointsOutside(level: Level): boolean {
  return level.srhs.some((_, srh) => level.segmentsLeft(srh) > level.lastEntry(srh) + 1);
}

/** A transit router passes a malformed SRH on, and an endpoint must refuse it. */
function malformedChange(before: Level, after: Level): Change | undefined {
  if (before.srhs.length !== 1 || after.srhs.length !== 1 || !pointsOutside(before)) return undefined;
  if (before.hopLimit <= after.hopLimit || !before.sameList(after)) return undefined;
  const [was, is] = [before.segmentsLeft(), after.segmentsLeft()];
  if (is >= was) return lawful.forwarded;
  return faulty('advanced', 'malformedAccepted', () => `Segments Left is ${was}, then ${is}`);
}

/** Only the destination has changed. */
function newDestination(before: Level, after: Level, network: Network): Change | undefined {
  const hops = before.hopLimit - after.hopLimit;
  const block = network.containerBlockAt(before.bytes, before.destination);
  const shift = block && shiftOf(before, after, block, network);
  if (shift) return shift;
  if (!block && blockOfShift(before.bits(), after.bits()) !== undefined) return lawful.maybeShifted;
  if (before.srhs.length === 0 || hops < 0) return undefined;
  const replacement = replacementOf(before, after, network.sidAt(before.bytes, before.destination));
  if (replacement) return replacement;

  const left = before.segmentsLeft();
  // A masquerading proxy shows the last segment first, and the active one after it.
  if (left <= before.lastEntry() && after.same(after.destination, after.entry(left))) {
    return hops > 0 ? lawful.forwarded : undefined;
  }
  if (left === 0 || hops > 1 || (hops === 0 && left === 1)) return undefined;
  if (!after.same(after.destination, after.entry(left - 1))) return undefined;
  const detail = () => `it is still ${left}, and the destination has moved on to ${after.address()}`;
  return faulty('advanced', 'segmentsLeftStep', detail);
}

/** Lists that differ are one packet's only if they agree on the way so far. */
function rewriteOf(before: Level, after: Level): Change | undefined {
  const left = after.segmentsLeft();
  if (after.lastEntry() !== before.lastEntry() || left > before.segmentsLeft()) return undefined;
  const visited = (before.lastEntry() + 1 - left) * SID_OCTETS;
  const agrees =
    visited > 0
      ? before.same(before.entry(left), after.entry(left), visited)
      : before.same(before.destination, after.destination);
  if (!agrees) return undefined;
  return faulty(left < before.segmentsLeft() ? 'advanced' : 'forwarded', 'immutable', () => difference(before, after));
}

function difference(before: Level, after: Level): string {
  for (let index = 0; index <= before.lastEntry(); index++) {
    const [was, is] = [before.address(before.entry(index)), after.address(after.entry(index))];
    if (was !== is) return `Segment List[${index}] is ${was}, then ${is}`;
  }
  const [was, is] = [before, after].map(({ bytes, srhs: [srh = 0] }) =>
    bytes.toString('hex', srh + Srh.flags, srh + Srh.segmentList),
  );
  return `Flags and Tag are 0x${was}, then 0x${is}`;
}
