import type { PoliciesConfig, SteeredRoute } from '../../../config/applications/policy.js';
import type { RouteConfig } from '../../../config/node-config.js';
import { familyOf } from './ports.js';

/** RFC 9256 section 2.7 */
const USUAL_PREFERENCE = 100;

export function policiesOf({ policies = {} }: PoliciesConfig) {
  return Object.entries(policies).map(([name, policy]) => {
    const candidatePaths = policy.candidatePaths.map((path, index) => ({
      name: `${name}-${index + 1}`,
      ...{ preference: USUAL_PREFERENCE, discriminator: index, originator: null, bindingSid: null, reduced: false },
      ...path,
      segmentLists: (path.segmentLists ?? []).map((list, at) => ({
        name: `${name}-${index + 1}-${at + 1}`,
        ...{ segments: [], labels: [], weight: 1 },
        ...list,
      })),
    }));
    return {
      name,
      ...{ bindingSid: null, bindingLabel: null, dropUponInvalid: false, specifiedBindingOnly: false },
      ...policy,
      family: familyOf(policy.endpoint),
      candidatePaths,
      segmentLists: candidatePaths.flatMap(({ segmentLists }) => segmentLists),
    };
  });
}

/** The policy to a steered route's next hop with its highest colour (RFC 9256 section 8.4.1), valid or not. */
export function policyOfRoute(route: RouteConfig, policies: ReturnType<typeof policiesOf>) {
  const { color, nextHop } = route as Partial<SteeredRoute>;
  const fitting = policies.filter((policy) => policy.endpoint === nextHop && [color].flat().includes(policy.color));
  return fitting.toSorted((a, b) => b.color - a.color)[0] ?? null;
}
