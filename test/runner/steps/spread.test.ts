import { expect, test } from 'vitest';
import { onTransmit, runInMemory } from '../../support/in-memory.js';
import { suiteFile } from '../../support/scratch.js';
import { loadCatalog } from '../../support/with-defaults.js';

const SUITE = `
suite: flows
lab: fork
configure:
  dut: { routes: [{ prefix: "2001:db8:f::/48", via: [dst, alt] }] }
cases:
  - id: ecmp
    title: Flows are spread
    covers: [rfc8986/7/hash]
    steps:
      - from: src
        send: [{ ipv6: { dst: "2001:db8:f::1", flowLabel: 1 } }, { udp: {} }]
        vary: ipv6.flowLabel
        flows: 20
        expect:
          - oneOf:
              - [{ link: dut -> dst, packet: &out [{ ipv6: { hopLimit: 63 } }, { udp: {} }] }]
              - [{ link: dut -> alt, packet: *out }]
        spread: { links: [dut -> dst, dut -> alt] }
`;

const isTest = (frame) => frame.view().includes('HOPS');
const messages = async (fault) => (await runInMemory([suiteFile(SUITE)], { fault }))[0].failures.map((f) => f.message);
const choosing = (choose) => ({
  wrapRoute: (_, __, router) => ({
    kind: 'transit',
    handle(packet) {
      packet.setU8(7, packet.u8(7) - 1);
      router.port(choose()).neighbors.ipv6Peer.send(packet, 0x86dd);
    },
  }),
});

test('a router that hashes passes', async () => {
  expect(await messages()).toEqual([]);
});

test('a router that uses one link fails', async () => {
  expect(await messages(choosing(() => 'dst'))).toEqual(['20 flows that differ in ipv6.flowLabel are not spread']);
});

test('a router that takes turns fails', async () => {
  let turn = 0;
  expect(await messages(choosing(() => (turn++ % 2 ? 'dst' : 'alt')))).toEqual(['the link changes within one flow']);
});

test.each([
  ['loses', () => undefined, /did not appear/],
  ['damages', (frame, send) => (frame.setU8(21, 9), send(frame)), /differs/],
  ['doubles', (frame, send) => (send(frame.clone()), send(frame)), /duplicate/],
])('a router that %s the last packet of all fails', async (_, mistreat, message) => {
  let count = 0;
  const fault = onTransmit((frame, send) => (isTest(frame) && ++count === 40 ? mistreat(frame, send) : send(frame)));
  expect(await messages(fault)).toEqual([expect.stringMatching(message)]);
});

test.each([
  ['vary: ipv6.flowLabel', 'vary: ipv6.flowLable', /flowLabel/],
  ['vary: ipv6.flowLabel', 'vary: udp.srcPort', /must give udp.srcPort the value of the first flow/],
  ['vary: ipv6.flowLabel', 'vary: "ipv6[1].dst"', /must give ipv6\[1\].dst/],
  ['{ links: [dut -> dst, dut -> alt] }', '{}', /either "links" or "field"/],
])('"%s" written as "%s" is refused', (right, wrong, message) => {
  expect(() => loadCatalog([suiteFile(SUITE.replace(right, wrong))])).toThrow(message);
});
