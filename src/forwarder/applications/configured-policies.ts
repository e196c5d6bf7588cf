import type { PoliciesConfig } from '../../config/applications/policy.js';
import { LinkStateDatabase } from '../../control-plane/link-state-database.js';
import { Bgp } from '../control-plane/bgp.js';
import { Installed } from '../installed.js';
import type { Router } from '../router.js';
import { ProtocolOrigin, type CandidatePath, type PolicyKey } from './candidate-path.js';
import { solve } from './dynamic-path.js';
import { SrPolicies } from './policies.js';

/** The candidate paths that the configuration gives. Those from BGP stay as they are. */
export class ConfiguredPolicies {
  readonly installed;
  private watching = false;

  constructor(private readonly router: Router) {
    const policies = router.service(SrPolicies);
    this.installed = new Installed<CandidatePath & PolicyKey>(router, {
      keyOf: ({ color, endpoint, originator, discriminator }) =>
        [color, endpoint, originator?.asn, originator?.address, discriminator].join(),
      add: (path) => policies.add(path, path),
      remove: (path) => policies.withdraw(path, path),
    });
  }

  configure(): void {
    const { policies = {}, speaker } = this.router.config as PoliciesConfig;
    let database: LinkStateDatabase | undefined;
    const paths = Object.values(policies).flatMap(({ candidatePaths, ...policy }) =>
      candidatePaths.map(({ dynamic, segmentLists = [], ...path }, discriminator) => ({
        ...policy,
        origin: ProtocolOrigin.configuration,
        discriminator,
        ...path,
        segmentLists:
          dynamic && speaker
            ? solve((database ??= this.database()), speaker.routerId, policy.endpoint, dynamic)
            : segmentLists,
      })),
    );
    this.installed.replace(paths);
  }

  /** RFC 9256 section 5.2: a dynamic path is computed again whenever what BGP-LS says has changed. */
  private database(): LinkStateDatabase {
    const { speaker } = this.router.service(Bgp);
    if (!this.watching)
      for (const watchers of [speaker.listeners, this.router.onChange]) watchers.push(() => this.configure());
    this.watching = true;
    return new LinkStateDatabase(speaker.bestPaths());
  }
}
