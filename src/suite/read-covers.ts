import { isMapping, readYaml } from '../input/yaml.js';
import type { Case } from './case.js';
import { expandEach } from './each.js';

export type CaseCovers = Pick<Case, 'id' | 'allCovers'>;

/** What each case of a suite covers. It checks nothing, and so is several times faster than loading the suite. */
export function readCovers(file: string): CaseCovers[] {
  const { suite, cases = [] } = expandEach(readYaml(file)).data as { suite: string; cases?: { id: string }[] };
  return cases.map((written) => ({ id: `${suite}/${written.id}`, allCovers: [...new Set(coversIn(written))] }));
}

function coversIn(value: unknown): string[] {
  if (Array.isArray(value)) return value.flatMap(coversIn);
  if (!isMapping(value)) return [];
  return Object.entries(value).flatMap(([key, inner]) => (key === 'covers' ? (inner as string[]) : coversIn(inner)));
}
