import { Label, Mpls } from '../../wire/mpls/label.js';
import type { Network } from '../network/network.js';
import { isStampedBefore, type Level } from '../sighting.js';
import { faulty, lawful, type Action, type Change } from './change.js';

/** How one label stack can have come from another. Copies on different paths have different labels and equal TTLs. */
export function labelChange(before: Level, after: Level, network: Network): Change | undefined {
  const hops = before.hopLimit - after.hopLimit;
  const fewer = before.labelCount - after.labelCount;
  const action: Action = fewer === 0 ? 'swapped' : fewer > 0 ? 'labelsPopped' : 'labelsPushed';
  const [was, is] = [before.label(), after.label()];
  const swap = () => `label ${was} with TTL ${before.hopLimit} became ${is} with TTL ${after.hopLimit}`;
  if (before.hopLimit === 1 && after.hopLimit === 0) return faulty(action, 'labelExpired', swap);
  // A pipe's labels have TTLs of their own (RFC 3443), so only the clock tells a push from a pop.
  if (fewer !== 0) return isStampedBefore(after.sighting, before.sighting) ? undefined : lawful[action];
  if (hops < 0) return undefined;
  if (was === is || hops > 1 || !keepsTheRest(before, after)) return hops > 0 ? lawful.swapped : undefined;

  const swaps = network.labels.get(was)?.swaps ?? [];
  if (hops === 0) return swaps.includes(is) ? faulty(action, 'labelTtl', swap) : undefined;
  if (swaps.length > 0) {
    return swaps.includes(is)
      ? lawful.swapped
      : faulty(action, 'wrongLabel', () => `${swap()}, not ${swaps.join(' or ')}`);
  }
  const [from, to] = [network.indexesOf(was), is < Label.firstUnreserved ? [] : network.indexesOf(is)];
  if (from.length === 0 || to.length === 0 || from.some((index) => to.includes(index))) return lawful.swapped;
  const prefixOf = ([index = 0]: number[]) => network.indexes.get(index);
  return faulty(action, 'wrongLabel', () => `${was} leads to ${prefixOf(from)}, and ${is} to ${prefixOf(to)}`);
}

/** Otherwise the router may have popped the label, and pushed another for the packet under it. */
function keepsTheRest(before: Level, after: Level): boolean {
  const below = (level: Level) => level.at + Mpls.length;
  const length = before.sighting.end - below(before);
  return length === after.sighting.end - below(after) && before.same(below(before), below(after), length);
}
