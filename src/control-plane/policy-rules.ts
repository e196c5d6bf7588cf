import { extendedCommunities, hasCommunity, type BgpRoute } from '../wire/control-plane/routes.js';
import { allOf, firstOf, holds } from '../wire/control-plane/tlvs.js';
import { fieldsOf, itemsOf, numberOf, textOf, type FieldValue } from '../wire/field.js';

/** A longer block would leave no octet for the index (G-SRv6 white paper section 3.2.3). */
const LONGEST_GSID_BLOCK = 88;
/** Sub-TLVs of RFC 9012 that have no meaning in an SR Policy, and are ignored there (RFC 9830 section 2.3). */
const INAPPLICABLE: readonly unknown[] = [1, 2, 4, 6, 7, 8, 9, 10, 11];

export function policyTlvs({ attributes }: Pick<BgpRoute, 'attributes'>): readonly FieldValue[] {
  return itemsOf(firstOf(firstOf(attributes, 'tunnel'), 'srPolicy'));
}

export function segmentListsOf(tlvs: readonly FieldValue[]): (readonly FieldValue[])[] {
  return allOf(tlvs, 'segmentList').map((list) => itemsOf(fieldsOf(list).tlvs));
}

/** False where the route is to be treated as withdrawn: RFC 9830 sections 2.2, 4.2.1 and 5, and the drafts' rules. */
export function isSoundPolicy(route: BgpRoute): boolean {
  const tunnel = firstOf(route.attributes, 'tunnel');
  const tlvs = policyTlvs(route);
  const encodings = allOf(segmentListsOf(tlvs).flat(), 'sidEncoding').map(fieldsOf);
  return (
    (headEndsOf(route).length > 0 || hasCommunity(route, 'noAdvertise')) &&
    itemsOf(tunnel).length === 1 &&
    firstOf(tunnel, 'srPolicy') !== undefined &&
    !holds(tunnel, 'raw', 'malformed') &&
    allOf(tlvs, 'nrp').length <= 1 &&
    encodings.every(
      ({ sidLength, block }) => sidLength === 128 || (sidLength === 32 && numberOf(block) <= LONGEST_GSID_BLOCK),
    )
  );
}

/** RFC 9830 section 4.2.2 */
export function isUsablePolicy(route: BgpRoute, routerId: string): boolean {
  const tlvs = policyTlvs(route);
  const addressed = extendedCommunities(route, 'routeTarget').length === 0 || headEndsOf(route).includes(routerId);
  const understood = allOf(tlvs, 'unknown').every((tlv) => INAPPLICABLE.includes(fieldsOf(tlv).type));
  return addressed && understood && !holds(segmentListsOf(tlvs), 'unknown');
}

function headEndsOf(route: BgpRoute): string[] {
  const targets = extendedCommunities(route, 'routeTarget').map((target) => textOf(target).replace(/:.*/, ''));
  return targets.filter((target) => target.includes('.'));
}
