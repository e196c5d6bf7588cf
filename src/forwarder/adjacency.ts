import { formatIp } from '../wire/address.js';
import { Ipv4 } from '../wire/headers/ipv4.js';
import { Ipv6 } from '../wire/headers/ipv6.js';
import { EtherType } from '../wire/numbers.js';
import { flowHash } from './flow-hash.js';
import { countHop } from './hop-limit.js';
import { reportUnreachable } from './icmp.js';
import { fitToLink } from './mtu.js';
import type { Neighbor } from './neighbors.js';
import type { Packet } from './packet.js';
import type { RouterPort } from './port.js';
import type { Router } from './router.js';
import type { Route } from './table.js';

type Adjacencies = Route & { usable(): boolean };

/** The many routes of a large table share their few next hops. */
class NextHops {
  readonly byPorts = new Map<string, Adjacencies>();
}

/** Forwards IP packets to the peer of one of the ports, chosen by flow among those that are up. */
export function adjacencies(router: Router, via: string | readonly string[]): Adjacencies {
  const [{ byPorts }, names] = [router.service(NextHops), [via].flat()];
  const key = JSON.stringify(names);
  const route = byPorts.get(key) ?? towards(router, names);
  byPorts.set(key, route);
  return route;
}

function towards(router: Router, names: readonly string[]): Adjacencies {
  const ports = names.map((name) => router.port(name));
  return {
    kind: 'transit',
    usable: () => ports.some(isUp),
    handle(packet) {
      const live = ports.every(isUp) ? ports : ports.filter(isUp);
      const port = live[live.length > 1 ? flowHash(packet, router.hashSeed) % live.length : 0];
      if (!port) return reportUnreachable(packet, 'route');
      if (!countHop(packet)) return;
      sendIp(packet, port, isIpv6(packet) ? port.neighbors.ipv6Peer : port.neighbors.ipv4Peer);
    },
  };
}

/** The route to a port's own subnet: the destination itself is the neighbour. */
export function connected(port: RouterPort): Route {
  return {
    kind: 'transit',
    usable: () => port.up,
    handle(packet, nextHop) {
      if (!countHop(packet)) return;
      const destination = isIpv6(packet) ? packet.view(Ipv6.dst, Ipv6.length) : packet.view(Ipv4.dst, Ipv4.length);
      sendIp(packet, port, port.neighbors.at(nextHop ?? formatIp(destination)));
    },
  };
}

export function isIpv6(packet: Packet): boolean {
  return packet.u8(0) >> 4 === 6;
}

function sendIp(packet: Packet, port: RouterPort, neighbor: Neighbor | undefined): void {
  if (!neighbor) return reportUnreachable(packet, 'address');
  const etherType = isIpv6(packet) ? EtherType.ipv6 : EtherType.ipv4;
  if (packet.length <= port.mtu) return neighbor.send(packet, etherType);
  for (const fragment of fitToLink(packet, port.mtu)) neighbor.send(fragment, etherType);
}

function isUp(port: RouterPort): boolean {
  return port.up;
}
