import { Ipv6 } from '../wire/headers/ipv6.js';
import { Icmpv6Type, Protocol } from '../wire/numbers.js';
import { Ecn, ecnOf, setEcn } from './ecn.js';
import { removeCurrentHeader, upperLayerOffset, type Outcome } from './header-chain.js';
import { ProblemCode, reportIcmpv6, reportParameterProblem } from './icmp.js';
import type { Packet } from './packet.js';
import type { Router } from './router.js';

// RFC 8200 section 4.5

const Fragment = { offset: 2, identification: 4, length: 8 } as const;
const TIME_LIMIT_MS = 60_000;
const TIME_EXCEEDED_CODE = 1;
const LARGEST_PAYLOAD = 65_535;
const MOST_PACKETS = 256;
const MOST_FRAGMENTS = 64;

interface Piece {
  readonly packet: Packet;
  readonly start: number;
  readonly end: number;
  readonly last: boolean;
}

/** Puts together the IPv6 packets that are addressed to the router or to one of its SIDs. */
export class Reassembly {
  /** The pieces of each packet, by offset. */
  private readonly pending = new Map<string, Piece[]>();

  constructor(private readonly router: Router) {}

  /** When the fragment completes its packet, it becomes that packet and the header chain goes on. */
  take(packet: Packet): Outcome {
    const { headerOffset } = packet;
    const word = packet.u16(headerOffset + Fragment.offset);
    const [start, last] = [word & ~7, (word & 1) === 0];
    const end = start + packet.length - headerOffset - Fragment.length;
    if (end < start) packet.drop();
    else if (!last && end % 8 !== 0) reportParameterProblem(packet, ProblemCode.field, Ipv6.payloadLength);
    else if (headerOffset - Ipv6.length + end > LARGEST_PAYLOAD) {
      reportParameterProblem(packet, ProblemCode.field, headerOffset + Fragment.offset);
    } else if (start === 0 && !holdsUpperLayer(packet)) reportParameterProblem(packet, ProblemCode.firstFragment, 0);
    if (packet.dropped) return 'done';

    const piece = { packet: packet.clone(), start, end, last };
    // A fragment that is the whole packet is processed apart from any others.
    const pieces = start === 0 && last ? [piece] : this.collect(piece);
    if (!pieces) return 'done';
    // RFC 3168 section 5.3: the congestion mark of any one fragment stays, and only an ECN-capable packet can bear it.
    const marks = pieces.map((each) => ecnOf(each.packet));
    if (marks.includes(Ecn.congested) && marks.includes(Ecn.notCapable)) return (packet.drop(), 'done');
    join(packet, pieces);
    if (marks.includes(Ecn.congested)) setEcn(packet, Ecn.congested);
    return 'removed';
  }

  /** All the pieces, once none is missing. */
  private collect(piece: Piece): Piece[] | undefined {
    const key = keyOf(piece.packet);
    const pieces = this.pending.get(key) ?? this.begin(key);
    pieces.push(piece);
    pieces.sort((a, b) => a.start - b.start);
    const endBefore = (index: number) => pieces[index - 1]?.end ?? 0;
    // Pieces that overlap never add up, so their packet is discarded with all that comes of it later.
    const whole = pieces.every(({ start, last }, index) => start === endBefore(index) && last === !pieces[index + 1]);
    if (whole || pieces.length > MOST_FRAGMENTS) this.pending.delete(key);
    return whole ? pieces : undefined;
  }

  private begin(key: string): Piece[] {
    const pieces: Piece[] = [];
    if (this.pending.size >= MOST_PACKETS) return pieces;
    this.pending.set(key, pieces);
    this.router.after(TIME_LIMIT_MS, () => {
      if (this.pending.get(key) !== pieces) return;
      this.pending.delete(key);
      const [first] = pieces;
      if (first?.start === 0) reportIcmpv6(first.packet, { type: Icmpv6Type.timeExceeded, code: TIME_EXCEEDED_CODE });
    });
    return pieces;
  }
}

function keyOf(packet: Packet): string {
  const identification = packet.u32(packet.headerOffset + Fragment.identification);
  return [packet.table.name, packet.view(Ipv6.src, Ipv6.length).toString('hex'), identification].join();
}

function holdsUpperLayer(packet: Packet): boolean {
  const { headerOffset } = packet;
  const protocol = packet.u8(headerOffset);
  return (
    protocol === Protocol.none || upperLayerOffset(packet, protocol, headerOffset + Fragment.length) < packet.length
  );
}

/** The headers ahead of the Fragment header are those of the first piece. */
function join(packet: Packet, pieces: readonly Piece[]): void {
  const first = (pieces[0] as Piece).packet;
  const data = pieces.map(({ packet: piece }) => piece.view(piece.headerOffset + Fragment.length));
  packet.pull(packet.length);
  packet.push(Buffer.concat([first.view(0, first.headerOffset + Fragment.length), ...data]));
  packet.headerOffset = first.headerOffset;
  packet.nextHeaderOffset = first.nextHeaderOffset;
  removeCurrentHeader(packet, Fragment.length);
  packet.setU16(Ipv6.payloadLength, packet.length - Ipv6.length);
}
