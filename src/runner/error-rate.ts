import type { Frame } from '../lab/lab.js';
import type { LinkExpectation } from '../suite/expectation.js';
import { layersOf } from '../suite/probe.js';
import { decodePacket } from '../wire/packet.js';
import { isErrorMessage } from './classify.js';
import type { Assignment } from './match/assign.js';
import type { StepContext } from './step-context.js';

/** A router must limit the rate of its errors (RFC 4443 section 2.4 (f)). Common settings allow one in a second. */
const ERROR_INTERVAL_MS = 1100;

interface Pace {
  /** On the lab's clock. */
  nextError: number;
  /** A router of this lab has been seen to hold an error back. */
  limited: boolean;
}

const paces = new WeakMap<object, Pace>();

/**
 * Sends by `attempt`, so that a rate limit decides no verdict. An error that is missing soon after another gets a
 * second chance. Once that has helped, every packet waits its turn, or a forbidden error could stay hidden.
 */
export async function despiteRateLimit(
  { testbed, traffic }: StepContext,
  attempt: () => Promise<Frame[]>,
  assess: (frames: readonly Frame[]) => Assignment,
): Promise<Frame[]> {
  const pace = paces.get(testbed) ?? { nextError: -Infinity, limited: false };
  paces.set(testbed, pace);
  const wait = () => traffic.until(() => false, pace.nextError - traffic.tap.now());
  const send = async () => {
    const frames = await attempt();
    const drewError = frames.some(isErrorOfRouter);
    if (drewError) pace.nextError = traffic.tap.now() + ERROR_INTERVAL_MS;
    return { frames, drewError };
  };

  if (pace.limited) await wait();
  const tooSoon = traffic.tap.now() < pace.nextError;
  const first = await send();
  if (!tooSoon || first.drewError || !lacksOnlyErrors(assess(first.frames))) return first.frames;
  await wait();
  const second = await send();
  pace.limited ||= second.drewError;
  return second.frames;
}

function lacksOnlyErrors({ pairings, unexpected }: Assignment): boolean {
  const missing = pairings.filter(({ frames }) => frames.length === 0);
  return unexpected.length === 0 && missing.length > 0 && missing.every(({ expectation }) => isError(expectation));
}

function isError(expectation: LinkExpectation): boolean {
  return !('packet' in expectation) || layersOf(expectation.packet).some(isErrorMessage);
}

function isErrorOfRouter({ sender, bytes }: Frame): boolean {
  return sender.node.role === 'router' && decodePacket(bytes).some(isErrorMessage);
}
