import type { LabelEntry, LabelHop } from '../../config/mpls/labels.js';
import type { MplsConfig } from '../../config/mpls/index.js';
import { Mpls } from '../../wire/mpls/label.js';
import { adjacencies, isIpv6 } from '../adjacency.js';
import { flowHash } from '../flow-hash.js';
import { countHop } from '../hop-limit.js';
import { acceptIpv4, routeIpv4 } from '../ipv4.js';
import { acceptIpv6, routeIpv6 } from '../ipv6.js';
import type { Packet, PacketHandler } from '../packet.js';
import type { Router } from '../router.js';
import type { Route, Table } from '../table.js';
import { reportExpiry } from './expiry.js';
import { LabelTable, type LabelRoute } from './label-table.js';
import {
  BOTTOM,
  countLabelHop,
  HIGHEST_TTL,
  ipTtl,
  labelledFlowHash,
  popLabel,
  pushLabels,
  setIpTtl,
} from './stack.js';
import { sendLabelled } from './transmit.js';
import { isUsable, pickWeighted } from './weighted.js';

/** Labels to push and where the packet goes then: to a neighbour, or through a lookup of what is on top. */
export class LabelPath {
  readonly weight: number;
  private readonly labels: readonly number[];
  private readonly uniform: boolean;
  private readonly port;
  private readonly sendIp: PacketHandler;

  constructor(
    router: Router,
    { via, labels, weight = 1 }: LabelHop,
    private readonly table?: Table,
    private readonly labelTable = router.service(LabelTable),
  ) {
    [this.labels, this.weight] = [labels, weight];
    this.uniform = (router.config as MplsConfig).ttlModel !== 'shortPipe';
    this.port = via === undefined ? undefined : router.port(via);
    this.sendIp = via === undefined ? routeIp : adjacencies(router, via).handle;
  }

  usable(): boolean {
    return this.port?.up ?? true;
  }

  /** PUSH onto an IP packet whose hop has been counted. */
  pushOntoIp(packet: Packet): void {
    if (this.labels.length === 0) this.sendIp(packet);
    else this.push(packet, BOTTOM | (this.uniform ? ipTtl(packet) : HIGHEST_TTL));
  }

  /** PUSH onto anything, such as a control word. Leave `BOTTOM` out of the tail if a label is on top already. */
  push(packet: Packet, tail?: number): void {
    pushLabels(packet, this.labels, tail);
    this.forward(packet);
  }

  /** CONTINUE, or NEXT if there is no label to take the top one's place. */
  replaceTop(packet: Packet): void {
    const swaps = this.labels.length > 0;
    // After a pop with no next hop, the exposed header's own forwarding counts the hop (RFC 3443 section 3.4).
    if ((swaps || this.port) && !countLabelHop(packet)) return reportExpiry(packet, (error) => this.replaceTop(error));
    const tail = popLabel(packet);
    if (swaps) this.push(packet, tail);
    else if (tail & BOTTOM) this.exposeIp(packet, tail & HIGHEST_TTL);
    else if (packet.length < Mpls.length) packet.drop();
    else {
      if (this.uniform) packet.setU8(Mpls.ttl, tail);
      this.forward(packet);
    }
  }

  private forward(packet: Packet): void {
    if (this.port) sendLabelled(packet, this.port);
    else this.labelTable.forward(packet);
  }

  private exposeIp(packet: Packet, ttl: number): void {
    if (this.table) packet.table = packet.replyTable = this.table;
    if (!(isIpv6(packet) ? acceptIpv6(packet) : acceptIpv4(packet))) return;
    if (this.uniform) setIpTtl(packet, ttl);
    this.sendIp(packet);
  }
}

/** A label that is popped or swapped, with flows spread over the paths that are up. */
export function switching(router: Router, paths: readonly LabelPath[]): LabelRoute {
  return {
    usable: () => paths.some(isUsable),
    handle: (packet) => pickWeighted(paths, labelledFlowHash(packet, router.hashSeed))?.replaceTop(packet),
  };
}

export function labelRoute(router: Router, { hops, table }: LabelEntry): LabelRoute {
  const paths = hops.map((hop) => new LabelPath(router, hop, router.table(table)));
  return switching(router, paths);
}

/** An IP route that pushes labels. */
export function pushing(router: Router, hops: readonly LabelHop[]): Route {
  const paths = hops.map((hop) => new LabelPath(router, hop));
  return {
    kind: 'transit',
    usable: () => paths.some(isUsable),
    handle(packet) {
      const path = pickWeighted(paths, flowHash(packet, router.hashSeed));
      if (!path) packet.drop();
      else if (countHop(packet)) path.pushOntoIp(packet);
    },
  };
}

function routeIp(packet: Packet): void {
  if (isIpv6(packet)) routeIpv6(packet);
  else routeIpv4(packet);
}
