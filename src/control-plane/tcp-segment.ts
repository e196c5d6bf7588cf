import { parseIp } from '../wire/address.js';
import { upperLayerChecksum } from '../wire/checksum.js';
import { Ethernet } from '../wire/headers/ethernet.js';
import { Ipv4 } from '../wire/headers/ipv4.js';
import { Ipv6 } from '../wire/headers/ipv6.js';
import { EtherType, Protocol } from '../wire/numbers.js';

// Every frame of a case passes here, so this reads offsets and leaves the general decoder alone.

export const TcpFlag = { fin: 0x01, syn: 0x02, reset: 0x04, push: 0x08, ack: 0x10 } as const;
/** RFC 9293 section 3.1 */
const Tcp = {
  srcPort: 0,
  dstPort: 2,
  sequence: 4,
  acknowledgment: 8,
  offset: 12,
  flags: 13,
  window: 14,
  checksum: 16,
  length: 20,
} as const;
/** So that a peer that checks the hop limit (RFC 5082) accepts it. */
const HOP_LIMIT = 255;

export interface Ends {
  /** Addresses are octets in hex. */
  readonly src: string;
  readonly dst: string;
  readonly srcPort: number;
  readonly dstPort: number;
}

export interface Segment extends Ends {
  readonly sequence: number;
  readonly acknowledgment: number;
  readonly flags: number;
  readonly window: number;
  readonly data: Buffer;
}

export function hexOf(address: string): string {
  return parseIp(address).toString('hex');
}

export function segmentInFrame(frame: Buffer): Segment | undefined {
  const etherType = frame.length < Ethernet.length ? 0 : frame.readUInt16BE(Ethernet.etherType);
  return etherType === EtherType.ipv6 || etherType === EtherType.ipv4
    ? readSegment(frame.subarray(Ethernet.length))
    : undefined;
}

/** The TCP segment straight after an IP header, if there is one and its checksum is right. */
export function readSegment(packet: Buffer): Segment | undefined {
  if (packet.length < Ipv4.length + Tcp.length) return undefined;
  const isIpv6 = packet.readUInt8() >> 4 === 6;
  if (packet[isIpv6 ? Ipv6.nextHeader : Ipv4.protocol] !== Protocol.tcp) return undefined;
  const ip = isIpv6 ? Ipv6 : Ipv4;
  const [src, dst] = [packet.subarray(ip.src, ip.dst), packet.subarray(ip.dst, ip.length)];
  const tcp = isIpv6
    ? packet.subarray(Ipv6.length, Ipv6.length + packet.readUInt16BE(Ipv6.payloadLength))
    : packet.subarray((packet.readUInt8() & 0xf) * 4, packet.readUInt16BE(Ipv4.totalLength));
  if (tcp.length < Tcp.length || upperLayerChecksum(src, dst, Protocol.tcp, tcp) !== 0) return undefined;
  return {
    src: src.toString('hex'),
    dst: dst.toString('hex'),
    srcPort: tcp.readUInt16BE(Tcp.srcPort),
    dstPort: tcp.readUInt16BE(Tcp.dstPort),
    sequence: tcp.readUInt32BE(Tcp.sequence),
    acknowledgment: tcp.readUInt32BE(Tcp.acknowledgment),
    flags: tcp.readUInt8(Tcp.flags),
    window: tcp.readUInt16BE(Tcp.window),
    data: Buffer.from(tcp.subarray((tcp.readUInt8(Tcp.offset) >> 4) * 4)),
  };
}

/** An IPv6 packet. */
export function writeSegment(segment: Segment): Buffer {
  const packet = Buffer.concat([Buffer.alloc(Ipv6.length + Tcp.length), segment.data]);
  const tcp = packet.subarray(Ipv6.length);
  packet[0] = 6 << 4;
  packet.writeUInt16BE(tcp.length, Ipv6.payloadLength);
  packet[Ipv6.nextHeader] = Protocol.tcp;
  packet[Ipv6.hopLimit] = HOP_LIMIT;
  packet.write(segment.src + segment.dst, Ipv6.src, 'hex');
  for (const name of ['srcPort', 'dstPort', 'window'] as const) tcp.writeUInt16BE(segment[name], Tcp[name]);
  for (const name of ['sequence', 'acknowledgment'] as const) tcp.writeUInt32BE(segment[name], Tcp[name]);
  tcp[Tcp.offset] = (Tcp.length / 4) << 4;
  tcp[Tcp.flags] = segment.flags;
  const [src, dst] = [packet.subarray(Ipv6.src, Ipv6.dst), packet.subarray(Ipv6.dst, Ipv6.length)];
  tcp.writeUInt16BE(upperLayerChecksum(src, dst, Protocol.tcp, tcp), Tcp.checksum);
  return packet;
}

export function reversed({ src, dst, srcPort, dstPort }: Ends): Ends {
  return { src: dst, dst: src, srcPort: dstPort, dstPort: srcPort };
}

export function endsKey({ src, dst, srcPort, dstPort }: Ends): string {
  return `${src} ${srcPort} ${dst} ${dstPort}`;
}

/** How far the first sequence number is ahead of the second. */
export function ahead(first: number, second: number): number {
  return (first - second) | 0;
}
