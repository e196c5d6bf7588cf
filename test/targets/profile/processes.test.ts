import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { hopspec, resultsIn } from '../../support/cli.js';
import { forwardingSuite } from '../../support/front.js';
import { isRunning } from '../../support/processes.js';
import { plainRouter, profileFile } from '../../support/profiles.js';
import { scratch, suiteFile } from '../../support/scratch.js';

const onLinux = test.runIf(process.platform === 'linux');

/** Starts a run whose `apply` hangs, and resolves with a child of that command and of each thing that `start` ran. */
async function hangingRun(change = {}) {
  const out = scratch();
  const pids = join(out, 'pids');
  const child = (how) => `${how} sh -c 'echo $$ >>${pids}; exec sleep 900'`;
  const start = [
    { run: ['sh', '-c', `${child('setsid')} &`] },
    { run: ['sh', '-c', `${child('env -i')}; true`], background: true },
  ];
  const apply = [{ run: ['sh', '-c', `${child('')}; true`], on: 'host' }];
  const profile = profileFile({ ...plainRouter(), start, apply, reset: [], ...change });
  const run = hopspec(['run', suiteFile(forwardingSuite([{ hopLimit: 9 }])), '--target', profile, '--out', out]);
  const read = () => (existsSync(pids) ? readFileSync(pids, 'utf8').trim().split('\n').map(Number) : []);
  await vi.waitUntil(() => read().length === 3, { timeout: 60_000, interval: 10 });
  const noneLeft = () => expect.poll(() => read().filter(isRunning), { timeout: 20_000 }).toEqual([]);
  return { run, out, noneLeft };
}

onLinux("a time limit ends a command's children, and the run ends those that it left behind", async () => {
  const { run, out, noneLeft } = await hangingRun({ timeoutSeconds: 1 });
  await run;
  expect(resultsIn(out).cases).toMatchObject([
    { verdict: 'error', reason: expect.stringContaining('no answer within 1 s') },
  ]);
  await noneLeft();
});

onLinux.each(['SIGTERM', 'SIGKILL'])("%s leaves none of a profile's processes", async (signal) => {
  const { run, noneLeft } = await hangingRun();
  run.kill(signal);
  await run;
  await noneLeft();
});
