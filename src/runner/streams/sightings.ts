import type { Frame } from '../../lab/lab.js';
import type { Sighting } from '../journey.js';
import { readSent } from '../steps/send.js';
import { sendersOf, type Outcome } from './outcome.js';
import type { StreamPacket } from './plan.js';

/** One copy of a stream's packet on each link that it took, and the first error about it. */
export function sightingsOf(packet: StreamPacket, outcome: Outcome, wrong: readonly Frame[] = []): Sighting[] {
  const { stream } = packet;
  const allowed = sendersOf(stream, outcome);
  const copies = [...outcome.byLink].flatMap(([sender, arrivals]): Sighting[] => {
    const frame = wrong.find((one) => one.sender === sender) ?? arrivals.find((one) => one.packet === packet)?.frame;
    if (!frame) return [];
    if (sender === stream.from)
      return [
        { frame, outcome: 'sent', layers: readSent(stream.written.packet, frame.bytes, outcome.run.codePoints).layers },
      ];
    return [{ frame, outcome: wrong.includes(frame) ? 'mismatched' : allowed.has(sender) ? 'matched' : 'unexpected' }];
  });
  const error = stream.written.icmpErrors ? undefined : outcome.errors.find((one) => one.packet === packet);
  return error ? [...copies, { frame: error.frame, outcome: 'unexpected' }] : copies;
}
