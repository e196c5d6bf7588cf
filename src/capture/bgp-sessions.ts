import { formatIp } from '../wire/address.js';
import type { CodePoints } from '../wire/code-point.js';
import { BGP_PORT, capabilitiesOf, decodeMessage, messageLength } from '../wire/control-plane/bgp-message.js';
import { allOf } from '../wire/control-plane/tlvs.js';
import { fieldsOf, type FieldValue, type Fields } from '../wire/field.js';
import { BgpStream } from './bgp-stream.js';
import { withPathIds, type Opens } from './path-ids.js';

const Tcp = { sequence: 4, offset: 12, flags: 13, length: 20, syn: 0x02 } as const;
/** RFC 7854 section 4.1: version 3, a length of four octets, and a type up to 6. */
const Bmp = { version: 3, type: 5, lastType: 6 } as const;
const MOST_STREAMS = 10_000;
const MOST_HELD_OCTETS = 16 * 2 ** 20;

interface Direction {
  readonly name: string;
  readonly stream: BgpStream;
  /** The sequence number of its SYN, if that was captured. */
  readonly initial?: number;
  readonly isMonitoring: boolean;
  /** Its OPEN, if that was captured. */
  open?: FieldValue;
}

/** The BGP messages in the TCP segments of a capture, whether on BGP's port, on another, or inside BMP. */
export class BgpSessions {
  private readonly directions = new Map<string, Direction>();
  /** Pairs of ports, other than BGP's own, whose data has begun like BGP or BMP. */
  private readonly adopted = new Map<number, { isMonitoring: boolean }>();
  private readonly remarks: string[] = [];
  private held = 0;

  constructor(private readonly codePoints: CodePoints) {}

  /**
   * The messages that a segment completes. `source` is the offset of its source address, which the destination
   * follows, `tcp` that of its header, and `end` where the captured part of it ends. A session that was seen on
   * several links is read once for each `link`.
   */
  take(
    bytes: Buffer,
    source: number,
    sourceEnd: number,
    tcp: number,
    end: number,
    link?: string,
  ): Fields[] | undefined {
    if (tcp + Tcp.length > end) return undefined;
    const ports = bytes.readUInt32BE(tcp);
    const data = Math.min(end, tcp + Math.max(Tcp.length, ((bytes[tcp + Tcp.offset] as number) >> 4) * 4));
    const isBgpPort = ports >>> 16 === BGP_PORT || (ports & 0xffff) === BGP_PORT;
    if (!isBgpPort && !this.adopted.has(ports) && !this.adopt(ports, bytes, data, end)) return undefined;

    const [from, to] = [source, sourceEnd].map((at, side) => {
      const address = formatIp(bytes.subarray(at, at + sourceEnd - source));
      return `${address} port ${bytes.readUInt16BE(tcp + side * 2)}`;
    });
    const sequence = bytes.readUInt32BE(tcp + Tcp.sequence);
    const isSyn = ((bytes[tcp + Tcp.flags] as number) & Tcp.syn) !== 0;
    const on = link === undefined ? '' : ` on ${JSON.stringify(link)}`;
    const direction = this.direction(`${from} to ${to}${on}`, ports, isSyn ? sequence : undefined);
    // Only captures that were put together by a program have data on a SYN, and they number it in either way.
    const stream = isSyn && data < end ? new BgpStream(direction.isMonitoring) : direction.stream;
    this.held -= direction.stream.heldOctets;
    const messages = stream.push(sequence + Number(isSyn), bytes.subarray(data, end));
    this.held += direction.stream.heldOctets;
    for (const oldest of this.directions.values()) {
      if (this.held <= MOST_HELD_OCTETS && this.directions.size <= MOST_STREAMS) break;
      this.close(oldest);
    }
    const back = this.directions.get(`${to} to ${from}${on}`);
    return messages.map((message) => decode(message, direction, back, this.codePoints));
  }

  /** What the capture lacks of the sessions. None of it is a router's fault. */
  finish(): string[] {
    for (const direction of this.directions.values()) this.close(direction);
    return this.remarks;
  }

  private adopt(ports: number, bytes: Buffer, data: number, end: number): boolean {
    const first = data < end ? bytes[data] : undefined;
    if ((first !== 0xff && first !== Bmp.version) || this.adopted.size >= MOST_STREAMS) return false;
    const segment = bytes.subarray(data, end);
    const isMonitoring = startsLikeBmp(segment);
    if (!isMonitoring && (messageLength(segment) ?? Infinity) > 4096) return false;
    return Boolean(this.adopted.set(ports, { isMonitoring }));
  }

  private direction(name: string, ports: number, initial: number | undefined): Direction {
    const known = this.directions.get(name);
    if (known && (initial === undefined || initial === known.initial)) return known;
    if (known) this.close(known);
    const isMonitoring = this.adopted.get(ports)?.isMonitoring ?? false;
    const direction = { name, stream: new BgpStream(isMonitoring), initial, isMonitoring };
    this.directions.set(name, direction);
    return direction;
  }

  private close({ name, stream }: Direction): void {
    this.directions.delete(name);
    this.held -= stream.heldOctets;
    const { gaps, hasPartMessage } = stream;
    if (this.remarks.length >= 100 || !(gaps > 0 || hasPartMessage)) return;
    const lack = gaps > 0 ? `has ${gaps === 1 ? 'a gap' : `${gaps} gaps`} in` : 'holds only part of a message of';
    this.remarks.push(`The capture ${lack} the BGP stream from ${name}. Only whole messages were read.`);
  }
}

function decode(bytes: Buffer, direction: Direction, back: Direction | undefined, codePoints: CodePoints): Fields {
  // BMP carries the messages of many sessions, so its OPENs say nothing about the next UPDATE.
  const opens = direction.isMonitoring ? {} : { sender: direction.open, receiver: back?.open };
  const message = decodeWithAsWidth(bytes, opens, codePoints);
  if (message.open) direction.open = message.open;
  return message.update ? { update: withPathIds(fieldsOf(message.update), opens) } : message;
}

/** Nothing in an UPDATE says how wide its AS numbers are, so without the OPENs both widths are tried. */
function decodeWithAsWidth(bytes: Buffer, { sender, receiver }: Opens, codePoints: CodePoints): Fields {
  const isNarrow = [sender, receiver].some((open) => open && capabilitiesOf(open, 'fourOctetAs').length === 0);
  const message = decodeMessage(bytes, codePoints, isNarrow ? 2 : 4);
  if (isNarrow || (sender && receiver) || malformedIn(message) === 0) return message;
  const narrow = decodeMessage(bytes, codePoints, 2);
  return malformedIn(narrow) < malformedIn(message) ? narrow : message;
}

function malformedIn({ update }: Fields): number {
  return allOf(fieldsOf(update).attributes, 'malformed').length;
}

function startsLikeBmp(segment: Buffer): boolean {
  if (segment[0] !== Bmp.version || (segment[Bmp.type] ?? Infinity) > Bmp.lastType) return false;
  const length = segment.readUInt32BE(1);
  const isFollowed = length === segment.length || segment[length] === Bmp.version;
  return length > Bmp.type && length < 0x10000 && (isFollowed || segment.includes(Buffer.alloc(16, 0xff)));
}
