import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { decodeRecord } from '../../src/capture/decode.js';
import { CaptureReader } from '../../src/capture/reader.js';
import { encodePcapng } from '../../src/capture/pcapng-writer.js';
import { DEFAULT_CODE_POINTS } from '../../src/wire/code-point.js';
import { frameOf, pcapOf, readAll, readerOf, wordsOf } from '../support/captures.js';
import { hopspec } from '../support/cli.js';
import { scratch } from '../support/scratch.js';

const IP = [
  { ipv6: { src: '2001:db8::1', dst: '2001:db8::2' } },
  { srh: { segmentList: ['2001:db8::2'] } },
  { udp: {} },
];
const packet = frameOf(...IP);
const frames = [1, 2, 3].map((hopLimit) => frameOf({ ethernet: {} }, { ipv6: { hopLimit } }, { udp: {} }));
const content = ({ bytes, start, end, time }) => [bytes.toString('hex', start, end), time];
const kinds = (record) => decodeRecord(record, DEFAULT_CODE_POINTS).map(({ kind }) => kind);
const expected = frames.map((frame, index) => [frame.toString('hex'), index + 0.5]);
const fileOf = (bytes) => join(scratch({ 'a capture': bytes }), 'a capture');

describe('formats', () => {
  test.each([{}, { bigEndian: true }, { nanoseconds: true }, { bigEndian: true, nanoseconds: true }])(
    'pcap %o, however its chunks fall',
    async (options) => {
      for (const chunk of [1, 7, 4096])
        expect(await readAll(readerOf(pcapOf(frames, options), { chunk }), content)).toEqual(expected);
    },
  );

  test('a pcapng whose second section is big-endian, with nanosecond stamps and a simple packet', async () => {
    const block = (type, ...words) => wordsOf([type, 12 + words.length * 4, ...words, 12 + words.length * 4], true);
    const file = Buffer.concat([
      encodePcapng(['eth0'], [{ interface: 0, time: 500, bytes: frames[0] }]),
      block(0x0a0d0d0a, 0x1a2b3c4d, 0x10000, -1, -1),
      block(1, 101 << 16, 0, 0x00090001, 9 << 24, 0),
      block(5, 0, 0, 0),
      block(6, 0, 1, 705032704, 3, 3, 0xaabbcc00),
      block(3, 2, 0xddee0000),
    ]);
    const records = await readAll(readerOf(file, { chunk: 5 }), (record) => [...content(record), record.linkType]);
    expect(records).toEqual([
      [...expected[0], 1],
      ['aabbcc', 5, 101],
      ['ddee', 5, 101],
    ]);
  });

  test.each([
    ['raw IP', 101, ''],
    ['PPP', 9, 'ff030057'],
    ['PPP with a compressed protocol', 9, '57'],
    ['Linux cooked', 113, '000000010006020000000001000086dd'],
    ['Linux cooked v2', 276, '86dd000000000002000100060200000000010000'],
    ['BSD loopback', 0, '1e000000'],
  ])('%s links', async (_, linkType, header) => {
    const file = pcapOf([Buffer.concat([Buffer.from(header, 'hex'), packet])], { linkType });
    expect(await readAll(readerOf(file), kinds)).toEqual([['ipv6', 'srh', 'udp']]);
  });

  test('a short snap length does not hide the IP packet under a label', async () => {
    const frame = frameOf({ ethernet: {} }, { vlan: {} }, { mpls: {} }, ...IP, { payload: { bytes: '00'.repeat(99) } });
    const [found] = await readAll(readerOf(pcapOf([frame], { snap: 70 })), kinds);
    expect(found).toEqual(['ethernet', 'vlan', 'mpls', 'ipv6', 'payload']);
  });
});

describe('bad input', () => {
  test('a cut-off capture gives the packets before the cut, and says where it ended', async () => {
    const file = fileOf(pcapOf(frames).subarray(0, -5));
    const { stdout, stderr, exitCode } = await hopspec(['decode', file, '--json']);
    expect(stdout.split('\n').map((line) => JSON.parse(line).layers[1].ipv6.hopLimit)).toEqual([1, 2]);
    expect(stderr).toContain(`${file} is cut off after packet 2, at octet 180`);
    expect(exitCode).toBe(2);
  });

  test('so does a cut-off gzip', async () => {
    const many = Array.from({ length: 5000 }, (_, flowLabel) => frameOf({ ethernet: {} }, { ipv6: { flowLabel } }));
    const packed = gzipSync(pcapOf(many));
    const reader = new CaptureReader(fileOf(packed.subarray(0, packed.length - 20)));
    expect((await readAll(reader, content)).length).toBeGreaterThan(4950);
    expect(reader.problem).toContain('is cut off after packet 49');
  });

  test('a length that cannot be stops the reading', async () => {
    const file = pcapOf(frames);
    file.writeUInt32LE(0x7fffffff, 24 + 78 + 8);
    const reader = readerOf(file);
    expect(await readAll(reader, content)).toEqual(expected.slice(0, 1));
    expect(reader.problem).toBe('memory is damaged after packet 1, at octet 102: a packet claims 2147483647 octets');
  });

  test.each([
    ['not a capture at all', 'not a pcap or pcapng file'],
    ['', 'it is empty'],
  ])('the file "%s" is refused by name', async (text, message) => {
    const file = fileOf(text);
    for (const command of ['decode', 'check'])
      expect(await hopspec([command, file])).toMatchObject({ exitCode: 2, stderr: `${file}: ${message}` });
  });

  test('a missing file is refused by name', async () => {
    await expect(new CaptureReader('nowhere.pcap').fill()).rejects.toThrow(
      /nowhere.pcap: cannot read it: no such file/,
    );
  });
});

test('decode reads gzip from standard input, and prints the notation of the cases', async () => {
  const { stdout, exitCode } = await hopspec(['decode', '-'], { input: gzipSync(pcapOf([packet], { linkType: 101 })) });
  expect(exitCode).toBe(0);
  expect(stdout).toContain('# packet 1, 1970-01-01T00:00:00.500Z, 72 octets\n- ipv6: { version: 6,');
  expect(stdout).toContain('segmentsLeft: 0, lastEntry: 0, flags: 0, tag: 0, segmentList: ["2001:db8::2"]');
});
