import type { Fields } from '../wire/field.js';
import type { KnownNode, LinkStateDatabase } from './link-state-database.js';
import { asCsids, asGsids } from './policy-lists.js';
import { asUsids } from './policy-short-sids.js';

export interface PathRequest {
  readonly headEnd: string;
  readonly tailEnd: string;
  readonly topology: number;
  readonly bandwidth?: number;
  /** With `delay`, a link that advertises none is not used. */
  readonly metric?: 'igp' | 'delay';
  /** The router IDs of nodes to avoid. */
  readonly exclude?: readonly string[];
}

/** The link-state database does not hold what the path needs. */
export class NoPath extends Error {}

/** The sub-TLVs of a Segment List for the cheapest path inside one topology: an End SID of each node after the head-end. */
export function computeSegments(database: LinkStateDatabase, request: PathRequest): Fields[] {
  const [head, tail] = [request.headEnd, request.tailEnd].map(
    (id) => database.nodeAt(id) ?? refuse(`no node has the router ID ${id}`),
  ) as [KnownNode, KnownNode];
  const nodes = cheapestPath(head, tail, request);
  const offers = nodes.map((node) =>
    node.sids.filter(({ topology, behavior }) => topology === request.topology && behavior === 'End'),
  );
  const bare = nodes.find((_, index) => offers[index]?.length === 0);
  if (bare) refuse(`${bare.routerId} has no valid End SID in topology ${request.topology}`);
  const lists = [asCsids(offers), head.compresses ? asGsids(nodes, offers) : undefined, asUsids(nodes, offers)].filter(
    (list) => list !== undefined,
  );
  const [best = refuse('the End SIDs on the path have flavours that do not go together')] = lists.sort(
    (a, b) => a.entries - b.entries,
  );
  if (best.entries > (head.maxEncaps ?? Infinity))
    refuse(`the path takes ${best.entries} SIDs, and ${head.routerId} can push ${head.maxEncaps}`);
  return best.tlvs;
}

/** Dijkstra, over links that both ends advertise. Returns the nodes after the first. */
function cheapestPath(head: KnownNode, tail: KnownNode, request: PathRequest): KnownNode[] {
  const { topology, bandwidth = 0, exclude = [] } = request;
  const reached = new Map([[head, { cost: 0, path: [] as KnownNode[] }]]);
  const done = new Set<KnownNode>();
  for (;;) {
    const [next] = [...reached].filter(([node]) => !done.has(node)).sort(([, a], [, b]) => a.cost - b.cost);
    if (!next || head === tail)
      return refuse(
        `topology ${topology} has no path from ${head.routerId} to ${tail.routerId}${bandwidth ? ' with that bandwidth' : ''}`,
      );
    const [node, { cost, path }] = next;
    if (node === tail) return path;
    done.add(node);
    for (const { to, ...link } of node.links) {
      const metric = request.metric === 'delay' ? (link.delay ?? Infinity) : link.metric;
      if (exclude.includes(to.routerId ?? '')) continue;
      const twoWay = to.links.some((back) => back.to === node && back.topology === topology);
      const usable = link.topology === topology && twoWay && (link.bandwidth ?? 0) >= bandwidth;
      if (usable && cost + metric < (reached.get(to)?.cost ?? Infinity))
        reached.set(to, { cost: cost + metric, path: [...path, to] });
    }
  }
}

function refuse(reason: string): never {
  throw new NoPath(reason);
}
