import type { Mismatch } from '../../results/results.js';
import { numberOf, textOf } from '../../wire/field.js';
import type { Layer } from '../../wire/header.js';

type Flaw = Pick<Mismatch, 'field' | 'expected'>;

const NO_IPV6_SOURCE = /^(::1?$|ff[\da-f]{2}:)/;
const NO_IPV4_SOURCE = /^(0|127|22[4-9]|2[3-5]\d)\./;

/** A device chooses the fields of a header that it makes, but not values with which no packet can travel. */
export function flawsOfNewHeader({ kind, fields }: Layer, previous: Layer | undefined): Flaw[] {
  const flaws: Flaw[] = [];
  const demand = (holds: boolean, field: string, expected: string) => holds || flaws.push({ field, expected });
  if (kind === 'ipv6') {
    demand(fields.hopLimit !== 0, 'hopLimit', 'at least 1');
    demand(!NO_IPV6_SOURCE.test(textOf(fields.src)), 'src', 'a unicast address');
  } else if (kind === 'ipv4') {
    demand(fields.ttl !== 0, 'ttl', 'at least 1');
    demand(!NO_IPV4_SOURCE.test(textOf(fields.src)), 'src', 'a unicast address');
  } else if (kind === 'mpls') {
    // Only the top entry's TTL counts (RFC 3032 section 2.4.1).
    demand(fields.ttl !== 0 || previous?.kind === 'mpls', 'ttl', 'at least 1');
  } else if (kind === 'srh') {
    const most = numberOf(fields.lastEntry) + 1;
    demand(numberOf(fields.segmentsLeft) <= most, 'segmentsLeft', `at most ${most}`);
  }
  return flaws;
}
