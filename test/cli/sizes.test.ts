import { expect, test } from 'vitest';
import { average, measureBase, measureSizes, savings } from '../../src/compression/sizes.js';
import { hopspec, hopspecRun } from '../support/cli.js';

// The tables of draft-ietf-spring-compression-analysis-00, a column a line.
const TABLE_1 = [54.3, 54.2, 50.4, 51.6, 49.2];
const TABLE_2 = [42.5, 45.5, 43.2, 45.5, 42.5];
const TABLE_12 = {
  CSID: [40, 40, 40, 40, 64, 64, 64, 64, 64, 80, 80, 80, 80, 80, 96, 96],
  CRH: [40, 48, 56, 56, 56, 56, 64, 64, 64, 64, 72, 72, 72, 72, 80, 80],
  'CRH+TPF': [40, 56, 56, 64, 64, 64, 64, 72, 72, 72, 72, 80, 80, 80, 80, 88],
  VSID: [40, 56, 56, 56, 64, 64, 64, 64, 72, 72, 72, 72, 80, 80, 80, 80],
  UIDSR: [40, 64, 64, 64, 64, 64, 64, 64, 64, 80, 80, 80, 80, 80, 80, 80],
};
const TABLE_13 = {
  CSID: [0.0, 37.5, 50.0, 58.3, 42.9, 50.0, 55.6, 60.0, 63.6, 58.3, 61.5, 64.3, 66.7, 68.8, 64.7, 66.7],
  CRH: [0.0, 25.0, 30.0, 41.7, 50.0, 56.3, 55.6, 60.0, 63.6, 66.7, 65.4, 67.9, 70.0, 71.9, 70.6, 72.2],
  'CRH+TPF': [0.0, 12.5, 30.0, 33.3, 42.9, 50.0, 55.6, 55.0, 59.1, 62.5, 65.4, 64.3, 66.7, 68.8, 70.6, 69.4],
  VSID: [0.0, 12.5, 30.0, 41.7, 42.9, 50.0, 55.6, 60.0, 59.1, 62.5, 65.4, 67.9, 66.7, 68.8, 70.6, 72.2],
  UIDSR: [0.0, 0.0, 20.0, 33.3, 42.9, 50.0, 55.6, 60.0, 63.6, 58.3, 61.5, 64.3, 66.7, 68.8, 70.6, 72.2],
};
const TABLE_14 = {
  CSID: [40, 64, 64, 64, 64, 80, 80, 80, 80, 96, 96, 96, 96, 112, 112, 112],
  CRH: [40, 56, 56, 64, 64, 72, 72, 80, 80, 88, 88, 96, 96, 104, 104, 112],
  'CRH+TPF': [40, 56, 64, 64, 72, 72, 80, 80, 88, 88, 96, 96, 104, 104, 112, 112],
  VSID: [40, 56, 56, 64, 64, 72, 72, 80, 80, 88, 88, 96, 96, 104, 104, 112],
  UIDSR: [40, 64, 64, 64, 64, 80, 80, 80, 80, 96, 96, 96, 96, 112, 112, 112],
};
const TABLE_15 = {
  CSID: [0.0, 0.0, 20.0, 33.3, 42.9, 37.5, 44.4, 50.0, 54.5, 50.0, 53.8, 57.1, 60.0, 56.3, 58.8, 61.1],
  CRH: [0.0, 12.5, 30.0, 33.3, 42.9, 43.8, 50.0, 50.0, 54.5, 54.2, 57.7, 57.1, 60.0, 59.4, 61.8, 61.1],
  'CRH+TPF': [0.0, 12.5, 20.0, 33.3, 35.7, 43.8, 44.4, 50.0, 50.0, 54.2, 53.8, 57.1, 56.7, 59.4, 58.8, 61.1],
  VSID: [0.0, 12.5, 30.0, 33.3, 42.9, 43.8, 50.0, 50.0, 54.5, 54.2, 57.7, 57.1, 60.0, 59.4, 61.8, 61.1],
  UIDSR: [0.0, 0.0, 20.0, 33.3, 42.9, 37.5, 44.4, 50.0, 54.5, 50.0, 53.8, 57.1, 60.0, 56.3, 58.8, 61.1],
};

const rowsOf = (table) => table.CSID.map((_, count) => Object.values(table).map((column) => column[count]));

test('the JSON holds tables 12 and 14', async () => {
  expect(JSON.parse((await hopspec(['sizes', '--json'])).stdout)).toEqual({ 16: TABLE_12, 32: TABLE_14 });
});

test('the text holds tables 1, 2 and 12 to 15, and the forwarding state', async () => {
  const tables = (await hopspec(['sizes'])).stdout.split('\n\n');
  const numbers = (text, skip) =>
    text
      .split('\n')
      .slice(2)
      .map((line) => line.trim().split(/ +/).slice(skip).map(parseFloat));
  expect(numbers(tables[0], 2)).toEqual(rowsOf(TABLE_12));
  expect(numbers(tables[1], 1)).toEqual([...rowsOf(TABLE_13), TABLE_1]);
  expect(numbers(tables[2], 2)).toEqual(rowsOf(TABLE_14));
  expect(numbers(tables[3], 1)).toEqual([...rowsOf(TABLE_15), TABLE_2]);
  expect(tables[4]).toMatch(/any node +102 +2100\n.*A\.1\) +112[^]*C\.1\) +- +2120\n.*10120\n.* 1000 +2000/);
  expect(tables[4]).toMatch(/B\.1\) +- +3200\n[^]*3300/);

  // Tables 3 to 7. Table 3 has no SRH at four segments, where table 12 has one; table 7 has no last LPM for CRH.
  const cells = (text) =>
    text
      .trim()
      .split('\n')
      .slice(2)
      .map((line) => line.trim().split(/ {2,}/));
  const [srh, crh] = ['IPv6+SRH', 'IPv6+CRH'];
  const plain = ['0', ...Array(5).fill('IPv6')];
  expect(cells(tables[5]).slice(1)).toEqual([
    ['1-3', 'IPv6', crh, crh, srh, srh],
    ['4-15', srh, crh, crh, srh, srh],
  ]);
  expect(cells(tables[6])).toEqual([
    plain,
    ['1-3', 'IPv6', crh, `${crh}+TPF`, srh, srh],
    ['4-15', srh, crh, `${crh}+TPF`, srh, srh],
  ]);
  expect(cells(tables[7]).slice(1)).toEqual([['1-15', srh, crh, crh, srh, srh]]);
  expect(cells(tables[8])).toEqual([plain, ['1-15', srh, crh, `${crh}+TPF`, srh, srh]]);
  expect(cells(tables[9])).toEqual([
    ['adjacency', 'LPM', 'LPM EM', 'LPM EM', 'LPM', 'LPM'],
    ['prefix', 'LPM LPM', 'LPM EM LPM', 'LPM EM LPM', 'LPM LPM', 'LPM LPM'],
    ['VPN', 'LPM', 'LPM EM LPM', 'LPM EM', 'LPM', 'LPM'],
  ]);
});

test.each([
  [32, '57.4'],
  [64, '49.9'],
])('a block of %i bits changes 16-bit CSID alone, to %s%% on average', (block, saved) => {
  const sizes = measureSizes(block);
  expect(average(savings(sizes[16].CSID, measureBase())).toFixed(1)).toBe(saved);
  expect({ ...sizes, 16: { ...sizes[16], CSID: TABLE_12.CSID } }).toEqual({ 16: TABLE_12, 32: TABLE_14 });
});

test('a block that leaves no room for a VPN SID is bad input', async () => {
  expect(await hopspec(['sizes', '--block', '97'])).toMatchObject({
    exitCode: 2,
    stderr: expect.stringContaining('1 to 96'),
  });
});

test('the results of a run with compression cases carry the sizes as charts', async () => {
  const { results } = await hopspecRun(['suites/compression-analysis', '--runtime', 'memory']);
  const octets = ({ series }) => Object.fromEntries(series.map(({ name, points }) => [name, points.map(([, y]) => y)]));
  expect(results.charts.map(octets)).toMatchObject([TABLE_12, TABLE_14]);
});
