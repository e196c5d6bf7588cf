import { withoutUsidNames } from '../config/compression/usid.js';
import type { NodeConfig } from '../config/node-config.js';
import { removalSchema, without } from '../config/removal.js';
import { nodeSchema } from '../config/schema.js';
import { routeName } from '../config/values.js';
import { named } from '../input/schema.js';
import { isMapping } from '../input/yaml.js';
import type { Configuration } from './case.js';
import { shared } from './definitions.js';

export function configurationSchema() {
  return shared<Configuration>('configuration', () =>
    named(nodeSchema({ remove: removalSchema() }), "each router's configuration"),
  );
}

/**
 * Lays `more` over `base`, less what `more` removes: routes add up, with the later one for a prefix kept;
 * named entries are replaced whole.
 */
export function mergeConfigurations(base: Configuration, more: Configuration = {}): Configuration {
  const names = new Set([...Object.keys(base), ...Object.keys(more)]);
  return Object.fromEntries(
    [...names].map((name) => [name, mergeNode(withoutUsidNames(base[name] ?? {}), more[name] ?? {})]),
  );
}

export function mergeNode(earlierConfig: NodeConfig, { remove, ...more }: NodeConfig): NodeConfig {
  const base = remove ? without(earlierConfig, remove) : earlierConfig;
  const merged: Record<string, unknown> = { ...base };
  for (const [key, value] of Object.entries(withoutUsidNames(more))) {
    const earlier = merged[key];
    merged[key] = isMapping(earlier) && isMapping(value) ? { ...earlier, ...value } : value;
  }
  const routes = [...(base.routes ?? []), ...(more.routes ?? [])];
  const latest = new Map(routes.map((route) => [routeName(route), route]));
  return { ...merged, ...(routes.length > 0 && { routes: [...latest.values()] }) };
}
