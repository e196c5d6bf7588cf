import { NO_DRAFTS } from '../wire/code-point.js';
import { hex, readAll } from '../wire/control-plane/codec.js';
import { record } from '../wire/control-plane/compound.js';
import { linkStateNlri } from '../wire/control-plane/link-state-nlri.js';
import { allOf, holds, nameOf, tlvs, WIDE } from '../wire/control-plane/tlvs.js';
import { fieldsOf, numberOf, textOf, type FieldValue } from '../wire/field.js';

const NODE_DESCRIPTORS = [256, 257];
const opaque = tlvs(WIDE, {});
const outline = record({ start: hex(13), tlvs: opaque });

/** The checks of RFC 9552 section 8.2.2 that cost one NLRI. They are of syntax only, and leave unknown types alone. */
export function isSoundLinkStateNlri(nlri: FieldValue): boolean {
  if (nameOf(nlri) === 'unknown') return true;
  if (nameOf(nlri) === 'malformed' || holds(nlri, 'raw')) return false;
  const descriptors = plain(fieldsOf(readAll(outline, linkStateNlri.write(nlri, {}, NO_DRAFTS), NO_DRAFTS)).tlvs);
  const nodes = descriptors.filter(({ type }) => NODE_DESCRIPTORS.includes(type));
  return (
    ascends(
      descriptors,
      (a, b) => a.type - b.type || a.value.length - b.value.length || a.value.compare(b.value) || -1,
    ) && nodes.every(({ value }) => ascends(plain(readAll(opaque, value, NO_DRAFTS)), (a, b) => a.type - b.type))
  );
}

function plain(list: FieldValue | undefined) {
  return allOf(list, 'unknown')
    .map(fieldsOf)
    .map(({ type, value }) => ({ type: numberOf(type), value: Buffer.from(textOf(value), 'hex') }));
}

function ascends<Item>(items: readonly Item[], compare: (a: Item, b: Item) => number): boolean {
  return items.slice(1).every((item, index) => compare(items[index] as Item, item) < 0);
}
