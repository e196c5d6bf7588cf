import { addressFamilies } from '../../wire/control-plane/address-families.js';
import { attributeName, attributeType } from '../../wire/control-plane/attributes.js';
import type { FieldValue, Fields } from '../../wire/field.js';
import type { WrittenUpdate } from './written.js';

export interface Sender {
  readonly ipv6: string;
  readonly ipv4: string;
  /** Its own AS number, if its peer is in another. */
  readonly externalAs?: number;
}

/** The message for a written update. What every route needs is filled in; the case's own attributes follow as written. */
export function buildUpdate(
  { family, announce, withdraw, nextHop, attributes = [], omit = [] }: WrittenUpdate,
  sender: Sender,
): Fields {
  const classic = family === 'ipv4' && nextHop === undefined;
  const { externalAs } = sender;
  const usual: FieldValue[] = [
    { origin: 0 },
    { asPath: externalAs === undefined ? [] : [{ type: 'sequence', path: [externalAs] }] },
    ...(classic ? [{ nextHop: sender.ipv4 }] : []),
    ...(externalAs === undefined ? [{ localPref: 100 }] : []),
  ];
  const written = [...omit, ...attributes.map(attributeName)];
  const filled = announce ? usual.filter((entry) => !written.includes(attributeName(entry))) : [];
  // Raw octets have no type, and stay last.
  const rank = (entry: FieldValue) => attributeType(entry) >>> 0;
  const sorted = [...filled, ...attributes].sort((a, b) => rank(a) - rank(b));
  if (classic) return { update: { withdrawn: withdraw, attributes: sorted, nlri: announce } };
  const hop = typeof nextHop === 'object' ? nextHop : addressFamilies[family].hopAt(String(nextHop ?? sender.ipv6));
  const carriers = [
    ...(announce ? [{ reach: { family, nextHop: hop, nlri: announce } }] : []),
    ...(withdraw ? [{ unreach: { family, nlri: withdraw } }] : []),
  ];
  return { update: { attributes: [...carriers, ...sorted] } };
}
