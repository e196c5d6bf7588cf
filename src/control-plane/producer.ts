import type { AdvertisedLink, ControlConfig, Topology } from '../config/control-plane/index.js';
import type { MplsConfig } from '../config/mpls/index.js';
import type { DeviceConfig } from '../config/node-config.js';
import type { CodePoints } from '../wire/code-point.js';
import type { BgpRoute } from '../wire/control-plane/routes.js';
import { behaviorName } from '../wire/control-plane/srv6-fields.js';
import type { Fields } from '../wire/field.js';
import { linkStateRoute } from './link-state-route.js';
import { metricTlvs, present } from './metrics.js';
import { hexOf } from './tcp-segment.js';

type Config = DeviceConfig & ControlConfig & MplsConfig & Required<Pick<ControlConfig, 'speaker' | 'linkState'>>;

const PEERING_TLV = { PeerNode: 'peerNodeSid', PeerAdj: 'peerAdjacencySid', PeerSet: 'peerSetSid' };
/** The V and L flags of an IS-IS Adj-SID: a label, of local meaning (RFC 8667 section 2.2.1). */
const LOCAL_LABEL = 0x30;

/** A router's own node, links, prefixes and SIDs in BGP-LS, with one NLRI for each topology that they are in. */
export function describeSelf(config: Config, codePoints: CodePoints): BgpRoute[] {
  const producer = new Producer(config, codePoints);
  const topologies = Object.entries(config.linkState.topologies);
  return [producer.node(), ...topologies.flatMap(([id, topology]) => producer.topology(Number(id), topology))];
}

class Producer {
  constructor(
    private readonly config: Config,
    private readonly codePoints: CodePoints,
  ) {}

  node(): BgpRoute {
    const { name, speaker, linkState, srgb, sids, bgpHeadEnd } = this.config;
    const { topologies, msd, gsrv6 = false, uec } = linkState;
    const ranges = srgb?.map(({ first, last }) => ({ size: last - first + 1, first: { sid: { label: first } } }));
    return this.route('node', [], {
      topologies: Object.keys(topologies).map((id) => ({ id: Number(id) })),
      nodeMsd: msd && Object.entries(msd).map(([type, value]) => ({ type, value })),
      nodeName: name,
      ipv4RouterId: speaker.routerId,
      srCapabilities: ranges && { ranges },
      srAlgorithms: [0],
      srv6Capabilities: (sids ?? bgpHeadEnd) && { flags: { c: Number(gsrv6), uec } },
    });
  }

  topology(id: number, { locator, sids = [], links = {} }: Topology): BgpRoute[] {
    const inTopology = id === 0 ? [] : [{ topologies: [{ id }] }];
    const prefixRoute = (prefix: string, tlvs: Fields) =>
      this.route(prefix.includes(':') ? 'ipv6Prefix' : 'ipv4Prefix', [...inTopology, { prefix }], tlvs);
    return [
      ...(locator ? [prefixRoute(locator, { locator: {} })] : []),
      ...sids.map((name) => {
        const segment = this.config.prefixSids?.[name];
        return segment
          ? prefixRoute(segment.prefix, { prefixSid: { index: segment.index } })
          : this.sidRoute(name, inTopology);
      }),
      ...Object.entries(links).flatMap(([port, link]) =>
        link.as ? this.peering(port, link, inTopology) : this.link(port, link, inTopology),
      ),
    ];
  }

  private link(port: string, link: AdvertisedLink, inTopology: Fields[]): BgpRoute {
    const remoteNode = [{ as: this.config.speaker.as }, { igpRouterId: hexOf(link.routerId) }];
    const labels = (link.sids ?? []).flatMap((name) => this.config.adjacencySids?.[name] ?? []);
    const routerIds = { ipv4RouterId: this.config.speaker.routerId, remoteIpv4RouterId: link.routerId };
    return this.route(
      'link',
      [{ remoteNode }, ...this.addresses(port), ...inTopology],
      { ...routerIds, igpMetric: { wide: link.metric ?? 1 } },
      [...labels.map(({ label }) => ({ adjacencySid: { flags: LOCAL_LABEL, label } })), ...this.linkTlvs(link)],
    );
  }

  // RFC 9086 section 5 and RFC 9514 section 7.2: one NLRI for the session, and one for the link under it.
  private peering(port: string, link: AdvertisedLink, inTopology: Fields[]): BgpRoute[] {
    const remoteNode = [{ as: link.as }, { bgpRouterId: link.routerId }];
    const labels = (ofLink: boolean) =>
      (link.sids ?? [])
        .flatMap((name) => this.config.peeringSids?.[name] ?? [])
        .filter(({ type }) => (type === 'PeerAdj') === ofLink)
        .map(({ type, label }) => ({ [PEERING_TLV[type]]: { flags: { v: 1, l: 1, p: 1 }, label } }));
    const linkIds = { local: Object.keys(this.config.ports).indexOf(port) + 1 };
    const [session, adjacency] = [labels(false), [...labels(true), ...this.linkTlvs(link)]];
    const srv6PeerNode = { flags: { p: 1 }, as: link.as, bgpRouterId: link.routerId };
    const linkRoute = (ids: Fields[], tlvs: Fields[]) =>
      tlvs.length > 0
        ? [this.route('link', [{ remoteNode }, ...ids, ...this.addresses(port), ...inTopology], {}, tlvs, 'bgp')]
        : [];
    return [
      ...linkRoute([], session),
      ...linkRoute([{ linkIds }], adjacency),
      ...(link.peerNodeSids ?? []).map((name) => this.sidRoute(name, inTopology, [{ srv6PeerNode }], 'bgp')),
    ];
  }

  private linkTlvs({ sids = [], bandwidth, measured }: AdvertisedLink): Fields[] {
    const tlvs = present({ structure: this.config.linkState.structure });
    return [
      ...present({ maxBandwidth: bandwidth }),
      ...sids.filter((name) => this.config.sids?.[name]).map((name) => ({ endX: { ...this.sid(name), tlvs } })),
      ...metricTlvs(measured),
    ];
  }

  private sidRoute(name: string, inTopology: Fields[], more: Fields[] = [], protocol?: string): BgpRoute {
    const { sid, ...endpointBehavior } = this.sid(name);
    return this.route(
      'srv6Sid',
      [...inTopology, { sid }],
      { endpointBehavior, structure: this.config.linkState.structure },
      more,
      protocol,
    );
  }

  private sid(name: string) {
    const { sid, behavior = '', flavors } = this.config.sids?.[name] ?? {};
    return {
      sid,
      behavior: behaviorName(behavior, flavors),
      flags: { c: Number(this.config.linkState.gsrv6 ?? false) },
    };
  }

  private addresses(port: string): Fields[] {
    const { ipv6, peer } = this.config.ports[port] ?? {};
    if (!peer) throw new Error(`linkState names the port "${port}", which has no peer`);
    return present({ ipv6Interface: ipv6?.replace(/\/\d+$/, ''), ipv6Neighbor: peer.ipv6 });
  }

  private route(kind: string, descriptors: Fields[], tlvs: Fields, more: Fields[] = [], protocol = 'direct'): BgpRoute {
    const { speaker, linkState } = this.config;
    const localNode = [
      { as: speaker.as },
      protocol === 'bgp' ? { bgpRouterId: speaker.routerId } : { igpRouterId: hexOf(speaker.routerId) },
    ];
    const nlri = { protocol, instance: linkState.instance, descriptors: [{ localNode }, ...descriptors] };
    return linkStateRoute({ [kind]: nlri }, [...present(tlvs), ...more], this.codePoints);
  }
}
