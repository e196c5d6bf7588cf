import { parseIp, prefixContains, type Prefix } from '../../wire/address.js';
import type { Table } from '../table.js';

const DEEPEST_RECURSION = 8;

/**
 * Whether the table would lead to the address with a BGP route for `own` in it (RFC 4271 section 9.1.2.1).
 * No route resolves through itself, directly or through others.
 */
export function resolves(table: Table, address: string, own?: Prefix, depth = 0): boolean {
  const [routes, octets] = [table.familyOf(address), parseIp(address)];
  const route = routes.lookup(octets, 0);
  if (!route || depth > DEEPEST_RECURSION) return false;
  // Of two routes to one prefix, that of BGP comes last.
  const shortestRival = routes.matchedLength + (route.through ? 0 : 1);
  if (own && own.length >= shortestRival && prefixContains(own, octets)) return false;
  return route.through?.every((next) => resolves(table, next, own, depth + 1)) ?? true;
}
