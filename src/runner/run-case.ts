import { messageOf } from '../errors.js';
import { routersOf } from '../lab/topology.js';
import { isMandatory } from '../results/levels.js';
import type { CaseResult, Failure, Requirement, Verdict } from '../results/results.js';
import type { Case, Step } from '../suite/case.js';
import { captureOf } from './case-capture.js';
import { StepContext } from './step-context.js';
import { stepRunners, type StepRunner } from './steps/index.js';
import type { Testbed } from './testbed.js';

export interface Judging {
  readonly requirements: ReadonlyMap<string, Requirement>;
  /** A broken SHOULD fails the case. */
  readonly strict: boolean;
  readonly signal: AbortSignal;
}

export interface CaseOutcome extends Pick<
  CaseResult,
  'verdict' | 'reason' | 'failures' | 'hops' | 'configurations' | 'charts'
> {
  readonly error?: unknown;
  /** The pcapng file's content. */
  capture(): Buffer;
}

/** Runs one case on a lab that may have served others, and leaves the lab ready for the next. */
export async function runCase(testCase: Case, testbed: Testbed, judging: Judging): Promise<CaseOutcome> {
  const { topology } = testCase;
  const run = new StepContext(testCase, testbed, judging.signal);
  const capture = () => captureOf(topology, run.traffic.captured);
  try {
    try {
      await testbed.reset();
      await run.configure(
        testCase.configure,
        routersOf(topology).map(({ name }) => name),
      );
      for (const step of testCase.steps) {
        run.stepIndex = step.index;
        run.inTwin = step.twin;
        await (stepRunners[step.kind] as StepRunner)(step as Step<never>, run);
        // Later steps may build on this one, and would only echo its failure. None builds on a twin.
        const own = run.evidence.failures.filter(({ twin }) => !twin);
        if (verdictOf(own, { ...judging, strict: false }) === 'fail') break;
      }
    } finally {
      for (const cleanup of run.cleanups.reverse()) await cleanup();
      await testbed.check();
    }
    return { verdict: verdictOf(run.evidence.failures, judging), ...run.evidence, capture };
  } catch (error) {
    judging.signal.throwIfAborted();
    // What an abandoned case left on the links is no concern of the next.
    await testbed.lab.tap.catchUp?.().catch(() => undefined);
    run.traffic.captured.push(...testbed.lab.tap.drain().slice(0, 1000));
    testbed.lab.tap.lost();
    return { verdict: 'error', reason: messageOf(error), error, ...run.evidence, capture };
  }
}

function verdictOf(failures: readonly Failure[], { requirements, strict }: Judging): Verdict {
  if (failures.length === 0) return 'pass';
  const onlyWarns = ({ requirements: cited }: Failure) =>
    cited.length > 0 && !cited.some((id) => isMandatory(requirements.get(id)?.level));
  return !strict && failures.every(onlyWarns) ? 'warn' : 'fail';
}
