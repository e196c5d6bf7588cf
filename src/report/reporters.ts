import { withFindings } from '../results/findings/findings.js';
import type { OutputFolder } from '../results/output-folder.js';
import type { Results } from '../results/results.js';
import { SITE_PAGE, writeSite } from './html/write-site.js';
import { junitReport } from './junit.js';

/** By the main file that each writes. */
const reporters: Readonly<Record<string, (results: Results, output: OutputFolder) => void | Promise<void>>> = {
  'results.json': (results, output) => output.write('results.json', `${JSON.stringify(results)}\n`),
  'junit.xml': (results, output) => output.write('junit.xml', junitReport(results)),
  [SITE_PAGE]: (results, output) => writeSite([results], output),
};

export const reportFiles = Object.keys(reporters);

/** Writes every report, then removes what is left of an earlier run. */
export async function writeReports(results: Results, output: OutputFolder): Promise<void> {
  const complete = results.findings ? results : withFindings(results);
  for (const write of Object.values(reporters)) await write(complete, output);
  output.removeStale();
}
