import type { Measurement } from '../../config/control-plane/index.js';
import type { Answer } from '../../control-plane/policy-measurement.js';
import { ProbePort, stamp } from '../../wire/applications/probes.js';
import { numberOf, type FieldValue } from '../../wire/field.js';
import { Ipv6 } from '../../wire/headers/ipv6.js';
import { ntpTimestamp } from '../../wire/ntp.js';
import { isIpv6 } from '../adjacency.js';
import { pickWeighted } from '../mpls/weighted.js';
import type { Router } from '../router.js';
import type { InstalledList } from './segment-list.js';
import { answer, datagram, readDatagram } from './udp.js';

// RFC 8762. One-way delays take the two routers' clocks to agree, as they do in a lab on one machine.

/** Synchronised, with a multiplier of 1 (RFC 4656 section 4.1.2). */
const ERROR_ESTIMATE = 0x8001;
const MOST_SESSIONS = 1024;
const [FIRST_DYNAMIC_PORT, DYNAMIC_PORTS] = [49152, 16384];

/** A stateful Session-Reflector: it counts each session's probes, so that the sender can tell where one was lost. */
export function installReflector(router: Router): void {
  const counts = new Map<string, number>();
  router.udpPorts.set(ProbePort.stamp, (packet) => {
    const { src, srcPort, data } = readDatagram(packet);
    // An answer to another reflector would be answered in turn.
    if (!isIpv6(packet) || data.length < stamp.octets || srcPort === ProbePort.stamp) return packet.drop();
    const session = `${src} ${srcPort}`;
    const sequence = counts.get(session) ?? 0;
    counts.set(session, sequence + 1);
    if (counts.size > MOST_SESSIONS) counts.delete(counts.keys().next().value as string);
    const [probe, now] = [stamp.read(data), timestamp(router)];
    const fields = {
      sequence,
      ...now,
      receivedSeconds: now.seconds,
      receivedFraction: now.fraction,
      senderSequence: probe.sequence,
      senderSeconds: probe.seconds,
      senderFraction: probe.fraction,
      senderErrorEstimate: probe.errorEstimate,
      senderTtl: packet.u8(Ipv6.hopLimit),
    };
    answer(packet, Buffer.concat([stamp.write(fields)], data.length));
  });
}

/** The Session-Sender. Each measurement is a session with a port of its own. */
export class StampSender {
  private sessions = 0;

  constructor(private readonly router: Router) {}

  /** Shares the probes among the lists by their weights. */
  measure(
    lists: readonly InstalledList[],
    { probes, interval, timeout }: Measurement,
    done: (answers: Answer[]) => void,
  ): void {
    const { router } = this;
    const port = FIRST_DYNAMIC_PORT + (this.sessions++ % DYNAMIC_PORTS);
    const answers = new Map<number, Answer>();
    router.udpPorts.set(port, (packet) => {
      const { data } = readDatagram(packet);
      const heard = data.length >= stamp.octets ? readAnswer(data, router) : undefined;
      if (heard && heard.sequence < probes) answers.set(heard.sequence, heard);
    });
    const send = (sequence: number): void => {
      const probe = datagram(port, ProbePort.stamp, stamp.write({ sequence, ...timestamp(router) }));
      pickWeighted(lists, (sequence / probes) * 2 ** 32)?.sendOwn(probe);
      if (sequence + 1 < probes) return router.after(interval, () => send(sequence + 1));
      router.after(timeout, () => {
        router.udpPorts.delete(port);
        done([...answers.values()]);
      });
    };
    router.after(0, () => send(0));
  }
}

function readAnswer(data: Buffer, router: Router): Answer {
  const [fields, now] = [stamp.read(data), timestamp(router)];
  // The seconds wrap, so only their difference means something.
  const sinceSent = (seconds?: FieldValue, fraction?: FieldValue) =>
    1e6 *
    (((numberOf(seconds) - numberOf(fields.senderSeconds)) | 0) +
      (numberOf(fraction) - numberOf(fields.senderFraction)) / 2 ** 32);
  const oneWay = sinceSent(fields.receivedSeconds, fields.receivedFraction);
  const held = sinceSent(fields.seconds, fields.fraction) - oneWay;
  const roundTrip = sinceSent(now.seconds, now.fraction) - held;
  return { sequence: numberOf(fields.senderSequence), reflected: numberOf(fields.sequence), oneWay, roundTrip };
}

function timestamp(router: Router) {
  return { ...ntpTimestamp(router.now()), errorEstimate: ERROR_ESTIMATE };
}
