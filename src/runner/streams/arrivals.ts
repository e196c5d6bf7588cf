import type { Frame } from '../../lab/lab.js';
import type { Port } from '../../lab/topology.js';
import type { CodePoints } from '../../wire/code-point.js';
import { Ethernet } from '../../wire/headers/ethernet.js';
import { Ipv4 } from '../../wire/headers/ipv4.js';
import { Ipv6 } from '../../wire/headers/ipv6.js';
import { decodePacket } from '../../wire/packet.js';
import type { StepContext } from '../step-context.js';
import { isErrorMessage } from '../classify.js';
import { findTestMarker } from '../marker.js';
import type { Plan, StreamPacket } from './plan.js';

export interface Arrival {
  readonly packet: StreamPacket;
  readonly frame: Frame;
}

export interface Sorted {
  /** By sending port, in order of arrival. */
  readonly byLink: ReadonlyMap<Port, readonly Arrival[]>;
  readonly errors: readonly Arrival[];
  /** Test frames that are of no packet of this step. */
  readonly strays: readonly Frame[];
}

/** Finds the packet that each frame is a copy of, and takes its sending time from the capture where that shows it. */
export function sortArrivals(frames: readonly Frame[], { packets }: Plan, run: StepContext): Sorted {
  const byLink = new Map<Port, Arrival[]>();
  const errors: Arrival[] = [];
  const strays: Frame[] = [];
  const addsError = errorDetector(run.codePoints);
  const timed = new Set<StreamPacket>();
  for (const frame of frames) {
    const { sender, bytes } = frame;
    const marker = findTestMarker(bytes);
    const packet = marker?.step === run.stepIndex ? packets[marker.index] : undefined;
    if (!packet) strays.push(frame);
    else if (addsError(bytes, packet)) errors.push({ packet, frame });
    else {
      (byLink.get(sender) ?? byLink.set(sender, []).get(sender))?.push({ packet, frame });
      if (sender !== packet.stream.from || run.traffic.tap.diverts(sender) || timed.has(packet)) continue;
      packet.sentAt = frame.time;
      timed.add(packet);
    }
  }
  return { byLink, errors, strays };
}

/** Frames of one length that announce one protocol are taken to have the same headers. */
export function shapeOf(bytes: Buffer): number {
  const protocol = bytes[Ethernet.length + (bytes[Ethernet.length] === 0x45 ? Ipv4.protocol : Ipv6.nextHeader)];
  return bytes.length * 256 + (protocol ?? 0);
}

function errorDetector(codePoints: CodePoints) {
  const known = new Map<number, boolean>();
  const isError = (bytes: Buffer) => {
    const shape = shapeOf(bytes);
    return known.get(shape) ?? known.set(shape, decodePacket(bytes, codePoints).some(isErrorMessage)).get(shape);
  };
  return (bytes: Buffer, packet: StreamPacket) => isError(bytes) && !isError(packet.bytes);
}
