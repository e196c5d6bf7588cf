import { describe, expect, test } from 'vitest';
import { parseWithLongList } from '../../src/input/long-list.js';
import { parseYaml } from '../../src/input/yaml.js';

const routes = Array.from({ length: 500 }, (_, index) => ({ prefix: `2001:db8:${index}::/48`, via: `a},b${index}` }));
const flow = routes.map(({ prefix, via }) => `{ prefix: "${prefix}", via: "${via}" }`);
const block = (indent, end = '\n') =>
  routes.map(({ prefix, via }) => `${indent}- prefix: ${prefix}${end}${indent}  via: ${via}${end}`).join('');

describe('a long list reads as it does in one piece', () => {
  test.each([
    ['in JSON', JSON.stringify({ name: 'a', routes, others: routes })],
    ['in block style', `name: a\nroutes:\n${block('  ')}others:\n${block('  ')}`],
    ['without indentation, and with CRLF', `routes:\r\n${block('', '\r\n')}name: a\r\n`],
    ['in flow style, with comments', `routes: [\n  ${flow.join(', # },\n  ')}\n ]\n`],
    ['when a list of that name comes first inside another key', JSON.stringify({ inner: { routes }, routes: [1] })],
    ['when an item is an alias', `routes:\n  - &first { a: 1 }\n${block('  ')}  - *first\n`],
  ])('%s', (_, text) => {
    expect(parseWithLongList(text, 'f', 'routes').data).toEqual(parseYaml(text, 'f').data);
  });
});

test('a place in a long list has its own line', () => {
  const document = parseWithLongList(`routes:\n${block('  ')}`, 'f', 'routes');
  expect(document.locate(['routes', 300, 'via'])).toMatchObject({ line: 603, column: 10 });
});

test('a mistake in the middle of a long list is reported with its line', () => {
  const text = `routes:\n${block('  ')}  - { a: 1, a: 2 }\n${block('  ')}`;
  expect(() => parseWithLongList(text, 'f', 'routes')).toThrow(/^f:1002:/);
});
