import { internetChecksum, upperLayerChecksum } from '../wire/checksum.js';
import { ICMP_HEADER_OCTETS, isIcmpv6Error } from '../wire/headers/icmp.js';
import { Ipv4 } from '../wire/headers/ipv4.js';
import { Ipv6 } from '../wire/headers/ipv6.js';
import { IcmpType, Icmpv6Type, Protocol } from '../wire/numbers.js';
import { isIpv6 } from './adjacency.js';
import { processHeaders, skipUnknownRouting, type Endpoint } from './header-chain.js';
import { ProblemCode, replyIcmp, reportParameterProblem, reportUnreachable } from './icmp.js';
import { ipv4HeaderLength } from './ipv4.js';
import type { Packet } from './packet.js';
import type { Route } from './table.js';

const UDP_HEADER_OCTETS = 8;

// RFC 8754 section 4.3.2: to an address that is no SID, an SRH is a routing header of unknown type.
const ownAddress: Endpoint = {
  onSrh: (packet) => skipUnknownRouting(packet),
  onUpperLayer: (packet, protocol) => deliver(packet, protocol),
};

/** The route of an address of the router's own. */
export const localRoute: Route = {
  kind: 'local',
  handle(packet) {
    if (isIpv6(packet)) return processHeaders(packet, ownAddress);
    if ((packet.u16(Ipv4.fragment) & 0x3fff) !== 0) return packet.drop();
    packet.headerOffset = ipv4HeaderLength(packet);
    deliver(packet, packet.u8(Ipv4.protocol));
  },
};

/** Hands the header at `packet.headerOffset` to the router's own protocols. */
export function deliver(packet: Packet, protocol: number): void {
  const handler = packet.router.protocols.get(protocol);
  if (handler) handler(packet);
  else if (protocol === (isIpv6(packet) ? Protocol.icmpv6 : Protocol.icmp)) receiveIcmp(packet);
  else if (protocol === Protocol.udp) receiveUdp(packet);
  else if (protocol === Protocol.none || protocol === Protocol.tcp || !isIpv6(packet)) packet.drop();
  else reportParameterProblem(packet, ProblemCode.nextHeader, packet.nextHeaderOffset);
}

function receiveIcmp(packet: Packet): void {
  const { headerOffset } = packet;
  const message = packet.view(headerOffset);
  const types = isIpv6(packet) ? Icmpv6Type : IcmpType;
  const sound = isIpv6(packet) ? checksumHolds(packet, Protocol.icmpv6) : internetChecksum(message) === 0;
  if (message.length < ICMP_HEADER_OCTETS || !sound) return packet.drop();
  const type = message.readUInt8();
  if (isIpv6(packet) && isIcmpv6Error(type)) packet.router.onIcmpv6Error?.(packet);
  if (type !== types.echoRequest) return packet.drop();
  const reply = { type: types.echoReply, identifier: message.readUInt16BE(4), sequence: message.readUInt16BE(6) };
  replyIcmp(packet, reply, message.subarray(ICMP_HEADER_OCTETS), addresses(packet).dst);
}

function receiveUdp(packet: Packet): void {
  const { headerOffset } = packet;
  // Only IPv4 may leave the checksum out (RFC 8200 section 8.1).
  const sound = packet.u16(headerOffset + 6) === 0 ? !isIpv6(packet) : checksumHolds(packet, Protocol.udp);
  if (packet.length < headerOffset + UDP_HEADER_OCTETS || !sound) return packet.drop();
  const handler = packet.router.udpPorts.get(packet.u16(headerOffset + 2));
  if (handler) handler(packet);
  else reportUnreachable(packet, 'port');
}

function checksumHolds(packet: Packet, protocol: number): boolean {
  const { src, dst } = addresses(packet);
  return upperLayerChecksum(src, dst, protocol, packet.view(packet.headerOffset)) === 0;
}

function addresses(packet: Packet): { src: Buffer; dst: Buffer } {
  const { src, dst, length } = isIpv6(packet) ? Ipv6 : Ipv4;
  return { src: packet.view(src, dst), dst: packet.view(dst, length) };
}
