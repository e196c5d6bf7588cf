import type { DetnetConfig, detnetVocabulary } from '../../config/detnet/index.js';
import type { PreofHeadend, PreofService, Srv6Member } from '../../config/detnet/preof.js';
import type { CodePoints } from '../../wire/code-point.js';
import { Ipv6 } from '../../wire/headers/ipv6.js';
import { Srh } from '../../wire/headers/srh.js';
import { Protocol } from '../../wire/numbers.js';
import { decodePacket } from '../../wire/packet.js';
import { isIpv6 } from '../adjacency.js';
import type { SidOf } from '../family.js';
import type { Endpoint } from '../header-chain.js';
import { countHop } from '../hop-limit.js';
import { routeIpv6 } from '../ipv6.js';
import type { Packet } from '../packet.js';
import { Mark } from '../queues/mark.js';
import type { Router } from '../router.js';
import { decapsulate, decapsulating } from '../srv6/decapsulation.js';
import { policyHeaders, Tunnel } from '../srv6/encapsulation.js';
import { lookUp, processUpperLayer } from '../srv6/end.js';
import type { Route } from '../table.js';
import { numbering, numberingRoute, replicating, type Sender } from './sequence.js';
import { byFlowId, recovering } from './service.js';

// draft-varga-detnet-srv6-data-plane. The last 48 bits of the SID are a Flow-ID of 20 bits and a field of 28.

const Argument = { offset: 10, octets: 6, field: 2 ** 28 } as const;
const PAYLOADS: readonly number[] = [Protocol.ipv6, Protocol.ipv4, Protocol.ethernet];
/** Set on an Ethernet frame, whose first octets say nothing. */
const frameMark = new Mark<true>();

type Position = Pick<PreofHeadend, 'sequenceBits' | 'sequenceAt'>;

/** H.Encaps.PREOF and H.Encaps.PREOF.Red. */
export function preofRoute(config: PreofHeadend, router: Router, reduced: boolean): Route {
  return numberingRoute(config, toMembers(config.members, config, router, reduced));
}

/** H.Encaps.PREOF.L2 and H.Encaps.PREOF.L2.Red. */
export function installCircuits(router: Router, { ports = {} }: DetnetConfig): void {
  for (const [name, { preof }] of Object.entries(ports)) {
    if (!preof) continue;
    const send = numbering(preof, toMembers(preof.members, preof, router, preof.behavior.endsWith('.Red')));
    router.port(name).takeFrame = (frame) => {
      frameMark.set(frame, true);
      send(frame);
      return true;
    };
  }
}

export function endPreof({ services }: SidOf<typeof detnetVocabulary, 'End.PREOF'>, router: Router): Endpoint {
  const receivers = byFlowId(services, (name, service) => {
    const stage = recovering(name, service, router, onwardOf(service, router));
    const [shift, table] = [shiftOf(service), router.table(service.table)];
    return (packet, field, member) => {
      const protocol = packet.u8(packet.nextHeaderOffset);
      if (protocol === Protocol.ethernet) frameMark.set(packet, true);
      if (decapsulate(packet, protocol, table)) stage(packet, field >> shift, member);
    };
  });
  return {
    ...decapsulating(PAYLOADS, lookUp),
    onUpperLayer(packet, protocol) {
      if (!PAYLOADS.includes(protocol)) return processUpperLayer(packet, protocol);
      const argument = packet.bytes.readUIntBE(packet.start + Ipv6.dst + Argument.offset, Argument.octets);
      const receive = receivers.get(Math.floor(argument / Argument.field));
      if (receive) receive(packet, argument % Argument.field);
      else packet.drop();
    },
  };
}

function onwardOf(service: PreofService, router: Router): Sender {
  const { replicate, circuit } = service;
  if (replicate) {
    const send = toMembers(replicate.members, service, router, replicate.reduced === true);
    return (packet, sequence) => (frameMark.of(packet) ?? countHop(packet)) && send(packet, sequence);
  }
  const port = circuit === undefined ? undefined : router.port(circuit);
  return (packet) => {
    // A service carries frames or IP packets, never both.
    if (!frameMark.of(packet) !== !port) packet.drop();
    else if (port) port.transmit(packet);
    else lookUp(packet);
  };
}

function toMembers(members: readonly Srv6Member[], position: Position, router: Router, reduced: boolean): Sender {
  const shift = shiftOf(position);
  return replicating(
    members.map((member) => {
      const tunnel = new Tunnel(router, policyHeaders(router, member, reduced));
      const srh = srhOffset(tunnel, router.codePoints);
      const lastSids = [srh && srh + Srh.segmentList, member.segments.length === 1 && Ipv6.dst].filter(Boolean);
      return (packet, sequence) => {
        const argument = member.flowId * Argument.field + (sequence << shift);
        for (const sid of lastSids)
          tunnel.headers.writeUIntBE(argument, Number(sid) + Argument.offset, Argument.octets);
        sendMember(packet, tunnel, member);
      };
    }),
  );
}

export function srhOffset({ headers }: Tunnel, codePoints: CodePoints): number | undefined {
  return decodePacket(headers, codePoints, { first: 'ipv6' }).find(({ kind }) => kind === 'srh')?.offset;
}

/** One flow label for the whole member flow keeps it on one path. */
export function sendMember(packet: Packet, tunnel: Tunnel, { flowId }: Srv6Member): void {
  const ip = isIpv6(packet) ? Protocol.ipv6 : Protocol.ipv4;
  tunnel.push(packet, frameMark.of(packet) ? Protocol.ethernet : ip, flowId);
  routeIpv6(packet);
}

function shiftOf({ sequenceBits, sequenceAt }: Position): number {
  return sequenceAt === 'high' ? 28 - sequenceBits : 0;
}
