import { buildLab } from './dock.js';
import type { Runtime } from './lab.js';
import { deployNamespaces } from './namespaces.js';

export { kernelNode } from './namespaces.js';

/** Builds the topology as unnamed network namespaces joined by veths. */
export const netnsRuntime: Runtime = { build: (topology, options) => buildLab(topology, options, deployNamespaces) };
