import type { Srv6Config } from '../../config/srv6/index.js';
import type { LinuxPlan } from './plan.js';

const REQUIRE_HMAC = { ignore: -1, ifPresent: 0, required: 1 } as const;

export function addHmac(plan: LinuxPlan, { hmacKeys = [], ports = {} }: Srv6Config): void {
  for (const { id, secret } of hmacKeys) {
    // `ip` asks for the secret on its terminal, and on standard input where it has none. An empty one removes the key.
    const argv = ['setsid', '--wait', 'ip', 'sr', 'hmac', 'set', String(id), 'sha256'];
    plan.tools.push({ argv, input: `${secret}\n` });
    plan.undoTools.push({ argv, input: '\n' });
  }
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
    const tc = (words: string) => ({ argv: ['tc', ...words.split(' ')] });
    const filter = (priority: number, rest: string) =>
      tc(`filter add dev ${device} ingress protocol ipv6 prio ${priority} flower dst_ip ${sids} ${rest}`);
    plan.tools.push(tc(`qdisc replace dev ${device} clsact`));
    if (!external) plan.tools.push(filter(1, `src_ip ${sources} action pass`));
    plan.tools.push(filter(2, 'action drop'));
    plan.undoTools.push(tc(`qdisc del dev ${device} clsact`));
  }
}
