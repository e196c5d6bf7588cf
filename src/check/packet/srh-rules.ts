import { SID_OCTETS, Srh } from '../../wire/headers/srh.js';
import type { Report } from '../rules.js';

/** RFC 9259 */
const OAM_FLAG = 0x20;
const Tlv = { pad1: 0, padN: 4, hmac: 5 } as const;
const LONGEST_PAD_N = 5;
/** RFC 8754 section 2.1.2: after type and length come D, 15 reserved bits, the key id, and at most 32 octets. */
const Hmac = { reserved: 2, reservedBits: 0x7fff, fixedLength: 6, longestDigest: 32 } as const;

/** Judges the whole SRH that lies between `at` and `end`. False if its segment list cannot be trusted. */
export function checkSrh(bytes: Buffer, at: number, end: number, report: Report): boolean {
  const lastEntry = bytes[at + Srh.lastEntry] as number;
  const segmentsLeft = bytes[at + Srh.segmentsLeft] as number;
  const flags = bytes[at + Srh.flags] as number;
  const tlvs = at + Srh.segmentList + (lastEntry + 1) * SID_OCTETS;
  if (flags & ~OAM_FLAG) report('flags', () => `Flags is 0x${flags.toString(16)}`);
  if (tlvs > end) {
    report('lastEntry', () => `Last Entry is ${lastEntry}, and Hdr Ext Len is ${bytes[at + Srh.hdrExtLen]}`);
    return false;
  }
  if (tlvs < end) checkTlvs(bytes.subarray(at, end), tlvs - at, report);
  if (segmentsLeft > lastEntry + 1) {
    report('segmentsLeft', () => `Segments Left is ${segmentsLeft}, and Last Entry is ${lastEntry}`);
  }
  return true;
}

function checkTlvs(srh: Buffer, first: number, report: Report): void {
  for (let next = first; next < srh.length;) {
    const at = next;
    const type = srh[at];
    if (type === Tlv.pad1) {
      while (srh[next] === Tlv.pad1) next++;
      if (next - at > 1) report('pad1', () => `${next - at} Pad1 TLVs in a row start at octet ${at} of the SRH`);
      continue;
    }
    const length = srh[at + 1] ?? 0;
    next = at + 2 + length;
    if (next > srh.length) {
      return report(
        'tlvBounds',
        () => `the TLV of type ${type} at octet ${at} ends at ${next}, the SRH at ${srh.length}`,
      );
    }
    if (type === Tlv.padN && (length > LONGEST_PAD_N || srh.subarray(at + 2, next).some(Boolean))) {
      report('padN', () => `its ${length} octets are ${srh.toString('hex', at + 2, next)}`);
    }
    const problem = type === Tlv.hmac && hmacProblem(srh, at, length);
    if (problem) report('hmac', () => problem);
  }
}

function hmacProblem(srh: Buffer, at: number, length: number): string | undefined {
  const digest = length - Hmac.fixedLength;
  if (digest < 0 || digest % 8 !== 0 || digest > Hmac.longestDigest) {
    return `its Length is ${length}, not 6 plus a multiple of 8 up to 32`;
  }
  if (at % 8 !== 0) return `it starts at octet ${at} of the SRH, not at a multiple of 8`;
  return srh.readUInt16BE(at + Hmac.reserved) & Hmac.reservedBits ? 'its reserved bits are not zero' : undefined;
}
