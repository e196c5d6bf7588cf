import type { DeviceConfig } from '../../config/node-config.js';
import { messageOf } from '../../errors.js';
import { Daemon } from '../../forwarder/daemon.js';
import { Namespace } from '../../os/namespace.js';
import type { CodePoints } from '../../wire/code-point.js';

const daemons = new Map<string, Daemon>();
const namespaces: Namespace[] = [];

const calls = {
  open(node: string, namespace: string, interfaces: string[]) {
    namespaces.push(Namespace.open(namespace));
    daemons.set(node, new Daemon(interfaces, namespaces.at(-1)));
  },
  /** The routers stop at once; the kernel closes their sockets while the runner goes on. */
  closeAll() {
    for (const daemon of daemons.values()) void daemon.close();
    daemons.clear();
    for (const namespace of namespaces.splice(0)) namespace.close();
  },
  configure: (node: string, config: DeviceConfig, codePoints: CodePoints) =>
    daemons.get(node)?.configure(config, codePoints),
  update: (node: string, config: DeviceConfig, codePoints: CodePoints) => daemons.get(node)?.update(config, codePoints),
  reset: (node: string) => daemons.get(node)?.reset(),
  counters: (node: string) => daemons.get(node)?.router?.counters ?? {},
  linksChanged: (node: string) => daemons.get(node)?.refreshLinks(),
};

export type HostCalls = typeof calls;

export interface HostReply {
  readonly id: number;
  readonly result?: unknown;
  readonly error?: string;
}

/** Answers the runner's calls until the runner goes away. */
export function serveRunner(): void {
  process.on('disconnect', () => process.exit());
  process.on('message', async ({ id, name, args }: { id: number; name: keyof HostCalls; args: unknown[] }) => {
    try {
      process.send?.({ id, result: await (calls[name] as (...values: unknown[]) => unknown)(...args) });
    } catch (error) {
      process.send?.({ id, error: messageOf(error) });
    }
  });
}
