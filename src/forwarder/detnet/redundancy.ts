import type { detnetVocabulary } from '../../config/detnet/index.js';
import type { Srv6Member } from '../../config/detnet/preof.js';
import { valuesIn } from '../../wire/code-point.js';
import { DetnetCodePoint } from '../../wire/detnet/code-points.js';
import { itemsOf } from '../../wire/field.js';
import { SID_OCTETS, Srh } from '../../wire/headers/srh.js';
import { Protocol } from '../../wire/numbers.js';
import type { RouteOf, SidOf } from '../family.js';
import { currentHeaderLength, type Endpoint } from '../header-chain.js';
import type { Packet } from '../packet.js';
import type { Router } from '../router.js';
import { decapsulate } from '../srv6/decapsulation.js';
import { policyHeaders, Tunnel } from '../srv6/encapsulation.js';
import { end, lookUp, segmentsLeft } from '../srv6/end.js';
import type { Route } from '../table.js';
import { numbering, numberingRoute, replicating, type Sender } from './sequence.js';
import { byFlowId, recovering } from './service.js';
import { sendMember, srhOffset } from './srv6-preof.js';
import { findSrhTlv } from './tlvs.js';

// draft-geng-spring-redundancy-protection-srh. Each TLV's value begins with 48 bits that end in its last field.

type Detnet = typeof detnetVocabulary;
const sequenceBits = 28;
const Length = { separate: 6, unified: 10 } as const;

/** The redundancy node: it encapsulates, and puts its TLVs first behind the segment list. */
export function redundancyRoute(config: RouteOf<Detnet, 'Redundancy'>, router: Router): Route {
  return numberingRoute({ ...config, sequenceBits }, toMembers(config, router));
}

/** The redundancy node in the middle of a path: End, and then each copy is encapsulated as a Binding SID would. */
export function redundancySid(config: SidOf<Detnet, 'Redundancy'>, router: Router): Endpoint {
  return end(numbering({ ...config, sequenceBits }, toMembers(config, router)));
}

function toMembers({ members, tlvs }: Pick<RouteOf<Detnet, 'Redundancy'>, 'members' | 'tlvs'>, router: Router): Sender {
  return replicating(members.map((member) => toMember(member, tlvs === 'unified', router)));
}

function toMember(member: Srv6Member, unified: boolean, router: Router): Sender {
  const { flowId, segments } = member;
  const own = unified ? [{ redundancy: { flowId } }] : [{ sequence: {} }, { flowId: { flowId } }];
  const layers = policyHeaders(router, member, false).map(({ kind, fields }) => ({
    kind,
    fields: kind === 'srh' ? { ...fields, tlvs: [...own, ...itemsOf(fields.tlvs)] } : fields,
  }));
  const tunnel = new Tunnel(router, layers);
  const at = (srhOffset(tunnel, router.codePoints) as number) + Srh.segmentList + segments.length * SID_OCTETS + 4;
  const above = tunnel.headers.readUInt32BE(at);
  return (packet, sequence) => {
    tunnel.headers.writeUInt32BE(above + sequence, at);
    sendMember(packet, tunnel, member);
  };
}

/**
 * The merging node passes the first copy of each packet: as End does, or without the outer headers if it is the
 * copy's last segment. A packet of no service here is discarded.
 */
export function merging({ services }: SidOf<Detnet, 'Merging'>, router: Router): Endpoint {
  const receivers = byFlowId(services, (name, service) =>
    recovering(name, { ...service, sequenceBits }, router, lookUp),
  );
  const numbers = valuesIn(router.codePoints, DetnetCodePoint);
  const merge = (packet: Packet, prepare = () => true) => {
    const unified = valueOf(packet, numbers.redundancyTlv, Length.unified);
    const separate = valueOf(packet, numbers.flowIdTlv, Length.separate);
    const sequence = unified ?? valueOf(packet, numbers.sequenceTlv, Length.separate);
    const flowId = unified === undefined ? separate && separate % 2 ** 20 : Math.floor(unified / 2 ** sequenceBits);
    const receive = receivers.get(flowId);
    if (!receive || sequence === undefined) packet.drop();
    else if (prepare()) receive(packet, sequence);
  };
  const endpoint = end(merge);
  return {
    ...endpoint,
    onSrh(packet) {
      const protocol = packet.u8(packet.headerOffset);
      if (segmentsLeft(packet) > 0 || (protocol !== Protocol.ipv6 && protocol !== Protocol.ipv4))
        return endpoint.onSrh(packet);
      merge(packet, () => {
        packet.headerOffset += currentHeaderLength(packet);
        return decapsulate(packet, protocol);
      });
      return 'done';
    },
  };
}

function valueOf(packet: Packet, type: number, length: number): number | undefined {
  const at = findSrhTlv(packet, type);
  return at && packet.u8(at - 1) === length ? packet.bytes.readUIntBE(packet.start + at, Length.separate) : undefined;
}
