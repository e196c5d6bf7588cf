// Ways to plant a fault in one behaviour of the forwarder, and in no other.
import { onTransmit } from './in-memory.js';

export const [ETHER_TYPE, IP, SRH] = [12, 14, 54];

export const atSids = (behaviors, wrap) => ({
  wrapSid: (endpoint, sid, router) =>
    behaviors.test(sid.behavior) ? { ...endpoint, ...wrap(endpoint, sid, router) } : endpoint,
});
export const left = (packet) => packet.u8(packet.headerOffset + 3);

/** Changes what the router sends while `task` runs. */
export function sending(router, change, task) {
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

export const isIpv6 = (frame) => frame.u16(ETHER_TYPE) === 0x86dd;
export const isLabelled = (frame) => frame.u16(ETHER_TYPE) === 0x8847;
export const isError = (frame, type) =>
  isIpv6(frame) && frame.u8(IP + 6) === 58 && (type ? frame.u8(SRH) === type : frame.u8(SRH) < 128);
export const isTest = (frame) => frame.view().includes('HOPS');

/** Changes what these SIDs forward while segments are left. */
export const afterAdvance = (behaviors, change) =>
  atSids(behaviors, (endpoint, _, router) => ({
    onSrh: (packet) =>
      sending(
        router,
        (frame) => isError(frame) || change(frame),
        () => endpoint.onSrh(packet),
      ),
  }));
export const afterRoute = (behaviors, change) => ({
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
export const onOutput = (when, change) =>
  onTransmit((frame, send) => (isTest(frame) && when(frame) && change(frame) === false) || send(frame));

export function setErrorField(frame, offset, value) {
  const sum = (frame.u16(SRH + 2) ^ 0xffff) + (frame.u16(SRH + offset) ^ 0xffff) + value;
  frame.setU16(SRH + offset, value);
  const folded = (sum & 0xffff) + (sum >> 16);
  frame.setU16(SRH + 2, ~((folded & 0xffff) + (folded >> 16)));
}

/** One forwarder with all these faults. */
export function together(...faults) {
  const chain =
    (key) =>
    (inner, ...rest) =>
      faults.reduce((so, fault) => fault[key]?.(so, ...rest) ?? so, inner);
  return {
    wrapSid: chain('wrapSid'),
    wrapRoute: chain('wrapRoute'),
    install: (router) => faults.forEach((fault) => fault.install?.(router)),
    endpoints: Object.assign({}, ...faults.map(({ endpoints }) => endpoints)),
    headends: Object.assign({}, ...faults.map(({ headends }) => headends)),
  };
}
