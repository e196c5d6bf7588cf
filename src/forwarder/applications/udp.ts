import { formatIp } from '../../wire/address.js';
import { Ipv6 } from '../../wire/headers/ipv6.js';
import { encodePlainPacket, type PlainLayer } from '../../wire/packet.js';
import { routeIpv6 } from '../ipv6.js';
import { Packet } from '../packet.js';

// UDP over IPv6, for the router's own small services.

const UDP_OCTETS = 8;

/** Of a datagram that `router.udpPorts` hands over. */
export function readDatagram(packet: Packet) {
  return {
    src: formatIp(packet.view(Ipv6.src, Ipv6.dst)),
    dst: formatIp(packet.view(Ipv6.dst, Ipv6.length)),
    srcPort: packet.u16(packet.headerOffset),
    dstPort: packet.u16(packet.headerOffset + 2),
    data: packet.view(packet.headerOffset + UDP_OCTETS),
  };
}

export function datagram(srcPort: number, dstPort: number, data: Buffer): PlainLayer[] {
  return [
    { kind: 'udp', fields: { srcPort, dstPort } },
    { kind: 'payload', fields: { bytes: data.toString('hex') } },
  ];
}

/** `edit` may add headers to the answer before it is routed. */
export function answer(packet: Packet, data: Buffer, edit?: (answer: Packet) => void): void {
  const { src, dst, srcPort, dstPort } = readDatagram(packet);
  const bytes = encodePlainPacket([
    { kind: 'ipv6', fields: { src: dst, dst: src } },
    ...datagram(dstPort, srcPort, data),
  ]);
  const reply = Packet.originate(packet.router, packet.replyTable, bytes);
  edit?.(reply);
  routeIpv6(reply);
}
