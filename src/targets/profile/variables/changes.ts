import { isDeepStrictEqual } from 'node:util';
import type { DeviceConfig } from '../../../config/node-config.js';
import { mapScalars } from '../../../input/yaml.js';
import type { Variables } from './variables.js';

const LISTS = ['ports', 'tables', 'routes', 'sids', 'labels', 'prefixSids', 'policies'] as const;

/** The entries that an update takes away and brings. One that changes is in both. */
export function changesBetween(previous: Variables, next: Variables) {
  const only = (one: Variables, other: Variables) =>
    Object.fromEntries(
      LISTS.map((list) => {
        const isShared = (entry: object) => other[list].some((twin) => isDeepStrictEqual(entry, twin));
        return [list, one[list].filter((entry) => !isShared(entry))];
      }),
    );
  return { removed: only(previous, next), added: only(next, previous) };
}

/** With the SIDs and labels that the device chose, by name, in the place of those that it was offered. */
export function withChosenValues(config: DeviceConfig, chosen: Readonly<Record<string, unknown>> = {}): DeviceConfig {
  return mapScalars(config, (value, [, name = '', key, deeper]) =>
    (key === 'sid' || key === 'label') && deeper === undefined && Object.hasOwn(chosen, name) ? chosen[name] : value,
  ) as DeviceConfig;
}
