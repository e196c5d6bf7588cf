import { MAIN_TABLE } from '../../config/values.js';
import type { Path } from '../../control-plane/decision.js';
import { prefixOf, serviceSidOf } from '../../control-plane/service-sid.js';
import type { Speaker } from '../../control-plane/speaker.js';
import { formatPrefix, networkOf, parseIpv6, parsePrefix } from '../../wire/address.js';
import { extendedCommunities, nextHopAddress } from '../../wire/control-plane/routes.js';
import { firstOf } from '../../wire/control-plane/tlvs.js';
import { fieldsOf, numberOf } from '../../wire/field.js';
import { steering } from '../applications/steering.js';
import type { Router } from '../router.js';

/** The two bits that are set in a reserved Color-Only type, which counts as type 0 (RFC 9830 section 3). */
const RESERVED_COLOR_ONLY = 3;

/** Keeps the router's tables in step with the best BGP routes. Its connected and static routes come first. */
export function installRoutes(router: Router, speaker: Speaker, imports: Readonly<Record<string, string>> = {}): void {
  const { routes = [], ports } = router.config;
  const connected = Object.values(ports).flatMap(({ ipv6, ipv4, table }) =>
    [ipv6 ?? [], ipv4 ?? []].flat().map((prefix) => ({ prefix, table })),
  );
  const own = new Set([...routes, ...connected].map(({ prefix, table = MAIN_TABLE }) => placeOf(table, prefix)));
  let installed = new Map<string, Path>();

  // RFC 9252 sections 5 and 7: a path whose service SID is invalid or unreachable takes no part in the decision.
  speaker.filters.push((path) => {
    if (prefixOf(path) === undefined || firstOf(path.attributes, 'prefixSid') === undefined) return true;
    const sid = serviceSidOf(path);
    return sid !== undefined && router.table().ipv6.lookup(parseIpv6(sid), 0) !== undefined;
  });
  speaker.listeners.push(() => {
    const wanted = new Map<string, Path>();
    for (const path of speaker.bestPaths()) {
      const prefix = prefixOf(path);
      if (prefix === undefined || !path.from) continue;
      for (const table of tablesOf(path, imports))
        if (!own.has(placeOf(table, prefix))) wanted.set(placeOf(table, prefix), path);
    }
    for (const place of new Set([...installed.keys(), ...wanted.keys()])) {
      const [path, [table, prefix = '']] = [wanted.get(place), place.split(' ')];
      if (!path) router.table(table).delete(prefix);
      else if (path !== installed.get(place)) router.table(table).set(prefix, routeFor(router, path));
    }
    installed = wanted;
  });
}

/** A VPN route needs a service SID, since this router signals no label paths. */
function tablesOf(path: Path, imports: Readonly<Record<string, string>>): string[] {
  if (typeof path.nlri === 'string') return [MAIN_TABLE];
  const targets = serviceSidOf(path) === undefined ? [] : extendedCommunities(path, 'routeTarget');
  return Object.keys(imports).filter((table) => targets.includes(imports[table] as string));
}

function routeFor(router: Router, path: Path) {
  const colors = extendedCommunities(path, 'color').map(fieldsOf);
  const colorOnly = numberOf(colors[0]?.colorOnly) % RESERVED_COLOR_ONLY;
  const color = colors.map(({ value }) => numberOf(value));
  return steering(router, { color, colorOnly, nextHop: nextHopAddress(path), serviceSid: serviceSidOf(path) });
}

function placeOf(table: string, prefix: string): string {
  return `${table} ${formatPrefix(networkOf(parsePrefix(prefix)))}`;
}
