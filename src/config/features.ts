import type { PoliciesConfig } from './applications/policy.js';
import type { NodeConfig } from './node-config.js';
import { MAIN_TABLE } from './values.js';

/** Keys that ask for no feature of their own name. */
export const PLAIN_KEYS = new Set([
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
  return [...new Set(featureUses(config).map(({ feature }) => feature))];
}

/** Each place at which a configuration asks for a feature, with the value written there. */
export function featureUses(config: NodeConfig): { feature: string; value?: unknown }[] {
  const uses = (features: string[]) => features.map((feature) => ({ feature }));
  const extraKeys = (owner: object, prefix: string) =>
    Object.entries(owner).flatMap(([key, value]) => (PLAIN_KEYS.has(key) ? [] : [{ feature: prefix + key, value }]));
  const entries = [...Object.values(config.sids ?? {}), ...(config.routes ?? [])];
  const ports = Object.values(config.ports ?? {});
  const usesTables = [...entries, ...ports].some((entry) => 'table' in entry && entry.table !== MAIN_TABLE);
  return [
    ...entries.flatMap((entry) => [
      ...uses([
        ...(entry.behavior === undefined ? [] : [entry.behavior]),
        ...('flavors' in entry ? (entry.flavors ?? []).map((flavor) => `${entry.behavior}+${flavor}`) : []),
        ...('via' in entry && [entry.via].flat().length > 1 ? [`${entry.behavior ?? 'routes'}.multipath`] : []),
      ]),
      ...extraKeys(entry, `${entry.behavior ?? 'routes'}.`),
    ]),
    ...ports.flatMap((port) => [...extraKeys(port, 'ports.'), ...uses(reducedCircuit(port))]),
    ...extraKeys(config, ''),
    ...uses(kindsOfPath(config)),
    ...uses(usesTables ? ['tables'] : []),
  ];
}

/** `ports.circuit` stands for the full form alone. */
function reducedCircuit(port: object): string[] {
  const { behavior = '' } = (port as { circuit?: { behavior?: string } }).circuit ?? {};
  return behavior.endsWith('.Red') ? [behavior] : [];
}

/** `policies` stands for explicit candidate paths alone. */
function kindsOfPath({ policies = {} }: PoliciesConfig): string[] {
  return Object.values(policies)
    .flatMap(({ candidatePaths }) => candidatePaths)
    .flatMap(({ dynamic, constituents }) => (dynamic ? 'dynamicPaths' : constituents ? 'compositePaths' : []));
}
