import type { Hop } from '../results/results.js';
import type { CodePoints } from '../wire/code-point.js';
import { fromWritten } from '../wire/notation.js';
import { decodePacket, type DecodedLayer } from '../wire/packet.js';

/** The headers of a captured frame, read as the results have them. */
export function layersIn(
  { bytes, layers = [] }: Pick<Hop, 'bytes'> & Partial<Hop>,
  codePoints: CodePoints,
): DecodedLayer[] {
  const frame = Buffer.from(bytes, 'hex');
  try {
    return decodePacket(frame, codePoints, { expected: layers.map((layer) => fromWritten(layer).kind) });
  } catch {
    // Results of a later release may name a header that this one lacks.
    return decodePacket(frame, codePoints);
  }
}
