/** The headers that a router may change, and so the ones that are compared from hop to hop. */
export const Kind = { ethernet: 0, ipv6: 1, ipv4: 2, labels: 3, srh: 4, payload: 5 } as const;
export type Kind = (typeof Kind)[keyof typeof Kind];

export const MOST_MARKS = 32;
export const KIND_BITS = 3;

/** Where a packet's headers are. One object serves packet after packet, so that reading allocates nothing. */
export class Outline {
  /** Each is a header's offset from `start`, followed by its kind. The last is the payload. */
  readonly marks = new Int32Array(MOST_MARKS);
  count = 0;
  start = 0;
  /** The innermost IP header's source address, of no length if there is none. */
  source = 0;
  sourceEnd = 0;
  /** The Identification of the innermost header, if that is IPv4. */
  identification = 0;
  /** What no router changes: from after the last header to where the packet ended on the wire. */
  payload = 0;
  end = 0;
  /** The protocol of that payload, where the last header names one. */
  protocol = -1;
  /** It has a fault that is better explained by the hop before, so its judgement waits for the journey's. */
  suspect = false;

  begin(start: number): void {
    this.start = start;
    this.count = this.source = this.sourceEnd = this.identification = 0;
    this.protocol = -1;
    this.suspect = false;
  }

  mark(kind: Kind, at: number): void {
    this.marks[this.count++] = ((at - this.start) << KIND_BITS) | kind;
  }
}
