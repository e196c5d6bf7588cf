import type { LinuxConfig } from '../../config/applications/linux.js';
import type { SteeredRoute } from '../../config/applications/policy.js';
import type { ProxyConfig } from '../../config/applications/proxy.js';
import type { ControlConfig } from '../../config/control-plane/index.js';
import type { Family } from '../family.js';
import { ConfiguredPolicies } from './configured-policies.js';
import { installSeg6, installSockets } from './linux-host.js';
import { masqueradingProxy } from './masquerade.js';
import { dynamicProxy, staticProxy } from './proxy.js';
import { installReflector } from './stamp.js';
import { steering } from './steering.js';

export const applicationsFamily: Family = {
  endpoints: {
    'End.AS': (sid: ProxyConfig<'End.AS'>, router) => staticProxy(router, sid),
    'End.AD': (sid: ProxyConfig<'End.AD'>, router) => dynamicProxy(router, sid),
    'End.AM': (sid: ProxyConfig<'End.AM'>, router) => masqueradingProxy(router, sid),
  },
  headends: { Steer: (route: SteeredRoute, router) => steering(router, route) },
  install(router, config: ControlConfig & LinuxConfig) {
    if (config.stampReflector) installReflector(router);
    installSeg6(router, config);
    installSockets(router, config);
  },
  inPlace: ['policies'],
  configure: (router) => router.service(ConfiguredPolicies).configure(),
};
