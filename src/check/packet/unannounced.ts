import { ETHERNET_FRAME } from '../../capture/link-layer.js';
import { Ethernet } from '../../wire/headers/ethernet.js';
import { Ipv4 } from '../../wire/headers/ipv4.js';
import { Ipv6 } from '../../wire/headers/ipv6.js';
import { EtherType } from '../../wire/numbers.js';

export const NOTHING = 0;
export const Udp = { dstPort: 2, totalLength: 4, length: 8 } as const;

// Headers that nothing announces, or that are announced wrongly, are known only by a length that fits exactly.

/** The EtherType of the IP packet at `at`, if it ends at `end`, or up to `padding` octets before. */
export function exactIp(bytes: Buffer, at: number, captured: number, end: number, padding = 0): number {
  if (at + Ipv4.length > Math.min(captured, end)) return NOTHING;
  const version = (bytes[at] as number) >> 4;
  if (version !== 4 && version !== 6) return NOTHING;
  const length =
    version === 6
      ? Ipv6.length + bytes.readUInt16BE(at + Ipv6.payloadLength)
      : bytes.readUInt16BE(at + Ipv4.totalLength);
  const spare = end - at - length;
  if (spare < 0 || spare > padding) return NOTHING;
  return version === 6 ? EtherType.ipv6 : EtherType.ipv4;
}

/** The same for an IP packet that may be in an Ethernet frame. */
export function exactTunnel(bytes: Buffer, at: number, captured: number, end: number): number {
  const framed = exactIp(bytes, at + Ethernet.length, captured, end);
  if (framed !== NOTHING && bytes.readUInt16BE(at + Ethernet.etherType) === framed) return ETHERNET_FRAME;
  return exactIp(bytes, at, captured, end);
}

export function isExactUdp(bytes: Buffer, at: number, captured: number, end: number): boolean {
  return at + Udp.length <= Math.min(captured, end) && at + bytes.readUInt16BE(at + Udp.totalLength) === end;
}
