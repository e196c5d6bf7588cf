import { BLI_START_OCTETS, BliFormat, BliType, bliValues } from '../../wire/detnet/bli.js';
import { NTP_EPOCH_SECONDS } from '../../wire/ntp.js';
import type { Packet } from '../packet.js';
import { deadlineMark, Mark, priorityMark, slotMark } from '../queues/mark.js';

// What Bounded Latency Information tells a port's queue (draft-detnet-enhanced-data-plane sections 3 and 4).

/** PTP counts TAI, which is this far ahead of UTC. */
const LEAP_SECONDS = 37;
const NTP32_ERA_MS = 2 ** 16 * 1000;

/** When a packet with an end-to-end budget arrived. */
export const budgetMark = new Mark();

/** Acts on the items from `from` to `to`, or on those of one type. */
export function applyItems(packet: Packet, from: number, to: number, only?: number): void {
  for (const { type, format, at } of itemsBetween(packet, from, to)) {
    if (type !== (only ?? type)) continue;
    if (isEndToEndBudget(type)) budgetMark.set(packet, packet.router.now());
    apply(packet, type, read(packet, format, at));
  }
}

/** Each with the offset of its value. An unknown format hides all that follow. */
export function* itemsBetween(packet: Packet, from: number, to: number) {
  for (let start = from; ;) {
    const [type, format, at] = [packet.u8(start), packet.u8(start + 1), start + BLI_START_OCTETS];
    start = at + (bliValues[format]?.octets ?? Infinity);
    if (start > to) return;
    yield { type, format, at, octets: start - at };
  }
}

export function isEndToEndBudget(type: number): boolean {
  return type === BliType.endToEndBudget || type === BliType.endToEndVariation;
}

/** For a bare 32-bit value, as a SID or an SRH TLV gives. A deadline of that width is an NTP timestamp. */
export function applyValue(packet: Packet, type: number, value: number): void {
  apply(packet, type, isDeadline(type) ? fromNtp32(packet, value) : value);
}

/** Of several, the earliest holds. */
export function setDeadline(packet: Packet, time: number): void {
  deadlineMark.set(packet, Math.min(time, deadlineMark.of(packet) ?? Infinity));
}

function apply(packet: Packet, type: number, value: number): void {
  if (type === BliType.timeResource) slotMark.set(packet, value);
  else if (type === BliType.priority) priorityMark.set(packet, value);
  else if (isDeadline(type)) setDeadline(packet, value);
  // A packet that waits no longer than a budget adds no more delay, and no more variation, than that.
  else if (type > 0 && type <= BliType.localVariation) setDeadline(packet, packet.router.now() + value / 1000);
}

export function isDeadline(type: number): boolean {
  return type === BliType.endToEndDeadline || type === BliType.localDeadline;
}

/** An integer as it is; a timestamp on the router's clock. */
function read(packet: Packet, format: number, at: number): number {
  const word = packet.u32(at);
  switch (format) {
    case BliFormat.uint8:
      return packet.u8(at);
    case BliFormat.uint16:
      return packet.u16(at);
    case BliFormat.ptp80:
      return fromPtp(packet.u16(at) * 2 ** 32 + packet.u32(at + 2), packet.u32(at + 6));
    case BliFormat.ptp64:
      return fromPtp(word, packet.u32(at + 4));
    case BliFormat.ntp64:
      // The seconds wrap in 2036; earlier times than 1970 are not meant.
      return (((word - NTP_EPOCH_SECONDS) >>> 0) + packet.u32(at + 4) / 2 ** 32) * 1000;
    case BliFormat.ntp32:
      return fromNtp32(packet, word);
    default:
      return word;
  }
}

function fromPtp(seconds: number, nanoseconds: number): number {
  return (seconds - LEAP_SECONDS) * 1000 + nanoseconds / 1e6;
}

/** It repeats every 18 hours: the time that is nearest to now. */
function fromNtp32({ router }: Packet, timestamp: number): number {
  const time = (timestamp / 2 ** 16 - NTP_EPOCH_SECONDS) * 1000;
  return time + Math.round((router.now() - time) / NTP32_ERA_MS) * NTP32_ERA_MS;
}
