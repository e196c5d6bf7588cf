import { setTimeout as sleep } from 'node:timers/promises';
import { isDeepStrictEqual } from 'node:util';
import { LabError } from '../../errors.js';
import type { KernelNode } from '../../lab/lab.js';
import { BatchSession } from '../linux/batch-session.js';
import { installed, REMOVE_ROUTES, SHOW_STATE } from './kernel.js';

const LIMIT_MS = 30_000;
const LOOK_AGAIN_MS = 50;
/** Longer than bgpd and zebra hold a route in their queues. */
const QUEUE_MS = 70;
const SETTLED_ROUNDS = 3;
const LABEL_TABLE = 'mpls/platform_labels';

/** Follows what FRR puts into a node's kernel. While it waits it calls `checkDaemons`, which throws if one has ended. */
export class KernelWatch {
  private readonly ip: BatchSession;

  constructor(
    private readonly node: KernelNode,
    private readonly checkDaemons: () => Promise<unknown>,
    private readonly signal?: AbortSignal,
  ) {
    this.ip = new BatchSession(node, 'ip', { printing: true });
  }

  /** `wanted` is in the form of `installed`. */
  async untilItHolds(wanted: readonly string[], staticOnly: boolean): Promise<void> {
    for (const deadline = Date.now() + LIMIT_MS; ; await sleep(LOOK_AGAIN_MS, undefined, { signal: this.signal })) {
      const found = installed(await this.ip.run([], SHOW_STATE), staticOnly);
      if (isDeepStrictEqual(found, wanted)) return;
      await this.checkDaemons();
      if (Date.now() < deadline) continue;
      const list = (these: readonly string[], not: readonly string[]) =>
        these.filter((line) => !not.includes(line)).join('; ') || 'nothing';
      throw new LabError(
        `FRR took the configuration, but the kernel lacks ${list(wanted, found)}, and has in excess ${list(found, wanted)}`,
      );
    }
  }

  /** No command says that a route from BGP has reached the kernel, so this waits until the kernel's stop changing. */
  async untilSteady(): Promise<void> {
    const deadline = Date.now() + LIMIT_MS;
    for (let same = 0, last = ''; same < SETTLED_ROUNDS && Date.now() < deadline;) {
      await sleep(QUEUE_MS, undefined, { signal: this.signal });
      await this.checkDaemons();
      const state = await this.ip.run([], SHOW_STATE);
      [same, last] = [state === last ? same + 1 : 0, state];
    }
  }

  async seeksNeighbor(): Promise<boolean> {
    return (await this.ip.run([], ['neighbor show nud incomplete'])).trim() !== '';
  }

  async forgetLearned(): Promise<void> {
    await this.ip.run([], ['neighbor flush all', 'route flush cache']);
  }

  /** Removes what daemons that were killed have left. */
  async clear(hasLabels: boolean): Promise<void> {
    await this.ip.run(REMOVE_ROUTES, []);
    if (!hasLabels) return;
    const { namespace } = this.node;
    for (const size of [{ [LABEL_TABLE]: 0 }, namespace.readSysctls([LABEL_TABLE])]) namespace.setSysctls(size);
  }

  close(): Promise<void> {
    return this.ip.close();
  }
}
