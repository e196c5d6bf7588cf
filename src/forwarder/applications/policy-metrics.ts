import type { ControlConfig, Measurement } from '../../config/control-plane/index.js';
import type { PolicyMetrics } from '../../control-plane/metrics.js';
import { metricsOf } from '../../control-plane/policy-measurement.js';
import type { Router } from '../router.js';
import type { InstalledPath, SrPolicy } from './policy.js';
import { StampSender } from './stamp.js';

/** What a head-end knows of the performance of its active paths (draft-lin-idr-bgpls-te-policy-pm). */
export class PolicyPerformance {
  private readonly measured = new WeakMap<InstalledPath, PolicyMetrics>();

  constructor(private readonly router: Router) {}

  /** Values given for this policy come first, then measured ones, then those given for all. The first call starts measuring. */
  of(policy: SrPolicy, path: InstalledPath): PolicyMetrics {
    const { bgpHeadEnd, policyMetrics, policyMeasurement } = this.router.config as ControlConfig;
    const reachable = policy.endpoint.includes(':') && policy.endpoint !== '::';
    if (policyMeasurement && reachable && !this.measured.has(path)) {
      this.measured.set(path, {});
      this.measure(policy, path, policyMeasurement);
    }
    const given = policyMetrics?.find(
      ({ color, endpoint = policy.endpoint }) => color === policy.color && endpoint === policy.endpoint,
    );
    return given ?? this.measured.get(path) ?? bgpHeadEnd?.report ?? {};
  }

  private measure(policy: SrPolicy, path: InstalledPath, measurement: Measurement): void {
    const { router } = this;
    if (policy.active() !== path) return void this.measured.delete(path);
    router.service(StampSender).measure(path.lists, measurement, (answers) => {
      router.change(() => this.measured.set(path, metricsOf(answers, measurement)));
      router.after(measurement.pause, () => this.measure(policy, path, measurement));
    });
  }
}
