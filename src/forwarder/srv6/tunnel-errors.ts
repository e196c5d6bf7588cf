import { formatIp } from '../../wire/address.js';
import { ICMP_HEADER_OCTETS } from '../../wire/headers/icmp.js';
import { Ipv6 } from '../../wire/headers/ipv6.js';
import { Icmpv6Type, IPV6_MINIMUM_MTU } from '../../wire/numbers.js';
import { decodePacket, isIp } from '../../wire/packet.js';
import { itemsOf } from '../../wire/field.js';
import { reportUnreachable } from '../icmp.js';
import { refuseIfTooBig } from '../mtu.js';
import type { Packet } from '../packet.js';
import type { Router } from '../router.js';
import type { Table } from '../table.js';
import { limitOffset } from './tunnel-limit.js';

/** The MTU, or the pointer. */
const PARAMETER_FIELD = 4;

/** Relays an error from inside one of this router's tunnels to the source of the original packet (RFC 2473 section 8). */
export class TunnelErrors {
  /** By a policy's last segment: the tables whose packets enter it. */
  private readonly tables = new Map<unknown, Table[]>();

  constructor(private readonly router: Router) {
    router.onIcmpv6Error = (packet) => this.relay(packet);
  }

  watch(lastSegment: string | undefined, table: Table): void {
    const tables = this.tables.get(lastSegment) ?? [];
    this.tables.set(lastSegment, tables);
    tables.push(table);
    this.router.onRemove.push(() => {
      tables.splice(tables.lastIndexOf(table), 1);
      if (tables.length === 0) this.tables.delete(lastSegment);
    });
  }

  private relay(packet: Packet): void {
    const type = packet.u8(packet.headerOffset);
    const parameter = packet.u32(packet.headerOffset + PARAMETER_FIELD);
    const addressee = formatIp(packet.view(Ipv6.dst, Ipv6.length));
    packet.pull(packet.headerOffset + ICMP_HEADER_OCTETS);
    const layers = decodePacket(packet.view(), this.router.codePoints, { first: 'ipv6' });
    const [outer, original] = layers.filter(isIp);
    if (outer?.fields.src !== addressee || !original) return;
    const srh = layers.find(({ kind, offset }) => kind === 'srh' && offset < original.offset);
    const [table, ambiguous] = new Set(this.tables.get(itemsOf(srh?.fields.segmentList)[0] ?? outer.fields.dst));
    // Two tenants may use the same addresses, and neither may see the other's packet.
    if (!table || ambiguous) return;
    const overLimit = parameter === limitOffset(packet);
    packet.pull(original.offset);
    packet.replyTable = table;
    if (type === Icmpv6Type.packetTooBig)
      refuseIfTooBig(packet, Math.max(parameter, IPV6_MINIMUM_MTU) - original.offset);
    else if (type !== Icmpv6Type.parameterProblem || overLimit) reportUnreachable(packet, 'address');
  }
}
