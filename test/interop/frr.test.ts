import { expect, test } from 'vitest';
import { packagePath } from '../../src/package-root.js';
import { hopspecRun, verdictsOf } from '../support/cli.js';

test("FRR's routing protocols program paths that work, and nothing is left for the next case", async () => {
  const suites = [
    'suites/control-plane/bgp-l3vpn.yaml',
    'suites/control-plane/isis-sr-mpls.yaml',
    'test/fixtures/frr.yaml',
  ];
  const { results } = await hopspecRun([...suites.map((path) => packagePath(path)), '--target', 'frr']);
  expect(verdictsOf(results)).toEqual({
    'control-plane/bgp-l3vpn/learned-sids': 'pass',
    'control-plane/isis-sr-mpls/learned-labels': 'pass',
    'frr/static': 'pass',
    'frr/forgotten': 'pass',
    'frr/refused': 'error',
  });
  expect(results.cases.at(-1).reason).toMatch(
    /FRR refuses "prefix 2001:db8:5::\/120": % .* cannot be greater than 128/,
  );
  expect(results.versions.frr).toMatch(/^10\./);
});
