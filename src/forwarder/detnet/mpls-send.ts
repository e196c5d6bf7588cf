import type { MplsMember, UdpTunnelConfig } from '../../config/detnet/preof.js';
import { parseIp } from '../../wire/address.js';
import { upperLayerChecksum } from '../../wire/checksum.js';
import { BliType } from '../../wire/detnet/bli.js';
import { DetnetCodePoint } from '../../wire/detnet/code-points.js';
import { WORD_OCTETS } from '../../wire/detnet/mpls-headers.js';
import type { Layer } from '../../wire/header.js';
import { Ipv4 } from '../../wire/headers/ipv4.js';
import { Ipv6 } from '../../wire/headers/ipv6.js';
import { MPLS_IN_UDP } from '../../wire/mpls/label.js';
import { Protocol } from '../../wire/numbers.js';
import { encodePacket, encodePlainPacket } from '../../wire/packet.js';
import { BOTTOM, HIGHEST_TTL, pushLabels } from '../mpls/stack.js';
import { sendLabelled } from '../mpls/transmit.js';
import type { Packet, PacketHandler } from '../packet.js';
import { Mark } from '../queues/mark.js';
import type { Router } from '../router.js';
import { lookUp } from '../srv6/end.js';
import { Flows, sealIpv4 } from './flows.js';
import { replicating, type Sender } from './sequence.js';

export const Udp = { length: 4, checksum: 6, octets: 8 } as const;
/** What a relay has left of the S-Label's TTL, so that a loop of relays ends (RFC 8964 section 4.5). */
export const ttlMark = new Mark();

/** RFC 8964 section 4.2: each member flow gets the same control word, and its own labels. */
export function toMplsMembers(members: readonly MplsMember[], router: Router): Sender {
  return replicating(members.map((member) => toMember(member, router)));
}

function toMember({ sLabel, fLabels = [], via, udp, bli }: MplsMember, router: Router): Sender {
  const labels = [...fLabels, sLabel, ...(bli ? [DetnetCodePoint.extensionIndicator.valueIn(router.codePoints)] : [])];
  const items = bli?.map(({ type, value }) => ({ type: BliType[type], value }));
  const extensions: Layer[] = [
    { kind: 'mplsExtensions', fields: {} },
    { kind: 'bliHeader', fields: { items } },
  ];
  const headers = encodePacket([...(bli ? extensions : []), { kind: 'controlWord', fields: {} }], router.codePoints);
  const send = udp ? overUdp(udp, router) : onLink(via as string, router);
  return (packet, sequence) => {
    packet.push(headers);
    packet.setU32(headers.length - WORD_OCTETS, sequence);
    pushLabels(packet, labels, BOTTOM | (ttlMark.of(packet) ?? HIGHEST_TTL));
    send(packet);
  };
}

function onLink(via: string, router: Router): PacketHandler {
  const port = router.port(via);
  return (packet) => sendLabelled(packet, port);
}

/** RFC 9025 section 4 */
function overUdp({ src, dst, srcPort, dscp = 0 }: UdpTunnelConfig, router: Router): PacketHandler {
  const ipv6 = dst.includes(':');
  const headers = encodePlainPacket([
    ipv6
      ? { kind: 'ipv6', fields: { src, dst, trafficClass: dscp << 2 } }
      : { kind: 'ipv4', fields: { src, dst, dscp } },
    { kind: 'udp', fields: { srcPort, dstPort: MPLS_IN_UDP, checksum: 0 } },
  ]);
  const [from, to, udpAt] = [parseIp(src), parseIp(dst), headers.length - Udp.octets];
  return (packet: Packet) => {
    packet.push(headers);
    packet.setU16(udpAt + Udp.length, packet.length - udpAt);
    packet.setU16(udpAt + Udp.checksum, upperLayerChecksum(from, to, Protocol.udp, packet.view(udpAt)) || 0xffff);
    if (ipv6) packet.setU16(Ipv6.payloadLength, packet.length - udpAt);
    else {
      packet.setU16(Ipv4.totalLength, packet.length);
      packet.setU16(IPV4_IDENTIFICATION, router.nextIdentification());
      sealIpv4(packet);
    }
    packet.table = packet.replyTable = router.table();
    router.service(Flows).identify(packet);
    lookUp(packet);
  };
}

const IPV4_IDENTIFICATION = 4;
