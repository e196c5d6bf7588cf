import { buildRouter, updateRouter } from '../../forwarder/build-router.js';
import type { Family } from '../../forwarder/family.js';
import type { Environment, Router } from '../../forwarder/router.js';
import type { Lab, LinkState, MemoryNode } from '../../lab/lab.js';
import type { LabNode, Port } from '../../lab/topology.js';
import type { Attachment, Device } from '../target.js';
import { describeConfig } from './describe.js';

export function attachInMemory(lab: Lab, routers: readonly LabNode[], families?: readonly Family[]): Attachment {
  const devices = routers.map(
    (node) => [node.name, memoryDevice(node, lab.node(node.name) as MemoryNode, families)] as const,
  );
  return { devices: new Map(devices), close: async () => undefined };
}

function memoryDevice({ ports }: LabNode, access: MemoryNode, families?: readonly Family[]): Device {
  let router: Router | undefined;
  const states = new Map<Port, LinkState>();
  const applyStates = () => states.forEach((state, port) => router?.setLink(router.port(port.name), state));
  const environment: Environment = {
    transmit: (index, bytes, start, end) =>
      access.transmit(ports[index] as Port, Buffer.from(bytes.subarray(start, end))),
    now: access.now,
    schedule: access.schedule,
  };
  access.plug({
    receive: (port, frame) => router?.receive(ports.indexOf(port), Buffer.from(frame), 0, frame.length),
    linkChanged(port, state) {
      states.set(port, state);
      applyStates();
    },
  });
  const configure: Device['configure'] = async (config, codePoints) => {
    router?.retire();
    router = buildRouter(config, environment, codePoints, families);
    applyStates();
    return describeConfig(config);
  };
  return {
    configure,
    update: async (config, codePoints) =>
      router && updateRouter(router, config) ? describeConfig(config) : configure(config, codePoints),
    async reset() {
      router?.retire();
      router = undefined;
    },
    counters: async () => structuredClone(router?.counters ?? {}),
  };
}
