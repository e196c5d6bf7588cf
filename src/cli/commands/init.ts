import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Command } from 'commander';
import { InputError, messageOf } from '../../errors.js';
import { packagePath } from '../../package-root.js';

/** By the file to write: its original in targets/starter. */
const STARTER_FILES = {
  'targets/my-router.yaml': 'my-router.yaml',
  'suites/my-network.yaml': 'my-network.yaml',
  '.github/workflows/hopspec.yml': 'workflow.yml',
};

export function register(program: Command): void {
  program
    .command('init')
    .description('write a target profile, a suite and a GitHub workflow to start from')
    .argument('[folder]', 'the root of your repository', '.')
    .action(init);
}

function init(folder: string): void {
  const files = Object.entries(STARTER_FILES).map(([name, original]) => ({ path: join(folder, name), original }));
  const existing = files.map(({ path }) => path).filter((path) => existsSync(path));
  if (existing.length > 0) throw new InputError(`nothing was written, because these exist: ${existing.join(', ')}`);
  try {
    for (const { path } of files) mkdirSync(dirname(path), { recursive: true });
    for (const { path, original } of files) {
      writeFileSync(path, readFileSync(packagePath('targets', 'starter', original)), { flag: 'wx' });
      console.log(`Wrote ${path}`);
    }
  } catch (error) {
    throw new InputError(`cannot write to ${folder}: ${messageOf(error)}`);
  }
  console.log(
    `\nTry it${folder === '.' ? '' : ` in ${folder}`}:\n  hopspec run suites --target targets/my-router.yaml`,
  );
  console.log(`\nThe manual is in ${packagePath('docs')}. Start with targets.md, which explains the profile.`);
}
