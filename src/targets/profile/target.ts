import { dirname } from 'node:path';
import { messageOf } from '../../errors.js';
import { withAbsolutePaths } from '../../lab/containerlab/topology-file.js';
import type { KernelNode } from '../../lab/lab.js';
import { kernelNode } from '../../lab/netns.js';
import { Namespace } from '../../os/namespace.js';
import { attachAll } from '../attach-all.js';
import type { Target } from '../target.js';
import { ProfileConsole } from './console.js';
import { ProfileDevice } from './device.js';
import { gapIn } from './features.js';
import { linkInterfaceOf } from './interface-names.js';
import type { LoadedProfile } from './load-profile.js';

/** A device that nobody has measured gets far longer than Linux needs. */
const DEFAULT_QUIET_MS = 50;

export function profileTarget(loaded: LoadedProfile): Target {
  const { name, container, namespace, physical, quietMs = DEFAULT_QUIET_MS } = loaded.profile;
  return {
    name,
    profile: loaded.file,
    runtimes: [...(namespace || physical ? ['netns'] : []), ...(container || physical ? ['containerlab'] : [])],
    quietMs,
    container: loaded.container && withAbsolutePaths(loaded.container, dirname(loaded.file)),
    interfaceOf: (port) => linkInterfaceOf(loaded, port),
    redact: (text) => loaded.secrets.redact(text),

    missing: (feature) => gapIn(loaded.profile, feature),
    unsupported: (needed) => needed.map((feature) => gapIn(loaded.profile, feature)).find(Boolean)?.reason,

    cannotFill(routers, { steps }) {
      const [router, another] = routers;
      if (!physical || !router) return undefined;
      if (another) return `${name} is one device and this lab has more routers: place it with --node`;
      if (router.ports.length > physical.ports.length)
        return `${router.name} has ${router.ports.length} links, and ${name} has ${physical.ports.length} cables`;
      const changesLinks = steps.some(({ kind, body }) => kind === 'link' || 'during' in (body as object));
      return changesLinks ? `hopspec cannot change the links of ${name}` : undefined;
    },

    async hostProblem() {
      if (!namespace?.probe) return undefined;
      const trial = Namespace.create();
      try {
        await new ProfileConsole(loaded, kernelNode(trial)).run(namespace.probe, ['namespace', 'probe'], {});
        return undefined;
      } catch (error) {
        return messageOf(error).split('\n')[0];
      } finally {
        trial.close();
      }
    },

    attach: (lab, routers, signal) =>
      attachAll(routers, (node) => new ProfileDevice(loaded, node, lab.node(node.name) as KernelNode, signal)),
  };
}
