import type { ProtocolConfig } from '../../config/routing-protocols/index.js';
import { LabError } from '../../errors.js';
import type { Frame } from '../../lab/lab.js';
import type { WrittenPacket } from '../../suite/packet-schema.js';
import { formatIp } from '../../wire/address.js';
import { IcmpType } from '../../wire/numbers.js';
import { decodePacket } from '../../wire/packet.js';
import { livenessMarker } from '../marker.js';
import type { StepContext } from '../step-context.js';
import type { IsisHost } from './host.js';
import { repeatUntil } from './hosts.js';

const PROBE_MS = 50;
const FLOOD_MS = 1000;
const CHECK_MS = 10_000;
/** An error draws no error (RFC 4443 section 2.4), so early probes use up none of the router's ICMP budget. */
const EXPERIMENTAL_ERROR = 100;

/**
 * Has the host advertise a new address behind what the step has sent, and waits until the router forwards to it.
 * The router has then computed and installed its routes with the step's LSP, or has discarded that LSP.
 * `again` repeats what the step sent, in case it was lost.
 */
export async function awaitControlPrefix(run: StepContext, host: IsisHost, again?: () => void): Promise<void> {
  const router = host.port.peer.node.name;
  await routeOne(run, host, again);
  // Labels reach the forwarding plane by a queue of their own, so only the next computation proves them installed.
  if ((run.configOf(router) as ProtocolConfig).isis?.srgb) await routeOne(run, host);
  await run.device(router).settle?.();
  // The other routes of the same computation may be a moment behind.
  await run.traffic.until(() => false, run.testbed.quietMs);
}

async function routeOne(run: StepContext, host: IsisHost, again?: () => void): Promise<void> {
  const { port } = host;
  const { testbed, traffic } = run;
  const { tap } = testbed.lab;
  const router = port.peer.node.name;
  if (!testbed.linkState(port.link).up) throw new LabError(`the link from ${port.node.name} to ${router} is down`);
  const index = testbed.nextLivenessNumber();
  const isIpv4 = run.configOf(router)?.ipv4Only === true;
  const dst = controlAddress(index, isIpv4);
  const packet: WrittenPacket = isIpv4
    ? [{ ipv4: { dst } }, { icmp: { type: IcmpType.echoReply } }]
    : [{ ipv6: { dst } }, { icmpv6: { type: EXPERIMENTAL_ERROR } }];
  const probe = run.probe(packet, port, 0, livenessMarker({ tag: 0, step: 0, index }));
  const id = host.lsps.writeControl(`${dst}/${isIpv4 ? 32 : 128}`);

  let cameBack = false;
  const listener = ({ sender, bytes }: Frame) => {
    cameBack ||= sender === port.peer && decodePacket(bytes, run.codePoints)[1]?.fields.dst === dst;
    return false;
  };
  let floodedAt = tap.now();
  host.flood(id);
  await traffic.until(() => true, 0);
  traffic.listeners.add(listener);
  let checkedAt = floodedAt;
  const ask = async () => {
    if (tap.now() - checkedAt >= CHECK_MS) {
      await showAlive(run);
      checkedAt = tap.now();
    }
    tap.send(port, [probe]);
    if (tap.now() - floodedAt < FLOOD_MS) return;
    floodedAt = tap.now();
    again?.();
    host.flood(id);
  };
  await repeatUntil(run, () => cameBack, ask, PROBE_MS);
  traffic.listeners.delete(listener);
  if (!cameBack) throw new LabError(`${router} installs no route that ${port.node.name} advertises in IS-IS`);
}

/** Throws for a router that the step has stopped, which fails the case (verdict rule 12). */
async function showAlive({ testbed, traffic }: StepContext): Promise<void> {
  await testbed.check();
  await traffic.settle();
}

/** In 2001:db8:c0de::/48, or in the shared address space of RFC 6598. */
function controlAddress(index: number, isIpv4: boolean): string {
  const tail = [(index >> 8) & 0xff, index & 0xff];
  return formatIp(
    Buffer.from(isIpv4 ? [100, 64, ...tail] : [0x20, 1, 0x0d, 0xb8, 0xc0, 0xde, ...Buffer.alloc(8), ...tail]),
  );
}
