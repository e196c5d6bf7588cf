import type { Frame } from '../../lab/lab.js';
import type { StreamsStep } from '../../suite/steps/streams.js';
import type { StepContext } from '../step-context.js';
import { changeLink } from '../steps/link.js';
import type { Plan, Stream, StreamPacket } from './plan.js';

const DEFAULT_WINDOW = 128;

/**
 * Sends the packets on their schedule. After each window it waits until control packets have followed them through
 * every router, and the schedule stands still meanwhile: however slow the machine, no socket or capture overflows.
 */
export async function play({ packets }: Plan, step: StreamsStep, run: StepContext): Promise<void> {
  const { traffic } = run;
  const { tap } = traffic;
  const { window = DEFAULT_WINDOW, align, during = [] } = step;
  const announced = new Set<Stream>();
  // The last control packet may still occupy a slow port.
  await pause(run, run.testbed.quietMs);
  let origin = align ? Math.ceil(tap.now() / align) * align : tap.now();

  for (let next = 0; next < packets.length;) {
    const first = packets[next] as StreamPacket;
    await pause(run, origin + first.due - tap.now());
    const changeAt = Math.min(...during.map(({ after }) => (after > next ? after : Infinity)));
    const batch = packets.slice(next, Math.min(changeAt, next - (next % window) + window));
    const other = batch.findIndex(({ due, stream }) => due !== first.due || stream.from !== first.stream.from);
    if (other > 0) batch.length = other;

    for (const packet of batch) {
      if (!announced.has(packet.stream)) traffic.announce(packet.bytes);
      announced.add(packet.stream);
      packet.sentAt = tap.now();
    }
    const frames = batch.map(({ bytes }) => bytes);
    traffic.send(first.stream.from, frames);
    next += batch.length;

    const stopped = tap.now();
    const changes = during.filter(({ after }) => after === next);
    // Packets are still under way, as they are when a real link fails.
    for (const change of changes) await changeLink(change, run);
    if (changes.length === 0 && (next % window !== 0 || next === packets.length)) continue;
    await traffic.follow();
    origin += tap.now() - stopped;
  }
}

/** All that the packets caused. A control packet after each wait shows that the routers were not merely stalled. */
export async function collect(run: StepContext, quietMs: (frames: readonly Frame[]) => number): Promise<Frame[]> {
  let frames = await run.traffic.settle();
  for (let wait; (wait = quietMs(frames)) > 0;) {
    await pause(run, wait);
    const more = await run.traffic.settle();
    if (more.length === 0) break;
    frames = frames.concat(more);
  }
  return frames;
}

async function pause({ traffic }: StepContext, milliseconds: number): Promise<void> {
  if (milliseconds > 0) await traffic.until(() => false, milliseconds);
}
