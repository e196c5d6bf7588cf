import type { RouteConfig, SidConfig } from '../config/node-config.js';
import { routeName } from '../config/values.js';
import { adjacencies } from './adjacency.js';
import { Families, type Family } from './family.js';
import { flowHash } from './flow-hash.js';
import { processHeaders, type Endpoint } from './header-chain.js';
import { Installed } from './installed.js';
import type { Router } from './router.js';
import { Source, type Route } from './table.js';

/** A route as a configuration writes it, with its behaviour's keys; or several `paths` that share its flows. */
export interface RouteEntry extends RouteConfig {
  readonly paths?: readonly object[];
  readonly through?: Route['through'];
}

export type SidEntry = readonly [name: string, sid: SidConfig];

/** The routes of one source: `routesOf(router, Source.isis).replace([{ prefix, via }])`. */
export function routesOf(router: Router, source: Source): Installed<RouteEntry> {
  return new Installed<RouteEntry>(router, {
    keyOf: routeName,
    add(entry) {
      const [route, { table, prefix, through }] = [makeRoute(entry, router), entry];
      router.table(table).set(prefix, through ? { ...route, through } : route, source);
    },
    remove: (route) => router.table(route.table).delete(route.prefix, source),
  });
}

/** The SIDs of one source, each counted under its name. */
export function sidsOf(router: Router, source: Source = Source.sid): Installed<SidEntry> {
  const prefixOf = ({ sid, prefixLength = 128 }: SidConfig) => `${sid}/${prefixLength}`;
  return new Installed(router, {
    keyOf: ([name]) => name,
    add: ([name, sid]) =>
      router.table().set(prefixOf(sid), countedSid(router, name, makeEndpoint(sid, router)), source),
    remove([name, sid]) {
      router.table().delete(prefixOf(sid), source);
      Reflect.deleteProperty(router.counters, name);
    },
  });
}

export function makeRoute(config: RouteEntry, router: Router): Route {
  const { behavior, via = [], paths } = config;
  if (paths) {
    const routes = paths.map((path) => makeRoute({ ...config, paths: undefined, ...path }, router));
    return sharing(routes, ~router.hashSeed >>> 1);
  }
  const route =
    behavior === undefined ? adjacencies(router, via) : find(router, 'headends', behavior)(config as never, router);
  return familiesOf(router).reduce((inner, family) => family.wrapRoute?.(inner, config, router) ?? inner, route);
}

export function makeEndpoint(sid: SidConfig, router: Router): Endpoint {
  const flavored = familiesOf(router)
    .flatMap((family) => Object.entries(family.flavors ?? {}))
    .filter(([name]) => sid.flavors?.includes(name))
    .reduce(
      (inner, [, flavor]) => flavor(inner, sid as never, router),
      find(router, 'endpoints', sid.behavior)(sid as never, router),
    );
  return familiesOf(router).reduce((inner, family) => family.wrapSid?.(inner, sid, router) ?? inner, flavored);
}

/** RFC 8986 section 6: a packet that is dropped, or draws an error, is not counted. */
function countedSid(router: Router, name: string, endpoint: Endpoint): Route {
  const counter = (router.counters[name] = { packets: 0, bytes: 0 });
  return {
    kind: 'sid',
    handle(packet) {
      const { length } = packet;
      processHeaders(packet, endpoint);
      if (packet.dropped) return;
      counter.packets++;
      counter.bytes += length;
    },
  };
}

/** The seed is not that of the router's ECMP, which may spread the flows of one path further. */
function sharing(routes: readonly Route[], seed: number): Route {
  const isUsable = (route: Route) => route.usable?.() !== false;
  return {
    kind: 'transit',
    usable: () => routes.some(isUsable),
    handle(packet) {
      const live = routes.filter(isUsable);
      live[flowHash(packet, seed) % live.length]?.handle(packet);
    },
  };
}

const familiesOf = (router: Router) => router.service(Families).all;

function find<Part extends 'endpoints' | 'headends'>(router: Router, part: Part, behavior: string) {
  const make = familiesOf(router)
    .map((family) => family[part]?.[behavior])
    .find(Boolean);
  if (!make) throw new Error(`the forwarder has no behaviour "${behavior}"`);
  return make as NonNullable<Family[Part]>[string];
}
