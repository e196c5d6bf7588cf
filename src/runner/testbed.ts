import { LabError, messageOf } from '../errors.js';
import type { Lab, LinkState, Runtime } from '../lab/lab.js';
import { routersOf, type LabNode, type Link, type Port, type Topology } from '../lab/topology.js';
import type { Attachment, Device, Target } from '../targets/target.js';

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
  private readonly attachments: Attachment[] = [];
  private readonly changedLinks = new Map<Link, LinkState>();
  private controls = 0;

  private constructor(
    readonly lab: Lab,
    readonly quietMs: number,
  ) {}

  static async build(topology: Topology, runtime: Runtime, targetOf: TargetOf, signal: AbortSignal): Promise<Testbed> {
    const routers = routersOf(topology);
    const targets = new Set(routers.map(targetOf));
    const containers = Object.fromEntries(routers.map((node) => [node.name, targetOf(node).container ?? {}]));
    const interfaceOf = (port: Port) =>
      (port.node.role === 'router' ? targetOf(port.node).interfaceOf?.(port) : undefined) ?? port.interface;
    const lab = await runtime.build(topology, { containers, interfaceOf, signal }).catch((error: unknown) => {
      // The runtime may quote a node's settings.
      const message = [...targets].reduce((text, target) => target.redact?.(text) ?? text, messageOf(error));
      throw message === messageOf(error) ? error : new LabError(message);
    });
    const testbed = new Testbed(lab, Math.max(1, ...[...targets].map((target) => target.quietMs)));
    try {
      for (const target of targets) {
        const attachment = await target.attach(
          lab,
          routers.filter((node) => targetOf(node) === target),
          signal,
        );
        testbed.attachments.push(attachment);
        attachment.devices.forEach((device, name) => testbed.devices.set(name, device));
        for (const { macs } of attachment.devices.values())
          macs?.forEach((mac, port) => testbed.ownMacs.set(port, mac));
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
    for (const { node } of link.ends) await this.devices.get(node.name)?.linksChanged?.();
  }

  /** Undoes what the last case did to the devices' protocols and to the links. */
  async reset(): Promise<void> {
    for (const device of this.devices.values()) await device.reset?.();
    for (const link of this.changedLinks.keys()) await this.setLink(link, { up: true, mtu: link.mtu });
    this.changedLinks.clear();
  }

  /** Throws if a device broke down in a way that voids the case's verdict. */
  async check(): Promise<void> {
    for (const device of this.devices.values()) await device.check?.();
  }

  /** A number that no earlier control packet in this lab had. */
  nextLivenessNumber(): number {
    return ++this.controls;
  }

  async close(): Promise<void> {
    await Promise.allSettled(this.attachments.map((attachment) => attachment.close()));
    await this.lab.close();
  }
}
