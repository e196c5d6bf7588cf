import type { NodeConfig, SidConfig } from '../config/node-config.js';
import type { Topology } from '../lab/topology.js';
import { formatIp, parsePrefix } from '../wire/address.js';
import type { Case, Configuration } from './case.js';
import { formatOf } from './read-steps.js';

type Parts = Pick<Case, 'configure' | 'steps'>;

/** Gives each SID that has only a name an address in its router's locator, and that router a locator if it has none. */
export function withSidValues(parts: Parts, topology: Topology): Parts {
  const { configure, steps } = parts;
  const added = steps.map((step) => formatOf(step).configures?.(step.body));
  const all = [configure, ...added].flatMap((configuration) => Object.entries(configuration ?? {}));
  const sidsOf = (router: string) =>
    all.flatMap(([name, { sids = {} }]) => (name === router ? Object.entries<Partial<SidConfig>>(sids) : []));
  const routers = [...new Set(all.map(([name]) => name))].filter((name) => sidsOf(name).some(([, { sid }]) => !sid));
  if (routers.length === 0) return parts;

  const locatorOf = (router: string) =>
    all.find(([name, { locator }]) => name === router && locator)?.[1].locator ??
    `2001:db8:5ed:${(topology.nodes.get(router)?.index ?? 0).toString(16)}::/64`;
  const values = new Map(routers.map((router) => [router, valuesFor(sidsOf(router), locatorOf(router))]));
  const filled = (configuration: Configuration): Configuration =>
    Object.fromEntries(Object.entries(configuration).map(([name, config]) => [name, fill(config, values.get(name))]));
  const located = routers.map((router) => [router, { ...configure[router], locator: locatorOf(router) }]);
  return {
    configure: filled({ ...configure, ...Object.fromEntries(located) }),
    steps: steps.map((step, index) => {
      const more = added[index];
      return more ? { ...step, body: { ...(step.body as object), configure: filled(more) } } : step;
    }),
  };
}

/** Functions count up in the 16 bits after the locator. A name that has a value anywhere in the case keeps it. */
function valuesFor(sids: readonly [string, Partial<SidConfig>][], locator: string): Map<string, string> {
  const values = new Map(sids.flatMap(([name, { sid }]) => (sid ? [[name, sid] as const] : [])));
  const { address, length } = parsePrefix(locator);
  const at = Math.ceil(length / 8);
  let number = 0;
  for (const [name, { prefixLength, flavors = [], behavior = '' }] of sids) {
    if (values.has(name)) continue;
    if (at > 14 || prefixLength || behavior.startsWith('u') || flavors.some((flavor) => !/^(PSP|US[PD])$/.test(flavor)))
      throw new Error(`the SID "${name}" needs "sid": hopspec picks only plain SIDs, in a locator of at most 112 bits`);
    const taken = new Set(values.values());
    do address.writeUInt16BE(++number, at);
    while (taken.has(formatIp(address)));
    values.set(name, formatIp(address));
  }
  return values;
}

function fill(config: NodeConfig, values?: ReadonlyMap<string, string>): NodeConfig {
  if (!values || !config.sids) return config;
  const sids = Object.entries(config.sids).map(([name, sid]) => [name, { ...sid, sid: sid.sid ?? values.get(name) }]);
  return { ...config, sids: Object.fromEntries(sids) };
}
