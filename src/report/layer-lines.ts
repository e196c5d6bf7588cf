import type { FieldValue } from '../wire/field.js';
import { formatLayer, formatValue, fromWritten, type WrittenLayer } from '../wire/notation.js';

const LONGEST_HEX = 96;
const LONGEST_LINE = 100;

/** The layers that are a routing protocol's message, or a part of one. */
export const isMessage = (kind: string) => kind === 'bgp' || kind === 'isis';

/** A packet in the notation of the cases: a line for each header, and a tree for a message. */
export function layerLines(layers: readonly WrittenLayer[]): string[] {
  return layers
    .map(fromWritten)
    .flatMap((layer) =>
      isMessage(layer.kind) ? tree(`- ${layer.kind}:`, layer.fields, '    ') : `- ${formatLayer(layer)}`,
    )
    .map(shorten);
}

export function shorten(text: string): string {
  return text.replace(/[0-9a-f]{97,}/g, (hex) => `${hex.slice(0, LONGEST_HEX)}... (${hex.length / 2} octets)`);
}

function tree(label: string, value: FieldValue | undefined, indent: string): string[] {
  const line = `${label} ${formatValue(value)}`;
  if (typeof value !== 'object' || line.length <= LONGEST_LINE) return [line];
  const entries = Object.entries(value).filter(([, inner]) => inner !== undefined);
  const labelOf = (key: string) => `${indent}${Array.isArray(value) ? '-' : `${key}:`}`;
  const [only] = entries;
  if (label.endsWith('-') && only && entries.length === 1 && !Array.isArray(value))
    return tree(`${label} ${only[0]}:`, only[1], `${indent}  `);
  return [label, ...entries.flatMap(([key, inner]) => tree(labelOf(key), inner, `${indent}  `))];
}
