import { checked, integer, listOf, mapping, optional, Type, type TSchema } from '../input/schema.js';
import type { FieldSpecs, FieldType, Fields } from '../wire/field.js';
import { headerTable } from '../wire/header-table.js';
import { shared } from './definitions.js';

/** Layers, outermost first. `raw` holds hex; every other header holds its fields. */
export type WrittenPacket = readonly Readonly<Record<string, Fields | string>>[];

export const ANY = 'any';
const MOST_LAYERS = 64;
const LARGEST_PAYLOAD = 9500;

export function packetSchema() {
  return shared<WrittenPacket>('packet', () => listOf(oneKeyOf(layerSchemas()), 1, MOST_LAYERS));
}

/** By the name of the header. */
export function layerSchemas(): Record<string, TSchema> {
  const headers = [...headerTable.values()].map(({ name, fields }) => [name, fieldsSchema(fields)] as const);
  return {
    ...Object.fromEntries(headers),
    payload: mapping({
      bytes: optional(valueSchema({ kind: 'hex' })),
      length: optional(payloadLength()),
    }),
    raw: checked('hex', 'octets sent as they are'),
  };
}

function payloadLength(): TSchema {
  const octets = integer(0, LARGEST_PAYLOAD);
  return Type.Unsafe({ if: { type: 'object' }, then: mapping({ full: octets, reduced: octets }), else: octets });
}

export function fieldsSchema(fields: FieldSpecs) {
  const properties = Object.entries(fields).map(([name, { type }]) => [name, optional(valueSchema(type))] as const);
  return mapping(Object.fromEntries(properties));
}

/** A value, a reference or `any`; or, in an expectation, a condition on the value. */
export function valueSchema(type: FieldType): TSchema {
  switch (type.kind) {
    case 'list':
      return Type.Unsafe({ type: ['array', 'string'], items: valueSchema(type.item), pattern: `^${ANY}$` });
    case 'record':
      return fieldsSchema(type.fields);
    case 'variant':
      return oneKeyOf(Object.fromEntries(Object.entries(type.variants).map(([name, f]) => [name, fieldsSchema(f)])));
    case 'uint':
      return numberSchema(type.bits);
    default:
      return shared(type.kind, () => orCondition(checked(type.kind), {}));
  }
}

export function numberSchema(bits: number) {
  return shared<Fields[string]>(`uint${bits}`, () => {
    const range = integer(0, 2 ** bits - 1);
    const value = Type.Unsafe({ ...range, type: ['integer', 'string'], 'x-kind': 'number' });
    const bound = optional(range);
    return orCondition(value, { min: bound, max: bound, full: bound, reduced: bound });
  });
}

function orCondition(value: TSchema, more: Record<string, TSchema>): TSchema {
  const condition = mapping({
    oneOf: optional(listOf(value)),
    not: optional(value),
    save: optional(checked('savedName', 'later expectations and steps can use the value as $saved.<name>')),
    ...more,
  });
  const dependencies = { full: ['reduced'], reduced: ['full'] };
  return Type.Unsafe({ if: { type: 'object' }, then: { ...condition, minProperties: 1, dependencies }, else: value });
}

function oneKeyOf(choices: Record<string, TSchema>): TSchema {
  const properties = Object.entries(choices).map(([name, schema]) => [name, optional(schema)] as const);
  return { ...mapping(Object.fromEntries(properties)), minProperties: 1, maxProperties: 1 };
}
