// Faults that real routers and packet libraries have shipped. Each is put into the forwarder, on every behaviour
// where it can occur, and the cases named in `caughtBy` must catch it.
import { srv6Family } from '../../src/forwarder/srv6/index.js';
import { refuseField } from '../../src/forwarder/header-chain.js';
import { upperLayerChecksum } from '../../src/wire/checksum.js';
import { onTransmit } from './in-memory.js';
import { loadCatalog } from './with-defaults.js';

export const catalog = loadCatalog(
  ['rfc8986', 'rfc8754', 'rfc8200', 'rfc2473', 'insertion'].map((name) => `suites/${name}`),
);

const [IP, SRH] = [14, 54];
const ENDS = ['End', 'End.X', 'End.T'];
const BOUND = ['End.B6.Encaps', 'End.B6.Encaps.Red'];
const BOUND_INSERT = ['End.B6.Insert', 'End.B6.Insert.Red'];
const ENCAPS = ['H.Encaps', 'H.Encaps.Red'];
const named = (pattern, behaviors) => behaviors.map((behavior) => pattern.replace('*', behavior));

const PUSHES_SRH = [
  ...named('rfc8986/headend/*-ipv6', ENCAPS),
  ...named('rfc8986/headend/*-ipv4', ENCAPS),
  ...named('rfc8986/binding/*-pushes', BOUND),
  ...named('rfc8986/layer2-headend/*-circuit', ['H.Encaps.L2', 'H.Encaps.L2.Red']),
];
const WRITES_SRH = [
  ...PUSHES_SRH,
  ...named('insertion/headend/*-inserts', ['H.Insert', 'H.Insert.Red']),
  ...named('insertion/binding/*-inserts', BOUND_INSERT),
];
const FLOW_LABELS = [
  'rfc8754/source/H.Encaps-ipv6-flow-label-src',
  'rfc8754/source/H.Encaps-ipv4-flow-label-dst',
  'rfc8754/source/H.Encaps.Red-ipv6-flow-label-dst',
  'rfc8754/source/H.Encaps.Red-ipv4-flow-label-src',
  ...named('rfc8986/binding/*-flow-label', BOUND),
  'rfc8986/layer2-headend/ipv6-flow-label',
];
const TUNNEL_MTU = [
  ...named('rfc2473/entry/*-ipv6-too-big', ENCAPS),
  ...named('rfc2473/entry/*-ipv4-too-big', ENCAPS),
  'rfc2473/entry/End.B6.Encaps-too-big',
];

/** Runs `change` ahead of every SID's processing of an SRH. What it returns replaces that processing. */
const beforeSrh = (change) => ({
  wrapSid: (endpoint) => ({ ...endpoint, onSrh: (packet) => change(packet) ?? endpoint.onSrh(packet) }),
});
const indexes = (packet) => ({ left: packet.u8(packet.headerOffset + 3), last: packet.u8(packet.headerOffset + 4) });

/** Changes the test packets that leave for dst. */
const onOutput = (change) =>
  onTransmit((frame, send, port) => {
    if (port.name === 'dst' && frame.view().includes('HOPS')) change(frame);
    send(frame);
  });
const addToPayloadLength = (frame, octets) => frame.setU16(IP + 4, frame.u16(IP + 4) + octets);
const setFlowLabel = (frame, label) => frame.setU32(IP, (frame.u32(IP) & 0xfff00000) | label);

const backwards = (makers) =>
  Object.fromEntries(
    Object.entries(makers).map(([name, make]) => [
      name,
      (config, router) => make({ ...config, segments: config.segments?.toReversed() }, router),
    ]),
  );

let labelsUsed = 0;

/** `breaks` lists every rule that the faulty forwarder breaks, the main one first. */
export const knownFaults = {
  'the hop limit is neither checked nor lowered': {
    fault: beforeSrh((packet) => packet.setU8(7, packet.u8(7) + 1)),
    breaks: [
      'rfc8986/4.1/S12',
      'rfc8986/4.1/S06',
      'rfc8754/4.3.1.1/S21',
      'rfc8754/4.3.1.1/S18',
      'rfc8986/4.13/S12',
      'rfc8986/4.13/S06',
      'insertion/2.1/S12',
      'insertion/2.1/S05',
    ],
    caughtBy: [
      ...named('rfc8986/end/*-advances', ENDS),
      ...named('rfc8986/end/*-hop-limit-exceeded', ENDS),
      ...named('rfc8986/psp/*-pops', ENDS),
      ...named('rfc8986/psp/*-hop-limit-exceeded', ENDS),
      ...named('rfc8986/binding/*-hop-limit', BOUND),
      ...named('rfc8986/binding/*-hop-limit-exceeded', BOUND),
      ...named('insertion/binding/*-inserts', BOUND_INSERT),
      ...named('insertion/binding/*-hop-limit-exceeded', BOUND_INSERT),
    ],
  },
  'Segments Left is not checked': {
    fault: beforeSrh((packet) => {
      const { left, last } = indexes(packet);
      packet.setU8(packet.headerOffset + 3, Math.min(left, last + 1));
    }),
    breaks: ['rfc8986/4.1/S10', 'rfc8754/4.3.1.1/S12', 'rfc8986/4.13/S10', 'insertion/2.1/S09'],
    caughtBy: [
      ...named('rfc8986/end/*-segments-left-too-large', ENDS),
      ...named('rfc8986/binding/*-malformed', BOUND),
      ...named('insertion/binding/*-malformed', BOUND_INSERT),
    ],
  },
  'the check of Segments Left refuses a reduced SRH': {
    fault: beforeSrh((packet) => (indexes(packet).left > indexes(packet).last ? refuseField(packet, 3) : undefined)),
    breaks: ['rfc8986/4.1/S09', 'rfc8754/4.3.1.1/S11', 'rfc8986/4.13/S09', 'insertion/2.1/S08'],
    caughtBy: [
      ...named('rfc8986/end/*-reduced-srh', ENDS),
      ...named('rfc8986/binding/*-reduced-srh', BOUND),
      ...named('insertion/binding/*-inserts', BOUND_INSERT),
    ],
  },
  'the head-end always writes Last Entry 0': {
    fault: onOutput((frame) => frame.setU8(SRH + 4, 0)),
    breaks: [
      'rfc8754/4.1/srh',
      'rfc8754/4.1.1/reduced',
      'rfc8986/5.2/reduced',
      'rfc8986/5.4/reduced',
      'rfc8986/4.13/S15',
      'rfc8986/4.14/reduced',
      'insertion/3.1/insert',
      'insertion/3.2/reduced',
      'insertion/2.1/S13',
      'insertion/2.2/reduced',
      'rfc8754/2/last-entry',
    ],
    caughtBy: [...WRITES_SRH, 'rfc8754/source/full'],
  },
  'the outer Payload Length misses the inner header': {
    fault: onOutput((frame) => addToPayloadLength(frame, -40)),
    breaks: ['rfc8986/5.1/S03', 'rfc8986/4.13/S18'],
    caughtBy: PUSHES_SRH,
  },
  'Next Header is 43 with no SRH after it': {
    fault: onOutput((frame) => {
      if (frame.u8(IP + 6) !== 43) return frame.setU8(IP + 6, 43);
      frame.remove(SRH, 24);
      addToPayloadLength(frame, -24);
    }),
    breaks: [
      'rfc8986/5.1/S04',
      'rfc8986/5.1/S01',
      'rfc8986/4.13/S18',
      'rfc8986/4.13/S15',
      'rfc8986/5.3/next-header',
      'rfc8986/5.3/encapsulate',
    ],
    caughtBy: [
      ...named('rfc8986/headend/*-ipv4-one-segment', ENCAPS),
      ...named('rfc8986/headend/*-ipv6-one-segment', ENCAPS),
      ...named('rfc8986/binding/*-one-segment', BOUND),
      ...named('rfc8986/layer2-headend/*-one-segment', ['H.Encaps.L2', 'H.Encaps.L2.Red']),
    ],
  },
  'the egress takes no packet without an SRH': {
    fault: { wrapSid: (endpoint) => ({ ...endpoint, onArrival: (packet) => packet.u8(6) !== 43 }) },
    breaks: [
      'rfc8986/4.4/UL-S02',
      'rfc8986/4.5/UL-S02',
      'rfc8986/4.6/UL-S02',
      'rfc8986/4.7/UL-S02',
      'rfc8986/4.8/UL-S02',
      'rfc8986/4.9/UL-S02',
      'rfc8986/4.11/UL-S02',
      'rfc8986/4.12/UL-S02',
      'rfc8986/4.8/UL-S06',
      'rfc8986/4.16.3/End-S05',
      'rfc8986/4.16.3/End.T-S06',
      'rfc8986/4.16.3/End.X-S02',
    ],
    caughtBy: [
      ...named('rfc8986/decapsulation/*-ipv4-without-srh', ['End.DX4', 'End.DT4', 'End.DT46']),
      ...named('rfc8986/decapsulation/*-ipv6-without-srh', ['End.DX6', 'End.DT6', 'End.DT46']),
      ...named('rfc8986/layer2/*-exposes', ['End.DX2', 'End.DX2V', 'End.DT2U', 'End.DT2M']),
      ...named('rfc8986/usp-usd/*-USD-ipv4', ENDS),
    ],
  },
  'the policy is installed backwards': {
    fault: { headends: backwards(srv6Family.headends), endpoints: backwards(srv6Family.endpoints) },
    breaks: [
      'rfc8754/4.1/srh',
      'rfc8754/4.1.1/reduced',
      'rfc8986/5.2/reduced',
      'rfc8986/5.4/reduced',
      'rfc8986/4.13/S15',
      'rfc8986/4.14/reduced',
      'insertion/3.1/insert',
      'insertion/3.2/reduced',
      'insertion/2.1/S13',
      'insertion/2.2/reduced',
      'rfc8754/4.1/destination',
      'rfc8986/5.1/S02',
      'rfc8986/4.13/S17',
      'insertion/3.1/destination',
      'insertion/2.1/S14',
    ],
    caughtBy: WRITES_SRH.map((id) => id.replace('-circuit', '-route')),
  },
  'the segment list alone is written backwards': {
    fault: onOutput((frame) => {
      const entry = (index) => frame.view(SRH + 8 + 16 * index, SRH + 24 + 16 * index);
      const entries = Array.from({ length: frame.u8(SRH + 4) + 1 }, (_, index) => entry(index));
      Buffer.concat(entries.reverse()).copy(frame.view(SRH + 8));
    }),
    breaks: [
      'rfc8754/4.1/srh',
      'rfc8754/4.1.1/reduced',
      'rfc8986/5.2/reduced',
      'rfc8986/5.4/reduced',
      'rfc8986/4.13/S15',
      'rfc8986/4.14/reduced',
      'insertion/3.1/insert',
      'insertion/3.2/reduced',
      'insertion/2.1/S13',
      'insertion/2.2/reduced',
    ],
    caughtBy: WRITES_SRH,
  },
  'the outer flow label is always zero': {
    fault: onOutput((frame) => setFlowLabel(frame, 0)),
    breaks: ['rfc8754/5.5/interdomain-label', 'rfc8986/5.1/S03', 'rfc8986/4.13/S18'],
    caughtBy: FLOW_LABELS,
  },
  'the outer flow label is the same for all flows': {
    fault: onOutput((frame) => setFlowLabel(frame, 77)),
    breaks: ['rfc8754/5.5/interdomain-label', 'rfc8986/5.1/S03', 'rfc8986/4.13/S18'],
    caughtBy: FLOW_LABELS,
  },
  'the outer flow label changes within a flow': {
    fault: onOutput((frame) => setFlowLabel(frame, ++labelsUsed)),
    breaks: ['rfc8754/5.5/interdomain-label', 'rfc8986/5.1/S03', 'rfc8986/4.13/S18'],
    caughtBy: FLOW_LABELS,
  },
  'no room is left for the encapsulation': {
    fault: {
      install(router) {
        const port = router.port('dst');
        let { mtu } = port;
        Object.defineProperty(port, 'mtu', { get: () => mtu + 1, set: (value) => (mtu = value) });
      },
    },
    verdict: 'warn',
    breaks: ['rfc2473/7.1/a', 'rfc2473/7.2/a', 'rfc8754/5.3/as-tunnel'],
    caughtBy: TUNNEL_MTU,
  },
  'the checksum is made for the current destination': {
    fault: onOutput((frame) => {
      const udp = SRH + 8 * (frame.u8(SRH + 1) + 1);
      frame.setU16(udp + 6, 0);
      frame.setU16(
        udp + 6,
        upperLayerChecksum(frame.view(IP + 8, IP + 24), frame.view(IP + 24, SRH), 17, frame.view(udp)),
      );
    }),
    breaks: ['rfc8200/8.1/final-destination'],
    caughtBy: [
      'rfc8200/checksums/en-route',
      ...named('rfc8986/end/*-advances', ENDS),
      ...named('insertion/headend/*-inserts', ['H.Insert', 'H.Insert.Red']),
    ],
  },
  'Pad1 is written as three octets': {
    fault: onOutput((frame) => {
      frame.insert(SRH + 8 * (frame.u8(SRH + 1) + 1), Buffer.alloc(2));
      addToPayloadLength(frame, 2);
    }),
    breaks: ['rfc8754/2.1.1/pad1', 'rfc8754/2.1/padding-supported'],
    caughtBy: ['rfc8754/source/Pad1'],
  },
};
