import type { Port } from '../../lab/topology.js';
import { sendingPort } from '../../suite/probe.js';
import { STAMP_OCTETS, type StreamsStep, type WrittenStream } from '../../suite/steps/streams.js';
import type { StepContext } from '../step-context.js';

export interface Stream {
  readonly name: string;
  readonly written: WrittenStream;
  readonly from: Port;
  readonly count: number;
}

export interface StreamPacket {
  readonly stream: Stream;
  /** Its place in its stream. */
  readonly number: number;
  /** Milliseconds after the step begins. */
  readonly due: number;
  readonly bytes: Buffer;
  /** Where its payload begins. */
  readonly payloadAt: number;
  /** When it entered its first link. */
  sentAt: number;
}

export interface Plan {
  readonly streams: readonly Stream[];
  /** In sending order. A packet's marker holds its index here. */
  readonly packets: readonly StreamPacket[];
}

export function planStreams(step: StreamsStep, run: StepContext): Plan {
  const streams = Object.entries(step.streams).map(([name, written]) => ({
    name,
    written,
    from: sendingPort(run.testCase.topology, written),
    count: written.count ?? 1,
  }));
  const turns = streams.flatMap((stream) => {
    const { start = 0, interval = 0, packet } = stream.written;
    const template = templateOf(run.probe(packet, stream.from, 0, TEMPLATE_FILLER));
    return Array.from({ length: stream.count }, (_, number) => {
      return { stream, number, template, due: Math.round((start + number * interval) * 1000) / 1000 };
    });
  });
  turns.sort((a, b) => a.due - b.due || (step.interleave ? a.number - b.number : 0));
  const packets = turns.map(({ stream, number, due, template: { frame, payloadAt } }, index) => {
    const bytes = Buffer.from(frame);
    stamp(run.marker(index), bytes, payloadAt);
    return { stream, number, due, bytes, payloadAt, sentAt: NaN };
  });
  return { streams, packets };
}

// A marker and its complement always add up to the same, so one template serves a stream: no checksum changes.
function stamp(marker: Buffer, bytes: Buffer, at: number): Buffer {
  bytes.set(marker, at);
  for (let index = 0; index < marker.length; index++) bytes[at + marker.length + index] = ~(marker[index] as number);
  return bytes;
}

const TEMPLATE_FILLER = stamp(Buffer.from('hopspec streams.'), Buffer.alloc(STAMP_OCTETS), 0);

function templateOf(frame: Buffer) {
  return { frame, payloadAt: frame.indexOf(TEMPLATE_FILLER) };
}
