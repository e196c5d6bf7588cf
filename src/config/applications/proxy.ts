import { choice, flag, optional } from '../../input/schema.js';
import type { NodeConfig } from '../node-config.js';
import { ipv6, port, segments, type Values } from '../values.js';

// draft-ietf-spring-srv6-service-programming section 6

const ports = {
  via: { ...port, description: 'IFACE-OUT, the port towards the service' },
  from: optional({ ...port, description: 'IFACE-IN, where its traffic comes back; the same port if left out' }),
};
const inner = choice(['ipv6', 'ipv4', 'ethernet'], 'what the service takes');

export const proxyEndpoints = {
  'End.AS': { ...ports, inner, source: ipv6, segments },
  'End.AD': { ...ports, inner },
  'End.AM': { ...ports, nat: optional(flag('the service may change the destination')) },
};

export type ProxyConfig<Name extends keyof typeof proxyEndpoints> = Values<(typeof proxyEndpoints)[Name]>;

/** The ports whose traffic a proxy encapsulates. */
export function returnPorts(config: NodeConfig): string[] {
  return proxiesOf(config).flatMap(({ behavior, returns }) => (behavior === 'End.AM' ? [] : returns));
}

/** Only the port tells which SID returning traffic belongs to; masquerading SIDs that treat it alike may share one. */
export function proxyProblem(config: NodeConfig): string | undefined {
  const proxies = proxiesOf(config);
  for (const proxy of proxies) {
    const alike = (other: typeof proxy) =>
      [proxy, other].every((sid) => sid.behavior === 'End.AM') && !proxy.nat === !other.nat;
    const rival = proxies.find((other) => other !== proxy && other.returns === proxy.returns && !alike(other));
    if (rival) return `the proxies "${proxy.name}" and "${rival.name}" both take traffic back from ${proxy.returns}`;
  }
  return undefined;
}

function proxiesOf({ sids = {} }: NodeConfig) {
  return Object.entries(sids).flatMap(([name, sid]) => {
    const { via, from = via, nat } = sid as unknown as ProxyConfig<'End.AM'>;
    return Object.hasOwn(proxyEndpoints, sid.behavior) ? { name, behavior: sid.behavior, returns: from, nat } : [];
  });
}
