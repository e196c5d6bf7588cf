import type { DeviceConfig } from '../../../config/node-config.js';
import type { LabNode, Port } from '../../../lab/topology.js';
import type { Profile } from '../schema.js';
import { mplsVariables } from './mpls.js';
import { policiesOf, policyOfRoute } from './policies.js';
import { familyOf, PortFinder } from './ports.js';
import { bgpOf, isisOf } from './protocols.js';
import { srv6Variables } from './srv6.js';

/** What only the running device knows about a port. */
export interface PortFacts {
  readonly interface: string;
  readonly link: string;
  readonly mtu: number;
  readonly up: boolean;
}

export type Variables = ReturnType<typeof variablesOf>;

/**
 * What templates see of a configuration: the same data, as lists, with each default filled in and each name replaced by
 * what it names. What is absent is null, since an undefined variable is an error.
 */
export function variablesOf(
  profile: Profile,
  router: LabNode,
  given: DeviceConfig,
  factsOf: (port: Port) => PortFacts,
) {
  const withFacts = router.ports.map((port) => [port.name, { ...given.ports[port.name], ...factsOf(port) }]);
  const config: DeviceConfig = { ...given, ports: Object.fromEntries(withFacts) };
  const finder = new PortFinder(config);
  const { sids, locator } = srv6Variables(profile, router, config, finder);
  const policies = policiesOf(config);
  const routes = (config.routes ?? []).map((route) => ({
    ...route,
    family: familyOf(route.prefix),
    table: finder.tableOf(route),
    via: finder.viaOf(route, route.prefix),
    policy: policyOfRoute(route, policies),
  }));
  return {
    config: { ...config, ...(locator && { locator: locator.prefix }) },
    ports: finder.ports,
    tables: finder.tables,
    routes,
    locator,
    sids,
    ...mplsVariables(config, finder),
    policies,
    isis: isisOf(config, finder),
    bgp: bgpOf(config, finder),
  };
}
