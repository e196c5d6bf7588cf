import { reportUnreachable } from '../../../src/forwarder/icmp.js';
import { Router } from '../../../src/forwarder/router.js';
import { TokenBucket } from '../../../src/forwarder/token-bucket.js';
import { internetChecksum } from '../../../src/wire/checksum.js';
import { onTransmit } from '../../support/in-memory.js';

const IP = 14;
const isOwn = (frame) => !frame.ingress;

/** IEEE 802.3 */
export const padsShortFrames = (differs) => ({
  family: onTransmit((frame, send) => {
    if (frame.length >= 60) return send(frame);
    differs();
    send(Object.assign(frame.clone(), { bytes: Buffer.concat([frame.view()], 60), start: 0, end: 60 }));
  }),
});

/** RFC 4443 section 2.4 (f) */
export const oneErrorASecond = (differs) => ({
  family: {
    install(router) {
      const bucket = new TokenBucket(() => router.now(), 1, 1);
      router.errorBudget = { take: () => bucket.take() || (differs(), false) };
    },
  },
});

/** RFC 4443 section 2.2 (b) */
export const errorsFromAnotherAddress = (differs) => ({
  patch: [
    Router.prototype,
    'addressIn',
    (addressIn) =>
      function (table, version, preferred) {
        const other = preferred && this.ports.findLast((port) => port.table === table && port[version]);
        if (other !== preferred) differs();
        return addressIn.call(this, table, version, other);
      },
  ],
});

/** No RFC sets the traffic class of an ICMPv6 error, and routers often mark it as network control. */
export const errorsAsNetworkControl = (differs) => ({
  family: onTransmit((frame, send) => {
    if (isOwn(frame) && frame.u16(12) === 0x86dd && frame.u8(IP + 6) === 58 && frame.u8(IP + 40) < 128) {
      frame.setU8(IP, 0x6c);
      differs();
    }
    send(frame);
  }),
});

/** RFC 792 quotes the header and 64 bits; RFC 1812 section 4.3.2.3 only recommends more. */
export const shortIpv4Quotes = (differs) => ({
  family: onTransmit((frame, send) => {
    const isError = isOwn(frame) && frame.u16(12) === 0x0800 && frame.u8(IP + 9) === 1 && frame.u8(IP + 20) !== 0;
    if (isError && frame.u8(IP + 25) === 0) {
      frame.end = Math.min(frame.end, frame.start + IP + 28 + (frame.u8(IP + 28) & 15) * 4 + 8);
      frame.setU16(IP + 2, frame.length - IP);
      for (const [field, from, to] of [
        [IP + 10, IP, IP + 20],
        [IP + 22, IP + 20, frame.length],
      ]) {
        frame.setU16(field, 0);
        frame.setU16(field, internetChecksum(frame.view(from, to)));
      }
      differs();
    }
    send(frame);
  }),
});

/** RFC 4443 section 3.1: a filter may say that it dropped a packet. */
export const filtersTellTheSender = (differs) => ({
  family: {
    install(router, { srv6Domain, ports }) {
      for (const port of router.ports) {
        if (!srv6Domain && !ports[port.name].crhEdge && !ports[port.name].vpnServiceEdge) continue;
        const telling = (filter) => (packet, etherType) =>
          filter(packet, etherType) || (differs(), reportUnreachable(packet, 'prohibited'), false);
        port.filters.splice(0, Infinity, ...port.filters.map(telling));
      }
    },
  },
});

/** RFC 791 and RFC 8200 put fragments in no order. */
export const firstFragmentLast = (differs) => ({
  family: onTransmit((frame, send, { router }) => {
    if (frame.u16(12) !== 0x0800 || (frame.u16(IP + 6) & 0x3fff) !== 0x2000) return send(frame);
    const held = frame.clone();
    differs();
    router.after(1, () => send(held));
  }),
});

/** No RFC names a hash function. */
export const anotherHash = (differs) => ({
  family: { install: (router) => (differs(), (router.hashSeed = ~router.hashSeed * 31)) },
});
