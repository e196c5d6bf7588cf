import { expect, test } from 'vitest';
import { formatCrhSid } from '../../../src/wire/compression/crh.js';
import { decodePacket, encodePacket } from '../../support/with-defaults.js';

test.each([
  ['crh16', [11], '3b000501000b0000'],
  ['crh16', [11, 2, 0], '3b010503000b00020000000000000000'],
  ['crh32', [0xdeadbeef, 2], '3b010602deadbeef0000000200000000'],
])('%s with %j is padded with zeros, and reads back without them', (kind, sids, hex) => {
  const bytes = encodePacket([{ kind, fields: { sids } }]);
  expect(bytes.toString('hex')).toBe(hex);
  expect(decodePacket(bytes, { first: kind })[0].fields.sids).toEqual(sids);
});

test('SIDs are written as in RFC 9631 section 9', () => {
  expect([0xbeef, 0xeef, 0].map((sid) => formatCrhSid(sid, 16))).toEqual(['beef', 'eef', '0']);
  const wide = [0xdeadbeef, 0x0ead0eef, 0xbeef, 0xbeef0000, 0];
  expect(wide.map((sid) => formatCrhSid(sid, 32))).toEqual(['dead:beef', 'ead:eef', ':beef', 'beef:', ':']);
});
