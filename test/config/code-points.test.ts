import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { readCodePoints } from '../../src/config/code-points/file.js';
import { clashesOf, numberSpaces } from '../../src/config/code-points/spaces.js';
import { packagePath } from '../../src/package-root.js';
import { overrideCodePoints } from '../../src/wire/code-point.js';
import { linkStateAttribute } from '../../src/wire/control-plane/link-state-attribute.js';
import { codePointTable } from '../../src/wire/families.js';
import { runInMemory } from '../support/in-memory.js';
import { scratch } from '../support/scratch.js';

const read = (text) => readCodePoints(join(scratch({ 'points.yaml': text }), 'points.yaml'));
const MOVED = packagePath('test', 'fixtures', 'code-points.yaml');

test('every code point is in one number space, where its default is free', () => {
  const names = (points) => points.map(({ name }) => name).sort();
  expect(names(numberSpaces.flatMap(({ points }) => points))).toEqual(names(codePointTable));
  expect(clashesOf(Object.fromEntries(codePointTable.map((point) => [point.name, point.default])))).toEqual([]);
});

test.each([
  ['flowIdTlv: 90\nsequenceTlv: 90', ':2:14: sequenceTlv: SRH TLV type 90 is also given to flowIdTlv'],
  ['nrpOption: 0x3e', ':1:12: nrpOption: IPv6 option type 62 is the default of bliOption; move that too'],
  ['crh20: 4', ':1:8: crh20: routing type 4 is assigned to something else'],
  ['bgpLs.roundTripLoss: 1117', 'BGP-LS TLV type 1117 is assigned'],
  ['crh20: 200', 'routing type 200 is what the shipped cases send as an unknown one'],
  ['gsrv6.capabilityBit: 7', 'SRv6 Capabilities bit 7 is the default of bgpLs.uecBit'],
  ['bgpLs.uecBit: 14', 'SRv6 Capabilities bit 16 lies beyond the end of the field'],
  ['nrpOptoin: 7', ':1:1: unknown key "nrpOptoin": did you mean "nrpOption"?'],
  ['nrpOption: 256', 'out of range: use 0 to 255'],
])('%j is refused', (text, message) => {
  expect(() => read(text)).toThrow(message);
});

test.each([
  [2, '040e00042800'],
  [13, '040e00040005'],
])('the UEC can begin at bit %i of the flags', (position, octets) => {
  overrideCodePoints(read(`bgpLs.uecBit: ${position}`));
  onTestFinished(() => overrideCodePoints({}));
  expect(linkStateAttribute.write([{ srv6Capabilities: { flags: { uec: 5 } } }], {}).toString('hex')).toBe(
    `${octets}0000`,
  );
});

test('two code points may swap, and two spaces may use one number', () => {
  expect(read('nrpOption: 0x3e\nbliOption: 0x1e\nflowIdTlv: 0x3e')).toEqual({
    nrpOption: 62,
    bliOption: 30,
    flowIdTlv: 62,
  });
});

test('the cases on drafts pass with every code point moved', { timeout: 120_000 }, async () => {
  const moved = readCodePoints(MOVED);
  expect(codePointTable.filter((point) => (moved[point.name] ?? point.default) === point.default)).toEqual([]);
  overrideCodePoints(moved);
  onTestFinished(() => overrideCodePoints({}));
  const folders = ['bli', 'crh20', 'redundancy', 'sr-detnet', 'e2e-slicing', 'traverse-ipv4'];
  folders.push('g-srv6-control', 'bgp-ls-shorter-sids', 'list-optimize', 'policy-metrics', 'policy-nrp');
  const results = await runInMemory(folders.map((folder) => packagePath('suites', folder)));
  expect(new Set(results.map(({ id }) => id.split('/')[0]))).toEqual(new Set(folders));
  expect(
    results
      .filter(({ verdict }) => verdict !== 'pass')
      .map(({ id, verdict }) => `${id} ${verdict}`)
      .sort(),
  ).toEqual(['g-srv6-control/isis/layout unsupported', 'traverse-ipv4/layouts/tlv unsupported']);
});
