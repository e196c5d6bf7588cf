// Faults that show only when something changes while the router runs.
import { isDeepStrictEqual } from 'node:util';
import { SrPolicies } from '../../../src/forwarder/applications/policies.js';
import { ConfiguredEntries } from '../../../src/forwarder/build-router.js';
import { ConfiguredLabels } from '../../../src/forwarder/mpls/configured-labels.js';
import { LabelTable } from '../../../src/forwarder/mpls/label-table.js';
import { Source } from '../../../src/forwarder/table.js';
import { parsePrefix, prefixContains } from '../../../src/wire/address.js';
import { around, cases, onRouter } from './tools.js';

const sids = { of: (router) => router.service(ConfiguredEntries).sids, key: ([name]) => name };
const routes = { of: (router) => router.service(ConfiguredEntries).routes, key: (route) => route.table + route.prefix };
const labels = { of: (router) => router.service(ConfiguredLabels).labels, key: ({ label }) => label };
const pushes = { of: (router) => router.service(ConfiguredLabels).prefixes, key: ({ prefix }) => prefix };

/** `choose` gets what is configured for a key, what is installed, and whether it was ever removed. */
const installing = ({ of, key }, choose) =>
  onRouter((router) => {
    let installed = new Map();
    const removed = new Set();
    around(of(router), 'replace', (replace, entries) => {
      const wanted = new Map(entries.map((entry) => [key(entry), entry]));
      const keys = [...new Set([...installed.keys(), ...wanted.keys()])];
      const chosen = keys.map((each) => [each, choose(wanted.get(each), installed.get(each), removed.has(each))]);
      for (const each of keys) if (!wanted.has(each)) removed.add(each);
      installed = new Map(chosen.filter(([, entry]) => entry));
      replace([...installed.values()]);
    });
  });
const keepsOld = (wanted, installed) => wanted && (installed ?? wanted);
const neverRemoves = (wanted, installed) => wanted ?? installed;
const neverAddsAgain = (wanted, _, wasRemoved) => (wasRemoved ? undefined : wanted);

const EVERY_SID = [
  ...cases('changes/endpoints', 'End End-flavor End.X End.T uN uA End.X-REPLACE-CSID End.LBS'),
  ...cases('changes/services', 'End.DX6 End.DX4 End.DT6-ipv6 End.DT4-ipv4 End.DT46-ipv4 uDT46-ipv6 End.X-USD'),
  ...cases('changes/services', 'End.DX2 End.DX2V End.DT2U End.DT2M'),
  ...cases('changes/binding', 'End.B6.Encaps End.B6.Insert End.BM'),
  ...cases('changes/proxies', 'End.AS End.AD End.AM'),
];
const SOME_SIDS = ['changes/endpoints/End.X', 'changes/services/End.DT46-ipv4', 'changes/binding/End.B6.Encaps'];
const ROUTES = cases('changes/routes', 'plain-ipv4 H.Encaps-ipv6 H.Encaps-in-vrf-ipv4 H.Insert-ipv6 Push-ipv6');
const LABELS = cases('changes/labels', 'swap adjacency peering prefix-next-hop');

export const changeFaults = {
  'a changed SID keeps its old context': { fault: installing(sids, keepsOld), caughtBy: EVERY_SID },
  'a removed SID goes on working': { fault: installing(sids, neverRemoves), caughtBy: SOME_SIDS },
  'a SID cannot be added a second time': { fault: installing(sids, neverAddsAgain), caughtBy: SOME_SIDS },
  'a change reaches every SID that shared the old context': {
    fault: onRouter((router) => {
      let before;
      around(sids.of(router), 'replace', (replace, entries) => {
        const now = Object.fromEntries(entries).sid;
        const changed = before && now && !isDeepStrictEqual(before, now);
        replace(changed ? entries.map(([name, { sid }]) => [name, { ...now, sid }]) : entries);
        before = now;
      });
    }),
    caughtBy: SOME_SIDS,
  },
  'a changed route keeps its old way': { fault: installing(routes, keepsOld), caughtBy: ROUTES },
  'a removed route goes on working': { fault: installing(routes, neverRemoves), caughtBy: ROUTES },
  "a swapped label stays after a neighbour's SRGB changes": {
    fault: installing(labels, keepsOld),
    caughtBy: [...cases('changes/labels', 'neighbor-srgb-continue prefix-popping'), ...LABELS],
  },
  "a pushed label stays after a neighbour's SRGB changes": {
    fault: installing(pushes, keepsOld),
    caughtBy: cases('changes/labels', 'neighbor-srgb-push index'),
  },
  'a label that has lost its meaning goes on working': {
    fault: onRouter((router) => around(router.service(LabelTable), 'delete', () => undefined)),
    caughtBy: [...cases('changes/labels', 'own-srgb index mirror'), ...LABELS],
  },
  'a candidate path stays after it is removed': {
    fault: onRouter((router) => around(router.service(SrPolicies), 'withdraw', () => undefined)),
    caughtBy: cases('changes/policies', 'segments labels binding-sid binding-label candidate-paths'),
  },
  'removing a covering route removes a SID': {
    fault: onRouter((router) =>
      around(router.table(), 'delete', (remove, prefix, source) => {
        remove(prefix, source);
        for (const { sid, prefixLength = 128 } of Object.values(router.config.sids ?? {})) {
          if (prefixContains(parsePrefix(prefix), parsePrefix(sid).address))
            remove(`${sid}/${prefixLength}`, Source.sid);
        }
      }),
    ),
    caughtBy: [
      ...cases('changes/surroundings', 'covering-End covering-End.X covering-End.DT6 covering-uN nested-sids'),
      'rfc9252/resolution/covering-route',
    ],
  },
  'a new covering route hides a SID': {
    fault: onRouter((router) =>
      around(router.table(), 'set', (set, prefix, route, source) => {
        set(prefix, route, source);
        for (const { sid } of Object.values(router.config.sids ?? {})) {
          if (route.kind === 'transit' && prefixContains(parsePrefix(prefix), parsePrefix(sid).address))
            set(sid, route, Source.sid);
        }
      }),
    ),
    caughtBy: ['changes/surroundings/covering-End', 'rfc9252/resolution/covering-route'],
  },
  'the route to a segment is looked up once, and remembered': {
    fault: onRouter((router) => {
      const found = new Map();
      around(router.table().ipv6, 'lookup', (lookup, bytes, offset) => {
        const key = bytes.toString('hex', offset, offset + 16);
        return found.set(key, found.get(key) ?? lookup(bytes, offset)).get(key);
      });
    }),
    caughtBy: [
      ...cases('changes/surroundings', 'under-End under-H.Encaps under-End.B6.Encaps'),
      'changes/policies/first-segment',
      'rfc9252/resolution/underlay-moves',
    ],
  },
};
