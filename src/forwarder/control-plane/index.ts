import type { ControlConfig } from '../../config/control-plane/index.js';
import type { DeviceConfig } from '../../config/node-config.js';
import { describeSelf } from '../../control-plane/producer.js';
import { serviceRoutesOf, transitPrefixSid } from '../../control-plane/service-routes.js';
import { formatIp } from '../../wire/address.js';
import type { Family } from '../family.js';
import type { Router } from '../router.js';
import { Bgp, type BgpSettings } from './bgp.js';
import { installPolicies } from './policies.js';

type Config = DeviceConfig & ControlConfig;

export const controlPlaneFamily: Family = {
  install(router, { bgpHeadEnd }: Config) {
    if (bgpHeadEnd) installPolicies(router, router.service(Bgp).speaker, bgpHeadEnd.report !== undefined);
  },
  inPlace: [
    ...['speaker.as', 'speaker.routerId', 'speaker.neighbors'],
    ...['linkState', 'serviceRoutes', 'bgpHeadEnd.imports', 'bgpHeadEnd.multipath'],
  ],
  configure(router, { speaker, ...config }: Config) {
    if (speaker) router.service(Bgp).configure('speaker', settingsOf(router, { ...config, speaker }));
  },
};

function settingsOf(router: Router, config: Config & Required<Pick<Config, 'speaker'>>): BgpSettings {
  const { speaker, linkState, serviceRoutes, bgpHeadEnd } = config;
  const services = serviceRoutes && { ...config, serviceRoutes };
  return {
    ...speaker,
    neighbors: Object.entries(speaker.neighbors).map(([name, neighbor]) => {
      const { ipv6, config: port } = router.port(name);
      if (!ipv6 || !port.peer?.ipv6) throw new Error(`a BGP session on "${name}" needs IPv6 addresses at both ends`);
      return { as: speaker.as, ...neighbor, localAddress: formatIp(ipv6), address: port.peer.ipv6 };
    }),
    routes: [
      ...(linkState ? describeSelf({ ...config, linkState }, router.codePoints) : []),
      ...(services ? serviceRoutesOf(services) : []),
    ],
    transitPrefixSid: services && transitPrefixSid(services),
    importing: bgpHeadEnd,
  };
}
