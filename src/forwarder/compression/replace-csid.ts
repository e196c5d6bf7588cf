import type { CompressedSid } from '../../config/compression/index.js';
import { Ipv6 } from '../../wire/headers/ipv6.js';
import { SID_OCTETS, Srh } from '../../wire/headers/srh.js';
import { Protocol } from '../../wire/numbers.js';
import { refuseField, type Endpoint } from '../header-chain.js';
import type { Packet } from '../packet.js';
import { checkHopLimit, checkSegmentList, segmentsLeft } from '../srv6/end.js';
import { allZero, clearDestination, copyBits, DESTINATION, DESTINATION_END } from './bit-fields.js';
import { readBits, writeBits, writeBlock } from './bit-fields.js';
import { entryAt, lastEntry, onward, targetBlockOf } from './onward.js';

const ESI_FILTER_BITS = 16;

/** Where the CSIDs of one length sit in packed containers, and their index in the destination. */
class Packing {
  readonly length: number;
  readonly positions: number;
  private readonly indexBits: number;

  constructor({ prefixLength, blockLength }: Required<CompressedSid>) {
    this.length = prefixLength - blockLength;
    this.positions = 128 / this.length;
    this.indexBits = Math.log2(this.positions);
  }

  index(packet: Packet): number {
    return readBits(packet, DESTINATION_END - this.indexBits, this.indexBits);
  }

  setIndex(packet: Packet, index: number): void {
    writeBits(packet, DESTINATION_END - this.indexBits, this.indexBits, index);
  }

  /** The first bit of Segment List[entry][index]. */
  at(packet: Packet, entry: number, index: number): number {
    return entryAt(packet, entry, SID_OCTETS) * 8 + index * this.length;
  }

  isEmpty(packet: Packet, entry: number, index: number): boolean {
    return allZero(packet, this.at(packet, entry, index), this.at(packet, entry, index + 1));
  }

  /** The condition of lines S02 and R20.1. */
  isSpent(packet: Packet, entry: number, index: number): boolean {
    return entry === 0 && (index === 0 || this.isEmpty(packet, 0, index - 1));
  }
}

/**
 * RFC 9800 section 4.2, and sections 7.1.2 and 7.2.2 for a SID with a target block.
 * It is also G-SRv6's COC and COC16, whose pseudocode is this one without the checks and the zero CSID.
 */
export function replaceCsid(endpoint: Endpoint, sid: Required<CompressedSid>): Endpoint {
  if (sid.behavior === 'End.DT2M') return withEsiFilter(endpoint, sid);
  // Section 4.2.7: a SID that decapsulates ignores its argument.
  if (!endpoint.egress) return endpoint;
  const packing = new Packing(sid);
  const target = targetBlockOf(sid);
  const csid = DESTINATION + (target?.length ?? sid.blockLength);
  const send = onward(endpoint, sid);

  function moveTo(packet: Packet, entry: number, index: number) {
    if (target) {
      clearDestination(packet, csid);
      writeBlock(packet, target);
    }
    copyBits(packet, csid, packing.at(packet, entry, index), packing.length);
    packing.setIndex(packet, index);
    return send(packet, entry, packing.isSpent(packet, entry, index));
  }

  return {
    ...endpoint,
    onSrh(packet) {
      const entry = segmentsLeft(packet);
      const index = packing.index(packet);
      if (packing.isSpent(packet, entry, index)) return endpoint.onSrh(packet);
      if (!checkHopLimit(packet) || !checkSegmentList(packet)) return 'done';
      if (index === 0) return moveTo(packet, entry - 1, packing.positions - 1);
      if (entry > lastEntry(packet)) return refuseField(packet, Srh.segmentsLeft);
      if (!packing.isEmpty(packet, entry, index - 1)) return moveTo(packet, entry, index - 1);
      packet.copy(Ipv6.dst, entryAt(packet, entry - 1, SID_OCTETS), SID_OCTETS);
      return send(packet, entry - 1);
    },
  };
}

/** Section 4.2.7: finds Arg.FE2, and leaves it at the end of the destination, where End.DT2M reads it. */
function withEsiFilter(endpoint: Endpoint, sid: Required<CompressedSid>): Endpoint {
  const packing = new Packing(sid);
  const argument = DESTINATION + sid.prefixLength;
  let filter: number;
  return {
    onArrival(packet) {
      filter = readBits(packet, argument, ESI_FILTER_BITS);
      return false;
    },
    onSrh(packet) {
      const index = packing.index(packet);
      if (index !== 0) filter = readBits(packet, packing.at(packet, 0, index) - ESI_FILTER_BITS, ESI_FILTER_BITS);
      return endpoint.onSrh(packet);
    },
    onUpperLayer(packet, protocol) {
      if (protocol === Protocol.ethernet) packet.setU32(Ipv6.length - 4, filter);
      endpoint.onUpperLayer(packet, protocol);
    },
  };
}
