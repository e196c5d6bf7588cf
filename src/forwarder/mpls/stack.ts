import { internetChecksum } from '../../wire/checksum.js';
import { Ipv4 } from '../../wire/headers/ipv4.js';
import { Ipv6 } from '../../wire/headers/ipv6.js';
import { Mpls } from '../../wire/mpls/label.js';
import { isIpv6 } from '../adjacency.js';
import { flowHash } from '../flow-hash.js';
import { ipv4HeaderLength } from '../ipv4.js';
import type { Packet } from '../packet.js';
import { mix } from '../prefix-table.js';

// Operations on a label stack (RFC 3032). The low 12 bits of an entry, its "tail", are traffic class, bottom bit and TTL.

export const BOTTOM = 0x100;
export const TAIL = 0xfff;
export const HIGHEST_TTL = 255;
const BLANK_ENTRY = Buffer.alloc(Mpls.length);

export function topLabel(packet: Packet): number {
  return packet.u32(0) >>> 12;
}

/** Removes the top entry and gives its tail. */
export function popLabel(packet: Packet): number {
  const tail = packet.u32(0) & TAIL;
  packet.pull(Mpls.length);
  return tail;
}

/** Pushes `labels`, top first, each with this tail; only the lowest keeps the bottom bit. The default suits any payload. */
export function pushLabels(packet: Packet, labels: readonly number[], tail = BOTTOM | HIGHEST_TTL): void {
  for (let index = labels.length - 1; index >= 0; index--) {
    packet.push(BLANK_ENTRY);
    packet.setU32(0, ((labels[index] as number) << 12) | tail);
    tail &= ~BOTTOM;
  }
  packet.hopCounted = true;
}

/** Lowers the top TTL, once for this router. False if it ran out (RFC 3032 section 2.4.2). */
export function countLabelHop(packet: Packet): boolean {
  if (packet.hopCounted) return true;
  const ttl = packet.u8(Mpls.ttl);
  if (ttl <= 1) return false;
  packet.setU8(Mpls.ttl, ttl - 1);
  return (packet.hopCounted = true);
}

/** The length of the whole stack; more than the packet's if it has no bottom. */
export function stackOctets(packet: Packet): number {
  let octets = Mpls.length;
  while (octets <= packet.length && !(packet.u16(octets - 2) & BOTTOM)) octets += Mpls.length;
  return octets;
}

export function isIp(packet: Packet): boolean {
  return isIpv6(packet) ? packet.length >= Ipv6.length : packet.u8(0) >> 4 === 4 && packet.length >= Ipv4.length;
}

export function ipTtl(packet: Packet): number {
  return packet.u8(isIpv6(packet) ? Ipv6.hopLimit : Ipv4.ttl);
}

export function setIpTtl(packet: Packet, ttl: number): void {
  if (isIpv6(packet)) return packet.setU8(Ipv6.hopLimit, ttl);
  packet.setU8(Ipv4.ttl, ttl);
  packet.setU16(Ipv4.checksum, 0);
  packet.setU16(Ipv4.checksum, internetChecksum(packet.view(0, ipv4HeaderLength(packet))));
}

/** Of the labels, and of the flow of an IP packet under them. A control word hides what follows it (RFC 4928). */
export function labelledFlowHash(packet: Packet, seed: number): number {
  const octets = stackOctets(packet);
  for (let at = 0; at < octets; at += Mpls.length) seed = mix(seed, packet.u32(at) >>> 12);
  packet.pull(octets);
  const hash = isIp(packet) ? flowHash(packet, seed) : seed >>> 0;
  packet.pull(-octets);
  return hash;
}
