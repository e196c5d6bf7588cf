import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import { load } from 'js-yaml';
import { expect, test } from 'vitest';
import { referencePages } from '../../src/manual/index.js';
import { packagePath } from '../../src/package-root.js';
import { stepFormats } from '../../src/suite/steps/index.js';
import { DEFAULT_CODE_POINTS } from '../../src/wire/code-point.js';
import { attributeList } from '../../src/wire/control-plane/attributes.js';
import { isisTlvs } from '../../src/wire/control-plane/isis-tlvs.js';
import { codePointTable } from '../../src/wire/families.js';
import { fromWritten } from '../../src/wire/notation.js';
import { hopspec } from '../support/cli.js';
import { scratch } from '../support/scratch.js';
import { encodePacket, loadCatalog } from '../support/with-defaults.js';

const page = (name) => readFileSync(packagePath('docs', name), 'utf8');
const prose = (file) => readFileSync(file, 'utf8').replace(/^```[^]*?^```/gm, '');
/** The cells of each table row that starts with a name in backticks. */
const rows = (text) => [...text.matchAll(/^\| `(.+?)` +\|(.*)\|$/gm)].map(([, name, rest]) => [name, ...cells(rest)]);
const cells = (text) => text.split('|').map((cell) => cell.trim());

test('code-points.md lists each code point with its default and size', () => {
  const listed = rows(page('code-points.md')).map(([name, value, bits]) => [name, Number(value), Number(bits)]);
  expect(listed.sort()).toEqual(codePointTable.map((point) => [point.name, point.default, point.bits]).sort());
});

test('specifications.md lists each suite folder, and whether its cases are provisional', { timeout: 60_000 }, () => {
  const { cases } = loadCatalog();
  const folderOf = ({ position }) => relative(packagePath('suites'), position.file).split(sep)[0];
  const actual = readdirSync(packagePath('suites')).map((folder) => {
    const own = cases.filter((testCase) => folderOf(testCase) === folder);
    const marked = own.filter(({ provisional }) => provisional).length;
    return [folder, marked === 0 ? 'none' : marked === own.length ? 'all' : 'some'];
  });
  const listed = rows(page('specifications.md')).map(([folder, , , provisional]) => [folder, provisional]);
  expect(listed.sort()).toEqual(actual.sort());
});

test('writing-cases.md names every step', () => {
  const text = page('writing-cases.md');
  expect(Object.keys(stepFormats).filter((name) => !new RegExp(`\`${name}[\`:]`).test(text))).toEqual([]);
});

test.each(Object.entries(referencePages()))('reference/%s is current; npm run schemas writes it', (name, text) => {
  expect(page(`reference/${name}`)).toBe(text);
});

test('the examples of the reference pages can be encoded', () => {
  const example = (name) => load(/^```yaml\n([^]*?)^```/m.exec(page(`reference/${name}`))[1]);
  expect(encodePacket(example('headers.md').map(fromWritten))).toHaveLength(40 + 48 + 8);
  expect(attributeList.write(example('bgp.md'), {}, DEFAULT_CODE_POINTS).toString('hex')).toMatch(/^c028/);
  expect(isisTlvs.write(example('isis.md'), {}, DEFAULT_CODE_POINTS)[0]).toBe(27);
});

test('every link leads to a file, and to a heading in it', () => {
  const pages = readdirSync(packagePath('docs'), { recursive: true }).map((name) => join('docs', name));
  const files = [...readdirSync(packagePath()), ...pages].filter((name) => name.endsWith('.md'));
  const anchorsOf = (file) =>
    [...prose(file).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    );
  const links = files.flatMap((name) =>
    [...prose(packagePath(name)).matchAll(/\]\((?!\w+:)([^)#]*)(?:#([^)]*))?\)/g)].map(([, path, anchor]) => ({
      from: name,
      file: path ? packagePath(dirname(name), path) : packagePath(name),
      anchor,
    })),
  );
  expect(links).not.toEqual([]);
  expect(
    links.filter(({ file, anchor }) => !existsSync(file) || (anchor && !anchorsOf(file).includes(anchor))),
  ).toEqual([]);
});

test('the case in getting-started.md passes, and fails as shown', async () => {
  const block = (language) => new RegExp(`^\`\`\`${language}\n([^]*?)^\`\`\``, 'm').exec(page('getting-started.md'))[1];
  const run = (text) =>
    hopspec(['run', 'suites/psp.yaml', '--runtime', 'memory'], { cwd: scratch({ 'suites/psp.yaml': text }) });
  expect((await run(block('yaml'))).exitCode).toBe(0);
  expect((await run(block('yaml').replace(', flavors: [PSP]', ''))).stdout).toContain(block('text'));
});
