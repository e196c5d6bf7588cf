import type { CaseResult, Failure, Hop } from './results.js';

/** The places of routers on a path, in travel order. */
export const PARTS: readonly string[] = ['head-end', 'midpoint', 'egress'];

/** "rfc8986/paths/source-routed@linux,frr,linux" */
export function combinationId(caseId: string, parts: Readonly<Record<string, string>>): string {
  return `${caseId}@${Object.values(parts).join(',')}`;
}

export function withoutCombination(id: string): string {
  return id.replace(/@.*/, '');
}

/** The failure that came first on the packet's way. Those after it may only be its echo. */
export function firstWrongHop({ verdict, failures, hops }: CaseResult): Failure | undefined {
  // A case goes on after a warning, and stops at the step that fails.
  const step = failures.at(verdict === 'fail' ? -1 : 0)?.step;
  const path = inTravelOrder(hops.filter((hop) => hop.step === step));
  const ranked = failures.filter((failure) => failure.step === step).map((one) => ({ one, at: placeOf(one, path) }));
  return ranked.sort((a, b) => a.at - b.at)[0]?.one;
}

/** Times tie on a virtual clock, so a hop also waits until one has reached its sender. */
export function inTravelOrder(hops: readonly Hop[]): Hop[] {
  const byTime = hops.toSorted((a, b) => a.time - b.time);
  const path = new Set<Hop>();
  for (let before = -1; path.size > before;) {
    before = path.size;
    for (const hop of byTime) {
      if (hop.outcome === 'sent' || [...path].some((earlier) => endsOf(earlier)[1] === endsOf(hop)[0])) path.add(hop);
    }
  }
  return [...new Set([...path, ...byTime])];
}

function placeOf({ link, node, actual, mismatches }: Failure, path: readonly Hop[]): number {
  const unknown = path.length + 1;
  const seen = path.findIndex((hop) => hop.link === link && ['mismatched', 'unexpected'].includes(hop.outcome));
  if (seen >= 0) return seen;
  if (actual) return unknown;
  // A measure, such as a stream's loss, is also wrong at every router after the one at fault.
  if (mismatches.length > 0) {
    const reached = path.findIndex((hop) => endsOf(hop)[1] === node);
    return reached < 0 ? unknown : reached + 0.5;
  }
  // A packet is missing. That is this router's doing if one went in and nothing came out after it.
  const entered = path.findLastIndex((hop) => endsOf(hop)[1] === node);
  const left = path.findLastIndex((hop) => endsOf(hop)[0] === node);
  if (entered < 0) return unknown;
  return entered > left ? entered + 0.5 : path.length;
}

/** The sending and the receiving node. */
export function endsOf({ link = '' }: { link?: string }): string[] {
  return link.split(' -> ').map((port) => port.replace(/\/\d+$/, ''));
}
