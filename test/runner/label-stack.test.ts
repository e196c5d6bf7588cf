import { expect, test } from 'vitest';
import { labelStackMismatches } from '../../src/runner/match/label-stack.js';
import { parseHex } from '../../src/wire/address.js';

// Laid out from RFC 4884 sections 7 and 8, and RFC 4950 section 5: label 100 with class 5, the bottom bit and TTL 1.
const OBJECT = '0008 01 01 00064b01';
const WANTED = [{ label: 100, trafficClass: 5, ttl: 1 }];

/** An IPv4 packet of 20 octets, padded to `length`, and then the extensions. */
function wrongFields(extensions, { length = 128, padding = 0 } = {}) {
  const quote = Buffer.alloc(length, padding).fill(0, 0, 20);
  quote.write('45000014', 'hex');
  return labelStackMismatches(WANTED, Buffer.concat([quote, parseHex(extensions)]), length).map(({ field }) => field);
}

test.each([
  ['with its checksum', `2000 93ef ${OBJECT}`],
  ['without a checksum', `2000 0000 ${OBJECT}`],
  ['behind an object of another class', `2000 0000 0008 02 08 00000007 ${OBJECT}`],
])('a label stack %s is accepted', (_, extensions) => {
  expect(wrongFields(extensions)).toEqual([]);
});

test.each([
  ['quote.length', `2000 0000 ${OBJECT}`, { length: 124 }],
  ['quote.padding', `2000 0000 ${OBJECT}`, { padding: 1 }],
  ['extensions.end', `2000 0000 ${OBJECT}`, { length: 540 }],
  ['extensions', '', {}],
  ['extensions.version', `1000 0000 ${OBJECT}`, {}],
  ['extensions.reserved', `2001 0000 ${OBJECT}`, {}],
  ['extensions.checksum', `2000 93ee ${OBJECT}`, {}],
  ['extensions.length', '2000 0000 000c 01 01 00064b01', {}],
  ['labelStack', '2000 0000 0008 01 02 00064b01', {}],
  ['labelStack', '2000 0000 0008 01 01 00064a01', {}],
])('a wrong %s is named', (field, extensions, quote) => {
  expect(wrongFields(extensions, quote)).toEqual([field]);
});
