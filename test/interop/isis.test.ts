import { expect, test } from 'vitest';
import { packagePath } from '../../src/package-root.js';
import { hopspecRun, verdictsOf } from '../support/cli.js';

// FRR is one edge of the VPN, and the owner of the Prefix-SID. The reference is the other edge, and the router between.
test('reference and FRR routers converge over IS-IS, and carry labels and a uSID L3VPN across a link failure', async () => {
  const suites = ['usid-l3vpn', 'isis-sr-mpls'].map((name) => packagePath('suites', 'control-plane', `${name}.yaml`));
  const { results } = await hopspecRun([...suites, '--target', 'reference', '--node', 'tail=frr']);
  expect(verdictsOf(results)).toEqual({
    'control-plane/usid-l3vpn/link-failure': 'pass',
    'control-plane/isis-sr-mpls/learned-labels': 'pass',
  });
  const vpn = results.cases.find(({ id }) => id.includes('usid-l3vpn'));
  expect(vpn.configurations.tail).toContain('behavior usid');
  const outerDestinations = vpn.hops
    .filter(({ link }) => link === 'head -> tail')
    .map(({ layers }) => layers[1].ipv6.dst);
  expect(outerDestinations).toEqual([expect.stringMatching(/^fcbb:bb00:3:[\da-f]+::$/)]);
});
