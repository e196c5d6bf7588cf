import type { CodePoint, CodePoints } from '../code-point.js';
import { fieldsOf, type FieldValue, type Fields } from '../field.js';
import { Malformed, readAll, refuse, under, unsigned, Unwritable, wholeNumber, type Codec } from './codec.js';

export function valueOf(number: number | CodePoint, codePoints: CodePoints): number {
  return typeof number === 'number' ? number : number.valueIn(codePoints);
}

export function mappingWith(keys: readonly string[], value: FieldValue | undefined = {}): Fields {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) refuse(value, 'a mapping');
  for (const key of Object.keys(value).filter((name) => !keys.includes(name))) {
    under(key, () => {
      throw new Unwritable(`unknown key "${key}": use ${keys.join(', ')}`);
    });
  }
  return value as Fields;
}

export function listed(value: FieldValue | undefined = []): readonly FieldValue[] {
  return Array.isArray(value) ? (value as FieldValue[]) : refuse(value, 'a list');
}

/** Fields in wire order. Those of a part whose name starts with "_" stand among the record's own. */
export function record(parts: Readonly<Record<string, Codec>>): Codec {
  const entries = Object.entries(parts);
  const keys = entries.flatMap(([name, part]) => (name.startsWith('_') ? (part.keys ?? []) : [name]));
  return {
    keys,
    parts,
    read(reader, _, codePoints) {
      const fields: Record<string, FieldValue> = {};
      for (const [name, part] of entries) {
        const value = part.read(reader, fields, codePoints);
        if (value !== undefined) Object.assign(fields, name.startsWith('_') ? value : { [name]: value });
      }
      return fields;
    },
    write(value, _, codePoints) {
      const fields = mappingWith(keys, value);
      return Buffer.concat(
        entries.map(([name, part]) => {
          if (!name.startsWith('_')) return under(name, () => part.write(fields[name], fields, codePoints));
          return part.write(
            Object.fromEntries(Object.entries(fields).filter(([key]) => part.keys?.includes(key))),
            fields,
            codePoints,
          );
        }),
      );
    },
  };
}

type Position = number | CodePoint;

/** Named bits, each by its position from the left, or by position and width. The rest is one number, `others`. */
export function bits(
  octets: number,
  named: Readonly<Record<string, Position | readonly [Position, number]>>,
  others = 'reserved',
): Codec {
  const whole = unsigned(octets);
  const keys = [...Object.keys(named), others];
  const slots = (codePoints: CodePoints) =>
    Object.entries(named).map(([name, place]) => {
      const [position, width] = Array.isArray(place) ? (place as [Position, number]) : [place as Position, 1];
      return { name, width, scale: 2 ** (octets * 8 - valueOf(position, codePoints) - width) };
    });
  return {
    keys,
    read(reader, _, codePoints) {
      let rest = whole.read(reader, {}) as number;
      const fields: Record<string, number> = {};
      for (const { name, width, scale } of slots(codePoints)) {
        rest -= (fields[name] = Math.floor(rest / scale) % 2 ** width) * scale;
      }
      return { ...fields, [others]: rest };
    },
    write(value, _, codePoints) {
      const fields = mappingWith(keys, value);
      const part = (name: string, width: number) => under(name, () => wholeNumber(fields[name], width));
      const all = slots(codePoints).reduce(
        (sum, { name, width, scale }) => sum | (part(name, width) * scale),
        part(others, octets * 8),
      );
      return whole.write(all >>> 0, {});
    },
  };
}

/** Items up to the end. */
export function many(item: Codec): Codec {
  return {
    item,
    read(reader, _, codePoints) {
      const items: FieldValue[] = [];
      while (reader.left > 0) items.push(item.read(reader, {}, codePoints) as FieldValue);
      return items;
    },
    write: (value, _, codePoints) =>
      Buffer.concat(listed(value).map((each, index) => under(index, () => item.write(each, {}, codePoints)))),
  };
}

/** Present if any octets are left. */
export function trailing(part: Codec): Codec {
  return {
    ...part,
    read: (reader, siblings, codePoints) => (reader.left > 0 ? part.read(reader, siblings, codePoints) : undefined),
    write: (value, siblings, codePoints) =>
      value === undefined ? Buffer.alloc(0) : part.write(value, siblings, codePoints),
  };
}

/** After a field that gives its length, in units of `unitOctets`. */
export function sized(lengthOctets: number, part: Codec, unitOctets = 1): Codec {
  const length = unsigned(lengthOctets);
  return {
    ...part,
    read(reader, siblings, codePoints) {
      const value = readAll(part, reader.take((length.read(reader, {}) as number) * unitOctets), codePoints, siblings);
      if (value === undefined) throw new Malformed();
      return value;
    },
    write(value, siblings, codePoints) {
      const bytes = part.write(value, siblings, codePoints);
      return Buffer.concat([length.write(bytes.length / unitOctets, {}), bytes]);
    },
  };
}

/** A field whose format follows from the earlier fields of its record. */
export function depending(pick: (siblings: Fields) => Codec): Codec {
  return {
    read: (reader, siblings, codePoints) => pick(siblings).read(reader, siblings, codePoints),
    write: (value, siblings, codePoints) => pick(siblings).write(value, siblings, codePoints),
  };
}

/** The last field of a value, named for its length: `byLength({ label: [3, u24], index: [4, u32] })`. */
export function byLength(choices: Readonly<Record<string, readonly [number, Codec]>>): Codec {
  const entries = Object.entries(choices);
  return {
    keys: Object.keys(choices),
    parts: Object.fromEntries(entries.map(([name, [, part]]) => [name, part])),
    read(reader, _, codePoints) {
      const [name, [, part]] = entries.find(([, [octets]]) => octets === reader.left) ?? ['', []];
      return part && { [name]: part.read(reader, {}, codePoints) };
    },
    write(value, _, codePoints) {
      const fields = fieldsOf(value);
      const given = entries.filter(([name]) => fields[name] !== undefined);
      return Buffer.concat(
        given.map(([name, [, part]]) => under(name, () => part.write(fields[name], {}, codePoints))),
      );
    },
  };
}

/** A number that is written by its name where it has one. */
export function enumerated(octets: number, names: Readonly<Record<string, number | CodePoint>>): Codec {
  const number = unsigned(octets);
  return {
    what: `a number or one of ${Object.keys(names).join(', ')}`,
    read(reader, _, codePoints) {
      const value = number.read(reader, {});
      return Object.entries(names).find(([, each]) => valueOf(each, codePoints) === value)?.[0] ?? value;
    },
    write(value, _, codePoints) {
      if (typeof value !== 'string') return number.write(value, {});
      return number.write(
        Object.hasOwn(names, value)
          ? valueOf(names[value] as number | CodePoint, codePoints)
          : refuse(value, `a number or one of ${Object.keys(names).join(', ')}`),
        {},
      );
    },
  };
}
