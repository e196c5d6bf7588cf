import { numberOf, textOf } from '../../wire/field.js';
import { entriesOf, type Systems } from './systems.js';

/** RFC 5305 section 3: a link with this metric is for other purposes than routing. */
const UNUSABLE_METRIC = 2 ** 24 - 1;

/** All the shortest paths to one node. */
export interface Paths {
  readonly cost: number;
  /** The root's neighbours that they start with. */
  readonly firstHops: ReadonlySet<string>;
  /** The nodes on them, from the root to that node. */
  readonly crossed: ReadonlySet<string>;
}

/** ISO 10589 section 7.2.6, by node ID. A link counts only if both its ends report it (section 7.2.8.2). */
export function shortestPaths(systems: Systems, root: string): ReadonlyMap<string, Paths> {
  const links = new Map([...systems].map(([node, system]) => [node, entriesOf(system, 'neighbors')]));
  const found = new Map<string, Paths>([[root, { cost: 0, firstHops: new Set(), crossed: new Set([root]) }]]);
  // A node comes up again whenever more is known of it, so links of metric zero need no order of their own.
  const waiting = new Set([root]);
  for (const node of waiting) {
    waiting.delete(node);
    if (node !== root && systems.get(node)?.isOverloaded) continue;
    const here = found.get(node) as Paths;
    for (const link of links.get(node) ?? []) {
      const [next, cost] = [textOf(link.neighbor), here.cost + numberOf(link.metric)];
      const known = found.get(next);
      if (link.metric === UNUSABLE_METRIC || next === root || cost > (known?.cost ?? cost)) continue;
      if (!links.get(next)?.some(({ neighbor }) => neighbor === node)) continue;
      const equal = known?.cost === cost ? known : undefined;
      const firstHops = new Set([...(equal?.firstHops ?? []), ...(node === root ? [next] : here.firstHops)]);
      const crossed = new Set([...(equal?.crossed ?? []), ...here.crossed, next]);
      if (firstHops.size === equal?.firstHops.size && crossed.size === equal.crossed.size) continue;
      found.set(next, { cost, firstHops, crossed });
      waiting.add(next);
    }
  }
  return found;
}
