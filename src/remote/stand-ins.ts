import { LabError } from '../errors.js';
import { writtenInterface, type Lab, type Runtime } from '../lab/lab.js';
import { portsOf } from '../lab/topology.js';
import type { Attachment, Device, Target } from '../targets/target.js';
import type { AgentRoot } from './agent-root.js';
import type { Connection } from './connection.js';
import { ROOT } from './protocol.js';
import { RemoteTap } from './remote-tap.js';

/** A runtime and targets that look like any others to the runner, and do their work in the guest. */
export class StandIns {
  private readonly labs = new WeakMap<Lab, number>();
  private readonly targets = new Map<Target, Target>();

  constructor(
    private readonly connection: Connection,
    private readonly kernelRelease: string,
  ) {}

  readonly runtime: Runtime = {
    build: async (topology, { interfaceOf = writtenInterface, ...options }) => {
      this.connection.shareTopology(topology);
      const interfaces = new Map(portsOf(topology).map((port) => [port, interfaceOf(port)]));
      const built = await this.call('build', topology, options, interfaces);
      const tap = new RemoteTap(this.connection, built.tap.object, topology);
      await tap.catchUp();
      const lab: Lab = { ...this.connection.standIn<Lab>(built.lab), topology, tap, node: outOfReach };
      this.labs.set(lab, built.lab.object);
      return lab;
    },
    versions: () => this.call('versions'),
  };

  target(local: Target): Target {
    const known = this.targets.get(local);
    if (known) return known;
    const name = local.profile ?? local.name;
    const target: Target = {
      ...(local.onKernel?.(this.kernelRelease) ?? local),
      versions: async () => (await this.call('ask', name, 'versions')) ?? {},
      release: async () => void (this.connection.isOpen && (await this.call('ask', name, 'release'))),
      attach: async (lab, ...rest) => {
        const { attachment, devices } = await this.call('attach', name, this.labs.get(lab) as number, ...rest);
        return {
          ...this.connection.standIn<Attachment>(attachment),
          devices: new Map(devices.map(([node, device]) => [node, this.connection.standIn<Device>(device)])),
        };
      },
    };
    this.targets.set(local, target);
    return target;
  }

  call<Name extends keyof AgentRoot>(method: Name, ...args: Parameters<AgentRoot[Name]>) {
    return this.connection.call<Awaited<ReturnType<AgentRoot[Name]>>>(ROOT, method, ...args);
  }
}

function outOfReach(name: string): never {
  throw new LabError(`${name} is in the guest, where only its target can reach it`);
}
