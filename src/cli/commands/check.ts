import { join } from 'node:path';
import { InvalidArgumentError, type Command } from 'commander';
import { STANDARD_INPUT } from '../../capture/chunks.js';
import { CaptureReader } from '../../capture/reader.js';
import { checkCaptures } from '../../check/check-captures.js';
import { blockProblem, DEFAULT_CSID_LENGTH, Network } from '../../check/network/network.js';
import { checkText, summaryLines } from '../../check/text.js';
import { InputError, messageOf } from '../../errors.js';
import { OutputFolder } from '../../results/output-folder.js';
import { ExitStatus } from '../../results/summary.js';
import { parsePrefix } from '../../wire/address.js';

interface Flags {
  readonly examples: number;
  readonly json?: boolean;
  readonly usidBlock?: readonly string[];
  readonly csidLength: number;
  readonly network?: string;
  readonly out?: string;
}

export function register(program: Command): void {
  program
    .command('check')
    .description('judge captures from a real network')
    .argument('<files...>', 'pcap or pcapng files, gzipped or not; - for standard input')
    .option('--usid-block <prefix>', 'addresses under it are uSID (NEXT-CSID) containers; repeatable', blocks)
    .option('--csid-length <bits>', 'the length of a CSID in those blocks', wholeNumber, DEFAULT_CSID_LENGTH)
    .option('--network <file>', "YAML file with the network's locators, SIDs and labels")
    .option('--examples <count>', 'how many paths to show, and packets for each broken requirement', wholeNumber, 5)
    .option('--out <folder>', 'also write an HTML report there')
    .option('--json', 'print the result as JSON')
    .action(check);
}

async function check(files: string[], flags: Flags): Promise<void> {
  if (files.filter((file) => file === STANDARD_INPUT).length > 1) {
    throw new InputError('standard input can be read only once');
  }
  const started = new Date();
  const network = await networkOf(flags);
  const report = flags.out === undefined ? undefined : await reportTo(flags.out);
  const readers = files.map((file) => new CaptureReader(file));
  const result = await checkCaptures(readers, Math.max(flags.examples, Number(Boolean(report))), network);
  console.log(flags.json ? JSON.stringify(result) : checkText(result, flags.examples));
  for (const problem of result.problems) console.error(problem);
  await report?.(result, started, [...summaryLines(result), ...result.problems]);
  if (result.breaches.length > 0) process.exitCode = 1;
  else if (result.problems.length > 0) process.exitCode = ExitStatus.badInputOrLab;
}

async function networkOf({ usidBlock = [], csidLength, network: file }: Flags): Promise<Network> {
  const network = new Network();
  for (const text of usidBlock) {
    const prefix = parsePrefix(text);
    const problem = blockProblem(prefix, csidLength);
    if (problem) throw new InputError(`--usid-block ${text}: ${problem}`);
    network.addUsidBlock(prefix, csidLength);
  }
  // These are loaded on demand, since a plain check needs neither the schemas nor the reports.
  if (file !== undefined) (await import('../../check/network/file.js')).readNetwork(file, network);
  return network;
}

/** Refuses a folder that is not ours before the captures are read. */
async function reportTo(folder: string) {
  const [{ asResults }, { reportFiles, writeReports }] = await Promise.all([
    import('../../check/as-results.js'),
    import('../../report/reporters.js'),
  ]);
  const output = new OutputFolder(folder);
  output.claim(...reportFiles);
  return async (...parts: Parameters<typeof asResults>) => {
    await writeReports(asResults(...parts), output);
    console.error(`The report is ${join(folder, 'index.html')}`);
  };
}

function blocks(text: string, earlier: readonly string[] = []): string[] {
  const given = text.split(',').map((part) => part.trim());
  try {
    given.forEach(parsePrefix);
  } catch (error) {
    throw new InvalidArgumentError(`${messageOf(error)}. Write a block like fcbb:bb00::/32.`);
  }
  return [...earlier, ...given];
}

function wholeNumber(text: string): number {
  if (!/^\d+$/.test(text)) throw new InvalidArgumentError('Give a whole number.');
  return Number(text);
}
