import { parseIp } from '../wire/address.js';
import type { FamilyName } from '../wire/control-plane/address-families.js';
import type { BgpRoute } from '../wire/control-plane/routes.js';
import { firstOf } from '../wire/control-plane/tlvs.js';
import { fieldsOf, itemsOf, numberOf, textOf } from '../wire/field.js';

export const DEFAULT_LOCAL_PREF = 100;

export interface Neighbor {
  readonly localAddress: string;
  readonly address: string;
  readonly as: number;
  readonly families: readonly FamilyName[];
  /** A client of this route reflector. */
  readonly client?: boolean;
  /** This speaker opens the connection. */
  readonly connect?: boolean;
}

export interface Path extends BgpRoute {
  /** Absent for the speaker's own routes. */
  readonly from?: { readonly neighbor: Neighbor; readonly routerId: string; readonly internal: boolean };
}

/** RFC 4271 section 9.1 with RFC 4456 section 9. No IGP runs, so next hops tie. */
export function bestOf(paths: Iterable<Path>): Path | undefined {
  return [...paths].sort((a, b) => {
    const [first, second] = [rankOf(a), rankOf(b)];
    if (asNumbersOf(a)[0] !== asNumbersOf(b)[0]) first[MED] = second[MED] = 0;
    return first.map((value, index) => value - (second[index] ?? 0)).find(Boolean) ?? 0;
  })[0];
}

export function asNumbersOf({ attributes }: BgpRoute): number[] {
  return itemsOf(firstOf(attributes, 'asPath')).flatMap((segment) => itemsOf(fieldsOf(segment).path) as number[]);
}

export function originatorOf({ attributes, from }: Path): string {
  return textOf(firstOf(attributes, 'originatorId'), from?.routerId ?? '0.0.0.0');
}

const MED = 4;

function rankOf(path: Path): number[] {
  const value = (name: string) => firstOf(path.attributes, name);
  const segments = itemsOf(value('asPath')).map(fieldsOf);
  return [
    path.from ? 1 : 0,
    -numberOf(value('localPref'), DEFAULT_LOCAL_PREF),
    segments.reduce((sum, { type, path: numbers }) => sum + (type === 'set' ? 1 : itemsOf(numbers).length), 0),
    numberOf(value('origin')),
    numberOf(value('med')),
    path.from?.internal ? 1 : 0,
    parseIp(originatorOf(path)).readUInt32BE(),
    itemsOf(value('clusterList')).length,
    ...parseIp(path.from?.neighbor.address ?? '::'),
  ];
}
