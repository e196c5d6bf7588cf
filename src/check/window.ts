import type { CaptureRecord } from '../capture/record.js';
import { Kind, KIND_BITS, type Outline } from './packet/outline.js';
import { Level, type CapturePoint, type Sighting } from './sighting.js';

/** How many packets may lie between two sightings of one packet. */
export const WINDOW = 2 ** 18;
/** The room for a sighting's headers, on average. */
const OCTETS_EACH = 128;
const LONGEST_SRH = 2048;
const IDENTITY_OCTETS = 64;
const FEWEST_IDENTITY_OCTETS = 8;
/** Enough to show a TCP header. */
const PAYLOAD_KEPT = 20;
const MARK_OCTETS = 4;
/** More sightings than any path has hops: these are different packets with the same content. */
export const MOST_SIGHTINGS = 255;
const NONE = -1;

/** A sighting's numbers. Only the first of a packet is in a bucket, and it knows the packet's latest. */
const Slot = { key: 0, check: 1, nextInBucket: 2, earlier: 3, latest: 4, stored: 5, point: 6, packet: 7, shape: 8 };
const SLOT_WORDS = 9;
/** The bits of `shape`, below which stands the number of marks. */
const Shape = { marks: 0x3f, suspect: 0x40, malformed: 0x80, lengthShift: 8 };

/**
 * Gathers the sightings of each packet in bounded memory. A packet is known by what no router changes: its innermost
 * source address, and the length and start of its payload. They are handed over when the first leaves the window.
 */
export class SightingWindow {
  readonly points: CapturePoint[] = [];
  private readonly slots: Int32Array;
  private readonly times: Float64Array;
  private readonly buckets: Int32Array;
  /** A ring with each sighting's marks and headers. */
  private readonly store: Buffer;
  private readonly storeWords: Int32Array;
  private readonly storeView: DataView;
  private source?: Buffer;
  private view = new DataView<ArrayBufferLike>(new ArrayBuffer(0));
  private storeAt = 0;
  private oldest = 0;
  private count = 0;

  /** `judge` gets the sightings in the order of capture. */
  constructor(
    private readonly judge: (sightings: Sighting[]) => void,
    private readonly size: number,
  ) {
    this.slots = new Int32Array(size * SLOT_WORDS);
    this.times = new Float64Array(size);
    this.buckets = new Int32Array(2 * size).fill(NONE);
    // A comparison may run past a packet's end, by at most the length of an SRH.
    this.store = Buffer.alloc(size * OCTETS_EACH + LONGEST_SRH);
    this.storeView = new DataView(this.store.buffer, this.store.byteOffset, this.store.length);
    this.storeWords = new Int32Array(this.store.buffer, this.store.byteOffset, this.store.length / MARK_OCTETS);
  }

  /** False if too little of the payload is there to know the packet again. */
  add({ bytes, end: captured, number, time }: CaptureRecord, outline: Outline, point: number, malformed: boolean) {
    const { payload, end, start, count: marks } = outline;
    const identityEnd = Math.min(end, captured, payload + IDENTITY_OCTETS);
    if (identityEnd - payload < FEWEST_IDENTITY_OCTETS) return false;
    if (bytes !== this.source) this.view = new DataView((this.source = bytes).buffer, bytes.byteOffset, bytes.length);
    const { view } = this;
    let key = end - payload;
    let check = outline.identification;
    for (let part = 0, at = outline.source, stop = outline.sourceEnd; part < 2; part++) {
      for (; at < stop; at += 4) {
        const word = at + 4 <= stop ? view.getInt32(at) : bytes.readUIntBE(at, stop - at);
        key = Math.imul(key ^ word, 0x85ebca6b);
        key ^= key >>> 15;
        check = Math.imul(check + word, 0xc2b2ae35);
        check ^= check >>> 13;
      }
      at = payload;
      stop = identityEnd;
    }

    const length = Math.min(identityEnd, payload + PAYLOAD_KEPT) - start;
    const stored = this.makeRoom((marks + Math.ceil(length / MARK_OCTETS)) * MARK_OCTETS);
    const { slots, buckets, storeWords } = this;
    for (let at = 0; at < marks; at++) storeWords[stored / MARK_OCTETS + at] = outline.marks[at] as number;
    // For so few octets, a loop is several times faster than Buffer.copy.
    const { storeView } = this;
    const copy = stored + marks * MARK_OCTETS;
    let done = 0;
    for (; done + 4 <= length; done += 4) {
      storeView.setInt32(copy + done, view.getInt32(start + done, true), true);
    }
    for (; done < length; done++) storeView.setUint8(copy + done, view.getUint8(start + done));
    const index = (this.oldest + this.count++) % this.size;
    const slot = index * SLOT_WORDS;
    const bucket = this.bucketOf(key);
    let first = buckets[bucket] as number;
    while (first !== NONE && (slots[first + Slot.key] !== key || slots[first + Slot.check] !== check)) {
      first = slots[first + Slot.nextInBucket] as number;
    }
    this.times[index] = time;
    slots[slot + Slot.key] = key;
    slots[slot + Slot.check] = check;
    slots[slot + Slot.stored] = stored;
    slots[slot + Slot.point] = point;
    slots[slot + Slot.packet] = number;
    slots[slot + Slot.shape] =
      (length << Shape.lengthShift) | (outline.suspect ? Shape.suspect : 0) | (malformed ? Shape.malformed : 0) | marks;
    if (first === NONE) {
      slots[slot + Slot.nextInBucket] = buckets[bucket] as number;
      slots[slot + Slot.earlier] = NONE;
      buckets[bucket] = first = slot;
    } else slots[slot + Slot.earlier] = slots[first + Slot.latest] as number;
    slots[first + Slot.latest] = slot;
    return true;
  }

  /** Hands over what is still in the window. */
  finish(): void {
    while (this.count > 0) this.retireOldest();
  }

  private makeRoom(octets: number): number {
    const wraps = this.storeAt + octets > this.size * OCTETS_EACH;
    const needed = octets + (wraps ? this.size * OCTETS_EACH - this.storeAt : 0);
    while (this.count === this.size || (this.count > 0 && this.freeOctets() < needed)) this.retireOldest();
    this.storeAt = (wraps ? 0 : this.storeAt) + octets;
    return this.storeAt - octets;
  }

  private freeOctets(): number {
    const oldest = this.slots[this.oldest * SLOT_WORDS + Slot.stored] as number;
    return (oldest - this.storeAt + this.size * OCTETS_EACH) % (this.size * OCTETS_EACH);
  }

  private retireOldest(): void {
    const { slots, buckets } = this;
    const slot = this.oldest * SLOT_WORDS;
    this.oldest = (this.oldest + 1) % this.size;
    this.count--;
    if (slots[slot + Slot.earlier] !== NONE) return;
    // The oldest is the last of its bucket.
    const bucket = this.bucketOf(slots[slot + Slot.key] as number);
    let before = buckets[bucket] as number;
    if (before === slot) buckets[bucket] = NONE;
    else {
      while (slots[before + Slot.nextInBucket] !== slot) before = slots[before + Slot.nextInBucket] as number;
      slots[before + Slot.nextInBucket] = NONE;
    }

    const sightings: Sighting[] = [];
    let at = slots[slot + Slot.latest] as number;
    for (; at !== NONE && sightings.length <= MOST_SIGHTINGS; at = slots[at + Slot.earlier] as number) {
      sightings.push(this.sightingAt(at));
    }
    this.judge(sightings.reverse());
  }

  private sightingAt(slot: number): Sighting {
    const { slots, storeWords } = this;
    const shape = slots[slot + Slot.shape] as number;
    const firstMark = (slots[slot + Slot.stored] as number) / MARK_OCTETS;
    const afterMarks = firstMark + (shape & Shape.marks);
    const start = afterMarks * MARK_OCTETS;
    const sighting: Sighting = {
      point: this.points[slots[slot + Slot.point] as number] as CapturePoint,
      packet: (slots[slot + Slot.packet] as number) >>> 0,
      time: this.times[slot / SLOT_WORDS] as number,
      bytes: this.store,
      view: this.storeView,
      start,
      end: start + (shape >>> Shape.lengthShift),
      suspect: (shape & Shape.suspect) !== 0,
      malformed: (shape & Shape.malformed) !== 0,
      levels: [],
    };
    let end = 0;
    let srhs: number[] | undefined;
    for (let index = afterMarks - 1; index >= firstMark; index--) {
      const mark = storeWords[index] as number;
      const kind = (mark & ((1 << KIND_BITS) - 1)) as Kind;
      const at = start + (mark >> KIND_BITS);
      if (kind === Kind.srh) {
        srhs = srhs ? [at, ...srhs] : [at];
        continue;
      }
      if (kind !== Kind.payload) {
        const level = new Level(sighting, kind, at);
        level.end = end;
        if (srhs) level.srhs = srhs;
        sighting.levels.push(level);
      }
      end = at;
      srhs = undefined;
    }
    return sighting;
  }

  private bucketOf(key: number): number {
    return (key >>> 8) % this.buckets.length;
  }
}
