import { expect, test } from 'vitest';
import { findLab, loadTopology } from '../../../src/lab/load-topology.js';
import { deviceConfigs } from '../../../src/runner/device-config.js';
import { changesBetween } from '../../../src/targets/profile/variables/changes.js';
import { templateVariables } from '../../../src/targets/profile/variables/descriptions.js';
import { variablesOf } from '../../../src/targets/profile/variables/variables.js';

const topology = loadTopology(findLab('fork', '.'));
const PROFILE = { sids: { block: 'fc00::/32', nodeLength: 16, functionLength: 16 }, alwaysFlavors: { End: ['PSP'] } };
const EVERYTHING = {
  ports: { alt: { table: 'red' }, dst: { neighborSrgb: [{ first: 30_000, last: 30_999 }] } },
  sids: { end: { sid: 'fc00:0:5:e0::', behavior: 'End' } },
  routes: [{ prefix: '203.0.113.0/24', behavior: 'Steer', color: [1, 2], nextHop: '2001:db8::9' }],
  prefixSids: { far: { prefix: '192.0.2.0/24', index: 7, via: 'dst' } },
  adjacencySids: { both: { label: 100, via: ['src', 'dst'], weights: [1, 3] } },
  policies: { gold: { color: 2, endpoint: '2001:db8::9', candidatePaths: [{ segmentLists: [{ labels: [5] }] }] } },
  isis: { system: 21, links: [{ via: 'dst' }] },
  speaker: { as: 65_000, routerId: '192.0.2.1', neighbors: { src: { as: 65_001, families: ['ipv6'] } } },
};

function variables(dut) {
  const config = deviceConfigs(topology, { dut }, false, ({ mac }) => mac).get('dut');
  const factsOf = (port) => ({ interface: `to-${port.name}`, link: port.interface, mtu: 9000, up: true });
  return variablesOf(PROFILE, topology.nodes.get('dut'), config, factsOf);
}

test('names are resolved, and defaults filled in', () => {
  expect(variables(EVERYTHING)).toMatchObject({
    locator: { prefix: 'fc00:0:5::/48', blockLength: 32 },
    sids: [{ function: 0xe0, flavors: ['PSP'] }],
    routes: [{ policy: { name: 'gold' } }],
    labels: [
      { kind: 'prefix', label: 16_007, via: [{ interface: 'to-dst', nextHop: '198.18.2.2', labels: [30_007] }] },
      { kind: 'adjacency', label: 100, swap: [], via: [{ weight: 1 }, { weight: 3, nextHop: '2001:db8:1ab:2::2' }] },
    ],
    policies: [{ candidatePaths: [{ preference: 100 }], segmentLists: [{ name: 'gold-1-1', weight: 1 }] }],
    isis: { net: '49.0001.0000.0000.0021.00', links: [{ interface: 'to-dst', metric: 10 }] },
    bgp: { neighbors: [{ address: '2001:db8:1ab:1::1', localAddress: '2001:db8:1ab:1::2', external: true }] },
  });
});

test('every field that is described exists', () => {
  for (const [name, value] of Object.entries(variables(EVERYTHING))) {
    const described = Object.keys(templateVariables[name].fields ?? {});
    expect(Object.keys([value].flat()[0]), name).toEqual(expect.arrayContaining(described));
  }
});

test('an update is told only what differs', () => {
  const next = { ...EVERYTHING, sids: { end: { sid: 'fc00:0:5:e0::', behavior: 'End.X', via: 'dst' } } };
  const { removed, added } = changesBetween(variables(EVERYTHING), variables(next));
  expect(removed).toMatchObject({ sids: [{ behavior: 'End' }], routes: [], ports: [], labels: [] });
  expect(added).toMatchObject({ sids: [{ behavior: 'End.X' }], routes: [], policies: [] });
});
