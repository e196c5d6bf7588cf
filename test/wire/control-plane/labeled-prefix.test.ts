import { expect, test } from 'vitest';
import { DEFAULT_CODE_POINTS } from '../../../src/wire/code-point.js';
import { readAll } from '../../../src/wire/control-plane/codec.js';
import { labeledPrefix } from '../../../src/wire/control-plane/labeled-prefix.js';
import { routeKey, withdrawal } from '../../../src/wire/control-plane/routes.js';

const codec = labeledPrefix(4);
const octets = (text) => Buffer.from(text.replace(/\s/g, ''), 'hex');

// RFC 8277 sections 2.2 to 2.4
test.each([
  ['30 04e271 cb0071', [20007], '203.0.113.0/24'],
  ['50 000640 000651 c0000201', [100, 101], '192.0.2.1/32'],
  ['18 000031', [3], '0.0.0.0/0'],
  ['20 800000 0a', [{ label: 0x80000, bottom: 0, reserved: 0 }], '10.0.0.0/8'],
  ['20 000000 0a', [{ label: 0, bottom: 0, reserved: 0 }], '10.0.0.0/8'],
  ['20 00064f 0a', [{ label: 100, bottom: 1, reserved: 14 }], '10.0.0.0/8'],
])('the NLRI %s', (text, labels, prefix) => {
  expect(readAll(codec, octets(text), DEFAULT_CODE_POINTS)).toEqual({ labels, prefix });
  expect(codec.write({ labels, prefix }, {}, DEFAULT_CODE_POINTS)).toEqual(octets(text));
});

test.each(['10 000641', '20 000640 0a', '39 000641 0a00000000'])('%s is no NLRI', (text) => {
  expect(readAll(codec, octets(text), DEFAULT_CODE_POINTS)).toBeUndefined();
});

test('labels are no part of the name of a route, and a withdrawal has none', () => {
  const route = (labels) => ({ family: 'ipv4-labeled', nlri: { labels, prefix: '10.0.0.0/8' } });
  expect(routeKey(route([1, 2]))).toBe(routeKey(route([3])));
  const [nlri] = withdrawal(route([1, 2])).update.attributes[0].unreach.nlri;
  expect(codec.write(nlri, {}, DEFAULT_CODE_POINTS)).toEqual(octets('20 800000 0a'));
});

test('more labels than the length can count are refused', () => {
  expect(() => codec.write({ labels: Array(10).fill(16), prefix: '192.0.2.1/32' }, {}, DEFAULT_CODE_POINTS)).toThrow(
    /few enough labels/,
  );
});
