import { LabError } from '../../errors.js';
import type { Frame } from '../../lab/lab.js';
import { directionOf, type Port } from '../../lab/topology.js';
import type { Step } from '../../suite/case.js';
import { layersOf, sendingPort } from '../../suite/probe.js';
import type { SendStep } from '../../suite/steps/send.js';
import type { WrittenPacket } from '../../suite/packet-schema.js';
import type { CodePoints } from '../../wire/code-point.js';
import { despiteRateLimit } from '../error-rate.js';
import type { StepContext } from '../step-context.js';
import { compare, isComplete, judge, type Trial } from '../judge.js';
import { readPacket, type CapturedPacket } from '../match/captured-packet.js';

export async function runSend(step: Step<SendStep>, run: StepContext): Promise<void> {
  const [{ within }, { failures }] = [step.body, run.evidence];
  const earlier = failures.length;
  await runTrial(run, trialOf(step, run), within);
  // A finding's script has to wait as long.
  if (within) failures.push(...failures.splice(earlier).map((failure) => ({ ...failure, within })));
}

/** The step's packet, marked as its packet `index`, with what the step expects of it. */
export function trialOf(step: Step<SendStep>, run: StepContext, index = 0): Trial & { injected: [Buffer] } {
  const { send, expect, covers } = step.body;
  const from = sendingPort(run.testCase.topology, step.body);
  const probe = run.probe(send, from, index);
  const sent = readSent(send, probe, run.codePoints);
  return { step, path: ['expect'], expect, covers, from, sent, injected: [probe] };
}

/** Injects the trial's frames, waits for all that they cause, and judges it. */
export async function runTrial(run: StepContext, trial: Trial, patienceMs?: number) {
  const assess = (frames: readonly Frame[]) => compare(run, trial, frames);
  const attempt = () => exchange(run, trial.from, trial.injected, (seen) => isComplete(assess(seen)), patienceMs);
  return judge(run, trial, await despiteRateLimit(run, attempt, assess));
}

/** Injects frames, and returns them with all that they cause. */
export async function exchange(
  run: StepContext,
  from: Port,
  injected: readonly Buffer[],
  complete: (frames: readonly Frame[]) => boolean,
  patienceMs?: number,
): Promise<Frame[]> {
  run.traffic.inject(from, injected);
  const frames = await run.traffic.settle(complete, patienceMs);
  if (frames.some(({ sender }) => sender === from)) return frames;
  throw new LabError(`the test packet was not captured on ${directionOf(from)}`);
}

/** A probe as the case wrote it, which settles what follows a header that does not say. */
export function readSent(packet: WrittenPacket, probe: Buffer, codePoints: CodePoints): CapturedPacket {
  const kinds = layersOf(packet).map(({ kind }) => kind);
  return readPacket(probe, codePoints, [...(kinds[0] === 'ethernet' ? [] : ['ethernet']), ...kinds, 'payload']);
}
