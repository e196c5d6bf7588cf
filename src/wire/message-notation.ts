import type { FieldValue, Fields } from './field.js';
import { formatValue } from './notation.js';

const LINE_WIDTH = 120;

/** A routing message as an item of a YAML list. Whatever fits on a line stands on one. */
export function formatMessage(protocol: string, message: Fields): string {
  return linesOf([{ [protocol]: message }], 0).join('\n');
}

function linesOf(value: readonly FieldValue[] | Fields, indent: number): string[] {
  const isList = Array.isArray(value);
  return Object.entries(value as Fields).flatMap(([key, inner]) => {
    if (inner === undefined) return [];
    const lead = isList ? '-' : `${key}:`;
    const line = `${lead} ${formatValue(inner)}`;
    if (typeof inner !== 'object' || (indent > 0 && indent + line.length <= LINE_WIDTH)) return [line];
    const [first = '', ...rest] = linesOf(inner, indent + 2);
    return isList ? [`- ${first}`, ...rest.map(indented)] : [lead, ...[first, ...rest].map(indented)];
  });
}

function indented(line: string): string {
  return `  ${line}`;
}
