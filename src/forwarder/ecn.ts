import { internetChecksum } from '../wire/checksum.js';
import { Ipv4 } from '../wire/headers/ipv4.js';
import { ipv4HeaderLength } from './ipv4.js';
import type { Packet } from './packet.js';

// RFC 6040

export const Ecn = { notCapable: 0, ect1: 1, ect0: 2, congested: 3 } as const;
const ECN_MASK = 3;

/** Of the IP header at `offset`. */
export function ecnOf(packet: Packet, offset = 0): number {
  return (packet.u8(offset + 1) >> shiftOf(packet, offset)) & ECN_MASK;
}

export function setEcn(packet: Packet, ecn: number): void {
  const shift = shiftOf(packet, 0);
  packet.setU8(1, (packet.u8(1) & ~(ECN_MASK << shift)) | (ecn << shift));
  if (shift > 0) return;
  packet.setU16(Ipv4.checksum, 0);
  packet.setU16(Ipv4.checksum, internetChecksum(packet.view(0, ipv4HeaderLength(packet))));
}

/** Section 4.2: an exposed packet takes the outer header's mark if that is more severe. False if it is dropped. */
export function inheritEcn(packet: Packet, outer: number): boolean {
  if (outer === Ecn.notCapable || outer === Ecn.ect0) return true;
  const inner = ecnOf(packet);
  if (inner === Ecn.notCapable && outer === Ecn.congested) packet.drop();
  else if (inner === Ecn.ect0 || inner === Ecn.ect1) setEcn(packet, outer);
  return !packet.dropped;
}

function shiftOf(packet: Packet, offset: number): number {
  return packet.u8(offset) >> 4 === 6 ? 4 : 0;
}
