import { byKey, flag, integer, listOf, mapping, optional, text, Type, type Static } from '../../input/schema.js';
import { msdTypes } from '../../wire/control-plane/srv6-fields.js';
import { localLabel } from '../mpls/values.js';
import type { NodeConfig } from '../node-config.js';
import { ipv6, MOST_SEGMENTS, port, prefix } from '../values.js';

export const system = integer(1, 9999, 'the last digits of a system ID');

/** Segments of types I and K (RFC 9256 section 4). */
export type NamedSegment = ({ node: string } | { local: string; remote: string }) & { algorithm?: number };

const algorithm = optional(integer(0, 1, '0 for shortest paths, 1 for Strict-SPF'));
const namedSegment = byKey<NamedSegment>({
  node: mapping({ node: { ...ipv6, description: 'a loopback address, which stands for its End SID' }, algorithm }),
  local: mapping({ local: ipv6, remote: ipv6, algorithm }, "a link's addresses, which stand for its End.X SID"),
});

/** A section of its own, since the feature "isis" stands for all keys under it and few routers have these. */
export const isisOptions = mapping(
  {
    anycast: optional(flag('other routers have the same locator')),
    strictSpf: optional(flag('it has algorithm 1 as well as 0')),
    level1: optional({ ...listOf(port, 0), description: 'links that are of level 1; it is then a border router' }),
    ipv6Labels: optional(flag('its SR-MPLS must serve IPv6 as well as IPv4')),
    protect: optional(flag('each link also gets a protected Adj-SID')),
    persistent: optional(flag('the SIDs of a link are persistent')),
    mappings: optional(flag('it takes Prefix-SIDs from mapping servers')),
    gsrv6: optional(flag('it can compress, and its SIDs can be compressed, as G-SRv6 does')),
    msd: optional(
      mapping(
        Object.fromEntries(Object.keys(msdTypes).map((name) => [name, optional(integer(0, 255))])),
        'maximum SID depths to advertise',
      ),
    ),
    sids: optional(listOf(text('the name of a SID of its own to advertise'), 0)),
    steer: optional({
      ...listOf(mapping({ prefix, segments: listOf(Type.Unsafe<NamedSegment>(namedSegment), 1, MOST_SEGMENTS) }), 0),
      description: 'routes into SR Policies whose SIDs it looks up in its database',
    }),
  },
  'optional parts of IS-IS',
);

export const isis = mapping(
  {
    system: optional(system),
    links: optional(listOf(mapping({ via: port, metric: optional(integer(1, 2 ** 24 - 2)) }))),
    passive: optional({ ...listOf(port, 0), description: 'ports whose subnets it advertises' }),
    loopbacks: optional({ ...listOf(prefix, 0), description: 'addresses of its own that it advertises' }),
    srv6: optional(flag("advertise the router's locator, with an End SID, and an End.X SID for each link")),
    srgb: optional(mapping({ first: localLabel, last: localLabel }, 'switches SR-MPLS on')),
    prefixSids: optional(listOf(mapping({ prefix, index: integer(0, 65535) }), 0)),
  },
  'IS-IS level 2 on point-to-point links',
);

export type IsisConfig = Static<typeof isis> & Static<typeof isisOptions>;

type Sections = NodeConfig & { readonly isis?: IsisConfig; readonly isisOptions?: IsisConfig };

export function isisProblem({ isis, isisOptions, sids = {} }: Sections): string | undefined {
  if (!isis) return isisOptions && 'isisOptions needs isis';
  if (!isis.system || !isis.links) return 'isis needs system and links';
  if (isis.prefixSids?.length && !isis.srgb) return 'isis.prefixSids needs isis.srgb';
  if (isis.srgb && isis.srgb.first > isis.srgb.last) return 'isis.srgb ends before it starts';
  if (isisOptions?.sids?.length && !isis.srv6) return 'isisOptions.sids needs isis.srv6';
  const stray = isisOptions?.level1?.find((name) => !isis.links?.some(({ via }) => via === name));
  if (stray) return `isisOptions.level1 names "${stray}", which is not among isis.links`;
  if (isisOptions?.protect && !isis.srgb) return 'isisOptions.protect needs isis.srgb';
  const unknown = isisOptions?.sids?.find((name) => !Object.hasOwn(sids, name));
  return unknown && `isisOptions.sids names "${unknown}", which is no SID of this router`;
}
