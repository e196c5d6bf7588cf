import type { SteeredRoute } from '../../config/applications/policy.js';
import { prefixSegments } from '../../config/mpls/labels.js';
import { networkOf, parseIp, parsePrefix } from '../../wire/address.js';
import { countHop } from '../hop-limit.js';
import { reportUnreachable } from '../icmp.js';
import { pushing } from '../mpls/label-path.js';
import type { PacketHandler } from '../packet.js';
import { perConfiguration } from '../per-configuration.js';
import type { Router } from '../router.js';
import { encapsulating } from '../srv6/encapsulation.js';
import type { Route } from '../table.js';
import { canonical, SrPolicies } from './policies.js';
import type { SrPolicy } from './policy.js';

const NULL_ENDPOINTS = ['::', '0.0.0.0'];

/** A coloured route: onto the best policy in force, or else along the shortest path (RFC 9256 sections 8.4 and 8.8). */
export function steering(router: Router, route: SteeredRoute): Route {
  const policies = router.service(SrPolicies);
  const colors = [route.color].flat().sort((a, b) => b - a);
  const tests = endpointTests(route);
  const otherwise = shortestPath(router, route);
  const choose = (): SrPolicy | undefined => {
    for (const color of colors) {
      for (const fits of tests) {
        for (const policy of policies.ofColor(color)) if (fits(policy.endpoint) && policy.inForce()) return policy;
      }
    }
    return undefined;
  };
  return {
    kind: 'transit',
    handle(packet) {
      const policy = choose();
      if (!policy) otherwise(packet);
      else if (countHop(packet)) policy.send(packet, route);
    },
  };
}

// Section 8.8.1: each steering type tries two more kinds of endpoint than the one before.
function endpointTests({ nextHop, colorOnly = 0 }: SteeredRoute): ((endpoint: string) => boolean)[] {
  const exact = canonical(nextHop);
  const sameFamily = (endpoint: string) => endpoint.includes(':') === exact.includes(':');
  const isNull = (endpoint: string) => NULL_ENDPOINTS.includes(endpoint);
  return [
    (endpoint: string) => endpoint === exact,
    (endpoint: string) => isNull(endpoint) && sameFamily(endpoint),
    isNull,
    sameFamily,
    () => true,
  ].slice(0, 1 + 2 * colorOnly);
}

function shortestPath(router: Router, route: SteeredRoute): PacketHandler {
  const { nextHop, serviceSid, serviceLabel } = route;
  if (serviceSid !== undefined) return encapsulating(router, { ...route, segments: [serviceSid] }, true).handle;
  const address = parseIp(nextHop);
  if (serviceLabel !== undefined) {
    const labelled = perConfiguration(router, () => {
      const hops = transportHops(router, address).map((hop) => ({ ...hop, labels: [...hop.labels, serviceLabel] }));
      return pushing(router, hops);
    });
    return (packet) => labelled().handle(packet);
  }
  const neighbor = canonical(nextHop);
  const table = router.table()[nextHop.includes(':') ? 'ipv6' : 'ipv4'];
  return (packet) => {
    const found = packet.lookupsLeft-- > 0 ? table.lookup(address, 0) : undefined;
    if (found?.kind === 'transit') found.handle(packet, neighbor);
    else reportUnreachable(packet, 'route');
  };
}

/** Those of the longest Prefix-SID that covers the address. */
function transportHops(router: Router, address: Buffer) {
  const segment = prefixSegments(router.config).findLast(({ prefix }) => {
    const { address: network, length } = parsePrefix(prefix);
    return network.length === address.length && networkOf({ address, length }).address.equals(network);
  });
  return segment?.hops ?? [];
}
