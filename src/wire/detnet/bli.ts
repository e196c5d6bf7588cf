import { fieldsOf, itemsOf, list, numberOf, record, uint, type FieldValue, type Fields } from '../field.js';
import { layout, type Layout } from '../layout.js';
import type { TlvFormat } from '../tlv.js';
import { DetnetCodePoint } from './code-points.js';

// Bounded Latency Information, draft-detnet-enhanced-data-plane section 4.

export const BliType = {
  timeResource: 1,
  priority: 2,
  endToEndBudget: 3,
  localBudget: 4,
  endToEndDeadline: 5,
  localDeadline: 6,
  endToEndVariation: 7,
  localVariation: 8,
} as const;
export const BliFormat = { uint32: 1, uint16: 2, uint8: 3, ptp80: 4, ptp64: 5, ntp64: 6, ntp32: 7 } as const;

const start = layout({ type: uint(8), format: uint(8), flags: uint(8), reserved: uint(8) });
const timestamp = (seconds: number, fraction: number) => layout({ seconds: uint(seconds), fraction: uint(fraction) });

export const BLI_START_OCTETS = start.octets;
/** By format. The fraction of a PTP timestamp counts nanoseconds. */
export const bliValues: Readonly<Record<number, Layout | undefined>> = {
  [BliFormat.uint32]: layout({ value: uint(32) }),
  [BliFormat.uint16]: layout({ value: uint(16) }),
  [BliFormat.uint8]: layout({ value: uint(8) }),
  [BliFormat.ptp80]: timestamp(48, 32),
  [BliFormat.ptp64]: timestamp(32, 32),
  [BliFormat.ntp64]: timestamp(32, 32),
  [BliFormat.ntp32]: timestamp(16, 16),
};

/** The widest format that section 4 gives each type, in the order of `BliType`. */
const usualFormats = (['uint32', 'uint8', 'uint32', 'uint32', 'ntp64', 'ntp64', 'uint16', 'uint16'] as const).map(
  (name) => BliFormat[name],
);

export const bliItems = list(record({ ...start.fields, value: uint(32), seconds: uint(48), fraction: uint(32) }));

export function encodeBli(items: FieldValue | undefined): Buffer {
  return Buffer.concat(
    itemsOf(items).flatMap((item) => {
      const fields = fieldsOf(item);
      const format = numberOf(fields.format, usualFormats[numberOf(fields.type) - 1] ?? BliFormat.uint32);
      return [start.write({ ...fields, format }), bliValues[format]?.write(fields) ?? Buffer.alloc(0)];
    }),
  );
}

/** Undefined if an item has an unknown format or is cut short. Up to `padding` octets may follow the last. */
export function decodeBli(bytes: Buffer, padding = 0): Fields[] | undefined {
  const items: Fields[] = [];
  for (let rest = bytes; rest.length > padding;) {
    const value = bliValues[rest[1] ?? 0];
    if (!value || rest.length < start.octets + value.octets) return undefined;
    items.push({ ...start.read(rest), ...value.read(rest.subarray(start.octets)) });
    rest = rest.subarray(start.octets + value.octets);
  }
  return items;
}

/** Section 5.1 */
export const bliOption: TlvFormat = {
  name: 'bli',
  fields: { items: bliItems },
  type: (codePoints) => DetnetCodePoint.bliOption.valueIn(codePoints),
  decode(value) {
    const items = decodeBli(value);
    return items && { items };
  },
  encode: ({ items }) => encodeBli(items),
};
