import type { PoliciesConfig, SteeredRoute } from '../../config/applications/policy.js';
import type { ProxyConfig } from '../../config/applications/proxy.js';
import type { Family } from '../family.js';
import { ProtocolOrigin } from './candidate-path.js';
import { masqueradingProxy } from './masquerade.js';
import { SrPolicies } from './policies.js';
import { dynamicProxy, staticProxy } from './proxy.js';
import { steering } from './steering.js';

export const applicationsFamily: Family = {
  endpoints: {
    'End.AS': (sid: ProxyConfig<'End.AS'>, router) => staticProxy(router, sid),
    'End.AD': (sid: ProxyConfig<'End.AD'>, router) => dynamicProxy(router, sid),
    'End.AM': (sid: ProxyConfig<'End.AM'>, router) => masqueradingProxy(router, sid),
  },
  headends: { Steer: (route: SteeredRoute, router) => steering(router, route) },
  install(router, { policies = {} }: PoliciesConfig) {
    for (const { candidatePaths, ...policy } of Object.values(policies)) {
      candidatePaths.forEach((path, discriminator) =>
        router
          .service(SrPolicies)
          .add(policy, { ...policy, origin: ProtocolOrigin.configuration, discriminator, ...path }),
      );
    }
  },
};
