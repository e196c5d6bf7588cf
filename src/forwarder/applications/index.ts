import type { SteeredRoute } from '../../config/applications/policy.js';
import type { ProxyConfig } from '../../config/applications/proxy.js';
import type { Family } from '../family.js';
import { ConfiguredPolicies } from './configured-policies.js';
import { masqueradingProxy } from './masquerade.js';
import { dynamicProxy, staticProxy } from './proxy.js';
import { steering } from './steering.js';

export const applicationsFamily: Family = {
  endpoints: {
    'End.AS': (sid: ProxyConfig<'End.AS'>, router) => staticProxy(router, sid),
    'End.AD': (sid: ProxyConfig<'End.AD'>, router) => dynamicProxy(router, sid),
    'End.AM': (sid: ProxyConfig<'End.AM'>, router) => masqueradingProxy(router, sid),
  },
  headends: { Steer: (route: SteeredRoute, router) => steering(router, route) },
  inPlace: ['policies'],
  configure: (router) => router.service(ConfiguredPolicies).configure(),
};
