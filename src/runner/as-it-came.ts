import { numberOf } from '../wire/field.js';
import type { Layer } from '../wire/header.js';
import { isIp } from '../wire/packet.js';
import { readPacket } from './match/captured-packet.js';
import type { Comparison } from './match/packet.js';

/**
 * The matcher reads what the wire leaves open, such as what follows a label stack, as the case expects it.
 * Where the octets are plainly something else, this reads them as that.
 */
export function asItCame(comparison: Comparison): Comparison {
  const { mismatches, actual: hinted } = comparison;
  if (mismatches.length === 0) return comparison;
  const plain = readPacket(hinted.bytes, comparison.actual.codePoints);
  const at = hinted.layers.findIndex(({ kind }, index) => kind !== plain.layers[index]?.kind);
  const [assumed, found] = [hinted.layers[at], plain.layers[at]];
  const kindsOf = (headers: readonly Layer[]) => headers.map(({ kind }) => kind).join(' / ');
  const [first] = mismatches;
  const expected = first?.field === 'headers' ? first.expected : kindsOf(hinted.headers);
  // Behind a header that the case does not expect there, its hints are out of step.
  const isInStep = expected.startsWith(kindsOf(hinted.layers.slice(0, at + 1)));
  if (!assumed || !found || (isInStep && !isIp(found) && !hasOtherVersion(assumed))) return comparison;
  return { actual: plain, mismatches: [{ field: 'headers', expected, actual: kindsOf(plain.headers) }] };
}

function hasOtherVersion(layer: Layer): boolean {
  return isIp(layer) && `ipv${numberOf(layer.fields.version)}` !== layer.kind;
}
