import type { ProxyConfig } from '../../config/applications/proxy.js';
import { Ipv6 } from '../../wire/headers/ipv6.js';
import { Protocol } from '../../wire/numbers.js';
import { adjacencies } from '../adjacency.js';
import { ecnOf, setEcn } from '../ecn.js';
import { currentHeaderLength, type Endpoint } from '../header-chain.js';
import { countHop } from '../hop-limit.js';
import { routeIpv6 } from '../ipv6.js';
import type { Packet, PacketHandler } from '../packet.js';
import type { Router } from '../router.js';
import { decapsulate } from '../srv6/decapsulation.js';
import { policyHeaders, Tunnel } from '../srv6/encapsulation.js';
import { end, processUpperLayer } from '../srv6/end.js';
import { frameHash } from '../srv6/layer2.js';
import { takeFrames, takePackets } from './service-port.js';

// draft-ietf-spring-srv6-service-programming sections 6.1 and 6.2

/** End.AS: what comes back from the service gets a configured encapsulation. */
export function staticProxy(router: Router, sid: ProxyConfig<'End.AS'>): Endpoint {
  const [outer, ...extensions] = policyHeaders(router, sid, false);
  const tunnel = new Tunnel(router, [{ kind: 'ipv6', fields: { ...outer?.fields, src: sid.source } }, ...extensions]);
  const protocol = Protocol[sid.inner];
  const toService = serviceSender(router, sid);
  onReturn(router, sid, (packet) => {
    tunnel.push(packet, protocol, sid.inner === 'ethernet' ? frameHash(packet) : undefined);
    routeIpv6(packet);
  });
  return {
    ...end((packet) => (findUpperLayer(packet) === protocol ? toService(packet) : routeIpv6(packet))),
    onUpperLayer: (packet, found) => (found === protocol ? toService(packet) : processUpperLayer(packet, found)),
  };
}

/** End.AD: what comes back gets the encapsulation of the packet that last went to the service. */
export function dynamicProxy(router: Router, sid: ProxyConfig<'End.AD'>): Endpoint {
  const protocol = Protocol[sid.inner];
  const toService = serviceSender(router, sid);
  let cache: Buffer | undefined;
  onReturn(router, sid, (packet) => {
    if (!cache) return packet.drop();
    packet.push(cache);
    if (protocol !== Protocol.ethernet) setEcn(packet, ecnOf(packet, cache.length));
    packet.setU16(Ipv6.payloadLength, packet.length - Ipv6.length);
    [packet.tunnelOctets, packet.tunnelProtocol, packet.hopCounted] = [cache.length, protocol, true];
    packet.table = router.table();
    routeIpv6(packet);
  });
  return end((packet) => {
    if (findUpperLayer(packet) !== protocol) return routeIpv6(packet);
    cache = Buffer.from(packet.view(0, packet.headerOffset));
    toService(packet);
  });
}

/** Lines S18 and S19. */
function serviceSender(router: Router, { inner, via }: ProxyConfig<'End.AD'>): PacketHandler {
  const port = router.port(via);
  const send: PacketHandler = inner === 'ethernet' ? (frame) => port.transmit(frame) : adjacencies(router, via).handle;
  return (packet) => {
    if (decapsulate(packet, Protocol[inner])) send(packet);
  };
}

function onReturn(router: Router, { inner, via, from = via }: ProxyConfig<'End.AD'>, encapsulate: PacketHandler): void {
  if (inner === 'ethernet') takeFrames(router.port(from), encapsulate);
  else takePackets(router.port(from), inner, (packet) => countHop(packet) && encapsulate(packet));
}

/** Moves from the SRH to the upper-layer header, and gives its type; none if the packet ends first. */
function findUpperLayer(packet: Packet): number | undefined {
  for (;;) {
    const protocol = packet.u8(packet.headerOffset);
    packet.headerOffset += currentHeaderLength(packet);
    if (packet.headerOffset >= packet.length) return undefined;
    if (protocol !== Protocol.destinationOptions && protocol !== Protocol.routing) return protocol;
  }
}
