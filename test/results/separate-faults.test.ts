// A router with several faults that look alike. Each must keep its own rule.
import { expect, test } from 'vitest';
import { findingsOf } from '../../src/results/findings/findings.js';
import { SESSION_ENDED } from '../../src/results/findings/signal-cause.js';
import { afterChange } from '../../src/runner/blame/stale.js';

const RECOMMENDED = 'rfc8669/4.1/derived';
const FIELD = 'nlri.labels[0]';

/** One failed case for each `[rule, cause, expected label]`. Gives the first rule of each finding. */
function rulesCited(...rows) {
  const cases = rows.map(([rule, cause, expected], index) => {
    const causes = [{ summary: 'It is wrong', requirements: [rule], suspects: [rule], ...cause }];
    const mismatches = expected ? [{ field: FIELD, expected, actual: '16008' }] : [];
    const failures = [{ step: 0, message: 'the route differs', requirements: [rule], mismatches, causes }];
    return { id: `suite/${index}`, title: '', verdict: 'fail', covers: [rule], targets: {}, hops: [], failures };
  });
  const requirements = rows.map(([id]) => ({ id, level: id === RECOMMENDED ? 'SHOULD' : 'MUST' }));
  return findingsOf({ cases, requirements, target: 'router' })
    .map((finding) => finding.requirements[0])
    .sort();
}

const wrongLabel = (rule, expected) => [
  rule,
  { harm: 'wrong signalling', fault: 'wrong nlri.labels', field: FIELD },
  expected,
];

test('one wrong label is one fault, whatever its cases are about', () => {
  const usual = wrongLabel('rfc8669/5.1/local-label', '16007');
  expect(rulesCited(usual, usual, wrongLabel('rfc8669/6/unknown', '16007'))).toEqual([usual[0]]);
});

test('a label that a case rules out is not laid to the rule that gives that label', () => {
  const usual = wrongLabel('rfc8669/5.1/local-label', '16007');
  const refused = wrongLabel('rfc8669/4.1/same-index', '{ oneOf: [{ max: 15999 }, { min: 17000 }] }');
  expect(rulesCited(usual, usual, refused)).toEqual([refused[0], usual[0]]);
});

test('a broken recommendation does not explain a broken MUST', () => {
  const mild = wrongLabel(RECOMMENDED, '16007');
  expect(rulesCited(mild, mild, wrongLabel('rfc8669/5.1/local-label', '16007'))).toEqual([
    RECOMMENDED,
    'rfc8669/5.1/local-label',
  ]);
});

test('a session that ends over a sound UPDATE is not laid to treat-as-withdraw', () => {
  const rules = ['rfc7606/2/withdraw', 'rfc9252/7/malformed', 'rfc9252/7/unknown'];
  const resets = rules.map((rule) => [rule, { harm: 'other', fault: SESSION_ENDED }]);
  expect(rulesCited(...resets)).toEqual(['rfc7606/2/withdraw', 'rfc9252/7/unknown']);
});

test('a stale route from BGP and a stale static route are two faults', () => {
  const stale = (rule, config) => {
    const cause = { summary: 'It is wrong', harm: 'wrong forwarding', fault: 'wrong way (H.Encaps)' };
    return [rule, afterChange(cause, { action: {}, packet: [{ kind: 'ipv6' }], config })];
  };
  const rows = [stale('rfc4271/9.1.2/unresolvable', { bgpHeadEnd: {} }), stale('rfc8986/5.1/S06', {})];
  expect(rulesCited(...rows)).toEqual(rows.map(([rule]) => rule));
});
