import { existsSync, writeFileSync } from 'node:fs';
import type { ContainerInfo } from 'dockerode';
import { LabError } from '../../errors.js';
import type { KernelNode, Management } from '../lab.js';
import { kernelNode, MANAGEMENT_INTERFACE } from '../namespaces.js';
import { docker } from './engine.js';

/** A management network that reaches this machine and nothing beyond it. containerlab takes it as it finds it. */
export async function createClosedNetwork(name: string, labels: Record<string, string>): Promise<void> {
  const { id } = await docker.createNetwork({ Name: name, Driver: 'bridge', Internal: true, Labels: labels });
  // Docker may be set to write no firewall rules, so the bridge itself must not route.
  const bridge = `br-${id.slice(0, 12)}`;
  writeFileSync(`/proc/sys/net/ipv4/conf/${bridge}/forwarding`, '0');
  const ipv6 = `/proc/sys/net/ipv6/conf/${bridge}/disable_ipv6`;
  if (existsSync(ipv6)) writeFileSync(ipv6, '1');
}

/** Finds a node's management address, and takes away the default routes that would carry test packets out. */
export async function closedManagement(
  { namespace }: KernelNode,
  name: string,
  containers: readonly ContainerInfo[],
): Promise<Management> {
  const networks = containers.flatMap(({ NetworkSettings }) => Object.values(NetworkSettings.Networks));
  const network = networks.find(({ IPAddress }) => IPAddress);
  if (!network) throw new LabError(`${name} has no management address: take network-mode out of its settings`);
  // A network operating system may have taken the port out of the namespace, and its routes with it.
  for (const family of ['-4', '-6'])
    await kernelNode(namespace).exec(['ip', family, 'route', 'flush', 'default', 'dev', MANAGEMENT_INTERFACE]);
  const { IPAM } = await docker.getNetwork(network.NetworkID).inspect();
  const gateway = network.Gateway || (IPAM?.Config?.[0]?.Gateway ?? '');
  return { interface: MANAGEMENT_INTERFACE, address: network.IPAddress, prefixLength: network.IPPrefixLen, gateway };
}
