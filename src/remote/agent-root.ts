import { release, type } from 'node:os';
import { messageOf } from '../errors.js';
import type { BuildOptions, Lab, Runtime } from '../lab/lab.js';
import { runtimes, type RuntimeName } from '../lab/runtimes.js';
import { portsOf, type LabNode, type Port, type Topology } from '../lab/topology.js';
import type { Device, Target } from '../targets/target.js';
import type { Handle, TapReport } from './protocol.js';

/** What the runner can ask of the guest. */
export class AgentRoot {
  private runtime!: Runtime;
  private readonly labs = new Map<number, Lab>();
  private readonly targets = new Map<string, Promise<Target>>();

  constructor(private readonly expose: (object: object, data?: Handle['data']) => Handle) {}

  async open(runtime: RuntimeName): Promise<void> {
    this.runtime = await runtimes[runtime]();
  }

  async versions(): Promise<Record<string, string>> {
    return { kernel: `${type()} ${release()}`, ...(await this.runtime.versions?.().catch(() => ({}))) };
  }

  async build(topology: Topology, options: BuildOptions, interfaces: ReadonlyMap<Port, string>) {
    const lab = await this.runtime.build(topology, { ...options, interfaceOf: (port) => interfaces.get(port) ?? '' });
    const handle = this.expose(lab);
    this.labs.set(handle.object, lab);
    return { lab: handle, tap: this.expose(reporterOf(lab)) };
  }

  async attach(target: string, lab: number, routers: readonly LabNode[], ...rest: [AbortSignal?]) {
    const attachment = await (await this.target(target)).attach(this.labs.get(lab) as Lab, routers, ...rest);
    const devices = [...attachment.devices].map(
      ([name, device]) => [name, this.expose(device, dataOf(device))] as const,
    );
    return { attachment: this.expose(attachment), devices };
  }

  async ask(target: string, method: 'versions' | 'release') {
    return (await this.target(target))[method]?.();
  }

  private target(name: string): Promise<Target> {
    const target = this.targets.get(name) ?? loadTarget(name);
    this.targets.set(name, target);
    return target;
  }
}

/** Loading all targets, with what reads a profile, takes an emulated guest seconds. */
async function loadTarget(name: string): Promise<Target> {
  if (name === 'linux') return (await import('../targets/linux/target.js')).linuxTarget;
  return (await import('../targets/index.js')).findTarget(name);
}

function dataOf(device: Device): Handle['data'] {
  const simple = Object.entries(device).filter(([, value]) => !['object', 'function'].includes(typeof value));
  return { ...Object.fromEntries(simple), macs: device.macs };
}

/** The guest's end of a RemoteTap. */
export function reporterOf({ tap, topology }: Lab) {
  const ports = portsOf(topology);
  let refusal: string | undefined;
  return {
    send(from: Port, frames: readonly Buffer[]): void {
      try {
        tap.send(from, frames);
      } catch (error) {
        refusal ??= messageOf(error);
      }
    },
    /** Reports once a frame waits, or at this time on the guest's clock. */
    async report(latest: number): Promise<TapReport> {
      if (latest > tap.now()) await tap.wait(latest - tap.now());
      const now = tap.now();
      const frames = tap.drain().map(({ sender, bytes, time }) => [ports.indexOf(sender), bytes, time] as const);
      const report = { now, frames, lost: tap.lost(), refusal };
      refusal = undefined;
      return report;
    },
  };
}
