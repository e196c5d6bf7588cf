import { isDeepStrictEqual } from 'node:util';
import type { DeviceConfig } from '../../config/node-config.js';
import { messageOf } from '../../errors.js';
import type { KernelNode, LinkState } from '../../lab/lab.js';
import type { LabNode, Port } from '../../lab/topology.js';
import type { Device } from '../target.js';
import { Cable } from './cable.js';
import { Instance } from './instance.js';
import { deviceInterfaceOf, linkInterfaceOf } from './interface-names.js';
import type { LoadedProfile } from './load-profile.js';
import { changesBetween, withChosenValues } from './variables/changes.js';
import { variablesOf, type PortFacts } from './variables/variables.js';

type Chosen = Record<string, string | number>;

/** A configuration that the device holds, whole or in part. */
interface Held {
  readonly config: DeviceConfig;
  /** What `apply` gave the device, if it succeeded and nothing has changed since. */
  commands?: string;
  transcript?: string;
  chosen?: Chosen;
}

/** A node that a dock lends to other labs is running already. */
const running = new WeakMap<KernelNode, Instance>();

/** A router of one lab that a profile's commands drive. */
export class ProfileDevice implements Device {
  readonly macs = new Map<Port, string>();
  readonly holdsConfiguration = true;
  readonly mayHaveOwnMacs: boolean;
  private readonly instance: Instance;
  private readonly isBorrowed: boolean;
  private readonly cables = new Map<Port, Cable>();
  private readonly links = new Map<Port, LinkState>();
  private held: Held | undefined;

  constructor(
    private readonly loaded: LoadedProfile,
    private readonly router: LabNode,
    private readonly node: KernelNode,
    signal?: AbortSignal,
  ) {
    const { read, physical } = loaded.profile;
    this.mayHaveOwnMacs = !read?.mac && !physical?.ports.every(({ mac }) => mac);
    this.isBorrowed = running.has(node);
    this.instance = running.get(node) ?? new Instance(loaded, node, signal);
    this.instance.routerName = router.name;
    running.set(node, this.instance);
  }

  async start(): Promise<void> {
    const { instance, router } = this;
    this.loaded.profile.physical?.ports.forEach(({ host, mac }, index) => {
      const port = router.ports[index];
      if (port) this.cables.set(port, new Cable(this.node, port, host));
      instance.macs[index] = mac;
    });
    const ports = router.ports.map((port, index) => ({ name: port.name, number: index + 1, ...this.factsOf(port) }));
    if (!this.isBorrowed) await instance.boot(ports);
    router.ports.forEach((port, index) => this.macs.set(port, (instance.macs[index] ??= port.mac)));
  }

  async configure(config: DeviceConfig): Promise<string> {
    const variables = this.variablesOf(config);
    const commands = this.instance.rehearse('apply', variables);
    if (this.held?.commands === commands) {
      // The same commands may stand for SIDs of other names.
      const names = ({ sids, labels }: typeof variables) => [...sids, ...labels].map(({ name }) => name).join();
      const chosen = names(variables) === names(this.variablesOf(this.held.config)) ? this.held.chosen : undefined;
      this.held = { ...this.held, config, chosen };
    } else {
      await this.reset();
      this.held = { config };
      this.held = { config, commands, transcript: await this.instance.run('apply', variables) };
    }
    return this.held.transcript ?? '';
  }

  async update(config: DeviceConfig): Promise<string> {
    const { held } = this;
    // The same configuration again is how a case restarts a router.
    if (isDeepStrictEqual(config, held?.config)) await this.reset();
    if (!held || !this.held || !this.loaded.profile.update) return this.configure(config);
    const [previous, next] = [held.config, config].map((each) => this.variablesOf(withChosenValues(each, held.chosen)));
    if (!previous || !next || this.instance.rehearse('apply', next) === held.commands) return this.configure(config);
    this.held = { config };
    const transcript = await this.instance.run('update', { ...next, previous, ...changesBetween(previous, next) });
    return (this.held.transcript = `${held.transcript}\n${transcript}`);
  }

  async learn(): Promise<Chosen> {
    const { held, instance } = this;
    const { read = {} } = this.loaded.profile;
    if (!held || held.chosen) return held?.chosen ?? {};
    const [variables, chosen] = [this.variablesOf(held.config), {} as Chosen];
    for (const sid of read.sid ? variables.sids : []) {
      const [, found = ''] = await instance.read('sid', { ...variables, sid });
      chosen[sid.name] = /^\d+$/.test(found) ? Number(found) : instance.valueOf('sid', 'ipv6', found);
    }
    for (const label of read.label ? variables.labels.filter(({ kind }) => kind !== 'prefix') : []) {
      const [, found = ''] = await instance.read('label', { ...variables, label });
      chosen[label.name] = Number(instance.valueOf('label', 'label', found));
    }
    return (held.chosen = chosen);
  }

  async counters() {
    const counters: Record<string, Record<string, number>> = {};
    if (!this.held || !this.loaded.profile.read?.counters) return counters;
    const variables = this.variablesOf(withChosenValues(this.held.config, this.held.chosen));
    for (const sid of variables.sids) {
      const { groups = {} } = await this.instance.read('counters', { ...variables, sid });
      const counted = Object.entries(groups).filter(([, value]) => /^\d+$/.test(value));
      counters[sid.name] = Object.fromEntries(counted.map(([name, value]) => [name, Number(value)]));
    }
    return counters;
  }

  async linksChanged(port: Port, state: LinkState): Promise<void> {
    this.links.set(port, state);
    if (!this.held) return;
    this.held.commands = undefined;
    const variables = this.variablesOf(this.held.config);
    const link = variables.ports.find(({ name }) => name === port.name);
    await this.instance.run('afterLinkChange', { ...variables, link });
  }

  async check(): Promise<void> {
    for (const cable of this.cables.values()) cable.check();
    await this.instance.examine();
  }

  died(): Promise<string> {
    return this.instance.died;
  }

  async reset(): Promise<void> {
    await this.instance.stopProgramsOfCase();
    if (!this.held) return;
    // A reset that fails is tried again before the next case, which must not run on what is left.
    this.held.commands = undefined;
    await this.instance.run('reset', this.variablesOf(this.held.config));
    this.held = undefined;
  }

  async close(): Promise<void> {
    if (this.isBorrowed) return;
    const { name, physical } = this.loaded.profile;
    this.instance.ignoreInterruption();
    try {
      // Nothing else outlives the run, and so needs a last reset.
      if (physical) await this.reset();
    } catch (error) {
      console.error(`${name} may still hold the last case's configuration: ${messageOf(error)}`);
    }
    await this.instance.close();
    await Promise.all([...this.cables.values()].map((cable) => cable.close()));
  }

  private variablesOf(config: DeviceConfig) {
    return variablesOf(this.loaded.profile, this.router, config, (port) => this.factsOf(port));
  }

  private factsOf(port: Port): PortFacts {
    const { up = true, mtu = port.link.mtu } = this.links.get(port) ?? {};
    const link = linkInterfaceOf(this.loaded, port);
    return {
      interface: deviceInterfaceOf(this.loaded, port, this.node.container !== undefined),
      link: this.node.renamed?.get(link) ?? link,
      mtu: this.cables.get(port)?.mtu ?? mtu,
      up,
    };
  }
}
