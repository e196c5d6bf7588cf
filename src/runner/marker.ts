import { createHash } from 'node:crypto';

// A test packet's payload repeats a 16-octet marker, so that the packet, a fragment of it or a quote of it
// can be told from chatter under any header.

const TEST_MAGIC = Buffer.from('HOPS');
const CONTROL_MAGIC = Buffer.from('HOPC');
const MARKER_OCTETS = 16;

export interface Marker {
  /** Stands for the case. */
  readonly tag: number;
  readonly step: number;
  /** The packet's place among those of its step. */
  readonly index: number;
}

export function tagOf(caseId: string): number {
  return createHash('sha256').update(caseId).digest().readUInt32BE();
}

export function testMarker(marker: Marker): Buffer {
  return write(TEST_MAGIC, marker);
}

export function livenessMarker(marker: Marker): Buffer {
  return write(CONTROL_MAGIC, marker);
}

export function findTestMarker(frame: Buffer): Marker | undefined {
  return find(TEST_MAGIC, frame);
}

export function findLivenessMarker(frame: Buffer): Marker | undefined {
  return find(CONTROL_MAGIC, frame);
}

function write(magic: Buffer, { tag, step, index }: Marker): Buffer {
  const bytes = Buffer.concat([magic], MARKER_OCTETS);
  bytes.writeUInt32BE(tag, 4);
  bytes.writeUInt16BE(step, 8);
  bytes.writeUInt32BE(index, 10);
  bytes.writeUInt16BE(seal(bytes), 14);
  return bytes;
}

function find(magic: Buffer, frame: Buffer): Marker | undefined {
  for (
    let at = frame.indexOf(magic);
    at >= 0 && at + MARKER_OCTETS <= frame.length;
    at = frame.indexOf(magic, at + 1)
  ) {
    if (frame.readUInt16BE(at + 14) !== seal(frame, at)) continue;
    return { tag: frame.readUInt32BE(at + 4), step: frame.readUInt16BE(at + 8), index: frame.readUInt32BE(at + 10) };
  }
  return undefined;
}

/** Keeps a marker that a device damaged from passing for another case's. */
function seal(bytes: Buffer, start = 0): number {
  let hash = 1;
  for (let at = start; at < start + 14; at++) hash = (hash * 31 + (bytes[at] ?? 0)) & 0xffff;
  return hash;
}
