import { formatIp } from '../wire/address.js';
import { extensionLength } from '../wire/headers/extension.js';
import { Ipv4 } from '../wire/headers/ipv4.js';
import { Ipv6 } from '../wire/headers/ipv6.js';
import { SID_OCTETS, Srh } from '../wire/headers/srh.js';
import { Mpls } from '../wire/mpls/label.js';
import { Kind } from './packet/outline.js';

/** Where a packet was captured: a file's interface, and the kind of header that its packets start with. */
export interface CapturePoint {
  readonly file: string;
  readonly interfaceName: string | undefined;
  readonly etherType: number;
}

/** One appearance of a packet. Its bytes are valid only while its journey is judged. */
export interface Sighting {
  readonly point: CapturePoint;
  readonly packet: number;
  readonly time: number;
  readonly bytes: Buffer;
  /** The same octets. */
  readonly view: DataView;
  /** The frame, as far as it was kept: every header and the start of the payload. */
  readonly start: number;
  readonly end: number;
  readonly suspect: boolean;
  readonly malformed: boolean;
  /** Innermost first, so that the same index is the same header at every hop. */
  readonly levels: Level[];
}

const NO_SRH: readonly number[] = [];

/** An IP header with its extension headers, a label stack, or a carried frame's Ethernet header. */
export class Level {
  /** The offsets of its SRHs. */
  srhs = NO_SRH;
  /** Where the next level or the payload starts. */
  end = 0;
  readonly bytes: Buffer;

  constructor(
    readonly sighting: Sighting,
    readonly kind: Kind,
    readonly at: number,
  ) {
    this.bytes = sighting.bytes;
  }

  /** The hop limit, or the TTL of an IPv4 header or of the top label. */
  get hopLimit(): number {
    const offset = this.kind === Kind.ipv6 ? Ipv6.hopLimit : this.kind === Kind.ipv4 ? Ipv4.ttl : Mpls.ttl;
    return this.bytes[this.at + offset] as number;
  }

  /** The offset of the IPv6 destination. */
  get destination(): number {
    return this.at + Ipv6.dst;
  }

  get payloadLength(): number {
    return this.bytes.readUInt16BE(this.at + Ipv6.payloadLength);
  }

  get flowLabel(): number {
    return this.bytes.readUInt32BE(this.at) & 0xfffff;
  }

  get ecn(): number {
    const second = this.bytes[this.at + 1] as number;
    return (this.kind === Kind.ipv6 ? second >> 4 : second) & 3;
  }

  get labelCount(): number {
    return (this.end - this.at) / Mpls.length;
  }

  label(index = 0): number {
    return this.bytes.readUIntBE(this.at + index * Mpls.length, 3) >> 4;
  }

  segmentsLeft(srh = 0): number {
    return this.bytes[(this.srhs[srh] as number) + Srh.segmentsLeft] as number;
  }

  lastEntry(srh = 0): number {
    return this.bytes[(this.srhs[srh] as number) + Srh.lastEntry] as number;
  }

  srhLength(srh = 0): number {
    return extensionLength(this.bytes, this.srhs[srh] as number);
  }

  /** The offset of Segment List[index]. */
  entry(index: number, srh = 0): number {
    return (this.srhs[srh] as number) + Srh.segmentList + index * SID_OCTETS;
  }

  address(at = this.destination): string {
    return formatIp(this.bytes.subarray(at, at + SID_OCTETS));
  }

  /** An address as a number, for work on its bits. */
  bits(at = this.destination): bigint {
    return (this.bytes.readBigUInt64BE(at) << 64n) | this.bytes.readBigUInt64BE(at + 8);
  }

  /** Compares two places. All sightings of a journey share one buffer. */
  same(one: number, other: number, length = SID_OCTETS): boolean {
    const { bytes, view } = this.sighting;
    let left = length;
    for (; left >= 4; left -= 4) if (view.getInt32(one + left - 4) !== view.getInt32(other + left - 4)) return false;
    for (; left > 0; left--) if (bytes[one + left - 1] !== bytes[other + left - 1]) return false;
    return true;
  }

  /** Last Entry, Flags, Tag and the segment list. */
  sameList(other: Level, srh = 0, otherSrh = srh): boolean {
    const [mine, theirs] = [this.srhs[srh] as number, other.srhs[otherSrh] as number];
    const length = this.entry(this.lastEntry(srh) + 1, srh) - mine - Srh.lastEntry;
    return this.same(mine + Srh.lastEntry, theirs + Srh.lastEntry, length);
  }
}

/** Only the packets of one file are sure to share a clock. */
export function isStampedBefore(one: Sighting, other: Sighting): boolean {
  return one.point.file === other.point.file && one.time < other.time;
}

/** The same, where the order of the file settles equal stamps. */
export function isSeenBefore(one: Sighting, other: Sighting): boolean {
  return one.point.file === other.point.file && (one.time - other.time || one.packet - other.packet) < 0;
}
