import { createHmac } from 'node:crypto';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { execa } from 'execa';
import { parseIpv6 } from '../src/wire/address.js';
import { DEFAULT_CODE_POINTS } from '../src/wire/code-point.js';
import { fromWritten } from '../src/wire/notation.js';
import { encodePacket } from '../src/wire/packet.js';
import { Mac, ONWARD, SID, withRig } from './rig.js';
import { entry, sideBySide } from './support.js';

const [WARM_UP_MS, MEASURED_MS] = [700, 1500];
/** On a busy machine the compiler takes longer to optimise the forwarder, so the warm-up also waits for packets. */
const [WARM_UP_PACKETS, LONGEST_WARM_UP_MS] = [60_000, 8000];
const MICROSECONDS_A_TICK = 10_000;

const frameTo = (dst, ...more) => {
  const layers = [
    { ethernet: { src: Mac.tester1, dst: Mac.device1 } },
    { ipv6: { src: '2001:db8:1ab:1::1', dst } },
    ...more,
  ];
  return encodePacket(
    [...layers, { udp: {} }, { payload: { bytes: '00'.repeat(16) } }].map(fromWritten),
    DEFAULT_CODE_POINTS,
  );
};
const onward = { prefix: '2001:db8:f::/48', via: 'dst' };
const steered = (more) => ({
  hmacKeys: [{ id: 1, secret: 'bench' }],
  routes: [onward, { prefix: '2001:db8:e::/48', behavior: 'H.Encaps', segments: [ONWARD, '2001:db8:f::2'], ...more }],
});
const verifying = {
  hmacKeys: [{ id: 1, secret: 'bench' }],
  ports: { src: { hmac: 'required' } },
  sids: { end: { sid: SID, behavior: 'End' } },
  routes: [onward],
};
/** The text of RFC 8754 section 2.1.2.1: source, Last Entry, Flags, 16 bits of zero, Key ID, segments. */
function signedFrame() {
  const text = [parseIpv6('2001:db8:1ab:1::1'), Buffer.of(1, 0, 0, 0, 0, 0, 0, 1), parseIpv6(ONWARD), parseIpv6(SID)];
  const hmac = createHmac('sha256', 'bench').update(Buffer.concat(text)).digest('hex');
  return frameTo(SID, { srh: { segmentList: [ONWARD, SID], tlvs: [{ hmac: { keyId: 1, hmac } }] } });
}
const routes = (count) => ({
  routes: Array.from({ length: count }, (_, index) => {
    return { prefix: `3fff:0:${(index >>> 16).toString(16)}:${(index & 0xffff).toString(16)}::/64`, via: 'dst' };
  }),
});

/** The generator has core 0 and the forwarder core 1. The kernel's End runs in the generator's system call. */
export async function packetRates({ folder, rounds }) {
  const through =
    (config, frame, destinations = 0) =>
    () =>
      withRig(async (rig) => {
        await (config ? rig.forward(folder, config, ['taskset', '-c', '1']) : rig.useKernel());
        return { ...(await flood(rig, frame, destinations)), peakMb: config ? rig.forwarderPeakMb() : 0 };
      });
  const withSrh = frameTo(SID, { srh: { segmentList: [ONWARD, SID] } });
  const { kernel, end, plain, encaps, insert, hmac, verified, few, many } = await sideBySide(rounds, {
    kernel: through(undefined, withSrh),
    end: through({ sids: { end: { sid: SID, behavior: 'End' } }, routes: [onward] }, withSrh),
    plain: through(steered(), frameTo(ONWARD)),
    encaps: through(steered(), frameTo('2001:db8:e::1')),
    insert: through(steered({ behavior: 'H.Insert' }), frameTo('2001:db8:e::1')),
    hmac: through(steered({ hmacKey: 1 }), frameTo('2001:db8:e::1')),
    verified: through(verifying, signedFrame()),
    few: through(routes(100), frameTo('3fff::1'), 100),
    many: through(routes(100_000), frameTo('3fff::1'), 100_000),
  });
  return {
    endVsKernel: end.rate / kernel.rate,
    endKpps: end.rate / 1000,
    kernelKpps: kernel.rate / 1000,
    endCpuMicrosecondsAPacket: end.cpu,
    kernelCpuMicrosecondsAPacket: kernel.cpu,
    encapsVsPlain: encaps.rate / plain.rate,
    insertVsPlain: insert.rate / plain.rate,
    hmacVsEncaps: hmac.rate / encaps.rate,
    hmacPerPacketVsPlain: verified.rate / plain.rate,
    manyRoutesVsFewTime: few.rate / many.rate,
    forwarderMb: end.peakMb,
    forwarderManyRoutesMb: many.peakMb,
  };
}

/** Packets delivered a second, and the whole machine's CPU time for each, the generator's included. */
async function flood(rig, frame, destinations) {
  const args = [
    process.execPath,
    entry('generator'),
    frame.toString('hex'),
    LONGEST_WARM_UP_MS + 2 * MEASURED_MS,
    destinations,
  ];
  const generator = rig.tester.enter(() => execa('taskset', ['-c', '0', ...args.map(String)]));
  await Promise.race([once(generator.stdout, 'data'), generator]);
  const latest = performance.now() + LONGEST_WARM_UP_MS;
  await sleep(WARM_UP_MS);
  while (rig.delivered() < WARM_UP_PACKETS && performance.now() < latest) await sleep(100);
  const reading = () => [rig.delivered(), performance.now() / 1000, busyTicks() * MICROSECONDS_A_TICK];
  const before = reading();
  await sleep(MEASURED_MS);
  const [packets, seconds, microseconds] = reading().map((value, index) => value - before[index]);
  generator.kill();
  await generator.catch((error) => {
    if (!error.isTerminated) throw error;
  });
  if (packets < 1000) throw new Error(`only ${packets} packets came through`);
  return { rate: packets / seconds, cpu: microseconds / packets };
}

function busyTicks() {
  const [, user, nice, system, , , interrupts, softInterrupts] = readFileSync('/proc/stat', 'utf8')
    .split(/\s+/)
    .map(Number);
  return user + nice + system + interrupts + softInterrupts;
}
