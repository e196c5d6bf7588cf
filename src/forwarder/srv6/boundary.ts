import type { Srv6Config } from '../../config/srv6/index.js';
import { parsePrefix } from '../../wire/address.js';
import { Ipv6 } from '../../wire/headers/ipv6.js';
import { EtherType } from '../../wire/numbers.js';
import type { Packet } from '../packet.js';
import { PrefixTable } from '../prefix-table.js';
import type { Router } from '../router.js';

/** The two levels of access lists of RFC 8754 section 5.1. */
export function guardDomain(router: Router, domain: NonNullable<Srv6Config['srv6Domain']>): void {
  const toSid = holds(domain.sids, Ipv6.dst);
  const fromDomain = holds(domain.sources ?? '::/0', Ipv6.src);
  for (const port of router.ports) {
    const external = domain.externalPorts?.includes(port.name);
    port.filters.push(
      (packet, etherType) => etherType !== EtherType.ipv6 || !toSid(packet) || (!external && fromDomain(packet)),
    );
  }
}

function holds(prefix: string, offset: number): (packet: Packet) => boolean {
  const table = new PrefixTable<object>(16);
  table.set(parsePrefix(prefix), {});
  return (packet) => table.lookup(packet.bytes, packet.start + offset) !== undefined;
}
