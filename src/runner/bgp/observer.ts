import { ahead, endsKey, reversed, segmentInFrame, TcpFlag, type Segment } from '../../control-plane/tcp-segment.js';
import type { Frame } from '../../lab/lab.js';
import type { Port } from '../../lab/topology.js';
import type { CodePoints } from '../../wire/code-point.js';
import { BGP_PORT, capabilitiesOf, decodeMessage, MessageSplitter } from '../../wire/control-plane/bgp-message.js';
import { pduInFrame } from '../../wire/control-plane/isis.js';
import { routeKey, routesIn, type BgpRoute, type Destination } from '../../wire/control-plane/routes.js';
import { fieldsOf, type Fields } from '../../wire/field.js';
import { noteFlooded } from '../isis/flooded.js';

export interface Seen {
  /** The frame that completed it, and that frame's place in the capture. */
  readonly frame: Frame;
  readonly at: number;
}

/** What has been said in one direction of one link. */
export class Said {
  readonly messages: (Seen & { readonly message: Fields })[] = [];
  /** The routes that stand. */
  readonly routes = new Map<string, Seen & BgpRoute & { readonly stream: Stream }>();
  /** Routes that stood until they were withdrawn, or their session ended. */
  readonly gone: (Seen & Destination)[] = [];
  /** The newest of each LSP. */
  readonly lsps = new Map<string, Seen & { readonly lsp: Fields }>();
}

interface Stream {
  readonly said: Said;
  readonly splitter: MessageSplitter;
  next: number;
  acknowledged: number;
  /** Segments that came before their turn. */
  early: Segment[];
  fourOctetAs: boolean;
}

/** Reads the BGP sessions and IS-IS flooding on every link from a case's capture, whoever speaks them. */
export class Observer {
  /** How many frames it has read. */
  position = 0;
  /** Grows whenever what has been said may have changed. */
  news = 0;
  private readonly directions = new Map<Port, Said>();
  private readonly streams = new Map<string, Stream>();

  constructor(
    private readonly captured: readonly Frame[],
    private readonly codePoints: CodePoints,
  ) {}

  on(sender: Port): Said {
    return this.directions.get(sender) ?? (this.directions.set(sender, new Said()).get(sender) as Said);
  }

  /** Every octet of every session has been acknowledged. */
  get isIdle(): boolean {
    return [...this.streams.values()].every(({ next, acknowledged }) => ahead(next, acknowledged) <= 0);
  }

  catchUp(): void {
    for (; this.position < this.captured.length; this.position++) {
      const seen = { frame: this.captured[this.position] as Frame, at: this.position };
      const pdu = pduInFrame(seen.frame.bytes);
      const segment = pdu ? undefined : segmentInFrame(seen.frame.bytes);
      if (pdu && noteFlooded(this.on(seen.frame.sender).lsps, pdu, seen, this.codePoints)) this.news++;
      else if (segment?.srcPort === BGP_PORT || segment?.dstPort === BGP_PORT) this.takeSegment(segment, seen);
    }
  }

  private takeSegment(segment: Segment, seen: Seen): void {
    const { sender } = seen.frame;
    if (segment.data.length > 0 || segment.flags & (TcpFlag.fin | TcpFlag.reset)) this.news++;
    const key = `${sender.link.index} ${endsKey(segment)}`;
    const backKey = `${sender.link.index} ${endsKey(reversed(segment))}`;
    if (segment.flags & TcpFlag.syn && !this.streams.has(key)) {
      const next = (segment.sequence + 1) >>> 0;
      const splitter = new MessageSplitter();
      this.streams.set(key, {
        said: this.on(sender),
        splitter,
        next,
        acknowledged: next,
        early: [],
        fourOctetAs: true,
      });
    }
    const [stream, back] = [this.streams.get(key), this.streams.get(backKey)];
    if (back && segment.flags & TcpFlag.ack && ahead(segment.acknowledgment, back.acknowledged) > 0)
      back.acknowledged = segment.acknowledgment;
    if (stream) {
      const waiting = [...stream.early, segment].sort((a, b) => ahead(a.sequence, b.sequence));
      stream.early = waiting.filter(({ sequence, data }) => {
        if (ahead(sequence, stream.next) > 0) return data.length > 0;
        const fresh = data.subarray(ahead(stream.next, sequence));
        stream.next = (stream.next + fresh.length) >>> 0;
        for (const bytes of stream.splitter.push(fresh)) {
          takeMessage(
            decodeMessage(bytes, this.codePoints, stream.fourOctetAs && back?.fourOctetAs !== false ? 4 : 2),
            stream,
            seen,
          );
        }
        return false;
      });
    }
    if (segment.flags & (TcpFlag.fin | TcpFlag.reset)) for (const ended of [key, backKey]) this.end(ended, seen);
  }

  private end(streamKey: string, seen: Seen): void {
    const stream = this.streams.get(streamKey);
    for (const route of stream?.said.routes.values() ?? [])
      if (route.stream === stream) remove(stream.said, route, seen);
    this.streams.delete(streamKey);
  }
}

function takeMessage(message: Fields, stream: Stream, seen: Seen): void {
  const { said } = stream;
  said.messages.push({ ...seen, message });
  if (message.open) stream.fourOctetAs = capabilitiesOf(message.open, 'fourOctetAs').length > 0;
  const { announced, withdrawn } = routesIn(fieldsOf(message.update));
  for (const destination of withdrawn) remove(said, destination, seen);
  for (const route of announced) said.routes.set(routeKey(route), { ...route, ...seen, stream });
}

function remove({ routes, gone }: Said, { family, nlri }: Destination, seen: Seen): void {
  if (routes.delete(routeKey({ family, nlri }))) gone.push({ family, nlri, ...seen });
}
