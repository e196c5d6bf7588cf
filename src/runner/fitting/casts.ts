import { routersOf, withMtuAtMost, type LabNode, type Topology } from '../../lab/topology.js';
import type { Case } from '../../suite/case.js';
import type { Target } from '../../targets/target.js';
import type { TargetOf } from '../testbed.js';

/** A lab as it is built, with the target of each router. */
export interface Cast {
  readonly topology: Topology;
  readonly targetOf: TargetOf;
}

/** One run of a case. A case has several if a device takes each router's place in turn. */
export interface Turn {
  /** As its suite has it. */
  readonly written: Case;
  /** As it was fitted to the cast. */
  readonly testCase: Case;
  readonly cast: Cast;
}

export function targetsOf({ topology, targetOf }: Cast): Target[] {
  return [...new Set(routersOf(topology).map(targetOf))];
}

/**
 * The casts in which a lab's cases run. Where a target has fewer instances than routers, there is one for each of
 * those routers, with `standIn` in the others.
 */
export function castsOf(written: Topology, targetOf: TargetOf, standIn?: Target): Cast[] {
  const routers = routersOf(written);
  const isScarce = (target: Target) =>
    routers.filter((node) => targetOf(node) === target).length > (target.instances ?? Infinity);
  const sharing = standIn ? routers.filter((node) => isScarce(targetOf(node))) : [];
  const mtu = Math.min(...routers.map((node) => targetOf(node).habits?.mtu ?? Infinity));
  const topology = written.links.some((link) => link.mtu > mtu) ? withMtuAtMost(written, mtu) : written;
  return (sharing.length > 0 ? sharing : [undefined]).map((playing) => ({
    topology,
    targetOf({ name }) {
      const node = written.nodes.get(name) as LabNode;
      return standIn && node !== playing && sharing.includes(node) ? standIn : targetOf(node);
    },
  }));
}
