import { resolve } from 'node:path';
import { featureCatalog } from '../../config/feature-catalog.js';
import { LabError } from '../../errors.js';
import { nodeImageRoot, testingRoot } from '../../lab/guest/cache.js';
import type { KernelNode } from '../../lab/lab.js';
import type { Case, Configuration } from '../../suite/case.js';
import { mergeConfigurations } from '../../suite/configuration.js';
import { attachAll } from '../attach-all.js';
import { linuxTarget } from '../linux/target.js';
import type { Target } from '../target.js';
import { FrrDevice } from './device.js';
import { gapIn } from './features.js';
import { whyRefused } from './limits.js';
import { releaseIn, UNSEEN, type Release } from './release.js';

/** FRR from the node's container; on `netns`, from the node image's files or another root file system. */
export function frrTarget(): Target {
  const root = resolve(process.env.HOPSPEC_FRR_ROOT || nodeImageRoot());
  return frrIn(root, 'frr', ['netns', 'containerlab'], process.env.HOPSPEC_NODE_IMAGE ? UNSEEN : undefined);
}

/** The FRR of Debian testing. */
export function frrTestingTarget(): Target {
  return frrIn(testingRoot(), 'frr-testing', ['netns']);
}

/** FRR, configured through vtysh, on the node's Linux kernel. */
function frrIn(root: string, name: string, runtimes: readonly string[], assumed?: Release): Target {
  let [inRoot, inContainers]: (Release | undefined)[] = [];
  const ofRoot = () => (inRoot ??= releaseIn(root) ?? UNSEEN);
  const missing = (feature: string) => gapIn(assumed ?? ofRoot(), feature, featureCatalog().get(feature)?.partOf);
  return {
    name,
    runtimes,
    quietMs: linuxTarget.quietMs,
    sideBySide: 'on request',
    missing,
    unsupported: (features) => features.map(missing).find(Boolean)?.reason,
    cannotFill: (routers, testCase) =>
      stagesOf(testCase)
        .flatMap((stage) => routers.map((router) => whyRefused(stage[router.name] ?? {}, assumed ?? ofRoot())))
        .find(Boolean),

    async hostProblem() {
      return process.env.HOPSPEC_IN_USER_NAMESPACE ? "FRR's daemons need the real root" : linuxTarget.hostProblem?.();
    },

    versions: async () => ({ [name]: (inContainers ?? ofRoot()).version || 'unknown' }),

    attach: async (lab, routers, signal) =>
      attachAll(routers, (router) => {
        const node = lab.node(router.name) as KernelNode;
        const release = node.container ? (inContainers ??= releaseIn(`/proc/${node.container.pid}/root`)) : ofRoot();
        if (!release?.version) throw new LabError(`there is no /usr/bin/vtysh in ${node.container?.name ?? root}`);
        return new FrrDevice(router, node, { root, release }, signal);
      }),
  };
}

/** The configuration at the start, and after each `configure` step. */
function stagesOf({ configure, steps }: Case): Configuration[] {
  const stages = [configure];
  for (const { kind, body } of steps)
    if (kind === 'configure')
      stages.push(mergeConfigurations(stages.at(-1) ?? {}, (body as { configure: Configuration }).configure));
  return stages;
}
