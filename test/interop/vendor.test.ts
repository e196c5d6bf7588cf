import { expect, test } from 'vitest';
import { countVerdicts } from '../../src/results/summary.js';
import { forwardingSuite } from '../support/front.js';
import { suiteFile } from '../support/scratch.js';
import { runVendor } from '../support/vendor/index.js';

const notPassed = ({ cases }) =>
  cases.flatMap(({ id, verdict, reason }) =>
    ['pass', 'unsupported'].includes(verdict) ? [] : { id, verdict, reason },
  );

test("a conforming router with a vendor's habits runs 300 cases on netns in one boot, and fails none", async () => {
  const { results, boots, commits } = await runVendor([]);
  const { pass } = countVerdicts(results.cases);
  expect(notPassed(results)).toEqual([]);
  expect(pass).toBeGreaterThanOrEqual(300);
  expect(boots).toBe(1);
  expect(commits).toBeLessThan(2 * pass);
});

test('and is gated on containerlab, by ssh over the management network', async () => {
  const ids = ['rfc8986/end/End-advances', 'rfc8986/end/End.X-advances', 'rfc8986/paths/ipv6-detour'];
  const { results, boots, exitCode } = await runVendor(['--runtime', 'containerlab', '--id', ids.join()]);
  expect(results.cases.map(({ verdict, reason }) => reason ?? verdict)).toEqual(['pass', 'pass', 'pass']);
  expect(results.versions.containerlab).toBeDefined();
  expect([boots, exitCode]).toEqual([1, 0]);
});

test.each(['exit', 'late', 'hang'])('a crash (%s) on one packet fails that case alone', async (how) => {
  const suite = suiteFile(forwardingSuite(Array.from({ length: 40 }, (_, at) => ({ hopLimit: 100 + at }))));
  // UDP with a hop limit of 101, from src.
  const { results } = await runVendor([suite], { VENDOR_CRASH: how, VENDOR_CRASH_ON: '116520010db801ab0001' });
  expect(notPassed(results)).toMatchObject([{ id: 's/c2', verdict: 'fail' }]);
  const words = how === 'hang' ? 'did not come through dut' : 'segmentation fault in the data plane';
  expect(results.cases[2].failures).toMatchObject([{ crash: true, message: expect.stringContaining(words) }]);
});
