import { dockTopology } from '../../lab/dock-topology.js';
import { routersOf, type LabNode, type Topology } from '../../lab/topology.js';
import type { Target } from '../../targets/target.js';
import type { Cast } from '../fitting/casts.js';
import { isShippedLab } from '../lab-key.js';

/** A device that boots once, and plays a router in each of several labs. */
export interface DockPlan {
  readonly topology: Topology;
  readonly target: Target;
  /** The router that it plays in each. */
  readonly routers: ReadonlyMap<Cast, LabNode>;
}

/** By cast, for those whose device can stay running for another. */
export function planDocks(casts: readonly Cast[]): Map<Cast, DockPlan> {
  const groups: { target: Target; mtu: number; routers: Map<Cast, LabNode> }[] = [];
  for (const cast of casts) {
    const router = routersOf(cast.topology).find((node) => canDock(cast, node));
    if (!router) continue;
    const [target, mtu] = [cast.targetOf(router), router.ports[0]?.link.mtu ?? 0];
    const group = groups.find((each) => each.target === target && each.mtu === mtu);
    if (group) group.routers.set(cast, router);
    else groups.push({ target, mtu, routers: new Map([[cast, router]]) });
  }
  const plans = groups.flatMap(({ target, mtu, routers }) => {
    const [first, second] = routers.keys();
    const ports = Math.max(...[...routers.values()].map((router) => router.ports.length));
    return first && second ? { topology: dockTopology(first.topology, ports, mtu), target, routers } : [];
  });
  return new Map(plans.flatMap((plan) => [...plan.routers.keys()].map((cast) => [cast, plan])));
}

function canDock({ topology, targetOf }: Cast, router: LabNode): boolean {
  const target = targetOf(router);
  const others = routersOf(topology).flatMap((node) => (node === router ? [] : targetOf(node)));
  if (!target.movesTo || others.includes(target)) return false;
  // Around a dock the lab is made of bare namespaces, and a user's lab may have settings for its containers.
  if (target.container && !(isShippedLab(topology) && others.every((other) => other.needsNoContainer))) return false;
  return router.ports.every((port, index) => {
    const isNamedAlike = target.interfaceOf?.(port) !== port.interface || port.interface === `eth${index + 1}`;
    // As in "src - dut - dst": each link's place and side settle its addresses.
    const isAddressedAlike = port.link.index === index && port.link.ends.indexOf(port) === (index === 0 ? 1 : 0);
    const isWiredAlike = isNamedAlike && port.link.mtu === router.ports[0]?.link.mtu;
    return isWiredAlike && (target.movesTo === 'any lab' || isAddressedAlike);
  });
}
