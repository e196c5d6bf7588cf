import { byKey, choice, flag, integer, listOf, mapping, named, optional, Type } from '../../input/schema.js';
import { Label } from '../../wire/mpls/label.js';
import type { NodeConfig } from '../node-config.js';
import { ipv4, ipv6, prefix, table, type Values } from '../values.js';
import type { Vocabulary } from '../vocabulary.js';
import { isis, isisOptions, isisProblem, system } from './isis.js';
import { labeledUnicast } from './labeled-unicast.js';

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
  | { label: 'Adj-SID'; neighbor: number; protected?: boolean; ipv6?: boolean };

const learned = byKey<Learned>({
  sid: mapping({ sid: choice(['End', 'End.X', 'End.DT46']), neighbor: optional(system), table: optional(table) }),
  label: mapping({
    label: choice(['Prefix-SID', 'Adj-SID']),
    neighbor: optional(system),
    prefix: optional(prefix),
    protected: optional(flag('the Adj-SID with the B flag')),
    ipv6: optional(flag('the Adj-SID for IPv6, not that for IPv4')),
  }),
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
  isisOptions: optional(isisOptions),
  l3vpn: optional(l3vpn),
  labeledUnicast: optional(labeledUnicast),
  usid: optional(flag('the locator is a 32-bit block and a 16-bit node, and its protocols allocate uN, uA and uDT46')),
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
  problem: (config: ProtocolConfig): string | undefined =>
    missingKey(config) ?? isisProblem(config) ?? unlearnable(config),
} satisfies Vocabulary;

function missingKey(config: ProtocolConfig): string | undefined {
  const { isis, l3vpn, labeledUnicast, usid, locator } = config;
  if (labeledUnicast && !('speaker' in config)) return 'labeledUnicast needs speaker';
  if (labeledUnicast && labeledUnicast.srgb.first > labeledUnicast.srgb.last)
    return 'labeledUnicast.srgb ends before it starts';
  if (usid && !locator?.endsWith('/48')) return 'usid needs a locator of 48 bits';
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
