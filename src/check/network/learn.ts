import { serviceSidOf } from '../../control-plane/service-sid.js';
import { networkOf, parseIpv6, parsePrefix } from '../../wire/address.js';
import { routesIn, type BgpRoute } from '../../wire/control-plane/routes.js';
import { totalBits } from '../../wire/control-plane/srv6-fields.js';
import { allOf, firstOf, nameOf } from '../../wire/control-plane/tlvs.js';
import { fieldsOf, itemsOf, numberOf, textOf, type FieldValue, type Fields } from '../../wire/field.js';
import { everywhere } from '../messages/everywhere.js';
import type { Network } from './network.js';

/** The twelve hex digits of a system ID, which start an LSP's ID and a BGP-LS router ID alike. */
const SYSTEM_DIGITS = 12;

export function learnFromLsp({ id, tlvs }: Fields, network: Network): void {
  const node = systemName(textOf(id));
  for (const locator of allOf(tlvs, 'locators').flatMap((tlv) => itemsOf(fieldsOf(tlv).locators))) {
    network.learnSid({ prefix: networkOf(parsePrefix(textOf(fieldsOf(locator).prefix))), node });
    for (const sid of allOf(fieldsOf(locator).tlvs, 'end')) learnSid(fieldsOf(sid), node, network);
  }
  for (const sid of [...everywhere(tlvs, 'endX'), ...everywhere(tlvs, 'lanEndX')])
    learnSid(fieldsOf(sid), node, network);
  for (const srgb of everywhere(tlvs, 'srgb')) {
    const ranges = itemsOf(fieldsOf(srgb).ranges).map(fieldsOf);
    network.learnSrgb(ranges.map(({ first, size }) => ({ first: numberOf(first), size: numberOf(size) })));
  }
  const lists = [...allOf(tlvs, 'ipv4Prefixes'), ...allOf(tlvs, 'ipv6Prefixes'), ...everywhere(tlvs, 'prefixes')];
  for (const entry of lists.flatMap(itemsOf).map(fieldsOf)) learnIndexes(entry.tlvs, entry.prefix, network);
}

export function learnFromBgp({ update }: Fields, network: Network): void {
  for (const route of routesIn(fieldsOf(update)).announced) {
    if (route.family === 'link-state') learnLinkState(route, network);
    const service = firstOf(fieldsOf(firstOf(firstOf(route.attributes, 'prefixSid'), 'l3Service')).tlvs, 'sid');
    const sid = service && serviceSidOf(route);
    if (sid) learnSid({ ...fieldsOf(service), sid }, undefined, network);
  }
}

function learnLinkState({ nlri, attributes }: BgpRoute, network: Network): void {
  const { descriptors } = fieldsOf(fieldsOf(nlri)[nameOf(nlri)]);
  const routerId = textOf(firstOf(firstOf(descriptors, 'localNode'), 'igpRouterId'));
  const node = routerId.length >= SYSTEM_DIGITS ? systemName(routerId) : undefined;
  const tlvs = firstOf(attributes, 'linkState');
  const [prefix, sid] = [firstOf(descriptors, 'prefix'), firstOf(descriptors, 'sid')];
  if (textOf(prefix).includes(':') && firstOf(tlvs, 'locator')) {
    network.learnSid({ prefix: networkOf(parsePrefix(textOf(prefix))), node });
  }
  if (sid) learnSid({ sid, behavior: fieldsOf(firstOf(tlvs, 'endpointBehavior')).behavior, tlvs }, node, network);
  for (const name of ['endX', 'isisLanEndX', 'ospfLanEndX']) {
    for (const each of allOf(tlvs, name)) learnSid(fieldsOf(each), node, network);
  }
  const ranges = itemsOf(fieldsOf(firstOf(tlvs, 'srCapabilities')).ranges).map(fieldsOf);
  const firstLabel = (first: FieldValue | undefined) => numberOf(fieldsOf(fieldsOf(first).sid).label);
  if (ranges.length > 0)
    network.learnSrgb(ranges.map(({ first, size }) => ({ first: firstLabel(first), size: numberOf(size) })));
  learnIndexes(tlvs, prefix, network);
}

function learnIndexes(tlvs: FieldValue | undefined, prefix: FieldValue | undefined, network: Network): void {
  for (const { index } of allOf(tlvs, 'prefixSid').map(fieldsOf)) {
    if (index !== undefined && prefix !== undefined) network.learnIndex(numberOf(index), textOf(prefix));
  }
}

function learnSid({ sid, behavior: name, tlvs }: Fields, node: string | undefined, network: Network): void {
  if (typeof name !== 'string' || name === 'Opaque') return;
  const [behavior, ...flavors] = name.split('+');
  const address = parseIpv6(textOf(sid));
  const [structure = {}, second] = allOf(tlvs, 'structure').map(fieldsOf);
  if (second || totalBits(structure) > 128) return;
  const [block = 0, nodeBits = 0, functionBits = 0] = ['block', 'node', 'function'].map((part) =>
    numberOf(structure[part]),
  );
  const isNextCsid = flavors.includes('NEXT-CSID');
  const csidLength = nodeBits || functionBits;
  // A node's own CSID is advertised with a function of zero, whose place the next CSID takes.
  const isBare = isNextCsid && networkOf({ address, length: block + csidLength }).address.equals(address);
  const length = block + (isBare ? csidLength : nodeBits + functionBits);
  const takesArgument = block > 0 && csidLength > 0 && (numberOf(structure.argument) > 0 || name.includes('CSID'));
  const prefix = networkOf({ address, length: takesArgument ? length : 128 });
  network.learnSid({ prefix, node, behavior, flavors, blockLength: block || undefined });
  // A local CSID may be twice as long as the others, so only a node's tells their length.
  if (isNextCsid && block > 0 && nodeBits > 0) network.addUsidBlock({ address, length: block }, nodeBits);
}

function systemName(id: string): string {
  return id.slice(0, SYSTEM_DIGITS).replace(/(.{4})(?=.)/g, '$1.');
}
