import { byKey, choice, flag, integer, listOf, mapping, named, optional, Type } from '../../input/schema.js';
import { Label } from '../../wire/mpls/label.js';
import { localLabel } from '../mpls/values.js';
import type { NodeConfig } from '../node-config.js';
import { ipv4, ipv6, port, prefix, table, type Values } from '../values.js';
import type { Vocabulary } from '../vocabulary.js';

const system = integer(1, 9999, 'the last digits of a system ID');

const isis = mapping(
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

const l3vpn = mapping(
  {
    as: optional(integer(1, 65535)),
    routerId: optional(ipv4),
    source: optional({ ...ipv6, description: 'the address that its sessions start from' }),
    neighbors: optional(listOf(ipv6)),
    tables: optional(
      listOf(
        mapping({
          table,
          target: integer(1, 65535, 'the number of its route target'),
          export: optional(flag("false withdraws the table's SID and routes")),
        }),
      ),
    ),
  },
  "internal BGP with VPN routes over SRv6 (RFC 9252); each table gets an End.DT46 SID from the router's locator",
);

export type Learned =
  | { sid: 'End' }
  | { sid: 'End.X'; neighbor: number }
  | { sid: 'End.DT46'; table: string }
  | { label: 'Prefix-SID'; prefix: string }
  | { label: 'Adj-SID'; neighbor: number };

const learned = byKey<Learned>({
  sid: mapping({ sid: choice(['End', 'End.X', 'End.DT46']), neighbor: optional(system), table: optional(table) }),
  label: mapping({ label: choice(['Prefix-SID', 'Adj-SID']), neighbor: optional(system), prefix: optional(prefix) }),
});
const NAMED_BY = {
  End: undefined,
  'End.X': 'neighbor',
  'End.DT46': 'table',
  'Prefix-SID': 'prefix',
  'Adj-SID': 'neighbor',
};

const sections = {
  isis: optional(isis),
  l3vpn: optional(l3vpn),
  learn: optional(named(Type.Unsafe<Learned>(learned), 'names for the SIDs and labels that its protocols allocate')),
};

export type ProtocolConfig = NodeConfig & Values<typeof sections>;

export function kindOf(wanted: Learned) {
  return 'sid' in wanted ? wanted.sid : wanted.label;
}

/** Routing protocols that program the data plane. A later `configure` step may give only the keys that change. */
export const routingProtocolsVocabulary = {
  sections,
  // Stand-ins until the router has chosen: the discard prefix of RFC 6666, and a label that nobody allocates.
  values: ({ learn = {} }: ProtocolConfig): Record<string, string | number> =>
    Object.fromEntries(Object.entries(learn).map(([name, wanted]) => [name, 'sid' in wanted ? '100::1' : Label.last])),
  problem: (config: ProtocolConfig): string | undefined => missingKey(config) ?? unlearnable(config),
} satisfies Vocabulary;

function missingKey({ isis, l3vpn, locator }: ProtocolConfig): string | undefined {
  if (isis && !(isis.system && isis.links)) return 'isis needs system and links';
  if (isis?.prefixSids?.length && !isis.srgb) return 'isis.prefixSids needs isis.srgb';
  if (l3vpn && !(l3vpn.as && l3vpn.routerId && l3vpn.source && l3vpn.neighbors && l3vpn.tables))
    return 'l3vpn needs as, routerId, source, neighbors and tables';
  return (isis?.srv6 || l3vpn) && !locator ? 'SRv6 in a routing protocol needs a locator' : undefined;
}

function unlearnable({ learn = {}, isis, l3vpn }: ProtocolConfig): string | undefined {
  for (const [name, wanted] of Object.entries(learn)) {
    const kind = kindOf(wanted);
    const key = NAMED_BY[kind];
    if (key && !(key in wanted)) return `learn.${name}: ${kind} needs "${key}"`;
    if (!(kind === 'End.DT46' ? l3vpn : isis)) return `learn.${name}: no protocol of this router allocates ${kind}`;
  }
  return undefined;
}
