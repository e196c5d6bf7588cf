import type { CodePoints } from '../wire/code-point.js';
import { decodePdu } from '../wire/control-plane/isis.js';
import type { Fields } from '../wire/field.js';
import type { Layer } from '../wire/header.js';
import { Ipv4 } from '../wire/headers/ipv4.js';
import { Ipv6 } from '../wire/headers/ipv6.js';
import { endOf, isIp } from '../wire/packet.js';
import type { BgpSessions } from './bgp-sessions.js';
import { decodeRecord } from './decode.js';
import { isisPduOf } from './isis-pdu.js';
import { carriedBy } from './link-layer.js';
import type { CaptureRecord } from './record.js';

export interface DecodedPacket {
  readonly layers: readonly Layer[];
  /** The BGP messages that this packet completes. */
  readonly bgp?: readonly Fields[];
  readonly isis?: Fields;
}

/** A captured packet's headers, and the routing messages in its payload. */
export function decodeWithMessages(
  record: CaptureRecord,
  sessions: BgpSessions,
  codePoints: CodePoints,
): DecodedPacket {
  const carried = carriedBy(record);
  const layers = decodeRecord(record, codePoints, carried);
  const pdu = isisPduOf(record, carried);
  if (pdu) return { layers, isis: decodePdu(pdu, codePoints) };
  const [ip, tcp] = [layers.findLast(isIp), layers.find(({ kind }) => kind === 'tcp')];
  // An ICMP error quotes a segment that was never delivered.
  if (!ip || !tcp || layers.some(({ kind }) => kind.startsWith('icmp'))) return { layers };
  const { src, dst } = ip.kind === 'ipv6' ? Ipv6 : Ipv4;
  const bytes = record.bytes.subarray(carried.at, record.end);
  const bgp = sessions.take(bytes, ip.offset + src, ip.offset + dst, tcp.offset, endOf(layers), record.interfaceName);
  return bgp ? { layers, bgp } : { layers };
}
