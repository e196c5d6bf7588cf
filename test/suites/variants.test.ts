import { beforeAll, describe, expect, test } from 'vitest';
import { casesOfFirstRelease } from '../../src/results/baseline/older.js';
import { loneRefusals } from '../../src/suite/lone-refusals.js';
import { featureless } from '../support/featureless.js';
import { runInMemory } from '../support/in-memory.js';
import * as bgp from './variants/bgp.js';
import * as ip from './variants/ip.js';
import * as mpls from './variants/mpls.js';
import * as srv6 from './variants/srv6.js';
import { routerWith } from './variants/variant.js';
import { loadCatalog } from '../support/with-defaults.js';

// Routers that we did not write, against all suites. One file, because loading the suites takes as long as a run.
const catalog = loadCatalog();
const { onlyReduced, onlyFull, noSrhForOneSegment, alwaysWith, advancesBeforeTimeExceeded, ...otherSrv6 } = srv6;
const configures = (pattern) => (testCase) => pattern.test(JSON.stringify(testCase.configure));
const inSteps = (pattern) => (testCase) => pattern.test(JSON.stringify(testCase.steps.map(({ body }) => body)));
const sendsPackets = inSteps(/"send":/);
/** No variant touches IS-IS, and its adjacencies take long. The suites in control-plane/ stand for the rest. */
const isAboutIsis = (testCase) => configures(/"isis"/)(testCase) && !testCase.id.startsWith('control-plane/');

// Variants that exclude each other are in different routers. Each runs the cases that they can touch.
const ROUTERS = [
  {
    name: 'a router that differs wherever it may',
    variants: { ...ip, ...mpls, ...bgp, ...otherSrv6, onlyReduced, alwaysPspAndUsd: alwaysWith('PSP', 'USD') },
    runs: (testCase) => (sendsPackets(testCase) && !isAboutIsis(testCase)) || configures(/linkState/)(testCase),
  },
  {
    name: 'a router with only the full SRH',
    variants: { onlyFull, noSrhForOneSegment, advancesBeforeTimeExceeded, alwaysUsp: alwaysWith('USP') },
    runs: (testCase) =>
      sendsPackets(testCase) &&
      (configures(/"H\.|"End\.B6/)(testCase) ||
        (configures(/"End(\.[XT])?"/)(testCase) && inSteps(/"icmpv6"/)(testCase))),
  },
];

/** What a variant does against a recommendation or an example, by the start of the case's id. */
const WARNINGS = {
  anotherTieBreak: ['rfc8660/global/collision-'],
  anotherCompression: ['rfc9800/source/'],
  shortIpv4Quotes: ['rfc1812/ipv4/long-quote'],
};

describe.each(ROUTERS)('$name', ({ variants, runs }) => {
  const cases = catalog.cases.filter(runs);
  /** Each result, with the variants that had an effect on it. */
  const outcomes = [];

  beforeAll(async () => {
    let acted = new Set();
    const { target, restore } = routerWith(variants, (name) => acted.add(name));
    const onResult = (result) => {
      outcomes.push({ ...result, acted });
      acted = new Set();
    };
    await runInMemory([], { catalog: { ...catalog, cases }, target, onResult }).finally(restore);
  }, 600_000);

  test.each(Object.keys(variants))('%s has an effect', (name) => {
    expect(outcomes.some(({ acted }) => acted.has(name))).toBe(true);
  });

  test('fails no case, and is warned only where it leaves a recommendation', () => {
    const mayWarn = ({ id, acted }) => [...acted].some((name) => WARNINGS[name]?.some((start) => id.startsWith(start)));
    const wrong = outcomes
      .filter(({ verdict }) => verdict !== 'pass' && verdict !== 'unsupported')
      .filter((outcome) => outcome.verdict !== 'warn' || !mayWarn(outcome))
      .map(
        ({ id, verdict, reason, failures, acted }) =>
          `${verdict} ${id}: ${reason ?? failures[0].message} (${[...acted]})`,
      );
    expect(wrong).toEqual([]);
  });

  test('runs most cases', () => {
    expect(outcomes.filter(({ verdict }) => verdict === 'pass').length).toBeGreaterThan(cases.length * 0.75);
  });
});

describe('a router that claims every feature and has none', { timeout: 600_000 }, () => {
  const cases = catalog.cases.filter(({ id }) => !/^rfc(1812|4291|4443|4861|8200)\//.test(id));

  /** Outside the suites of plain IP, the cases that it passes, and why that is right. */
  const PASSES = {
    'bli/layouts/option': 'It pins the octets of an option that a router without the feature must skip.',
    'bli/unaware/skips': 'It is about a router that does not know the option.',
    'changes/routes/plain-ipv4': 'It changes a plain IP route.',
    'changes/routes/plain-ipv6': 'It changes a plain IP route.',
    'rfc8754/endpoint/interface-spent-srh': 'RFC 8200 asks the same of every node, for any routing header.',
    'rfc8986/hashing/transit-flowLabel': 'A transit node needs only IPv6 routing.',
    'rfc8986/hashing/transit-dst': 'A transit node needs only IPv6 routing.',
    'rfc9837/vpn-service/disabled': 'It is about a router on which the option is not configured.',
  };

  async function passesOf(target, cases) {
    const results = await runInMemory([], { catalog: { ...catalog, cases }, target });
    return results.filter(({ verdict }) => verdict === 'pass').map(({ id }) => id);
  }

  test('passes only the listed cases, which are at most 10', async () => {
    expect((await passesOf(featureless(), cases)).sort()).toEqual(Object.keys(PASSES).sort());
    expect(Object.keys(PASSES).length).toBeLessThanOrEqual(10);
  });

  test('passes no more if it drops whatever is sent to a SID', async () => {
    const allowsSilence = ({ steps }) => /"expect":\[\]|"optional":true/.test(JSON.stringify(steps));
    const dropping = featureless({ kind: 'sid', handle: (packet) => packet.drop() });
    const passes = await passesOf(dropping, cases.filter(allowsSilence).filter(configures(/"sids"/)));
    expect(passes.filter((id) => !(id in PASSES))).toEqual([]);
  });

  test('meets no case that expects only a refusal', () => {
    expect(loneRefusals(catalog.cases).map(({ message }) => message)).toEqual([]);
  });
});

test('every case of the first release is still there', () => {
  const ids = new Set(catalog.cases.map(({ id }) => id));
  expect(casesOfFirstRelease().filter((id) => !ids.has(id))).toEqual([]);
});
