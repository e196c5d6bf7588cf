import type { Frame } from '../../lab/lab.js';
import type { Step } from '../../suite/case.js';
import { sendingPort } from '../../suite/probe.js';
import type { ReachesStep } from '../../suite/steps/reaches.js';
import { toWritten } from '../../wire/notation.js';
import { decodePacket } from '../../wire/packet.js';
import { isErrorMessage } from '../classify.js';
import { recordJourney, type Sighting } from '../journey.js';
import type { StepContext } from '../step-context.js';
import { exchange, readSent } from './send.js';

export async function runReaches(step: Step<ReachesStep>, run: StepContext): Promise<void> {
  await arrivalOf(step, run);
}

/** Sends the step's packet, and returns it as it arrives. If it does not, the step has failed. */
export async function arrivalOf(step: Step<ReachesStep>, run: StepContext): Promise<Frame | undefined> {
  const { send, reaches, covers } = step.body;
  const from = sendingPort(run.testCase.topology, step.body);
  const probe = run.probe(send, from);
  const sent = readSent(send, probe, run.codePoints);
  const errorsIn = (bytes: Buffer) => decodePacket(bytes, run.codePoints).filter(isErrorMessage).length;
  const arrives = ({ sender, bytes }: Frame) =>
    sender !== from && sender.peer.node.name === reaches && errorsIn(bytes) <= errorsIn(probe);

  const frames = await exchange(run, from, [probe], (seen) => seen.some(arrives));
  const arrived = frames.find(arrives);
  const sightings = frames.map((frame): Sighting => {
    if (frame.sender !== from) return { frame, outcome: arrived ? 'matched' : 'unexpected' };
    return { frame, outcome: 'sent', layers: frame.bytes.equals(probe) ? sent.layers : undefined };
  });
  if (arrived) {
    recordJourney(run, sightings, []);
    return arrived;
  }
  const isOnward = ({ sender, bytes }: Frame) =>
    sender.peer.node.role === 'router' && errorsIn(bytes) <= errorsIn(probe);
  recordJourney(run, sightings, [
    {
      message: `the packet did not reach ${reaches}`,
      covers,
      position: step.locate(['reaches']),
      node: (frames.findLast(isOnward)?.sender ?? from).peer.node.name,
      mismatches: [],
      sent: sent.layers.map(toWritten),
      wants: 'packet',
    },
  ]);
  return undefined;
}
