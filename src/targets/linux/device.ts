import type { DeviceConfig } from '../../config/node-config.js';
import { LabError } from '../../errors.js';
import type { KernelNode } from '../../lab/lab.js';
import type { LabNode } from '../../lab/topology.js';
import { formatPrefix, parsePrefix } from '../../wire/address.js';
import type { Device } from '../target.js';
import { IpSession } from './ip-session.js';
import { ANCHOR_DEVICE, type LinuxPlan } from './plan.js';
import { sidPrefix, translate } from './translate.js';

/** A router's settings, with those that conformance depends on at their most conformant value. */
const ROUTER_SYSCTLS = {
  'ipv6/conf/all/forwarding': 1,
  'ipv4/conf/all/forwarding': 1,
  'ipv4/conf/all/rp_filter': 0,
  'ipv4/conf/default/rp_filter': 0,
  'ipv6/conf/all/accept_dad': 0,
  'ipv6/conf/default/accept_dad': 0,
  'ipv6/conf/all/keep_addr_on_down': 1,
  // Compute the outer flow label from the inner packet (RFC 8754 section 5.5); the default copies the inner label.
  'ipv6/seg6_flowlabel': 1,
  // An allowance of ICMP errors would carry over from one case to the next.
  'ipv6/icmp/ratemask': '\n',
  'ipv4/icmp_ratemask': 0,
  // So would the error for a datagram that a case left incomplete, half a minute later.
  'ipv4/ipfrag_time': 86_400,
  'ipv6/ip6frag_time': 86_400,
  'vrf/strict_mode': 1,
};

interface ShownRoute {
  readonly dst: string;
  readonly stats64?: Record<string, number>;
  /** Where newer versions of iproute2 put the counters. */
  readonly encap?: { readonly stats64?: Record<string, number> };
}

/** The Linux kernel as a router, configured through iproute2. */
export class LinuxDevice implements Device {
  private plan: LinuxPlan | undefined;
  private sysctlsBefore: Record<string, string> = {};
  private readonly ip: IpSession;
  private readonly interfaces: readonly string[];

  constructor(
    router: LabNode,
    private readonly node: KernelNode,
    private readonly planFor = translate,
  ) {
    this.ip = new IpSession(node);
    this.interfaces = router.ports.map((port) => port.interface);
  }

  async start(): Promise<void> {
    // Making a VRF loads its module, which brings the sysctl for strict mode.
    await this.ip.run(
      [],
      [`link add ${ANCHOR_DEVICE} up type dummy`, 'link add probe type vrf table 1', 'link del probe'],
    );
    const perPort = this.interfaces.flatMap((name) => [`ipv4/conf/${name}/rp_filter`, `ipv6/conf/${name}/accept_dad`]);
    this.node.namespace.setSysctls({ ...ROUTER_SYSCTLS, ...Object.fromEntries(perPort.map((key) => [key, 0])) });
  }

  async configure(config: DeviceConfig): Promise<string> {
    const [earlier, plan] = [this.plan, this.planFor(config)];
    const { namespace } = this.node;
    for (const { argv, input } of earlier?.undoTools ?? []) await this.node.exec(argv, input);
    // Switching IPv6 off and on forgets learned neighbours and path MTUs; for IPv4, removing the addresses does.
    for (const name of this.interfaces)
      for (const off of [1, 0]) namespace.setSysctls({ [`ipv6/conf/${name}/disable_ipv6`]: off });
    namespace.setSysctls(this.sysctlsBefore);
    this.sysctlsBefore = namespace.readSysctls(Object.keys(plan.sysctls));
    namespace.setSysctls(plan.sysctls);
    this.plan = plan;
    await this.ip.run(earlier?.undo ?? [], plan.commands);
    for (const { argv, input } of plan.tools) await this.run(argv, input);
    return plan.toString();
  }

  async counters() {
    const routes = JSON.parse(await this.run(['ip', '-6', '-json', '-statistics', 'route', 'show'])) as ShownRoute[];
    const counted = new Map(
      routes.flatMap(({ dst, encap, stats64 = encap?.stats64 }) =>
        stats64 ? [[formatPrefix(parsePrefix(dst)), stats64] as const] : [],
      ),
    );
    const sids = Object.entries(this.plan?.config.sids ?? {});
    return Object.fromEntries(sids.map(([name, sid]) => [name, counted.get(sidPrefix(sid)) ?? {}]));
  }

  /** The kernel forgets the neighbours and routes of a link that goes down. Those of a link that is still down fail. */
  async linksChanged(): Promise<void> {
    const lost = (line: string) => /^(neighbor|route) replace/.test(line) && !line.endsWith(ANCHOR_DEVICE);
    await this.ip.run(this.plan?.commands.filter(lost) ?? [], []);
  }

  close(): Promise<void> {
    return this.ip.close();
  }

  private async run(argv: readonly string[], input?: string): Promise<string> {
    const { exitCode, stdout, stderr } = await this.node.exec(argv, input);
    if (exitCode !== 0) throw new LabError(`"${argv.join(' ')}" failed: ${stderr.trim()}`);
    return stdout;
  }
}
