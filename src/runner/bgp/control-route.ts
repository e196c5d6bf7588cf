import type { WrittenUpdate } from '../../suite/bgp/written.js';
import type { FamilyName } from '../../wire/control-plane/address-families.js';
import type { FieldValue } from '../../wire/field.js';

/** No router of a lab has this identifier, so none acts on a control route. */
const NOBODY = '198.19.255.254';
const BENCHMARKING = '2001:2:0:ffff::';

/** A plain route that follows a test UPDATE through a speaker, as a control packet follows a probe. */
export function controlRoute(family: FamilyName, index: number): WrittenUpdate {
  const rd = `${NOBODY}:${index}`;
  const [ipv4, ipv6] = [`198.19.254.${index % 256}`, `${BENCHMARKING}${index.toString(16)}`];
  const nlri: Record<FamilyName, FieldValue> = {
    ipv4: `${ipv4}/32`,
    ipv6: `${ipv6}/128`,
    'ipv4-labeled': { labels: [16], prefix: `${ipv4}/32` },
    'ipv6-labeled': { labels: [16], prefix: `${ipv6}/128` },
    'ipv4-vpn': { label: 16, rd, prefix: `${ipv4}/32` },
    'ipv6-vpn': { label: 16, rd, prefix: `${ipv6}/128` },
    'ipv4-policy': { distinguisher: index, color: 0xfffffffe, endpoint: ipv4 },
    'ipv6-policy': { distinguisher: index, color: 0xfffffffe, endpoint: ipv6 },
    'link-state': {
      node: {
        protocol: 'isis2',
        descriptors: [
          { localNode: [{ as: 64511 }, { igpRouterId: `fffffffe${index.toString(16).padStart(4, '0')}` }] },
        ],
      },
    },
    evpn: { multicast: { rd, address: NOBODY } },
  };
  const path = [
    { preference: { value: 1 } },
    { segmentList: { tlvs: [{ weight: { value: 1 } }, { typeA: { label: 16, ttl: 255 } }] } },
  ];
  const attributes = [
    { extendedCommunities: [{ routeTarget: `${NOBODY}:0` }] },
    ...(family.endsWith('policy') ? [{ tunnel: [{ srPolicy: path }] }] : []),
  ];
  return { family, announce: [nlri[family]], attributes };
}
