import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { applyBaseline, updateBaseline } from '../../src/job/baseline.js';
import { packagePath } from '../../src/package-root.js';
import { readBaseline } from '../../src/results/baseline/baseline.js';
import { compareWithBaseline } from '../../src/results/baseline/compare.js';
import { casesOfFirstRelease } from '../../src/results/baseline/older.js';
import { exitStatusOf } from '../../src/results/summary.js';
import { onTransmit, runInMemory } from '../support/in-memory.js';
import { resultsWith } from '../support/results.js';
import { scratch } from '../support/scratch.js';

const released = (name) => readBaseline(packagePath('test/fixtures/released-baselines', `${name}.yaml`));
const fileWith = (text) => join(scratch({ 'baseline.yaml': text }), 'baseline.yaml');
const older = (entry) => readBaseline(fileWith(`version: 1\ncases:\n  s/a: ${entry}\n`));
const current = (entry) => readBaseline(fileWith(`version: 1\ntwins: true\ncases:\n  s/a: ${entry}\n`));
const kindOf = (results, baseline) => applyBaseline(results, baseline).baseline.changes[0]?.kind;

/** One case whose failures are in these steps, counted from 1, or in its twin. */
function failing(verdict, ...places) {
  const results = resultsWith({ 's/a': verdict });
  const [failure] = results.cases[0].failures;
  const at = (place) => (place === 'twin' ? { step: 9, twin: true } : { step: place - 1 });
  results.cases[0].failures = places.map((place) => ({ ...failure, ...at(place) }));
  return results;
}

const accepting = (verdict, step) =>
  `{ verdict: ${verdict}, reason: why, symptoms: ["step ${step}, dut -> dst: ipv6.hopLimit"] }`;

test("the released baseline of Linux accepts a router with Linux's departures, although its twins fail", async () => {
  // It drops every HMAC, and sends no Parameter Problem and no error about a tunnel.
  const isSigned = (frame) => frame.view().includes(Buffer.from('0526', 'hex')) && frame.u8(20) === 43;
  const isError = (frame) => !frame.ingress && frame.view().includes('HOPS');
  const fault = onTransmit((frame, send) => isSigned(frame) || isError(frame) || send(frame));
  const cases = await runInMemory(['suites/rfc8754/hmac.yaml', 'suites/rfc2473/errors.yaml'], {
    fault,
    id: ['rfc8754/hmac/required-*', 'rfc8754/hmac/reports-*', 'rfc2473/errors/*'],
  });
  const results = compareWithBaseline({ ...resultsWith({}), cases }, released('linux'), () => false);
  const kind = (id) => results.baseline.changes.find((change) => change.id === id)?.kind;

  expect(cases.find(({ id }) => id.endsWith('required-discards-forged')).verdict).toBe('fail');
  expect(kind('rfc8754/hmac/required-discards-forged')).toBe('new warning');
  // It was a failure, and its rule has become advisory.
  expect(cases.find(({ id }) => id.endsWith('ipv6-unreachable')).verdict).toBe('warn');
  expect(kind('rfc2473/errors/ipv6-unreachable')).toBe('accepted');
  expect(exitStatusOf(results)).toBe(0);
});

test.each(['linux', 'frr', 'gobgp'])('the released baseline of %s names only cases of the first release', (name) => {
  const first = new Set(casesOfFirstRelease());
  expect([...released(name).entries.keys()].filter((id) => !first.has(id))).toEqual([]);
});

describe.each([
  ['an older baseline', older, 0],
  ['a current baseline', current, 1],
])('%s', (_, baselineWith, column) => {
  test.each([
    ['a fail that now warns', accepting('fail', 1), failing('warn', 1), ['accepted', 'accepted']],
    ['a warn that now fails', accepting('warn', 1), failing('fail', 1), ['accepted', 'accepted']],
    ['a warn that fails elsewhere', accepting('warn', 1), failing('fail', 1, 2), ['new failure', 'new failure']],
    ['a failed twin beside a pass', 'pass', failing('fail', 'twin'), ['new warning', 'new failure']],
    ['a failed twin beside a warn', accepting('warn', 1), failing('fail', 1, 'twin'), ['new warning', 'new failure']],
    ['a failed twin and step', 'pass', failing('fail', 1, 'twin'), ['new failure', 'new failure']],
    ['a step behind the old stop', accepting('fail', 1), failing('fail', 1, 2), ['new warning', 'new failure']],
    ['a step ahead of the old stop', accepting('fail', 2), failing('fail', 1), ['new failure', 'new failure']],
  ])('%s', (_, entry, results, kinds) => {
    expect(kindOf(results, baselineWith(entry))).toBe(kinds[column]);
  });

  test('a case that no longer needs the feature that the target lacks', () => {
    const entry = '{ verdict: unsupported, reason: the profile of mine does not list the feature H.Encaps }';
    const needing = (...features) => {
      const results = failing('fail', 1);
      results.cases[0].features = features;
      return kindOf(results, baselineWith(entry));
    };
    expect(needing('H.Encaps.Red')).toBe(['new warning', 'new failure'][column]);
    expect(needing('H.Encaps')).toBe('new failure');
  });

  test('a case that hopspec could not configure before', () => {
    const entry = '{ verdict: unsupported, reason: hopspec has no FRR configuration for speaker }';
    expect(kindOf(failing('fail', 1), baselineWith(entry))).toBe(['new warning', 'new failure'][column]);
  });

  test('a shipped case that it does not name', () => {
    const shipped = (id) => {
      const results = resultsWith({ [id]: 'fail', 's/a': 'pass' });
      results.cases[0].position = { ...results.cases[0].position, file: packagePath('suites/rfc8986/end.yaml') };
      return kindOf(results, baselineWith('pass'));
    };
    expect(shipped('rfc8986/end/newer')).toBe(['new warning', 'new failure'][column]);
    expect(shipped('rfc8986/end/End-advances')).toBe('new failure');
  });
});

test('--strict still fails an accepted warning', () => {
  expect(kindOf({ ...failing('fail', 1), strict: true }, older(accepting('warn', 1)))).toBe('new failure');
});

test('an update keeps the reason through a change of level, and from then on twins count', () => {
  const file = fileWith(`version: 1\ncases:\n  s/a: ${accepting('fail', 1)}\n`);
  const results = failing('warn', 1);
  results.cases[0].hops = [{ twin: true }];
  updateBaseline(file, results);
  expect(readBaseline(file).entries.get('s/a')).toMatchObject({ verdict: 'warn', reason: 'why' });
  expect(readBaseline(file).twins).toBe(true);
});
