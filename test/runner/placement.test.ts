import { describe, expect, test } from 'vitest';
import { packagePath } from '../../src/package-root.js';
import { runBehindFront } from '../support/front.js';
import { runInMemory } from '../support/in-memory.js';
import { suiteFile } from '../support/scratch.js';
import { loadCatalog } from '../support/with-defaults.js';

const shipped = (...files) => files.map((file) => packagePath('suites', `${file}.yaml`));
const SPACE = { block: 'fd77:7::/32', nodeLength: 16, functionLength: 16, functions: { first: 0x100, last: 0x1ff } };

/** Runs with these habits, and gathers every configuration that the device was given. */
async function run(paths, habits, id) {
  const given = [];
  const noting = (task) => (config, codePoints) => (given.push(config), task(config, codePoints));
  const device = (inner) => ({ ...inner, configure: noting(inner.configure), update: noting(inner.update) });
  return { given, ...(await runBehindFront(paths, { habits, device, id })) };
}

const unsupportedIn = (results) => results.filter(({ verdict }) => verdict === 'unsupported');

describe('SIDs', () => {
  test('move into the locator, with the routes that lead to them', async () => {
    const { verdicts, given } = await run(shipped('rfc8986/paths', 'rfc8986/psp'), { sids: SPACE });
    expect(new Set(verdicts)).toEqual(new Set(['pass']));
    const sids = given.flatMap((config) => Object.values(config.sids ?? {}).map(({ sid }) => sid));
    expect(sids.length).toBeGreaterThan(10);
    for (const sid of sids) expect(sid).toMatch(/^fd77:7:\w+:1\w\w::$/);
  });

  test('that are compressed get the block, and keep their CSIDs', async () => {
    const { verdicts, given } = await run(shipped('rfc9800/next-csid'), { sids: SPACE }, ['*/End-shifts']);
    expect(verdicts).toEqual(['pass']);
    expect(given[0].sids.sid.sid).toBe('fd77:7:1::');
    const wider = await run(shipped('rfc9800/next-csid'), { sids: { ...SPACE, block: 'fd77::/40' } }, ['*/End-shifts']);
    expect(wider.results[0].reason).toContain('a block of 32');
  });

  test('under a digest cannot move, and the case is unsupported, never failed', async () => {
    const { results, verdicts } = await run(shipped('rfc8754/hmac'), { sids: SPACE });
    expect(verdicts).not.toContain('fail');
    expect(results.find(({ id }) => id.endsWith('required-accepts-signed'))).toMatchObject({ verdict: 'unsupported' });
  });

  const suite = (sid, more = '') =>
    suiteFile(`
suite: s
lab: line
${more}
configure: { dut: { sids: { end: { ${sid} behavior: End } } } }
cases:
  - id: c
    title: A case
    covers: [rfc8986/4.1/S14]
    steps:
      - from: src
        send: [ipv6: { dst: $dut.end }, srh: { segmentList: [$dst.address, $dut.end] }, udp: {}]
        expect: [{ link: dut -> dst, packet: [ipv6: { dst: $dst.address, hopLimit: any }, srh: { segmentsLeft: 0 }, udp: {}] }]
`);

  test.each([
    ['2001:db8:d::1', 'unsupported'],
    ['fd77:7:9:100::', 'pass'],
  ])('of a worked example stay at %s, and the verdict is %s', async (sid, verdict) => {
    const { verdicts } = await run([suite(`sid: "${sid}",`, 'tags: [own-addresses]')], { sids: SPACE });
    expect(verdicts).toEqual([verdict]);
  });

  test('go into the one locator of a device that has no other', async () => {
    const { given } = await run([suite('')], { sids: { ...SPACE, locator: 'fd77:7:abc::/48' } });
    expect(given[0]).toMatchObject({ locator: 'fd77:7:abc::/48', sids: { end: { sid: 'fd77:7:abc:100::' } } });
  });

  test('need only a name, unless they are compressed', async () => {
    expect(await runInMemory([suite('')])).toMatchObject([{ verdict: 'pass' }]);
    expect(() => loadCatalog([suite('flavors: [NEXT-CSID],')])).toThrow(
      /suite.yaml:\d+:\d+: the SID "end" needs "sid"/,
    );
  });
});

test('labels move into the static range', async () => {
  const { results, verdicts, given } = await run(shipped('rfc8660/local'), {
    labels: { first: 900_000, last: 900_099 },
  });
  expect(verdicts).not.toContain('fail');
  expect(unsupportedIn(results).length).toBeLessThan(results.length / 2);
  const labels = given.flatMap((config) => Object.values({ ...config.labels, ...config.adjacencySids }));
  expect(labels.length).toBeGreaterThan(0);
  for (const { label } of labels) expect(label).toBeGreaterThanOrEqual(900_000);
});

test('a label that the device picks is used wherever the case wrote its own', async () => {
  const file = suiteFile(`
suite: s
lab: line
configure: { dut: { labels: { on: { label: 100, swap: [200], via: dst } } } }
cases:
  - id: c
    title: A case
    covers: [rfc8660/2.10.1/continue]
    steps:
      - from: src
        send: [mpls: { label: 100 }, ipv6: { dst: $dst.address }, udp: {}]
        expect: [{ link: dut -> dst, packet: [mpls: { label: 200, ttl: any }, ipv6: {}, udp: {}] }]
`);
  const device = (inner) => ({
    configure: (config, codePoints) =>
      inner.configure({ ...config, labels: { on: { ...config.labels.on, label: 24_001 } } }, codePoints),
    learn: async () => ({ on: 24_001 }),
  });
  expect((await runBehindFront([file], { device, habits: { choosesLabels: true } })).verdicts).toEqual(['pass']);
});

test('a device with only the short pipe model runs the cases that do not depend on the other', async () => {
  const pushing = (ttl) => ({
    id: `ttl-${ttl}`,
    title: 'A case',
    covers: ['rfc8660/2.10.1/push'],
    steps: [
      {
        from: 'src',
        send: [{ ipv6: { dst: '2001:db8:e::1', hopLimit: 9 } }, { udp: {} }],
        expect: [{ link: 'dut -> dst', packet: [{ mpls: { ttl } }, { ipv6: { hopLimit: 'any' } }, { udp: {} }] }],
      },
    ],
  });
  const configure = { dut: { routes: [{ prefix: '2001:db8:e::/48', behavior: 'Push', labels: [77], via: 'dst' }] } };
  const file = suiteFile(JSON.stringify({ suite: 's', lab: 'line', configure, cases: ['any', 8].map(pushing) }));
  const { results, verdicts, given } = await run([file], { ttlModel: 'shortPipe' });
  expect(verdicts).toEqual(['pass', 'unsupported']);
  expect(results[1].reason).toContain('needs the uniform TTL model');
  expect(given[0].ttlModel).toBe('shortPipe');
});

test("links get the device's MTU, and a packet beyond it is unsupported", async () => {
  const sending = (length) => ({
    id: `of-${length}`,
    title: 'A case',
    covers: ['rfc8754/4.2/forward'],
    steps: [
      {
        from: 'src',
        send: [{ ipv6: { dst: '$dst.address' } }, { udp: {} }, { payload: { length } }],
        expect: [{ link: 'dut -> dst', packet: [{ ipv6: { hopLimit: 'any' } }, { udp: {} }] }],
      },
    ],
  });
  const file = suiteFile(JSON.stringify({ suite: 's', lab: 'line', cases: [8952, 8953 + 4].map(sending) }));
  const { verdicts, given } = await run([file], { mtu: 9000 });
  expect(verdicts).toEqual(['pass', 'unsupported']);
  expect(given[0].ports.dst.mtu).toBe(9000);
});
