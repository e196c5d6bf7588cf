import { Ipv4 } from '../../wire/headers/ipv4.js';
import { Ipv6 } from '../../wire/headers/ipv6.js';
import { Mpls } from '../../wire/mpls/label.js';
import { isIpv6 } from '../adjacency.js';
import { reportTimeExceeded } from '../icmp.js';
import { acceptIpv4 } from '../ipv4.js';
import { acceptIpv6 } from '../ipv6.js';
import type { Packet, PacketHandler } from '../packet.js';
import { HIGHEST_TTL, isIp, stackOctets } from './stack.js';

/** No deeper stack fits an ICMP error beside the shortest quote. */
const DEEPEST_REPORTED = 96 * Mpls.length;

/** Keeps the stack as it arrived, for the error that the packet may draw (RFC 4950 section 5). */
export function noteLabelStack(packet: Packet): void {
  const octets = stackOctets(packet);
  if (octets <= DEEPEST_REPORTED) packet.labelStack = Buffer.from(packet.view(0, octets));
}

/**
 * RFC 3032 sections 2.3.2 and 2.4.2. Under more than one label the source may be in a VPN that this router does not
 * know, so the error goes `onward` under the same labels, and the end of the path turns it round.
 */
export function reportExpiry(packet: Packet, onward: PacketHandler): void {
  const stack = Buffer.from(packet.view(0, stackOctets(packet)));
  packet.pull(stack.length);
  if (!packet.labelStack || !isIp(packet) || !(isIpv6(packet) ? acceptIpv6 : acceptIpv4)(packet)) return packet.drop();
  if (stack.length > Mpls.length || !hasWayBack(packet)) {
    for (let at = Mpls.ttl; at < stack.length; at += Mpls.length) stack[at] = HIGHEST_TTL;
    packet.sendReply = (error) => {
      error.push(stack);
      onward(error);
    };
  }
  reportTimeExceeded(packet);
}

function hasWayBack(packet: Packet): boolean {
  const { bytes, start, replyTable } = packet;
  return !!(isIpv6(packet)
    ? replyTable.ipv6.lookup(bytes, start + Ipv6.src)
    : replyTable.ipv4.lookup(bytes, start + Ipv4.src));
}
