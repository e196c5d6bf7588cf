import type { Problem } from '../errors.js';
import { portForDirection, type Topology } from '../lab/topology.js';
import type { Case, Step } from './case.js';
import type { Expectation } from './expectation.js';
import { formatOf } from './read-steps.js';

/** A note for each case about a feature that demands nothing but silence or errors, which a router without the feature also gives. */
export function loneRefusals(cases: readonly Case[]): Problem[] {
  return cases.flatMap(({ id, steps, topology, needs }) => {
    if (Object.values(needs).flat().length === 0) return [];
    const checks = steps.filter((step) => !formatOf(step).assertsNothing);
    if (!checks.every((step) => isRefusal(step, topology))) return [];
    const message = `${id} expects only a drop or an error, so a router without the feature may pass it; add a "twin"`;
    return [{ message, position: checks[0]?.locate(['expect'], 'key') }];
  });
}

function isRefusal({ body, twin }: Step, topology: Topology): boolean {
  const { send, expect } = body as { send?: unknown; expect?: readonly Expectation[] };
  return !twin && !!send && !!expect && !demandsDelivery(expect, topology);
}

function demandsDelivery(expectations: readonly Expectation[], topology: Topology): boolean {
  return expectations.some((expectation) =>
    'oneOf' in expectation
      ? expectation.oneOf.every((outcome) => demandsDelivery(outcome, topology))
      : 'packet' in expectation &&
        !expectation.optional &&
        portForDirection(topology, expectation.link)?.peer.node.role === 'host',
  );
}
