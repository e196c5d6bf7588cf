import type { Hop, Mismatch } from '../../../results/results.js';
import type { CodePoints } from '../../../wire/code-point.js';
import { headerNamed } from '../../../wire/header-table.js';
import { formatValue } from '../../../wire/notation.js';
import type { DecodedLayer } from '../../../wire/packet.js';
import { layersIn } from '../../hop-layers.js';
import { comment } from './python.js';

/** Python that tests `frame`, and what it means. */
export type Condition = readonly [test: string, meaning: string];

/**
 * What tells a frame that has this fault. It names octets, so it needs no dissector for a draft's header.
 * `isChosen` says that another device may rightly choose another value than the expected one.
 */
export function signatureOf(hop: Hop, mismatch: Mismatch, codePoints: CodePoints, isChosen = false): Condition[] {
  const { field, expected, actual } = mismatch;
  const [frame, layers] = [Buffer.from(hop.bytes, 'hex'), layersIn(hop, codePoints)];
  const meaning = `${field} is ${actual}, and must be ${expected}`;
  const sameLength: Condition = [`len(frame) == ${frame.length}`, layers.map(({ kind }) => kind).join(' / ')];
  if (field === 'headers') return [sameLength, ...layers.flatMap((layer) => announcements(frame, layer, codePoints))];
  if (/^(quote|payload)\.length$/.test(field)) return [[sameLength[0], meaning]];

  const [, kind, octet] = /^quote \((\w+), octet (\d+)\)$/.exec(field) ?? [];
  const error = layers.findIndex((layer) => layer.kind.startsWith('icmp'));
  const quoted = layers.slice(error + 1).filter((layer) => layer.kind === kind);
  const at = quoted.map(({ offset }) => offset + Number(octet)).find((place) => frame[place] === Number(actual));
  if (at !== undefined) return [[`frame[${at}:${at + 1}].hex() == "${frame.toString('hex', at, at + 1)}"`, meaning]];

  const layer = layers[mismatch.layer ?? -1];
  const read = layer && reading(frame, layer, field.split('.').at(-1) ?? '', codePoints);
  // With the length, the offset means the same field, and then any other value than the right one is a fault.
  const due = /^\d+(?= \(as sent\)$|$)/.exec(expected)?.[0];
  if (read?.isNumber && due && !isChosen) return [sameLength, [`${read.python} != ${due}`, meaning]];
  if (read) return [sameLength, [`${read.python} == ${read.value}`, meaning]];
  const start = (layer ?? layers[error] ?? layers[1])?.offset ?? 0;
  return [[`frame[${start}:].hex() == "${frame.toString('hex', start)}"`, meaning]];
}

export function conjunction(conditions: readonly Condition[]): string[] {
  return conditions.map(
    ([test, meaning], index) => `${index > 0 ? 'and ' : ''}${test}  ${comment(meaning.slice(0, 160))}`,
  );
}

/** Python that reads a field from `frame`, and the value that it reads from this one. */
export function reading(frame: Buffer, layer: DecodedLayer, name: string, codePoints: CodePoints) {
  const bits = bitsOf(frame, layer, name, codePoints);
  const [first, last] = [bits[0], bits.at(-1)];
  if (first === undefined || last === undefined) return undefined;
  const value = layer.fields[name];
  const [start, end] = [first >> 3, (last >> 3) + 1];
  if (typeof value === 'number' && last - first + 1 === bits.length) {
    const python = `bits(frame, octet=${start}, skip=${first % 8}, count=${bits.length})`;
    return { python, value: String(value), isNumber: true };
  }
  return { python: `frame[${start}:${end}].hex()`, value: `"${frame.toString('hex', start, end)}"`, isNumber: false };
}

/** The fields that say which header follows. */
function announcements(frame: Buffer, layer: DecodedLayer, codePoints: CodePoints): Condition[] {
  if (layer.kind === 'payload') return [];
  return Object.entries(headerNamed(layer.kind).fields).flatMap(([name, { role }]): Condition[] => {
    const read = (role === 'next' || name === 'bottom') && reading(frame, layer, name, codePoints);
    return read ? [[`${read.python} == ${read.value}`, `${layer.kind}.${name}`]] : [];
  });
}

/** The bits of the frame that a field is read from: those that change it, and not the header's length, when they flip. */
function bitsOf(
  frame: Buffer,
  { kind, fields, offset, length }: DecodedLayer,
  name: string,
  codePoints: CodePoints,
): number[] {
  if (kind === 'payload') return [];
  const copy = Buffer.from(frame.subarray(offset));
  const flip = (bit: number) => copy.writeUInt8(copy.readUInt8(bit >> 3) ^ (0x80 >> (bit % 8)), bit >> 3);
  const changesField = (bit: number) => {
    flip(bit);
    const other = headerNamed(kind).decode(copy, codePoints);
    flip(bit);
    return other?.length === length && formatValue(other.fields[name]) !== formatValue(fields[name]);
  };
  const all = Array.from({ length: 8 * length }, (_, bit) => bit).filter(changesField);
  // A list also depends on the count ahead of it, with other fields in between.
  const gap = all.findLastIndex((bit, index) => bit - (all[index - 1] ?? bit) > 16);
  return all
    .slice(Array.isArray(fields[name]) && name === 'segmentList' ? Math.max(0, gap) : 0)
    .map((bit) => 8 * offset + bit);
}
