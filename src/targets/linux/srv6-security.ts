import type { DeviceConfig, PortConfig } from '../../config/node-config.js';
import type { Srv6Config } from '../../config/srv6/index.js';
import type { LinuxPlan } from './plan.js';

const REQUIRE_HMAC = { ignore: -1, ifPresent: 0, required: 1 } as const;
/** A priority of tc. */
const AFTER_BOUNDARY = 3;

export function addHmac(plan: LinuxPlan, { hmacKeys = [], ports = {} }: Srv6Config): void {
  for (const { id, secret, algorithm = 'sha256' } of hmacKeys) plan.secrets.set(id, { secret, algorithm });
  for (const [name, { hmac }] of Object.entries(ports)) {
    if (hmac === undefined && hmacKeys.length === 0) continue;
    plan.sysctls[`ipv6/conf/${plan.port(name).interface}/seg6_require_hmac`] = REQUIRE_HMAC[hmac ?? 'ignore'];
  }
}

/** With tc, since a routing rule would also catch the packets that the router has just encapsulated. */
export function addBoundaryFilters(plan: LinuxPlan, { srv6Domain, ports = {} }: Srv6Config): void {
  if (!srv6Domain) return;
  const { sids, sources, externalPorts = [] } = srv6Domain;
  for (const name of Object.keys(ports)) {
    const external = externalPorts.includes(name);
    if (!external && sources === undefined) continue;
    const device = plan.port(name).interface;
    if (!external) plan.addFilter(device, 'ingress', 1, `ipv6 flower dst_ip ${sids} src_ip ${sources} action pass`);
    plan.addFilter(device, 'ingress', 2, `ipv6 flower dst_ip ${sids} action drop`);
  }
}

/**
 * By default the router's own addresses drop every SRH, even a spent one. `seg6_enabled` lets that one in, but also
 * makes each address an End SID, so filters drop the rest, as the default does, unless the case sets `seg6Enabled`.
 */
export function acceptSpentSrh(plan: LinuxPlan, { ports, sids = {} }: DeviceConfig): void {
  const addresses = Object.values(ports)
    .flatMap(({ ipv6 }) => ipv6?.split('/')[0] ?? [])
    .filter((address) => !Object.values(sids).some(({ sid }) => sid === address));
  const srh = 'ipv6 u32 match ip6 protocol 43 0xff match u8 4 0xff at 42';
  plan.sysctls['ipv6/conf/all/seg6_enabled'] = 1;
  for (const port of Object.values(ports)) {
    const { interface: device, seg6Enabled } = port as PortConfig & { seg6Enabled?: boolean };
    plan.sysctls[`ipv6/conf/${device}/seg6_enabled`] = Number(seg6Enabled ?? true);
    if (seg6Enabled !== undefined) continue;
    plan.addFilter(device, 'ingress', AFTER_BOUNDARY, `${srh} match u8 0 0xff at 43 action pass`);
    for (const [index, address] of addresses.entries())
      plan.addFilter(device, 'ingress', AFTER_BOUNDARY + 1 + index, `${srh} match ip6 dst ${address} action drop`);
  }
}
