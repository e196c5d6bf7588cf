import { LabError } from '../errors.js';
import { moveInterface } from '../os/interfaces.js';
import { writtenInterface, type BuildOptions, type KernelNode, type Lab } from './lab.js';
import { labOnNamespaces, type Deployed } from './namespace-lab.js';
import { deployNamespaces } from './namespaces.js';
import { routersOf, type Port, type Topology } from './topology.js';

// A dock is a lab of one router, all of whose links end in one idle node. Other labs borrow the router by moving the
// far ends of those links into their own nodes, so it boots once for all of them.

type Deploy = (topology: Topology, options: BuildOptions) => Promise<Deployed>;

const docks = new Map<number, Lab>();

/** Builds a lab, a dock, or a lab around a dock's router. */
export async function buildLab(topology: Topology, options: BuildOptions, deploy: Deploy): Promise<Lab> {
  const { asDock, docked } = options;
  const deployed = await (docked ? deployAround(topology, options, docked) : deploy(topology, options));
  const lab = await labOnNamespaces(topology, deployed, options);
  if (asDock === undefined) return lab;
  docks.set(asDock, lab);
  return { ...lab, close: () => (docks.delete(asDock), lab.close()) };
}

async function deployAround(topology: Topology, options: BuildOptions, docked: NonNullable<BuildOptions['docked']>) {
  const { interfaceOf = writtenInterface } = options;
  const dock = docks.get(docked.dock);
  const router = dock && routersOf(dock.topology)[0];
  if (!dock || !router) throw new LabError(`${docked.node} is no longer running`);
  const others = await deployNamespaces(topology, options);
  const lent: (() => void)[] = [];
  const teardown = async () => {
    try {
      // A veth goes with its namespace, and would take the router's end along.
      for (const giveBack of lent) giveBack();
    } finally {
      await others.teardown();
    }
  };
  try {
    topology.nodes.get(docked.node)?.ports.forEach(({ peer }, index) => {
      const idle = (router.ports[index] as Port).peer;
      const home = { ...(dock.node(idle.node.name) as KernelNode), name: idle.interface };
      const away = { ...(others.nodes.get(peer.node.name) as KernelNode), name: interfaceOf(peer) };
      home.namespace.enter(() => moveInterface(home.name, away));
      lent.push(() => away.namespace.enter(() => moveInterface(away.name, home)));
    });
  } catch (error) {
    await teardown();
    throw error;
  }
  return { nodes: new Map(others.nodes).set(docked.node, dock.node(router.name) as KernelNode), teardown };
}
