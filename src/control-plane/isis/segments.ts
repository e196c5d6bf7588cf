import type { IsisConfig, NamedSegment } from '../../config/routing-protocols/isis.js';
import { parseIp, parsePrefix, prefixContains } from '../../wire/address.js';
import { allOf } from '../../wire/control-plane/tlvs.js';
import { fieldsOf, textOf, type FieldValue, type Fields } from '../../wire/field.js';
import { structureFault } from '../sid-rules.js';
import { nodeIdOf } from './identity.js';
import { shortestPaths } from './shortest-paths.js';
import { algorithmsOf, entriesOf, locatorsOf, type System, type Systems } from './systems.js';

/** The behaviours that leave the next segment whole, with any flavours. */
const NODE_SID = /^End(\+(NEXT-CSID|PSP|USP|USD))*$/;
const LINK_SID = /^End\.X(\+(NEXT-CSID|PSP|USP|USD))*$/;

/** A system's End SIDs that a receiver may use (RFC 9352 sections 7.2 and 9). Only one that can compress reads the C flag. */
export function endSidsOf(system: System | undefined, algorithm = 0, compresses = false): string[] {
  return locatorsOf(system)
    .filter((locator) => locator.algorithm === algorithm)
    .flatMap((locator) => usable(allOf(locator.tlvs, 'end'), [locator], NODE_SID, compresses));
}

/** The same for the End.X SIDs of one of its links (section 8). */
export function endXSidsOf(system: System | undefined, link: Fields, algorithm = 0, compresses = false): string[] {
  return linkSids(system, allOf(link.tlvs, 'endX'), algorithm, compresses);
}

/** The SIDs of a list that names nodes and links (RFC 9256 section 4, types I and K); undefined if it is invalid. */
export function resolveSegments(
  systems: Systems,
  root: string,
  isis: IsisConfig,
  segments: readonly NamedSegment[],
): string[] | undefined {
  const sids: string[] = [];
  let start = root;
  for (const segment of segments) {
    const { algorithm = 0 } = segment;
    // RFC 8402 section 3.1.1: every router on the way must have the algorithm. A pseudonode is none.
    const lacksAlgorithm = (node: string) =>
      node.endsWith('00') && !algorithmsOf(systems.get(node)).includes(algorithm);
    const [found] = [...shortestPaths(systems, start)]
      .filter(([, { crossed }]) => algorithm === 0 || ![...crossed].some(lacksAlgorithm))
      .flatMap(([node]) => candidates(systems, node, segment, isis.gsrv6));
    if (!found) return undefined;
    sids.push(found.sid);
    start = found.end;
  }
  return sids;
}

/** The SIDs that a node has for a segment, each with the node at which it leaves the packet. */
function candidates(systems: Systems, node: string, segment: NamedSegment, compresses = false) {
  const [system, { algorithm = 0 }] = [systems.get(node), segment];
  if ('node' in segment) {
    const isMeant = entriesOf(system, 'ipv6Prefixes').some(({ prefix }) => prefix === `${segment.node}/128`);
    return isMeant ? endSidsOf(system, algorithm, compresses).map((sid) => ({ sid, end: node })) : [];
  }
  const linksFrom = (id: string, address: string) =>
    entriesOf(systems.get(id), 'neighbors').filter(({ tlvs }) => allOf(tlvs, 'ipv6Interface').includes(address));
  return linksFrom(node, segment.local).flatMap(({ neighbor, tlvs }) => {
    const direct = allOf(tlvs, 'ipv6Neighbor').includes(segment.remote) ? allOf(tlvs, 'endX') : [];
    // On a LAN, only the far end tells its own address (section 8.2).
    const acrossLan = allOf(tlvs, 'lanEndX').filter((sid) =>
      linksFrom(farEndOf(sid) as string, segment.remote).some((link) => link.neighbor === neighbor),
    );
    return [...direct, ...acrossLan].flatMap((entry) =>
      linkSids(system, [entry], algorithm, compresses).map((sid) => ({
        sid,
        end: farEndOf(entry) ?? textOf(neighbor),
      })),
    );
  });
}

function farEndOf(sid: FieldValue): string | undefined {
  const { neighbor } = fieldsOf(sid);
  return neighbor === undefined ? undefined : nodeIdOf(textOf(neighbor));
}

function linkSids(system: System | undefined, sids: readonly FieldValue[], algorithm: number, compresses: boolean) {
  const isWanted = (entry: FieldValue) => fieldsOf(entry).algorithm === algorithm;
  return usable(sids.filter(isWanted), locatorsOf(system).filter(isWanted), LINK_SID, compresses);
}

function usable(sids: readonly FieldValue[], locators: readonly Fields[], behaviors: RegExp, compresses: boolean) {
  return sids
    .map(fieldsOf)
    .filter(({ behavior }) => behaviors.test(textOf(behavior)))
    .filter(({ flags, tlvs }) => !structureFault(compresses ? flags : {}, allOf(tlvs, 'structure')))
    .map(({ sid }) => textOf(sid))
    .filter((sid) => locators.some(({ prefix }) => prefixContains(parsePrefix(textOf(prefix)), parseIp(sid))));
}
