import { toAddress, toBits } from '../../compression/bits.js';
import { CrhFib } from '../../forwarder/compression/crh.js';
import { VpnServices } from '../../forwarder/compression/vpn-service.js';
import { LINK, loneRouter } from './lone-router.js';

/** The parameters of draft-ietf-spring-compression-analysis section 2.3. */
export interface Domain {
  readonly nodes: number;
  readonly algorithms: number;
  readonly adjacencies: number;
  readonly domains: number;
  readonly services: number;
}

export const REFERENCE_DOMAIN: Domain = { nodes: 1000, algorithms: 2, adjacencies: 100, domains: 10, services: 1000 };

/** Segments of one kind beyond this many are not configured, and count as one entry each. */
export const MOST_CONFIGURED = 20_000;

export interface StateRow {
  readonly where: string;
  /** CSID, VSID and UIDSR keep the same state. */
  readonly srv6?: number;
  readonly crh?: number;
}

/** How many segments of each kind a router needs. */
interface Needs {
  readonly prefixSids?: number;
  readonly adjacencySids?: number;
  readonly blockSwaps?: number;
  readonly vpnSids?: number;
  readonly crhPrefixes?: number;
  readonly crhAdjacencies?: number;
  readonly vpnOptions?: number;
}

/** The rows of the analysis's table 8. Routes to the other nodes, which every scheme needs, are left out. */
export function forwardingState({ nodes, algorithms, adjacencies, domains, services }: Domain): StateRow[] {
  const srv6 = { prefixSids: algorithms, adjacencySids: adjacencies };
  const crh = { crhPrefixes: nodes * algorithms, crhAdjacencies: adjacencies };
  const atBorder = { ...crh, crhAdjacencies: adjacencies + 2 * domains };
  // A node without CRH has one algorithm. Each endpoint behind one, and each adjacency to one, takes another entry.
  const besidePlain = { crhPrefixes: crh.crhPrefixes + nodes, crhAdjacencies: 2 * adjacencies };
  return [
    { where: 'any node', srv6: entriesOf(srv6), crh: entriesOf(crh) },
    { where: 'border that swaps the block (A.1)', srv6: entriesOf({ ...srv6, blockSwaps: domains }) },
    { where: 'border, with a whole SID in the list (A.2)', srv6: entriesOf(srv6) },
    { where: 'next to nodes without CRH (B.1)', crh: entriesOf(besidePlain) },
    { where: 'border, remote borders with CRH (C.1)', crh: entriesOf(atBorder) },
    {
      where: 'border, remote borders without CRH (C.2)',
      crh: entriesOf({ ...atBorder, crhPrefixes: nodes * domains }),
    },
    {
      where: 'edge, more for its VPN services',
      srv6: entriesOf({ vpnSids: services }),
      crh: entriesOf({ vpnSids: services, vpnOptions: services }),
    },
  ];
}

/** Configures a reference router, and counts what its SID table, its CRH-FIB and its table of VPN options then hold. */
function entriesOf(needs: Needs): number {
  let next = 0;
  const each = <Entry>(count = 0, make: (address: string, id: number) => Entry) =>
    Array.from({ length: Math.min(count, MOST_CONFIGURED) }, () =>
      make(toAddress(toBits('fd00::') | (BigInt(++next) << 64n)), next),
    );
  const csid = { flavors: ['NEXT-CSID'], blockLength: 32, prefixLength: 64 };
  const sids = [
    ...each(needs.prefixSids, (sid) => ({ sid, behavior: 'End', ...csid })),
    ...each(needs.adjacencySids, (sid) => ({ sid, behavior: 'End.X', via: LINK, ...csid })),
    ...each(needs.blockSwaps, (sid) => ({ sid, behavior: 'End.XLBS', via: LINK, targetBlock: 'fd01::/32', ...csid })),
    ...each(needs.vpnSids, (sid, id) => ({ sid, behavior: 'End.DT6', table: `vpn${id}` })),
  ];
  const fib = [
    ...each(needs.crhPrefixes, (address, sid) => ({ sid, address })),
    ...each(needs.crhAdjacencies, (address, sid) => ({ sid, address, via: LINK })),
  ];
  const { router } = loneRouter({
    sids: Object.fromEntries(sids.map((sid) => [sid.sid, sid])),
    crh: { fib },
    vpnServices: each(needs.vpnOptions, (_, service) => ({ service, table: `vpn${service}` })),
  });
  const beyond = (Object.values(needs) as number[]).reduce(
    (sum, count) => sum + Math.max(0, count - MOST_CONFIGURED),
    0,
  );
  return (
    Object.keys(router.counters).length +
    router.service(CrhFib).entries.size +
    router.service(VpnServices).entries.size +
    beyond
  );
}
