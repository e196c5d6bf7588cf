import { isMapping } from './yaml.js';

/** The keyword that stands in for a part of a schema until a value reaches it. */
export const DEFERRED = 'x-deferred';

type Schema = Readonly<Record<string, unknown>>;

/**
 * Compiling the whole suite schema takes longer than a short run, and a file uses few of its branches. This puts each
 * `then`, `$ref` and nested property off. The keyword's value is the part's index in `deferred`.
 */
export function withDeferredBranches(schema: Schema, definitions: Schema): { shallow: unknown; deferred: unknown[] } {
  const deferred: unknown[] = [];
  const defer = (part: unknown) => ({ [DEFERRED]: deferred.push(part) - 1 });
  const visit = (part: unknown): unknown => {
    if (!isMapping(part)) return part;
    const { $ref, definitions: _, ...rest } = part;
    const visited = mapValues(rest, (value, key) => {
      if (key === 'then') return defer(value);
      if ((key === 'properties' || key === 'patternProperties') && isMapping(value))
        return mapValues(value, (property) => (isNested(property) ? defer(property) : visit(property)));
      if (key === 'allOf' && Array.isArray(value)) return value.map(visit);
      return key === 'else' || key === 'items' || key === 'additionalProperties' ? visit(value) : value;
    });
    return typeof $ref === 'string'
      ? { ...visited, ...defer(definitions[$ref.replace('#/definitions/', '')]) }
      : visited;
  };
  return { shallow: visit(schema), deferred };
}

function isNested(schema: unknown): boolean {
  return isMapping(schema) && (schema.type === 'object' || schema.type === 'array' || 'if' in schema);
}

function mapValues(schema: Schema, change: (value: unknown, key: string) => unknown): Schema {
  return Object.fromEntries(Object.entries(schema).map(([key, value]) => [key, change(value, key)]));
}
