import { toAddress } from '../compression/bits.js';
import type { ControlConfig, ServiceRoute } from '../config/control-plane/index.js';
import { parsePrefix } from '../wire/address.js';
import type { BgpRoute } from '../wire/control-plane/routes.js';
import { behaviorName } from '../wire/control-plane/srv6-fields.js';
import type { Fields } from '../wire/field.js';
import { present } from './metrics.js';
import { EVPN_LABEL_BITS, IMPLICIT_NULL, serviceTlv, transpose, VPN_LABEL_BITS } from './service-sid.js';

type Config = ControlConfig & Required<Pick<ControlConfig, 'speaker' | 'serviceRoutes'>>;

const INGRESS_REPLICATION = 6;
const ALL_TAGS = 0xffffffff;

/** The routes that an egress PE advertises (RFC 9252 sections 5 and 6). */
export function serviceRoutesOf(config: Config): BgpRoute[] {
  return (config.serviceRoutes.routes ?? []).map((route) => {
    const { prefix = '', rd, evpn } = route;
    const { tlv, label } = signalled(route.sid, route, config);
    if (evpn) return evpnRoute(route, tlv, label, config);
    const version = prefix.includes(':') ? 'ipv6' : 'ipv4';
    const attributes = [...communities(route), { prefixSid: [{ l3Service: tlv }] }];
    return rd
      ? { family: `${version}-vpn`, nlri: { label, rd, prefix }, attributes }
      : { family: version, nlri: prefix, attributes };
  });
}

export function transitPrefixSid(config: Config): Fields[] | undefined {
  const sid = config.serviceRoutes.transitSid;
  return sid === undefined ? undefined : [{ l3Service: signalled(sid, { sid }, config).tlv }];
}

/** The Service TLV of a SID, and the label field that goes with it. */
function signalled(
  name: string,
  { evpn, transpose: moves, filterArgument = 0 }: ServiceRoute,
  { sids, serviceRoutes }: Config,
) {
  const { sid = '', behavior = '', flavors } = sids?.[name] ?? {};
  const structure = { ...serviceRoutes.structure, ...(behavior !== 'End.DT2M' && { argument: 0 }) };
  const [locator, labelBits] = [structure.block + structure.node, evpn ? EVPN_LABEL_BITS : VPN_LABEL_BITS];
  const argument = { offset: locator + structure.function, length: structure.argument, labelBits };
  // A segment's route carries only the argument (RFC 9819 section 3.1).
  const ofSegment = evpn === 'perSegment';
  const whole = ofSegment ? toAddress(BigInt(filterArgument) << BigInt(128 - argument.offset - argument.length)) : sid;
  const moved = !moves ? undefined : ofSegment ? argument : { offset: locator, length: structure.function, labelBits };
  const parts = moved ? transpose(whole, moved) : { sid: whole, label: IMPLICIT_NULL << (labelBits - VPN_LABEL_BITS) };
  return { tlv: serviceTlv(parts.sid, behaviorName(behavior, flavors), structure, moved), label: parts.label };
}

function evpnRoute(route: ServiceRoute, tlv: Fields, label: number, config: Config): BgpRoute {
  const { evpn = 'mac', rd, segment, mac, address, l3Sid, prefix = '::/0' } = route;
  const l3 = l3Sid === undefined ? undefined : signalled(l3Sid, route, config);
  const network = { length: parsePrefix(prefix).length, address: prefix.replace(/\/\d+$/, ''), label };
  const nlri = {
    perSegment: { autoDiscovery: { rd, segment, tag: ALL_TAGS } },
    perInstance: { autoDiscovery: { rd, segment, label } },
    mac: { macIp: { rd, segment, mac, address, label, label2: l3?.label } },
    multicast: { multicast: { rd, address: config.speaker.routerId } },
    prefix: { ipPrefix: { rd, [prefix.includes(':') ? 'ipv6' : 'ipv4']: network } },
  }[evpn];
  const identifier = Buffer.from(config.speaker.routerId.split('.').map(Number)).toString('hex');
  const attributes = [
    ...communities(route, evpn === 'perSegment' ? { label } : undefined),
    ...(evpn === 'multicast' ? [{ pmsiTunnel: { type: INGRESS_REPLICATION, label, identifier } }] : []),
    { prefixSid: present(evpn === 'prefix' ? { l3Service: tlv } : { l3Service: l3?.tlv, l2Service: tlv }) },
  ];
  return { family: 'evpn', nlri, attributes };
}

function communities({ target, color }: ServiceRoute, esiLabel?: Fields): Fields[] {
  const extendedCommunities = present({ routeTarget: target, color: color && { value: color }, esiLabel });
  return extendedCommunities.length > 0 ? [{ extendedCommunities }] : [];
}
