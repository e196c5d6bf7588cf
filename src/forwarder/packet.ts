import type { PortView, RouterView } from './router-view.js';
import type { RoutingTable } from './routing-table.js';

type Router = RouterView<Packet>;
type Table = RoutingTable<Packet>;

const SPARE_HEADROOM = 256;
/** Lookups that one packet may take in one router, so that a policy that resolves through itself ends. */
const MOST_LOOKUPS = 32;

/** A packet on its way through a router, edited in place. `start` is at its current outermost header. */
export class Packet {
  /** Where a reply, such as an ICMP error, is routed. */
  replyTable: Table;
  /** This router has lowered the outermost hop limit already, or made that header itself. */
  hopCounted = false;
  /** It came in a link-layer multicast or broadcast. */
  linkMulticast = false;
  dropped = false;
  lookupsLeft = MOST_LOOKUPS;
  /** The octets of IPv6 headers that this router pushed, and the protocol under them. */
  tunnelOctets = 0;
  tunnelProtocol = 0;
  /** While the header chain is walked: the offset of the current header, and of the field that names it. */
  headerOffset = 0;
  nextHeaderOffset = 0;
  /** The labels that it arrived under, where an ICMP error is to report them. */
  labelStack: Buffer | undefined;
  /** Sends a reply that is not to be routed. */
  sendReply: PacketHandler | undefined;
  /** What one stage tells a later one, such as a flow's queue. */
  marks: Map<symbol, unknown> | undefined;

  constructor(
    readonly router: Router,
    /** Undefined when the router made the packet. */
    readonly ingress: PortView | undefined,
    public table: Table,
    public bytes: Buffer,
    public start: number,
    public end: number,
    /** The first octet of `bytes` that belongs to this packet, headroom included. */
    private floor: number,
  ) {
    this.replyTable = table;
  }

  /** A packet that the router itself sends. */
  static originate(router: Router, table: Table, bytes: Buffer): Packet {
    const packet = new Packet(router, undefined, table, bytes, 0, bytes.length, 0);
    packet.hopCounted = true;
    return packet;
  }

  get length(): number {
    return this.end - this.start;
  }

  u8(offset: number): number {
    return this.bytes[this.start + offset] ?? 0;
  }

  u16(offset: number): number {
    return (this.u8(offset) << 8) | this.u8(offset + 1);
  }

  u32(offset: number): number {
    return ((this.u16(offset) << 16) | this.u16(offset + 2)) >>> 0;
  }

  setU8(offset: number, value: number): void {
    this.bytes[this.start + offset] = value;
  }

  setU16(offset: number, value: number): void {
    this.setU8(offset, value >> 8);
    this.setU8(offset + 1, value);
  }

  setU32(offset: number, value: number): void {
    this.setU16(offset, value >>> 16);
    this.setU16(offset + 2, value);
  }

  /** Copies within the packet; the ranges may overlap. */
  copy(to: number, from: number, length: number): void {
    this.bytes.copyWithin(this.start + to, this.start + from, this.start + from + length);
  }

  /** A view, not a copy. */
  view(from = 0, to = this.length): Buffer {
    return this.bytes.subarray(this.start + from, Math.min(this.end, this.start + to));
  }

  /** Puts `header` in front. */
  push(header: Uint8Array): void {
    this.grow(header.length);
    this.bytes.set(header, this.start);
  }

  pull(octets: number): void {
    this.start += octets;
  }

  insert(offset: number, header: Uint8Array): void {
    this.grow(header.length);
    this.copy(0, header.length, offset);
    this.bytes.set(header, this.start + offset);
  }

  remove(offset: number, octets: number): void {
    this.copy(octets, 0, offset);
    this.pull(octets);
  }

  drop(): void {
    this.dropped = true;
  }

  /** A copy with memory of its own. Take one to keep a packet for later, and before sending one twice. */
  clone(): Packet {
    const copy = Object.assign(new Packet(this.router, this.ingress, this.table, this.bytes, 0, 0, 0), this);
    copy.marks &&= new Map(copy.marks);
    copy.relocate(SPARE_HEADROOM);
    return copy;
  }

  private grow(octets: number): void {
    if (this.start - octets < this.floor) this.relocate(octets + SPARE_HEADROOM);
    this.start -= octets;
  }

  private relocate(headroom: number): void {
    this.bytes = Buffer.concat([Buffer.alloc(headroom), this.view()]);
    [this.floor, this.start, this.end] = [0, headroom, this.bytes.length];
  }
}

export type PacketHandler = (packet: Packet) => void;
