import type { CompressedSid } from '../../config/compression/index.js';
import { Protocol } from '../../wire/numbers.js';
import { currentHeaderLength, type Endpoint } from '../header-chain.js';
import { processOptions } from '../options.js';
import type { Packet } from '../packet.js';
import { checkHopLimit, lowerHopLimit } from '../srv6/end.js';
import { allZero, clearDestination, copyBits, DESTINATION, DESTINATION_END, writeBlock } from './bit-fields.js';
import { targetBlockOf } from './onward.js';

/** RFC 9800 section 4.1, and sections 7.1.1 and 7.2.1 for a SID with a target block. */
export function nextCsid(endpoint: Endpoint, sid: Required<CompressedSid>): Endpoint {
  // uDT4, uDT6 and uDT46 end their container, so they have nothing to shift.
  const { egress } = endpoint;
  if (!egress) return endpoint;
  const target = targetBlockOf(sid);
  const argument = DESTINATION + sid.prefixLength;
  const argumentLength = 128 - sid.prefixLength;
  const csid = DESTINATION + (target?.length ?? sid.blockLength);
  return {
    ...endpoint,
    onArrival(packet) {
      if (allZero(packet, argument, DESTINATION_END)) return false;
      if (!processLeadingOptions(packet) || !checkHopLimit(packet)) return true;
      copyBits(packet, csid, argument, argumentLength);
      clearDestination(packet, csid + argumentLength);
      if (target) writeBlock(packet, target);
      lowerHopLimit(packet);
      egress(packet);
      return true;
    },
  };
}

/** Section 4.1.1: the shift comes after the options headers that lead the chain. False if they stop the packet. */
function processLeadingOptions(packet: Packet): boolean {
  if (packet.u8(packet.nextHeaderOffset) === Protocol.hopByHop) passHeader(packet);
  for (; packet.u8(packet.nextHeaderOffset) === Protocol.destinationOptions; passHeader(packet)) {
    if (!processOptions(packet, packet.headerOffset)) return false;
  }
  return true;
}

function passHeader(packet: Packet): void {
  packet.nextHeaderOffset = packet.headerOffset;
  packet.headerOffset += currentHeaderLength(packet);
}
