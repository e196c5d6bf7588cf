// Faults of a PE in an L3VPN.
import { Bgp } from '../../../src/forwarder/control-plane/bgp.js';
import { firstOf } from '../../../src/wire/control-plane/tlvs.js';
import { Ipv6 } from '../../../src/wire/headers/ipv6.js';
import { around, cases, onRouter } from './tools.js';

const inSpeaker = (tamper) => onRouter((router) => tamper(router.service(Bgp).speaker, router));

/** The speaker keeps a route that it should give up: while it reads an UPDATE, or else when a session ends. */
const keeping = (inUpdate) =>
  inSpeaker((speaker) => {
    let reading = false;
    around(speaker, 'receive', (receive, ...args) => {
      reading = true;
      receive(...args);
      reading = false;
    });
    around(speaker.rib, 'store', (store, destination, source, path) => {
      if (path || !source || reading !== inUpdate) store(destination, source, path);
    });
  });

/** A lookup in `from` tries `to` as well: first for the addresses that `first` picks, and else when it finds nothing. */
const leaking = (from, to, first) =>
  onRouter((router) => {
    for (const version of ['ipv6', 'ipv4']) {
      around(router.table(from)[version], 'lookup', (lookup, bytes, offset) => {
        const [own, other] = [lookup(bytes, offset), router.table(to)[version].lookup(bytes, offset)];
        if (!first) return own ?? other;
        return first(bytes, offset) ? (other ?? own) : own;
      });
    }
  });
const isOuterDestination = (bytes, offset) => [4, 41, 43].includes(bytes[offset - Ipv6.dst + Ipv6.nextHeader]);

const changingPaths = (change) =>
  inSpeaker((speaker) =>
    around(speaker.rib, 'store', (store, destination, source, path) =>
      store(destination, source, path && change(path)),
    ),
  );

export const vpnFaults = {
  'a withdrawn VPN route goes on carrying traffic': {
    fault: keeping(true),
    caughtBy: [
      ...cases('rfc9252/withdrawal', 'withdrawn-ipv6 withdrawn-ipv4 withdrawn-with-any-label malformed'),
      ...cases('rfc9252/two-egress-routers', 'withdrawn multipath'),
    ],
  },
  'the VPN routes of a closed session go on carrying traffic': {
    fault: keeping(false),
    caughtBy: [
      ...cases('rfc9252/withdrawal', 'session-notification session-reset session-returns'),
      'rfc9252/two-egress-routers/session-lost',
    ],
  },
  'a route that is sent again keeps its old SID': {
    fault: inSpeaker((speaker) => {
      const first = new Map();
      around(speaker.rib, 'store', (store, destination, source, path) => {
        const key = JSON.stringify(destination.nlri);
        store(destination, source, path && first.set(key, first.get(key) ?? path).get(key));
      });
    }),
    caughtBy: cases('rfc9252/withdrawal', 'replaced-ipv6 replaced-ipv4'),
  },
  'a withdrawal takes the prefix away under every RD': {
    fault: inSpeaker(({ rib }) =>
      around(rib, 'store', (store, destination, source, path) => {
        if (path) return store(destination, source, path);
        for (const other of rib.eligiblePaths().filter(({ nlri }) => nlri.prefix === destination.nlri.prefix))
          store(other, other.from.neighbor);
      }),
    ),
    caughtBy: ['rfc9252/two-egress-routers/backup-withdrawn', 'rfc4364/import/overlapping-ipv4'],
  },
  'LOCAL_PREF is not compared': {
    fault: changingPaths((path) => ({ ...path, attributes: path.attributes.filter((each) => !each.localPref) })),
    caughtBy: cases('rfc9252/two-egress-routers', 'preference-ipv6-two-rds preference-ipv4-one-rd'),
  },
  'a SID is resolved only when its route arrives': {
    fault: inSpeaker((speaker) => around(speaker, 'reconsider', () => undefined)),
    caughtBy: cases('rfc9252/two-egress-routers', 'locator-lost link-lost next-hop-lost'),
  },
  "a VRF's default route catches the encapsulated packet": {
    fault: leaking('main', 'red', isOuterDestination),
    caughtBy: [
      ...cases('rfc4364/vrf', 'default-route-ipv6 default-route-ipv4'),
      ...cases('rfc9252/resolution', 'default-ipv6 customer-default prefix-holds-sid'),
    ],
  },
  'a VRF falls back on the default table': {
    fault: leaking('red', 'main'),
    caughtBy: cases('rfc4364/vrf', 'no-route-ipv6 no-route-ipv4'),
  },
  'the default table falls back on a VRF': {
    fault: leaking('main', 'red'),
    caughtBy: ['rfc4364/import/not-in-default-table', 'rfc9252/resolution/sid-only-in-vrf'],
  },
  "the router's own messages leave a VRF by the default table": {
    fault: onRouter((router) =>
      around(router, 'route', (route, packet) => route(Object.assign(packet, { table: router.table() }))),
    ),
    caughtBy: cases('rfc4364/vrf', 'error-to-local-site-ipv4 error-to-remote-site-ipv6 ping-ipv6 ping-ipv4'),
  },
  'a service SID passes unchanged to an external peer': {
    fault: inSpeaker((speaker) =>
      speaker.filters.push(({ attributes }) => {
        const transitPrefixSid = firstOf(attributes, 'prefixSid') ?? speaker.self.transitPrefixSid;
        return (speaker.self = { ...speaker.self, transitPrefixSid });
      }),
    ),
    verdict: 'warn',
    caughtBy: cases('rfc9252/external', 'ipv6 ipv6-vpn ipv4-vpn'),
  },
};
