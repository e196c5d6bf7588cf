import { parsePrefix } from '../wire/address.js';
import { PrefixTable } from './prefix-table.js';

/** What a FIB entry does with a packet: a next hop, a policy, a SID or an address of the router's own. */
export interface RouteFor<Packet> {
  readonly kind: 'transit' | 'sid' | 'local';
  /** `nextHop`: the address that a recursive route looked up in place of the packet's destination. */
  handle(packet: Packet, nextHop?: string): void;
  /** While false, lookups fall through to a shorter prefix. */
  usable?(): boolean;
  /** For a recursive route: the addresses whose routes its packets take. */
  readonly through?: readonly string[];
}

/** Who put an entry into a table. Each keeps its own, and of one prefix or label the earliest usable one counts. */
export const Source = { sid: 0, static: 1, feature: 2, connected: 3, isis: 4, bgp: 5 } as const;
export type Source = (typeof Source)[keyof typeof Source];

/** A routing table for both IP versions. */
export class RoutingTable<Packet> {
  readonly ipv6 = new PrefixTable<RouteFor<Packet>>(16);
  readonly ipv4 = new PrefixTable<RouteFor<Packet>>(4);

  constructor(readonly name: string) {}

  set(prefix: string, route: RouteFor<Packet>, source: Source = Source.feature): void {
    this.familyOf(prefix).set(parsePrefix(prefix), route, source);
  }

  delete(prefix: string, source: Source = Source.feature): void {
    this.familyOf(prefix).delete(parsePrefix(prefix), source);
  }

  familyOf(prefix: string): PrefixTable<RouteFor<Packet>> {
    return prefix.includes(':') ? this.ipv6 : this.ipv4;
  }
}
