import type { ControlConfig } from '../../../config/control-plane/index.js';
import type { ProtocolConfig } from '../../../config/routing-protocols/index.js';
import { systemIdOf } from '../../../control-plane/isis/identity.js';
import { familyOf, type PortFinder } from './ports.js';

const AREA = '49.0001';
const USUAL_METRIC = 10;

export function isisOf({ isis }: ProtocolConfig, finder: PortFinder) {
  if (!isis) return null;
  const { system, links = [], passive = [], loopbacks = [], srv6 = false, srgb = null, prefixSids = [] } = isis;
  const systemId = systemIdOf(system).replace(/(.{4})(?!$)/g, '$1.');
  const withFamily = <Entry extends { prefix: string }>(entry: Entry) => ({ ...entry, family: familyOf(entry.prefix) });
  return {
    systemId,
    net: `${AREA}.${systemId}.00`,
    links: links.flatMap(({ via, metric = USUAL_METRIC }) => finder.named(via).map((port) => ({ ...port, metric }))),
    passive: finder.named(passive),
    loopbacks: loopbacks.map((prefix) => withFamily({ prefix })),
    srv6,
    srgb,
    prefixSids: prefixSids.map(withFamily),
  };
}

/** One view of the sessions on links (`speaker`) and of those between loopbacks (`l3vpn`). */
export function bgpOf({ speaker, l3vpn, bgpHeadEnd }: ProtocolConfig & ControlConfig, finder: PortFinder) {
  const { as, routerId } = speaker ?? l3vpn ?? {};
  if (as === undefined) return null;
  const usual = { as, client: false, connect: false };
  const onLinks = Object.entries(speaker?.neighbors ?? {}).flatMap(([name, neighbor]) =>
    finder.named(name).map((port) => ({
      ...{ ...usual, ...neighbor, name, port },
      address: port.peer?.ipv6,
      localAddress: port.ipv6?.split('/')[0],
    })),
  );
  const routed = (l3vpn?.neighbors ?? []).map((address, index) => ({
    ...{ ...usual, connect: true, families: ['ipv4-vpn', 'ipv6-vpn'], name: `peer${index + 1}`, port: null },
    address,
    localAddress: l3vpn?.source,
  }));
  const exporting = (l3vpn?.tables ?? []).map((vpn) => ({
    table: finder.tableOf(vpn),
    routeTarget: `${as}:${vpn.target}`,
    rd: `${routerId}:${vpn.target}`,
    export: vpn.export ?? true,
  }));
  const importing = Object.entries(bgpHeadEnd?.imports ?? {}).map(([table, routeTarget], index) => ({
    table: finder.tableOf({ table }),
    routeTarget,
    rd: `${routerId}:${index + 1}`,
    export: false,
  }));
  const neighbors = [...onLinks, ...routed].map((neighbor) => ({ ...neighbor, external: neighbor.as !== as }));
  const families = [...new Set(neighbors.flatMap((neighbor) => neighbor.families))];
  return { as, routerId, neighbors, families, vpns: [...exporting, ...importing] };
}
