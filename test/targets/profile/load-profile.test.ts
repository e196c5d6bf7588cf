import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { featureCatalog } from '../../../src/config/feature-catalog.js';
import { packagePath } from '../../../src/package-root.js';
import { findTarget } from '../../../src/targets/index.js';
import { plainRouter, profileFile } from '../../support/profiles.js';
import { scratch } from '../../support/scratch.js';
import { loadCatalog } from '../../support/with-defaults.js';

const space = { block: 'fc00::/32', nodeLength: 16, functionLength: 16 };
const cable = { host: 'eth9', device: 'Ethernet1' };

test.each([
  [{ features: ['End.Y'] }, /unknown feature "End.Y": did you mean/],
  [{ aply: [] }, /did you mean "apply"/],
  [{ apply: [{ run: ['{% if x %}'] }] }, /not closed/],
  [{ apply: [{ run: ['{{ x | shel }}'] }] }, /undefined filter: shel/],
  [{ apply: [{ run: ['true'], reject: '(' }] }, /Invalid regular expression/],
  [{ name: 'linux' }, /is a shipped target/],
  [{ secrets: ['HOPSPEC_TEST_UNSET'] }, /HOPSPEC_TEST_UNSET is not set/],
  [{ features: ['counters'] }, /needs a command under read.counters/],
  [{ read: { sid: { run: ['true'], find: 'sid' } } }, /needs a group/],
  [{ container: { kind: 'linux', image: '{{ secrets.X }}' } }, /undefined variable: secrets.X/],
  [{ physical: { ports: [cable] } }, /takes no container, namespace/],
  [{ sids: { ...space, functions: { first: 1, last: 0x10000 } } }, /does not fit a function of 16 bits/],
  [{ sids: { ...space, locator: 'fd00::/48' } }, /must be a \/48 within fc00::\/32/],
  [{ labels: { first: 200, last: 100 } }, /ends before it starts/],
  [{ alwaysFlavors: { end: ['PSP'] } }, /did you mean "End"/],
])('refuses %j, with the line', (change, message) => {
  const file = profileFile({ ...plainRouter(), ...change });
  expect(() => findTarget(file)).toThrow(message);
  expect(() => findTarget(file)).toThrow(/profile\.yaml:\d+:\d+: /);
});

test('a profile can list every feature that a shipped case needs', () => {
  const known = featureCatalog();
  const needed = loadCatalog().cases.flatMap(({ needs }) => Object.values(needs).flat());
  expect([...new Set(needed)].filter((feature) => !known.has(feature))).toEqual([]);
});

test('a feature that is not listed is unsupported, with the reason given', () => {
  const target = findTarget(profileFile({ ...plainRouter(), features: ['end'], lacks: { 'End.X': 'no licence' } }));
  expect(target.unsupported(['End'], {})).toBeUndefined();
  expect(target.unsupported(['End', 'End.X'], {})).toBe('plain has no End.X: no licence');
  expect(target.unsupported(['End.T'], {})).toContain('does not list the feature End.T');
});

test('the profiles in the docs are valid', () => {
  vi.stubEnv('ACME_PASSWORD', 'one');
  vi.stubEnv('ROUTER_PASSWORD', 'two');
  const blocks = [...readFileSync(packagePath('docs/targets.md'), 'utf8').matchAll(/```yaml\n(name: [^]*?)```/g)];
  const targets = blocks.map(([, text]) => findTarget(join(scratch({ 'p.yaml': text }), 'p.yaml')));
  expect(targets.map(({ runtimes }) => runtimes.join())).toEqual(['netns', 'containerlab', 'netns,containerlab']);
  expect(targets[1]).toMatchObject({ managed: true, container: { env: { PASSWORD: 'one' } } });
});

test.each(['starter', 'namespace', 'image', 'physical'])('the released %s profile loads, with no new habit', (name) => {
  vi.stubEnv('ACME_PASSWORD', 'one');
  vi.stubEnv('ROUTER_PASSWORD', 'two');
  const target = findTarget(packagePath('test/fixtures/released-profiles', `${name}.yaml`));
  expect(target.managed).toBeFalsy();
  expect(target).toMatchObject({ instances: undefined, habits: { sids: undefined, ttlModel: undefined } });
});
