import { numberOf, uint } from '../field.js';
import type { Carriage, Header, Next } from '../header.js';
import { layout } from '../layout.js';
import { Protocol } from '../numbers.js';
import { bliItems, decodeBli, encodeBli } from './bli.js';
import { DetnetCodePoint } from './code-points.js';

export const WORD_OCTETS = 4;

const word = layout({ zero: uint(4), sequence: uint(28) });

/** The DetNet control word, RFC 8964 section 4.2.1. Only the S-Label's owner knows what follows. */
export const controlWord: Header = {
  name: 'controlWord',
  fields: word.fields,
  carriage: () => ({}),
  decode: (bytes) =>
    bytes.length < word.octets
      ? undefined
      : { fields: word.read(bytes), length: word.octets, next: { unstated: true } },
  encode: (fields) => word.write(fields),
};

const summary = layout({
  reserved: uint(4),
  count: uint(4, 'length'),
  totalLength: uint(8, 'length'),
  originalProtocol: uint(8, 'next'),
  nextHeader: uint(8, 'next'),
});

/** The Header of Extension Headers that follows a label stack. The draft names it; its layout is assumed. */
export const mplsExtensions: Header = {
  name: 'mplsExtensions',
  fields: summary.fields,
  carriage: () => ({}),
  decode(bytes) {
    if (bytes.length < summary.octets) return undefined;
    const fields = summary.read(bytes);
    return { fields, length: summary.octets, next: afterExtension(numberOf(fields.nextHeader)) };
  },
  encode(fields, { payload, next }) {
    const nextHeader = announcing(next);
    let [count, totalLength, originalProtocol] = [0, 0, nextHeader];
    for (let at = 0; at < payload.length && !PROTOCOLS.includes(originalProtocol); at = totalLength * WORD_OCTETS) {
      originalProtocol = payload.readUInt8(at);
      totalLength += 1 + (payload[at + 1] ?? 0);
      count++;
    }
    return summary.write({ count, totalLength, originalProtocol, nextHeader, ...fields });
  },
};

const PROTOCOLS: readonly number[] = Object.values(Protocol);

/** Extension headers share their numbers with IP protocols. After "no next header" may come a control word. */
export function afterExtension(nextHeader: number): Next {
  return nextHeader === Protocol.none ? { unstated: true } : { mplsExtension: nextHeader, ipProtocol: nextHeader };
}

export function announcing(next: Carriage): number {
  return next.mplsExtension ?? next.ipProtocol ?? Protocol.none;
}

const start = layout({ nextHeader: uint(8, 'next'), length: uint(8, 'length'), extension: uint(8), reserved: uint(8) });

/** draft-detnet-enhanced-data-plane section 5.2. Zeros fill the last word. */
export const bliHeader: Header = {
  name: 'bliHeader',
  fields: { ...start.fields, items: bliItems },
  carriage: (codePoints) => ({ mplsExtension: DetnetCodePoint.bliHeader.valueIn(codePoints) }),
  decode(bytes) {
    const length = ((bytes[1] ?? 0) + 1) * WORD_OCTETS;
    const items = bytes.length >= length && decodeBli(bytes.subarray(start.octets, length), WORD_OCTETS - 1);
    if (!items) return undefined;
    const fields = start.read(bytes);
    return { fields: { ...fields, items }, length, next: afterExtension(numberOf(fields.nextHeader)) };
  },
  encode(fields, { next }) {
    const items = encodeBli(fields.items);
    const length = Math.ceil(items.length / WORD_OCTETS);
    const head = start.write({ nextHeader: announcing(next), length, ...fields });
    return Buffer.concat([head, items], (length + 1) * WORD_OCTETS);
  },
};
