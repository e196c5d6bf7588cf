import { extensionLength } from '../../wire/headers/extension.js';
import { Ipv6 } from '../../wire/headers/ipv6.js';
import { Protocol } from '../../wire/numbers.js';
import type { Network } from '../network/network.js';
import { isSeenBefore, isStampedBefore, type Level } from '../sighting.js';
import { csidsLeftAt, isLastCsid, segmentsLeftAt } from './advance.js';
import { faulty, lawful, type Change } from './change.js';
import { comesFromEntry, shiftBetween } from './csid-bits.js';
import { hopLimits } from './csids.js';
import { listOrderFault } from './tunnels.js';

/** The first SRH is gone (RFC 8986 section 4.16). */
export function popOf(before: Level, after: Level, network: Network): Change | undefined {
  const hops = before.hopLimit - after.hopLimit;
  const left = before.segmentsLeft();
  if (hops < 0 || !keepsOtherLists(before, after)) return undefined;
  // With equal hop limits, only the clock tells a pop from an insertion, or from a copy that never had an SRH.
  if (hops === 0 && isStampedBefore(after.sighting, before.sighting)) return undefined;
  const [was, is, last] = [before.bits(), after.bits(), before.bits(before.entry(0))];
  const block = network.containerBlockAt(before.bytes, before.destination);
  const isShift = block && shiftBetween(was, is, block.prefix.length, block.csidLength) !== undefined;
  const isLast = left > 0 && comesFromEntry(is, last, was, Math.max(1, hops));
  if (isShift && !isLast && hops === 1)
    return faulty('popped', 'csidPop', () => `${before.address()} became ${after.address()}`);
  if (left === 0) return hops > 0 ? leftovers(before, after) : undefined;
  if (!isLast) return hops > 1 ? undefined : earlyPop(before, after);
  if (hops === 0 && left === 1)
    return faulty('popped', 'hopLimit', () => `the SRH is removed, and ${hopLimits(before, after)}`);
  if (hops < left) return undefined;
  if (after.hopLimit === 0) return faulty('popped', 'expired', () => hopLimits(before, after));

  const sid = hops === 1 ? network.sidAt(before.bytes, before.destination) : undefined;
  const fault = hops === 1 ? (segmentsLeftAt(before, sid) ?? csidsLeftAt(before, network)) : undefined;
  if (fault) return { action: 'popped', fault };
  if (
    isLastCsid(before, sid) &&
    /^End(\.[XT])?$/.test(sid?.behavior ?? '') &&
    sid?.flavors?.includes('PSP') === false
  ) {
    return faulty('popped', 'earlyPop', () => `${before.address()} does not have the PSP flavour`);
  }
  return leftovers(before, after);
}

/** There is a new first SRH (the insertion draft, sections 2.1 and 3.1). */
export function insertionOf(before: Level, after: Level): Change | undefined {
  const hops = before.hopLimit - after.hopLimit;
  const isHeadEnd = after.same(after.entry(0), before.destination);
  if (hops < 0 || !keepsOtherLists(after, before)) return undefined;
  const backwards = hops === 1 && listOrderFault(after);
  if (backwards) return { action: 'inserted', fault: backwards };
  if (!isHeadEnd && before.srhs.length === 0) return undefined;
  if (hops > 0) return lawful.inserted;
  // A head-end that encapsulates may send one copy with an SRH and one without.
  if (!isSeenBefore(before.sighting, after.sighting) || (isHeadEnd && before.sighting.levels[0] !== before)) {
    return undefined;
  }
  return faulty('inserted', isHeadEnd ? 'insertionHopLimit' : 'bindingInsertionHopLimit', () =>
    hopLimits(before, after),
  );
}

function keepsOtherLists(longer: Level, shorter: Level): boolean {
  return shorter.srhs.every((_, index) => shorter.sameList(longer, index, index + 1));
}

/** One router removed the SRH, and did not send the packet to its last segment. */
function earlyPop(before: Level, after: Level): Change | undefined {
  const left = before.segmentsLeft();
  const stays = after.same(after.destination, before.destination);
  if (left > 1) {
    const isNext = after.same(after.destination, before.entry(left - 1));
    return stays || isNext ? faulty('popped', 'earlyPop', () => `Segments Left was ${left}`) : undefined;
  }
  if (!stays && after.bits() !== 0n) return undefined;
  const detail = () => `the SRH is removed, and it is ${after.address()}, not ${before.address(before.entry(0))}`;
  return faulty('popped', 'destination', detail);
}

function leftovers(before: Level, after: Level): Change {
  // Options may come and go en route, so only the lengths that the headers really have are compared.
  const due = before.payloadLength - (before.end - before.at) + (after.end - after.at);
  if (after.payloadLength !== due) {
    return faulty(
      'popped',
      'popLength',
      () => `it is ${before.payloadLength}, then ${after.payloadLength}, not ${due}`,
    );
  }
  const [was, is] = [lastNextHeader(before), lastNextHeader(after)];
  return was === is ? lawful.popped : faulty('popped', 'popNextHeader', () => `it is ${is}, and the SRH's was ${was}`);
}

/** The protocol that the last of a level's headers names. */
export function lastNextHeader({ bytes, at, end }: Level): number {
  let protocol = bytes[at + Ipv6.nextHeader] as number;
  for (let next = at + Ipv6.length; next < end && protocol !== Protocol.udp; next += extensionLength(bytes, next)) {
    protocol = bytes[next] as number;
  }
  return protocol;
}
