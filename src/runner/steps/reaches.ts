import type { Frame } from '../../lab/lab.js';
import type { Step } from '../../suite/case.js';
import { sendingPort } from '../../suite/probe.js';
import type { ReachesStep } from '../../suite/steps/reaches.js';
import { toWritten } from '../../wire/notation.js';
import { decodePacket } from '../../wire/packet.js';
import { isErrorMessage } from '../classify.js';
import type { StepContext } from '../step-context.js';
import { exchange, readSent } from './send.js';

export async function runReaches(step: Step<ReachesStep>, run: StepContext): Promise<void> {
  const { send, reaches, covers } = step.body;
  const from = sendingPort(run.testCase.topology, step.body);
  const probe = run.probe(send, from);
  const sent = readSent(send, probe);
  const errorsIn = (bytes: Buffer) => decodePacket(bytes).filter(isErrorMessage).length;
  const arrives = ({ sender, bytes }: Frame) =>
    sender !== from && sender.peer.node.name === reaches && errorsIn(bytes) <= errorsIn(probe);

  const frames = await exchange(run, from, [probe], (seen) => seen.some(arrives));
  const arrived = frames.some(arrives);
  for (const frame of frames) {
    if (frame.sender === from) run.recordHop(frame, 'sent', frame.bytes.equals(probe) ? sent.layers : undefined);
    else run.recordHop(frame, arrived ? 'matched' : 'unexpected');
  }
  if (arrived) return;
  const lastRouter = frames.findLast(({ sender }) => sender.peer.node.role === 'router')?.sender.peer;
  run.fail({
    message: `the packet did not reach ${reaches}`,
    covers,
    position: step.locate(['reaches']),
    node: lastRouter?.node.name,
    sent: sent.layers.map(toWritten),
  });
}
