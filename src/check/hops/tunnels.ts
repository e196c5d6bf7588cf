import { ETHERNET_FRAME } from '../../capture/link-layer.js';
import type { Network } from '../network/network.js';
import { Kind } from '../packet/outline.js';
import type { Fault } from '../rules.js';
import { isSeenBefore, type Level, type Sighting } from '../sighting.js';
import { segmentsLeftAt } from './advance.js';

const [NOT_ECT, CE] = [0, 3];

/**
 * The first sighting of a packet, and the next, which has one more header. Only the clock tells this from a
 * decapsulation, which need not lower the hop limit.
 */
export function faultOnEntry(plain: Sighting, tunnelled: Sighting, network: Network): Fault | undefined {
  const own = plain.levels.at(-1) as Level;
  const [inner, outer] = tunnelled.levels.slice(plain.levels.length - 1);
  const carrier = tunnelled.levels[plain.levels.length + 1];
  if (outer?.kind === Kind.ethernet && carrier && isSeenBefore(plain, tunnelled)) return listOrderFault(carrier);
  if (!inner || !outer || inner.kind !== own.kind || !isSeenBefore(plain, tunnelled)) return undefined;
  // A capture on a host's virtual interfaces shows the packets that it starts itself, and those are not forwarded.
  if (plain.point.etherType !== ETHERNET_FRAME || (own.kind !== Kind.ipv6 && own.kind !== Kind.ipv4)) return undefined;
  const isAdvanced = own.kind === Kind.ipv6 && !own.same(own.destination, inner.destination);
  const isKept = own.hopLimit === inner.hopLimit && !isAdvanced;
  const kept = () => `it is ${own.hopLimit} before and after`;
  if (outer.kind === Kind.labels) return isKept ? { rule: 'firstLabel', detail: kept } : undefined;
  if (outer.kind !== Kind.ipv6 || (outer.srhs.length === 0 && !isSid(outer, network))) return undefined;
  if (isKept) return { rule: 'innerHopLimit', detail: kept };
  if (outer.hopLimit === 0) return { rule: 'outerHopLimit', detail: () => `it leaves for ${outer.address()}` };
  return listOrderFault(outer);
}

/** The last sighting in a tunnel, and the next, which has left it. */
export function faultOnExit(tunnelled: Sighting, plain: Sighting, network: Network): Fault | undefined {
  const outer = tunnelled.levels[plain.levels.length] as Level;
  if (outer.kind !== Kind.ipv6 || !isSeenBefore(tunnelled, plain)) return undefined;
  const fault = segmentsLeftAt(outer, network.sidAt(outer.bytes, outer.destination));
  if (fault || outer.ecn !== CE || (outer.srhs.length === 0 && !isSid(outer, network))) return fault;
  return congestionFault(tunnelled.levels[plain.levels.length - 1] as Level, plain.levels.at(-1) as Level);
}

/** The packet inside a header that was marked CE, and the same packet after decapsulation (RFC 6040 section 4.2). */
function congestionFault(inner: Level, bare: Level): Fault | undefined {
  const isIp = inner.kind === Kind.ipv6 || inner.kind === Kind.ipv4;
  // A proxy takes the outer header off only for a service, and does not decapsulate.
  const hasSegmentsLeft = inner.sighting.levels.some((level) => level.srhs.length > 0 && level.segmentsLeft() > 0);
  if (!isIp || bare.kind !== inner.kind || hasSegmentsLeft) return undefined;
  if (inner.ecn === NOT_ECT) return { rule: 'congestionIgnored', detail: () => 'it had to be dropped' };
  return bare.ecn === CE ? undefined : { rule: 'congestionLost', detail: () => `its ECN field is ${bare.ecn}, not 3` };
}

function isSid({ bytes, destination }: Level, network: Network): boolean {
  return Boolean(network.sidAt(bytes, destination) ?? network.usidBlockAt(bytes, destination));
}

/** No segment has been visited yet, and the destination is the list's last. */
export function listOrderFault(outer: Level): Fault | undefined {
  if (outer.srhs.length === 0) return undefined;
  const left = outer.segmentsLeft();
  const isAt = (index: number) => outer.same(outer.destination, outer.entry(index));
  // With one segment left, a masquerading proxy cannot be told from this; with more, only behind a reduced SRH.
  if (left < 2 || left !== outer.lastEntry() || isAt(left) || !isAt(0)) return undefined;
  return {
    rule: 'listOrder',
    detail: () => `the destination ${outer.address()} is Segment List[0], with ${left} left`,
  };
}
