import { choice, flag, integer, listOf, mapping, named, optional, type Static } from '../../input/schema.js';
import { formatIp } from '../../wire/address.js';
import type { CodePoints } from '../../wire/code-point.js';
import { TunnelType } from '../../wire/slicing/code-points.js';
import { tunnelEntry, VXLAN_PORT } from '../../wire/slicing/ipv4-tunnel.js';
import { labels, localLabel } from '../mpls/values.js';
import type { NodeConfig } from '../node-config.js';
import { flavors } from '../srv6/index.js';
import { ipv4, port, segments, type Values } from '../values.js';
import type { Vocabulary } from '../vocabulary.js';

const LONGEST_BNRP_PREFIX = 96;

export const nrp = integer(0, 0xffffffff, 'an NRP-ID');
const udpPort = optional(integer(1, 0xffff));
const tunnel = mapping({
  type: choice(['ipInIp', 'udp', 'vxlan']),
  src: ipv4,
  dst: ipv4,
  srcPort: udpPort,
  dstPort: udpPort,
  vni: optional(integer(0, 0xffffff)),
});
const nrpBinding = mapping({
  label: localLabel,
  labels: optional({ ...labels, description: "the policy that takes the label's place, top first" }),
  nrp: optional(nrp),
  fromList: optional(flag("take the NRP-ID from the packet's list")),
});

const sections = {
  nrpBindings: optional(named(nrpBinding, 'SR-MPLS NRP binding SIDs')),
  ipv4Tunnels: optional(named(tunnel, "`$node.name` is each one's 128-bit entry, to follow an End.4 SID in a list")),
  tunnelEnds: optional({ ...listOf(tunnel), description: 'IPv4 tunnels that end here' }),
};
const routeOptions = {
  nrp: optional({ ...nrp, description: 'the NRP-ID that H.Encaps puts in a Hop-by-Hop option' }),
  track: optional({ ...port, description: 'the route is withdrawn while this port is down' }),
  probe: optional(
    mapping(
      {
        interval: integer(1, 60_000, 'milliseconds between probes'),
        misses: integer(1, 255, 'the route is withdrawn once this many in a row have not come back'),
      },
      'send probes through the tunnel and back to this router',
    ),
  ),
};

export type Ipv4Tunnel = Static<typeof tunnel>;
export type NrpBinding = Static<typeof nrpBinding>;
export type SlicedRoute = Values<typeof routeOptions>;
export type SlicingConfig = NodeConfig & Values<typeof sections>;

/** Network slices, sub-slices and IPv4 traversal. */
export const slicingVocabulary = {
  endpoints: {
    'End.B6NRP.Encaps': { segments, nrp },
    'End.NRP.Encaps': { nrp },
    'End.BNRP.Encaps': {},
    'End.B4': { tunnel },
    'End.4': { flavors },
  },
  flavors: ['TC'],
  sections,
  routeOptions,
  values: (config, codePoints): Record<string, string | number> => slicingValues(config, codePoints),
  problem: (config): string | undefined => slicingProblem(config),
} satisfies Vocabulary;

export function entryOf(
  { type, dstPort = type === 'vxlan' ? VXLAN_PORT : 0, ...rest }: Ipv4Tunnel,
  codePoints: CodePoints,
): Buffer {
  return tunnelEntry.write({ ...rest, dstPort, type: TunnelType[type].valueIn(codePoints) });
}

/** `slicingProblem` refuses such a tunnel, but its name is asked for first. */
function hasReference({ src, dst }: Ipv4Tunnel): boolean {
  return src.startsWith('$') || dst.startsWith('$');
}

function slicingValues(
  { nrpBindings = {}, ipv4Tunnels = {} }: SlicingConfig,
  codePoints: CodePoints,
): Record<string, string | number> {
  return Object.fromEntries([
    ...Object.entries(nrpBindings).map(([name, { label }]) => [name, label]),
    ...Object.entries(ipv4Tunnels).map(([name, entry]) => [
      name,
      hasReference(entry) ? '::' : formatIp(entryOf(entry, codePoints)),
    ]),
  ]);
}

function slicingProblem(config: SlicingConfig): string | undefined {
  const { sids = {}, routes = [], nrpBindings = {}, ipv4Tunnels = {}, tunnelEnds = [] } = config;
  const tunnels = [...Object.values(ipv4Tunnels), ...tunnelEnds];
  for (const [name, sid] of Object.entries(sids)) {
    const { behavior, prefixLength = 128, flavors = [] } = sid;
    if (behavior === 'End.BNRP.Encaps' && (prefixLength > LONGEST_BNRP_PREFIX || prefixLength % 8 !== 0)) {
      return `"${name}" needs a prefixLength of whole octets, up to ${LONGEST_BNRP_PREFIX}: the NRP-ID follows it`;
    }
    if (flavors.some((flavor) => (flavor === 'TC') !== (behavior === 'End.4'))) {
      return `"${name}": TC is the one flavour of End.4, and of no other behaviour`;
    }
    if ('tunnel' in sid) tunnels.push(sid.tunnel as Ipv4Tunnel);
  }
  if (tunnels.some(({ type, dstPort }) => type === 'udp' && !dstPort)) return 'a UDP tunnel needs a dstPort';
  if (tunnels.some(hasReference)) {
    return "write a tunnel's addresses out: they cannot be references";
  }
  const unwatched = routes.find(
    (route) => 'probe' in route && !/^(H\.(Encaps|Insert)(\.Red)?|Push)$/.test(route.behavior ?? ''),
  );
  if (unwatched)
    return `the route to ${unwatched.prefix} has a probe, which needs a tunnel: H.Encaps, H.Insert or Push`;
  const untagged = routes.find((route) => 'nrp' in route && !/^H\.Encaps(\.Red)?$/.test(route.behavior ?? ''));
  if (untagged) return `the route to ${untagged.prefix} has an NRP-ID, which only H.Encaps and H.Encaps.Red can carry`;
  const [unclear] =
    Object.entries(nrpBindings).find(([, { labels, nrp, fromList }]) =>
      fromList ? labels || nrp !== undefined : !labels && nrp === undefined,
    ) ?? [];
  return unclear && `"${unclear}" needs labels, an NRP-ID or both; or else fromList alone`;
}
