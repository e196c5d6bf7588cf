import { featuresOf } from '../../config/features.js';
import { routingProtocolsVocabulary } from '../../config/routing-protocols/index.js';
import type { Vocabulary } from '../../config/vocabulary.js';
import type { Family } from '../../forwarder/family.js';
import type { Target } from '../target.js';
import { endSpareHost } from './host-process.js';
import { attachInMemory } from './in-memory.js';
import { attachOnInterfaces } from './on-interfaces.js';

const routingProtocols = Object.keys((routingProtocolsVocabulary as Vocabulary).sections ?? {});

/** The reference forwarder. `families` replaces its behaviours on the `memory` runtime. */
export function referenceWith(families?: readonly Family[]): Target {
  return {
    name: 'reference',
    runtimes: families ? ['memory'] : ['netns', 'containerlab', 'memory'],
    quietMs: 2,
    unsupported(_, config) {
      const protocol = featuresOf(config).find((feature) => routingProtocols.includes(feature));
      return protocol && `the reference forwarder runs no routing protocol, and this case configures ${protocol}`;
    },
    release: endSpareHost,
    attach: async (lab, routers) =>
      routers.every(({ name }) => lab.node(name).kind === 'memory')
        ? attachInMemory(lab, routers, families)
        : attachOnInterfaces(lab, routers),
  };
}

export const referenceTarget = referenceWith();
