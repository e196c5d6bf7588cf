import { expect, test } from 'vitest';
import { packagePath } from '../../src/package-root.js';
import { featuresNeeded } from '../../src/suite/features-needed.js';
import { gapIn } from '../../src/targets/profile/features.js';
import { loadCatalog } from '../support/with-defaults.js';

const { cases } = loadCatalog([packagePath('suites', 'vsid')]);
const needs = (testCase) => Object.keys(testCase.needs).flatMap((router) => featuresNeeded(testCase, router));
const runsOn = (features) =>
  cases.filter((one) => needs(one).every((feature) => !gapIn({ name: 'mine', features }, feature))).map(({ id }) => id);
const all = [...new Set(cases.flatMap(needs))];

test('a profile that names the 32-bit features alone gets the cases of Profile-32, and no others', () => {
  const only32 = all.filter((feature) => !/(vsidLength|vsidLength\.other|knownSids)$/.test(feature));
  const tagged = cases.filter(({ tags }) => tags.includes('profile-32')).map(({ id }) => id);
  expect(tagged.length).toBeGreaterThan(10);
  expect(runsOn(only32)).toEqual(tagged);
});

test('a profile that names no length gets the cases of every length', () => {
  expect(runsOn(all.filter((feature) => !/vsidLength\./.test(feature)))).toHaveLength(cases.length);
});
