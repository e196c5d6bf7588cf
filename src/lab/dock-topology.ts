import { parseYaml } from '../input/yaml.js';
import { topologyOf } from './load-topology.js';
import { portsOf, type Topology } from './topology.js';

/** The dock for a router with so many ports. It takes its node settings from `model`, one of the labs it will serve. */
export function dockTopology(model: Topology, ports: number, mtu: number): Topology {
  const { defaults } = model.document.topology as { defaults?: object };
  const role = (name: string) => ({ labels: { 'hopspec.role': name } });
  const links = Array.from({ length: ports }, (_, index) => ({
    endpoints: [`dut:eth${index + 1}`, `idle:eth${index + 1}`],
    mtu,
  }));
  const nodes = { dut: role('router'), idle: role('host') };
  const document = { name: 'dock', mgmt: model.document.mgmt, topology: { defaults, nodes, links } };
  const topology = topologyOf(parseYaml(JSON.stringify(document), model.file));
  // The router keeps these MACs in every lab, so they must be no other port's.
  for (const port of portsOf(topology)) Object.assign(port, { mac: port.mac.replace(/^02:00/, '02:d0') });
  return topology;
}
