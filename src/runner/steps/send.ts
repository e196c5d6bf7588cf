import { LabError } from '../../errors.js';
import type { Frame } from '../../lab/lab.js';
import { directionOf, type Port } from '../../lab/topology.js';
import type { Step } from '../../suite/case.js';
import type { LinkExpectation } from '../../suite/expectation.js';
import { layersOf, sendingPort } from '../../suite/probe.js';
import type { SendStep } from '../../suite/steps/send.js';
import type { WrittenPacket } from '../../suite/packet-schema.js';
import { decodePacket } from '../../wire/packet.js';
import { isErrorMessage } from '../classify.js';
import type { StepContext } from '../step-context.js';
import { compare, isComplete, judge, type Trial } from '../judge.js';
import { readPacket, type CapturedPacket } from '../match/captured-packet.js';

/** A router must limit the rate of its errors (RFC 4443 section 2.4 (f)). Common settings allow one in a second. */
const ERROR_INTERVAL_MS = 1100;

export async function runSend(step: Step<SendStep>, run: StepContext): Promise<void> {
  const { send, expect, covers } = step.body;
  const from = sendingPort(run.testCase.topology, step.body);
  const probe = run.probe(send, from);
  await runTrial(run, { step, path: ['expect'], expect, covers, from, sent: readSent(send, probe), injected: [probe] });
}

/**
 * Injects the trial's frames, waits for all that they cause, and judges it. An error that is missing soon after
 * another gets a second chance, once the router's rate limit has passed.
 */
export async function runTrial(run: StepContext, trial: Trial) {
  const attempt = () => exchange(run, trial.from, trial.injected, (seen) => isComplete(compare(run, trial, seen)));
  const limitedUntil = run.testbed.lastErrorTime + ERROR_INTERVAL_MS;
  const sentAt = run.traffic.tap.now();
  const frames = await attempt();
  if (sentAt >= limitedUntil || !lacksOnlyErrors(run, trial, frames)) return judge(run, trial, frames);
  await run.traffic.until(() => false, limitedUntil - run.traffic.tap.now());
  return judge(run, trial, await attempt());
}

function lacksOnlyErrors(run: StepContext, trial: Trial, frames: readonly Frame[]): boolean {
  if (frames.some(isErrorOfRouter)) return false;
  const { pairings, unexpected } = compare(run, trial, frames);
  const missing = pairings.filter((pairing) => pairing.frames.length === 0);
  return unexpected.length === 0 && missing.length > 0 && missing.every(({ expectation }) => isError(expectation));
}

function isError(expectation: LinkExpectation): boolean {
  return !('packet' in expectation) || layersOf(expectation.packet).some(isErrorMessage);
}

function isErrorOfRouter({ sender, bytes }: Frame): boolean {
  return sender.node.role === 'router' && decodePacket(bytes).some(isErrorMessage);
}

/** Injects frames, and returns them with all that they cause. */
export async function exchange(
  run: StepContext,
  from: Port,
  injected: readonly Buffer[],
  complete: (frames: readonly Frame[]) => boolean,
): Promise<Frame[]> {
  run.traffic.inject(from, injected);
  const frames = await run.traffic.settle(complete);
  if (frames.some(isErrorOfRouter)) run.testbed.lastErrorTime = run.traffic.tap.now();
  if (frames.some(({ sender }) => sender === from)) return frames;
  throw new LabError(`the test packet was not captured on ${directionOf(from)}`);
}

/** A probe as the case wrote it, which settles what follows a header that does not say. */
export function readSent(packet: WrittenPacket, probe: Buffer): CapturedPacket {
  const kinds = layersOf(packet).map(({ kind }) => kind);
  return readPacket(probe, [...(kinds[0] === 'ethernet' ? [] : ['ethernet']), ...kinds, 'payload']);
}
