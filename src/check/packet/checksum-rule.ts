import { formatIp } from '../../wire/address.js';
import { Ipv6 } from '../../wire/headers/ipv6.js';
import { SID_OCTETS, Srh } from '../../wire/headers/srh.js';
import { Protocol } from '../../wire/numbers.js';
import type { Report } from '../rules.js';

const CHECKSUM_AT: Readonly<Record<number, number>> = { [Protocol.udp]: 6, [Protocol.tcp]: 16, [Protocol.icmpv6]: 2 };
/** One's complement sums are equal when they are equal modulo this. */
const MODULUS = 0xffff;
const SID_WORDS = SID_OCTETS / 2;
const MOST_CSIDS_AN_ENTRY = 8;

/** Offsets of an IPv6 header, its last SRH with segments left, and the upper layer, which is captured whole. */
export interface Checksummed {
  ip: number;
  srh: number;
  protocol: number;
  start: number;
  end: number;
}

/**
 * RFC 8200 section 8.1. A checksum that is merely wrong proves nothing, since a capture on the sender sees it before
 * the network card fills it in. One that is right for the active segment, and for no final destination, does.
 */
export function checkChecksum(bytes: Buffer, { ip, srh, protocol, start, end }: Checksummed, report: Report): void {
  const field = start + (CHECKSUM_AT[protocol] ?? Infinity);
  if (field + 2 > end) return;
  const pseudo = sum(bytes, ip + Ipv6.src, ip + Ipv6.dst) + protocol + (end - start);
  const rest = pseudo + sum(bytes, start, end);
  const active = sum(bytes, ip + Ipv6.dst, ip + Ipv6.length);
  if ((rest + active) % MODULUS !== 0) return;

  const checksum = bytes.readUInt16BE(field);
  const isUnfinished = (destination: number) => (pseudo + destination - checksum) % MODULUS === 0;
  if (checksum === 0 || isUnfinished(active)) return;
  for (const final of finalDestinationSums(bytes, ip, srh)) {
    if ((rest + final) % MODULUS === 0 || isUnfinished(final)) return;
  }
  const address = (at: number) => formatIp(bytes.subarray(at, at + SID_OCTETS));
  const [used, final] = [address(ip + Ipv6.dst), address(srh + Srh.segmentList)];
  report('checksum', () => `it is right for the active segment ${used}, not for the final destination ${final}`);
}

/** Segment List[0], and each address that it could stand for if it holds compressed SIDs (RFC 9800 section 6.5). */
function* finalDestinationSums(bytes: Buffer, ip: number, srh: number): Generator<number> {
  const last = srh + Srh.segmentList;
  const words = (at: number, from: number, to: number) => sum(bytes, at + from * 2, at + to * 2);
  const entries = Array.from({ length: bytes.readUInt8(srh + Srh.lastEntry) }, (_, at) => last + (at + 1) * SID_OCTETS);
  yield words(last, 0, SID_WORDS);
  for (let block = 1; block < SID_WORDS; block++) {
    // NEXT-CSID: the block, then the rest of the container from some CSID on.
    for (let from = block + 1; from < SID_WORDS; from++) {
      if (words(last, from, SID_WORDS) > 0) yield words(last, 0, block) + words(last, from, SID_WORDS);
    }
  }
  // REPLACE-CSID: an earlier block, then the lowest CSID in use, whose position is the argument.
  for (const width of [1, 2]) {
    let index = 0;
    while (index < MOST_CSIDS_AN_ENTRY / width - 1 && words(last, index * width, (index + 1) * width) === 0) index++;
    const csid = words(last, index * width, (index + 1) * width) + index;
    for (const entry of [ip + Ipv6.dst, ...entries]) {
      for (let block = 1; block + width < SID_WORDS; block++) yield words(entry, 0, block) + csid;
    }
  }
}

function sum(bytes: Buffer, start: number, end: number): number {
  let total = 0;
  let at = start;
  for (; at + 1 < end; at += 2) total += ((bytes[at] as number) << 8) | (bytes[at + 1] as number);
  return at < end ? total + ((bytes[at] as number) << 8) : total;
}
