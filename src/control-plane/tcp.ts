import { randomInt } from 'node:crypto';
import { ahead, endsKey, hexOf, reversed, TcpFlag, writeSegment, type Ends, type Segment } from './tcp-segment.js';

// Enough of RFC 9293 for BGP on a lab's links. The hosts of a lab and the reference router have no kernel stack, and
// this way a session is the same on every runtime, and shows in the capture.

const SEGMENT_OCTETS = 1220;
const WINDOW = 0xffff;
const RESEND_MS = 200;
const MOST_RESENDS = 50;
const NO_DATA = Buffer.alloc(0);

export interface Clock {
  after(delayMs: number, task: () => void): void;
}

export class TcpStack {
  /** Gets each connection that a peer asks for, and returns false to refuse it. */
  accept: (connection: TcpConnection) => boolean = () => false;
  readonly connections = new Map<string, TcpConnection>();

  constructor(
    readonly transmit: (ipv6Packet: Buffer) => void,
    readonly clock: Clock,
  ) {}

  connect(src: string, dst: string, dstPort: number): TcpConnection {
    // A random port and sequence number keep it apart from what a peer remembers of an earlier case.
    return new TcpConnection(this, {
      src: hexOf(src),
      dst: hexOf(dst),
      srcPort: randomInt(0xc000, 0x10000),
      dstPort,
    }).start();
  }

  receive(segment: Segment): void {
    const ends = reversed(segment);
    const { flags, sequence, acknowledgment, data } = segment;
    const known = this.connections.get(endsKey(ends));
    if (known) return known.receive(segment);
    if (flags & TcpFlag.reset) return;
    if ((flags & (TcpFlag.syn | TcpFlag.ack)) === TcpFlag.syn) {
      const connection = new TcpConnection(this, ends, (sequence + 1) >>> 0);
      if (this.accept(connection)) return void connection.start();
    }
    const refusal = { sequence: acknowledgment, acknowledgment: (sequence + 1 + data.length) >>> 0 };
    this.transmit(writeSegment({ ...ends, ...refusal, flags: TcpFlag.reset | TcpFlag.ack, window: 0, data: NO_DATA }));
  }
}

export class TcpConnection {
  onOpen = (): void => undefined;
  onData = (_data: Buffer): void => undefined;
  onClose = (): void => undefined;
  private state: 'opening' | 'open' | 'closed' = 'opening';
  /** The sequence number of the oldest octet that the peer has not acknowledged. */
  private oldest = randomInt(2 ** 32);
  private unacknowledged = NO_DATA;
  private inFlight = 0;
  private peerWindow = 0;
  private resends = 0;
  private timerRuns = false;

  constructor(
    private readonly stack: TcpStack,
    readonly ends: Ends,
    private expected?: number,
  ) {}

  start(): this {
    this.stack.connections.set(endsKey(this.ends), this);
    this.push();
    return this;
  }

  write(data: Buffer): void {
    this.unacknowledged = Buffer.concat([this.unacknowledged, data]);
    if (this.state === 'open') this.push();
  }

  /** Ends the connection behind the data sent so far. Whatever the peer sends later draws a reset. */
  close(flag: number = TcpFlag.fin): void {
    if (this.state === 'closed') return;
    this.send(this.state === 'open' ? flag : TcpFlag.reset, this.inFlight);
    this.forget();
  }

  receive({ flags, sequence, acknowledgment, window, data }: Segment): void {
    if (flags & TcpFlag.reset) return this.forget();
    const acknowledged = flags & TcpFlag.ack ? ahead(acknowledgment, this.oldest) : 0;
    this.peerWindow = window;
    if (this.state === 'opening') {
      if (acknowledged !== 1) return;
      this.expected ??= (sequence + 1) >>> 0;
      [this.state, this.oldest, this.resends] = ['open', acknowledgment, 0];
      this.onOpen();
    } else if (acknowledged > 0 && acknowledged <= this.unacknowledged.length) {
      this.unacknowledged = this.unacknowledged.subarray(acknowledged);
      [this.oldest, this.inFlight, this.resends] = [acknowledgment, Math.max(0, this.inFlight - acknowledged), 0];
    }
    // What comes out of order is dropped, and the peer sends it again.
    const seen = ahead(this.expected ?? 0, sequence);
    const fresh = seen >= 0 ? data.subarray(seen) : NO_DATA;
    const finished = (flags & TcpFlag.fin) !== 0 && seen >= 0;
    this.expected = ((this.expected ?? 0) + fresh.length + Number(finished)) >>> 0;
    if (fresh.length > 0) this.onData(fresh);
    if (this.state !== 'open') return;
    if (finished) return this.close();
    this.push();
    // Last, so that an acknowledgment shows that the data has been acted on.
    if (data.length > 0 || flags & TcpFlag.syn) this.send(0, this.inFlight);
  }

  private push(): void {
    if (this.state === 'opening') this.send(TcpFlag.syn, 0);
    const sendable = this.state === 'open' ? Math.min(this.unacknowledged.length, Math.max(1, this.peerWindow)) : 0;
    while (this.inFlight < sendable) {
      const data = this.unacknowledged.subarray(this.inFlight, Math.min(sendable, this.inFlight + SEGMENT_OCTETS));
      this.send(TcpFlag.push, this.inFlight, data);
      this.inFlight += data.length;
    }
    if (this.timerRuns || (this.state === 'open' && this.inFlight === 0)) return;
    const { oldest } = this;
    this.timerRuns = true;
    this.stack.clock.after(RESEND_MS, () => {
      this.timerRuns = false;
      if (this.oldest === oldest && ++this.resends > MOST_RESENDS) this.close(TcpFlag.reset);
      if (this.oldest === oldest) this.inFlight = 0;
      if (this.state !== 'closed') this.push();
    });
  }

  private send(flags: number, offset: number, data: Buffer = NO_DATA): void {
    const { expected } = this;
    const numbers = { sequence: (this.oldest + offset) >>> 0, acknowledgment: expected ?? 0 };
    const ack = expected === undefined ? 0 : TcpFlag.ack;
    this.stack.transmit(writeSegment({ ...this.ends, ...numbers, flags: flags | ack, window: WINDOW, data }));
  }

  private forget(): void {
    this.state = 'closed';
    this.stack.connections.delete(endsKey(this.ends));
    this.onClose();
  }
}
