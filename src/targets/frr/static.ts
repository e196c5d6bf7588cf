import type { CompressedSid } from '../../config/compression/index.js';
import type { DeviceConfig, PortConfig, RouteConfig } from '../../config/node-config.js';
import { MAIN_TABLE } from '../../config/values.js';
import { formatPrefix, networkOf, parsePrefix } from '../../wire/address.js';
import { ANCHOR_DEVICE, vrfDevice } from '../linux/plan.js';
import { sidPrefix } from '../linux/translate.js';
import { difference, within, type Command, type Statement } from './statement.js';

const SRV6 = ['segment-routing', 'srv6'];
const STATIC_SIDS = [...SRV6, 'static-sids'];
const STATIC_SIDS_PATH =
  "/frr-routing:routing/control-plane-protocols/control-plane-protocol[type='frr-staticd:staticd'][name='staticd']" +
  "[vrf='default']/frr-staticd:staticd/segment-routing/srv6/static-sids";
const FUNCTION_BITS = 16;
/** Of a locator's block, and of its node. */
export const PART_BITS = { fewest: 16, most: 64 };

export type FrrSid = CompressedSid & { readonly table?: string };
export type FrrRoute = RouteConfig & { readonly segments?: readonly string[] };

/** The encapsulation source, static routes and static SIDs. */
export function staticStatements(config: DeviceConfig): Statement[] {
  const { encapsulationSource, routes = [], sids = {} } = config;
  const modes = [...SRV6, 'encapsulation'];
  const source = { modes, line: `source-address ${encapsulationSource}`, undo: { modes, line: 'no source-address' } };
  return [
    ...(encapsulationSource ? [source] : []),
    ...routes.flatMap((route) => routeStatements(route, config)),
    ...Object.values(sids).flatMap(sidStatements),
  ];
}

/** The commands that lead from one configuration to another. */
export function transition(held: readonly Statement[], wanted: readonly Statement[]): Command[] {
  const routes = (all: readonly Statement[]) => all.flatMap(({ modes, line }) => (modes.length === 0 ? [line] : []));
  const [before, after] = [routes(held), routes(wanted)];
  // With the main table's last route, FRR 10.3 deletes every static SID as well.
  const losesSids = before.length > 0 && !before.some((route) => after.includes(route));
  const kept = losesSids ? held.filter(({ modes }) => modes !== STATIC_SIDS) : held;
  const { remove, add } = difference(kept, wanted);
  return [...difference(held, kept).remove, ...remove, ...add];
}

export function locatorStatement(name: string, prefix: string, lengths = ''): Statement {
  const modes = [...SRV6, 'locators'];
  return {
    modes: [...modes, `locator ${name}`],
    line: `prefix ${prefix} ${lengths}`.trim(),
    undo: { modes, line: `no locator ${name}` },
  };
}

/** A static SID needs a locator. A NEXT-CSID SID is its whole locator; any other has a function after it. */
export function locatorParts({ flavors, prefixLength = 128, blockLength = 0 }: FrrSid) {
  if (flavors?.includes('NEXT-CSID')) return { block: blockLength, node: prefixLength - blockLength };
  const block = Math.min(PART_BITS.most, prefixLength - FUNCTION_BITS - PART_BITS.fewest);
  return { block, node: prefixLength - FUNCTION_BITS - block };
}

export function vrfOf(table = MAIN_TABLE): string {
  return table === MAIN_TABLE ? 'default' : vrfDevice(table);
}

export function nextHopsOf({ prefix, via = [] }: RouteConfig, { ports }: DeviceConfig) {
  return [via].flat().map((name) => {
    const port = ports[name] as PortConfig;
    return { port, address: port.peer?.[prefix.includes(':') ? 'ipv6' : 'ipv4'] };
  });
}

function routeStatements(route: FrrRoute, config: DeviceConfig): Statement[] {
  const vrf = vrfOf(route.table);
  const leak = (table?: string) => (vrfOf(table) === vrf ? '' : ` nexthop-vrf ${vrfOf(table)}`);
  const hops = route.segments
    ? [`${ANCHOR_DEVICE} segments ${route.segments.join('/')}${leak()}`]
    : nextHopsOf(route, config).map(({ port, address }) => `${address} ${port.interface}${leak(port.table)}`);
  const lines = hops.map((hop) => `${route.prefix.includes(':') ? 'ipv6' : 'ip'} route ${route.prefix} ${hop}`);
  return within(vrf === 'default' ? [] : [`vrf ${vrf}`], ...lines);
}

function sidStatements(sid: FrrSid): Statement[] {
  const compressed = sid.flavors?.includes('NEXT-CSID');
  const { block, node } = locatorParts(sid);
  const covering = formatPrefix(networkOf({ ...parsePrefix(sid.sid), length: block + node }));
  const name = covering.replace(/\W+/g, '-');
  const locator = locatorStatement(name, covering, `block-len ${block} node-len ${node} func-bits ${FUNCTION_BITS}`);
  const [prefix, vrf] = [sidPrefix(sid), sid.table && vrfOf(sid.table)];
  const statement = {
    modes: STATIC_SIDS,
    line: `sid ${prefix} locator ${name} behavior ${compressed ? 'uN' : sid.behavior}${vrf ? ` vrf ${vrf}` : ''}`,
    undo: { modes: STATIC_SIDS, line: `no sid ${prefix}` },
  };
  if (compressed) return [locator, statement];
  // The `sid` command of FRR 10.3 only has the compressed behaviours; `mgmt edit` reaches all that staticd has.
  const data = { 'frr-staticd:sid': [{ sid: prefix, behavior: sid.behavior, 'locator-name': name, 'vrf-name': vrf }] };
  const line = `mgmt edit create ${STATIC_SIDS_PATH} lock commit ${JSON.stringify(data)}`;
  return [locator, { ...statement, enter: { modes: [], line } }];
}
