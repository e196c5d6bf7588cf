import type { QueueOf } from '../../config/queues.js';
import type { CodePoints } from '../../wire/code-point.js';
import { Ethernet } from '../../wire/headers/ethernet.js';
import { EtherType } from '../../wire/numbers.js';
import { SlicingCodePoint } from '../../wire/slicing/code-points.js';
import { NrpHeader } from '../../wire/slicing/nrp.js';
import type { Packet } from '../packet.js';
import { Fifo, type Discipline } from '../queues/discipline.js';
import { nrpOffset } from './nrp-ipv6.js';
import { nrpHeaderOffset, nrpNumbers } from './nrp-mpls.js';

class Slice extends Fifo {
  /** Octets sent, divided by the weight. */
  served = 0;

  constructor(
    buffer: number,
    readonly weight: number,
  ) {
    super(buffer);
  }
}

/** Start-time fair queueing: each NRP has its own buffer and its weight's share, and lends what it leaves unused. */
export function sliceQueues(
  { buffer, slices, otherWeight = 1 }: QueueOf<'slices'>,
  codePoints: CodePoints,
): Discipline {
  const nrpOf = nrpReader(codePoints);
  const byNrp = new Map<unknown, Slice>(slices.map(({ nrp, weight }) => [nrp, new Slice(buffer, weight)]));
  const other = new Slice(buffer, otherWeight);
  const all = [...byNrp.values(), other];
  let now = 0;
  return {
    enqueue(frame) {
      const slice = byNrp.get(nrpOf(frame)) ?? other;
      // An idle slice saves up no credit.
      slice.served = Math.max(slice.served, now);
      return slice.enqueue(frame);
    },
    dequeue() {
      let next: Slice | undefined;
      for (const slice of all) if (slice.frames.length > 0 && !(next && next.served <= slice.served)) next = slice;
      const frame = next?.dequeue();
      if (!next || !frame) return undefined;
      now = next.served;
      next.served += frame.length / next.weight;
      return frame;
    },
  };
}

function nrpReader(codePoints: CodePoints): (frame: Packet) => number | undefined {
  const numbers = nrpNumbers(codePoints);
  const optionType = SlicingCodePoint.nrpOption.valueIn(codePoints);
  return (frame) => {
    const etherType = frame.u16(Ethernet.etherType);
    frame.pull(Ethernet.length);
    const header = etherType === EtherType.mpls ? nrpHeaderOffset(frame, numbers) : undefined;
    const offset = etherType === EtherType.ipv6 ? nrpOffset(frame, optionType) : header && header + NrpHeader.id;
    const nrp = offset && frame.u32(offset);
    frame.pull(-Ethernet.length);
    return nrp;
  };
}
