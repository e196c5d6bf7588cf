import type { DetnetConfig } from '../../config/detnet/index.js';
import type { MplsService } from '../../config/detnet/preof.js';
import { valuesIn } from '../../wire/code-point.js';
import { DetnetCodePoint, type DetnetNumbers } from '../../wire/detnet/code-points.js';
import { WORD_OCTETS } from '../../wire/detnet/mpls-headers.js';
import { MPLS_IN_UDP } from '../../wire/mpls/label.js';
import { isIpv6 } from '../adjacency.js';
import { acceptIpv4 } from '../ipv4.js';
import { acceptIpv6 } from '../ipv6.js';
import { LabelTable } from '../mpls/label-table.js';
import { BOTTOM, HIGHEST_TTL, popLabel } from '../mpls/stack.js';
import type { Packet } from '../packet.js';
import { Mark } from '../queues/mark.js';
import type { Router } from '../router.js';
import { lookUp } from '../srv6/end.js';
import { hasIndicatorOnTop, readExtensions, removeExtensions } from './bli-mpls.js';
import { FlowKey, matcherOf } from './flow-match.js';
import { toMplsMembers, ttlMark, Udp } from './mpls-send.js';
import type { Sender, Stage } from './sequence.js';
import { recovering } from './service.js';

/** The services whose UDP headers the packet came in. */
const tunnelMark = new Mark<readonly MplsService[]>();

/** S-Labels (RFC 8964 section 4.2.2), on a link or in UDP (RFC 9025 section 4). */
export function installMplsServices(router: Router, config: DetnetConfig): void {
  const services = Object.entries(config.mplsServices ?? {});
  const labels = router.service(LabelTable);
  const numbers = valuesIn(router.codePoints, DetnetCodePoint);
  for (const [name, service] of services) {
    const stage = recovering(name, service, router, onwardOf(service, router));
    service.sLabels.forEach((label, member) => {
      // Services may share a label, and differ in the port or the tunnel.
      const other = labels.get(label);
      const handle = (packet: Packet) =>
        belongsTo(packet, service) ? receive(packet, stage, member, numbers) : other?.handle(packet);
      labels.set(label, { handle });
    });
  }

  const tunnels = services.flatMap(([, service]) => (service.udp ? { service, matches: matcherOf(service.udp) } : []));
  if (tunnels.length === 0) return;
  const key = new FlowKey();
  router.udpPorts.set(MPLS_IN_UDP, (packet) => {
    key.read(packet);
    const matching = tunnels.filter(({ matches }) => matches(key)).map(({ service }) => service);
    if (matching.length === 0) return;
    tunnelMark.set(packet, matching);
    packet.pull(packet.headerOffset + Udp.octets);
    if (config.boundedLatency) readExtensions(packet, numbers);
    labels.forward(packet);
  });
}

function belongsTo(packet: Packet, service: MplsService): boolean | undefined {
  const { from = packet.ingress?.name, udp } = service;
  return from === packet.ingress?.name && (!udp || tunnelMark.of(packet)?.includes(service));
}

function receive(packet: Packet, stage: Stage, member: number, numbers: DetnetNumbers): void {
  let tail = popLabel(packet);
  ttlMark.set(packet, (tail & HIGHEST_TTL) - 1);
  if (!(tail & BOTTOM) && hasIndicatorOnTop(packet, numbers)) {
    removeExtensions(packet);
    tail = popLabel(packet);
  }
  // A first nibble other than 0 is OAM, and no data of the flow (section 4.3).
  const word = packet.u32(0);
  packet.pull(WORD_OCTETS);
  if (tail & BOTTOM && word < 2 ** 28 && packet.length > 0) stage(packet, word, member);
}

function onwardOf({ replicate, aggregate, table }: MplsService, router: Router): Sender {
  if (replicate) {
    const send = toMplsMembers(replicate.members, router);
    return (packet, sequence) => (ttlMark.of(packet) as number) > 0 && send(packet, sequence);
  }
  if (aggregate) return (packet) => router.service(LabelTable).forward(packet);
  const ipTable = router.table(table);
  return (packet) => {
    packet.table = packet.replyTable = ipTable;
    if (isIpv6(packet) ? acceptIpv6(packet) : acceptIpv4(packet)) lookUp(packet);
  };
}
