import { appendFileSync, mkdirSync, readdirSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { execa } from 'execa';
import { expect, test } from 'vitest';
import { OutputFolder } from '../../src/results/output-folder.js';
import { BASICS } from '../support/basics.js';
import { hopspec, HOPSPEC } from '../support/cli.js';
import { plainRouter, profileFile, ROUTING } from '../support/profiles.js';
import { scratch } from '../support/scratch.js';

test("half a line in the list of written files is not taken for the user's file", () => {
  const out = scratch({ results: 'mine' });
  new OutputFolder(out).write('a', 'ours');
  appendFileSync(join(out, '.hopspec-files'), 'results');
  new OutputFolder(out).write('b', 'ours');
  new OutputFolder(out).removeStale();
  expect(readdirSync(out)).toEqual(['.hopspec-files', 'results']);
});

test('a link or a folder that took the place of our file is left alone, and so is what lies behind it', () => {
  const [out, theirs] = [scratch(), scratch({ a: 'mine' })];
  const first = new OutputFolder(out);
  for (const file of ['captures/a', 'folder', 'link']) first.write(file, 'ours');
  for (const name of ['captures', 'folder', 'link']) rmSync(join(out, name), { recursive: true });
  symlinkSync(theirs, join(out, 'captures'));
  symlinkSync('nowhere', join(out, 'link'));
  mkdirSync(join(out, 'folder'));

  const second = new OutputFolder(out);
  expect(() => second.write('link', 'ours')).toThrow('was not written by hopspec');
  expect(() => second.write('captures/a', 'ours')).toThrow('was not written by hopspec');
  second.removeStale();
  expect(readdirSync(out)).toEqual(['.hopspec-files', 'captures', 'folder', 'link']);
  expect(readFileSync(join(theirs, 'a'), 'utf8')).toBe('mine');
});

// A small file system in a mount namespace of the test's own. One block is freed, so that writes fail half-way.
const ON_A_FULL_DISK = `
  mount -t tmpfs -o size=16m tmpfs disk
  hopspec() { "$NODE" "$HOPSPEC" "$@"; }
  hopspec run "$SUITE" --runtime memory --out disk/out >/dev/null
  cp baseline.yaml disk/
  cp -r disk before
  cat /dev/zero >disk/filler 2>/dev/null
  truncate -s -4096 disk/filler
  hopspec run "$SUITE" --runtime memory --out disk/out >/dev/null; echo $?
  hopspec baseline disk/baseline.yaml --from before/out; echo $?
  rm disk/filler
  cp -r disk after`;

test.runIf(process.platform === 'linux')('a full disk leaves the earlier results and baseline whole', async () => {
  const cwd = scratch({ 'disk/.keep': '', 'baseline.yaml': `${'# A long note.\n'.repeat(1000)}version: 1\ncases:\n` });
  const env = { NODE: process.execPath, HOPSPEC, SUITE: BASICS };
  const { stdout, stderr } = await execa('unshare', ['-rm', 'sh', '-c', ON_A_FULL_DISK], { cwd, env });
  expect(stdout).toBe('2\n2');
  expect(stderr).toMatch(/cannot write .*results.json: ENOSPC[^]*cannot write .*baseline.yaml: ENOSPC/);
  const [before, after] = ['before', 'after'].map((copy) => ({
    files: readdirSync(join(cwd, copy), { recursive: true }).sort(),
    texts: ['out/results.json', 'baseline.yaml'].map((file) => readFileSync(join(cwd, copy, file), 'utf8')),
  }));
  expect(after).toEqual(before);
});

test.runIf(process.platform === 'linux')(
  'a second run into a folder in use is refused, and changes nothing',
  async () => {
    const out = scratch();
    const run = () => hopspec(['run', BASICS, '--runtime', 'memory', '--out', out]);
    const stalls = { ...plainRouter(), start: [{ run: ['sh', '-c', 'touch "$0/started"; exec sleep 60', out] }] };
    const first = hopspec([
      'run',
      join(scratch({ 'routing.yaml': ROUTING }), 'routing.yaml'),
      '--target',
      profileFile(stalls),
      '--out',
      out,
    ]);
    await expect.poll(() => readdirSync(out), { timeout: 60_000 }).toContain('started');

    expect(await run()).toMatchObject({ exitCode: 2, stderr: expect.stringContaining('another hopspec is writing') });
    expect(readdirSync(out)).toEqual(['.hopspec-files', 'started']);
    first.kill('SIGTERM');
    await first;
    expect(await run()).toMatchObject({ exitCode: 0 });
  },
);
