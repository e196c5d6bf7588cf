import type { ControlConfig } from '../../config/control-plane/index.js';
import type { DeviceConfig } from '../../config/node-config.js';
import type { FamilyName } from '../../wire/control-plane/address-families.js';

const FAMILIES: Record<FamilyName, string> = {
  ipv4: 'ipv4-unicast',
  ipv6: 'ipv6-unicast',
  'ipv4-labeled': 'ipv4-labelled-unicast',
  'ipv6-labeled': 'ipv6-labelled-unicast',
  'ipv4-vpn': 'l3vpn-ipv4-unicast',
  'ipv6-vpn': 'l3vpn-ipv6-unicast',
  'ipv4-policy': 'ipv4-srpolicy',
  'ipv6-policy': 'ipv6-srpolicy',
  'link-state': 'ls',
  evpn: 'l2vpn-evpn',
};

/** gobgpd's configuration, as JSON; undefined for a router that runs no speaker. */
export function gobgpConfig({ speaker, ports }: DeviceConfig & ControlConfig): string | undefined {
  if (!speaker) return undefined;
  const neighbors = Object.entries(speaker.neighbors).map(([port, { as = speaker.as, families, client, connect }]) => ({
    config: { 'neighbor-address': ports[port]?.peer?.ipv6, 'peer-as': as },
    transport: { config: { 'passive-mode': !connect } },
    timers: { config: { 'connect-retry': 1 } },
    'error-handling': { config: { 'treat-as-withdraw': true } },
    'afi-safis': families.map((name) => ({ config: { 'afi-safi-name': FAMILIES[name] } })),
    ...(client && {
      'route-reflector': { config: { 'route-reflector-client': true, 'route-reflector-cluster-id': speaker.routerId } },
    }),
  }));
  return JSON.stringify(
    { global: { config: { as: speaker.as, 'router-id': speaker.routerId } }, neighbors },
    undefined,
    1,
  );
}
