import type { Family } from '../../forwarder/family.js';
import type { Target } from '../target.js';
import { endSpareHost } from './host-process.js';
import { attachInMemory } from './in-memory.js';
import { attachOnInterfaces } from './on-interfaces.js';

/** The reference forwarder. `families` replaces its behaviours on the `memory` runtime. */
export function referenceWith(families?: readonly Family[]): Target {
  return {
    name: 'reference',
    runtimes: families ? ['memory'] : ['netns', 'containerlab', 'memory'],
    quietMs: 2,
    sideBySide: 'always',
    needsNoContainer: true,
    unsupported: () => undefined,
    release: endSpareHost,
    attach: async (lab, routers) =>
      routers.every(({ name }) => lab.node(name).kind === 'memory')
        ? attachInMemory(lab, routers, families)
        : attachOnInterfaces(lab, routers),
  };
}

export const referenceTarget = referenceWith();
