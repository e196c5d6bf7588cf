import { relative } from 'node:path';
import { messageOf, type SourcePosition } from '../errors.js';
import type { Runtime } from '../lab/lab.js';
import { routersOf, type Topology } from '../lab/topology.js';
import type { CaseResult } from '../results/results.js';
import type { Case } from '../suite/case.js';
import { featuresNeeded } from '../suite/features-needed.js';
import { inFormsOf } from './forms.js';
import { labKey } from './lab-key.js';
import { runCase, type Judging } from './run-case.js';
import { releaseTargets, Testbed, type TargetOf } from './testbed.js';
import { DeadDeviceError } from './traffic.js';
import { refusalOf } from './unsupported.js';

/** After this many cases in a row with a dead device, the rest of a lab's cases are not tried. */
const MOST_DEAD_IN_A_ROW = 2;

export interface RunOptions extends Judging {
  readonly runtime: Runtime;
  readonly targetOf: TargetOf;
  /** Stores a case's capture and returns its name. Without it, none is kept. */
  saveCapture?(caseId: string, pcapng: Buffer): string;
  onResult?(result: CaseResult): void;
}

/** Runs the cases, one lab at a time. Results are in the cases' order; once aborted, it returns those so far. */
export async function runCases(cases: readonly Case[], options: RunOptions): Promise<CaseResult[]> {
  const results = new Map<Case, CaseResult>();
  const finish = (testCase: Case, outcome: Partial<CaseResult> & Pick<CaseResult, 'verdict'>) => {
    const result = { ...blankResult(testCase, options.targetOf), ...outcome };
    results.set(testCase, result);
    options.onResult?.(result);
  };

  const byLab = new Map<Topology, Case[]>();
  for (const testCase of cases) {
    const refusal = refusalOf(inFormsOf(testCase, options.targetOf), options.targetOf);
    if (refusal) finish(testCase, { verdict: 'unsupported', ...refusal });
    else (byLab.get(testCase.topology) ?? byLab.set(testCase.topology, []).get(testCase.topology))?.push(testCase);
  }
  for (const [topology, labCases] of byLab) {
    if (options.signal.aborted) break;
    let testbed: Testbed | undefined;
    try {
      testbed = await Testbed.build(topology, options.runtime, options.targetOf, options.signal);
      await runOnTestbed(labCases, testbed, options, finish);
    } catch (error) {
      const left = options.signal.aborted ? [] : labCases.filter((testCase) => !results.has(testCase));
      for (const testCase of left) finish(testCase, { verdict: 'error', reason: messageOf(error) });
    } finally {
      await testbed?.close();
    }
  }
  await releaseTargets([...byLab.keys()], options.targetOf);
  return cases.flatMap((testCase) => results.get(testCase) ?? []);
}

async function runOnTestbed(
  cases: readonly Case[],
  testbed: Testbed,
  options: RunOptions,
  finish: (testCase: Case, outcome: Partial<CaseResult> & Pick<CaseResult, 'verdict'>) => void,
): Promise<void> {
  let deadInARow = 0;
  for (const testCase of cases) {
    const started = performance.now();
    const { capture, error, failures, ...outcome } = await runCase(
      inFormsOf(testCase, options.targetOf),
      testbed,
      options,
    );
    finish(testCase, {
      ...outcome,
      failures: failures.map((failure) => ({ ...failure, position: portable(failure.position) })),
      capture: options.saveCapture?.(testCase.id, capture()),
      durationMs: Math.round(performance.now() - started),
    });
    deadInARow = error instanceof DeadDeviceError ? deadInARow + 1 : 0;
    if (deadInARow > MOST_DEAD_IN_A_ROW) throw new DeadDeviceError(`not run: in the cases before, ${messageOf(error)}`);
    // The virtual clock never waits, so signals would get no turn.
    await new Promise(setImmediate);
  }
}

function blankResult(testCase: Case, targetOf: TargetOf): CaseResult {
  const { id, title, allCovers, tags, provisional, position, topology } = testCase;
  return {
    id,
    title,
    verdict: 'error',
    covers: [...allCovers],
    tags: [...tags],
    provisional,
    position: portable(position),
    lab: labKey(topology),
    targets: Object.fromEntries(routersOf(topology).map((node) => [node.name, targetOf(node).name])),
    features: [...new Set(routersOf(topology).flatMap(({ name }) => featuresNeeded(testCase, name)))],
    configurations: {},
    durationMs: 0,
    failures: [],
    hops: [],
  };
}

function portable(position: SourcePosition): SourcePosition {
  return { ...position, file: relative('.', position.file) };
}
