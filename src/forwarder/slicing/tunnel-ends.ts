import { entryOf, type Ipv4Tunnel } from '../../config/slicing/index.js';
import { Ipv4 } from '../../wire/headers/ipv4.js';
import { EtherType, Protocol } from '../../wire/numbers.js';
import { isIpv6 } from '../adjacency.js';
import { routeIpv6 } from '../ipv6.js';
import { localRoute } from '../local.js';
import type { Packet } from '../packet.js';
import type { Router } from '../router.js';
import { decapsulate } from '../srv6/decapsulation.js';
import { Entry, Udp, Vxlan } from './ipv4-traversal.js';

const HEADER_OCTETS = { ipInIp: 0, udp: Udp.octets, vxlan: Vxlan.octets };

/** Takes the IPv6 packet out of each listed tunnel, and routes it. Anything else to those ports is dropped. */
export function installTunnelEnds(router: Router, tunnels: readonly Ipv4Tunnel[]): void {
  const ends = tunnels.map((tunnel) => ({ type: tunnel.type, entry: entryOf(tunnel, router.codePoints) }));
  function receive(packet: Packet): void {
    const found = ends.find(({ type, entry }) => cameThrough(packet, type, entry));
    if (!found) return packet.drop();
    packet.headerOffset += HEADER_OCTETS[found.type];
    if (decapsulate(packet, Protocol.ipv6)) routeIpv6(packet);
  }
  for (const tunnel of tunnels) {
    router.table().set(tunnel.dst, localRoute);
    if (tunnel.type === 'ipInIp') router.protocols.set(Protocol.ipv6, receive);
    else router.udpPorts.set(entryOf(tunnel, router.codePoints).readUInt16BE(Entry.dstPort), receive);
  }
}

function cameThrough(packet: Packet, type: Ipv4Tunnel['type'], entry: Buffer): boolean {
  const { headerOffset } = packet;
  const has = (at: number, from: number, to: number) =>
    packet.view(at, at + to - from).equals(entry.subarray(from, to));
  if (isIpv6(packet) || !has(Ipv4.src, Entry.src, Entry.srcPort)) return false;
  if (packet.u8(Ipv4.protocol) !== Protocol.udp) return type === 'ipInIp';
  if (!has(headerOffset + Udp.dstPort, Entry.dstPort, entry.length)) return false;
  const carriesIpv6 = packet.u16(headerOffset + Vxlan.etherType) === EtherType.ipv6;
  return type === 'udp' || (carriesIpv6 && has(headerOffset + Vxlan.vni, Entry.vni, Entry.src));
}
