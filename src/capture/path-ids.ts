import { NO_DRAFTS } from '../wire/code-point.js';
import { addressFamilies, familyNamed, type FamilyName } from '../wire/control-plane/address-families.js';
import { nlriList } from '../wire/control-plane/attributes.js';
import { capabilitiesOf } from '../wire/control-plane/bgp-message.js';
import { readAll, u32 } from '../wire/control-plane/codec.js';
import { many, record } from '../wire/control-plane/compound.js';
import { holds } from '../wire/control-plane/tlvs.js';
import { fieldsOf, itemsOf, numberOf, type FieldValue, type Fields } from '../wire/field.js';

const [RECEIVE, SEND] = [1, 2];

/** The OPENs of a session, as far as they were captured. */
export interface Opens {
  readonly sender?: FieldValue;
  readonly receiver?: FieldValue;
}

/** The UPDATE with its NLRI read anew where a Path Identifier stands before each (RFC 7911 section 3). */
export function withPathIds(update: Fields, opens: Opens): Fields {
  const inAttribute = (entry: FieldValue) => {
    const name = ['reach', 'unreach'].find((key) => key in fieldsOf(entry));
    const group = fieldsOf(name && fieldsOf(entry)[name]);
    const family = familyNamed(group.family);
    if (!name || !family) return entry;
    return { ...fieldsOf(entry), [name]: { ...group, nlri: reread(group.nlri, family, opens) } };
  };
  return {
    withdrawn: reread(update.withdrawn, 'ipv4', opens),
    attributes: itemsOf(update.attributes).map(inAttribute),
    nlri: reread(update.nlri, 'ipv4', opens),
  };
}

function reread(list: FieldValue | undefined, family: FamilyName, { sender, receiver }: Opens): FieldValue | undefined {
  const { nlri, number } = addressFamilies[family];
  const offers = (open: FieldValue | undefined, bit: number) =>
    capabilitiesOf(open, 'addPath')
      .flatMap(itemsOf)
      .map(fieldsOf)
      .some(({ afi, safi, mode }) => numberOf(afi) * 256 + numberOf(safi) === number && numberOf(mode) & bit);
  if (itemsOf(list).length === 0 || (sender && !offers(sender, SEND)) || (receiver && !offers(receiver, RECEIVE))) {
    return list;
  }
  const bytes = nlriList(nlri).write(list, {}, NO_DRAFTS);
  // Without both OPENs, a small identifier gives itself away: it reads as nonsense, or as two default routes.
  const isLikely = (sender && receiver) || holds(list, 'raw') || (bytes[0] === 0 && bytes[1] === 0);
  const read = isLikely ? readAll(many(record({ pathId: u32, route: nlri })), bytes, NO_DRAFTS) : undefined;
  if (read === undefined) return list;
  return itemsOf(read)
    .map(fieldsOf)
    .map(({ pathId, route }) => ({ pathId, ...(typeof route === 'object' ? fieldsOf(route) : { prefix: route }) }));
}
