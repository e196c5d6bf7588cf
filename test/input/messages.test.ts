import { join } from 'node:path';
import { expect, test } from 'vitest';
import { flag, integer, mapping, optional, text, Type } from '../../src/input/schema.js';
import { validateDocument } from '../../src/input/validate.js';
import { readYaml } from '../../src/input/yaml.js';
import { scratch } from '../support/scratch.js';

const schema = mapping({
  version: optional(Type.Unsafe({ enum: [1] })),
  count: optional(integer(0, 9)),
  name: optional(text()),
  on: optional(flag()),
});
const read = (content) => validateDocument(schema, readYaml(join(scratch({ 'a.yaml': content }), 'a.yaml')));
const lines = (count, line) => Array.from({ length: count }, (_, n) => line(n)).join('\n');

test.each([
  ['a no-break space after a key', '# a:\u00A0b\nname:\u00A0x\ncount: 1', ':2:6: this is a no-break or wide space'],
  ['a no-break space as indentation', '\u00A0name: x', ':1:1: unknown key "<U+00A0>name": did you mean "name"?'],
  ['a zero-width space', 'na\u200Bme: x', 'unknown key "na<U+200B>me"'],
  ['tabs between words', 'a:\n  b:\t{ c:\t1 }', /:2:.*replace the tabs/],
  ['a Markdown fence', '```yaml\nname: x\n```', /:1:1: .*remove the ``` lines/],
  ['a merge conflict', 'count: 1\n<<<<<<< HEAD\nname: x\n=======\nname: y\n>>>>>>> b', /:2:.*merge conflict/],
  ['a colon in a title', 'name: End: the first', /:1:.*put quotes around text/],
  ['a Windows path', 'name: "C:\\work\\x.yaml"', /:1:.*use single quotes/],
  ['an address that ends in colons', 'count: 1\nname: 2001:db8::', /:2:.*put quotes around an address/],
  ['a bare template', 'count: 1\nname: [a, {{ b }}]', ':2:11: put quotes around text that holds a template'],
  ['a bare template in a word', 'count: 1\nname: ["a", p{{ b }}]', /:2:.*put quotes around text that holds a template/],
  ['a quoted number', 'count: "3"', 'not "3"; write it without quotes'],
  ['a quoted version', 'version: "1"', 'version is "1"; write it without quotes'],
  ['a quoted flag', 'on: "true"', 'write it without quotes'],
  ['yes for true', 'on: yes', 'on must be true or false, not "yes"'],
  ['a section number', 'name: 4.10', 'put quotes around it'],
  ['an error after an empty document', '---\n---\nname: x\ncount: 10', ':4:8: count is 10'],
  ['UTF-16 added to UTF-8', Buffer.from('name: x\no\0n\0'), ':2: this has zero bytes'],
  ['UTF-32', Buffer.from('fffe000061000000', 'hex'), 'save the file as UTF-8'],
  ['aliases that nest', lines(99, (n) => `a${n}: &a${n} [${n ? `*a${n - 1}` : 1}]`), /:65:1: .*64 levels/],
  ['long text, often', `a: &a ${'x'.repeat(2 ** 17)}\nb: [${'*a,'.repeat(1000)}]`, /:2:1: .*2000000 values/],
  [
    'merges that multiply',
    `a: &a\n${lines(2000, (n) => `  k${n}: 1`)}\nb: [${'{ <<: *a },'.repeat(2000)}]`,
    /:2002:1: .*2000000 values/,
  ],
])('%s', (_, content, message) => {
  expect(() => read(content)).toThrow(message);
});

test('a folder in place of a file', () => {
  expect(() => readYaml(scratch())).toThrow('this is a folder');
});
