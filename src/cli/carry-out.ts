import type { Plan } from '../job/plan.js';
import { Progress } from '../report/progress.js';
import type { CaseResult } from '../results/results.js';
import { conclude, openOutput } from './conclude.js';
import { interruptSignal } from './interrupt.js';
import { restartInUserNamespace } from './user-namespace.js';
import { chooseVenue, executeAt } from './venue.js';

export interface LabFlags {
  readonly vm?: boolean;
  readonly kernel?: string;
  readonly out: string;
}

/** Runs a plan wherever its labs can be built, reports, and returns the exit status. */
export async function carryOut(plan: Plan, flags: LabFlags): Promise<number> {
  const signal = interruptSignal();
  const venue = await chooseVenue({ ...flags, ...plan });
  if (venue.place === 'user namespace') return restartInUserNamespace(signal, plan.catalog);

  const output = openOutput(flags.out);
  const progress = new Progress(plan.cases.length, process.stderr);
  const onResult = (result: CaseResult) => progress.add(result);
  const results = await executeAt(venue, plan, { output, signal, onResult, kernel: flags.kernel, out: flags.out });
  progress.end();
  return conclude(results, output, flags);
}
