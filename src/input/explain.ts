import type { ErrorObject } from 'ajv';
import type { Problem } from '../errors.js';
import { pathOf, type Locate } from './outline.js';
import { likelyMeant, quoted, unknownName } from './suggest.js';
import { isMapping } from './yaml.js';

const TYPE_WORDS: Readonly<Record<string, string>> = {
  object: 'a mapping',
  array: 'a list',
  string: 'text',
  integer: 'a whole number',
  number: 'a number',
  boolean: 'true or false',
};

const QUOTE = 'put quotes around it';
const UNQUOTE = 'write it without quotes';

/** Puts one of ajv's errors in the user's terms; errors that only echo another give nothing. */
export function explain(error: ErrorObject, all: readonly ErrorObject[], locate: Locate): Problem[] {
  const path = pathOf(error.instancePath);
  const name = path.findLast((step) => !/^\d+$/.test(String(step))) ?? 'the file';
  const params = error.params as Record<string, unknown>;
  const schema = (error.parentSchema ?? {}) as Record<string, unknown>;
  const shown = show(error.data);
  const here = (message: string) => [{ message, position: locate(path) }];

  switch (error.keyword) {
    case 'if':
    case 'propertyNames':
      return [];
    case 'additionalProperties': {
      const key = String(params.additionalProperty);
      const known = Object.keys(isMapping(schema.properties) ? schema.properties : {});
      return [{ message: unknownName('key', key, known), position: locate([...path, key], 'key') }];
    }
    case 'required': {
      const mistyped = all.some((e) => e.keyword === 'additionalProperties' && e.instancePath === error.instancePath);
      if (mistyped) return [];
      const wanted = String(params.missingProperty);
      const near = Object.keys(error.data as object).find((key) => likelyMeant(key, [wanted]).length > 0);
      const isAllowed = near !== undefined && isMapping(schema.properties) && near in schema.properties;
      if (near === undefined || isAllowed) return here(`"${wanted}" is missing here`);
      return [{ message: unknownName('key', near, [wanted]), position: locate([...path, near], 'key') }];
    }
    case 'type': {
      const types = [params.type].flat().map(String);
      const wanted = TYPE_WORDS[types[0] ?? ''] ?? types.join(' or ');
      return here(`${name} must be ${wanted}, not ${shown}${typeHint(types, error.data)}`);
    }
    case 'minimum':
    case 'maximum':
      return here(`${name} is ${shown}, out of range: use ${String(schema.minimum)} to ${String(schema.maximum)}`);
    case 'enum': {
      const allowed = (params.allowedValues as unknown[]).map(String);
      if (!allowed.includes(String(error.data))) return here(unknownName(String(name), String(error.data), allowed));
      return here(`${name} is ${shown}; ${typeof error.data === 'string' ? UNQUOTE : QUOTE}`);
    }
    case 'pattern':
      return here(`${shown} is not allowed as ${name}: use ${String(schema.description ?? params.pattern)}`);
    case 'maxProperties': {
      const keys = Object.keys(error.data as object);
      if (params.limit === 1) return here(`each item of ${name} has one key, not ${keys.join(' and ')}`);
      return here(`there are ${keys.length} ${name}, and at most ${String(params.limit)} are allowed`);
    }
    case 'maxItems':
      return here(`${name} has ${(error.data as unknown[]).length} items, and may have ${String(params.limit)}`);
    case 'minItems':
    case 'minProperties':
      return here(`${name} needs at least ${String(params.limit)} ${params.limit === 1 ? 'item' : 'items'}`);
    default:
      return here(`${name} ${error.message ?? 'is not valid'}`);
  }
}

function typeHint(wanted: readonly string[], value: unknown): string {
  if (typeof value === 'string' && wanted.includes('boolean'))
    return /^(true|false)$/.test(value) ? `; ${UNQUOTE}` : '';
  const wantsNumber = wanted.includes('integer') || wanted.includes('number');
  if (wantsNumber && typeof value === 'string' && /^(\d+(\.\d+)?|0x[\da-fA-F]+)$/.test(value)) return `; ${UNQUOTE}`;
  if (!wanted.includes('string')) return value === null && wanted.includes('object') ? '; write {} for none' : '';
  const readAsKey = isMapping(value) && Object.keys(value).some((key) => key.endsWith(':'));
  return readAsKey || typeof value === 'number' || typeof value === 'boolean' ? `; ${QUOTE}` : '';
}

function show(value: unknown): string {
  if (value === null) return 'empty';
  if (Array.isArray(value)) return 'a list';
  return isMapping(value) ? 'a mapping' : quoted(value);
}
