import { expect, test } from 'vitest';
import { featureRows } from '../../src/report/feature-rows.js';
import { featureStates } from '../../src/results/feature-matrix.js';
import { resultsWith } from '../support/results.js';

const missing = (feature, cause) => [{ feature, cause, target: 'acme', reason: `no ${feature}` }];
const CASES = {
  end: ['pass', ['End']],
  encaps: ['pass', ['H.Encaps']],
  path: ['fail', ['End', 'H.Encaps']],
  egress: ['fail', ['End.DT4', 'tables']],
  usid: ['unsupported', ['End', 'End+NEXT-CSID'], missing('End+NEXT-CSID', 'profile')],
  layer2: ['unsupported', ['End.DX2', 'End.T'], missing('End.DX2', 'device')],
};
const results = resultsWith(Object.fromEntries(Object.entries(CASES).map(([id, [verdict]]) => [id, verdict])));
results.cases = results.cases.map((one) => ({ ...one, features: CASES[one.id][1], missing: CASES[one.id][2] }));

test('a feature that the device lacks is told from one that its profile does not map, and a finding counts against its own', () => {
  const findings = [
    { cases: ['path'], behaviors: ['H.Encaps'] },
    { cases: ['egress'], behaviors: ['End.DT4'] },
  ];
  const states = [...featureStates(results, findings)].map(([name, state]) => [name, state.support, ...state.findings]);
  expect(states).toEqual([
    ['End', 'works'],
    ['H.Encaps', 'findings', 1],
    ['End.DT4', 'fails', 2],
    ['tables', 'untested'],
    ['End+NEXT-CSID', 'unmapped'],
    ['End.DX2', 'lacks'],
    ['End.T', 'untested'],
  ]);
});

test("rows are in operators' words", () => {
  expect(featureRows([results]).find(({ feature }) => feature === 'End+NEXT-CSID')).toMatchObject({
    label: 'uN (End with NEXT-CSID)',
    group: 'uSID (NEXT-CSID)',
  });
});
