import { choice, listOf, mapping, optional, text, Type, type TSchema } from '../input/schema.js';
import { isMapping } from '../input/yaml.js';
import type { NodeConfig, Removal } from './node-config.js';
import { prefix, routeName, table } from './values.js';
import { vocabularies } from './vocabularies.js';

type Item = Exclude<Removal[string], 'all'>[number];

export function removalSchema() {
  const allOr = (item: TSchema) =>
    optional(Type.Unsafe({ if: { type: 'string' }, then: choice(['all']), else: listOf(item) }));
  const sections = ['sids', 'ports', ...vocabularies.flatMap((vocabulary) => Object.keys(vocabulary.sections ?? {}))];
  const names = allOr(text('the name of an entry'));
  return optional(
    mapping(
      {
        routes: allOr(mapping({ prefix, table: optional(table) })),
        ...Object.fromEntries(sections.map((section) => [section, names])),
      },
      'what to take away, by section: some entries, or "all"',
    ),
  );
}

/** What it cannot find stays in `remove`, where `configProblem` sees it. */
export function without(config: NodeConfig, removal: Removal): NodeConfig {
  const kept: Record<string, unknown> = { ...config };
  for (const [section, items] of Object.entries(removal)) {
    const value = kept[section];
    const entries =
      section === 'routes' ? config.routes?.map((route) => [routeName(route), route] as const) : undefined;
    const left = new Map<string, unknown>(entries ?? Object.entries(isMapping(value) ? value : {}));
    const missing = items === 'all' ? value === undefined && items : items.filter((item) => !left.delete(nameOf(item)));
    if (missing && missing.length > 0) kept.remove = { [section]: missing };
    if (items === 'all' || left.size === 0) Reflect.deleteProperty(kept, section);
    else kept[section] = entries ? [...left.values()] : Object.fromEntries(left);
  }
  return kept;
}

export function firstRemoved(removal: Removal): string {
  const [section, items = 'all'] = Object.entries(removal)[0] ?? [];
  return items === 'all' ? `section "${section}"` : `"${nameOf(items[0] ?? '')}" among the ${section}`;
}

function nameOf(item: Item): string {
  return typeof item === 'string' ? item : routeName(item);
}
