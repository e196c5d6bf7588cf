import { executePlan } from '../job/execute.js';
import type { Plan } from '../job/plan.js';
import { Progress } from '../report/progress.js';
import { reportFiles, writeReports } from '../report/reporters.js';
import { terminalReport } from '../report/terminal.js';
import { withFindings } from '../results/findings/findings.js';
import { OutputFolder } from '../results/output-folder.js';
import type { Results } from '../results/results.js';
import { exitStatusOf } from '../results/summary.js';
import { interruptSignal } from './interrupt.js';
import { runElsewhere } from './venue.js';

export interface LabFlags {
  readonly vm?: boolean;
  readonly kernel?: string;
  readonly out: string;
}

/** Runs a plan wherever its labs can be built, reports, and returns the exit status. */
export async function carryOut(plan: Plan, flags: LabFlags): Promise<number> {
  const signal = interruptSignal();
  const output = openOutput(flags.out);
  const status = await runElsewhere({ ...flags, ...plan }, signal);
  if (status !== undefined) return status;

  const progress = new Progress(plan.cases.length, process.stderr);
  const results = await executePlan(plan, { output, signal, onResult: (result) => progress.add(result) });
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
