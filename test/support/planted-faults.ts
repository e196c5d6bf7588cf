// Faults to plant in the forwarder, each with the sentence and the rules that its finding must give.
// `breaks` lists every rule that the faulty forwarder breaks, the main one first; an entry may end in "*".
import { refuseField } from '../../src/forwarder/header-chain.js';
import { penultimateSegmentPop } from '../../src/forwarder/srv6/flavors.js';
import { srv6Family } from '../../src/forwarder/srv6/index.js';
import { onTransmit } from './in-memory.js';

const [ETHER_TYPE, IP, SRH] = [12, 14, 54];

const atSids = (behaviors, wrap) => ({
  wrapSid: (endpoint, sid, router) =>
    behaviors.test(sid.behavior) ? { ...endpoint, ...wrap(endpoint, sid, router) } : endpoint,
});
const left = (packet) => packet.u8(packet.headerOffset + 3);

/** Changes what the router sends while `task` runs. */
function sending(router, change, task) {
  const before = router.ports.map((port) => port.transmit);
  router.ports.forEach(
    (port, index) => (port.transmit = (frame) => change(frame, port) === false || before[index](frame)),
  );
  try {
    return task();
  } finally {
    router.ports.forEach((port, index) => (port.transmit = before[index]));
  }
}

const isIpv6 = (frame) => frame.u16(ETHER_TYPE) === 0x86dd;
const isLabelled = (frame) => frame.u16(ETHER_TYPE) === 0x8847;
const isError = (frame, type) =>
  isIpv6(frame) && frame.u8(IP + 6) === 58 && (type ? frame.u8(SRH) === type : frame.u8(SRH) < 128);
const isTest = (frame) => frame.view().includes('HOPS');

/** Changes what these SIDs forward while segments are left. */
const afterAdvance = (behaviors, change) =>
  atSids(behaviors, (endpoint, _, router) => ({
    onSrh: (packet) =>
      sending(
        router,
        (frame) => isError(frame) || change(frame),
        () => endpoint.onSrh(packet),
      ),
  }));
const afterRoute = (behaviors, change) => ({
  wrapRoute: (route, config, router) =>
    behaviors.test(config.behavior ?? '')
      ? {
          ...route,
          handle: (packet) =>
            sending(
              router,
              (frame) => isError(frame) || change(frame),
              () => route.handle(packet),
            ),
        }
      : route,
});
const onOutput = (when, change) =>
  onTransmit((frame, send) => (isTest(frame) && when(frame) && change(frame) === false) || send(frame));

function setErrorField(frame, offset, value) {
  const sum = (frame.u16(SRH + 2) ^ 0xffff) + (frame.u16(SRH + offset) ^ 0xffff) + value;
  frame.setU16(SRH + offset, value);
  const folded = (sum & 0xffff) + (sum >> 16);
  frame.setU16(SRH + 2, ~((folded & 0xffff) + (folded >> 16)));
}

const END = /^End(\.[XT])?$/;

export const plantedFaults = {
  'End lowers the hop limit twice': {
    fault: afterAdvance(END, (frame) => isIpv6(frame) && frame.setU8(IP + 7, frame.u8(IP + 7) - 1)),
  },
  'End does not lower the hop limit': {
    fault: afterAdvance(END, (frame) => isIpv6(frame) && frame.setU8(IP + 7, frame.u8(IP + 7) + 1)),
  },
  'End lowers the hop limit before it checks it': {
    fault: atSids(END, (endpoint) => ({
      onSrh(packet) {
        if (left(packet) > 0 && packet.u8(7) > 1) packet.setU8(7, packet.u8(7) - 1);
        return endpoint.onSrh(packet);
      },
    })),
  },
  'End leaves Segments Left': {
    fault: afterAdvance(END, (frame) => void (frame.u8(IP + 6) === 43 && frame.setU8(SRH + 3, frame.u8(SRH + 3) + 1))),
  },
  'End skips a segment': {
    fault: atSids(END, (endpoint) => ({
      onSrh(packet) {
        if (left(packet) > 1 && left(packet) <= packet.u8(packet.headerOffset + 4) + 1)
          packet.setU8(packet.headerOffset + 3, left(packet) - 1);
        return endpoint.onSrh(packet);
      },
    })),
  },
  'End clears the Tag': {
    fault: afterAdvance(END, (frame) => void (frame.u8(IP + 6) === 43 && frame.setU16(SRH + 6, 0))),
  },
  'End clears the flow label': {
    fault: afterAdvance(END, (frame) => void frame.setU32(IP, frame.u32(IP) & 0xfff00000)),
  },
  'End.X routes by the table': {
    fault: { endpoints: { 'End.X': (sid, router) => srv6Family.endpoints.End(sid, router) } },
  },
  'End.T ignores its table': {
    fault: { endpoints: { 'End.T': (sid, router) => srv6Family.endpoints.End(sid, router) } },
  },
  'PSP does not pop': { fault: { flavors: { PSP: (endpoint) => endpoint } } },
  'USD does not decapsulate': { fault: { flavors: { USD: (endpoint) => endpoint } } },
  'End always pops the spent SRH': {
    fault: { endpoints: { End: (sid, router) => penultimateSegmentPop(srv6Family.endpoints.End(sid, router)) } },
  },
  'End.DT4 drops everything': { fault: atSids(/^End\.DT4$/, () => ({ onArrival: () => true })) },
  'End.DT6 takes a packet with segments left': { fault: atSids(/^End\.DT6$/, () => ({ onSrh: () => 'next' })) },
  'End.DX4 does not lower the TTL': {
    fault: atSids(/^End\.DX4$/, (endpoint) => ({
      onUpperLayer(packet, protocol) {
        Object.defineProperty(packet, 'hopCounted', { get: () => true, set() {} });
        endpoint.onUpperLayer(packet, protocol);
      },
    })),
  },
  'no Time Exceeded is sent': {
    fault: onOutput(
      (frame) => isError(frame, 3),
      () => false,
    ),
  },
  'no Parameter Problem is sent': {
    fault: onOutput(
      (frame) => isError(frame, 4),
      () => false,
    ),
  },
  'no Packet Too Big is sent': {
    fault: onOutput(
      (frame) => isError(frame, 2),
      () => false,
    ),
  },
  'End drops a bad SRH in silence': {
    fault: atSids(END, (endpoint, _, router) => ({
      onSrh: (packet) =>
        sending(
          router,
          (frame) => !isError(frame, 4),
          () => endpoint.onSrh(packet),
        ),
    })),
  },
  'the pointer is one too low': {
    fault: atSids(/^End/, (endpoint, _, router) => ({
      onSrh: (packet) =>
        sending(
          router,
          (frame) => void (isError(frame, 4) && setErrorField(frame, 6, frame.u16(SRH + 6) - 1)),
          () => endpoint.onSrh(packet),
        ),
    })),
  },
  'Time Exceeded has code 1': {
    fault: onOutput(
      (frame) => isError(frame, 3),
      (frame) => setErrorField(frame, 0, 0x0301),
    ),
  },
  'errors have a wrong checksum': {
    fault: onOutput(isError, (frame) => frame.setU16(SRH + 2, frame.u16(SRH + 2) ^ 1)),
  },
  'End refuses TLVs': {
    fault: atSids(END, (endpoint) => ({
      onSrh: (packet) =>
        left(packet) > 0 && packet.u8(packet.headerOffset + 1) > 2 * (packet.u8(packet.headerOffset + 4) + 1)
          ? refuseField(packet, 1)
          : endpoint.onSrh(packet),
    })),
  },
  'H.Encaps writes another source': {
    fault: afterRoute(/^H\.Encaps/, (frame) => void (isIpv6(frame) && frame.setU8(IP + 23, 0x99))),
  },
  'H.Encaps does not lower the inner hop limit': {
    fault: {
      wrapRoute: (route, { behavior }) =>
        /^H\.Encaps(\.Red)?$/.test(behavior ?? '')
          ? { ...route, handle: (packet) => route.handle(Object.assign(packet, { hopCounted: true })) }
          : route,
    },
  },
  'H.Encaps.Red writes a full SRH': { fault: { headends: { 'H.Encaps.Red': srv6Family.headends['H.Encaps'] } } },
  'a uSID shift does not lower the hop limit': {
    fault: atSids(END, (endpoint, { flavors = [] }, router) => ({
      onArrival: (packet) =>
        flavors.includes('NEXT-CSID')
          ? sending(
              router,
              (frame) => isError(frame) || frame.setU8(IP + 7, frame.u8(IP + 7) + 1),
              () => endpoint.onArrival(packet),
            )
          : endpoint.onArrival?.(packet),
    })),
  },
  'a uSID shift leaves the last CSID behind': {
    fault: atSids(END, (endpoint, { flavors = [] }, router) => ({
      onArrival(packet) {
        const last = packet.u16(38);
        return flavors.includes('NEXT-CSID')
          ? sending(
              router,
              (frame) => isError(frame) || frame.setU16(IP + 38, last),
              () => endpoint.onArrival(packet),
            )
          : endpoint.onArrival?.(packet);
      },
    })),
  },
  'every label leaves with a TTL one too low': {
    fault: onOutput(
      (frame) => isLabelled(frame) && frame.u8(IP + 3) > 1,
      (frame) => frame.setU8(IP + 3, frame.u8(IP + 3) - 1),
    ),
  },
  'Push gives the last label no S bit': {
    fault: afterRoute(/^Push$/, (frame) => {
      let at = IP;
      while (isLabelled(frame) && !(frame.u8(at + 2) & 1)) at += 4;
      if (isLabelled(frame)) frame.setU8(at + 2, frame.u8(at + 2) & 0xfe);
    }),
  },
  'every forwarded IPv6 packet loses two hops': {
    fault: onOutput(
      (frame) => isIpv6(frame) && !isError(frame) && frame.u8(IP + 7) > 1,
      (frame) => frame.setU8(IP + 7, frame.u8(IP + 7) - 1),
    ),
  },
  'the IPv4 checksum is stale': {
    fault: onOutput(
      (frame) => frame.u16(ETHER_TYPE) === 0x0800 && frame.u8(IP + 9) !== 1,
      (frame) => frame.setU16(IP + 10, frame.u16(IP + 10) - 0x100),
    ),
  },
  'End.X sends two copies': {
    fault: atSids(/^End\.X$/, (endpoint, _, router) => ({
      onSrh(packet) {
        const transmits = router.ports.map((port) => port.transmit);
        return sending(
          router,
          (frame, port) => void (isError(frame) || transmits[router.ports.indexOf(port)](frame)),
          () => endpoint.onSrh(packet),
        );
      },
    })),
  },
};
