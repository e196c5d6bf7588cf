import type { ContainerInfo } from 'dockerode';
import type { InterfaceOf, KernelNode } from '../lab.js';
import { kernelNode } from '../namespaces.js';
import type { Port } from '../topology.js';

/** A chassis is several containers in one network namespace. Its control card, such as "dut-a", comes first. */
export function containersOf(node: string, all: readonly ContainerInfo[]): ContainerInfo[] {
  const nameOf = ({ Labels }: ContainerInfo) => Labels['clab-node-name'] ?? '';
  const isLineCard = (container: ContainerInfo) => Number(/-\d+$/.test(nameOf(container).slice(node.length)));
  return all
    .filter((container) => (container.Labels['clab-root-node-name'] || nameOf(container)) === node)
    .sort((a, b) => isLineCard(a) - isLineCard(b) || nameOf(a).localeCompare(nameOf(b)));
}

/** containerlab turns a vendor's name for a port, "ethernet-1/1", into that kind's Linux name, "e1-1". */
export async function aliasesIn({ namespace }: KernelNode, ports: readonly Port[], interfaceOf: InterfaceOf) {
  const unusual = ports.filter(({ writtenInterface }) => !/^eth\d+$/.test(writtenInterface));
  if (unusual.length === 0) return undefined;
  const { stdout } = await kernelNode(namespace).exec(['ip', '-json', 'link', 'show']);
  const links = JSON.parse(stdout || '[]') as { ifname: string; ifalias?: string }[];
  return new Map(
    unusual.flatMap((port) =>
      links.filter(({ ifalias }) => ifalias === port.writtenInterface).map(({ ifname }) => [interfaceOf(port), ifname]),
    ),
  );
}
