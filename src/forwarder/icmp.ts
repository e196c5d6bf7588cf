import { formatIp } from '../wire/address.js';
import type { Fields } from '../wire/field.js';
import { extensionLength } from '../wire/headers/extension.js';
import { ICMP_HEADER_OCTETS, isIcmpError, isIcmpv6Error } from '../wire/headers/icmp.js';
import { EXTENDED_QUOTE, labelStackExtension } from '../wire/headers/icmp-extensions.js';
import { Ipv4 } from '../wire/headers/ipv4.js';
import { Ipv6 } from '../wire/headers/ipv6.js';
import { IcmpType, Icmpv6Type, IPV6_MINIMUM_MTU, Protocol } from '../wire/numbers.js';
import { encodePlainPacket } from '../wire/packet.js';
import { Packet } from './packet.js';

// Each `report...` function drops the packet, and tells its source where the rules allow.

export const ProblemCode = { field: 0, nextHeader: 1, option: 2, firstFragment: 3, srUpperLayer: 4 } as const;

const UNREACHABLE = {
  route: { ipv6: 0, ipv4: 0 },
  prohibited: { ipv6: 1, ipv4: 13 },
  scope: { ipv6: 2, ipv4: 0 },
  address: { ipv6: 3, ipv4: 1 },
  port: { ipv6: 4, ipv4: 3 },
} as const;
const FRAGMENTATION_NEEDED = 4;
/** RFC 1812 section 4.3.2.3 */
const LARGEST_ICMP_ERROR = 576;

export function reportTimeExceeded(packet: Packet): void {
  report(packet, { type: Icmpv6Type.timeExceeded }, { type: IcmpType.timeExceeded });
}

export function reportUnreachable(packet: Packet, what: keyof typeof UNREACHABLE): void {
  const { ipv6, ipv4 } = UNREACHABLE[what];
  // RFC 2473 section 8: when our own tunnel has no way out, the source of the original packet is told.
  if (packet.tunnelOctets > 0) {
    if (packet.tunnelProtocol !== Protocol.ipv6 && packet.tunnelProtocol !== Protocol.ipv4) return packet.drop();
    packet.pull(packet.tunnelOctets);
  }
  report(
    packet,
    { type: Icmpv6Type.destinationUnreachable, code: ipv6 },
    { type: IcmpType.destinationUnreachable, code: ipv4 },
  );
}

export function reportTooBig(packet: Packet, mtu: number): void {
  report(
    packet,
    { type: Icmpv6Type.packetTooBig, mtu },
    { type: IcmpType.destinationUnreachable, code: FRAGMENTATION_NEEDED, mtu },
  );
}

export function reportParameterProblem(packet: Packet, code: number, pointer: number): void {
  reportIcmpv6(packet, { type: Icmpv6Type.parameterProblem, code, pointer });
}

export function reportIcmpv6(packet: Packet, message: Fields): void {
  packet.drop();
  if (!mayAnswerIpv6(packet, message)) return;
  sendError(packet, message, IPV6_MINIMUM_MTU - Ipv6.length - ICMP_HEADER_OCTETS);
}

/** Sends an ICMP message of the packet's IP version to its source. */
export function replyIcmp(packet: Packet, message: Fields, body: Buffer, from?: Buffer): void {
  const version = packet.u8(0) >> 4 === 6 ? 'ipv6' : 'ipv4';
  const { router, replyTable } = packet;
  const { src, dst, length } = version === 'ipv6' ? Ipv6 : Ipv4;
  // RFC 4443 section 2.2: a packet to one of our own addresses is answered from that address.
  const toUs = replyTable[version].lookup(packet.bytes, packet.start + dst)?.kind === 'local';
  const source = from ?? (toUs ? packet.view(dst, length) : router.addressIn(replyTable, version, packet.ingress));
  if (!source) return;
  const bytes = encodePlainPacket([
    { kind: version, fields: { src: formatIp(source), dst: formatIp(packet.view(src, dst)) } },
    { kind: version === 'ipv6' ? 'icmpv6' : 'icmp', fields: message },
    { kind: 'payload', fields: { bytes: body.toString('hex') } },
  ]);
  const reply = Packet.originate(router, replyTable, bytes);
  if (packet.sendReply) packet.sendReply(reply);
  else router.route(reply);
}

function report(packet: Packet, ipv6Message: Fields, ipv4Message: Fields): void {
  if (packet.u8(0) >> 4 === 6) return reportIcmpv6(packet, ipv6Message);
  packet.drop();
  if (mayAnswerIpv4(packet)) sendError(packet, ipv4Message, LARGEST_ICMP_ERROR - Ipv4.length - ICMP_HEADER_OCTETS);
}

function sendError(packet: Packet, message: Fields, room: number): void {
  if (!packet.router.errorBudget.take()) return;
  const isIpv6 = packet.u8(0) >> 4 === 6;
  if (!packet.labelStack || message.type !== (isIpv6 ? Icmpv6Type : IcmpType).timeExceeded)
    return replyIcmp(packet, message, packet.view(0, room));
  // RFC 4884 section 5.5: older traceroutes look for the extensions right after 128 octets.
  const body = Buffer.concat([Buffer.concat([packet.view()], EXTENDED_QUOTE), labelStackExtension(packet.labelStack)]);
  replyIcmp(packet, { ...message, rest: isIpv6 ? (EXTENDED_QUOTE / 8) << 24 : (EXTENDED_QUOTE / 4) << 16 }, body);
}

// RFC 4443 section 2.4 (e)
function mayAnswerIpv6(packet: Packet, { type, code }: Fields): boolean {
  const exempt =
    type === Icmpv6Type.packetTooBig || (type === Icmpv6Type.parameterProblem && code === ProblemCode.option);
  if (!packet.ingress || (!exempt && (packet.linkMulticast || packet.u8(Ipv6.dst) === 0xff))) return false;
  if (packet.u8(Ipv6.src) === 0xff || packet.view(Ipv6.src, Ipv6.dst).every((octet) => octet === 0)) return false;
  const quoted = icmpv6TypeOf(packet);
  return quoted === undefined || !(isIcmpv6Error(quoted) || quoted === Icmpv6Type.redirect);
}

function icmpv6TypeOf(packet: Packet): number | undefined {
  let protocol = packet.u8(Ipv6.nextHeader);
  for (let offset: number = Ipv6.length; offset < packet.length;) {
    if (protocol === Protocol.icmpv6) return packet.u8(offset);
    const firstFragment = protocol === Protocol.fragment && packet.u16(offset + 2) >> 3 === 0;
    const chained =
      protocol === Protocol.hopByHop || protocol === Protocol.routing || protocol === Protocol.destinationOptions;
    if (!firstFragment && !chained) break;
    protocol = packet.u8(offset);
    offset += firstFragment ? 8 : extensionLength(packet.bytes, packet.start + offset);
  }
  return undefined;
}

// RFC 1812 section 4.3.2.7
function mayAnswerIpv4(packet: Packet): boolean {
  const source = packet.u8(Ipv4.src);
  const laterFragment = (packet.u16(Ipv4.fragment) & 0x1fff) !== 0;
  const isError = packet.u8(Ipv4.protocol) === Protocol.icmp && isIcmpError(packet.u8((packet.u8(0) & 0x0f) * 4));
  const oneHost = source !== 0 && source !== 127 && source < 224 && packet.u8(Ipv4.dst) < 224;
  return packet.ingress !== undefined && !packet.linkMulticast && oneHost && !laterFragment && !isError;
}
