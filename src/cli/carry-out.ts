import type { Plan } from '../job/plan.js';
import { Progress } from '../report/progress.js';
import { reportFiles, writeReports } from '../report/reporters.js';
import { terminalReport } from '../report/terminal.js';
import { withFindings } from '../results/findings/findings.js';
import { OutputFolder } from '../results/output-folder.js';
import type { CaseResult, Results } from '../results/results.js';
import { exitStatusOf } from '../results/summary.js';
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
  return conclude(results, output, flags.out);
}

/** Fails now, not after the run, if the reports cannot be written there. */
export function openOutput(folder: string): OutputFolder {
  const output = new OutputFolder(folder);
  output.claim(...reportFiles);
  return output;
}

export async function conclude(judged: Results, output: OutputFolder, folderAsTyped: string): Promise<number> {
  const results = withFindings(judged);
  console.log(terminalReport(results));
  await writeReports(results, output);
  console.log(`Results are in ${folderAsTyped}`);
  return exitStatusOf(results);
}
