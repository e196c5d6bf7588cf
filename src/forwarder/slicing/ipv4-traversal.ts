import { type CodePoints, valuesIn } from '../../wire/code-point.js';
import { Ipv4 } from '../../wire/headers/ipv4.js';
import { Ipv6 } from '../../wire/headers/ipv6.js';
import { SID_OCTETS, Srh } from '../../wire/headers/srh.js';
import { EtherType, Protocol } from '../../wire/numbers.js';
import { encodePlainPacket } from '../../wire/packet.js';
import { SlicingCodePoint, TunnelType } from '../../wire/slicing/code-points.js';
import { TUNNEL_TLV_RESERVED, tunnelEntry, VXLAN_VALID_VNI } from '../../wire/slicing/ipv4-tunnel.js';
import { findSrhTlv } from '../detnet/tlvs.js';
import { ecnOf, setEcn } from '../ecn.js';
import { refuseField, type Endpoint } from '../header-chain.js';
import type { Packet } from '../packet.js';
import { advance, end, processUpperLayer, segmentsLeft } from '../srv6/end.js';

// draft-li-spring-srv6-traverse-ipv4-00

/** Offsets in a tunnel entry. */
export const Entry = { type: 0, vni: 1, src: 4, dst: 8, srcPort: 12, dstPort: 14 } as const;
/** Offsets after the IPv4 header. */
export const Udp = { srcPort: 0, dstPort: 2, length: 4, octets: 8 } as const;
export const Vxlan = { flags: 8, vni: 12, etherType: 28, octets: 30 } as const;

const IP_IN_IP = encodePlainPacket([{ kind: 'ipv4', fields: { protocol: Protocol.ipv6, checksum: 0 } }]);
const UDP = encodePlainPacket([
  { kind: 'ipv4', fields: { checksum: 0 } },
  { kind: 'udp', fields: { checksum: 0 } },
]);
// The tunnel's far end routes what it gets, so the frame's addresses mean nothing.
const VXLAN = Buffer.concat([
  UDP,
  encodePlainPacket([
    { kind: 'vxlan', fields: { flags: VXLAN_VALID_VNI } },
    { kind: 'ethernet', fields: { dst: '02:00:00:00:00:02', src: '02:00:00:00:00:01', etherType: EtherType.ipv6 } },
  ]),
]);

type HeadersByType = ReadonlyMap<number | undefined, Buffer>;

/** End.B4, section 3.1 */
export function boundToIpv4(entry: Buffer, codePoints: CodePoints): Endpoint {
  const headers = headersByType(codePoints).get(entry[Entry.type]) as Buffer;
  return end((packet) => sendThrough(packet, entry, headers));
}

/** End.4, section 3.2: the next entry of the list is the tunnel, and the one after it the next segment. */
export function tunnelFromList(codePoints: CodePoints): Endpoint {
  const tunnels = headersByType(codePoints);
  return {
    onSrh(packet) {
      if (segmentsLeft(packet) <= 1) return 'next';
      const at = packet.headerOffset + Srh.segmentList + (segmentsLeft(packet) - 1) * SID_OCTETS;
      return enterTunnel(packet, tunnels, at, () => {
        packet.setU8(packet.headerOffset + Srh.segmentsLeft, segmentsLeft(packet) - 1);
        packet.copy(Ipv6.dst, at - SID_OCTETS, SID_OCTETS);
      });
    },
    onUpperLayer: processUpperLayer,
  };
}

/** End.4 with the TC flavour, section 3.2.2 */
export function tunnelFromTlv(codePoints: CodePoints): Endpoint {
  const tunnels = headersByType(codePoints);
  const tlvType = SlicingCodePoint.ipv4TunnelTlv.valueIn(codePoints);
  return {
    onSrh(packet) {
      if (segmentsLeft(packet) === 0) return 'next';
      const value = findSrhTlv(packet, tlvType);
      const isWhole = value && packet.u8(value - 1) === TUNNEL_TLV_RESERVED + tunnelEntry.octets;
      return isWhole ? enterTunnel(packet, tunnels, value + TUNNEL_TLV_RESERVED) : refuseField(packet, Srh.hdrExtLen);
    },
    onUpperLayer: processUpperLayer,
  };
}

function enterTunnel(packet: Packet, tunnels: HeadersByType, at: number, skipEntry?: () => void): 'done' {
  const entry = Buffer.from(packet.view(at, at + tunnelEntry.octets));
  const headers = tunnels.get(entry[Entry.type]);
  if (!advance(packet)) return 'done';
  skipEntry?.();
  if (headers) sendThrough(packet, entry, headers);
  else packet.drop();
  return 'done';
}

function headersByType(codePoints: CodePoints): HeadersByType {
  const { ipInIp, udp, vxlan } = valuesIn(codePoints, TunnelType);
  return new Map([
    [ipInIp, IP_IN_IP],
    [udp, UDP],
    [vxlan, VXLAN],
  ]);
}

/** The IPv4 packet may be fragmented, and its UDP checksum is left out, as IPv4 allows. */
function sendThrough(packet: Packet, entry: Buffer, headers: Buffer): void {
  const { router } = packet;
  packet.push(headers);
  const copy = (to: number, from: number, end: number) => entry.copy(packet.bytes, packet.start + to, from, end);
  copy(Ipv4.src, Entry.src, Entry.srcPort);
  if (headers !== IP_IN_IP) {
    copy(Ipv4.length, Entry.srcPort, tunnelEntry.octets);
    packet.setU16(Ipv4.length + Udp.length, packet.length - Ipv4.length);
  }
  if (headers === VXLAN) copy(Ipv4.length + Vxlan.vni, Entry.vni, Entry.src);
  packet.setU16(Ipv4.totalLength, packet.length);
  packet.setU16(Ipv4.totalLength + 2, router.nextIdentification());
  // This also makes the header's checksum.
  setEcn(packet, ecnOf(packet, headers.length));
  packet.tunnelOctets = 0;
  // An error about the new header would go to an address that the packet chose.
  const route = router.table().ipv4.lookup(packet.bytes, packet.start + Ipv4.dst);
  if (route) route.handle(packet);
  else packet.drop();
}
