import type { ProxyConfig } from '../../config/applications/proxy.js';
import { Extension } from '../../wire/headers/extension.js';
import { Ipv6 } from '../../wire/headers/ipv6.js';
import { SID_OCTETS, Srh, SRH_ROUTING_TYPE } from '../../wire/headers/srh.js';
import { Protocol } from '../../wire/numbers.js';
import { adjacencies } from '../adjacency.js';
import { currentHeaderLength, refuseField, type Endpoint } from '../header-chain.js';
import { routeIpv6 } from '../ipv6.js';
import type { Packet } from '../packet.js';
import type { Router } from '../router.js';
import { checkHopLimit, checkSegmentList, end, lowerHopLimit, segmentsLeft } from '../srv6/end.js';
import { takePackets } from './service-port.js';

/** End.AM: the service sees the final destination (draft-ietf-spring-srv6-service-programming section 6.4). */
export function masqueradingProxy(router: Router, { via, from = via, nat }: ProxyConfig<'End.AM'>): Endpoint {
  takePackets(router.port(from), 'ipv6', (packet) => {
    if (!findSrh(packet) || demasquerade(packet, nat)) routeIpv6(packet);
  });
  const { handle } = adjacencies(router, via);
  return end((packet) => {
    packet.copy(Ipv6.dst, packet.headerOffset + Srh.segmentList, SID_OCTETS);
    handle(packet);
  });
}

/** False if the packet drew an error. */
function demasquerade(packet: Packet, nat?: boolean): boolean {
  if (!checkHopLimit(packet)) return false;
  const left = segmentsLeft(packet);
  if (left > 0) {
    // Stricter than End: Segments Left was lowered on the way to the service, and now names an entry.
    if (left > packet.u8(packet.headerOffset + Srh.lastEntry)) refuseField(packet, Srh.segmentsLeft);
    if (packet.dropped || !checkSegmentList(packet)) return false;
    const list = packet.headerOffset + Srh.segmentList;
    if (nat) packet.copy(list, Ipv6.dst, SID_OCTETS);
    packet.copy(Ipv6.dst, list + left * SID_OCTETS, SID_OCTETS);
  }
  lowerHopLimit(packet);
  return true;
}

/** Sets `headerOffset` to the packet's SRH, if it has a whole one. */
function findSrh(packet: Packet): boolean {
  let protocol = packet.u8(Ipv6.nextHeader);
  packet.headerOffset = Ipv6.length;
  while (packet.headerOffset + currentHeaderLength(packet) <= packet.length) {
    if (protocol === Protocol.routing)
      return packet.u8(packet.headerOffset + Extension.routingType) === SRH_ROUTING_TYPE;
    if (protocol !== Protocol.hopByHop && protocol !== Protocol.destinationOptions) break;
    protocol = packet.u8(packet.headerOffset);
    packet.headerOffset += currentHeaderLength(packet);
  }
  return false;
}
