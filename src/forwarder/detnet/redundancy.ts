import type { detnetVocabulary } from '../../config/detnet/index.js';
import type { Srv6Member } from '../../config/detnet/preof.js';
import { DetnetCodePoint } from '../../wire/detnet/code-points.js';
import { itemsOf } from '../../wire/field.js';
import { SID_OCTETS, Srh } from '../../wire/headers/srh.js';
import type { RouteOf, SidOf } from '../family.js';
import type { Endpoint } from '../header-chain.js';
import type { Packet } from '../packet.js';
import type { Router } from '../router.js';
import { policyHeaders, Tunnel } from '../srv6/encapsulation.js';
import { end, lookUp } from '../srv6/end.js';
import type { Route } from '../table.js';
import { numberingRoute, replicating, type Sender } from './sequence.js';
import { byFlowId, recovering } from './service.js';
import { sendMember, srhOffset } from './srv6-preof.js';
import { findSrhTlv } from './tlvs.js';

// draft-geng-spring-redundancy-protection-srh. Each TLV's value begins with 48 bits that end in its last field.

type Detnet = typeof detnetVocabulary;
const sequenceBits = 28;
const Length = { separate: 6, unified: 10 } as const;

/** The redundancy node: it encapsulates, and puts its TLVs first behind the segment list. */
export function redundancyRoute(config: RouteOf<Detnet, 'Redundancy'>, router: Router): Route {
  const senders = config.members.map((member) => toMember(member, config.tlvs === 'unified', router));
  return numberingRoute({ ...config, sequenceBits }, replicating(senders));
}

function toMember(member: Srv6Member, unified: boolean, router: Router): Sender {
  const { flowId, segments } = member;
  const own = unified ? [{ redundancy: { flowId } }] : [{ sequence: {} }, { flowId: { flowId } }];
  const layers = policyHeaders(router, member, false).map(({ kind, fields }) => ({
    kind,
    fields: kind === 'srh' ? { ...fields, tlvs: [...own, ...itemsOf(fields.tlvs)] } : fields,
  }));
  const tunnel = new Tunnel(router, layers);
  const at = (srhOffset(tunnel) as number) + Srh.segmentList + segments.length * SID_OCTETS + 4;
  const above = tunnel.headers.readUInt32BE(at);
  return (packet, sequence) => {
    tunnel.headers.writeUInt32BE(above + sequence, at);
    sendMember(packet, tunnel, member);
  };
}

/** The merging node: End for the first copy of each packet. A packet of no service here is discarded. */
export function merging({ services }: SidOf<Detnet, 'Merging'>, router: Router): Endpoint {
  const receivers = byFlowId(services, (name, service) =>
    recovering(name, { ...service, sequenceBits }, router, lookUp),
  );
  return end((packet) => {
    const unified = valueOf(packet, DetnetCodePoint.redundancyTlv.value, Length.unified);
    const separate = valueOf(packet, DetnetCodePoint.flowIdTlv.value, Length.separate);
    const sequence = unified ?? valueOf(packet, DetnetCodePoint.sequenceTlv.value, Length.separate);
    const flowId = unified === undefined ? separate && separate % 2 ** 20 : Math.floor(unified / 2 ** sequenceBits);
    const receive = receivers.get(flowId);
    if (receive && sequence !== undefined) receive(packet, sequence);
    else packet.drop();
  });
}

function valueOf(packet: Packet, type: number, length: number): number | undefined {
  const at = findSrhTlv(packet, type);
  return at && packet.u8(at - 1) === length ? packet.bytes.readUIntBE(packet.start + at, Length.separate) : undefined;
}
