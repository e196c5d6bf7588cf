import type { DeviceConfig, PortConfig, RouteConfig, SidConfig } from '../../config/node-config.js';
import { MAIN_TABLE } from '../../config/values.js';
import type { LinuxMapping } from './mapping.js';
import { linuxMappings } from './mappings.js';
import { ANCHOR_DEVICE, LinuxPlan, vrfDevice } from './plan.js';

/** `earlier` is the plan that this one changes in place, if any. */
export function translate(config: DeviceConfig, earlier?: LinuxPlan): LinuxPlan {
  const plan = new LinuxPlan(config, earlier);
  for (const port of Object.values(config.ports)) addPort(plan, port);
  if (config.encapsulationSource) plan.add(`sr tunsrc set ${config.encapsulationSource}`, 'sr tunsrc set ::');
  for (const mapping of linuxMappings) mapping.install?.(plan, config);
  for (const route of config.routes ?? []) {
    const edit = (action: string, mapping: LinuxMapping) => mapping.editRoute?.(action, route, plan) ?? action;
    plan.addRoute(route.prefix, route.table, linuxMappings.reduce(edit, routeAction(plan, route)));
  }
  for (const sid of Object.values(config.sids ?? {})) {
    plan.addRoute(sidPrefix(sid), MAIN_TABLE, `encap seg6local ${sidAction(plan, sid)} count dev ${ANCHOR_DEVICE}`);
  }
  return plan;
}

export function sidPrefix({ sid, prefixLength = 128 }: SidConfig): string {
  return `${sid}/${prefixLength}`;
}

export function mapped<Part extends 'endpoints' | 'headends' | 'flavors'>(part: Part, name: string) {
  const found = linuxMappings.map((mapping) => mapping[part]?.[name]).find(Boolean);
  return found as NonNullable<LinuxMapping[Part]>[string] | undefined;
}

function addPort(plan: LinuxPlan, port: PortConfig): void {
  const { interface: device, table = MAIN_TABLE, peer } = port;
  if (table !== MAIN_TABLE) {
    plan.tableId(table);
    plan.add(`link set dev ${device} master ${vrfDevice(table)}`);
  }
  for (const version of ['ipv6', 'ipv4'] as const) {
    if (port[version] === undefined) continue;
    const address = `${port[version]} dev ${device}`;
    plan.add(`address replace ${address}${version === 'ipv6' ? ' nodad' : ''}`, `address del ${address}`);
    if (port.discover || !peer?.mac) continue;
    plan.add(`neighbor replace ${peer[version]} lladdr ${peer.mac} dev ${device} nud permanent`);
  }
}

function routeAction(plan: LinuxPlan, route: RouteConfig): string {
  if (route.behavior !== undefined) return mapped('headends', route.behavior)?.(route as never, plan) ?? '';
  const hops = [route.via ?? []].flat().map((port) => plan.nextHop(port, route.prefix.includes(':') ? 'ipv6' : 'ipv4'));
  return hops.map((hop) => (hops.length > 1 ? `nexthop ${hop}` : hop)).join(' ');
}

function sidAction(plan: LinuxPlan, sid: SidConfig): string {
  const action = mapped('endpoints', sid.behavior)?.(sid as never, plan) ?? '';
  const flavors = (sid.flavors ?? []).flatMap((name) => mapped('flavors', name)?.(sid as never) ?? []);
  if (flavors.length === 0) return action;
  const parameters = flavors.flatMap((flavor) => flavor.parameters ?? []);
  return [action, 'flavors', flavors.map(({ name }) => name).join(','), ...parameters].join(' ');
}
