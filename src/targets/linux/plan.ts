import type { DeviceConfig, PortConfig } from '../../config/node-config.js';
import { MAIN_TABLE } from '../../config/values.js';

/** SID and policy routes need a device, and must outlive any one link. */
export const ANCHOR_DEVICE = 'sr0';
/** The priority just ahead of the kernel's rule for VRFs. */
export const BEFORE_VRFS = 999;
const MAIN_TABLE_ID = 254;
const FIRST_TABLE_ID = 1000;
/** The largest metric that still loses to any real route, as the kernel's VRF guide has it. */
const LAST_RESORT_METRIC = 4278198272;

/** In the order in which they run. A batch has one address family for the lines that do not show theirs. */
export const PROGRAMS = ['ip', 'ip -6', 'ip -4', 'ip -M', 'tc'] as const;
export type Program = (typeof PROGRAMS)[number];

export interface Command {
  readonly program: Program;
  readonly line: string;
  readonly undo?: string;
}

/** The commands that give a Linux node one configuration, and those that take it away again. */
export class LinuxPlan {
  readonly commands: Command[] = [];
  /** Set before the commands run; the node restores them before its next configuration. */
  readonly sysctls: Record<string, number | string> = {};
  /** HMAC secrets by key id. `ip` takes none in a batch. */
  readonly secrets = new Map<number, { readonly secret: string; readonly algorithm: string }>();
  private readonly tables = new Map<string, number>();
  /** The number of each table, in this plan and in those that it changes. */
  private readonly numbers: Map<string, number>;

  constructor(
    readonly config: DeviceConfig,
    earlier?: LinuxPlan,
  ) {
    this.numbers = new Map(earlier?.numbers);
  }

  add(line: string, undo?: string, program: Program = 'ip'): void {
    this.commands.push({ program, line, undo });
  }

  /** `rest` starts with the protocol. */
  addFilter(device: string, side: 'ingress' | 'egress', priority: number, rest: string): void {
    const [qdisc, place] = [`qdisc replace dev ${device} clsact`, `dev ${device} ${side} prio ${priority}`];
    if (!this.commands.some(({ line }) => line === qdisc)) this.add(qdisc, undefined, 'tc');
    this.add(`filter add ${place} protocol ${rest}`, `filter del ${place}`, 'tc');
  }

  addRoute(prefix: string, table: string | undefined, rest: string): void {
    const key = `${prefix} table ${this.tableId(table)}`;
    const overridden = this.commands.findIndex(({ undo }) => undo === `route del ${key}`);
    if (overridden >= 0) this.commands.splice(overridden, 1);
    this.add(`route replace ${key} ${rest}`, `route del ${key}`);
  }

  /** The number of a table. The first use of one makes its VRF. */
  tableId(name = MAIN_TABLE): number {
    const known = name === MAIN_TABLE ? MAIN_TABLE_ID : this.tables.get(name);
    if (known !== undefined) return known;
    const id = this.numbers.get(name) ?? FIRST_TABLE_ID + this.numbers.size;
    this.numbers.set(name, id);
    this.tables.set(name, id);
    this.add(`link add ${vrfDevice(name)} up type vrf table ${id}`, `link del ${vrfDevice(name)}`);
    // Without these, a lookup that misses in a VRF goes on to the main table.
    for (const all of ['::/0', '0.0.0.0/0']) {
      const route = `unreachable ${all} table ${id} metric ${LAST_RESORT_METRIC}`;
      this.add(`route replace ${route}`, `route del ${route}`);
    }
    return id;
  }

  port(name: string): PortConfig {
    const port = this.config.ports[name];
    if (!port) throw new Error(`there is no port "${name}"`);
    return port;
  }

  /** "via ADDRESS dev INTERFACE onlink" */
  nextHop(name: string, version: 'ipv6' | 'ipv4'): string {
    const port = this.port(name);
    return `via ${port.peer?.[version]} dev ${port.interface} onlink`;
  }

  toString(): string {
    return [
      ...sysctlLines(this.sysctls),
      ...PROGRAMS.flatMap((one) =>
        this.commands.flatMap(({ program, line }) => (program === one ? `${one} ${line}` : [])),
      ),
      ...[...this.secrets].map(
        ([id, { secret, algorithm }]) =>
          `printf '%s\\n' '${secret.replaceAll("'", `'\\''`)}' | setsid --wait ip sr hmac set ${id} ${algorithm}`,
      ),
    ].join('\n');
  }
}

export function sysctlLines(sysctls: LinuxPlan['sysctls']): string[] {
  // sysctl takes no empty value, which is how a list is cleared.
  return Object.entries(sysctls).map(([key, value]) =>
    value === '\n' ? `echo >/proc/sys/net/${key}` : `sysctl -w net/${key}=${value}`,
  );
}

export function vrfDevice(table: string): string {
  return `vrf-${table}`;
}
