import { sectionOf } from '../../../results/summary.js';
import type { Behavior, Flavor, Rules } from './aspects.js';
import { compactRouting, compressionBehaviors, compressionFlavors } from './compression.js';
import { draftBehaviors } from './drafts.js';
import { transitRules } from './ip.js';
import { srv6Behaviors, srv6Flavors } from './srv6.js';

/** By the name that a configuration gives them. One that is not listed leaves the blame to the case's `covers`. */
export const behaviors: Readonly<Record<string, Behavior>> = {
  ...srv6Behaviors,
  ...compressionBehaviors,
  ...draftBehaviors,
};

/** They apply in this order. */
export const flavors: Readonly<Record<string, Flavor>> = { ...srv6Flavors, ...compressionFlavors };

/** Every branch of every behaviour and flavour. */
export function everyRules(): Rules[] {
  const situations = [0, 1, 2].flatMap((segmentsLeft) =>
    ['ipv6', 'ipv4', 'ethernet'].flatMap((payload) =>
      [false, true].map((hasArgument) => ({ segmentsLeft, payload, hasArgument, flavors: Object.keys(srv6Flavors) })),
    ),
  );
  const conducts = Object.entries(behaviors).flatMap(([behavior, conductIn]) =>
    situations.flatMap((some) => {
      const situation = { ...some, behavior };
      const plain = conductIn(situation);
      return [plain, ...Object.values(flavors).map((flavor) => flavor(plain, situation))];
    }),
  );
  return [...[...conducts, ...Object.values(compactRouting)].map(({ rules }) => rules), ...Object.values(transitRules)];
}

const sectionKey = (id: string) => Object.values(sectionOf(id)).join('/');

let tabled: ReadonlySet<string> | undefined;

/** Whether the tables above stand for this rule's section, so that a case's `covers` can add nothing to them. */
export function isTabled(requirement: string): boolean {
  tabled ??= new Set(everyRules().flatMap((rules) => Object.values(rules).flatMap((ids = []) => ids.map(sectionKey))));
  return tabled.has(sectionKey(requirement));
}
