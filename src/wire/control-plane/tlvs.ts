import type { CodePoints } from '../code-point.js';
import { fieldsOf, itemsOf, type FieldValue, type Fields } from '../field.js';
import { hex, readAll, refuse, under, unsigned, Unwritable, type Codec, type TlvTable } from './codec.js';
import { many, mappingWith, valueOf } from './compound.js';

export type { TlvTable };

export interface Framing {
  readonly typeOctets: number;
  lengthOctets(type: number): number;
}

export const NARROW: Framing = { typeOctets: 1, lengthOctets: () => 1 };
export const WIDE: Framing = { typeOctets: 2, lengthOctets: () => 2 };

/**
 * One TLV, as a mapping with one key: its name. Nothing is lost in reading: a type that the table lacks becomes
 * `unknown: { type, value }`, a value that does not fit its format `malformed: { type, value }`, and a TLV that runs
 * past the end `raw: <all that is left>`.
 */
export function tlv({ typeOctets, lengthOctets }: Framing, table: TlvTable): Codec {
  return {
    table,
    read(reader, _, codePoints) {
      const bytes = reader.peek();
      const type = bytes.length < typeOctets ? 0 : bytes.readUIntBE(0, typeOctets);
      const start = typeOctets + lengthOctets(type);
      const end = bytes.length < start ? Infinity : start + bytes.readUIntBE(typeOctets, start - typeOctets);
      if (end > bytes.length) return { raw: reader.take().toString('hex') };
      return readValue(table, type, reader.take(end).subarray(start), codePoints);
    },
    write(entry, _, codePoints) {
      const { type, bytes } = writeValue(table, entry, codePoints);
      if (type === undefined) return bytes;
      if (bytes.length >= 256 ** lengthOctets(type)) throw new Unwritable(`${bytes.length} octets do not fit this TLV`);
      return Buffer.concat([
        unsigned(typeOctets).write(type, {}),
        unsigned(lengthOctets(type)).write(bytes.length, {}),
        bytes,
      ]);
    },
  };
}

export function tlvs(framing: Framing, table: TlvTable): Codec {
  return many(tlv(framing, table));
}

export function readValue(table: TlvTable, type: number, bytes: Buffer, codePoints: CodePoints): Fields {
  const [name, [, format]] = Object.entries(table).find(([, [number]]) => valueOf(number, codePoints) === type) ?? [
    '',
    [],
  ];
  const value = format && readAll(format, bytes, codePoints);
  if (value !== undefined) return { [name]: value };
  return { [format ? 'malformed' : 'unknown']: { type, value: bytes.toString('hex') } };
}

/** `raw` octets have no type. */
export function writeValue(
  table: TlvTable,
  entry: FieldValue | undefined,
  codePoints: CodePoints,
): { type?: number; bytes: Buffer } {
  const [first, second] = Object.entries(mappingWith([...Object.keys(table), 'unknown', 'malformed', 'raw'], entry));
  if (!first || second) return refuse(entry, 'a mapping with one key');
  const [name, value] = first;
  return under(name, () => {
    const known = table[name];
    if (known) return { type: valueOf(known[0], codePoints), bytes: known[1].write(value, {}, codePoints) };
    if (name === 'raw') return { bytes: hex().write(value, {}) };
    const fields = mappingWith(['type', 'value'], value);
    const type = under('type', () => unsigned(2).write(fields.type, {}).readUInt16BE());
    return { type, bytes: under('value', () => hex().write(fields.value, {})) };
  });
}

export function nameOf(entry: FieldValue | undefined): string {
  return Object.keys(fieldsOf(entry)).find((key) => key !== 'flags') ?? '';
}

/** The values of the TLVs with this name, in order. */
export function allOf(list: FieldValue | undefined, name: string): FieldValue[] {
  return itemsOf(list)
    .map((entry) => fieldsOf(entry)[name])
    .filter((value) => value !== undefined);
}

export function firstOf(list: FieldValue | undefined, name: string): FieldValue | undefined {
  return allOf(list, name)[0];
}

/** Whether any of these keys stands anywhere in the value. */
export function holds(value: FieldValue | undefined, ...names: string[]): boolean {
  if (typeof value !== 'object') return false;
  return Object.entries(value).some(([key, inner]) => names.includes(key) || holds(inner as FieldValue, ...names));
}
