import { unknownName } from '../../input/suggest.js';
import { NO_DRAFTS } from '../../wire/code-point.js';
import { addressFamilies } from '../../wire/control-plane/address-families.js';
import { behaviorName, hasBehaviorNumber } from '../../wire/control-plane/srv6-fields.js';
import type { ControlConfig, ServiceRoute } from './schema.js';
import type { MplsConfig } from '../mpls/index.js';

const LAST_MT_ID = 4095;
const NEEDED = { perSegment: ['segment'], perInstance: ['segment'], mac: ['mac'], multicast: [], prefix: ['prefix'] };

export function controlProblem(config: ControlConfig & MplsConfig): string | undefined {
  const { speaker, linkState, serviceRoutes, bgpHeadEnd } = config;
  if ((config.policyMetrics ?? config.policyMeasurement) && !bgpHeadEnd?.report)
    return 'the metrics of SR Policies are reported only with "bgpHeadEnd: { report: {} }"';
  if (!speaker)
    return (linkState ?? serviceRoutes ?? bgpHeadEnd) && 'BGP-LS, service routes and a BGP head-end need "speaker"';
  const tooLong = [linkState?.structure, serviceRoutes?.structure].find(
    (parts) => parts && Object.values(parts).reduce((a, b) => a + b) > 128,
  );
  if (tooLong) return 'the parts of a SID structure add up to more than 128 bits';
  const targets = Object.values(bgpHeadEnd?.imports ?? {}).map(administeredProblem);
  const routes = (serviceRoutes?.routes ?? []).map((route) => routeProblem(route, config));
  return [linkStateProblem(config), sidProblem(serviceRoutes?.transitSid, config), ...targets, ...routes].find(Boolean);
}

function linkStateProblem(config: ControlConfig & MplsConfig): string | undefined {
  const { structure, gsrv6, uec, topologies = {} } = config.linkState ?? {};
  if ((gsrv6 || uec) && !structure) return 'a router that compresses needs linkState.structure';
  if (gsrv6 && structure && ![16, 32].includes(structure.node + structure.function))
    return 'a G-SID has 16 or 32 bits of node and function';
  if (Object.keys(topologies).some((id) => Number(id) > LAST_MT_ID)) return `an MT-ID goes up to ${LAST_MT_ID}`;
  return Object.values(topologies)
    .flatMap(({ sids = [], links = {} }) => [
      ...sids.map((name) => sidProblem(name, config, config.prefixSids)),
      ...Object.values(links).flatMap((link) => [
        ...(link.sids ?? []).map((name) =>
          sidProblem(name, config, link.as ? config.peeringSids : config.adjacencySids),
        ),
        ...(link.peerNodeSids ?? []).map((name) =>
          link.as ? sidProblem(name, config) : 'peerNodeSids need the peer\'s "as"',
        ),
      ]),
    ])
    .find(Boolean);
}

function routeProblem(route: ServiceRoute, config: ControlConfig): string | undefined {
  const { evpn, rd, target, transpose, sid, l3Sid, segment } = route;
  const missing = (evpn ? [...NEEDED[evpn], 'rd'] : ['prefix']).find((key) => !(key in route));
  if (missing) return `the service route of "${sid}" needs "${missing}"`;
  if (segment !== undefined && segment.length !== 20) return 'an Ethernet Segment Identifier has ten octets';
  const labelBits = evpn ? 24 : rd ? 20 : 0;
  const moved = config.serviceRoutes?.structure[evpn === 'perSegment' ? 'argument' : 'function'] ?? 0;
  if (transpose && moved > labelBits)
    return `the route of "${sid}" has ${labelBits} bits of label, too few to transpose ${moved}`;
  return [
    sidProblem(sid, config),
    sidProblem(l3Sid, config),
    administeredProblem(rd),
    administeredProblem(target),
  ].find(Boolean);
}

function sidProblem(name: string | undefined, { sids = {} }: ControlConfig, labels: object = {}): string | undefined {
  if (name === undefined || Object.hasOwn(labels, name)) return undefined;
  const sid = Object.hasOwn(sids, name) ? sids[name] : undefined;
  if (!sid) return unknownName('SID to advertise', name, [...Object.keys(sids), ...Object.keys(labels)]);
  const behavior = behaviorName(sid.behavior, sid.flavors);
  return hasBehaviorNumber(behavior) ? undefined : `"${name}" cannot be advertised: ${behavior} has no code point`;
}

function administeredProblem(rd: string | undefined): string | undefined {
  try {
    addressFamilies['ipv4-vpn'].nlri.write({ rd }, {}, NO_DRAFTS);
    return undefined;
  } catch {
    return `"${rd}" does not fit six octets as a route target or distinguisher`;
  }
}
