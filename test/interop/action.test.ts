import { existsSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { execa } from 'execa';
import { dump, load } from 'js-yaml';
import { expect, test } from 'vitest';
import { requireTool } from '../../src/lab/guest/cache.js';
import { packagePath } from '../../src/package-root.js';
import { runAction } from '../support/action.js';
import { basicsText, lineOf } from '../support/basics.js';
import { copyCheckout } from '../support/checkout.js';
import { hopspec, resultsIn } from '../support/cli.js';
import { plainRouter, ROUTING } from '../support/profiles.js';
import { scratch } from '../support/scratch.js';

const BROKEN = basicsText.replace('hopLimit: 29', 'hopLimit: 28');

/** Another repository, with these files, that uses the action. */
async function repository(files) {
  const actionPath = await copyCheckout(scratch());
  symlinkSync(packagePath('node_modules'), join(actionPath, 'node_modules'));
  return { actionPath, workspace: scratch(files), artifacts: scratch() };
}

test('actionlint passes our workflows, with the inputs that they give the action, and those in the docs', async () => {
  const examples = [...readFileSync(packagePath('docs/ci.md'), 'utf8').matchAll(/```yaml\n(name: [^]*?)```/g)];
  expect(examples).not.toEqual([]);
  const asOurs = ([, text], index) => [`.github/workflows/${index}.yml`, text.replaceAll(/OWNER\/hopspec@\S+/g, './')];
  const cwd = await copyCheckout(scratch(Object.fromEntries(examples.map(asOurs))));
  await execa('git', ['init', '--quiet'], { cwd });
  const { exitCode, all } = await execa(requireTool('actionlint'), [], { cwd, all: true, reject: false });
  expect(exitCode, all).toBe(0);
});

test('no script of the action or of a workflow has an expression in it', () => {
  const read = (file) => load(readFileSync(packagePath(file), 'utf8'));
  const workflows = readdirSync(packagePath('.github/workflows')).map((file) => read(`.github/workflows/${file}`));
  const jobs = [read('action.yml').runs, ...workflows.flatMap((workflow) => Object.values(workflow.jobs))];
  expect(jobs.flatMap(({ steps }) => steps).filter(({ run }) => run?.includes('${{'))).toEqual([]);
});

test('shards and a merge: red with an annotation, green with a baseline, and refused with a shard missing', async () => {
  const suites = "my suites/$(touch ran); 'a'.yaml";
  const baseline = 'version: 1\ncases:\n  basics/forwards: { verdict: fail, reason: known }';
  const where = await repository({ [suites]: BROKEN, 'accepted.yaml': baseline });
  const shard = (part) => runAction(where, { suites: `${suites}\n`, runtime: 'memory', shard: part, summary: 'false' });

  expect(await shard('1/2')).toMatchObject({ exitCode: 1, summary: '', artifact: 'hopspec-reference.shard-1-of-2' });
  expect(await runAction(where, { merge: 'true' })).toMatchObject({
    exitCode: 2,
    log: expect.stringContaining('missing: shard 2/2'),
  });
  expect(await shard('2/2')).toMatchObject({ exitCode: 0 });

  const red = await runAction(where, { merge: 'true' });
  expect(red).toMatchObject({
    exitCode: 1,
    status: '1',
    summary: expect.stringMatching(/\| 1 \| fail \|.*\| basics\/forwards \|/),
  });
  expect(red.log).toContain(`::error file=${suites},line=${lineOf('hopLimit: 29')},`);
  expect(resultsIn(join(where.artifacts, 'hopspec-reference')).cases).toHaveLength(4);
  expect(await runAction(where, { merge: 'true', baseline: 'accepted.yaml' })).toMatchObject({ exitCode: 0 });
  const site = join(where.workspace, 'site');
  await hopspec(['report', join(where.artifacts, 'hopspec-reference'), '--out', site]);
  expect(existsSync(join(site, 'index.html'))).toBe(true);
  expect(existsSync(join(where.workspace, 'ran'))).toBe(false);
});

test('bad input fails the job with its cause', async () => {
  const where = await repository({});
  for (const [inputs, cause] of [
    [{ shard: 'first' }, 'must be I/N'],
    [{ merge: 'true' }, 'No job uploaded a shard'],
    [{ runtime: 'memory', target: 'reference\nlinux' }, 'target linux does not run on memory'],
  ]) {
    expect(await runAction(where, inputs)).toMatchObject({ exitCode: 2, log: expect.stringContaining(cause) });
  }
});

test.each(['SIGINT', 'SIGKILL'])('after %s to its shell, it uploads the cases that had finished', async (signal) => {
  // The second case never gets past the reset of the first.
  const reset = [{ run: ['sh', '-c', 'touch "$0/stalled"; exec sleep 50', '{{ folder }}'] }];
  const where = await repository({ 'routing.yaml': ROUTING, 'slow.yaml': dump({ ...plainRouter(), reset }) });
  const inputs = { suites: 'routing.yaml', target: 'slow.yaml', runtime: 'netns', name: 'slow' };
  const job = await runAction(where, inputs, async (shell) => {
    await expect.poll(() => existsSync(join(where.workspace, 'stalled')), { timeout: 120_000 }).toBe(true);
    shell.kill(signal);
    // The runner does not wait for the output of a shell that it has killed.
    if (signal === 'SIGKILL') for (const stream of [shell.stdout, shell.stderr]) stream.destroy();
  });
  expect(job).toMatchObject({ status: '2', exitCode: expect.toSatisfy(Boolean) });
  expect(resultsIn(join(where.artifacts, 'hopspec-slow'))).toMatchObject({
    interrupted: true,
    cases: [{ id: 'routing/forwards', verdict: 'pass' }],
  });
});

test('with its defaults, it sets up the lab tools and runs on real containerlab', async () => {
  const where = await repository({ 'basics.yaml': basicsText });
  const job = await runAction(where, { suites: 'basics.yaml', options: '--id=basics/forwards\n--strict' });
  expect(job.exitCode, job.log).toBe(0);
  expect(resultsIn(job.results)).toMatchObject({ runtime: 'containerlab', strict: true, cases: [{ verdict: 'pass' }] });
});
