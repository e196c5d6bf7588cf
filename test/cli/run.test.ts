import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Ajv } from 'ajv';
import { CORE_SCHEMA, load, mergeTag } from 'js-yaml';
import { describe, expect, test } from 'vitest';
import { packagePath } from '../../src/package-root.js';
import { publishedSchemas } from '../../src/schemas.js';
import { BASICS, basicsText, basicsWith, lineOf } from '../support/basics.js';
import { hopspec, hopspecRun } from '../support/cli.js';
import { scratch, suiteFile } from '../support/scratch.js';
import { loadCatalog } from '../support/with-defaults.js';

const MEMORY = ['--runtime', 'memory'];
const validatorOf = (name) => new Ajv({ strict: false }).compile(JSON.parse(publishedSchemas()[`${name}.schema.json`]));

test('a conforming run exits 0, and leaves results that fit their schema and a capture for each case', async () => {
  const { exitCode, stdout, results, out } = await hopspecRun([BASICS, ...MEMORY, '--verbose']);
  expect(exitCode).toBe(0);
  expect(stdout).toMatch(/rfc8986: .*\n {2}4\.1 End: Endpoint\n {4}pass +End forwards/);
  expect(results).toMatchObject({ version: 1, runtime: 'memory', target: 'reference' });
  expect(validatorOf('results')(results)).toBe(true);
  expect(results.cases.map(({ capture }) => readFileSync(join(out, capture)).toString('hex', 0, 4))).toEqual(
    Array(4).fill('0a0d0d0a'),
  );
});

test('a failure exits 1, and shows the rule, the place, the link, the field and both packets', async () => {
  const { exitCode, stdout } = await hopspecRun([basicsWith('hopLimit: 29', 'hopLimit: 28'), ...MEMORY, '--verbose']);
  expect(exitCode).toBe(1);
  expect(stdout).toContain('rfc8986/4.1/S14 (pseudocode): End sets the destination');
  expect(stdout).toContain(`suite.yaml:${lineOf('hopLimit: 29')}:`);
  expect(stdout).toContain('the packet on dut -> dst differs');
  expect(stdout).toContain('ipv6.hopLimit: expected 28, actual 29');
  expect(stdout).toMatch(/sent:[^]*hopLimit: 30[^]*expected:[^]*hopLimit: 28[^]*actual:[^]*hopLimit: 29/);
});

test("a user's text stays text in JUnit and on the terminal, and a provisional case is marked", async () => {
  const text = basicsText.replace(
    'title: End forwards to the next segment',
    'title: "<b a=\\"&\\"> \\e[2J"\n    provisional: a guess',
  );
  const { stdout, out } = await hopspecRun([suiteFile(text), ...MEMORY, '--verbose']);
  const junit = readFileSync(join(out, 'junit.xml'), 'utf8');
  expect(junit).toContain('name="basics/forwards: &#60;b a=&#34;&#38;&#34;&#62; \\u001b[2J [provisional]"');
  expect(stdout).toContain('<b a="&"> \\u001b[2J [provisional]');
});

describe('exit status 2, before any lab starts', () => {
  test.each([
    [['--target', 'linx'], 'did you mean "linux"?'],
    [['--target', 'linux', ...MEMORY], 'target linux does not run on memory'],
    [['--node', 'dud=reference'], 'did you mean "dut"?'],
    [['--runtime', 'docker'], 'Allowed choices'],
    [['--exclude', 'basics'], 'there is no case to run'],
    [['missing.yaml'], 'missing.yaml: no such file'],
  ])('%j', async (args, message) => {
    const out = join(scratch(), 'out');
    const { exitCode, stderr } = await hopspec(['run', BASICS, ...args, '--out', out]);
    expect([exitCode, existsSync(out)]).toEqual([2, false]);
    expect(stderr).toContain(message);
  });
});

describe('--out', () => {
  test("replaces an earlier run, and keeps the user's files", async () => {
    const { out } = await hopspecRun([BASICS, ...MEMORY]);
    writeFileSync(join(out, 'captures/basics/mine.pcapng'), 'mine');
    await hopspec(['run', BASICS, ...MEMORY, '--id', 'basics/drops', '--out', out]);
    const kept = (name) => existsSync(join(out, 'captures/basics', `${name}.pcapng`));
    expect(['mine', 'drops', 'forwards'].map(kept)).toEqual([true, true, false]);
  });

  test('refuses to replace a results file that it did not write', async () => {
    const out = scratch({ 'results.json': 'mine' });
    const { exitCode } = await hopspec(['run', BASICS, ...MEMORY, '--out', out]);
    expect([exitCode, readFileSync(join(out, 'results.json'), 'utf8')]).toEqual([2, 'mine']);
  });
});

test('coverage lists each requirement with its cases', async () => {
  const coverage = JSON.parse((await hopspec(['coverage', BASICS, '--json'])).stdout);
  expect(coverage.find(({ id }) => id === 'rfc8986/4.1/S10')).toMatchObject({
    level: 'pseudocode',
    cases: ['basics/refuses'],
  });
});

describe("the editors' schemas", () => {
  test('are current (npm run schemas)', () => {
    for (const [file, text] of Object.entries(publishedSchemas()))
      expect(readFileSync(packagePath('schemas', file), 'utf8') === text, file).toBe(true);
  });

  test('accept every shipped suite, and not a mistyped one', () => {
    const isValid = validatorOf('suite');
    const parse = (text) => load(text, { schema: CORE_SCHEMA.withTags(mergeTag) });
    for (const file of new Set(loadCatalog().cases.map(({ position }) => position.file))) {
      expect(isValid(parse(readFileSync(file, 'utf8'))), `${file}: ${JSON.stringify(isValid.errors)}`).toBe(true);
    }
    expect(isValid(parse(basicsText.replace('hopLimit', 'hopLimt')))).toBe(false);
  });
});
