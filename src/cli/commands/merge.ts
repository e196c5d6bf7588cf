import { existsSync, readFileSync, realpathSync } from 'node:fs';
import { join, sep } from 'node:path';
import type { Command } from 'commander';
import { InputError } from '../../errors.js';
import { applyBaseline } from '../../job/baseline.js';
import { readBaseline } from '../../results/baseline/baseline.js';
import { mergeShards } from '../../results/merge.js';
import { readResults } from '../../results/read-results.js';
import { conclude, openOutput } from '../conclude.js';
import { withBaseline, withOut } from '../options.js';

export function register(program: Command): void {
  const command = program
    .command('merge')
    .description('join the shards of a run into one set of results')
    .argument('<folders...>', 'the results of every shard');
  withBaseline(withOut(command)).action(async (folders: string[], flags: { out: string; baseline?: string }) => {
    const shards = folders.map((folder) => ({ folder, results: readResults(folder) }));
    const merged = mergeShards(shards);
    const baseline = flags.baseline === undefined ? undefined : readBaseline(flags.baseline, merged.target);
    if (existsSync(flags.out) && folders.some((folder) => realpathSync(folder) === realpathSync(flags.out))) {
      throw new InputError(`--out ${flags.out} is one of the shards: choose another folder`);
    }
    const captures = shards.flatMap(({ folder, results }) =>
      results.cases.flatMap(({ capture }) => (capture ? [{ capture, file: fileIn(folder, capture) }] : [])),
    );
    const output = openOutput(flags.out);
    output.claim(...captures.map(({ capture }) => capture));
    for (const { capture, file } of captures) output.write(capture, readFileSync(file));
    process.exitCode = await conclude(applyBaseline(merged, baseline), output, flags);
  });
}

/** Merged results get published, so nothing from outside a shard's folder may slip into them. */
function fileIn(folder: string, capture: string): string {
  const file = join(folder, capture);
  if (!existsSync(file)) throw new InputError(`${file}: this capture of the shard is missing`);
  if (!realpathSync(file).startsWith(realpathSync(folder) + sep))
    throw new InputError(`${file} lies outside ${folder}`);
  return file;
}
