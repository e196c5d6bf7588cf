import type { Coverage } from '../results/results.js';
import type { Catalog } from './catalog.js';

/** Every known requirement, with the cases that cover it. */
export function coverageOf({ requirements, cases, unloaded = [] }: Catalog): Coverage[] {
  const coverage = new Map([...requirements.values()].map((entry) => [entry.id, { ...entry, cases: [] as string[] }]));
  for (const { id, allCovers } of [...cases, ...unloaded])
    for (const covered of allCovers) coverage.get(covered)?.cases.push(id);
  return [...coverage.values()];
}
