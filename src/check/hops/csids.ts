import { bitsAt, placed, toAddress } from '../../compression/bits.js';
import type { KnownSid, Network, UsidBlock } from '../network/network.js';
import type { Level } from '../sighting.js';
import { faulty, lawful, type Change } from './change.js';
import { csidAt, holdsIndexedCsid, indexOf, REPLACE_WIDTHS, shiftBetween, shifted } from './csid-bits.js';

/** One lookup may take a node's CSID and a local one of twice that length (RFC 9800 section 5.3). */
const MOST_CSIDS_A_LOOKUP = 3;

/** A new destination in a uSID block, with the SRH as it was (RFC 9800 section 4.1.1). */
export function shiftOf(before: Level, after: Level, block: UsidBlock, network: Network): Change | undefined {
  const [was, is] = [before.bits(), after.bits()];
  const { prefix, csidLength } = block;
  const hops = before.hopLimit - after.hopLimit;
  const moved = () => `${before.address()} became ${after.address()}`;
  const bits = shiftBetween(was, is, prefix.length, csidLength);
  if (bits !== undefined) {
    if (hops <= 0) return faulty('shifted', 'csidHopLimit', () => `${moved()}, and ${hopLimits(before, after)}`);
    if (after.hopLimit === 0) return faulty('shifted', 'csidExpired', () => `${moved()}, with a hop limit of 0`);
    const skipped = hops === 1 && skippedSid(before, block, bits, network);
    return skipped ? faulty('shifted', 'csidShift', () => `${moved()}, which skips ${skipped}`) : lawful.shifted;
  }
  const next = shifted(was, prefix.length, csidLength);
  // Anything else that is not a near miss may be a copy on another path, or the work of a SID with a policy.
  if (hops < 0 || hops > 1 || bitsAt(next, prefix.length) === 0n) return undefined;
  const wrongBits = shiftBetween(was, is, prefix.length, 1);
  if (wrongBits !== undefined) {
    return faulty(
      'shifted',
      'csidShift',
      () => `${moved()}: a shift by ${wrongBits} bits, and a CSID has ${csidLength}`,
    );
  }
  if ((is ^ next) >> BigInt(csidLength) === 0n) return faulty('shifted', 'csidTail', moved);
  const isWhole = is === BigInt.asUintN(128, was << BigInt(csidLength));
  return isWhole ? faulty('shifted', 'csidShift', () => `${moved()}: the block was shifted too`) : undefined;
}

/** What one router passed over by taking `bits` off a container, if those cannot all be its own. */
export function skippedSid(before: Level, block: UsidBlock, bits: number, network: Network): string | undefined {
  const container = before.bits();
  const own = network.sidAt(before.bytes, before.destination)?.node;
  const rest = Buffer.alloc(16);
  let count = 1;
  for (let gone = block.csidLength; gone < bits; gone += block.csidLength, count++) {
    const address = shifted(container, block.prefix.length, gone);
    if (bitsAt(address, block.prefix.length) === 0n) break;
    rest.writeBigUInt64BE(address >> 64n);
    rest.writeBigUInt64BE(BigInt.asUintN(64, address), 8);
    const other = network.sidAt(rest, 0)?.node;
    if (own !== undefined && other !== undefined && other !== own) return `the CSID of ${other}`;
  }
  return count > MOST_CSIDS_A_LOOKUP ? `${count - 1} CSIDs` : undefined;
}

/** A new destination from the container that Segments Left points at (RFC 9800 section 4.2.1). */
export function replacementOf(before: Level, after: Level, sid: KnownSid | undefined): Change | undefined {
  const left = before.segmentsLeft();
  if (left > before.lastEntry()) return undefined;
  const [was, is, container] = [before.bits(), after.bits(), before.bits(before.entry(left))];
  const hops = before.hopLimit - after.hopLimit;
  const due = hops === 1 ? dueReplacement(was, container, sid) : undefined;
  if (due !== undefined && due !== is) {
    return faulty('replaced', 'replacedCsid', () => `it is ${after.address()}, not ${toAddress(due)}`);
  }
  const fits = (width: number) =>
    indexOf(is, width) < indexOf(was, width) &&
    holdsIndexedCsid(is, container, width, was) &&
    holdsIndexedCsid(was, container, width, is);
  if (!REPLACE_WIDTHS.some(fits)) return undefined;
  if (hops > 0) return lawful.replaced;
  const detail = () => `${before.address()} became ${after.address()}, and ${hopLimits(before, after)}`;
  return faulty('replaced', 'replacedHopLimit', detail);
}

function dueReplacement(was: bigint, container: bigint, sid: KnownSid | undefined): bigint | undefined {
  const { behavior = '', flavors, blockLength, prefix } = sid ?? {};
  if (!flavors?.includes('REPLACE-CSID') || !/^End(\.[XT])?$/.test(behavior)) return undefined;
  const width = REPLACE_WIDTHS.find((each) => each + (blockLength ?? NaN) === prefix?.length);
  if (width === undefined || blockLength === undefined || indexOf(was, width) === 0) return undefined;
  const csid = csidAt(container, indexOf(was, width) - 1, width);
  const replaced = was ^ placed(bitsAt(was, blockLength, width) ^ csid, blockLength, width);
  return csid === 0n ? undefined : replaced - 1n;
}

export function hopLimits(before: Level, after: Level): string {
  return `the hop limit is ${before.hopLimit}, then ${after.hopLimit}`;
}
