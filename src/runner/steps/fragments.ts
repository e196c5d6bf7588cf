import type { Step } from '../../suite/case.js';
import { sendingPort } from '../../suite/probe.js';
import { cutIntoFragments, type FragmentsStep } from '../../suite/steps/fragments.js';
import type { StepContext } from '../step-context.js';
import { readSent, runTrial } from './send.js';

export async function runFragments(step: Step<FragmentsStep>, run: StepContext): Promise<void> {
  const { send, fragments, expect, covers } = step.body;
  const from = sendingPort(run.testCase.topology, step.body);
  const whole = run.probe(send, from);
  const injected = cutIntoFragments(whole, fragments, run.codePoints);
  await runTrial(run, {
    step,
    path: ['expect'],
    expect,
    covers,
    from,
    sent: readSent(send, whole, run.codePoints),
    injected,
  });
}
