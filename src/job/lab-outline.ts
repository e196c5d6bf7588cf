import type { Port, Topology } from '../lab/topology.js';
import type { LabOutline, LinkEnd } from '../results/results.js';

/** As much of a lab as a report needs to draw it, and a reader to cable it. */
export function outlineOf({ nodes, links }: Topology): LabOutline {
  return {
    nodes: [...nodes.values()].map(({ name, role }) => ({ name, role })),
    links: links.map(({ name, ends }) => ({ name, nodes: ends.map((port) => port.node.name), ends: ends.map(endOf) })),
  };
}

function endOf(port: Port): LinkEnd {
  const { node, name, mac, ipv6, ipv4 } = port;
  return { node: node.name, port: name, interface: port.interface, mac, ipv6, ipv4 };
}
