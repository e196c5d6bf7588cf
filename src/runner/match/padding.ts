import type { CodePoints } from '../../wire/code-point.js';
import { readPacket, type CapturedPacket } from './captured-packet.js';

/** IEEE 802.3, without the frame check sequence. A bridge that adds two VLAN tags may keep the padding. */
const SHORTEST_FRAME = 60;
const LONGEST_PADDED_FRAME = SHORTEST_FRAME + 8;

/**
 * Reads a frame without the octets that fill it up to Ethernet's minimum. An IP header says where its packet ends;
 * where there is none, only the payload's due length does.
 */
export function withoutPadding(
  frame: Buffer,
  kinds: readonly string[],
  payloadOctets: number,
  codePoints: CodePoints,
): CapturedPacket {
  const packet = readPacket(frame, codePoints, kinds);
  const surplus = packet.payload.length / 2 - payloadOctets;
  const last = packet.headers.findLastIndex(({ kind }) => kind === 'ethernet');
  const own = packet.headers.slice(last);
  const octets = frame.length - (own[0]?.offset ?? 0);
  const padded = surplus > 0 && octets >= SHORTEST_FRAME && octets <= LONGEST_PADDED_FRAME;
  if (!padded || own.some(({ kind }) => kind === 'ipv6' || kind === 'ipv4')) return packet;
  return { ...packet, payload: packet.payload.slice(0, payloadOctets * 2) };
}
