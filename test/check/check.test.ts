import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { checkCaptures } from '../../src/check/check-captures.js';
import { WINDOW } from '../../src/check/window.js';
import { rules } from '../../src/check/rules.js';
import { loadCatalog } from '../../src/suite/catalog.js';
import { frameOf, pcapOf, readerOf } from '../support/captures.js';
import { hopspec } from '../support/cli.js';
import { scratch } from '../support/scratch.js';

const [A, B, C, D] = ['a', 'b', 'c', 'd'].map((name) => `2001:db8:${name}::1`);
const LIST = [C, B, A];
const INNER = [{ ipv6: { src: '2001:db8::1', dst: '2001:db8::2' } }, { udp: {} }, { payload: { bytes: '01020304' } }];

const packet = (ipv6 = {}, srh = {}, rest = INNER) =>
  frameOf({ ethernet: {} }, { ipv6: { src: D, dst: A, ...ipv6 } }, { srh: { segmentList: LIST, ...srh } }, ...rest);
const hop = (dst, segmentsLeft, hopLimit, srh = {}) => packet({ dst, hopLimit }, { segmentsLeft, ...srh });
const withTlvs = (hex) => {
  const frame = packet({}, { tlvs: [{ padN: { length: hex.length / 2 - 2 } }] });
  frame.write(hex, 14 + 40 + 56, 'hex');
  return frame;
};
const udp = (fields, ipv6, srh) => packet(ipv6, srh, [{ udp: fields }, INNER[2]]);

/** Each argument is one capture. */
async function broken(...captures) {
  const { breaches } = await checkCaptures(
    captures.map((frames) => readerOf(Buffer.isBuffer(frames) ? frames : pcapOf(frames))),
    1,
  );
  return breaches.map(({ summary }) => Object.keys(rules).find((name) => rules[name].summary === summary));
}

test('every rule cites a requirement of the shipped suites', () => {
  const { requirements } = loadCatalog([]);
  expect(Object.values(rules).filter(({ requirement }) => !requirements.has(requirement))).toEqual([]);
});

describe('one packet', () => {
  test.each([
    ['lastEntry', packet({}, { lastEntry: 3 })],
    ['segmentsLeft', packet({}, { segmentsLeft: 4 })],
    ['flags', packet({}, { flags: 0x08 })],
    ['tlvBounds', withTlvs('7c07000000000000')],
    ['pad1', withTlvs('0000040400000000')],
    ['padN', withTlvs('0004050000000001')],
    ['padN', withTlvs('0406000000000000')],
    ['hmac', withTlvs('0506000100000000')],
    ['payloadLength', packet({ payloadLength: 200 })],
    ['payloadLength', packet({ payloadLength: 56 + 40 })],
    ['payloadLength', packet({ payloadLength: 12 })],
    ['hopByHop', packet({}, {}, [{ hopByHop: {} }, ...INNER])],
    ['checksum', udp({ checksumDestination: A })],
    ['implicitNull', frameOf({ ethernet: {} }, { mpls: { label: 3 } }, ...INNER)],
    ['bottomOfStack', frameOf({ ethernet: {} }, { mpls: { label: 99, bottom: 0 } })],
    [
      'segmentsLeft',
      frameOf({ ethernet: {} }, { vlan: {} }, { mpls: { label: 99 } }, INNER[0], {
        srh: { segmentList: LIST, segmentsLeft: 9 },
      }),
    ],
  ])('breaks %s', async (rule, frame) => expect(await broken([frame])).toEqual([rule]));

  test.each([
    ['a reduced SRH', packet({ dst: D }, { segmentsLeft: 3 })],
    ['the O flag', packet({}, { flags: 0x20 })],
    ['padding', withTlvs('0004050000000000')],
    ['a right checksum', udp({})],
    ['a checksum that the card has yet to fill in', udp({ checksum: 0x1234 })],
    [
      'a checksum over a compressed final destination',
      udp(
        { checksumDestination: 'fc00:0:3::' },
        { dst: 'fc00:0:1:2::' },
        { segmentList: ['fc00:0:7:3::'], segmentsLeft: 1 },
      ),
    ],
    [
      'an ICMP error that quotes a bad packet',
      frameOf({ ethernet: {} }, INNER[0], { icmpv6: { type: 4 } }, INNER[0], { srh: { segmentsLeft: 9 } }),
    ],
  ])('raises no alarm on %s', async (_, frame) => expect(await broken([frame])).toEqual([]));

  test('no snap length makes a good packet look malformed', async () => {
    const frames = [
      withTlvs('0004050000000000'),
      udp({}),
      frameOf({ ethernet: {} }, { mpls: {} }, { mpls: {} }, ...INNER),
    ];
    for (let snap = 0; snap < frames[0].length; snap += 3) expect(await broken(pcapOf(frames, { snap }))).toEqual([]);
  });
});

describe('across hops', () => {
  test.each([
    ['hopLimit', hop(B, 1, 64)],
    ['destination', hop(A, 1, 63)],
    ['immutable', hop(B, 1, 63, { segmentList: [D, B, A] })],
    ['immutable', hop(A, 2, 63, { tag: 7 })],
  ])('breaks %s, whichever capture comes first', async (rule, later) => {
    expect(await broken([hop(A, 2, 64)], [later])).toEqual([rule]);
    expect(await broken([later, hop(A, 2, 64)])).toEqual([rule]);
  });

  test.each([
    ['a good path', [hop(A, 2, 64), hop(A, 2, 63), hop(B, 1, 62), hop(C, 0, 61)]],
    ['mirrored copies', [hop(A, 2, 64), hop(A, 2, 64), hop(B, 1, 63), hop(B, 1, 63)]],
    ['a traceroute with one payload', [hop(A, 2, 1), hop(A, 2, 2), hop(B, 1, 1), hop(A, 2, 3), hop(B, 1, 2)]],
    ['replicas', [hop(A, 2, 64), hop(A, 2, 64, { segmentList: [D, B, A] }), hop(B, 1, 63, { segmentList: [D, B, A] })]],
    ['a masquerading proxy', [hop(A, 2, 64), hop(C, 1, 63)]],
  ])('raises no alarm on %s', async (_, frames) => expect(await broken(frames)).toEqual([]));

  test('a capture longer than the window is followed to its end', async () => {
    const count = WINDOW / 2 + 5000;
    const file = pcapOf([hop(A, 2, 64), hop(B, 1, 63)]);
    const pair = file.subarray(24);
    const long = Buffer.concat([file.subarray(0, 24), ...Array(count).fill(pair)]);
    for (let index = 0; index < count * 2; index++)
      long.writeUInt32BE(index >> 1, 24 + ((index + 1) * pair.length) / 2 - 4);
    long[long.length - pair.length / 2 + 16 + 14 + 7] = 64;
    const { followed, breaches } = await checkCaptures([readerOf(long)], 1);
    expect(followed).toBe(count);
    expect(breaches).toMatchObject([{ count: 1, examples: [{ packets: [{}, { packet: count * 2 }] }] }]);
  });
});

test('the command names the requirement and both packets, and exits 1', async () => {
  const cwd = scratch({ 'in.pcap': pcapOf([hop(A, 2, 64)]), 'out.pcap': pcapOf([hop(B, 1, 64)]) });
  const { stdout, exitCode } = await hopspec(['check', 'in.pcap', 'out.pcap'], { cwd });
  expect(stdout).toContain('fail rfc8986/4.1/S12');
  expect(stdout).toContain(
    'in.pcap packet 1, then out.pcap packet 1: the hop limit is 64 with Segments Left 2, then 64',
  );
  expect(exitCode).toBe(1);
  expect(await hopspec(['check', join(cwd, 'in.pcap')])).toMatchObject({ exitCode: 0 });
});
