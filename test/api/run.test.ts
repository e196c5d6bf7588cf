import { join } from 'node:path';
import { expect, test } from 'vitest';
import { run } from '../../src/api/run.js';
import { describeSuites } from '../../src/api/vitest.js';
import { BASICS, basicsWith } from '../support/basics.js';
import { scratch } from '../support/scratch.js';

describeSuites({ paths: [BASICS], runtime: 'memory', id: ['basics/forwards'] });

test('a failure comes with its evidence, and is ok once the baseline accepts it', async () => {
  const options = { paths: [basicsWith('hopLimit: 29', 'hopLimit: 28')], runtime: 'memory', id: ['*/forwards'] };
  expect(await run(options)).toMatchObject({
    status: 1,
    cases: [{ verdict: 'fail', ok: false, explanation: expect.stringContaining('expected 28, actual 29') }],
  });
  const text = 'version: 1\ncases:\n  basics/forwards: { verdict: fail, reason: known }\n  basics/gone: pass';
  expect(await run({ ...options, baseline: join(scratch({ 'b.yaml': text }), 'b.yaml') })).toMatchObject({
    status: 1,
    cases: [{ verdict: 'fail', ok: true, explanation: expect.stringContaining('accepted: known') }],
    missing: ['basics/gone'],
  });
});

test('an unknown option is refused', async () => {
  await expect(run({ tagret: 'linux' })).rejects.toThrow('unknown option "tagret": did you mean "target"?');
  expect(() => describeSuites({ path: ['x'] })).toThrow('did you mean "paths"?');
});

test("bad input rejects, even where an earlier run's results lie", async () => {
  const options = { paths: [BASICS], runtime: 'memory', out: scratch() };
  expect((await run(options)).status).toBe(0);
  await expect(run({ ...options, target: 'linx' })).rejects.toThrow('did you mean "linux"?');
});
