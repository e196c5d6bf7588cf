import { join } from 'node:path';
import { execa } from 'execa';
import { expect, test } from 'vitest';
import { rerunCommand } from '../../src/report/rerun.js';
import { basicsText } from '../support/basics.js';
import { HOPSPEC, resultsIn, verdictsOf } from '../support/cli.js';
import { scratch } from '../support/scratch.js';
import { resultsOf } from '../support/site.js';

test('a shell runs exactly that case with it, whatever its file is called', async () => {
  const name = "it's a $HOME; suite.yaml";
  const folder = scratch({ [name]: basicsText });
  const results = await resultsOf(join(folder, name));
  const script = `hopspec() { "$NODE" "$HOPSPEC" "$@" --out "$OUT"; }; ${rerunCommand(results.cases[1], results)}`;
  await execa('sh', ['-c', script], { env: { NODE: process.execPath, HOPSPEC, OUT: folder } });
  expect(verdictsOf(resultsIn(folder))).toEqual({ 'basics/refuses': 'pass' });
});

test('it keeps the target of each router, profile files and the settings', () => {
  const result = {
    id: 'paths/one@linux,acme',
    interop: { case: 'paths/one' },
    position: { file: 'paths.yaml' },
    targets: { r1: 'linux', r2: 'acme', r3: 'linux' },
  };
  const run = {
    target: 'interop',
    runtime: 'containerlab',
    strict: true,
    profiles: { acme: 'acme.yaml' },
    codePoints: { a: 1 },
  };
  expect(rerunCommand(result, run)).toBe(
    'hopspec run paths.yaml --id paths/one --target linux --node r2=acme.yaml --runtime containerlab --strict --code-points code-points.yaml',
  );
});
