import type { Frame } from '../lab/lab.js';
import { SpreadFault } from '../results/findings/causes.js';
import type { Mismatch } from '../results/results.js';
import { sceneAt } from './blame/blame.js';
import { spreadCause } from './blame/spread.js';
import type { Complaint, StepContext } from './step-context.js';

/** Enough that a fair hash sends them two ways. */
const MOST_FLOWS_SHOWN = 16;

interface Sample {
  readonly vary: string | readonly string[];
  readonly isOneFlow: boolean;
  /** The frames that each of these packets caused, the injected one first. */
  readonly shown: readonly { readonly frames: readonly Frame[] }[];
}

/** Records that flows are spread wrongly, with the packets that show it in the place of the step's first. */
export function failSpread(run: StepContext, complaint: Complaint, mismatch: Mismatch, sample: Sample): void {
  const { node = '', covers = run.covers } = complaint;
  const { hops } = run.evidence;
  const scene = sceneAt(
    node,
    hops.filter(({ step }) => step === run.stepIndex),
    run,
    covers,
  );
  run.evidence.hops = hops.filter(({ step }) => step !== run.stepIndex);
  for (const frame of sample.shown.slice(0, MOST_FLOWS_SHOWN).flatMap(({ frames }) => frames)) {
    const { name, role } = frame.sender.node;
    run.recordHop(frame, name === node ? 'mismatched' : role === 'host' ? 'sent' : 'matched', undefined, true);
  }
  const fault = sample.isOneFlow ? SpreadFault.unsteady : SpreadFault.uneven;
  const cause = spreadCause(fault, mismatch, { scene, vary: [sample.vary].flat().join(' and '), covers });
  run.fail({ ...complaint, covers: cause.requirements, mismatches: [mismatch], causes: [cause] });
}
