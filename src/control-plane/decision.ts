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

/** RFC 4271 section 9.1 with RFC 4456 section 9. The cost of the way to the next hop is left out. */
export function bestOf(paths: Iterable<Path>): Path | undefined {
  return equalBestOf(paths)[0];
}

/** The paths that only the last tie-breaks tell from the best, the best first. */
export function equalBestOf(paths: Iterable<Path>): Path[] {
  let left = [...paths];
  if (left.length < 2) return left;
  for (const cost of PREFERENCES) {
    const least = Math.min(...left.map((path) => cost(path, left)));
    left = left.filter((path, _, all) => cost(path, all) === least);
  }
  return left.sort((a, b) => tieBreakOf(a).compare(tieBreakOf(b)));
}

export function asNumbersOf({ attributes }: BgpRoute): number[] {
  return itemsOf(firstOf(attributes, 'asPath')).flatMap((segment) => itemsOf(fieldsOf(segment).path) as number[]);
}

export function originatorOf({ attributes, from }: Path): string {
  return textOf(firstOf(attributes, 'originatorId'), from?.routerId ?? '0.0.0.0');
}

const valueOf = (path: Path, name: string, otherwise = 0) => numberOf(firstOf(path.attributes, name), otherwise);

/** Each keeps the paths with the lowest value. */
const PREFERENCES: readonly ((path: Path, rivals: readonly Path[]) => number)[] = [
  ({ from }) => (from ? 1 : 0),
  (path) => -valueOf(path, 'localPref', DEFAULT_LOCAL_PREF),
  ({ attributes }) =>
    itemsOf(firstOf(attributes, 'asPath'))
      .map(fieldsOf)
      .reduce((sum, { type, path }) => sum + (type === 'set' ? 1 : itemsOf(path).length), 0),
  (path) => valueOf(path, 'origin'),
  // A MED compares only with those from the same neighbouring AS.
  (path, rivals) =>
    Number(
      rivals.some(
        (rival) => asNumbersOf(rival)[0] === asNumbersOf(path)[0] && valueOf(rival, 'med') < valueOf(path, 'med'),
      ),
    ),
  ({ from }) => (from?.internal ? 1 : 0),
];

function tieBreakOf(path: Path): Buffer {
  const clusters = Buffer.alloc(2);
  clusters.writeUInt16BE(itemsOf(firstOf(path.attributes, 'clusterList')).length);
  return Buffer.concat([parseIp(originatorOf(path)), clusters, parseIp(path.from?.neighbor.address ?? '::')]);
}
