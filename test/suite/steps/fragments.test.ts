import { expect, test } from 'vitest';
import { cutIntoFragments } from '../../../src/suite/steps/fragments.js';
import { DEFAULT_CODE_POINTS } from '../../../src/wire/code-point.js';
import { decodePacket, encodePacket } from '../../support/with-defaults.js';

const frame = (...headers) =>
  encodePacket([
    { kind: 'ethernet', fields: {} },
    { kind: 'ipv6', fields: { src: '2001:db8::1', dst: '2001:db8::2' } },
    ...headers,
    { kind: 'payload', fields: { bytes: '00'.repeat(8) + '11'.repeat(5) } },
  ]);
const whole = frame({ kind: 'fragment', fields: { identification: 9, nextHeader: 253 } });

test('pieces come in the order listed, each with its own length, offset and M flag', () => {
  const pieces = cutIntoFragments(whole, [{ offset: 8 }, { offset: 0, length: 8 }], DEFAULT_CODE_POINTS);
  expect(
    pieces.map((piece) =>
      decodePacket(piece)
        .slice(1)
        .map(({ fields }) => fields),
    ),
  ).toMatchObject([
    [
      { payloadLength: 13 },
      { identification: 9, nextHeader: 253, fragmentOffset: 1, moreFragments: 0 },
      { bytes: '1111111111' },
    ],
    [
      { payloadLength: 16 },
      { identification: 9, nextHeader: 253, fragmentOffset: 0, moreFragments: 1 },
      { bytes: '00'.repeat(8) },
    ],
  ]);
});

test('a piece beyond the packet, or a packet with no Fragment header, is refused', () => {
  expect(() => cutIntoFragments(whole, [{ offset: 16 }], DEFAULT_CODE_POINTS)).toThrow('goes beyond the 13 octets');
  expect(() => cutIntoFragments(frame(), [{ offset: 0 }], DEFAULT_CODE_POINTS)).toThrow('needs a fragment header');
});
