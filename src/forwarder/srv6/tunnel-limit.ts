import { extensionLength } from '../../wire/headers/extension.js';
import { Ipv6 } from '../../wire/headers/ipv6.js';
import { TUNNEL_LIMIT_TYPE } from '../../wire/headers/tunnel-limit.js';
import { Protocol } from '../../wire/numbers.js';
import { ProblemCode, reportParameterProblem } from '../icmp.js';
import type { Packet } from '../packet.js';

// RFC 2473 section 4.1.1

const [PAD1, PAD_N] = [0, 1];
const FRAGMENT_HEADER_OCTETS = 8;

/** The limit for the headers around an IPv6 packet, if it has one itself. At zero it draws an error instead. */
export function inheritedLimit(packet: Packet): number | undefined {
  const at = limitOffset(packet);
  if (at === undefined) return undefined;
  if (packet.u8(at) === 0) reportParameterProblem(packet, ProblemCode.field, at);
  return packet.u8(at) - 1;
}

/** Section 5.1: a Destination Options header with nothing but the limit. */
export function limitHeader(nextHeader: number, limit: number): Buffer {
  return Buffer.of(nextHeader, 0, TUNNEL_LIMIT_TYPE, 1, limit, PAD_N, 1, 0);
}

/** Step (a): where the first limit stands among the packet's own extension headers. */
export function limitOffset(packet: Packet): number | undefined {
  let protocol = packet.u8(Ipv6.nextHeader);
  for (let offset: number = Ipv6.length; offset < packet.length;) {
    const firstFragment = protocol === Protocol.fragment && packet.u16(offset + 2) >> 3 === 0;
    const hasOptions = protocol === Protocol.destinationOptions;
    if (!hasOptions && !firstFragment && protocol !== Protocol.routing && protocol !== Protocol.hopByHop) break;
    const end =
      offset + (firstFragment ? FRAGMENT_HEADER_OCTETS : extensionLength(packet.bytes, packet.start + offset));
    for (let at = offset + 2; hasOptions && at + 2 < Math.min(end, packet.length);) {
      if (packet.u8(at) === TUNNEL_LIMIT_TYPE && packet.u8(at + 1) === 1) return at + 2;
      at += packet.u8(at) === PAD1 ? 1 : 2 + packet.u8(at + 1);
    }
    [protocol, offset] = [packet.u8(offset), end];
  }
  return undefined;
}
