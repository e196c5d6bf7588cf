import { Ethernet } from '../../wire/headers/ethernet.js';
import { Ipv4 } from '../../wire/headers/ipv4.js';
import { Ipv6 } from '../../wire/headers/ipv6.js';
import { EtherType } from '../../wire/numbers.js';
import { acceptIpv4 } from '../ipv4.js';
import { acceptIpv6 } from '../ipv6.js';
import type { Packet, PacketHandler } from '../packet.js';
import type { RouterPort } from '../port.js';

// IFACE-IN: what comes back from a service, leaving out what is meant for the proxy itself or for the link.

const BROADCAST = Buffer.alloc(6, 0xff);
const IPV6_LINK_LOCAL = 0xfe80;
const IPV4_LINK_LOCAL = 0xa9fe;

export function takeFrames(port: RouterPort, take: PacketHandler): void {
  port.setFrameTaker((frame) => {
    if (holds(frame, Ethernet.dst, BROADCAST) || holds(frame, Ethernet.dst, port.mac)) return false;
    take(frame);
    return true;
  });
}

export function takePackets(port: RouterPort, version: 'ipv6' | 'ipv4', take: PacketHandler): void {
  const [dst, accept, linkLocal] =
    version === 'ipv6' ? [Ipv6.dst, acceptIpv6, IPV6_LINK_LOCAL] : [Ipv4.dst, acceptIpv4, IPV4_LINK_LOCAL];
  port.addFilter((packet, etherType) => {
    if (etherType !== EtherType[version] || packet.linkMulticast) return true;
    if (packet.u16(dst) === linkLocal || holds(packet, dst, port[version])) return true;
    if (accept(packet)) take(packet);
    return false;
  });
}

function holds(packet: Packet, offset: number, address: Buffer | undefined): boolean {
  return (
    address?.compare(
      packet.bytes,
      packet.start + offset,
      Math.min(packet.end, packet.start + offset + address.length),
    ) === 0
  );
}
