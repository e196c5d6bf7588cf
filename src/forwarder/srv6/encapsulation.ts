import { formatIp, parseIpv6 } from '../../wire/address.js';
import { itemsOf, type Fields } from '../../wire/field.js';
import type { Layer } from '../../wire/header.js';
import { Ipv6 } from '../../wire/headers/ipv6.js';
import { Protocol } from '../../wire/numbers.js';
import { decodePacket, encodePacket } from '../../wire/packet.js';
import { isIpv6 } from '../adjacency.js';
import { flowHash, flowLabelFrom } from '../flow-hash.js';
import type { Endpoint } from '../header-chain.js';
import { countHop } from '../hop-limit.js';
import { routeIpv6 } from '../ipv6.js';
import type { Packet } from '../packet.js';
import type { Router } from '../router.js';
import type { Route } from '../table.js';
import { end } from './end.js';
import { blankHmacTlv, sign } from './hmac.js';
import { O_FLAG } from './oam.js';
import { TunnelErrors } from './tunnel-errors.js';
import { inheritedLimit, limitHeader } from './tunnel-limit.js';

/** The configuration of a route or SID that pushes headers. Header editors read its other keys. */
export interface Policy {
  /** In travel order. */
  readonly segments: readonly string[];
  /** Where the packets that enter the policy come from. */
  readonly table?: string;
  readonly tlvs?: readonly { readonly type: number; readonly value: string }[];
  readonly hmacKey?: number;
  readonly tunnelLimit?: number;
  readonly oamFlag?: boolean;
}

/** RFC 8754 sections 4.1 and 4.1.1. A reduced SRH with no entry left is omitted, unless it has a flag or a TLV. */
export function policyHeaders(router: Router, policy: Policy, reduced: boolean): Layer[] {
  const { segments, hmacKey, oamFlag } = policy;
  const tlvs = (policy.tlvs ?? []).map((unknown) => ({ unknown }));
  const omitsFirst = reduced && (segments.length > 1 || (tlvs.length === 0 && hmacKey === undefined && !oamFlag));
  const segmentList = segments.slice(Number(omitsFirst)).reverse();
  const srh = {
    kind: 'srh',
    fields: { segmentList, segmentsLeft: segments.length - 1, flags: oamFlag ? O_FLAG : 0, tlvs },
  };
  const plain = [
    { kind: 'ipv6', fields: { src: encapsulationSource(router), dst: segments[0] } },
    ...(segmentList.length > 0 ? [srh] : []),
  ];
  const layers = router.headerEditors.reduce<Layer[]>((edited, edit) => edit(edited, policy), plain);
  return hmacKey === undefined ? layers : signed(router, layers, blankHmacTlv(hmacKey, omitsFirst));
}

/** Comes after the editors, because the HMAC covers what they change. */
function signed(router: Router, layers: readonly Layer[], hmac: Fields): Layer[] {
  const withTlv = layers.map(({ kind, fields }) => ({
    kind,
    fields: kind === 'srh' ? { ...fields, tlvs: [hmac, ...itemsOf(fields.tlvs)] } : fields,
  }));
  const bytes = encodePacket(withTlv, router.codePoints);
  for (const { kind, offset } of decodePacket(bytes, router.codePoints, { first: 'ipv6' }))
    if (kind === 'srh') sign(router, bytes, offset);
  return decodePacket(bytes, router.codePoints, { first: 'ipv6' });
}

export function encapsulationSource(router: Router): string {
  return router.config.encapsulationSource ?? formatIp(router.addressIn(router.table(), 'ipv6') ?? parseIpv6('::'));
}

/** An outer IPv6 header and its extension headers, encoded once and stamped onto each packet. */
export class Tunnel {
  readonly headers: Buffer;
  private readonly lastNextHeader: number;
  private readonly underlay;

  constructor(
    router: Router,
    layers: readonly Layer[],
    private readonly limit?: number,
  ) {
    this.headers = encodePacket(layers, router.codePoints);
    this.lastNextHeader =
      decodePacket(this.headers, router.codePoints, { first: 'ipv6' }).at(-1)?.offset || Ipv6.nextHeader;
    this.underlay = router.table();
  }

  /** Pushes the headers. The packet is then ready for `routeIpv6`. */
  push(packet: Packet, protocol: number, hash = flowHash(packet, packet.router.hashSeed)): void {
    const trafficClass = trafficClassOf(packet, protocol);
    if (packet.tunnelOctets === 0) packet.tunnelProtocol = protocol;
    packet.tunnelOctets += this.headers.length;
    packet.push(this.headers);
    packet.setU32(0, (6 << 28) | (trafficClass << 20) | flowLabelFrom(hash));
    packet.setU16(Ipv6.payloadLength, packet.length - Ipv6.length);
    packet.setU8(this.lastNextHeader, protocol);
    packet.hopCounted = true;
    packet.table = this.underlay;
  }

  /** Encapsulates an IP packet whose hop has been counted, and routes it to the first segment. */
  send(packet: Packet): void {
    const protocol = isIpv6(packet) ? Protocol.ipv6 : Protocol.ipv4;
    const limit = (protocol === Protocol.ipv6 ? inheritedLimit(packet) : undefined) ?? this.limit;
    if (packet.dropped) return;
    this.push(packet, protocol);
    if (limit !== undefined) this.addLimit(packet, limitHeader(protocol, limit));
    routeIpv6(packet);
  }

  private addLimit(packet: Packet, header: Buffer): void {
    packet.insert(this.headers.length, header);
    packet.tunnelOctets += header.length;
    packet.setU16(Ipv6.payloadLength, packet.length - Ipv6.length);
    packet.setU8(this.lastNextHeader, Protocol.destinationOptions);
  }
}

/** H.Encaps and H.Encaps.Red (RFC 8986 sections 5.1 and 5.2). */
export function encapsulating(router: Router, policy: Policy, reduced: boolean): Route {
  const tunnel = tunnelOf(router, policy, reduced);
  return {
    kind: 'transit',
    handle(packet) {
      if (countHop(packet)) tunnel.send(packet);
    },
  };
}

/** End.B6.Encaps and End.B6.Encaps.Red (RFC 8986 sections 4.13 and 4.14). */
export function boundByEncapsulation(router: Router, policy: Policy, reduced: boolean): Endpoint {
  const tunnel = tunnelOf(router, policy, reduced);
  return end((packet) => tunnel.send(packet));
}

function tunnelOf(router: Router, policy: Policy, reduced: boolean): Tunnel {
  router.service(TunnelErrors).watch(policy.segments.at(-1), router.table(policy.table));
  return new Tunnel(router, policyHeaders(router, policy, reduced), policy.tunnelLimit);
}

// RFC 2473 section 6.4 leaves the choice open; copying keeps the class of service, and is RFC 6040's normal mode.
function trafficClassOf(packet: Packet, protocol: number): number {
  if (protocol === Protocol.ipv6) return (packet.u16(0) >> 4) & 0xff;
  return protocol === Protocol.ipv4 ? packet.u8(1) : 0;
}
