import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { packagePath } from '../../src/package-root.js';
import { hopspec, hopspecRun, verdictsOf } from '../support/cli.js';
import { scratch } from '../support/scratch.js';
import { basicsText } from '../support/basics.js';

const BASELINE = `
version: 1
target: acme
cases:
  basics/forwards: pass
  basics/refuses: { verdict: fail, reason: Drops in silence. }
`;

test('a released profile is green against its baseline, and red once its device misbehaves', async () => {
  const profile = readFileSync(packagePath('test/fixtures/released-profiles/namespace.yaml'), 'utf8');
  const suite = basicsText.replace(/.*behavior: H.Encaps.*\n/, '');
  const cwd = scratch({ 'acme.yaml': profile, 'suite.yaml': suite, 'baseline.yaml': BASELINE });
  const args = ['suite.yaml', '--id', 'basics/forwards,basics/refuses', '--target', 'acme.yaml'];
  const gate = () => hopspecRun([...args, '--baseline', 'baseline.yaml'], { cwd });

  const green = await gate();
  expect(verdictsOf(green.results)).toEqual({ 'basics/forwards': 'pass', 'basics/refuses': 'fail' });
  expect(green.exitCode).toBe(0);

  // The device now pops the SRH, which plain End must keep.
  writeFileSync(join(cwd, 'acme.yaml'), profile.replace('action End dev', 'action End flavors psp dev'));
  const red = await gate();
  expect(verdictsOf(red.results)['basics/forwards']).toBe('fail');
  expect(red.exitCode).toBe(1);
});

test('what init writes passes as it is', async () => {
  const cwd = scratch();
  await hopspec(['init'], { cwd });
  const { exitCode, results } = await hopspecRun(['suites', '--target', 'targets/my-router.yaml'], { cwd });
  expect(verdictsOf(results)).toEqual({ 'my-network/advances': 'pass', 'my-network/expires': 'pass' });
  expect(exitCode).toBe(0);
});
