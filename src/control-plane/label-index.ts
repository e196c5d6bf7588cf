import { firstOf, nameOf } from '../wire/control-plane/tlvs.js';
import { fieldsOf, itemsOf, type FieldValue } from '../wire/field.js';

// The BGP Prefix-SID attribute on a labelled unicast route (RFC 8669).

const SINGLE = ['labelIndex', 'originatorSrgb'];

/** Sections 4.1 and 6: a receiver discards any other. */
export function isValidOnLabeledRoute(attribute: FieldValue | undefined): boolean {
  const isMalformed = (tlv: FieldValue) =>
    ['raw', 'malformed'].includes(nameOf(tlv)) ||
    itemsOf(fieldsOf(fieldsOf(tlv).originatorSrgb).ranges ?? [0]).length === 0;
  return labelIndexIn(attribute) !== undefined && !itemsOf(attribute).some(isMalformed);
}

export function labelIndexIn(attribute: FieldValue | undefined): number | undefined {
  return fieldsOf(firstOf(attribute, 'labelIndex')).index as number | undefined;
}

/** Section 6: of a TLV that may occur once, all but the first are discarded. */
export function withoutRepeats(attribute: FieldValue): FieldValue[] {
  const names = itemsOf(attribute).map(nameOf);
  return itemsOf(attribute).filter((tlv, at) => !SINGLE.includes(nameOf(tlv)) || names.indexOf(nameOf(tlv)) === at);
}
