import { parseHex } from './address.js';
import type { CodePoints } from './code-point.js';
import { fieldsOf, itemsOf, numberOf, octets, textOf, uint } from './field.js';
import type { FieldSpec, FieldSpecs, FieldValue, Fields } from './field.js';

/** One type of SRH TLV or IPv6 option. Its `length` field is added for it. */
export interface TlvFormat {
  readonly name: string;
  readonly fields: FieldSpecs;
  type(codePoints: CodePoints): number;
  /** Undefined when the value does not fit the format: it is then shown as `unknown`. */
  decode(value: Buffer): Fields | undefined;
  encode(fields: Fields): Buffer;
}

export interface TlvList {
  readonly field: FieldSpec;
  decode(bytes: Buffer, codePoints: CodePoints): FieldValue[];
  /** Pads the end, so that a header with `before` octets ahead of the list is a multiple of 8 octets. */
  encode(items: FieldValue | undefined, before: number, codePoints: CodePoints): Buffer;
}

/** Lists with a one-octet type and length, and Pad1 as type 0 (RFC 8200 section 4.2, RFC 8754 section 2.1). */
export function tlvList(padNType: number, formats: readonly TlvFormat[]): TlvList {
  const padN: TlvFormat = {
    name: 'padN',
    fields: { value: octets },
    type: () => padNType,
    decode: (value) => ({ value: value.toString('hex') }),
    encode: ({ value, length }) => (value === undefined ? Buffer.alloc(numberOf(length)) : parseHex(textOf(value))),
  };
  const known = [padN, ...formats];

  function encodeOne(item: FieldValue, codePoints: CodePoints): Buffer {
    const [name, content] = Object.entries(fieldsOf(item))[0] ?? [];
    const fields = fieldsOf(content);
    if (name === 'pad1') return Buffer.of(0);
    if (name === 'raw') return parseHex(textOf(fields.value));
    const format = known.find((candidate) => candidate.name === name);
    const value = (format ?? padN).encode(fields);
    if (value.length > 255) throw new RangeError(`the value of ${name} has ${value.length} octets; 255 fit`);
    const type = format?.type(codePoints) ?? numberOf(fields.type);
    return Buffer.concat([Buffer.of(type, numberOf(fields.length, value.length)), value]);
  }

  function decodeOne(bytes: Buffer, codePoints: CodePoints): { item: FieldValue; size: number } {
    const [type = 0, length] = bytes;
    if (type === 0) return { item: { pad1: {} }, size: 1 };
    if (length === undefined || 2 + length > bytes.length) {
      return { item: { raw: { value: bytes.toString('hex') } }, size: bytes.length };
    }
    const value = bytes.subarray(2, 2 + length);
    const format = known.find((candidate) => candidate.type(codePoints) === type);
    const fields = format?.decode(value);
    const unknown = { unknown: { type, length, value: value.toString('hex') } };
    return { item: format && fields ? { [format.name]: { length, ...fields } } : unknown, size: 2 + length };
  }

  const variants = {
    pad1: {},
    ...Object.fromEntries(known.map((format) => [format.name, { length: uint(8), ...format.fields }])),
    unknown: { type: uint(8), length: uint(8), value: octets },
    raw: { value: octets },
  };

  return {
    field: { type: { kind: 'list', item: { kind: 'variant', variants } } },
    decode(bytes, codePoints) {
      const items: FieldValue[] = [];
      for (let offset = 0; offset < bytes.length;) {
        const { item, size } = decodeOne(bytes.subarray(offset), codePoints);
        items.push(item);
        offset += size;
      }
      return items;
    },
    encode(items, before, codePoints) {
      const body = Buffer.concat(itemsOf(items).map((item) => encodeOne(item, codePoints)));
      const missing = (8 - ((before + body.length) % 8)) % 8;
      if (missing === 0) return body;
      return Buffer.concat([
        body,
        encodeOne(missing === 1 ? { pad1: {} } : { padN: { length: missing - 2 } }, codePoints),
      ]);
    },
  };
}
