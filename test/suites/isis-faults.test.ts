// Faults in a router's IS-IS. Each is put into the reference, and exactly the cases named here must catch it.
import { expect, test } from 'vitest';
import { LabelTable } from '../../src/forwarder/mpls/label-table.js';
import { Source } from '../../src/forwarder/table.js';
import { findingsOf } from '../../src/results/findings/findings.js';
import { frameOfPdu, pduInFrame } from '../../src/wire/control-plane/isis.js';
import { together } from '../support/fault-tools.js';
import { runInMemory } from '../support/in-memory.js';
import { decodePdu, encodePdu, loadCatalog } from '../support/with-defaults.js';

const folders = ['rfc9352', 'rfc8667', 'rfc1142', 'rfc1195', 'rfc5303', 'rfc5308', 'control-plane', 'g-srv6-control'];
const catalog = loadCatalog(folders.map((name) => `suites/${name}`));

/** The router reads each part of this name in a PDU as what `change` makes of it. */
const misreads = (name, change) => ({
  install(router) {
    const receive = router.receive.bind(router);
    const edit = (value) => {
      if (typeof value !== 'object') return value;
      if (Array.isArray(value)) return value.map(edit);
      const parts = Object.entries(value).map(([key, inner]) => [key, key === name ? change(inner) : edit(inner)]);
      return Object.fromEntries(parts.filter(([key]) => key !== 'checksum' || !('tlvs' in value)));
    };
    router.receive = (port, bytes, start, end) => {
      const pdu = pduInFrame(bytes.subarray(start, end));
      if (!pdu) return receive(port, bytes, start, end);
      const [[kind, { length, ...fields }]] = Object.entries(edit(decodePdu(pdu)));
      const frame = frameOfPdu(encodePdu({ [kind]: fields }), '02:00:00:00:00:01');
      receive(port, frame, 0, frame.length);
    };
  },
});

const lastStructure = (tlvs) =>
  tlvs.filter((tlv, at) => !tlv.structure || !tlvs.slice(at + 1).some((next) => next.structure));
const onSids = (change) => ({
  install: (router) =>
    ['end', 'endX', 'lanEndX'].forEach((name) =>
      misreads(name, (value) => (value.sid ? change(value) : value)).install(router),
    ),
});
const sidCases = (name) => [
  `rfc9352/adjacency-sids/${name}-ignored`,
  `rfc9352/adjacency-sids/lan-${name}-ignored`,
  `rfc9352/end-sids/${name}-ignored`,
];

const faults = {
  "a label stays after a neighbour's SRGB changes": {
    fault: {
      install(router) {
        const labels = router.service(LabelTable);
        const [set, first] = [labels.set.bind(labels), new Map()];
        labels.set = (label, route, source) => {
          if (source === Source.isis && !first.has(label)) first.set(label, route);
          set(label, first.get(label) ?? route, source);
        };
      },
    },
    caughtBy: ['rfc8667/srgb/moves'],
    spared: ['rfc8667/srgb/several-ranges'],
    breaks: 'rfc8660/2.10.1/continue',
  },
  'a second SID Structure replaces the first': {
    fault: onSids((sid) => ({ ...sid, tlvs: lastStructure(sid.tlvs) })),
    caughtBy: sidCases('two-structures'),
    spared: sidCases('too-long'),
    breaks: 'rfc9352/9/ignore-repeated',
  },
  'removing a covering route removes a SID': {
    fault: {
      install(router) {
        const table = router.table();
        const remove = table.delete.bind(table);
        table.delete = (prefix, source) => {
          if (prefix === '2001:db8:a::/48') remove('2001:db8:a:1:1::/128', Source.feature);
          remove(prefix, source);
        };
      },
    },
    caughtBy: ['control-plane/allocated-sids/End-covered'],
    spared: ['control-plane/allocated-sids/End-advances'],
    breaks: 'rfc8986/4.1/',
  },
  'the lengths of a SID Structure are not added up': {
    fault: misreads('argument', () => 0),
    caughtBy: sidCases('too-long'),
    spared: sidCases('two-structures'),
    breaks: 'rfc9352/9/ignore-too-long',
  },
  'the C flag of a SID is not read': {
    fault: onSids((sid) => ({ ...sid, flags: {} })),
    caughtBy: ['g-srv6-control/isis/24-bits', 'g-srv6-control/isis/48-bits'],
    spared: ['g-srv6-control/isis/flag-ignored'],
    breaks: 'g-srv6-control/3.2.1/discard',
  },
  'the algorithm of a locator is not read': {
    fault: misreads('algorithm', () => 0),
    caughtBy: ['rfc9352/locators/other-algorithm', 'rfc9352/locators/two-algorithms'],
    spared: ['rfc9352/locators/other-topology'],
    breaks: 'rfc9352/',
  },
  'the E flag of a Prefix-SID is not read': {
    fault: misreads('prefixSid', (sid) => ({ ...sid, flags: { ...sid.flags, e: 0 } })),
    caughtBy: ['rfc8667/prefix-sids/flags-ipv4', 'rfc8667/prefix-sids/flags-ipv6'],
    spared: ['rfc8667/prefix-sids/behind-neighbor'],
    breaks: 'rfc8667/2.1.1.3/explicit-null',
  },
  'the ranges of an SRGB are sorted': {
    fault: misreads('ranges', (ranges) => ranges.toSorted((a, b) => a.first - b.first)),
    caughtBy: ['rfc8667/srgb/several-ranges'],
    spared: ['rfc8667/srgb/moves'],
    breaks: 'rfc8667/3.1/ordered',
  },
  'every router is taken to have Strict-SPF': {
    fault: misreads('algorithms', () => [0, 1]),
    caughtBy: ['rfc8667/algorithms/not-listed', 'rfc9352/end-sids/strict-spf-path'],
    spared: ['rfc8667/algorithms/one-sid-each'],
    breaks: 'rfc8',
  },
  'the neighbour in a hello is not looked at': {
    fault: misreads('threeWay', ({ state, circuit }) => ({ state, circuit })),
    caughtBy: ['rfc5303/hellos/discarded'],
    spared: ['rfc5303/hellos/octets'],
    breaks: 'rfc5303/3.2/other-neighbor',
  },
  'only the circuit of the neighbour in a hello is looked at': {
    fault: misreads('threeWay', ({ neighbor, ...rest }) => (neighbor ? { ...rest, neighbor: '000000000001' } : rest)),
    caughtBy: ['rfc5303/hellos/other-system'],
    spared: ['rfc5303/hellos/discarded'],
    breaks: 'rfc5303/3.2/other-neighbor',
  },
  'an adjacency never runs out': {
    fault: misreads('holdingTime', () => 0xffff),
    caughtBy: ['rfc1142/adjacencies/holding-time'],
    spared: ['rfc1142/adjacencies/hello'],
    breaks: 'rfc1142/8.2.5/holding',
  },
  'the D flag of a locator is not looked at': {
    fault: misreads('d', () => 0),
    caughtBy: ['rfc9352/levels/came-down'],
    spared: ['rfc9352/levels/leaked'],
    breaks: 'rfc9352/7/down',
  },
  'the external bit of a prefix is lost': {
    fault: misreads('external', () => 0),
    caughtBy: ['rfc1195/levels/external'],
    spared: ['rfc1195/levels/metric'],
    breaks: 'rfc5308/2/external',
  },
};

test.each(Object.entries(faults))('%s', async (_, { fault, caughtBy, spared, breaks }) => {
  const results = await runInMemory([], { catalog, fault, id: [...caughtBy, ...spared] });
  const withVerdict = (verdict) => results.filter((result) => result.verdict === verdict);
  const idsOf = (some) => some.map(({ id }) => id).sort();
  expect(idsOf(withVerdict('fail'))).toEqual(caughtBy.toSorted());
  expect(idsOf(withVerdict('pass'))).toEqual(spared.toSorted());
  for (const { failures } of withVerdict('fail')) expect(failures[0].requirements.join()).toContain(breaks);
});

test('a router that installs no label and uses one-way links gets a finding for each', async () => {
  const fault = together(
    misreads('ranges', () => []),
    misreads('neighbors', (links) => [...links, { neighbor: '00000000100200', metric: 10 }]),
  );
  const id = ['rfc8667/srgb/moves', 'rfc1142/paths/link-to-another'];
  const cases = await runInMemory([], { catalog, fault, id });
  const findings = findingsOf({ cases, requirements: [...catalog.requirements.values()], target: 'reference' });
  expect(findings.map(({ requirements }) => requirements[0]).sort()).toEqual([
    'rfc1142/7.2.8.2/two-way',
    'rfc8667/2.1/index',
  ]);
});
