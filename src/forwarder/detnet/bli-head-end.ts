import type { BliRoute } from '../../config/detnet/index.js';
import { BliType } from '../../wire/detnet/bli.js';
import type { Layer } from '../../wire/header.js';
import { Mark } from '../queues/mark.js';
import type { Route } from '../table.js';
import { applyValue, budgetMark, isDeadline, setDeadline } from './bli.js';

// The head-end's part of draft-detnet-enhanced-data-plane section 5.1.

/** The times to write into the deadline items of the option that this router pushed, in their order. */
export const deadlinesMark = new Mark<readonly number[]>();

/** A header editor: Hop-by-Hop Options come first, and Destination Options, which are for the last hop, last. */
export function withBli(layers: Layer[], { bli, bliIn = 'hopByHop' }: BliRoute): Layer[] {
  if (!bli) return layers;
  const items = bli.map(({ type, value }) => ({ type: BliType[type], value }));
  const header = { kind: bliIn, fields: { options: [{ bli: { items } }] } };
  return layers.toSpliced(bliIn === 'hopByHop' ? 1 : layers.length, 0, header);
}

/** The head-end is the first hop, so its own queue is told what the later ones are. */
export function markingBli(route: Route, { bli, bliIn = 'hopByHop' }: BliRoute): Route {
  if (!bli) return route;
  const deadlines = bli.filter(({ type }) => isDeadline(BliType[type]));
  const others = bli.filter((item) => !deadlines.includes(item));
  return {
    ...route,
    handle(packet) {
      const now = packet.router.now();
      const times = deadlines.map(({ value }) => now + value / 1000);
      deadlinesMark.set(packet, times);
      budgetMark.set(packet, now);
      if (bliIn === 'hopByHop') {
        for (const time of times) setDeadline(packet, time);
        for (const { type, value } of others) applyValue(packet, BliType[type], value);
      }
      route.handle(packet);
    },
  };
}
