import type { DetnetConfig } from '../../config/detnet/index.js';
import type { FlowConfig } from '../../config/detnet/flows.js';
import { internetChecksum } from '../../wire/checksum.js';
import { Ipv4 } from '../../wire/headers/ipv4.js';
import { Ipv6 } from '../../wire/headers/ipv6.js';
import { adjacencies, isIpv6 } from '../adjacency.js';
import { ipv4HeaderLength } from '../ipv4.js';
import type { Packet, PacketHandler } from '../packet.js';
import { Mark } from '../queues/mark.js';
import type { Router } from '../router.js';
import { RoutingTable } from '../routing-table.js';
import { lookUp, lookUpIn } from '../srv6/end.js';
import { FlowKey, matcherOf } from './flow-match.js';
import { treating } from './treatment.js';

const actionMark = new Mark<PacketHandler>();

/** The DetNet IP flows of a router, RFC 8939. */
export class Flows {
  private readonly key = new FlowKey();
  private readonly flows;
  /** An identified packet is routed in this table, so it passes the checks of any other before its flow acts. */
  private readonly detour = new RoutingTable<Packet>('flows');

  constructor(router: Router) {
    const { flows = [] } = router.config as DetnetConfig;
    this.flows = flows.map((flow) => ({ matches: matcherOf(flow), action: actionOf(flow, router) }));
    const handle = (packet: Packet) => (actionMark.of(packet) as PacketHandler)(packet);
    for (const all of ['::/0', '0.0.0.0/0']) this.detour.set(all, { kind: 'transit', handle });
  }

  /** Section 5.1: the first flow that matches. Packets for the router itself, or for its SIDs, belong to none. */
  identify(packet: Packet): void {
    const key = this.key.read(packet);
    const flow = this.flows.find(({ matches }) => matches(key));
    if (!flow || !isTransit(packet)) return;
    actionMark.set(packet, flow.action);
    packet.table = this.detour;
  }
}

function isTransit(packet: Packet): boolean {
  const { table, bytes, start } = packet;
  const route = isIpv6(packet)
    ? table.ipv6.lookup(bytes, start + Ipv6.dst)
    : table.ipv4.lookup(bytes, start + Ipv4.dst);
  return !route || route.kind === 'transit';
}

function actionOf(flow: FlowConfig, router: Router): PacketHandler {
  const { name, via, table, remark, drop } = flow;
  const counter = { packets: 0, bytes: 0 };
  if (name) router.counters[name] = counter;
  const routed = table ? lookUpIn(router.table(table)) : lookUp;
  const onward = treating(flow, router, via ? adjacencies(router, via).handle : routed);
  return (packet) => {
    counter.packets++;
    counter.bytes += packet.length;
    packet.table = packet.replyTable;
    if (remark !== undefined) setDscp(packet, remark);
    if (!drop) onward(packet);
  };
}

// The two ECN bits beside it stay.
function setDscp(packet: Packet, dscp: number): void {
  if (isIpv6(packet)) return packet.setU16(0, (packet.u16(0) & 0xf03f) | (dscp << 6));
  packet.setU8(1, (packet.u8(1) & 3) | (dscp << 2));
  sealIpv4(packet);
}

export function sealIpv4(packet: Packet): void {
  packet.setU16(Ipv4.checksum, 0);
  packet.setU16(Ipv4.checksum, internetChecksum(packet.view(0, ipv4HeaderLength(packet))));
}
