import type { CodePoints } from '../../wire/code-point.js';
import type { Fields } from '../../wire/field.js';
import { headerNamed } from '../../wire/header-table.js';
import { decodePacket, encodeLayer, endOf, type DecodedLayer } from '../../wire/packet.js';

/** A frame with its headers read. */
export interface CapturedPacket {
  readonly bytes: Buffer;
  /** Those that it was read with. */
  readonly codePoints: CodePoints;
  /** Outermost first, without the payload. */
  readonly headers: readonly DecodedLayer[];
  readonly layers: readonly DecodedLayer[];
  /** In hex. */
  readonly payload: string;
}

export function readPacket(
  bytes: Buffer,
  codePoints: CodePoints,
  expected?: readonly string[],
  first?: string,
): CapturedPacket {
  const layers = decodePacket(bytes, codePoints, { expected, first });
  const last = layers.at(-1);
  if (last?.kind !== 'payload') return { bytes, codePoints, layers, headers: layers, payload: '' };
  return { bytes, codePoints, layers, headers: layers.slice(0, -1), payload: String(last.fields.bytes) };
}

/** What a length, next-header or checksum field of one header should hold, given the rest of the packet. */
export function correctValue(
  { bytes, codePoints, layers }: CapturedPacket,
  index: number,
  field: string,
  hints: Fields = {},
) {
  const layer = layers[index] as DecodedLayer;
  const header = headerNamed(layer.kind);
  const { [field]: _, ...others } = layer.fields;
  const payload = bytes.subarray(layer.offset + layer.length, endOf(layers));
  const encoded = encodeLayer(
    layers.with(index, { ...layer, fields: { ...others, ...hints } }),
    index,
    payload,
    codePoints,
  );
  return header.decode(Buffer.concat([encoded, payload]), codePoints)?.fields[field];
}
