import { checked, integer, listOf, mapping, Type } from '../../input/schema.js';
import { Label } from '../../wire/mpls/label.js';

const MOST_LABELS = 32;

/** A label that a router gives a meaning to. RFC 8660 section 2.2 keeps the special-purpose ones out. */
export const localLabel = integer(Label.firstUnreserved, Label.last, 'a label of this router');
/** Any label, or a reference to one. */
export const label = Type.Unsafe<number>({
  if: { type: 'string' },
  then: checked('number'),
  else: integer(0, Label.last),
});
export const labels = { ...listOf(label, 1, MOST_LABELS), description: 'labels, top first' };
export const labelRanges = listOf(mapping({ first: localLabel, last: localLabel }));
