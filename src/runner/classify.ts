import type { CodePoints } from '../wire/code-point.js';
import { numberOf } from '../wire/field.js';
import type { Layer } from '../wire/header.js';
import { isIcmpError, isIcmpv6Error } from '../wire/headers/icmp.js';
import { IcmpType, Icmpv6Type } from '../wire/numbers.js';
import { decodePacket, isIp } from '../wire/packet.js';
import { findTestMarker } from './marker.js';

const BGP_PORT = 179;

export type Relevance = 'test' | 'chatter' | 'earlier case';

/**
 * Whether a frame is a test packet or an error about one. The marker tells; where it is missing or damaged,
 * so does any IP header that bears the source address of a test packet.
 */
export function relevanceOf(
  frame: Buffer,
  tag: number,
  sources: ReadonlySet<unknown>,
  codePoints: CodePoints,
): Relevance {
  const marker = findTestMarker(frame);
  if (marker?.tag === tag && !mayBeRedirect(frame)) return 'test';
  const layers = decodePacket(frame, codePoints);
  // A redirect quotes the test packet, yet is Neighbor Discovery; unless the case itself sent it.
  if (layers.some(isRedirect) && !sources.has(layers.find(isIp)?.fields.src)) return 'chatter';
  if (marker) return marker.tag === tag ? 'test' : 'earlier case';
  if (layers.some(isRoutingTalk)) return 'chatter';
  return layers.some((layer) => isIp(layer) && sources.has(layer.fields.src)) ? 'test' : 'chatter';
}

export function isErrorMessage({ kind, fields }: Layer): boolean {
  const type = numberOf(fields.type);
  return (kind === 'icmpv6' && isIcmpv6Error(type)) || (kind === 'icmp' && isIcmpError(type));
}

// Spares the packets of a long stream a full decoding: the type stands after Ethernet and a plain IP header.
function mayBeRedirect(frame: Buffer): boolean {
  return frame[54] === Icmpv6Type.redirect || frame[34] === IcmpType.redirect;
}

function isRedirect({ kind, fields }: Layer): boolean {
  return (
    (kind === 'icmpv6' && fields.type === Icmpv6Type.redirect) || (kind === 'icmp' && fields.type === IcmpType.redirect)
  );
}

function isRoutingTalk({ kind, fields }: Layer): boolean {
  if (kind === 'tcp') return fields.srcPort === BGP_PORT || fields.dstPort === BGP_PORT;
  return kind === 'icmpv6' && numberOf(fields.type) > Icmpv6Type.echoReply;
}
