// What the reference advertises and allocates in IS-IS where that is optional or its own choice, and how it routes.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { advertisement } from '../../src/control-plane/isis/advertisement.js';
import { adjacencySids, endXSids, srlbOf, structureOf, tableSids } from '../../src/control-plane/isis/allocation.js';
import { decide } from '../../src/control-plane/isis/decision.js';
import { answerForLinkLocal, linkLocalOf } from '../../src/control-plane/isis/link-local.js';
import { shortestPaths } from '../../src/control-plane/isis/shortest-paths.js';
import { askForNeighbor, readNeighborMessage } from '../../src/wire/neighbor-discovery.js';
import { configOf } from '../support/lone-router.js';

const SRGB = { first: 16000, last: 16999 };
const LINK = { via: 'a', metric: 7, neighbor: '000000000002', labels: [] };
const advertised = (config, sids = []) =>
  advertisement(configOf(config), [LINK], sids, (port) => port !== 'c').filter(
    (tlv) => !(tlv.areas ?? tlv.protocols ?? tlv.ipv4Addresses),
  );

test('without Segment Routing, an LSP holds each link with its addresses, and the subnets that are up', () => {
  const isis = { links: [{ via: 'a', metric: 7 }], passive: ['b', 'c'] };
  const addresses = [
    { ipv4Interface: '10.1.0.1' },
    { ipv4Neighbor: '10.1.0.2' },
    { ipv6Interface: '2001:db8:1::1' },
    { ipv6Neighbor: '2001:db8:1::2' },
  ];
  expect(advertised({ isis, locator: '2001:db8:d::/48', ports: { b: { ipv4: undefined } } })).toEqual([
    { neighbors: [{ neighbor: '00000000000200', metric: 7, tlvs: addresses }] },
    { ipv4Prefixes: [{ prefix: '10.1.0.0/16', metric: 7 }] },
    { ipv6Prefixes: [{ prefix: '2001:db8:1::/64', metric: 7 }] },
    { ipv6Prefixes: [{ prefix: '2001:db8:2::/64', metric: 10 }] },
  ]);
  const tlvsWith = (a) => advertised({ isis: {}, ports: { a } })[0].neighbors[0].tlvs;
  expect(tlvsWith({ peer: undefined })).toEqual([addresses[0], addresses[2]]);
  expect(tlvsWith({ ipv4: undefined, ipv6: undefined })).toEqual([]);
});

test('its router ID is a loopback or else the address of a port, and only a host route has a Node-SID', () => {
  const prefixSids = [
    { prefix: '192.0.2.1/32', index: 1 },
    { prefix: '192.0.2.8/30', index: 2 },
  ];
  const [{ capability }, , ...prefixes] = advertised({
    isis: { srgb: SRGB, loopbacks: prefixSids.map(({ prefix }) => prefix), prefixSids },
  });
  expect([capability.routerId, capability.tlvs.flatMap(Object.keys)]).toEqual([
    '192.0.2.1',
    ['srgb', 'algorithms', 'srlb'],
  ]);
  expect(prefixes.map(({ ipv4Prefixes }) => ipv4Prefixes[0].tlvs)).toEqual([
    [{ prefixSid: { flags: { n: 1 }, index: 1 } }],
    [{ prefixSid: { flags: { n: 0 }, index: 2 } }],
  ]);
  expect(advertised({ isis: { srgb: SRGB }, ports: { a: { ipv4: undefined } } })[0].capability.routerId).toBe(
    '10.2.0.1',
  );
});

test('with SRv6 it promises a whole SRH, and gives the C flag to the SIDs that have room for an index', () => {
  const sids = [
    { sid: '2001:db8:d:1::', behavior: 'End', prefixLength: 64 },
    { sid: '2001:db8:d::2', behavior: 'End.AD' },
  ];
  const [plain, compressing] = [false, true].map((gsrv6) =>
    advertised({ isis: { srv6: true, gsrv6 }, locator: '2001:db8:d::/48' }, sids),
  );
  const endsOf = (tlvs) =>
    tlvs
      .at(-1)
      .locators.locators[0].tlvs.slice(1)
      .map(({ end }) => [end.behavior, end.flags.c]);
  expect([plain, compressing].map(endsOf)).toEqual([
    [
      ['End', 0],
      ['Opaque', 0],
    ],
    [
      ['End', 1],
      ['Opaque', 0],
    ],
  ]);
  expect(plain[0].capability.tlvs[1].nodeMsd).toEqual(
    ['segmentsLeft', 'endPop', 'encaps', 'endD'].map((type) => ({ type, value: 127 })),
  );
});

test.each([
  [16000, 16999, 15000],
  [14000, 14999, 15000],
  [14000, 15000, 15001],
  [15999, 16999, 17000],
  [15500, 1047575, 1047576],
  [15500, 1047576, 16],
])('beside the SRGB %i to %i, its local labels start at %i', (first, last, start) => {
  expect(srlbOf({ first, last })).toEqual({ first: start, size: 1000 });
});

test('the labels and SIDs of a link or a table follow from its number', () => {
  const labels = (isis) => adjacencySids(isis, 2).map(({ label, f, b }) => [label, f, b]);
  expect([labels({}), labels({ srgb: SRGB })]).toEqual([
    [],
    [
      [15008, 0, 0],
      [15009, 1, 0],
    ],
  ]);
  expect(labels({ srgb: SRGB, protect: true }).slice(2)).toEqual([
    [15010, 0, 1],
    [15011, 1, 1],
  ]);
  const [whole, micro] = [{ locator: '2001:db8:d::/48' }, { locator: 'fcbb:bb00:1::/48', usid: true }];
  const inWords = (sids) =>
    sids.map(({ sid, prefixLength, flavors = [] }) => `${sid}/${prefixLength} ${flavors}`.trim());
  expect(inWords([...endXSids(whole, 'a', 2), ...tableSids(whole, 'red', 2)])).toEqual([
    '2001:db8:d:4::/128',
    '2001:db8:d:102::/128',
  ]);
  expect(inWords(tableSids(micro, 'red', 2))).toEqual([
    'fcbb:bb00:1:e102::/64 NEXT-CSID',
    'fcbb:bb00:e102::/48 NEXT-CSID',
  ]);
  expect(structureOf({ prefixLength: 48, flavors: ['NEXT-CSID'] }, micro.locator)).toEqual({
    block: 32,
    node: 16,
    function: 0,
    argument: 80,
  });
  expect(structureOf({}, '2001:db8::/120')).toEqual({ block: 104, node: 16, function: 8, argument: 0 });
});

test('it answers for the link-local address that RFC 4291 makes of its MAC, and for no other', () => {
  const mac = '02:11:22:33:44:55';
  const answerTo = (target) => answerForLinkLocal(askForNeighbor(target, { address: 'fe80::1', mac }), mac);
  expect(linkLocalOf(mac)).toBe('fe80::11:22ff:fe33:4455');
  expect(readNeighborMessage(answerTo(linkLocalOf(mac)))).toMatchObject({ kind: 'answer', senderMac: mac });
  expect([answerTo(linkLocalOf(mac))[58] & 0x80, answerTo('fe80::2')]).toEqual([0x80, undefined]);
  expect(answerForLinkLocal(Buffer.alloc(60, 135), mac)).toBeUndefined();
});

// A router need not use more than one of them.
test('it finds all the shortest paths that a search through every path does', () => {
  const NODES = ['0', '1', '2', '3', '4'];
  const links = fc.array(
    fc.record({ neighbor: fc.constantFrom(...NODES, 'none'), metric: fc.integer({ min: 1, max: 2 }) }),
    { minLength: 3, maxLength: 6 },
  );
  const system = fc.record({ isOverloaded: fc.constantFrom(false, false, false, true), links });
  const property = fc.property(fc.array(system, { minLength: 5, maxLength: 5 }), (all) => {
    const walks = (path, cost) => [
      { path, cost },
      ...(path.length > 1 && all[path.at(-1)].isOverloaded ? [] : all[path.at(-1)].links)
        .filter(
          ({ neighbor }) =>
            !path.includes(neighbor) && all[neighbor]?.links.some((back) => back.neighbor === path.at(-1)),
        )
        .flatMap(({ neighbor, metric }) => walks([...path, neighbor], cost + metric)),
    ];
    const expected = new Map();
    for (const { path, cost } of walks(['0'], 0).sort((a, b) => a.cost - b.cost)) {
      const best = expected.get(path.at(-1)) ?? { cost, firstHops: [], crossed: [] };
      if (best.cost === cost)
        expected.set(path.at(-1), {
          cost,
          firstHops: new Set([...best.firstHops, ...path.slice(1, 2)]),
          crossed: new Set([...best.crossed, ...path]),
        });
    }
    const systems = new Map(
      all.map(({ isOverloaded, links }, node) => [`${node}`, { isOverloaded, tlvs: [{ neighbors: links }] }]),
    );
    expect(shortestPaths(systems, '0')).toEqual(expected);
  });
  fc.assert(property, { seed: 1142, numRuns: 60 });
});

/** The tables of `root`, whose neighbours are all other systems. Each system is a list of TLVs, and has the same SRGB. */
function tablesOf(tlvsByNode, isis = {}) {
  const capability = { tlvs: [{ srgb: { ranges: [{ first: 16000, size: 100 }] } }] };
  const nodes = Object.entries({ root: [], ...tlvsByNode });
  const pathsTo = (node) => ({ cost: 1, firstHops: new Set(node === 'root' ? [] : [node]) });
  const level2 = {
    systems: new Map(nodes.map(([node, tlvs]) => [node, { tlvs: [...tlvs, { capability }] }])),
    tree: new Map(nodes.map(([node]) => [node, pathsTo(node)])),
    portsTo: (node) => [node],
  };
  return decide({ root: 'root', isis, level1: { systems: new Map(), tree: new Map() }, level2 });
}
const prefixSid = (index, flags) => ({ prefixSid: { algorithm: 0, index, flags: { v: 0, l: 0, p: 1, ...flags } } });
const owning = (prefix, ...tlvs) => [{ ipv4Prefixes: [{ prefix, tlvs }] }];

// RFC 8660 section 2.5.1 lets a router break the tie in another way.
test.each([
  ['192.0.2.9/32', '2001:db8::/32'],
  ['192.0.2.8/31', '192.0.2.1/32'],
  ['192.0.2.1/32', '192.0.2.2/32'],
])('of one index, %s gets the label before %s', (winner, loser) => {
  const { labels } = tablesOf({ a: owning(loser, prefixSid(1)), b: owning(winner, prefixSid(1)) });
  expect(labels).toEqual([{ label: 16001, hops: [{ via: 'b', labels: [16001] }] }]);
});

test('it pops its own label, shares a prefix among equal owners, and has no label that leads nowhere', () => {
  const shared = owning('192.0.2.2/32', prefixSid(2));
  const noSrgb = { capability: { tlvs: [{ srgb: { ranges: [] } }] } };
  const { labels, routes } = tablesOf({
    root: owning('192.0.2.1/32', prefixSid(1)),
    b: shared,
    a: [...shared, ...owning('192.0.2.4/32', prefixSid(100))],
    c: [noSrgb, ...owning('192.0.2.3/32', prefixSid(3))],
  });
  expect(labels).toEqual([
    { label: 16001, hops: [{ labels: [] }] },
    { label: 16002, hops: ['a', 'b'].map((via) => ({ via, labels: [16002] })) },
  ]);
  expect(routes.slice(1).map(({ hops }) => hops)).toEqual([[{ via: 'c', labels: [] }], [{ via: 'a', labels: [] }]]);
});

test.each([
  ['192.0.2.1/32', { n: 1 }, [], true],
  ['192.0.2.1/32', { n: 0 }, [], false],
  ['192.0.2.0/31', { n: 1 }, [], false],
  ['192.0.2.1/32', { n: 1, r: 1 }, [], false],
  ['192.0.2.1/32', { n: 1 }, [{ prefixFlags: { n: 1, a: 1 } }], false],
  ['192.0.2.1/32', { n: 0 }, [{ prefixFlags: { n: 1 } }], true],
])('%s with a SID of %j and %j can protect a link to its owner: %s', (prefix, flags, tlvs, isNode) => {
  expect(tablesOf({ a: owning(prefix, prefixSid(1, flags), ...tlvs) }).toNodes.has('a')).toBe(isNode);
});

test('mappings count only if they are asked for, and those of the lowest server first', () => {
  const server = (index) => [
    { binding: { prefix: '192.0.2.1/32', range: 1, flags: { m: 0 }, tlvs: [prefixSid(index)] } },
  ];
  const systems = { c: server(3), b: server(2), a: owning('192.0.2.1/32') };
  expect([{}, { mappings: true }].map((isis) => tablesOf(systems, isis).labels.map(({ label }) => label))).toEqual([
    [],
    [16002],
  ]);
});
