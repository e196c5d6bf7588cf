import type { Fault, RuleName } from '../rules.js';

/** What routers do to a packet: the words for it, and the rules that two sightings of it are held to. */
export const actions = {
  forwarded: { text: 'forwarded', rules: [] },
  advanced: { text: 'segment advanced', rules: ['hopLimit', 'segmentsLeftStep', 'destination', 'immutable'] },
  popped: { text: 'SRH removed', rules: ['popLength', 'popNextHeader', 'hopLimit', 'destination'] },
  inserted: { text: 'SRH inserted', rules: [] },
  shifted: { text: 'CSID shifted', rules: ['csidShift', 'csidTail', 'csidHopLimit'] },
  replaced: { text: 'CSID replaced', rules: ['replacedCsid', 'replacedHopLimit'] },
  /** It looks like a shift, in a block that nobody has declared. */
  maybeShifted: { text: 'destination shifted', rules: [] },
  relabelled: { text: 'flow label rewritten', rules: [] },
  swapped: { text: 'label swapped', rules: ['labelExpired'] },
  labelsPushed: { text: 'label pushed', rules: [] },
  labelsPopped: { text: 'label popped', rules: [] },
  encapsulated: { text: 'encapsulated', rules: [] },
  decapsulated: { text: 'decapsulated', rules: [] },
} as const satisfies Record<string, { text: string; rules: readonly RuleName[] }>;

export type Action = keyof typeof actions;

/** How one state of a header can have come from another. */
export interface Change {
  readonly action: Action;
  /** Why no router may have done it, if so. */
  readonly fault?: Fault;
}

export const lawful = Object.fromEntries(Object.keys(actions).map((action) => [action, { action }])) as Readonly<
  Record<Action, Change>
>;

export function faulty(action: Action, rule: RuleName, detail: () => string): Change {
  return { action, fault: { rule, detail } };
}
