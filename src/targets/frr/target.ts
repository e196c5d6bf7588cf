import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { nodeImageRoot, notSetUp } from '../../lab/guest/cache.js';
import type { KernelNode } from '../../lab/lab.js';
import type { Case, Configuration } from '../../suite/case.js';
import { mergeConfigurations } from '../../suite/configuration.js';
import { linuxTarget } from '../linux/target.js';
import { attachAll } from '../attach-all.js';
import type { Target } from '../target.js';
import { FrrDevice } from './device.js';
import { whyLacking, whyRefused } from './limits.js';

/** FRR from the node image, configured through vtysh, on the node's Linux kernel. */
export const frrTarget: Target = {
  name: 'frr',
  runtimes: ['netns', 'containerlab'],
  quietMs: linuxTarget.quietMs,
  unsupported: (features) => features.map(whyLacking).find(Boolean),
  cannotFill: (routers, testCase) =>
    stagesOf(testCase)
      .flatMap((stage) => routers.map(({ name }) => whyRefused(stage[name] ?? {})))
      .find(Boolean),

  async hostProblem() {
    return process.env.HOPSPEC_IN_USER_NAMESPACE ? "FRR's daemons need the real root" : linuxTarget.hostProblem?.();
  },

  async versions() {
    const packages = readFileSync(join(nodeImageRoot(), 'var/lib/dpkg/status'), 'utf8');
    return { frr: /^Package: frr\n[^]*?^Version: (.*)/m.exec(packages)?.[1] ?? 'unknown' };
  },

  async attach(lab, routers, signal) {
    return attachAll(routers, (router) => {
      const node = lab.node(router.name) as KernelNode;
      if (!node.container && !existsSync(nodeImageRoot())) throw notSetUp('the node image, which holds FRR,', 'frr');
      return new FrrDevice(router, node, signal);
    });
  },
};

/** The configuration at the start, and after each `configure` step. */
function stagesOf({ configure, steps }: Case): Configuration[] {
  const stages = [configure];
  for (const { kind, body } of steps)
    if (kind === 'configure')
      stages.push(mergeConfigurations(stages.at(-1) ?? {}, (body as { configure: Configuration }).configure));
  return stages;
}
