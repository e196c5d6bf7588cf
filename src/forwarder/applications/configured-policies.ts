import type { PoliciesConfig } from '../../config/applications/policy.js';
import { Installed } from '../installed.js';
import type { Router } from '../router.js';
import { ProtocolOrigin } from './candidate-path.js';
import { SrPolicies } from './policies.js';

type Policy = NonNullable<PoliciesConfig['policies']>[string];

/** The candidate paths that the configuration gives. Those from BGP stay as they are. */
export class ConfiguredPolicies {
  readonly installed;

  constructor(private readonly router: Router) {
    const policies = router.service(SrPolicies);
    this.installed = new Installed<Policy>(router, {
      keyOf: ({ color, endpoint }) => `${color} ${endpoint}`,
      add: (policy) => pathsOf(policy).forEach((path) => policies.add(policy, path)),
      remove: (policy) => pathsOf(policy).forEach((path) => policies.withdraw(policy, path)),
    });
  }

  configure(): void {
    this.installed.replace(Object.values((this.router.config as PoliciesConfig).policies ?? {}));
  }
}

function pathsOf({ candidatePaths, ...policy }: Policy) {
  const origin = ProtocolOrigin.configuration;
  return candidatePaths.map((path, discriminator) => ({ ...policy, origin, discriminator, ...path }));
}
