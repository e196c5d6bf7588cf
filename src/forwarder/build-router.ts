import { isDeepStrictEqual } from 'node:util';
import type { DeviceConfig } from '../config/node-config.js';
import { isMapping } from '../input/yaml.js';
import { formatIp, parsePrefix } from '../wire/address.js';
import type { CodePoints } from '../wire/code-point.js';
import { connected } from './adjacency.js';
import { routesOf, sidsOf } from './entries.js';
import { families as shippedFamilies } from './families.js';
import { Families } from './family.js';
import { localRoute } from './local.js';
import { Router, type Environment } from './router.js';
import { Source } from './table.js';

const IN_PLACE = ['sids', 'routes', 'locator', 'upperLayers'];

export function buildRouter(
  config: DeviceConfig,
  environment: Environment,
  codePoints: CodePoints,
  families = shippedFamilies,
): Router {
  const router = new Router(config, environment, codePoints);
  router.service(Families).all = families;
  for (const port of router.ports) {
    for (const address of [port.config.ipv6, port.config.ipv4]) {
      if (address === undefined) continue;
      port.table.set(address, connected(port), Source.connected);
      port.table.set(formatIp(parsePrefix(address).address), localRoute, Source.connected);
    }
  }
  router.change(() => {
    for (const family of families) {
      family.install?.(router, config);
      family.configure?.(router, config);
    }
    router.service(ConfiguredEntries).configure();
  });
  return router;
}

/**
 * Takes a new configuration while the router runs. False, with nothing done, if it must be built afresh instead:
 * for a key that cannot change in place, and for the same configuration again, which is how a case restarts it.
 */
export function updateRouter(router: Router, config: DeviceConfig): boolean {
  const families = router.service(Families).all;
  const inPlace = [...IN_PLACE, ...families.flatMap((family) => family.inPlace ?? [])];
  const fits = (key: string, before: unknown, after: unknown): boolean =>
    inPlace.includes(key) ||
    isDeepStrictEqual(before, after) ||
    (isMapping(before) &&
      isMapping(after) &&
      Object.keys({ ...before, ...after }).every((inner) =>
        fits(key ? `${key}.${inner}` : inner, before[inner], after[inner]),
      ));
  const portsFit = router.ports.every((port) => fits('ports', port.config, config.ports[port.name]));
  if (isDeepStrictEqual(router.config, config) || !portsFit) return false;
  if (!fits('', { ...router.config, ports: {} }, { ...config, ports: {} })) return false;
  router.config = config;
  for (const port of router.ports) port.config = config.ports[port.name] ?? port.config;
  router.change(() => {
    for (const family of families) family.configure?.(router, config);
    router.service(ConfiguredEntries).configure();
  });
  return true;
}

export class ConfiguredEntries {
  readonly routes;
  readonly sids;

  constructor(private readonly router: Router) {
    this.routes = routesOf(router, Source.static);
    this.sids = sidsOf(router);
  }

  configure(): void {
    const { routes = [], sids = {} } = this.router.config;
    this.routes.replace(routes);
    this.sids.replace(Object.entries(sids));
  }
}
