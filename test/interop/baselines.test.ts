import { expect, test } from 'vitest';
import { readBaseline } from '../../src/results/baseline/baseline.js';
import { compareWithBaseline } from '../../src/results/baseline/compare.js';
import { hopspec, hopspecRun, resultsIn } from '../support/cli.js';
import { scratch } from '../support/scratch.js';

// An emulated guest takes up to seconds for a case, so each target gets a sample. HOPSPEC_EVERYTHING=1 takes them all.
const EVERYTHING = Boolean(process.env.HOPSPEC_EVERYTHING);
const LIMIT_MS = EVERYTHING ? 2 * 3_600_000 : undefined;

const SAMPLES = {
  linux: [
    'rfc8986/end',
    'rfc3443/models',
    'rfc8402/srv6',
    'rfc8754/endpoint/interface-*',
    'changes/endpoints',
    'rfc8939/identification',
  ],
  frr: ['rfc8986/end/End-*', 'rfc3032/ttl/push-*', 'rfc4456/reflection/from-*'],
  'frr-testing': ['rfc8986/headend/H.Encaps.Red-ipv4*', 'rfc9800/next-csid/End.X-shifts'],
  grout: ['rfc8986/end/End-*', 'changes/routes/H.Encaps-ipv6', 'rfc8986/decapsulation/End.DT6-ipv6'],
  bird: ['rfc4456', 'rfc4271/attributes', 'rfc9252/propagation'],
};
const RELEASED = ['linux', 'frr'];

test.each(Object.entries(SAMPLES))(
  '%s gives the verdicts of its baseline',
  async (target, sample) => {
    const args = ['--target', target, '--baseline', `reports/${target}.yaml`];
    const { exitCode, results } = await hopspecRun([...args, ...(EVERYTHING ? [] : ['--id', sample.join()])]);
    expect(results.baseline.changes.filter(({ kind }) => kind !== 'accepted')).toEqual([]);
    expect(results.cases.map(({ verdict }) => verdict)).toEqual(expect.arrayContaining(['pass', 'fail']));
    expect(exitCode).toBe(0);

    if (!RELEASED.includes(target)) return;
    const released = readBaseline(`test/fixtures/released-baselines/${target}.yaml`, target);
    const { changes } = compareWithBaseline(results, released, () => false).baseline;
    expect(changes.filter(({ kind }) => ['new failure', 'now unsupported'].includes(kind))).toEqual([]);
  },
  LIMIT_MS,
);

test.runIf(EVERYTHING)(
  'the reference, Linux and grout meet in every part of every multi-hop case',
  async () => {
    const out = scratch();
    await hopspec(['interop', '--targets', 'reference,linux,grout', '--out', out]);
    const verdicts = new Set(resultsIn(out).cases.map(({ verdict }) => verdict));
    expect(verdicts).toContain('pass');
    expect(verdicts).not.toContain('error');
  },
  LIMIT_MS,
);
