import type { CompressionConfig } from '../../config/compression/index.js';
import { parseIpv6 } from '../../wire/address.js';
import { Crh, CRH_ROUTING_TYPES } from '../../wire/compression/crh.js';
import { Ipv6 } from '../../wire/headers/ipv6.js';
import { EtherType } from '../../wire/numbers.js';
import { adjacencies } from '../adjacency.js';
import { currentHeaderLength, refuseField, type HeaderHandler } from '../header-chain.js';
import { reportParameterProblem } from '../icmp.js';
import { routeIpv6 } from '../ipv6.js';
import type { Router } from '../router.js';
import { segmentsLeft } from '../srv6/end.js';
import { addressWithin } from './address-within.js';

/** The Parameter Problem code that RFC 9631 section 5 names for a CRH that is too short. */
const TOO_SHORT = 6;
const MULTICAST = 0xff;

/** RFC 9631 section 4 */
export class CrhFib {
  readonly entries;

  constructor(router: Router) {
    this.entries = new Map(
      (router.config as CompressionConfig).crh?.fib.map(({ sid, address, via }) => {
        return [sid, { address: parseIpv6(address), send: via ? adjacencies(router, via).handle : routeIpv6 }];
      }),
    );
  }
}

/** RFC 9631 sections 5 and 10. */
export function installCrh(router: Router, { crh, ports }: CompressionConfig): void {
  if (!crh) return;
  const { trusted = ['::/0'], mostOctets = Infinity } = crh;
  const isTrusted = addressWithin(trusted, Ipv6.src);
  const { entries: fib } = router.service(CrhFib);

  const handler =
    (octets: number): HeaderHandler =>
    (packet) => {
      if (!isTrusted(packet)) return (packet.drop(), 'done');
      const left = segmentsLeft(packet);
      if (left === 0) return 'next';
      const header = packet.headerOffset;
      if (currentHeaderLength(packet) > mostOctets) return refuseField(packet, Crh.hdrExtLen);
      // Section 5.1 counts the same in 8-octet units.
      if (Crh.sids + left * octets > currentHeaderLength(packet)) {
        reportParameterProblem(packet, TOO_SHORT, header + Crh.segmentsLeft);
        return 'done';
      }
      const current = Crh.sids + (left - 1) * octets;
      const entry = fib.get(packet.bytes.readUIntBE(packet.start + header + current, octets));
      if (!entry || (left > 1 && entry.address[0] === MULTICAST)) return refuseField(packet, current);
      packet.setU8(header + Crh.segmentsLeft, left - 1);
      packet.bytes.set(entry.address, packet.start + Ipv6.dst);
      entry.send(packet);
      return 'done';
    };
  for (const bits of [16, 32] as const) router.routingHeaders.set(CRH_ROUTING_TYPES[bits], handler(bits / 8));

  for (const port of router.ports.filter(({ name }) => ports?.[name]?.crhEdge)) {
    port.filters.push((packet, etherType) => etherType !== EtherType.ipv6 || !isTrusted(packet));
  }
}
