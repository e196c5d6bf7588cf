import { totalBits } from '../wire/control-plane/srv6-fields.js';
import { fieldsOf, numberOf, type FieldValue } from '../wire/field.js';

/** Why a receiver must ignore a SID, going by its flags and structures (RFC 9352 section 9, G-SRv6 section 3.2.1). */
export function structureFault(flags: FieldValue | undefined, structures: readonly FieldValue[]): string | undefined {
  const [structure, second] = structures.map(fieldsOf);
  if (second) return 'it has more than one SID Structure';
  if (structure && totalBits(structure) > 128) return 'its parts add up to more than 128 bits';
  if (fieldsOf(flags).c !== 1) return undefined;
  if (!structure) return 'it has the C flag and no SID Structure';
  const length = numberOf(structure.node) + numberOf(structure.function);
  return length === 16 || length === 32 ? undefined : `it has the C flag, and ${length} bits of node and function`;
}
