// Faults where two features meet in one packet: two SRHs, ECN, uSID and OAM.
import { ecnOf, setEcn } from '../../../src/forwarder/ecn.js';
import { currentHeaderLength, removeCurrentHeader } from '../../../src/forwarder/header-chain.js';
import { OamProcess } from '../../../src/forwarder/srv6/oam.js';
import { onTransmit } from '../in-memory.js';
import { cases, inSids, onRouter } from './tools.js';

const [ROUTING, ECT_0, CE] = [43, 2, 3];
const [IP, SRH] = [14, 54];

/** Changes the outer ECN field just before a SID decapsulates. `change` gets the outer and the inner one. */
const outerEcn = (change) =>
  inSids((endpoint) => ({
    onUpperLayer(packet, protocol) {
      setEcn(packet, change(ecnOf(packet), ecnOf(packet, packet.headerOffset)));
      endpoint.onUpperLayer(packet, protocol);
    },
  }));

const egress = (ending, ipv6, ipv4) => [
  ...cases('rfc6040/egress-ipv6', ipv6).map((id) => `${id}-${ending}`),
  ...cases('rfc6040/egress-ipv4', ipv4).map((id) => `${id}-${ending}`),
];

const onOutput = (change) =>
  onTransmit((frame, send) => {
    if (frame.view().includes('HOPS')) change(frame);
    send(frame);
  });

/** Lets `change` at the copy of the label stack that an error will report. */
const reportedStack = (change) =>
  onRouter((router) =>
    router.port('src').filters.push((packet) => {
      let stack;
      Object.defineProperty(packet, 'labelStack', { get: () => stack, set: (value) => (stack = change(value)) });
      return true;
    }),
  );

export const packetFaults = {
  'the last of two SRHs is processed, not the first': {
    fault: inSids((endpoint) => ({
      onSrh: (packet) => (packet.u8(packet.headerOffset) === ROUTING ? 'next' : endpoint.onSrh(packet)),
    })),
    caughtBy: [
      'rfc8200/headers/second-srh',
      ...cases('rfc8200/two-srhs', 'End.X End.T uN uA End-PSP End.B6.Encaps End.DX6 End.DX4 End.DT6 End.DT4 End.DT46'),
    ],
  },
  'both of two SRHs are advanced': {
    fault: inSids((endpoint) => ({
      onSrh(packet) {
        const second = packet.headerOffset + currentHeaderLength(packet) + 3;
        if (packet.u8(packet.headerOffset) === ROUTING && packet.u8(packet.headerOffset + 3) > 0)
          packet.setU8(second, Math.max(0, packet.u8(second) - 1));
        return endpoint.onSrh(packet);
      },
    })),
    caughtBy: ['rfc8200/headers/second-srh', ...cases('rfc8200/two-srhs', 'End.X End-PSP End.B6.Encaps')],
  },

  'the congestion mark is lost': {
    fault: outerEcn(() => 0),
    caughtBy: [
      ...egress('inherits', 'End.DX6 End.DT6 End.DT46 End-USD End.T-USD uDT6 uA', 'End.DX4 End.DT4 End.X-USD uDT46 uN'),
      ...cases('rfc6040/other-tunnels', 'End.PREOF'),
    ],
  },
  'a congested packet that is not ECN-capable is forwarded': {
    fault: outerEcn((outer, inner) => inner && outer),
    caughtBy: egress('drops', 'End.DT6', 'End.DX4'),
  },
  'only CE is handed on, as before RFC 6040': {
    fault: outerEcn((outer) => (outer === CE ? CE : 0)),
    caughtBy: egress('inherits', 'End.DT6', 'End.DX4'),
  },
  'the outer ECN field overwrites the inner one': {
    fault: inSids((endpoint) => ({
      onUpperLayer(packet, protocol) {
        const outer = ecnOf(packet);
        packet.pull(packet.headerOffset);
        setEcn(packet, outer);
        packet.pull(-packet.headerOffset);
        endpoint.onUpperLayer(packet, protocol);
      },
    })),
    caughtBy: egress('keeps', 'End.DT6', 'End.DX4'),
  },
  'encapsulation resets CE to ECT(0), as before RFC 6040': {
    fault: onOutput((frame) => {
      frame.pull(IP);
      if (ecnOf(frame) === CE) setEcn(frame, ECT_0);
      frame.pull(-IP);
    }),
    caughtBy: cases('rfc6040/ingress', 'H.Encaps-ipv6 H.Encaps.Red-ipv4 End.B6.Encaps policy'),
  },

  'uN pops the SRH while it shifts': {
    fault: inSids((endpoint) => ({
      onArrival(packet) {
        const hasArgument = packet.u16(24 + 6) !== 0;
        if (hasArgument && packet.u8(6) === ROUTING && packet.u8(43) === 0) removeCurrentHeader(packet);
        return endpoint.onArrival(packet);
      },
    })),
    caughtBy: cases('usid/endpoints', 'uN-every-position-with-srh uA-every-position-with-srh'),
  },
  'USD decapsulates before the container is used up': {
    fault: inSids((endpoint) => ({ onArrival: (packet) => packet.u8(6) !== 41 && endpoint.onArrival(packet) })),
    caughtBy: cases('usid/endpoints', 'uN-every-position uA-every-position'),
  },
  'the last CSID of a full container is lost': {
    fault: inSids((endpoint) => ({ onArrival: (packet) => (packet.setU16(38, 0), endpoint.onArrival?.(packet)) })),
    caughtBy: ['usid/endpoints/uN-every-position', 'usid/orders/local-local', 'usid/long-path/six-csids'],
  },
  "a CSID that uA exposes is looked up here, though it is the neighbour's": {
    fault: inSids((endpoint, { behavior }) => ({
      onArrival(packet) {
        const isLocal = packet.u8(24 + 6) >> 4 === 0xe;
        if (behavior !== 'End.X' || !isLocal) return endpoint.onArrival(packet);
        packet.copy(24 + 4, 24 + 6, 10);
        packet.setU16(38, 0);
        packet.router.route(packet);
        return true;
      },
    })),
    caughtBy: cases('usid/orders', 'global-local-local local-local'),
  },

  'a packet with the O flag is taken for OAM, and not forwarded': {
    fault: inSids((endpoint) => ({
      onSrh: (packet) => (packet.u8(packet.headerOffset + 5) & 0x20 ? 'done' : endpoint.onSrh(packet)),
    })),
    caughtBy: cases('rfc9259/o-flag', 'End-ignores uN-ignores End.DX6-ignores one-answer'),
  },
  'the O flag is cleared on the way': {
    fault: onOutput((frame) => frame.setU8(SRH + 5, frame.u8(SRH + 5) & ~0x20)),
    caughtBy: cases('rfc9259/o-flag', 'End-ignores copies'),
  },
  'copies for OAM are not limited': {
    fault: onRouter((router) => (router.service(OamProcess).budget.take = () => true)),
    caughtBy: ['rfc9259/o-flag/rate-limit'],
  },
  'an error reports only the top label': {
    fault: reportedStack((stack) => stack.subarray(0, 4)),
    caughtBy: cases('rfc4950/label-stack', 'three-labels-ipv6 three-labels-ipv4'),
  },
  'an error reports the label with its TTL lowered': {
    fault: reportedStack((stack) => stack.fill(0, 3, 4)),
    caughtBy: cases('rfc4950/label-stack', 'swap-ipv6 swap-ipv4'),
  },
  'an error leaves the label stack out, although it was asked for': {
    fault: reportedStack(() => undefined),
    verdict: 'warn',
    caughtBy: ['rfc4950/label-stack/swap-ipv6', 'rfc4884/extensions/short-ipv4'],
  },
};
