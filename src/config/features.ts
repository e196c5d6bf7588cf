import type { NodeConfig } from './node-config.js';
import { MAIN_TABLE } from './values.js';

const PLAIN_KEYS = new Set([
  ...['name', 'sids', 'routes', 'ports', 'locator', 'encapsulationSource'],
  ...['sid', 'behavior', 'flavors', 'prefix', 'via', 'segments', 'table'],
]);

/**
 * Everything beyond plain IP routing that a configuration asks of a device:
 * behaviours ("End.X"), flavours ("End.X+PSP"), their other keys ("End.X.prefixLength"), port options
 * ("ports.discover"), sections ("upperLayers"), "tables" and "multipath".
 * A target names what it can do, so a key that it has never heard of is unsupported, not ignored.
 */
export function featuresOf(config: NodeConfig): string[] {
  const extraKeys = (value: object, owner: string) =>
    Object.keys(value).flatMap((key) => (PLAIN_KEYS.has(key) ? [] : [owner + key]));
  const entries = [...Object.values(config.sids ?? {}), ...(config.routes ?? [])];
  const ports = Object.values(config.ports ?? {});
  const usesTables = [...entries, ...ports].some((entry) => 'table' in entry && entry.table !== MAIN_TABLE);
  return [
    ...new Set([
      ...entries.flatMap((entry) => [
        ...(entry.behavior === undefined ? [] : [entry.behavior]),
        ...('flavors' in entry ? (entry.flavors ?? []).map((flavor) => `${entry.behavior}+${flavor}`) : []),
        ...('via' in entry && [entry.via].flat().length > 1 ? [`${entry.behavior ?? 'routes'}.multipath`] : []),
        ...extraKeys(entry, `${entry.behavior ?? 'routes'}.`),
      ]),
      ...ports.flatMap((port) => extraKeys(port, 'ports.')),
      // `ports.circuit` alone stands for the full form.
      ...(ports.some(hasReducedCircuit) ? ['H.Encaps.L2.Red'] : []),
      ...extraKeys(config, ''),
      ...(usesTables ? ['tables'] : []),
    ]),
  ];
}

function hasReducedCircuit(port: object): boolean {
  return (port as { circuit?: { behavior: string } }).circuit?.behavior === 'H.Encaps.L2.Red';
}
