import { formatPrefix, networkOf, parseIp } from '../wire/address.js';

/** A node's end of a link. */
export interface Port {
  readonly node: LabNode;
  /** The neighbour's name; a second link to the same neighbour is "<neighbour>/2". */
  readonly name: string;
  /** As written in the lab file, such as "eth1" or "ethernet-1/1". */
  readonly writtenInterface: string;
  /** The same, in a form that Linux allows: "ethernet-1-1". */
  readonly interface: string;
  readonly link: Link;
  readonly peer: Port;
  readonly mac: string;
  readonly ipv6: string;
  readonly ipv4: string;
}

export interface Link {
  readonly index: number;
  /** "src -- dut" */
  readonly name: string;
  readonly ends: readonly [Port, Port];
  readonly mtu: number;
  readonly labels: Readonly<Record<string, string>>;
}

export interface LabNode {
  readonly name: string;
  readonly index: number;
  /** The runner plays the hosts; a target fills each router. */
  readonly role: 'host' | 'router';
  readonly labels: Readonly<Record<string, string>>;
  readonly ports: readonly Port[];
}

export interface Topology {
  readonly name: string;
  readonly file: string;
  /** The containerlab file's content, with variables expanded. */
  readonly document: Readonly<Record<string, unknown>>;
  readonly nodes: ReadonlyMap<string, LabNode>;
  readonly links: readonly Link[];
}

export const LINK_PREFIX_LENGTH = { ipv6: 64, ipv4: 24 } as const;

export function subnetOf(port: Port, version: 'ipv6' | 'ipv4'): string {
  return formatPrefix(networkOf({ address: parseIp(port[version]), length: LINK_PREFIX_LENGTH[version] }));
}

/** The direction in which frames leave a port: "dut -> dst". */
export function directionOf(sender: Port): string {
  return `${sender.node.name} -> ${sender.name}`;
}

export function routersOf(topology: Topology): LabNode[] {
  return [...topology.nodes.values()].filter((node) => node.role === 'router');
}

export function portsOf(topology: Topology): Port[] {
  return topology.links.flatMap((link) => link.ends);
}

/** The sending port of "dut -> dst". */
export function portForDirection(topology: Topology, direction: string): Port | undefined {
  const [from = '', to] = direction.split('->').map((name) => name.trim());
  return topology.nodes.get(from)?.ports.find((port) => port.name === to);
}

/** A copy of the lab in which no link has a larger MTU than this. */
export function withMtuAtMost(topology: Topology, mtu: number): Topology {
  const copy = structuredClone(topology);
  for (const link of copy.links) Object.assign(link, { mtu: Math.min(link.mtu, mtu) });
  return copy;
}
