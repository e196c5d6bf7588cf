import { setTimeout as sleep } from 'node:timers/promises';
import { isDeepStrictEqual } from 'node:util';
import type { PortConfig } from '../../config/node-config.js';
import { kindOf } from '../../config/routing-protocols/index.js';
import { LabError } from '../../errors.js';
import type { KernelNode } from '../../lab/lab.js';
import type { LabNode } from '../../lab/topology.js';
import { hasCarrier } from '../../os/interfaces.js';
import { LinuxDevice } from '../linux/device.js';
import type { Device } from '../target.js';
import { expected, installed, REMOVE_ROUTES, SHOW_STATE, systemPlan } from './kernel.js';
import { commandFor, findValue } from './learn.js';
import { protocolStatements, type FrrConfig } from './protocols.js';
import { difference, script, type Statement } from './statement.js';
import { staticStatements, transition } from './static.js';
import { DaemonLostError, Vtysh } from './vtysh.js';

const INSTALL_LIMIT_MS = 30_000;
const LEARN_LIMIT_MS = 120_000;
const FORGET_LEARNED = ['neighbor flush all', 'route flush cache'];

/**
 * FRR on the node's kernel. Its daemons outlive a case that has only static configuration: the next case's is
 * entered as a difference, and does not start until the kernel holds exactly its routes and SIDs and no others.
 * After a case with a routing protocol, or any mishap, the daemons are started afresh.
 */
export class FrrDevice implements Device {
  private readonly system: LinuxDevice;
  private systemText: string | undefined;
  private vtysh: Vtysh | undefined;
  private held: readonly Statement[] = [];
  private config: FrrConfig | undefined;
  private reusable = true;
  private values: Record<string, string | number> = {};

  constructor(
    router: LabNode,
    private readonly node: KernelNode,
    private readonly signal?: AbortSignal,
  ) {
    this.system = new LinuxDevice(router, node, systemPlan);
  }

  start(): Promise<void> {
    return this.system.start();
  }

  async reset(): Promise<void> {
    this.values = {};
    if (!this.reusable) await this.stopDaemons();
  }

  configure(config: FrrConfig): Promise<string> {
    return this.guarded(async () => {
      const reused = this.vtysh !== undefined;
      try {
        return await this.apply(config, true);
      } catch (error) {
        // zebra 10.3 can crash while the last case's VRFs and SIDs are taken away, which is no fault of this case.
        if (!reused || !(error instanceof DaemonLostError)) throw error;
        await this.stopDaemons();
        return this.apply(config, true);
      }
    });
  }

  update(config: FrrConfig): Promise<string> {
    return this.guarded(() => this.apply(config, false));
  }

  async learn() {
    const { config, values } = this;
    const deadline = Date.now() + LEARN_LIMIT_MS;
    for (const [name, wanted] of Object.entries(config?.learn ?? {})) {
      while (!Object.hasOwn(values, name)) {
        const output = (await this.vtysh?.run([commandFor(wanted, config as FrrConfig)])) ?? '';
        const value = findValue(wanted, output);
        if (value !== undefined) values[name] = value;
        else if (Date.now() < deadline) await sleep(500);
        else throw new LabError(`FRR on ${config?.name} advertises no ${kindOf(wanted)} for "${name}":\n${output}`);
      }
    }
    return values;
  }

  linksChanged(): Promise<void> {
    return this.guarded(async () => {
      await this.system.linksChanged();
      if (this.vtysh) await this.untilInstalled();
    });
  }

  /** Any command that goes to every daemon shows one that has ended. */
  check(): Promise<void> {
    return this.guarded(async () => void (await this.vtysh?.run(['show debugging'])));
  }

  async close(): Promise<void> {
    await Promise.all([this.vtysh?.stop(), this.system.close()]);
  }

  private async apply(config: FrrConfig, afresh: boolean): Promise<string> {
    const wanted = [...staticStatements(config), ...protocolStatements(config)];
    const daemons = daemonsFor(config);
    if (this.vtysh && !daemons.every((daemon) => this.vtysh?.daemons.includes(daemon))) await this.stopDaemons();
    const systemText = systemPlan(config).toString();
    if (systemText !== this.systemText) {
      // The kernel drops the routes of an interface that changes, so FRR lets go of them first.
      await this.hold([]);
      this.systemText = undefined;
      await this.system.configure(config);
      this.systemText = systemText;
    }
    this.config = config;
    this.reusable &&= !config.isis && !config.l3vpn;
    this.vtysh ??= new Vtysh(this.node, daemons, this.signal);
    await this.hold(wanted);
    await this.untilInstalled(afresh ? FORGET_LEARNED : []);
    return [systemText, 'vtysh', ...script(difference([], wanted).add)].join('\n');
  }

  private async hold(wanted: readonly Statement[]): Promise<void> {
    const commands = transition(this.held, wanted);
    this.held = wanted;
    if (commands.length > 0) await this.vtysh?.run(script(commands));
  }

  private async untilInstalled(first: readonly string[] = []): Promise<void> {
    const config = this.config as FrrConfig;
    const isUp = (port: PortConfig) => this.node.namespace.enter(() => hasCarrier(port.interface));
    const wanted = expected(config, isUp);
    for (const deadline = Date.now() + INSTALL_LIMIT_MS; ; await sleep(50, undefined, { signal: this.signal })) {
      const found = installed(await this.ip([...first, ...SHOW_STATE]), Boolean(config.isis ?? config.l3vpn));
      if (isDeepStrictEqual(found, wanted)) return;
      if (Date.now() < deadline) continue;
      const list = (these: string[], not: string[]) =>
        these.filter((line) => !not.includes(line)).join('; ') || 'nothing';
      throw new LabError(
        `FRR on ${config.name} took the configuration, but the kernel lacks ${list(wanted, found)}, ` +
          `and has in excess ${list(found, wanted)}`,
      );
    }
  }

  private async stopDaemons(): Promise<void> {
    await this.vtysh?.stop();
    [this.vtysh, this.held, this.systemText, this.reusable] = [undefined, [], undefined, true];
    await this.ip(REMOVE_ROUTES);
  }

  private async ip(commands: readonly string[]): Promise<string> {
    const { exitCode, stdout, stderr } = await this.node.exec(['ip', '-batch', '-'], `${commands.join('\n')}\n`);
    if (exitCode !== 0) throw new LabError(`ip failed: ${stderr}`);
    return stdout;
  }

  private async guarded<Result>(task: () => Promise<Result>): Promise<Result> {
    try {
      return await task();
    } catch (error) {
      this.reusable = false;
      throw error;
    }
  }
}

function daemonsFor({ isis, l3vpn, routes, sids }: FrrConfig): string[] {
  const protocols = [...(isis ? ['isisd'] : []), ...(l3vpn ? ['bgpd'] : [])];
  const hasStatic = routes?.length || sids || protocols.length === 0;
  return ['mgmtd', 'zebra', ...(hasStatic ? ['staticd'] : []), ...protocols];
}
