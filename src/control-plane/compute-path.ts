import { encodeCsid } from '../compression/csid.js';
import { whyNotPacked } from '../compression/packed.js';
import { hasFlavor } from '../compression/segment.js';
import { itemsOf, type Fields } from '../wire/field.js';
import type { KnownNode, KnownSid, LinkStateDatabase } from './link-state-database.js';

export interface PathRequest {
  readonly headEnd: string;
  readonly tailEnd: string;
  readonly topology: number;
  readonly bandwidth?: number;
}

/** The link-state database does not hold what the path needs. */
export class NoPath extends Error {}

const GSID_BITS = 32;
const POPS = ['PSP', 'USP', 'USD'];

/** The sub-TLVs of a Segment List for the cheapest path inside one topology: an End SID of each node after the head-end. */
export function computeSegments(database: LinkStateDatabase, request: PathRequest): Fields[] {
  const [head, tail] = [request.headEnd, request.tailEnd].map(
    (id) => database.withRouterId(id) ?? refuse(`no node has the router ID ${id}`),
  ) as [KnownNode, KnownNode];
  const nodes = cheapestPath(head, tail, request);
  const offers = nodes.map((node) =>
    node.sids.filter(({ topology, behavior }) => topology === request.topology && behavior === 'End'),
  );
  const bare = nodes.find((_, index) => offers[index]?.length === 0);
  if (bare) refuse(`${bare.routerId} has no valid End SID in topology ${request.topology}`);
  const lists = [asCsids(offers), head.compresses ? asGsids(nodes, offers) : undefined].filter(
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
function cheapestPath(head: KnownNode, tail: KnownNode, { topology, bandwidth = 0 }: PathRequest): KnownNode[] {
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
    for (const { to, metric, ...link } of node.links) {
      const twoWay = to.links.some((back) => back.to === node && back.topology === topology);
      const usable = link.topology === topology && twoWay && (link.bandwidth ?? 0) >= bandwidth;
      if (usable && cost + metric < (reached.get(to)?.cost ?? Infinity))
        reached.set(to, { cost: cost + metric, path: [...path, to] });
    }
  }
}

/** RFC 9800: the controller fills the containers, and the head-end needs to know nothing of them. */
function asCsids(offers: readonly KnownSid[][]) {
  const chosen = offers.map(
    (sids) => sids.find((sid) => hasFlavor(sid, 'NEXT-CSID') || hasFlavor(sid, 'REPLACE-CSID')) ?? sids.find(isPlain),
  );
  if (!chosen.every((sid) => sid !== undefined)) return undefined;
  const entries = itemsOf(encodeCsid(chosen, {}).routingHeader?.fields.segmentList).toReversed();
  return { entries: entries.length, tlvs: entries.map((sid) => ({ typeB: { sid } })) };
}

/** G-SRv6 section 3.2: a node's COC SID is used only where the next node's SID can follow it as a G-SID. */
function asGsids(nodes: readonly KnownNode[], offers: readonly KnownSid[][]) {
  const chosen: KnownSid[] = [];
  for (let index = offers.length - 1; index >= 0; index--) {
    const [next] = chosen;
    const leads = (sid: KnownSid) =>
      hasFlavor(sid, 'COC') && sid.compressible && next?.compressible && !whyNotPacked(sid, next);
    const candidates = offers[index] ?? [];
    const plain = candidates.filter(isPlain);
    const sid =
      (nodes[index]?.compresses ? candidates.find(leads) : undefined) ??
      plain.find(({ compressible }) => compressible) ??
      plain[0];
    if (!sid) return undefined;
    chosen.unshift(sid);
  }
  let [entries, packed] = [0, 0];
  const tlvs = chosen.flatMap(({ sid, structure }, index) => {
    const [short, wasShort] = [hasFlavor(chosen[index - 1], 'COC'), packed > 0];
    packed = short ? packed + 1 : 0;
    if (!short || packed % (128 / GSID_BITS) === 1) entries++;
    const sidEncoding = short ? { block: structure?.block, sidLength: GSID_BITS } : { block: 0, sidLength: 128 };
    return [...(short === wasShort ? [] : [{ sidEncoding }]), { typeB: { sid } }];
  });
  return { entries, tlvs };
}

function isPlain({ flavors = [] }: KnownSid): boolean {
  return flavors.every((flavor) => POPS.includes(flavor));
}

function refuse(reason: string): never {
  throw new NoPath(reason);
}
