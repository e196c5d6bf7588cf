import type { DeviceConfig, PortConfig } from '../../config/node-config.js';
import type { ProtocolConfig } from '../../config/routing-protocols/index.js';
import type { IsisConfig } from '../../config/routing-protocols/isis.js';
import { formatIp, parsePrefix } from '../../wire/address.js';
import { behaviorName, hasBehaviorNumber } from '../../wire/control-plane/srv6-fields.js';
import { fieldsOf, type Fields } from '../../wire/field.js';
import { srlbOf, structureOf, type AdjacencySid, type LocalSid } from './allocation.js';
import { GREETING, nodeIdOf } from './identity.js';
import { chunks } from './sequence-numbers.js';
import { networkIn } from './systems.js';

export const USUAL_METRIC = 10;
/** As many as fit into one TLV beside its other sub-TLVs. */
export const SIDS_IN_A_TLV = 5;
/** What the reference forwarder can do: a whole SRH (RFC 9352 section 4). */
const SRV6_DEPTHS = { segmentsLeft: 127, endPop: 127, encaps: 127, endD: 127 };

export type IsisRouterConfig = DeviceConfig & ProtocolConfig & { readonly isis: IsisConfig };

/** An adjacency that is up. */
export interface Link {
  readonly via: string;
  readonly metric: number;
  /** A system ID. */
  readonly neighbor: string;
  readonly labels: readonly AdjacencySid[];
}

/** The TLVs of a router's own LSP. A SID with `via` is advertised with that link, and any other with the locator. */
export function advertisement(
  config: IsisRouterConfig,
  links: readonly Link[],
  sids: readonly LocalSid[],
  isUp: (port: string) => boolean,
): Fields[] {
  const sidsVia = (port?: string) =>
    sids.filter(({ via }) => [via].flat().includes(port)).map((sid) => sidFields(config, sid));
  const addresses = [...(config.isis.loopbacks ?? []), ...Object.values(config.ports).map(({ ipv4 }) => ipv4)];
  const routerId = addressOf(addresses.find((text) => text?.includes('.')));
  return [
    ...GREETING,
    // RFC 1195 section 5.2
    ...(routerId ? [{ ipv4Addresses: [routerId] }] : []),
    ...capability(config.isis, routerId),
    ...links.flatMap((link) => neighborTlvs(link, config, sidsVia(link.via))),
    ...prefixTlvs(config, isUp),
    ...chunks(sidsVia(undefined), SIDS_IN_A_TLV).map((part) => {
      const tlvs = [locatorFlags(config.isis), ...part.map((end) => ({ end }))];
      return { locators: { locators: [{ prefix: config.locator, tlvs }] } };
    }),
  ];
}

function capability({ srgb, srv6, gsrv6, strictSpf, msd }: IsisConfig, routerId?: string): Fields[] {
  const depths = Object.entries({ ...(srv6 && SRV6_DEPTHS), ...msd }).map(([type, value]) => ({ type, value }));
  const tlvs = [
    srgb && { srgb: { flags: { i: 1, v: 1 }, ranges: [{ first: srgb.first, size: srgb.last - srgb.first + 1 }] } },
    { algorithms: strictSpf ? [0, 1] : [0] },
    srgb && { srlb: { ranges: [srlbOf(srgb)] } },
    depths.length > 0 && { nodeMsd: depths },
    srv6 && { srv6Capabilities: { flags: { c: gsrv6 ? 1 : 0 } } },
  ].filter(Boolean) as Fields[];
  return srgb || srv6 ? [{ capability: { routerId, tlvs } }] : [];
}

function neighborTlvs(
  { via, neighbor, metric, labels }: Link,
  config: IsisRouterConfig,
  sids: readonly Fields[],
): Fields[] {
  const [port, p] = [config.ports[via] as PortConfig, config.isis.persistent ? 1 : 0];
  const addresses = Object.entries({
    ipv4Interface: addressOf(port.ipv4),
    ipv4Neighbor: port.ipv4 && port.peer?.ipv4,
    ipv6Interface: addressOf(port.ipv6),
    ipv6Neighbor: port.ipv6 && port.peer?.ipv6,
  }).flatMap(([name, address]) => (address ? [{ [name]: address }] : []));
  const own = [
    ...labels.map(({ label, f, b }) => ({ adjSid: { flags: { f, b, v: 1, l: 1, p }, label } })),
    ...sids.map((sid) => ({ endX: { ...sid, flags: { ...fieldsOf(sid.flags), p } } })),
  ];
  return (own.length > 0 ? chunks(own, SIDS_IN_A_TLV) : [[]]).map((part) => ({
    neighbors: [{ neighbor: nodeIdOf(neighbor), metric, tlvs: [...addresses, ...part] }],
  }));
}

function prefixTlvs({ isis, ports, locator }: IsisRouterConfig, isUp: (port: string) => boolean): Fields[] {
  const { links = [], passive = [], loopbacks = [], prefixSids = [] } = isis;
  const subnets = [...links, ...passive.map((via) => ({ via, metric: undefined }))]
    .filter(({ via }) => isUp(via))
    .flatMap(({ via, metric }) =>
      [ports[via]?.ipv4, ports[via]?.ipv6].flatMap((prefix) => (prefix ? { prefix, metric } : [])),
    );
  const entries = [...subnets, ...loopbacks.map((prefix) => ({ prefix, metric: undefined }))].map((entry) => {
    const prefix = networkIn(entry);
    const { address, length } = parsePrefix(prefix);
    const flags = { n: Number(length === address.length * 8) };
    const tlvs = prefixSids
      .filter((sid) => networkIn(sid) === prefix)
      .map(({ index }) => ({ prefixSid: { flags, index } }));
    return { prefix, metric: entry.metric ?? USUAL_METRIC, ...(tlvs.length > 0 && { tlvs }) };
  });
  // RFC 9352 section 5: routers without SRv6 learn the locator as a prefix.
  const all = [...entries, ...(isis.srv6 && locator ? [{ prefix: locator, tlvs: [locatorFlags(isis)] }] : [])];
  return all.map((entry) => ({ [entry.prefix.includes(':') ? 'ipv6Prefixes' : 'ipv4Prefixes']: [entry] }));
}

function locatorFlags({ anycast }: IsisConfig): Fields {
  return { prefixFlags: { a: anycast ? 1 : 0 } };
}

/** G-SRv6 can compress the SIDs that leave room for an index after 16 or 32 bits of node and function. */
function sidFields({ isis, locator = '' }: IsisRouterConfig, sid: LocalSid): Fields {
  const name = behaviorName(sid.behavior, sid.flavors);
  const structure = structureOf(sid, locator);
  return {
    flags: { c: isis.gsrv6 && structure.argument !== 0 ? 1 : 0 },
    behavior: hasBehaviorNumber(name) ? name : 'Opaque',
    sid: sid.sid,
    tlvs: [{ structure: { ...structure } }],
  };
}

function addressOf(prefix: string | undefined): string | undefined {
  return prefix && formatIp(parsePrefix(prefix).address);
}
