import type { Step } from '../suite/case.js';
import { toWritten } from '../wire/notation.js';
import { decodePacket } from '../wire/packet.js';
import type { StepContext } from './step-context.js';
import { DeadDeviceError } from './traffic.js';

/** Records that a device which was alive before this step is dead after it, with the packets that it last saw. */
export function recordCrash(run: StepContext, step: Step, error: Error): void {
  const frames = run.traffic.takeTestFrames();
  frames.forEach((frame, index) => run.recordHop(frame, index === 0 ? 'sent' : 'passed on'));
  const silent = error instanceof DeadDeviceError ? error.routers[0] : undefined;
  const node = run.testbed.death?.router ?? silent ?? [...run.testbed.devices.keys()][0];
  const hop = run.evidence.hops.findLast(({ outcome }) => outcome === 'sent');
  // What it did while it was dying is no fault of its own.
  run.evidence.failures = run.evidence.failures.filter((failure) => failure.step !== step.index);
  run.inTwin = false;
  run.fail({
    message: `${node} was alive before the test packet and is dead after it: ${error.message}`,
    crash: true,
    node,
    position: step.locate([step.kind], 'key'),
    sent: frames[0] ? decodePacket(frames[0].bytes, run.codePoints).map(toWritten) : hop?.layers,
  });
}
