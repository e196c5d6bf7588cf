import { expect, test } from 'vitest';
import { answerNeighbor, askForNeighbor, readNeighborMessage } from '../../src/wire/neighbor-discovery.js';

// No case can expect these messages, which the runner takes for chatter. The octets follow RFC 4861 sections 4.3 and 4.4.
const TARGET = '20010db8000000000000000000000002';
const question = askForNeighbor('2001:db8::2', { address: '2001:db8::1', mac: '02:00:00:00:00:01' });
/** The ICMPv6 message in a frame, without its checksum. */
const messageOf = (frame) => frame.toString('hex', 54, 56) + frame.toString('hex', 58);

test('a solicitation has type 135, and the source link-layer address as option 1', () => {
  expect(messageOf(question)).toBe(`8700 00000000 ${TARGET} 0101 020000000001`.replaceAll(' ', ''));
});

test.each([
  ['router', true, 'e0000000'],
  ['host', false, '60000000'],
])(
  "a %s's advertisement has type 136, its flags, and the target link-layer address as option 2",
  (_, isRouter, flags) => {
    const answer = answerNeighbor(readNeighborMessage(question), '02:00:00:00:00:02', isRouter);
    expect(messageOf(answer)).toBe(`8800 ${flags} ${TARGET} 0201 020000000002`.replaceAll(' ', ''));
  },
);

test('an ARP request and its reply follow RFC 826', () => {
  const request = askForNeighbor('192.0.2.2', { address: '192.0.2.1', mac: '02:00:00:00:00:01' });
  const reply = answerNeighbor(readNeighborMessage(request), '02:00:00:00:00:02', true);
  expect([request, reply].map((frame) => frame.toString('hex', 12))).toEqual([
    '0806 0001 0800 06 04 0001 020000000001 c0000201 000000000000 c0000202'.replaceAll(' ', ''),
    '0806 0001 0800 06 04 0002 020000000002 c0000202 020000000001 c0000201'.replaceAll(' ', ''),
  ]);
});
