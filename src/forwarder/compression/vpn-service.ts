import type { CompressionConfig } from '../../config/compression/index.js';
import { VPN_SERVICE_OPTION } from '../../wire/compression/vpn-service.js';
import { extensionLength } from '../../wire/headers/extension.js';
import { Ipv6 } from '../../wire/headers/ipv6.js';
import { EtherType, Protocol } from '../../wire/numbers.js';
import { adjacencies } from '../adjacency.js';
import { currentHeaderLength } from '../header-chain.js';
import { processOptions } from '../options.js';
import type { Packet } from '../packet.js';
import type { Router } from '../router.js';
import { decapsulate } from '../srv6/decapsulation.js';
import { lookUp } from '../srv6/end.js';
import { addressWithin } from './address-within.js';

// RFC 9837

const VALUE_OCTETS = 4;
const FRAGMENT_OCTETS = 8;
const PAD1 = 0;

/** What each value of the option stands for. */
export class VpnServices {
  readonly entries;

  constructor(router: Router) {
    this.entries = new Map(
      (router.config as CompressionConfig).vpnServices?.map(({ service, table, via }) => {
        return [service, { table: router.table(table), send: via ? adjacencies(router, via).handle : lookUp }];
      }),
    );
  }
}

/** The egress PE. Without `vpnServices` the option stays unknown, and its type discards the packet (section 8). */
export function installVpnServices(router: Router, { vpnServices }: CompressionConfig): void {
  if (!vpnServices) return;
  const { entries: fib } = router.service(VpnServices);
  router.options.set(VPN_SERVICE_OPTION, (packet, option) => {
    const header = packet.headerOffset;
    const after = option + 2 + VALUE_OCTETS;
    const entry = packet.u8(option + 1) === VALUE_OCTETS ? fib.get(packet.u32(option + 2)) : undefined;
    const protocol = packet.u8(header);
    const carriesIp = protocol === Protocol.ipv6 || protocol === Protocol.ipv4;
    if (!entry || inHopByHop(packet, option) || !carriesIp || holdsOption(packet, header, after)) packet.drop();
    else if (processOptions(packet, header, after)) {
      packet.headerOffset += currentHeaderLength(packet);
      if (decapsulate(packet, protocol, entry.table)) entry.send(packet);
    }
    return false;
  });
}

/** Section 7: the ACL at the edge of a limited domain. */
export function guardVpnServices(router: Router, { ports }: CompressionConfig): void {
  for (const port of router.ports) {
    const inside = ports?.[port.name]?.vpnServiceEdge;
    if (!inside) continue;
    const goesInside = addressWithin(inside, Ipv6.dst);
    port.filters.push(
      (packet, etherType) => !(etherType === EtherType.ipv6 && goesInside(packet) && hasOption(packet)),
    );
  }
}

function inHopByHop(packet: Packet, option: number): boolean {
  return packet.u8(Ipv6.nextHeader) === Protocol.hopByHop && option < endOfHeader(packet, Ipv6.length);
}

function hasOption(packet: Packet): boolean {
  let protocol = packet.u8(Ipv6.nextHeader);
  for (let header: number = Ipv6.length; header < packet.length;) {
    const hasOptions = protocol === Protocol.hopByHop || protocol === Protocol.destinationOptions;
    if (hasOptions && holdsOption(packet, header, header + 2)) return true;
    const isFirstFragment = protocol === Protocol.fragment && packet.u16(header + 2) >> 3 === 0;
    if (!hasOptions && !isFirstFragment && protocol !== Protocol.routing) break;
    protocol = packet.u8(header);
    header = isFirstFragment ? header + FRAGMENT_OCTETS : endOfHeader(packet, header);
  }
  return false;
}

function holdsOption(packet: Packet, header: number, from: number): boolean {
  for (let at = from; at < endOfHeader(packet, header); at += packet.u8(at) === PAD1 ? 1 : 2 + packet.u8(at + 1)) {
    if (packet.u8(at) === VPN_SERVICE_OPTION) return true;
  }
  return false;
}

function endOfHeader(packet: Packet, header: number): number {
  return header + extensionLength(packet.bytes, packet.start + header);
}
