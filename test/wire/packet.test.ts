import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { formatIp, parseIpv6, parsePrefix, prefixContains } from '../../src/wire/address.js';
import { fromWritten } from '../../src/wire/notation.js';
import { endOf } from '../../src/wire/packet.js';
import { decodePacket, encodePacket } from '../support/with-defaults.js';

const build = (...layers) => encodePacket(layers.map(fromWritten));
const hex = (text) => text.replaceAll(' ', '');
const seeded = { seed: 8986, numRuns: 300 };
const address = fc.uint8Array({ minLength: 16, maxLength: 16 }).map(formatIp);

describe('encoding', () => {
  test('an IPv4 header has the checksum of the well-known worked example', () => {
    const header = { totalLength: 0x73, dontFragment: 1, protocol: 17, src: '192.168.0.1', dst: '192.168.0.199' };
    expect(build({ ipv4: header }).toString('hex')).toBe(hex('4500 0073 0000 4000 4011 b861 c0a8 0001 c0a8 00c7'));
  });

  test('an SRH lists its entries from index 0, and fills in its lengths', () => {
    const bytes = build({ srh: { segmentList: ['::1', '::2'], tag: 0x1234 } }, { udp: {} });
    expect(bytes.toString('hex', 0, 40)).toBe(hex(`11 04 04 01 01 00 1234 ${'00'.repeat(15)}01 ${'00'.repeat(15)}02`));
  });

  test.each([
    ['0102030405', '00'],
    ['01020304', '0400'],
    ['01', '0403000000'],
  ])('the TLV value %s is padded with %s', (value, padding) => {
    const bytes = build({ srh: { segmentList: ['::1'], tlvs: [{ unknown: { type: 124, value } }] } });
    expect(bytes.toString('hex', 24)).toBe(`7c0${value.length / 2}${value}${padding}`);
  });

  test('a checksum under an SRH with segments left is over entry 0', () => {
    const checksum = (...layers) => build(...layers, { udp: {} }).subarray(-2);
    const direct = checksum({ ipv6: { src: '::9', dst: '::3' } });
    const routed = { ipv6: { src: '::9', dst: '::1' } };
    expect(checksum(routed, { srh: { segmentList: ['::3', '::2', '::1'] } })).toEqual(direct);
    expect(checksum(routed)).not.toEqual(direct);
  });

  test('any field can be overridden to make a malformed packet', () => {
    const bytes = build(
      { ipv6: { version: 5, payloadLength: 999, nextHeader: 43, dst: '::1' } },
      { udp: { checksum: 0 } },
    );
    expect(bytes.toString('hex', 0, 7)).toBe('5000000003e72b');
    expect(bytes.readUInt16BE(46)).toBe(0);
  });

  test('a value that does not fit its field is refused, not cut', () => {
    expect(() => build({ srh: { segmentList: Array(128).fill('::1') } })).toThrow(/hdrExtLen is 256, out of range/);
  });
});

describe('decoding', () => {
  test('gives back what was encoded', () => {
    const fields = fc.record({ src: address, dst: address, flowLabel: fc.nat(0xfffff), trafficClass: fc.nat(255) });
    fc.assert(
      fc.property(
        fields,
        fc.array(address, { minLength: 1, maxLength: 9 }),
        fc.nat(255),
        (ipv6, segmentList, flags) => {
          const layers = [
            { ipv6 },
            { hopByHop: {} },
            { srh: { segmentList, flags } },
            { tcp: { sequence: 0xffffffff } },
          ];
          expect(decodePacket(build(...layers), { first: 'ipv6' })).toMatchObject(layers.map(fromWritten));
        },
      ),
      seeded,
    );
  });

  test('a damaged packet survives a round trip, unknown code points included', () => {
    const sound = build(
      { ethernet: {} },
      { vlan: { id: 7 } },
      { ipv6: { dst: '::1' } },
      { destinationOptions: {} },
      { srh: { segmentList: ['::1'], tlvs: [{ unknown: { type: 124, value: '0102' } }] } },
      { ipv4: { dst: '192.0.2.1', options: '01010101' } },
      { icmp: {} },
      { payload: { bytes: 'abcdef' } },
    );
    fc.assert(
      fc.property(fc.array(fc.tuple(fc.nat(sound.length - 1), fc.nat(255)), { maxLength: 4 }), (damage) => {
        const bytes = Buffer.from(sound);
        for (const [at, value] of damage) bytes[at] = value;
        const layers = decodePacket(bytes);
        expect(encodePacket(layers).toString('hex')).toBe(bytes.toString('hex', 0, endOf(layers)));
      }),
      seeded,
    );
  });

  test('link padding is not payload', () => {
    const frame = Buffer.concat([build({ ethernet: {} }, { ipv4: { dst: '192.0.2.1' } }, { udp: {} })], 60);
    expect(decodePacket(frame).map(({ kind }) => kind)).toEqual(['ethernet', 'ipv4', 'udp']);
  });
});

describe('addresses', () => {
  test('text forms', () => {
    expect(formatIp(parseIpv6('2001:0DB8:0:0:1:0:0:1'))).toBe('2001:db8::1:0:0:1');
    expect(parseIpv6('::192.0.2.1').toString('hex')).toBe(`${'00'.repeat(12)}c0000201`);
  });

  test('a prefix ends at its last bit', () => {
    const prefix = parsePrefix('2001:db8:8000::/33');
    expect(prefixContains(prefix, parseIpv6('2001:db8:ffff::1'))).toBe(true);
    expect(prefixContains(prefix, parseIpv6('2001:db8:7fff::1'))).toBe(false);
  });
});
