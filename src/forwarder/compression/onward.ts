import type { CompressedSid } from '../../config/compression/index.js';
import { parsePrefix, type Prefix } from '../../wire/address.js';
import { Srh } from '../../wire/headers/srh.js';
import { removeCurrentHeader, type Endpoint } from '../header-chain.js';
import type { Packet } from '../packet.js';
import { lowerHopLimit } from '../srv6/end.js';

/** What every flavour does once it has set the destination. With PSP it pops an SRH that is `spent`. */
export function onward({ egress }: Endpoint, { flavors }: CompressedSid) {
  const pops = flavors?.includes('PSP');
  return (packet: Packet, segmentsLeft: number, spent = segmentsLeft === 0): 'done' => {
    packet.setU8(packet.headerOffset + Srh.segmentsLeft, segmentsLeft);
    lowerHopLimit(packet);
    if (pops && spent) removeCurrentHeader(packet);
    egress?.(packet);
    return 'done';
  };
}

export function targetBlockOf({ targetBlock }: CompressedSid): Prefix | undefined {
  return targetBlock === undefined ? undefined : parsePrefix(targetBlock);
}

/** The offset of an entry of the Segment List, for entries of `octets` each. */
export function entryAt(packet: Packet, index: number, octets: number): number {
  return packet.headerOffset + Srh.segmentList + index * octets;
}

export function lastEntry(packet: Packet): number {
  return packet.u8(packet.headerOffset + Srh.lastEntry);
}

/** Whether the header has room for the entries that Last Entry claims (RFC 8986 section 4.1, line S08). */
export function listFits(packet: Packet, octets: number): boolean {
  return (lastEntry(packet) + 1) * octets <= packet.u8(packet.headerOffset + Srh.hdrExtLen) * 8;
}
