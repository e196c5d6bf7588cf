import { memoryRuntime } from '../lab/memory.js';
import type { Rehearse } from '../runner/fitting/fit-case.js';
import { runCases } from '../runner/schedule.js';
import { referenceTarget } from '../targets/reference/target.js';
import type { Plan } from './checked-plan.js';

/** Runs a case on the reference, in memory. That decides only whether a rewritten case runs, never its verdict. */
export function rehearsalOf({ catalog: { requirements } }: Pick<Plan, 'catalog'>): Rehearse {
  const options = { runtime: memoryRuntime, targetOf: () => referenceTarget, requirements, strict: true };
  return async (testCase) => {
    const [result] = await runCases([testCase], { ...options, signal: new AbortController().signal });
    return result?.verdict === 'pass';
  };
}
