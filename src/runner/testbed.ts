import { CrashError, LabError, messageOf } from '../errors.js';
import type { BuildOptions, Lab, LinkState, Runtime } from '../lab/lab.js';
import { routersOf, type LabNode, type Link, type Port, type Topology } from '../lab/topology.js';
import type { Attachment, Device, Target } from '../targets/target.js';
import { LateWatches } from './late-watches.js';

const USUAL_FORWARDING_MS = 10_000;

export type TargetOf = (router: LabNode) => Target;

/** Ends what the targets of these labs kept from one lab for the next. Call it after the last has closed. */
export async function releaseTargets(topologies: readonly Topology[], targetOf: TargetOf): Promise<void> {
  for (const target of new Set(topologies.flatMap(routersOf).map(targetOf))) await target.release?.();
}

/** A running lab with a device on every router. */
export class Testbed {
  readonly devices = new Map<string, Device>();
  /** The MACs of devices that do not take the one their port was given. */
  readonly ownMacs = new Map<Port, string>();
  readonly macOf = (port: Port): string => this.ownMacs.get(port) ?? port.mac;
  /** The ports that may have a MAC of their own, and have not told it yet. */
  readonly unaskedPorts = new Set<Port>();
  readonly watches = new LateWatches();
  /** The first device that is known to have stopped. */
  death: { readonly router: string; readonly words: string } | undefined;
  /** The last case left nothing in the devices but its configuration. */
  isClean = false;
  private readonly attachments: Attachment[] = [];
  private readonly changedLinks = new Map<Link, LinkState>();
  private controls = 0;

  private constructor(
    readonly lab: Lab,
    readonly quietMs: number,
    readonly forwardingMs: number,
  ) {}

  static async build(
    topology: Topology,
    runtime: Runtime,
    targetOf: TargetOf,
    signal: AbortSignal,
    docking: Pick<BuildOptions, 'asDock' | 'docked'> = {},
  ): Promise<Testbed> {
    const routers = routersOf(topology);
    const targets = new Set(routers.map(targetOf));
    const containers = Object.fromEntries(routers.map((node) => [node.name, targetOf(node).container ?? {}]));
    const interfaceOf = (port: Port) =>
      (port.node.role === 'router' ? targetOf(port.node).interfaceOf?.(port) : undefined) ?? port.interface;
    const managed = routers.filter((node) => targetOf(node).managed).map(({ name }) => name);
    const options = { containers, interfaceOf, managed, signal, ...docking };
    const lab = await runtime.build(topology, options).catch((error: unknown) => {
      // The runtime may quote a node's settings.
      const message = [...targets].reduce((text, target) => target.redact?.(text) ?? text, messageOf(error));
      throw message === messageOf(error) ? error : new LabError(message);
    });
    const longest = (timeOf: (target: Target) => number) => Math.max(1, ...[...targets].map(timeOf));
    const forwardingMs = longest((target) => target.forwardingMs ?? USUAL_FORWARDING_MS);
    const testbed = new Testbed(
      lab,
      longest(({ quietMs }) => quietMs),
      forwardingMs,
    );
    try {
      for (const target of targets) {
        const attachment = await target.attach(
          lab,
          routers.filter((node) => targetOf(node) === target),
          signal,
        );
        testbed.attachments.push(attachment);
        attachment.devices.forEach((device, name) => testbed.adopt(name, device));
      }
    } catch (error) {
      await testbed.close();
      throw error;
    }
    return testbed;
  }

  linkState(link: Link): LinkState {
    return this.changedLinks.get(link) ?? { up: true, mtu: link.mtu };
  }

  async setLink(link: Link, state: LinkState): Promise<void> {
    this.changedLinks.set(link, state);
    await this.lab.setLink(link, state);
    for (const port of link.ends) await this.devices.get(port.node.name)?.linksChanged?.(port, state);
  }

  /** Whether a configuration outlasts its case in every device. */
  get holdsConfigurations(): boolean {
    return [...this.devices.values()].every((device) => device.holdsConfiguration);
  }

  /** Undoes what the last case did to the devices and the links. With `mayHold`, those that can keep what they hold. */
  async reset(mayHold = false): Promise<void> {
    const devices = [...this.devices.values()];
    for (const device of devices) if (!device.holdsConfiguration) await device.reset?.();
    // The others must be told of a link that comes back, and only a configuration says how.
    for (const link of this.changedLinks.keys()) await this.setLink(link, { up: true, mtu: link.mtu });
    this.changedLinks.clear();
    const outcomes = await Promise.allSettled(
      devices.map((device) => (device.holdsConfiguration && !mayHold ? device.reset?.() : undefined)),
    );
    for (const outcome of outcomes) if (outcome.status === 'rejected') throw outcome.reason;
  }

  /** Throws if a device has stopped, or broke down in a way that voids the case's verdict. */
  async check(isAsked = (_: Device) => true): Promise<void> {
    for (const [router, device] of this.devices) {
      if (!isAsked(device)) continue;
      await device.check?.().catch((error: unknown) => {
        if (error instanceof CrashError) this.death ??= { router, words: error.message };
        throw error;
      });
    }
  }

  /** A number that no earlier control packet in this lab had. */
  nextLivenessNumber(): number {
    return ++this.controls;
  }

  async close(): Promise<void> {
    await Promise.allSettled(this.attachments.map((attachment) => attachment.close()));
    await this.lab.close();
  }

  private adopt(router: string, device: Device): void {
    this.devices.set(router, device);
    device.macs?.forEach((mac, port) => this.ownMacs.set(port, mac));
    const ports = device.mayHaveOwnMacs ? this.lab.topology.nodes.get(router)?.ports : undefined;
    for (const port of ports ?? []) this.unaskedPorts.add(port);
    device.died?.().then(
      (words) => (this.death ??= { router, words }),
      () => undefined,
    );
  }
}
