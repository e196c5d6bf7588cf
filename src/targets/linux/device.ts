import { existsSync } from 'node:fs';
import { isDeepStrictEqual } from 'node:util';
import type { DeviceConfig } from '../../config/node-config.js';
import { LabError } from '../../errors.js';
import type { KernelNode } from '../../lab/lab.js';
import type { LabNode } from '../../lab/topology.js';
import { formatPrefix, parsePrefix } from '../../wire/address.js';
import type { Device } from '../target.js';
import { BatchSession } from './batch-session.js';
import { changesBetween } from './changes.js';
import { ANCHOR_DEVICE, PROGRAMS, sysctlLines, type Command, type LinuxPlan, type Program } from './plan.js';
import { SrhSockets } from './srh-sockets.js';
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

const ADD_ANCHOR = `link add ${ANCHOR_DEVICE} up type dummy`;

interface ShownRoute {
  readonly dst: string;
  readonly stats64?: Record<string, number>;
  /** Where newer versions of iproute2 put the counters. */
  readonly encap?: { readonly stats64?: Record<string, number> };
}

/** The Linux kernel as a router, configured through iproute2. */
export class LinuxDevice implements Device {
  /** What the node was last given. */
  plan: LinuxPlan | undefined;
  /** Whether the node holds all of it. */
  private isWhole = true;
  /** The values that the plan's sysctls had before any plan set them. */
  private readonly defaults: Record<string, string> = {};
  private readonly sessions: Readonly<Record<Program, BatchSession>>;
  private readonly interfaces: readonly string[];
  private readonly sockets: SrhSockets;

  constructor(
    router: LabNode,
    private readonly node: KernelNode,
    private readonly planFor = translate,
  ) {
    const sessions = PROGRAMS.map((program) => [program, new BatchSession(node, program)]);
    this.sessions = Object.fromEntries(sessions) as typeof this.sessions;
    this.sockets = new SrhSockets(node.namespace);
    this.interfaces = router.ports.map((port) => port.interface);
  }

  async start(): Promise<void> {
    await this.sessions.ip.run([], [ADD_ANCHOR]);
    // Making a VRF loads its module, which brings the sysctl for strict mode.
    if (!existsSync('/sys/module/vrf'))
      await this.sessions.ip.run([], ['link add probe type vrf table 1', 'link del probe']);
    this.node.namespace.setSysctls(this.startUpSysctls());
  }

  /** Switching IPv6 off and on forgets neighbours, the packets that wait for them, and path MTUs. */
  restartIpv6(): void {
    for (const name of this.interfaces)
      for (const off of [1, 0]) this.node.namespace.setSysctls({ [`ipv6/conf/${name}/disable_ipv6`]: off });
  }

  configure(config: DeviceConfig): Promise<string> {
    // IPv4 forgets when its addresses are removed.
    this.restartIpv6();
    // Filters learn nothing, so they may stay.
    return this.change(this.planFor(config), ({ program }) => program === 'tc');
  }

  /** A port that changes its table loses its neighbours and routes, so only then is everything entered again. */
  update(config: DeviceConfig): Promise<string> {
    if (!isDeepStrictEqual(config.ports, this.plan?.config.ports)) return this.configure(config);
    return this.change(this.planFor(config, this.plan), () => true);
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
    const lines = this.plan?.commands.flatMap(({ program, line }) => (program === 'ip' && lost(line) ? line : []));
    await this.sessions.ip.run(lines ?? [], []);
  }

  async close(): Promise<void> {
    await this.sockets.close();
    await Promise.all(Object.values(this.sessions).map((session) => session.close()));
  }

  private async change(plan: LinuxPlan, mayStay: (command: Command) => boolean): Promise<string> {
    const { plan: earlier, isWhole } = this;
    [this.plan, this.isWhole] = [plan, false];
    this.setSysctls(earlier?.sysctls ?? {}, plan.sysctls);
    const { undo, add } = changesBetween(earlier?.commands ?? [], plan.commands, isWhole ? mayStay : () => false);
    let failure: unknown;
    for (const program of PROGRAMS) {
      const linesOf = (commands: Command[]) => commands.flatMap((one) => (one.program === program ? one.line : []));
      // The others still run, so that the node holds nothing but parts of this plan.
      await this.sessions[program].run(linesOf(undo), linesOf(add)).catch((error: unknown) => (failure ??= error));
    }
    for (const id of new Set([...(earlier?.secrets.keys() ?? []), ...plan.secrets.keys()])) {
      const key = plan.secrets.get(id);
      const { secret = '', algorithm = 'sha256' } = key ?? {};
      // `ip` asks for the secret on its terminal, and on standard input where it has none. An empty one removes the key.
      if (!isWhole || !isDeepStrictEqual(key, earlier?.secrets.get(id)))
        await this.run(['setsid', '--wait', 'ip', 'sr', 'hmac', 'set', String(id), algorithm], `${secret}\n`);
    }
    if (failure) throw failure;
    await this.sockets.open(plan.config);
    this.isWhole = true;
    return [...this.startUpLines(), plan.toString()].join('\n');
  }

  private startUpSysctls(): LinuxPlan['sysctls'] {
    const keysOf = (name: string) => [`ipv4/conf/${name}/rp_filter`, `ipv6/conf/${name}/accept_dad`];
    const perDevice = [...this.interfaces, ANCHOR_DEVICE].flatMap(keysOf).map((key) => [key, 0] as const);
    return { ...ROUTER_SYSCTLS, ...Object.fromEntries(perDevice) };
  }

  /** With these first, a configuration's text runs as a script in a new namespace. */
  private startUpLines(): string[] {
    return [
      'modprobe -a vrf mpls_router mpls_iptunnel || true',
      `ip ${ADD_ANCHOR}`,
      ...sysctlLines(this.startUpSysctls()),
    ];
  }

  private setSysctls(held: LinuxPlan['sysctls'], wanted: LinuxPlan['sysctls']): void {
    const { namespace } = this.node;
    Object.assign(this.defaults, namespace.readSysctls(Object.keys(wanted).filter((key) => !(key in this.defaults))));
    const changed = Object.keys({ ...held, ...wanted }).filter((key) => held[key] !== wanted[key]);
    namespace.setSysctls(Object.fromEntries(changed.map((key) => [key, wanted[key] ?? this.defaults[key] ?? ''])));
  }

  private async run(argv: readonly string[], input?: string): Promise<string> {
    const { exitCode, stdout, stderr } = await this.node.exec(argv, input);
    if (exitCode !== 0) throw new LabError(`"${argv.join(' ')}" failed: ${stderr.trim()}`);
    return stdout;
  }
}
