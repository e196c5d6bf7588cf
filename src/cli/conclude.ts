import { reportFiles, writeReports } from '../report/reporters.js';
import { nextSteps, terminalReport, type TerminalOptions } from '../report/terminal.js';
import { withFindings } from '../results/findings/findings.js';
import { OutputFolder } from '../results/output-folder.js';
import type { Results } from '../results/results.js';
import { exitStatusOf } from '../results/summary.js';
import { sizeCharts } from './compression/size-charts.js';

/** Fails now, not after the run, if the reports cannot be written there. */
export function openOutput(folder: string): OutputFolder {
  const output = new OutputFolder(folder);
  output.claim(...reportFiles);
  return output;
}

/** Prints and writes the reports of a run, and returns its exit status. */
export async function conclude(judged: Results, output: OutputFolder, options: TerminalOptions): Promise<number> {
  const results = withFindings({ ...judged, charts: sizeCharts(judged.cases) });
  console.log(terminalReport(results, options));
  await writeReports(results, output);
  console.log(nextSteps(results, options));
  return exitStatusOf(results);
}
