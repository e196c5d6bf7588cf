import { spawn, type ChildProcessWithoutNullStreams } from 'node:child_process';
import { once } from 'node:events';
import type { Writable } from 'node:stream';
import type { Namespace } from '../os/namespace.js';
import { kill, type ProcessFamily } from '../os/process-family.js';
import { environmentWith } from '../os/run-command.js';

const KEPT_OUTPUT = 1 << 16;

/** A program of this machine that keeps running in a node's network namespace, and never outlives this process. */
export class BackgroundProcess {
  /** The end of what it has printed. */
  output = '';
  /** How it ended, once it has. */
  ending: string | undefined;
  readonly stdin: Writable;
  private readonly child: ChildProcessWithoutNullStreams;
  private wake?: () => void;
  readonly ended: Promise<unknown>;

  /** With a family of its own, nothing that it starts outlives it either. */
  constructor(
    namespace: Namespace,
    argv: readonly string[],
    env: Readonly<Record<string, string>> = {},
    private readonly family?: ProcessFamily,
  ) {
    // A process group of its own keeps Ctrl-C from it, and lets `stop` reach its children.
    const options = { env: environmentWith({ ...env, ...family?.env }), detached: true };
    this.child = namespace.enter(() => spawn('setpriv', ['--pdeathsig', 'KILL', '--', ...argv], options));
    if (this.child.pid !== undefined) family?.adoptGroup(this.child.pid);
    this.stdin = this.child.stdin.on('error', () => undefined);
    for (const stream of [this.child.stdout, this.child.stderr])
      stream.on('data', (text) => {
        this.output = (this.output + String(text)).slice(-KEPT_OUTPUT);
        this.wake?.();
      });
    this.ended = once(this.child, 'exit').then(
      ([code, signal]) => (this.ending = String(signal ?? `status ${code}`)),
      (error: Error) => (this.ending = error.message),
    );
  }

  /** Resolves when it prints more, or after `limitMs`. */
  async stirred(limitMs: number): Promise<void> {
    let timer: NodeJS.Timeout | undefined;
    await new Promise<void>((resolve) => {
      this.wake = resolve;
      timer = setTimeout(resolve, limitMs);
    });
    clearTimeout(timer);
  }

  async stop(): Promise<void> {
    if (this.child.pid !== undefined) kill(-this.child.pid);
    this.family?.end();
    await this.ended;
    for (const stream of this.child.stdio) stream?.destroy();
  }
}
