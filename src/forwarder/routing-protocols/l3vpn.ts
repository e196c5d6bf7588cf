import type { DeviceConfig } from '../../config/node-config.js';
import type { ProtocolConfig } from '../../config/routing-protocols/index.js';
import { structureOf, tableSids, type LocalSid } from '../../control-plane/isis/allocation.js';
import { networkIn } from '../../control-plane/isis/systems.js';
import { serviceRoutesOf } from '../../control-plane/service-routes.js';
import { Bgp } from '../control-plane/bgp.js';
import { sidsOf, type SidEntry } from '../entries.js';
import type { Router } from '../router.js';
import { Source } from '../table.js';

type Settings = Required<NonNullable<ProtocolConfig['l3vpn']>>;

const FAMILIES = ['ipv4-vpn', 'ipv6-vpn'] as const;

/** A provider edge (RFC 9252 section 5): it advertises each table's connected subnets with a SID of its own choice. */
export class L3vpn {
  private readonly sids;
  /** Every table so far, so that each keeps its SID while others come and go. */
  private readonly tables = new Set<string>();

  constructor(private readonly router: Router) {
    this.sids = sidsOf(router, Source.feature);
  }

  configure({ l3vpn, locator = '', usid, ports }: DeviceConfig & ProtocolConfig): void {
    const { as, routerId, source, neighbors, tables } = l3vpn as Settings;
    const exported = tables
      .filter((entry) => entry.export !== false)
      .map(({ table, target }) => {
        const forms = tableSids({ locator, usid }, table, [...this.tables.add(table)].indexOf(table));
        const subnets = Object.values(ports).flatMap((port) => (port.table === table ? [port.ipv4, port.ipv6] : []));
        const route = { sid: table, rd: `${routerId}:${target}`, target: `${as}:${target}` };
        const routes = serviceRoutesOf({
          speaker: { as, routerId, neighbors: {} },
          sids: { [table]: forms[0] as LocalSid },
          serviceRoutes: {
            structure: structureOf(forms[0] as LocalSid, locator),
            routes: subnets.flatMap((prefix) => (prefix ? { ...route, prefix: networkIn({ prefix }) } : [])),
          },
        });
        return { forms, routes };
      });
    this.sids.replace(exported.flatMap(({ forms }) => forms.map((sid): SidEntry => [sid.sid, sid])));
    this.router.service(Bgp).configure('l3vpn', {
      as,
      routerId,
      neighbors: neighbors.map((address) => ({
        as,
        address,
        localAddress: source,
        families: [...FAMILIES],
        connect: true,
      })),
      routes: exported.flatMap(({ routes }) => routes),
      importing: { imports: Object.fromEntries(tables.map(({ table, target }) => [table, `${as}:${target}`])) },
    });
  }
}
