import { internetChecksum } from '../checksum.js';

// RFC 4884, and the object of RFC 4950

/** A quote that extensions follow is padded to at least this. */
export const EXTENDED_QUOTE = 128;
export const EXTENSION_VERSION = 2;
/** Of the structure's header, and of each object's. */
export const EXTENSION_HEADER_OCTETS = 4;
export const LabelStackObject = { classNumber: 1, type: 1 } as const;

/** The extension structure that reports a label stack. */
export function labelStackExtension(stack: Buffer): Buffer {
  const { classNumber, type } = LabelStackObject;
  const structure = Buffer.concat([Buffer.of(EXTENSION_VERSION << 4, 0, 0, 0, 0, 0, classNumber, type), stack]);
  structure.writeUInt16BE(EXTENSION_HEADER_OCTETS + stack.length, EXTENSION_HEADER_OCTETS);
  structure.writeUInt16BE(internetChecksum(structure), 2);
  return structure;
}
