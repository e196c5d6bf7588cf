import { Srh } from '../../wire/headers/srh.js';
import { Protocol } from '../../wire/numbers.js';
import { ecnOf, inheritEcn } from '../ecn.js';
import { pinFlowHash } from '../flow-hash.js';
import { refuseField, type Endpoint } from '../header-chain.js';
import { acceptIpv4 } from '../ipv4.js';
import { acceptIpv6 } from '../ipv6.js';
import type { Packet, PacketHandler } from '../packet.js';
import type { Table } from '../table.js';
import { processUpperLayer, segmentsLeft } from './end.js';

/** A SID that must be the last segment, and removes the outer headers from the protocols it serves. */
export function decapsulating(protocols: readonly number[], onward: PacketHandler, table?: Table): Endpoint {
  return {
    onSrh: (packet) => (segmentsLeft(packet) === 0 ? 'next' : refuseField(packet, Srh.segmentsLeft)),
    onUpperLayer(packet, protocol) {
      if (!protocols.includes(protocol)) processUpperLayer(packet, protocol);
      else if (decapsulate(packet, protocol, table)) onward(packet);
    },
  };
}

/** RFC 8986 section 7: a SID with several adjacencies picks one by the outer header, even for an exposed packet. */
export function choosingByOuterHeader(endpoint: Endpoint, via: string | readonly string[] = []): Endpoint {
  if ([via].flat().length < 2) return endpoint;
  return {
    ...endpoint,
    onUpperLayer(packet, protocol) {
      pinFlowHash(packet);
      endpoint.onUpperLayer(packet, protocol);
    },
  };
}

/** Removes the outer IPv6 header with its extension headers. False if the exposed IP packet is dropped. */
export function decapsulate(packet: Packet, protocol: number, table = packet.table): boolean {
  const ecn = ecnOf(packet);
  packet.pull(packet.headerOffset);
  packet.hopCounted = false;
  packet.tunnelOctets = 0;
  packet.table = packet.replyTable = table;
  if (protocol === Protocol.ipv6) return acceptIpv6(packet) && inheritEcn(packet, ecn);
  return protocol !== Protocol.ipv4 || (acceptIpv4(packet) && inheritEcn(packet, ecn));
}
