import type { QueueOf } from '../../config/queues.js';
import { Fifo, type Discipline } from './discipline.js';
import { periodMark, slotMark } from './mark.js';

/** Packets name their own periods, so the slots with waiting frames need a bound. */
const MOST_SLOTS = 4096;

/** Times are in microseconds. */
class Slot extends Fifo {
  constructor(
    buffer: number,
    private readonly period: number,
    private readonly start: number,
  ) {
    super(buffer);
  }

  /** How long ago it last opened. */
  age(time: number): number {
    return ((time % this.period) - this.start + this.period) % this.period;
  }

  nextOpening(time: number): number {
    return time + this.period - this.age(time);
  }
}

/**
 * Periods begin at whole multiples of their length on the router's clock. A marked frame starts only while its slot
 * is open; unmarked frames take the time that is left.
 */
export function timeSlots({ buffer, slots, slotLength }: QueueOf<'timeslot'>): Discipline {
  const unmarked = new Fifo(buffer);
  const waiting = new Map<string, Slot>();
  return {
    enqueue(frame) {
      const [number, named = 0] = [slotMark.of(frame), periodMark.of(frame)];
      if (number === undefined) return unmarked.enqueue(frame);
      const period = named >= slotLength ? named : slots * slotLength;
      const start = (number % Math.floor(period / slotLength)) * slotLength;
      const key = `${period} ${start}`;
      if (!waiting.has(key) && waiting.size < MOST_SLOTS) waiting.set(key, new Slot(buffer, period, start));
      return waiting.get(key)?.enqueue(frame) ?? false;
    },
    dequeue(time) {
      for (const [key, slot] of waiting) {
        if (slot.age(Math.round(time * 1000)) >= slotLength) continue;
        if (slot.frames.length === 1) waiting.delete(key);
        return slot.dequeue();
      }
      return unmarked.dequeue();
    },
    nextChance(time) {
      const openings = [...waiting.values()].map((slot) => slot.nextOpening(Math.round(time * 1000)));
      return openings.length > 0 ? Math.min(...openings) / 1000 : undefined;
    },
  };
}
