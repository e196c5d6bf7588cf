import { Extension, extensionLength } from '../wire/headers/extension.js';
import { Ipv6 } from '../wire/headers/ipv6.js';
import { SRH_ROUTING_TYPE } from '../wire/headers/srh.js';
import { Protocol } from '../wire/numbers.js';
import { ProblemCode, reportParameterProblem } from './icmp.js';
import { processOptions } from './options.js';
import type { Packet, PacketHandler } from './packet.js';
import type { Outcome } from './router-view.js';

export type { Outcome };
export type HeaderHandler = (packet: Packet) => Outcome;

/** What a SID, or an address of the router's own, does. Handlers find their header at `packet.headerOffset`. */
export interface Endpoint {
  /** Comes before the header chain; returns true if it has dealt with the packet. */
  onArrival?(packet: Packet): boolean;
  onSrh(packet: Packet): Outcome;
  onUpperLayer(packet: Packet, protocol: number): void;
  /** For End and its variants: where an IP packet goes once its destination is set (line S15). Flavours use it. */
  readonly egress?: PacketHandler;
}

/** Processes the headers of a packet addressed to this router, in their order (RFC 8200 section 4). */
export function processHeaders(packet: Packet, endpoint: Endpoint): void {
  packet.nextHeaderOffset = Ipv6.nextHeader;
  packet.headerOffset = Ipv6.length;
  if (endpoint.onArrival?.(packet)) return;
  for (;;) {
    const outcome = processHeader(packet, endpoint, packet.u8(packet.nextHeaderOffset));
    if (outcome === 'done') return;
    if (outcome === 'removed') continue;
    packet.nextHeaderOffset = packet.headerOffset;
    packet.headerOffset += currentHeaderLength(packet);
  }
}

export function currentHeaderLength(packet: Packet): number {
  return extensionLength(packet.bytes, packet.start + packet.headerOffset);
}

/** Of the first header that is no routing or Destination Options header, looking from the one of `protocol` at `offset`. */
export function upperLayerOffset(packet: Packet, protocol: number, offset: number): number {
  while (offset < packet.length && (protocol === Protocol.routing || protocol === Protocol.destinationOptions)) {
    protocol = packet.u8(offset);
    offset += extensionLength(packet.bytes, packet.start + offset);
  }
  return offset;
}

/** Takes the current extension header out of the chain. */
export function removeCurrentHeader(packet: Packet, length = currentHeaderLength(packet)): void {
  packet.setU8(packet.nextHeaderOffset, packet.u8(packet.headerOffset));
  packet.setU16(Ipv6.payloadLength, packet.u16(Ipv6.payloadLength) - length);
  packet.remove(packet.headerOffset, length);
}

/** Sends a Parameter Problem, code 0, that points at a field of the current header. */
export function refuseField(packet: Packet, field: number): 'done' {
  reportParameterProblem(packet, ProblemCode.field, packet.headerOffset + field);
  return 'done';
}

/** RFC 8200 section 4.4 */
export function skipUnknownRouting(packet: Packet): Outcome {
  const segmentsLeft = packet.u8(packet.headerOffset + Extension.segmentsLeft);
  return segmentsLeft === 0 ? 'next' : refuseField(packet, Extension.routingType);
}

function processHeader(packet: Packet, endpoint: Endpoint, protocol: number): Outcome {
  const { router, headerOffset } = packet;
  switch (protocol) {
    case Protocol.hopByHop:
      // Its options were processed on arrival, and it may only come first.
      if (headerOffset === Ipv6.length) return 'next';
      reportParameterProblem(packet, ProblemCode.nextHeader, packet.nextHeaderOffset);
      return 'done';
    case Protocol.destinationOptions:
      return processOptions(packet, headerOffset) ? 'next' : 'done';
    case Protocol.routing: {
      if (headerOffset + currentHeaderLength(packet) > packet.length) break;
      const type = packet.u8(headerOffset + Extension.routingType);
      if (type === SRH_ROUTING_TYPE) return endpoint.onSrh(packet);
      return (router.routingHeaders.get(type) ?? skipUnknownRouting)(packet);
    }
    case Protocol.fragment:
      if (router.onFragment) return router.onFragment(packet);
      break;
    default:
      endpoint.onUpperLayer(packet, protocol);
      return 'done';
  }
  packet.drop();
  return 'done';
}
