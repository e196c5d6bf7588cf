import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { execa } from 'execa';
import type { CaseOutcome, RunOptions, RunOutcome } from '../../types/index.js';
import { packagePath } from '../package-root.js';
import { acceptedIn } from '../report/baseline-text.js';
import { explainCase } from '../report/failure-text.js';
import { readResults, RESULTS_FILE } from '../results/read-results.js';
import type { Results } from '../results/results.js';
import { exitStatusOf, isRegression } from '../results/summary.js';
import { refuseUnknownOptions } from './options.js';

/** Goes through the command, because a run may have to move into a user namespace or the guest. */
export async function run(options: RunOptions = {}): Promise<RunOutcome> {
  refuseUnknownOptions(options);
  options.signal?.throwIfAborted();
  const out = options.out ?? mkdtempSync(join(tmpdir(), 'hopspec-'));
  try {
    const earlier = resultsText(out);
    const { stderr, shortMessage } = await execa(process.execPath, commandLine(options, out), {
      stdin: 'ignore',
      stdout: 'ignore',
      cancelSignal: options.signal,
      forceKillAfterDelay: false,
      reject: false,
    });
    if (resultsText(out) === earlier) throw new Error(stderr || shortMessage);
    return outcomeOf(readResults(out), options.out !== undefined);
  } finally {
    if (options.out === undefined) rmSync(out, { recursive: true, force: true });
  }
}

function commandLine(options: RunOptions, out: string): string[] {
  const { paths = [], nodes = {}, target, runtime, id, spec, tag, exclude, baseline, codePoints, strict, vm } = options;
  const node = Object.entries(nodes).map((pair) => pair.join('='));
  const values = {
    target,
    node,
    runtime,
    id,
    spec,
    tag,
    exclude,
    baseline,
    'code-points': codePoints,
    jobs: options.jobs,
    out,
  };
  return [
    packagePath('dist', 'hopspec.js'),
    'run',
    ...Object.entries(values).flatMap(([name, value = []]) => [value].flat().map((one) => `--${name}=${one}`)),
    ...Object.entries({ strict, vm }).flatMap(([name, isSet]) => (isSet ? [`--${name}`] : [])),
    '--',
    ...paths,
  ];
}

/** Differs from run to run, by its start time. */
function resultsText(folder: string): string | undefined {
  try {
    return readFileSync(join(folder, RESULTS_FILE), 'utf8');
  } catch {
    return undefined;
  }
}

function outcomeOf(results: Results, capturesKept: boolean): RunOutcome {
  const requirements = new Map(results.requirements.map((requirement) => [requirement.id, requirement]));
  const regressions = new Map(results.baseline?.changes.filter(isRegression).map(({ id, kind }) => [id, kind]));
  const accepted = acceptedIn(results);
  const cases = results.cases.map((result): CaseOutcome => {
    const { id, title, verdict, provisional, capture } = result;
    const lines = [
      ...(accepted.has(id) ? [`accepted: ${accepted.get(id)}`] : []),
      ...(regressions.has(id) ? [`against the baseline: ${regressions.get(id)}`] : []),
      ...explainCase({ ...result, capture: capturesKept ? capture : undefined }, requirements),
    ];
    return {
      id,
      title: provisional ? `${title} [provisional]` : title,
      verdict,
      ok: results.baseline ? !regressions.has(id) : verdict !== 'fail' && verdict !== 'error',
      explanation: verdict === 'pass' ? '' : lines.join('\n'),
    };
  });
  const missing = [...regressions].flatMap(([id, kind]) => (kind === 'missing' ? [id] : []));
  return { status: exitStatusOf(results), cases, missing };
}
