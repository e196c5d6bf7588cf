import fc from 'fast-check';
import { expect, test } from 'vitest';
import { DEFAULT_CODE_POINTS } from '../../../src/wire/code-point.js';
import { readAll } from '../../../src/wire/control-plane/codec.js';
import { lspChecksumHolds } from '../../../src/wire/control-plane/isis-checksum.js';
import { frameOfPdu, hasUsualHeader, isisTlvs, pduInFrame } from '../../../src/wire/control-plane/isis.js';
import { decodeLsp, decodePdu, encodePdu } from '../../support/with-defaults.js';

const octets = (text) => Buffer.from(text.replace(/\s/g, ''), 'hex');
const [SID, sid] = ['20010db8000000000000000000000001', '2001:db8::1'];
const [NODE, node] = ['0000 0000 0002 00', '00000000000200'];
const structure = { structure: { block: 32, node: 16, function: 17, argument: 1 } };
const link = (...tlvs) => ({ neighbors: [{ neighbor: node, metric: 0x010203, tlvs }] });
const capability = (...tlvs) => ({ capability: { routerId: '192.0.2.1', flags: 3, tlvs } });
const ipv4Prefix = (...tlvs) => ({ ipv4Prefixes: [{ metric: 10, prefix: '10.0.0.0/8', tlvs }] });
const locator = (...tlvs) => ({ locators: { locators: [{ prefix: '2000::/8', tlvs }] } });
const binding = (fields) => ({ binding: { range: 1, prefix: '10.0.0.0/8', ...fields } });
const eachFlag = (flags, row) => flags.map((flag, at) => row(flag, (0x80 >> at).toString(16).padStart(2, '0')));

// The octets are laid out from the specifications' figures.
test.each([
  ['01 04 03490001', { areas: ['490001'] }],
  [
    `02 0c 00 0a808080 ${NODE}`,
    { narrowNeighbors: { virtual: 0, neighbors: [{ metric: 10, otherMetrics: '808080', neighbor: node }] } },
  ],
  ['06 06 020000000001', { lanNeighbors: ['020000000001'] }],
  ['08 02 0000', { padding: '0000' }],
  [
    `09 10 04b0 ${NODE}01 00000005 abcd`,
    { lspEntries: [{ lifetime: 1200, id: `${node}01`, sequence: 5, checksum: 0xabcd }] },
  ],
  ['0a 02 01 61', { authentication: { type: 1, value: '61' } }],
  // RFC 1195 section 5
  [
    '80 0c 8a000000 0a000000 ff000000',
    { narrowPrefixes: [{ down: 1, metric: 10, address: '10.0.0.0', mask: '255.0.0.0' }] },
  ],
  ['81 03 cc8e81', { protocols: ['ipv4', 'ipv6', 'clnp'] }],
  ['82 0c 7f000000 0a000000 00000000', { narrowExternalPrefixes: [{ external: 1, metric: 63, address: '10.0.0.0' }] }],
  ['83 03 02 fde8', { interDomain: { type: 2, value: 'fde8' } }],
  ['84 04 c0000201', { ipv4Addresses: ['192.0.2.1'] }],
  ['85 02 01 61', { ipAuthentication: { type: 1, value: '61' } }],
  // RFC 5305
  ['86 04 c0000201', { teRouterId: '192.0.2.1' }],
  ['87 09 0000000a 99 c0000280', { ipv4Prefixes: [{ metric: 10, flags: { down: 1 }, prefix: '192.0.2.128/25' }] }],
  [
    '87 0b 00000001 00 00000002 08 0a',
    {
      ipv4Prefixes: [
        { metric: 1, prefix: '0.0.0.0/0' },
        { metric: 2, prefix: '10.0.0.0/8' },
      ],
    },
  ],
  ['0e 02 05d4', { lspBufferSize: 1492 }],
  ['89 02 7231', { hostname: 'r1' }],
  [`8c 10 ${SID}`, { ipv6TeRouterId: sid }],
  [`16 11 ${NODE} 010203 06 0304 00000005`, link({ adminGroup: 5 })],
  [`16 15 ${NODE} 010203 0a 0408 00000001 00000002`, link({ linkIds: { local: 1, remote: 2 } })],
  [
    `16 17 ${NODE} 010203 0c 0604 c0000201 0804 c0000202`,
    link({ ipv4Interface: '192.0.2.1' }, { ipv4Neighbor: '192.0.2.2' }),
  ],
  [`16 17 ${NODE} 010203 0c 0904 3f800000 0a04 40000000`, link({ bandwidth: 1 }, { reservable: 2 })],
  [`16 2d ${NODE} 010203 22 0b20 ${'3f800000'.repeat(8)}`, link({ unreserved: Array(8).fill(1) })],
  [`16 2f ${NODE} 010203 24 0c10 ${SID} 0d10 ${SID}`, link({ ipv6Interface: sid }, { ipv6Neighbor: sid })],
  [`16 10 ${NODE} 010203 05 1203 000014`, link({ teMetric: 20 })],
  [`17 0b ${NODE} 000001 00`, { neighborAttributes: [{ neighbor: node, metric: 1 }] }],
  // RFC 5120 section 7
  [`de 0d 0002 ${NODE} 000001 00`, { topologyNeighbors: { topology: 2, neighbors: [{ neighbor: node, metric: 1 }] } }],
  ['df 02 0fff', { topologyNeighborAttributes: { topology: 4095 } }],
  [
    'e5 04 8000 4002',
    {
      topologies: [
        { overload: 1, topology: 0 },
        { attached: 1, topology: 2 },
      ],
    },
  ],
  [
    'eb 08 0003 00000001 08 0a',
    { topologyIpv4Prefixes: { topology: 3, prefixes: [{ metric: 1, prefix: '10.0.0.0/8' }] } },
  ],
  [
    'ed 09 0002 00000001 00 08 20',
    { topologyIpv6Prefixes: { topology: 2, prefixes: [{ metric: 1, prefix: '2000::/8' }] } },
  ],
  // RFC 5308
  [`e8 10 ${SID}`, { ipv6Addresses: [sid] }],
  [`e9 10 ${SID}`, { ipv6GlobalAddresses: [sid] }],
  ...eachFlag(['down', 'external'], (flag, octet) => [
    `ec 0a 0000000a ${octet} 20 20010db8`,
    { ipv6Prefixes: [{ metric: 10, flags: { [flag]: 1 }, prefix: '2001:db8::/32' }] },
  ]),
  [
    'ec 0f 00000000 a0 00 08 0306 0000 00000007',
    { ipv6Prefixes: [{ flags: { down: 1 }, prefix: '::/0', tlvs: [{ prefixSid: { index: 7 } }] }] },
  ],
  // RFC 5303 section 3.1
  ['f0 01 02', { threeWay: { state: 'down' } }],
  ['f0 05 01 00000007', { threeWay: { state: 'initializing', circuit: 7 } }],
  [
    'f0 0f 00 00000007 000000000002 00000009',
    { threeWay: { state: 'up', circuit: 7, neighbor: '000000000002', neighborCircuit: 9 } },
  ],
  // RFC 8491, RFC 9352 section 4
  [`16 0f ${NODE} 010203 04 0f02 0108`, link({ linkMsd: [{ type: 'labels', value: 8 }] })],
  [
    'f2 11 c0000201 03 170a 2901 2a02 2b03 2c04 2d05',
    capability({
      nodeMsd: ['segmentsLeft', 'endPop', 'insert', 'encaps', 'endD'].map((type, at) => ({ type, value: at + 1 })),
    }),
  ],
  // RFC 8667
  ...eachFlag(['r', 'n', 'p', 'e', 'v', 'l'], (flag, octet) => [
    `87 0f 0000000a 48 0a 08 0306 ${octet} 01 00000007`,
    ipv4Prefix({ prefixSid: { flags: { [flag]: 1 }, algorithm: 1, index: 7 } }),
  ]),
  ['87 0e 0000000a 48 0a 07 0305 0c 00 003e87', ipv4Prefix({ prefixSid: { flags: { v: 1, l: 1 }, label: 16007 } })],
  ...eachFlag(['f', 'b', 'v', 'l', 's', 'p'], (flag, octet) => [
    `16 12 ${NODE} 010203 07 1f05 ${octet} 02 003a98`,
    link({ adjSid: { flags: { [flag]: 1 }, weight: 2, label: 15000 } }),
  ]),
  [
    `16 19 ${NODE} 010203 0e 200c 40 02 000000000003 00000009`,
    link({ lanAdjSid: { flags: { b: 1 }, weight: 2, neighbor: '000000000003', index: 9 } }),
  ],
  [
    '95 11 00 00 0004 20 c0000201 0306 0000 00000001',
    { binding: { range: 4, prefix: '192.0.2.1/32', tlvs: [{ prefixSid: { index: 1 } }] } },
  ],
  ['95 0b 80 00 0004 30 20010db80001', { binding: { flags: { f: 1 }, range: 4, prefix: '2001:db8:1::/48' } }],
  ...eachFlag(['f', 'm', 's', 'd', 'a'], (flag, octet) => [
    `95 06 ${octet} 00 0001 08 0a`,
    binding({ flags: { [flag]: 1 } }),
  ]).slice(1),
  ['95 0b 00 07 0001 08 0a 0103 003a98', binding({ unused: 7, tlvs: [{ sid: { label: 15000 } }] })],
  ['96 08 0002 00 00 0001 08 0a', { topologyBinding: { topology: 2, range: 1, prefix: '10.0.0.0/8' } }],
  [
    'f2 18 c0000201 03 0211 80 000064 0103 003e80 0000c8 0103 0003e8',
    capability({
      srgb: {
        flags: { i: 1 },
        ranges: [
          { size: 100, first: 16000 },
          { size: 200, first: 1000 },
        ],
      },
    }),
  ],
  ['f2 08 c0000201 03 0201 40', capability({ srgb: { flags: { v: 1 } } })],
  ['f2 09 c0000201 03 1302 0001', capability({ algorithms: [0, 1] })],
  ['f2 10 c0000201 03 1609 00 0003e8 0103 003a98', capability({ srlb: { ranges: [{ size: 1000, first: 15000 }] } })],
  ['f2 08 c0000201 03 1801 80', capability({ mappingPreference: 128 })],
  // RFC 5130, RFC 7794
  ['87 0d 0000000a 48 0a 06 0104 00000009', ipv4Prefix({ tags: [9] })],
  [`87 1f 0000000a 48 0a 18 0b04 c0000201 0c10 ${SID}`, ipv4Prefix({ ipv4Source: '192.0.2.1' }, { ipv6Source: sid })],
  // RFC 9352
  ['f2 09 c0000201 03 1902 4000', capability({ srv6Capabilities: { flags: { o: 1 } } })],
  ['f2 09 c0000201 03 1902 8000', capability({ srv6Capabilities: { flags: { c: 1 } } })],
  [
    '1b 0f 0002 0000000a 80 01 28 20010db801 00',
    {
      locators: { topology: 2, locators: [{ metric: 10, flags: { d: 1 }, algorithm: 1, prefix: '2001:db8:100::/40' }] },
    },
  ],
  ...eachFlag(['x', 'r', 'n', 'e', 'a'], (flag, octet) => [
    `1b 0e 0000 00000000 00 00 08 20 03 0401 ${octet}`,
    locator({ prefixFlags: { [flag]: 1 } }),
  ]),
  [
    `1b 27 0000 00000000 00 00 08 20 1c 051a 01 0002 ${SID} 06 0104 20101101`,
    locator({ end: { flags: { c: 1 }, behavior: 'End+PSP', sid, tlvs: [structure] } }),
  ],
  ...eachFlag(['b', 's', 'p', 'c'], (flag, octet) => [
    `16 29 ${NODE} 010203 1e 2b1c ${octet} 01 02 0005 ${SID} 06 0104 20101101`,
    link({ endX: { flags: { [flag]: 1 }, algorithm: 1, weight: 2, behavior: 'End.X', sid, tlvs: [structure] } }),
  ]),
  [
    `16 29 ${NODE} 010203 1e 2c1c 000000000003 80 01 02 0005 ${SID} 00`,
    link({ lanEndX: { neighbor: '000000000003', flags: { b: 1 }, algorithm: 1, weight: 2, behavior: 'End.X', sid } }),
  ],
])('the TLV %s', (text, tlv) => {
  expect(isisTlvs.write([tlv], {}, DEFAULT_CODE_POINTS)).toEqual(octets(text));
  expect(readAll(isisTlvs, octets(text), DEFAULT_CODE_POINTS)).toMatchObject([tlv]);
});

test.each([
  ['an IPv4 prefix of 33 bits', '87 0a 00000001 21 0a00000000', [{ malformed: { type: 135 } }]],
  ['a locator of 129 bits', `1b 1b 0000 00000000 00 00 81 ${SID}00 00`, [{ malformed: { type: 27 } }]],
  [
    'a range that starts at an index',
    'f2 11 c0000201 03 020a 80 000064 0104 00003e80',
    [capability({ malformed: { type: 2 } })],
  ],
])('%s is malformed', (_, text, tlvs) =>
  expect(readAll(isisTlvs, octets(text), DEFAULT_CODE_POINTS)).toMatchObject(tlvs),
);

const lspInFrame = (frame) => decodeLsp(pduInFrame(frame));
const hostname = [{ hostname: 'a' }];
const hello = { levels: 2, source: '000000000002', holdingTime: 30, tlvs: hostname };

// ISO 10589 section 9
test.each([
  [
    `831b0100 0f010000 02 000000000002 001e 001e 40 ${NODE} 890161`,
    { lanHello: { ...hello, level: 1, priority: 64, lan: node } },
  ],
  [`831b0100 10010000 02 000000000002 001e 001e 00 ${NODE} 890161`, { lanHello: { ...hello, level: 2, lan: node } }],
  ['83140100 11010000 02 000000000002 001e 0017 07 890161', { hello: { ...hello, circuit: 7 } }],
  [
    `831b0100 12010000 001b 04b0 ${NODE}01 00000005 abcd 03`,
    { lsp: { level: 1, lifetime: 1200, id: `${node}01`, sequence: 5, checksum: 0xabcd, flags: 3 } },
  ],
  [
    `831b0100 14010000 001e 0000 ${NODE}00 00000000 0001 00 890161`,
    { lsp: { level: 2, id: `${node}00`, checksum: 1, tlvs: hostname } },
  ],
  [
    `83210100 18010000 0021 ${NODE} ${NODE}01 ${NODE}02`,
    { csnp: { level: 1, source: node, start: `${node}01`, end: `${node}02` } },
  ],
  [`83210100 19010000 0021 ${NODE} ${'00'.repeat(16)}`, { csnp: { level: 2, source: node } }],
  [`83110100 1a010000 0011 ${NODE}`, { psnp: { level: 1, source: node } }],
  [`83110100 1b010000 0014 ${NODE} 890161`, { psnp: { level: 2, source: node, tlvs: hostname } }],
])('the PDU %s', (text, pdu) => {
  expect(encodePdu(pdu)).toEqual(octets(text));
  expect(decodePdu(octets(text))).toMatchObject(pdu);
  expect(decodePdu(octets(`${text} 0000`))).toEqual(decodePdu(octets(text)));
  expect(hasUsualHeader(octets(text))).toBe(true);
});

test.each([
  ['another protocol', `82110100 1b010000 0011 ${NODE}`],
  ['an unknown type', `83110100 1c010000 0011 ${NODE}`],
  ['a length beyond the frame', `83110100 1b010000 0012 ${NODE}`],
  ['a length inside the header', `83110100 1b010000 0010 ${NODE}`],
  ['no room for the length', '83110100 1b010000 00'],
])('a PDU with %s stays raw', (_, text) => {
  expect(decodePdu(octets(text))).toEqual({ raw: octets(text).toString('hex') });
  expect(encodePdu({ raw: text })).toEqual(octets(text));
});

test.each([
  ['83110106 fb010003', true],
  ['83120100 1b010000', false],
  ['83110200 1b010000', false],
  ['83110105 1b010000', false],
  ['83110100 1b020000', false],
  ['83110100 1b010004', false],
  ['83110100 1c010000', false],
])('whether the header %s is the usual one', (text, isUsual) => expect(hasUsualHeader(octets(text))).toBe(isUsual));

test('a written header and length are kept, and an ID may have dots', () => {
  const psnp = { header: '8311010a1b010000', length: 3, source: '0000.0000.0002.00' };
  expect(encodePdu({ psnp })).toEqual(octets(`8311010a 1b010000 0003 ${NODE}`));
});

test.each([
  [{ lsp: { level: 3 } }, /3 is not 1 or 2/],
  [{ lsp: {}, psnp: {} }, /one key/],
  [{}, /one key/],
  [{ lsp: { source: '00' } }, /unknown key "source"/],
  [{ lsp: { tlvs: [{ ipv4Prefixes: [{ flags: 1, tlvs: [] }] }] } }, /1 is not a mapping/],
])('%j is refused', (pdu, message) => expect(() => encodePdu(pdu)).toThrow(message));

test('the checksum makes both sums of ISO 8473 zero, leaves the lifetime out, and has no zero octet', () => {
  const sealed = fc.property(fc.uint8Array({ maxLength: 255 }), fc.nat(0xffff), (value, lifetime) => {
    const pdu = encodePdu({ lsp: { lifetime, sequence: 1, tlvs: [{ padding: Buffer.from(value).toString('hex') }] } });
    const covered = [...pdu.subarray(12)];
    expect(covered.reduce((sum, octet) => sum + octet) % 255).toBe(0);
    expect(covered.reduce((sum, octet, at) => sum + octet * (covered.length - at), 0) % 255).toBe(0);
    expect(lspChecksumHolds(pdu)).toBe(true);
    pdu[23] ^= 3;
    expect(lspChecksumHolds(pdu)).toBe(false);
  });
  fc.assert(sealed, { seed: 1, numRuns: 50 });
  expect(decodeLsp(encodePdu({ lsp: {} })).checksum).toBe(0xffff);
  expect(lspChecksumHolds(encodePdu({ lsp: { checksum: 0 } }))).toBe(false);
});

test('a frame has a length or the jumbo type, then LLC, and may have a VLAN tag', () => {
  const pdu = encodePdu({ lsp: { sequence: 9 } });
  const frame = frameOfPdu(pdu, '02:00:00:00:00:01');
  expect(frame).toEqual(Buffer.concat([octets('09002b000005 020000000001 001e fefe03'), pdu]));
  expect(lspInFrame(Buffer.concat([frame.subarray(0, 12), octets('8100 0005'), frame.subarray(12)])).sequence).toBe(9);
  const typeOf = (length) => frameOfPdu(Buffer.alloc(length, 0x83), '02:00:00:00:00:01').readUInt16BE(12);
  expect([typeOf(1497), typeOf(1498)]).toEqual([1500, 0x8870]);
  const found = (text) => pduInFrame(octets(`09002b000005 020000000001 ${text}`))?.toString('hex');
  expect(['05dc fefe03 83', '8870 fefe03 83'].map(found)).toEqual(['83', '83']);
  for (const text of ['0800 fefe03 83', '0004 424203 83', '0004 fefe03 82', '00']) expect(found(text)).toBeUndefined();
  expect(lspInFrame(frameOfPdu(encodePdu({ psnp: {} }), '02:00:00:00:00:01'))).toBeUndefined();
});
