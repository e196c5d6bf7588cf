import fc from 'fast-check';
import { load } from 'js-yaml';
import { expect, test } from 'vitest';
import { BgpSessions } from '../../src/capture/bgp-sessions.js';
import { BgpStream } from '../../src/capture/bgp-stream.js';
import { decodeWithMessages } from '../../src/capture/decode-packet.js';
import { DEFAULT_CODE_POINTS } from '../../src/wire/code-point.js';
import { pcapOf, readAll, readerOf } from '../support/captures.js';
import { hopspec } from '../support/cli.js';
import { lspFrame, segmentOf, vpnUpdate } from '../support/messages.js';
import { scratch } from '../support/scratch.js';
import { encodeMessage } from '../support/with-defaults.js';

const messages = [1, 2, 3, 4].map((label) => vpnUpdate({ label }));
const whole = Buffer.concat(messages);
const hex = (list) => list.map((message) => message.toString('hex')).sort();

/** The stream in up to eight segments, in any order, some of them twice. */
const segments = fc
  .uniqueArray(fc.integer({ min: 1, max: whole.length - 1 }), { maxLength: 7 })
  .map((cuts) => [0, ...cuts.sort((one, other) => one - other), whole.length])
  .map((cuts) => cuts.slice(1).map((end, at) => [cuts[at], end]))
  .chain((all) => fc.shuffledSubarray([...all, all[0]], { minLength: all.length + 1 }));

test('each message comes out once, however the segments are cut, repeated and reordered', () => {
  const property = fc.property(segments, fc.constantFrom(0, 2 ** 32 - 100), (parts, first) => {
    const stream = new BgpStream();
    const read = parts.flatMap(([start, end]) => stream.push((first + start) % 2 ** 32, whole.subarray(start, end)));
    expect([hex(read), stream.gaps]).toEqual([hex(messages), 0]);
  });
  fc.assert(property, { seed: 7, numRuns: 500 });
});

test('decode starts in mid-session, and prints messages that the cases can send', async () => {
  const frames = [segmentOf(whole, 40, 200), segmentOf(whole, 200), lspFrame([{ hostname: 'r1' }])];
  const { stdout, stderr } = await hopspec(['decode', 'c.pcap'], { cwd: scratch({ 'c.pcap': pcapOf(frames) }) });
  const items = load(stdout);
  expect(items.flatMap(({ bgp }) => (bgp ? [encodeMessage(bgp)] : []))).toEqual(messages.slice(1));
  expect(items.at(-1)).toMatchObject({ isis: { lsp: { tlvs: [{ hostname: 'r1' }] } } });
  expect(stderr).toContain('only part of a message');
});

test.each([
  ['two routes with path identifiers', '0000000118c000020000000218c00002', [{ pathId: 1 }, { pathId: 2 }]],
  ['a default route and another', '0018c000020818', ['0.0.0.0/0', '192.0.2.0/24', '24.0.0.0/8']],
])('without the OPENs, it tells %s', async (_, raw, nlri) => {
  const frame = segmentOf(encodeMessage({ update: { nlri: [{ raw }] } }));
  const [{ bgp }] = await readAll(readerOf(pcapOf([frame])), (record) =>
    decodeWithMessages(record, new BgpSessions(DEFAULT_CODE_POINTS), DEFAULT_CODE_POINTS),
  );
  expect(bgp).toMatchObject([{ update: { nlri } }]);
});
