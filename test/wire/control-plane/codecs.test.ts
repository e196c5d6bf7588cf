import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseHex } from '../../../src/wire/address.js';
import { DEFAULT_CODE_POINTS, codePointsWith } from '../../../src/wire/code-point.js';
import { addressFamilies } from '../../../src/wire/control-plane/address-families.js';
import { attributeList } from '../../../src/wire/control-plane/attributes.js';
import { MessageSplitter } from '../../../src/wire/control-plane/bgp-message.js';
import { Malformed, readAll, Reader } from '../../../src/wire/control-plane/codec.js';
import { isisTlvs } from '../../../src/wire/control-plane/isis.js';
import { linkStateAttribute } from '../../../src/wire/control-plane/link-state-attribute.js';
import { damaged, updatesOf } from '../../support/bgp.js';
import { decodeMessage, encodeMessage } from '../../support/with-defaults.js';

const SID = '20010db8000000000000000000000001';

// The octets are laid out from the specifications' figures.
test.each([
  [
    'an SR Policy NLRI',
    addressFamilies['ipv6-policy'].nlri,
    `c0 00000007 00000064 ${SID}`,
    { distinguisher: 7, color: 100, endpoint: '2001:db8::1' },
  ],
  [
    'a VPN NLRI',
    addressFamilies['ipv4-vpn'].nlri,
    '70 abcd01 0001c00002010005 cb0071',
    { label: 0xabcd0, rd: '192.0.2.1:5', prefix: '203.0.113.0/24' },
  ],
  [
    'a policy with all 16 octets of its Binding SID, an NRP and the E flag',
    attributeList,
    `c0 17 40 000f 003c  0d12 0000 ${SID}  7b06 0000 000000c8  80 001d 00 0d1a 1000 ${SID} 0001 8000 20101000`,
    [
      {
        tunnel: [
          {
            srPolicy: [
              { bindingSid: { sid: '2001:db8::1' } },
              { nrp: { id: 200 } },
              {
                segmentList: {
                  tlvs: [
                    {
                      typeB: {
                        flags: { b: 1 },
                        sid: '2001:db8::1',
                        structure: { behavior: 'End', egress: 1, block: 32, node: 16, function: 16 },
                      },
                    },
                  ],
                },
              },
            ],
          },
        ],
      },
    ],
  ],
  [
    'a service SID',
    attributeList,
    `c0 28 25 05 0022 00 01 001e 00 ${SID} 00 0014 00 01 0006 281810001040`,
    [
      {
        prefixSid: [
          {
            l3Service: {
              tlvs: [
                {
                  sid: {
                    sid: '2001:db8::1',
                    behavior: 'End.DT46',
                    tlvs: [
                      { structure: { block: 40, node: 24, function: 16, transposedLength: 16, transposedOffset: 64 } },
                    ],
                  },
                },
              ],
            },
          },
        ],
      },
    ],
  ],
  [
    'a candidate path NLRI',
    addressFamilies['link-state'].nlri,
    `0005 003d 09 0000000000000000 0100 0008 0404 0004 c0000201 022a 0024 02 80 0000 ${SID} 00000064 0000fde8 c0000209 00000007`,
    {
      policy: {
        protocol: 'sr',
        descriptors: [
          { localNode: [{ ipv4RouterId: '192.0.2.1' }] },
          {
            candidatePath: {
              origin: 2,
              flags: { e: 1 },
              endpoint: '2001:db8::1',
              color: 100,
              originatorAs: 65000,
              originator: '192.0.2.9',
              discriminator: 7,
            },
          },
        ],
      },
    },
  ],
  [
    'SRv6 capabilities, a locator, a path state and a segment list',
    linkStateAttribute,
    `040e 0004 c1000000  048a 0008 00800000 0000000a  04b2 0008 05005800 000000c8  04b5 0025 c0000000 00140000 00000003 04b6 0015 02008000 ${SID} 00`,
    [
      { srv6Capabilities: { flags: { c: 1, o: 1, uec: 1 } } },
      { locator: { algorithm: 128, metric: 10 } },
      { pathState: { priority: 5, flags: { a: 1, e: 1, v: 1 }, preference: 200 } },
      {
        segmentList: {
          flags: { d: 1, e: 1 },
          topology: 20,
          weight: 3,
          tlvs: [{ segment: { type: 2, flags: { s: 1 }, sid: '2001:db8::1', descriptor: '00' } }],
        },
      },
    ],
  ],
  [
    'an IS-IS capability with the C flag and the H.Insert depth',
    isisTlvs,
    'f2 0f c0000201 00 1902 8000 1704 2b04 2c06',
    [
      {
        capability: {
          routerId: '192.0.2.1',
          tlvs: [
            { srv6Capabilities: { flags: { c: 1 } } },
            {
              nodeMsd: [
                { type: 'insert', value: 4 },
                { type: 'encaps', value: 6 },
              ],
            },
          ],
        },
      },
    ],
  ],
])('%s', (_, codec, hex, value) => {
  expect(codec.write(value, {}, DEFAULT_CODE_POINTS).toString('hex')).toBe(parseHex(hex).toString('hex'));
  expect(readAll(codec, parseHex(hex), DEFAULT_CODE_POINTS)).toMatchObject(value);
});

test('what is unknown, malformed or cut short is kept as it is', () => {
  const bytes = parseHex('9c40 0002 beef  0444 0003 000001  0402 0009 6f');
  const tlvs = readAll(linkStateAttribute, bytes, DEFAULT_CODE_POINTS);
  expect(tlvs).toEqual([
    { unknown: { type: 40000, value: 'beef' } },
    { malformed: { type: 1092, value: '000001' } },
    { raw: '040200096f' },
  ]);
  expect(linkStateAttribute.write(tlvs, {}, DEFAULT_CODE_POINTS)).toEqual(bytes);
});

test('any damage to an UPDATE is read without an exception, and written back octet for octet', () => {
  const updates = updatesOf('rfc7606', 'rfc9830', 'rfc9552', 'rfc9252', 'rfc9857', 'g-srv6-control');
  const edits = fc.array(fc.tuple(fc.nat(), fc.oneof(fc.nat(255), fc.nat(20))), { maxLength: 3 });
  const survives = fc.property(fc.constantFrom(...updates), edits, (update, changes) => {
    const bytes = damaged(update, changes);
    expect(encodeMessage(decodeMessage(bytes)).toString('hex')).toBe(bytes.toString('hex'));
  });
  fc.assert(survives, { seed: 1, numRuns: 1000 });
});

test('so is any IS-IS TLV', () => {
  const value = fc.array(fc.oneof(fc.nat(255), fc.nat(6)), { maxLength: 40, size: 'max' });
  const survives = fc.property(fc.constantFrom(22, 27, 137, 222, 236, 237, 242, 9), value, (type, octets) => {
    const bytes = Buffer.of(type, octets.length, ...octets);
    expect(isisTlvs.write(readAll(isisTlvs, bytes, DEFAULT_CODE_POINTS), {}, DEFAULT_CODE_POINTS)).toEqual(bytes);
  });
  fc.assert(survives, { seed: 1, numRuns: 300 });
});

test('overridden code points move types and flags', () => {
  const moved = codePointsWith({ 'bgpLs.roundTripLoss': 1300, 'gsrv6.capabilityBit': 15 });
  const tlvs = [{ roundTripLoss: { loss: 1 } }, { srv6Capabilities: { flags: { c: 1 } } }];
  expect(linkStateAttribute.write(tlvs, {}, moved)).toEqual(parseHex('0514 0004 00000001 040e 0004 00010000'));
});

test('a stream is cut into messages wherever it is split, and ends at a broken header', () => {
  const keepalive = encodeMessage({ keepalive: {} });
  const stream = Buffer.concat([keepalive, keepalive, Buffer.alloc(19), keepalive]);
  const splitter = new MessageSplitter();
  const messages = [...stream].flatMap((octet) => splitter.push(Buffer.of(octet)));
  expect(messages.map((bytes) => decodeMessage(bytes))).toEqual([
    { keepalive: {} },
    { keepalive: {} },
    { raw: '00'.repeat(19) },
  ]);
});

test('an NLRI whose length in bits is no whole number of octets is malformed', () => {
  expect(() =>
    addressFamilies['ipv6-policy'].nlri.read(
      new Reader(parseHex(`c1 00000007 00000064 ${SID} 00`)),
      {},
      DEFAULT_CODE_POINTS,
    ),
  ).toThrow(Malformed);
});
