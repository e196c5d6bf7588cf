import type { Mismatch } from '../../../../results/results.js';
import type { FieldValue } from '../../../../wire/field.js';
import { formatValue } from '../../../../wire/notation.js';

/** A mismatch names its place by these keys alone: a case finds an attribute or a TLV wherever it stands in its list. */
const keysOf = (path: string) =>
  path
    .replace(/\[\d+\]/g, '')
    .split('.')
    .filter((key) => key !== '' && key !== 'lsp' && key !== 'tlvs');

/** The mismatch whose actual value is this one. `path` leads to it from the message, or from a route in it. */
export function mismatchAt(
  path: string,
  value: FieldValue | undefined,
  mismatches: readonly Mismatch[],
): Mismatch | undefined {
  const place = `.${keysOf(path).join('.')}`;
  return mismatches.find(({ field, actual }) => {
    // A route's attributes and NLRI stand deeper in an UPDATE than in the route.
    const named = keysOf(field).filter((key, index) => index > 0 || key !== 'nlri');
    return (named.length === 0 || place.endsWith(`.${named.join('.')}`)) && actual === formatValue(value);
  });
}

/** Whether this value, or one inside it, differs. */
export function holdsMismatch(path: string, value: FieldValue | undefined, mismatches: readonly Mismatch[]): boolean {
  if (mismatches.length === 0) return false;
  if (mismatchAt(path, value, mismatches)) return true;
  const inner = typeof value === 'object' ? Object.entries(value) : [];
  return inner.some(([key, item]) => holdsMismatch(Array.isArray(value) ? path : `${path}.${key}`, item, mismatches));
}
