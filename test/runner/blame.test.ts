import { describe, expect, test } from 'vitest';
import { findingsOf } from '../../src/results/findings/findings.js';
import { BASICS, basicsText } from '../support/basics.js';
import { atSids, left } from '../support/fault-tools.js';
import { changeFaults } from '../support/faults/changes.js';
import { runInMemory } from '../support/in-memory.js';
import { plantedFaults } from '../support/planted-faults.js';
import { scratch } from '../support/scratch.js';
import { loadCatalog } from '../support/with-defaults.js';

const RULES = `spec: acme
title: Our own rules
sections:
  - section: "1"
    title: All
    requirements:
      must: { level: MUST, text: "It works." }
      should: { level: SHOULD, text: "It works well." }
`;
const UNROUTABLE = `
  - id: unroutable
    title: A packet with no route draws an error
    covers: [rfc8986/4.1/S14]
    steps:
      - from: src
        send: [{ ipv6: { dst: "2001:db8:99::1" } }, { udp: {} }]
        expect: [{ link: dut -> src, icmpv6: { type: 1, code: 0 } }]
`;
const twice = plantedFaults['End lowers the hop limit by 2, not 1'].fault;
const dropping = atSids(/^End$/, () => ({ onArrival: () => true }));
const silent = { install: (router) => (router.errorBudget = { take: () => false }) };

/** The verdict and the cited rules of a user's case that covers this one rule. */
async function judged(covers, { fault, id = 'forwards', change = (text) => text }) {
  const suite = change(basicsText + UNROUTABLE).replaceAll('[rfc8986/4.1/S14]', `[${covers}]`);
  const catalog = loadCatalog([scratch({ 'suite.yaml': suite, 'requirements.yaml': RULES })]);
  const [{ verdict, failures }] = await runInMemory([], { catalog, fault, id: [`basics/${id}`] });
  return [verdict, ...failures.flatMap(({ requirements }) => requirements)];
}

describe("in a user's suite that says no more than `covers`", () => {
  test('a wrong field cites the rule for that field, and has its level', async () => {
    expect(await judged('acme/1/should', { fault: twice })).toEqual(['fail', 'rfc8986/4.1/S12']);
  });

  test("what the case asks beyond the RFC is the case's own rule", async () => {
    const change = (text) => text.replace('hopLimit: 29', 'hopLimit: 28');
    expect(await judged('acme/1/should', { change })).toEqual(['warn', 'acme/1/should']);
  });

  test('a lost packet does not turn a recommendation into a failure', async () => {
    expect(await judged('acme/1/should', { fault: dropping })).toEqual(['warn', 'acme/1/should']);
  });

  test('an error that its own rule demands is not excused by an RFC that only recommends it', async () => {
    expect(await judged('acme/1/must', { fault: silent, id: 'unroutable' })).toEqual(['fail', 'acme/1/must']);
    expect(await judged('rfc8986/4.1/S15', { fault: silent, id: 'unroutable' })).toEqual([
      'warn',
      'rfc4443/3.1/no-route',
    ]);
  });
});

test('a packet that did not arrive was last seen on its way into the router', async () => {
  const [{ failures }] = await runInMemory([BASICS], { fault: dropping, id: ['basics/forwards'] });
  expect(failures).toMatchObject([
    {
      arrived: {
        link: 'src -> dut',
        layers: expect.arrayContaining([{ ipv6: expect.objectContaining({ hopLimit: 30 }) }]),
      },
      causes: [{ summary: 'End drops a valid packet', requirements: ['rfc8986/4.1/S15'] }],
    },
  ]);
});

test('a crash cites the rule for the packet that caused it', async () => {
  const fault = atSids(/^End$/, (endpoint, _, router) => ({
    onSrh(packet) {
      if (left(packet) < 2) return endpoint.onSrh(packet);
      router.receive = () => undefined;
      return 'done';
    },
  }));
  const [{ failures }] = await runInMemory([BASICS], { fault, id: ['basics/refuses'] });
  expect(failures[0].causes).toMatchObject([
    {
      summary: 'End crashes on a packet whose Segments Left or Last Entry is out of range',
      requirements: ['rfc8986/4.1/S10'],
      harm: 'crash',
    },
  ]);
});

test('SIDs that keep what they were told before are one fault', async () => {
  const { fault, caughtBy } = changeFaults['a changed SID keeps its old context'];
  const cases = await runInMemory(['suites/changes/endpoints.yaml'], { fault, id: caughtBy.slice(0, 3) });
  expect(findingsOf({ cases, requirements: [], target: 'reference' })).toMatchObject([
    { summary: expect.stringMatching(/after its configuration has changed$/), cases: { length: 3 } },
  ]);
});
