import type { KernelNode, Lab } from '../../lab/lab.js';
import { silence } from '../../lab/namespace-lab.js';
import type { LabNode } from '../../lab/topology.js';
import type { Attachment, Device } from '../target.js';
import { describeConfig } from './describe.js';
import { borrowHost, returnHost } from './host-process.js';

/** Runs the lab's reference routers in one child process, each on sockets inside its node's namespace. */
export async function attachOnInterfaces(lab: Lab, routers: readonly LabNode[]): Promise<Attachment> {
  const host = borrowHost();
  try {
    for (const { name, ports } of routers) {
      const node = lab.node(name) as KernelNode;
      for (const port of ports) silence(node, port);
      await host.call(
        'open',
        name,
        node.namespace.path,
        ports.map((port) => port.interface),
      );
    }
  } catch (error) {
    await host.close();
    throw error;
  }
  const device = (name: string): Device => ({
    async configure(config, codePoints) {
      await host.call('configure', name, config, codePoints);
      return describeConfig(config);
    },
    async update(config, codePoints) {
      await host.call('update', name, config, codePoints);
      return describeConfig(config);
    },
    reset: () => host.call('reset', name),
    counters: () => host.call('counters', name),
    linksChanged: () => host.call('linksChanged', name),
  });
  return { devices: new Map(routers.map(({ name }) => [name, device(name)])), close: () => returnHost(host) };
}
