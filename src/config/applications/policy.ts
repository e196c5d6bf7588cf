import { choice, flag, integer, listOf, mapping, named, oneOrMore, optional, Type } from '../../input/schema.js';
import { namedLabels } from '../mpls/labels.js';
import { label, labels, localLabel } from '../mpls/values.js';
import type { NodeConfig } from '../node-config.js';
import { ip, ipv4, ipv6, MOST_SEGMENTS, segments, type Values } from '../values.js';

// RFC 9256

const UINT32 = 2 ** 32 - 1;
const color = integer(1, UINT32);

/** A list that the RFC calls invalid (empty, of weight 0, or of both kinds) can be written, so that it can be tested. */
const segmentList = mapping({
  // A route's service SID takes one more entry.
  segments: optional({ ...segments, maxItems: MOST_SEGMENTS - 1 }),
  labels: optional(labels),
  weight: optional(integer(0, UINT32, 'its share of the flows; 1 if left out')),
});

const dynamic = {
  metric: optional(choice(['igp', 'delay'], 'the sum that it minimises; igp if left out')),
  topology: optional(integer(0, 4095, 'the MT-ID whose links and SIDs it may use; 0 if left out')),
  bandwidth: optional(Type.Number({ minimum: 0, description: 'octets a second that each link must have' })),
  exclude: optional({ ...listOf(ipv4), description: 'the router IDs of nodes to avoid' }),
};

const constituent = mapping({ color, weight: optional(integer(0, UINT32, 'its share of the flows; 1 if left out')) });

const candidatePath = mapping({
  preference: optional(integer(0, UINT32, 'the highest valid path is active; 100 if left out')),
  discriminator: optional(integer(0, UINT32, 'tells paths apart, and the higher wins a tie')),
  originator: optional(mapping({ asn: integer(0, UINT32), address: ip }, 'who provisioned it; the lower wins a tie')),
  bindingSid: optional({ ...ipv6, description: "in place of the policy's" }),
  segmentLists: optional(listOf(segmentList)),
  dynamic: optional(mapping(dynamic, 'the head-end computes an SRv6 list from the BGP-LS routes that it has')),
  constituents: optional({
    ...listOf(constituent),
    description: 'a composite path: the policies to the same endpoint that share its flows',
  }),
  reduced: optional(flag('leave the first segment out of the SRH')),
});

export const policySections = {
  policies: optional(
    named(
      mapping({
        color,
        endpoint: ip,
        bindingSid: optional(ipv6),
        bindingLabel: optional(localLabel),
        dropUponInvalid: optional(flag('with no valid path, drop its traffic and do not route it otherwise')),
        specifiedBindingOnly: optional(flag('a path is invalid unless it has a Binding SID that is available')),
        candidatePaths: listOf(candidatePath, 0),
      }),
      'SR Policies by name',
    ),
  ),
};

/** A route as BGP would bring it (section 8.4). */
export const steeredRoute = {
  color: oneOrMore(color),
  nextHop: ip,
  colorOnly: optional(integer(0, 2, 'the steering type of section 8.8.1')),
  serviceSid: optional(ipv6),
  serviceLabel: optional(label),
};

export type PoliciesConfig = NodeConfig &
  Values<typeof policySections> & { readonly speaker?: { readonly routerId: string } };
export type DynamicPath = Values<typeof dynamic>;
type Policy = NonNullable<PoliciesConfig['policies']>[string];
export type SteeredRoute = Values<typeof steeredRoute>;

/** `$node.name` is a policy's Binding SID, and `$node.name.label` its binding label. */
export function bindingValues({ policies = {} }: PoliciesConfig): Record<string, string | number> {
  const values = Object.entries(policies).flatMap(([name, { bindingSid, bindingLabel }]) => [
    [name, bindingSid ?? bindingLabel],
    [`${name}.label`, bindingLabel],
  ]);
  return Object.fromEntries(values.filter(([, value]) => value !== undefined));
}

export function policyProblem(config: PoliciesConfig): string | undefined {
  const sids = Object.entries(config.sids ?? {}).map(([name, { sid }]) => [name, sid] as const);
  const owners = new Map<unknown, string>([...sids, ...namedLabels(config)].map(([name, value]) => [value, name]));
  for (const [name, policy] of Object.entries(config.policies ?? {})) {
    const { color, endpoint, bindingSid, bindingLabel, candidatePaths } = policy;
    for (const value of [`the colour ${color} to ${endpoint}`, bindingSid, bindingLabel]) {
      if (owners.has(value)) return `"${owners.get(value)}" and "${name}" both have ${value}`;
      if (value !== undefined) owners.set(value, name);
    }
    const identities = candidatePaths.map(({ originator, discriminator }, index) =>
      [originator?.asn, originator?.address, discriminator ?? index].join(),
    );
    if (new Set(identities).size < identities.length) return `two paths of "${name}" have one discriminator`;
    const unsound = candidatePaths.map((path) => pathProblem(path, policy, config)).find(Boolean);
    if (unsound) return `a path of "${name}" ${unsound}`;
    if (
      bindingLabel &&
      candidatePaths.some((path) => path.dynamic || path.segmentLists?.some((list) => list.segments && !list.labels))
    )
      return `"${name}" has a binding label, so its lists need labels and not SRv6 segments`;
  }
  const twice = config.routes?.find((route) => 'serviceSid' in route && 'serviceLabel' in route);
  return twice && `the route ${twice.prefix} takes a serviceSid or a serviceLabel, not both`;
}

// Section 2.2
function pathProblem(path: Policy['candidatePaths'][number], policy: Policy, config: PoliciesConfig) {
  const { segmentLists, dynamic, constituents } = path;
  if ([segmentLists, dynamic, constituents].filter(Boolean).length !== 1) {
    return 'needs exactly one of "segmentLists", "dynamic" and "constituents"';
  }
  if (dynamic && !config.speaker) return 'is dynamic, and needs "speaker" to learn the topology';
  const colors = constituents?.map(({ color }) => color) ?? [];
  if (new Set([policy.color, ...colors]).size <= colors.length) {
    return "needs constituents whose colours differ from one another, and from the policy's own";
  }
  const nested = Object.values(config.policies ?? {}).find(
    ({ color, endpoint, candidatePaths }) =>
      colors.includes(color) && endpoint === policy.endpoint && candidatePaths.some((other) => other.constituents),
  );
  return nested && `has a constituent, of colour ${nested.color}, that is composite itself`;
}
