import type { CodePoints } from '../wire/code-point.js';
import { valueOf } from '../wire/control-plane/compound.js';
import { linkStateTlvs } from '../wire/control-plane/link-state-attribute.js';
import type { BgpRoute } from '../wire/control-plane/routes.js';
import { nameOf } from '../wire/control-plane/tlvs.js';
import type { Fields } from '../wire/field.js';

/** With its attribute's TLVs in the order of their types (RFC 9552 section 5.1). */
export function linkStateRoute(nlri: Fields, tlvs: readonly Fields[], codePoints: CodePoints): BgpRoute {
  const typeOf = (tlv: Fields) => valueOf(linkStateTlvs[nameOf(tlv)]?.[0] ?? 0, codePoints);
  const linkState = tlvs.toSorted((a, b) => typeOf(a) - typeOf(b));
  return { family: 'link-state', nlri, attributes: tlvs.length > 0 ? [{ linkState }] : [] };
}
