import { expect, test } from 'vitest';
import { fromWritten, toWritten } from '../../src/wire/notation.js';
import { decodePacket, encodePacket } from '../support/with-defaults.js';

const srh = (...tlvs) => ({ srh: { segmentList: ['::'], tlvs } });
const SEGMENT = '00'.repeat(16);

// The octets are worked out from the documents' field widths.
test.each([
  [[{ controlWord: { sequence: 0xabcdef1 } }], '0abcdef1'],
  [[{ esp: { spi: 0x100, sequence: 2 } }], '00000100 00000002'],
  [[{ ah: { spi: 0x100, sequence: 2, icv: 'aabbccdd' } }], '3b020000 00000100 00000002 aabbccdd'],
  [
    [{ crh20: { sidType: 2, resourceType: 3, commonRi: 0x123456, segmentList: [{ sid: 0xabcde, ri: 0xf01 }] } }],
    '3b01fe00 4e123456 abcdef01 00000000',
  ],
  [
    [srh({ flowId: { flowId: 0x12345 } }, { sequence: { sequence: 0xabcdef1 } })],
    `3b040400 00000000 ${SEGMENT} 7c060000 00012345 7d060000 0abcdef1`,
  ],
  [
    [srh({ redundancy: { flowId: 0x12345, sequence: 0xabcdef1 } }, { padN: { length: 2 } })],
    `3b040400 00000000 ${SEGMENT} 7e0a1234 5abcdef1 00000000 04020000`,
  ],
  [
    [srh({ bliList: { bliLeft: 0, values: [7] } }, { sharedBli: { value: 9 } })],
    `3b040400 00000000 ${SEGMENT} fc060000 00000007 fd060000 00000009`,
  ],
  [
    [
      {
        hopByHop: {
          options: [
            {
              bli: {
                items: [
                  { type: 7, value: 0x102 },
                  { type: 5, format: 4, seconds: 2 ** 40, fraction: 3 },
                ],
              },
            },
          ],
        },
      },
    ],
    '3b023e14 07020000 0102 05040000 010000000000 00000003',
  ],
  [
    [{ mplsExtensions: {} }, { bliHeader: { items: [{ type: 2, value: 9 }] } }, { bliHeader: { items: [] } }],
    '02043bfd fd020000 02030000 09000000 3b000000',
  ],
])('layout %# is written and read back', (written, octets) => {
  const layers = written.map(fromWritten);
  const bytes = encodePacket(layers);
  const first = layers[0].kind;
  expect(bytes.toString('hex')).toBe(octets.replaceAll(' ', ''));
  expect(decodePacket(bytes, { first }).map(toWritten)).toMatchObject(written);
  expect(decodePacket(bytes.subarray(0, -1), { first }).at(-1).kind).toBe('payload');
});

test('an option with an unknown format survives as unknown', () => {
  const bytes = Buffer.from('3b003e0401630000', 'hex');
  const layers = decodePacket(bytes, { first: 'hopByHop' });
  expect(layers[0].fields.options).toEqual([{ unknown: { type: 0x3e, length: 4, value: '01630000' } }]);
  expect(encodePacket(layers)).toEqual(bytes);
});
