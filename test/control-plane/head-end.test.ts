import { expect, test } from 'vitest';
import { runInMemory } from '../support/in-memory.js';
import { suiteFile } from '../support/scratch.js';

// No specification settles these, so they are no suite: they pin the reference's own choices.
test('connected and static routes outlast BGP routes for the same prefix', async () => {
  const prefixes = '[$third.subnet, "2001:db8:e::/48"]';
  const probes = ['$third.address', '"2001:db8:e::1"']
    .map(
      (dst) =>
        `{ from: second, send: [ipv6: { dst: ${dst} }, udp: {}], expect: [{ link: dut -> third, packet: [ipv6: { hopLimit: any }, udp: {}] }] }`,
    )
    .join(', ');
  const results = await runInMemory([
    suiteFile(`suite: mine
lab: peers
configure:
  dut:
    routes: [{ prefix: "2001:db8:e::/48", via: third }]
    speaker: { as: 65000, routerId: 192.0.2.1, neighbors: { first: { families: [ipv6] } } }
    bgpHeadEnd: {}
cases:
  - id: own
    title: Own routes
    covers: [rfc9252/5/encapsulate]
    steps: [{ from: first, update: { family: ipv6, announce: ${prefixes} } }, ${probes},
            { from: first, update: { family: ipv6, withdraw: ${prefixes} } }, ${probes}]
`),
  ]);
  expect(results).toMatchObject([{ verdict: 'pass' }]);
});
