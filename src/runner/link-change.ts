import type { LinkChange } from '../results/results.js';
import type { LinkStep } from '../suite/steps/link.js';

/** A change to a link, as the results keep it. */
export function linkChangeOf(
  { link, state, mtu, loss, duplicate, reorder, delay }: LinkStep,
  step: number,
): LinkChange {
  const faults = [
    loss && `loses ${loss}%`,
    duplicate && `duplicates ${duplicate}%`,
    reorder && `reorders ${reorder}%`,
    delay && `delays by ${delay} ms`,
  ];
  return { step, link, state, mtu, faults: faults.filter(Boolean).join(', ') || undefined };
}
