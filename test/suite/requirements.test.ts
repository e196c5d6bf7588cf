import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { packagePath } from '../../src/package-root.js';
import { byStanding } from '../../src/results/standing.js';
import { coverageOf } from '../../src/suite/coverage.js';
import { loadSelection } from '../../src/suite/load-selection.js';
import { selectCases } from '../../src/suite/select.js';
import { DEFAULT_CODE_POINTS } from '../../src/wire/code-point.js';
import { runInMemory } from '../support/in-memory.js';
import { scratch } from '../support/scratch.js';
import { loadCatalog } from '../support/with-defaults.js';

const document = (spec, section, rules) =>
  `spec: ${spec}\ntitle: Acme\nsections: [{ section: "${section}", title: Edge, requirements: { ${rules} } }]`;

test.each([
  ['MUST', 'fail'],
  ['pseudocode', 'fail'],
  ['statement', 'fail'],
  ['SHOULD', 'warn'],
  ['MAY', 'warn'],
  ['advisory', 'warn'],
  ['example', 'warn'],
])('a broken rule of level %s is a %s', async (level, verdict) => {
  const folder = scratch({
    'requirements.yaml': document('acme', 1, `drop: { level: ${level}, text: A router drops all. }`),
    'suite.yaml': `
suite: acme
lab: line
cases:
  - id: drops
    title: Drops
    covers: [acme/1/drop]
    steps: [{ from: src, send: [{ ipv6: { dst: $dst.address } }, { udp: {} }], expect: [] }]`,
  });
  expect(await runInMemory([folder])).toMatchObject([{ verdict }]);
});

test("a copy of a released requirements file loads, and today's levels hold", () => {
  const { requirements, specifications } = loadCatalog([packagePath('test/fixtures/released-requirements')]);
  expect(readFileSync(packagePath('test/fixtures/released-requirements/requirements.yaml'), 'utf8')).toContain(
    'a: { level: MUST',
  );
  expect(requirements.get('rfc2473/7.1/a').level).toBe('advisory');
  expect(specifications.find(({ id }) => id === 'rfc2473').partial).toBeDefined();
});

test("one's own file cannot give a shipped rule another level", () => {
  const folder = scratch({ 'requirements.yaml': document('rfc8986', 4.1, 'S12: { level: MAY, text: Perhaps. }') });
  expect(() => loadCatalog([folder])).toThrow('rfc8986/4.1/S12 is defined twice, as pseudocode and as MAY');
});

test('documents are told apart by their kind, or else by their names', () => {
  const specifications = [
    { id: 'rfc1', title: 'One' },
    { id: 'ieee', title: 'Two', kind: 'standard' },
    { id: 'new', title: 'Three', url: 'https://example.org/draft-a-b-00' },
    { id: 'white', title: 'Four', kind: 'paper' },
    { id: 'acme', title: 'Five' },
  ];
  expect(byStanding(specifications, ['acme', 'white', 'new', 'ieee', 'rfc1'], (id) => [`${id}/1/a`])).toEqual([
    ['Standards', ['ieee', 'rfc1']],
    ['Drafts and papers', ['white', 'new']],
    ['Other documents', ['acme']],
  ]);
});

describe('the shipped requirements', () => {
  const catalog = loadCatalog();
  const coverage = coverageOf(catalog);
  const idsOf = (list) => list.map(({ id }) => id);

  test('each have a case, or else a reason for having none', () => {
    expect(
      idsOf(coverage.filter(({ cases, untested, untestable }) => cases.length > 0 === !!(untested ?? untestable))),
    ).toEqual([]);
  });

  test('do not lean on the sentence before them', () => {
    const leans = /^(It|Its|They|Their|Nor|Otherwise|Then|So|That|These|Those|Such|And|But|Or|If not)\b/;
    expect(idsOf(coverage.filter(({ text }) => leans.test(text)))).toEqual([]);
  });

  test('have the same cases when only one suite is loaded', () => {
    const few = loadSelection([], { id: ['rfc8986/end'] }, DEFAULT_CODE_POINTS).catalog;
    const sorted = (rules) => rules.map(({ id, cases }) => [id, cases.toSorted()]);
    expect(few.cases.length).toBeLessThan(catalog.cases.length / 10);
    expect(sorted(coverageOf(few))).toEqual(sorted(coverage));
  });

  describe('--spec', () => {
    const select = (spec) => selectCases(catalog.cases, { spec: [spec] }, catalog.specifications);
    const specsOf = (spec) => new Set(select(spec).map(({ covers }) => covers[0].split('/')[0]));

    test.each([
      ['RFC 8986', 'rfc8986'],
      ['8986', 'rfc8986'],
      ['rfc-8986', 'rfc8986'],
      ['RFC 8986 section 4.1', 'rfc8986/4.1'],
      ['RFC8986 §4.1', 'rfc8986/4.1'],
      ['8986/4.1/s12', 'rfc8986/4.1/S12'],
      ['uSID', 'rfc9800'],
      ['draft-decraene-spring-srv6-vlsid', 'vsid'],
    ])('"%s" is %s', (name, id) => expect(idsOf(select(name))).toEqual(idsOf(select(id))));

    test('a topic stands for its documents', () => {
      expect([...specsOf('SRv6')]).toEqual(expect.arrayContaining(['rfc8754', 'rfc8986', 'rfc9800', 'rfc9352']));
      expect(specsOf('SRv6')).not.toContain('rfc3443');
      expect(specsOf('sr-mpls')).toContain('rfc8660');
    });

    test('a section opens with its own cases, and ends with drafts that touch it', () => {
      const specs = [...specsOf('rfc8986/4.1')];
      expect(select('rfc8986/4.1')[0].covers[0]).toMatch(/^rfc8986\/4\.1[./]/);
      expect(specs.at(-1)).not.toMatch(/^rfc/);
    });

    test.each([
      ['RFC 1234', /the RFCs here are .*8986/],
      ['8986/4.99', /did you mean "rfc8986\/4.9"/],
      ['srv', /did you mean "srv6"/],
    ])('"%s" is refused', (name, message) => expect(() => select(name)).toThrow(message));
  });
});
