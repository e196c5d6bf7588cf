import { BGP_HEADER_OCTETS, messageLength } from '../wire/control-plane/bgp-message.js';

const MARKER = Buffer.alloc(16, 0xff);
const LAST_MESSAGE_TYPE = 5;
/** A gap that this many later ones follow will not be filled. */
const MOST_RUNS = 8;
/** Of what follows a gap, no more than one message can be of use once the gap is filled. */
const MOST_SKIPPED = 0xffff;
const EMPTY: Buffer = Buffer.alloc(0);

/** Octets of the stream without a gap. */
interface Run {
  readonly start: number;
  end: number;
  /** What came before its first whole header. */
  skipped: Buffer;
  /** The start of a message, once a header has been found. */
  pending?: Buffer;
}

/**
 * One direction of a captured TCP connection, cut into BGP messages. The capture may start anywhere, and repeat,
 * reorder or lack segments: after a gap it goes on at the next header, and goes back if the gap is filled.
 */
export class BgpStream {
  private readonly runs: Run[] = [];
  private abandoned = 0;
  private latest: { sequence: number; position: number } | undefined;

  /** `framed`: other octets may stand between the messages, as in BMP. */
  constructor(private readonly framed = false) {}

  /** How many parts of the stream the capture lacks so far. */
  get gaps(): number {
    return this.abandoned + Math.max(0, this.runs.length - 1);
  }

  /** Whether it starts or ends within a message. */
  get hasPartMessage(): boolean {
    return !this.framed && Boolean(this.runs[0]?.skipped.length || this.runs.at(-1)?.pending?.length);
  }

  get heldOctets(): number {
    return this.runs.reduce((sum, { skipped, pending }) => sum + skipped.length + (pending?.length ?? 0), 0);
  }

  /** The messages that this segment completes. */
  push(sequence: number, data: Buffer): Buffer[] {
    const { runs, latest } = this;
    const start = latest ? latest.position + ((sequence - latest.sequence) | 0) : 0;
    this.latest = { sequence, position: start };
    const messages: Buffer[] = [];
    for (let at = start; at < start + data.length;) {
      let index = runs.findLastIndex((run) => run.start <= at);
      if (at > (runs[index]?.end ?? -Infinity)) runs.splice(++index, 0, { start: at, end: at, skipped: EMPTY });
      const [run, next] = [runs[index] as Run, runs[index + 1]];
      const end = Math.min(start + data.length, next?.start ?? Infinity);
      if (end > run.end) this.append(run, data.subarray(run.end - start, end - start), messages);
      run.end = Math.max(run.end, end);
      if (run.end === next?.start) {
        this.append(run, next.skipped, messages);
        Object.assign(run, { end: next.end, pending: next.pending ?? run.pending });
        runs.splice(index + 1, 1);
      }
      at = run.end;
    }
    for (; runs.length > MOST_RUNS; this.abandoned++) runs.shift();
    return messages;
  }

  private append(run: Run, data: Buffer, messages: Buffer[]): void {
    let bytes = Buffer.concat([run.pending ?? run.skipped, data]);
    if (!run.pending) {
      const first = nextHeader(bytes);
      run.skipped = bytes.subarray(0, first).subarray(-MOST_SKIPPED);
      if (first === undefined) return;
      bytes = bytes.subarray(first);
    }
    for (let at = nextHeader(bytes); at !== undefined; at = nextHeader(bytes)) {
      bytes = bytes.subarray(at);
      const length = messageLength(bytes) as number;
      if (length > bytes.length) return void (run.pending = bytes);
      messages.push(bytes.subarray(0, length));
      bytes = bytes.subarray(length);
    }
    run.pending = bytes.subarray(-BGP_HEADER_OCTETS);
  }
}

/** Where the first whole header stands. A message may end in ones, so a marker is the last sixteen of a run of them. */
function nextHeader(bytes: Buffer): number | undefined {
  for (let at = bytes.indexOf(MARKER); at >= 0; at = bytes.indexOf(MARKER, at + 1)) {
    const type = bytes[at + BGP_HEADER_OCTETS - 1] ?? 0;
    const isKnown = type >= 1 && type <= LAST_MESSAGE_TYPE && bytes[at + MARKER.length] !== 0xff;
    if (isKnown && messageLength(bytes.subarray(at)) !== undefined) return at;
  }
  return undefined;
}
