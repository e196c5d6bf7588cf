import { expect, test } from 'vitest';
import { featureCatalog } from '../../../src/config/feature-catalog.js';
import { refusalOf } from '../../../src/runner/unsupported.js';
import { findTarget } from '../../../src/targets/index.js';
import { hopspec } from '../../support/cli.js';
import { plainRouter, profileFile } from '../../support/profiles.js';
import { suiteFile } from '../../support/scratch.js';
import { loadCatalog } from '../../support/with-defaults.js';

const list = (segment, more = {}) => ({ segments: [segment], ...more });
const policy = (...candidatePaths) => ({ policies: { p: { color: 1, endpoint: '2001:db8::9', candidatePaths } } });
const WEIGHTED = policy({ segmentLists: [list('2001:db8::1', { weight: 2 }), list('2001:db8::2')] });
const TWO_PATHS = policy({ segmentLists: [list('2001:db8::1')] }, { segmentLists: [list('2001:db8::2')] });

function suiteWith(dut) {
  const steps = [{ from: 'src', send: [{ ipv6: { dst: '$dst.address' } }], expect: [] }];
  const cases = [{ id: 'c', title: 'A case', covers: ['rfc8986/4.1/S15'], configure: { dut }, steps }];
  return suiteFile(JSON.stringify({ suite: 's', lab: 'line', cases }));
}

function refusal(profile, dut) {
  const target = findTarget(profileFile({ ...plainRouter(), ...profile }));
  return refusalOf(loadCatalog([suiteWith(dut)]).cases[0], () => target);
}

test('a released name stands for all of its finer features', () => {
  for (const dut of [WEIGHTED, TWO_PATHS]) expect(refusal({ features: ['policies'] }, dut)).toBeUndefined();
  expect(refusal({ features: ['ttlModel'] }, { ttlModel: 'shortPipe' })).toBeUndefined();
});

test('but not for one that came after it', () => {
  const speaker = { as: 1, routerId: '192.0.2.1', neighbors: { src: { families: ['ipv6'] } } };
  const dut = { speaker, bgpHeadEnd: { multipath: true } };
  expect(refusal({ features: ['speaker', 'bgpHeadEnd'] }, dut).missing).toMatchObject([
    { feature: 'bgpHeadEnd.multipath' },
  ]);
  expect(refusal({ features: ['speaker', 'bgpHeadEnd.multipath'] }, dut)).toBeUndefined();
});

test.each([
  ['device', { features: ['policies'], lacks: { 'policies.candidatePaths': 'one path a policy' } }],
  ['profile', { features: ['policies.segments', 'policies.segmentLists', 'policies.weight'] }],
])('weighted lists without candidate paths, where the %s is the cause', (cause, profile) => {
  expect(refusal(profile, WEIGHTED)).toBeUndefined();
  expect(refusal(profile, TWO_PATHS).missing).toMatchObject([{ feature: 'policies.candidatePaths', cause }]);
});

test('a refusal names all that is missing, and no part of a whole that is', () => {
  const sids = { s: { sid: '2001:db8::5', behavior: 'End.T', table: 'blue', flavors: ['PSP'] } };
  const { reason, missing } = refusal({ lacks: { tables: 'no licence' } }, { sids, ...WEIGHTED });
  expect(reason).toBe(
    'the profile of plain does not list the feature End.T, End.T+PSP, policies; plain has no tables: no licence',
  );
  expect(missing.map(({ cause }) => cause)).toEqual(['profile', 'profile', 'profile', 'device']);
});

test('`features --json` counts cases, and a profile can list every name in it', async () => {
  const listed = JSON.parse((await hopspec(['features', '--json', suiteWith(WEIGHTED)])).stdout);
  expect(listed).toHaveLength(featureCatalog().size);
  expect(listed.filter(({ cases }) => cases === 1).map(({ name }) => name)).toEqual(
    ['', '.segmentLists', '.segments', '.weight'].map((part) => `policies${part}`),
  );
  expect(listed.filter(({ description }) => description.length < 10)).toEqual([]);
  const read = { counters: { run: ['true'], find: '(?<packets>.)' } };
  expect(refusal({ features: listed.map(({ name }) => name), read }, TWO_PATHS)).toBeUndefined();
});
