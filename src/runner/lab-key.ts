import { dirname, relative } from 'node:path';
import type { Topology } from '../lab/topology.js';
import { packagePath } from '../package-root.js';

/** How results name a lab: a shipped one by its name, a user's by its file, since names may repeat. */
export function labKey(topology: Topology): string {
  return isShippedLab(topology) ? topology.name : relative('.', topology.file);
}

export function isShippedLab({ file }: Topology): boolean {
  return dirname(file) === packagePath('labs');
}
