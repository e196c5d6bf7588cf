import type { CodePoints } from '../wire/code-point.js';
import { headerAnnounced } from '../wire/header-table.js';
import { decodePacket, type DecodedLayer } from '../wire/packet.js';
import { carriedBy, ETHERNET_FRAME } from './link-layer.js';
import type { CaptureRecord } from './record.js';

const LONGEST_PACKET = 65_535;

/** A captured packet's headers. Of link layers, only Ethernet has a name in cases; the others are left out. */
export function decodeRecord(
  record: CaptureRecord,
  codePoints: CodePoints,
  carried = carriedBy(record),
): DecodedLayer[] {
  const missing = record.wireLength - (record.end - record.start);
  return decodeCarried(record.bytes.subarray(carried.at, record.end), carried.etherType, missing, codePoints);
}

/** The headers of a packet that a link layer has announced, and of which so many octets were not captured. */
export function decodeCarried(
  bytes: Buffer,
  etherType: number,
  missing: number,
  codePoints: CodePoints,
): DecodedLayer[] {
  const first =
    etherType === ETHERNET_FRAME ? 'ethernet' : (headerAnnounced({ etherType }, bytes, codePoints)?.name ?? 'payload');
  const layers = decodePacket(bytes, codePoints, { first });
  if (missing <= 0 || layers.at(-2)?.kind !== 'mpls') return layers;
  // What follows a label stack is told by its length, which the snap length has changed.
  const filler = Buffer.alloc(Math.min(LONGEST_PACKET, missing), 0xff);
  const atFullLength = decodePacket(Buffer.concat([bytes, filler]), codePoints, { first });
  return decodePacket(bytes, codePoints, { first, expected: atFullLength.map(({ kind }) => kind) });
}
