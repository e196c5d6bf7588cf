import { LabError } from '../errors.js';
import { createVeth, setInterface } from '../os/interfaces.js';
import { Namespace } from '../os/namespace.js';
import { runCommand } from '../os/run-command.js';
import { writtenInterface, type BuildOptions, type KernelNode, type Management } from './lab.js';
import type { Deployed } from './namespace-lab.js';
import type { Topology } from './topology.js';

export const MANAGEMENT_INTERFACE = 'eth0';
/** As containerlab's default network has them. Every router has a link of its own, so all may be the same. */
const MANAGEMENT = {
  interface: MANAGEMENT_INTERFACE,
  address: '172.20.20.2',
  prefixLength: 24,
  gateway: '172.20.20.1',
};

/** Makes unnamed network namespaces joined by veths. A docked node and its links are left out. */
export async function deployNamespaces(topology: Topology, options: BuildOptions): Promise<Deployed> {
  const { interfaceOf = writtenInterface, managed = [], docked } = options;
  const nodes = new Map<string, KernelNode>();
  const made: Namespace[] = [];
  const create = () => {
    const namespace = Namespace.create();
    made.push(namespace);
    namespace.enter(() => setInterface('lo', { up: true }));
    return namespace;
  };
  const teardown = async () => made.forEach((namespace) => namespace.close());
  try {
    for (const name of topology.nodes.keys()) {
      if (name === docked?.node) continue;
      const namespace = create();
      const management = managed.includes(name) ? await manage(namespace, create()) : undefined;
      nodes.set(name, { ...kernelNode(namespace), management });
    }
    for (const { ends } of topology.links) {
      if (ends.some((port) => port.node.name === docked?.node)) continue;
      const veth = ends.map((port) => ({ ...(nodes.get(port.node.name) as KernelNode), name: interfaceOf(port) }));
      veth[0]?.namespace.enter(() => createVeth(...veth));
    }
  } catch (error) {
    await teardown();
    throw error;
  }
  return { nodes, teardown };
}

export function kernelNode(namespace: Namespace): KernelNode {
  return {
    kind: 'kernel',
    namespace,
    exec: (argv, input = '', options) => runCommand(argv, input, options, namespace),
  };
}

/** Links the router to a namespace that leads nowhere, so this machine's own interfaces stay as they are. */
async function manage(router: Namespace, station: Namespace): Promise<Management> {
  const { interface: name, address, gateway, prefixLength } = MANAGEMENT;
  router.enter(() => createVeth({ namespace: router, name }, { namespace: station, name }));
  for (const namespace of [router, station]) {
    const own = `${namespace === router ? address : gateway}/${prefixLength}`;
    const commands = `address add ${own} dev ${name}\nlink set ${name} up\n`;
    const { exitCode, stderr } = await kernelNode(namespace).exec(['ip', '-batch', '-'], commands);
    if (exitCode !== 0) throw new LabError(`cannot set up the management port: ${stderr}`);
  }
  return { ...MANAGEMENT, namespace: station };
}
