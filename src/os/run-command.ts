import { spawn } from 'node:child_process';
import type { Socket } from 'node:net';
import type { Namespace } from './namespace.js';
import { kill, type ProcessFamily } from './process-family.js';

export const DEFAULT_LIMIT_MS = 120_000;
export const NOT_RUN = 127;
/** A daemon that a command leaves behind may hold its output open for good. */
const LAST_OUTPUT_MS = 200;
const MOST_OUTPUT = 1 << 24;

export interface CommandResult {
  readonly exitCode: number;
  readonly stdout: string;
  readonly stderr: string;
  /** It was ended for passing its time limit. */
  readonly timedOut?: boolean;
}

export interface CommandOptions {
  readonly env?: Readonly<Record<string, string>>;
  readonly limitMs?: number;
  readonly signal?: AbortSignal;
  /** What the command leaves running ends with this family. */
  readonly family?: ProcessFamily;
}

/** An ordinary user's PATH often lacks the folders where `ip` lives. */
export function environmentWith(more: CommandOptions['env']): NodeJS.ProcessEnv {
  return { ...process.env, PATH: `${process.env.PATH ?? ''}:/usr/sbin:/sbin`, ...more };
}

/** Runs a program without a shell. Its time limit and the signal end its children too. */
export function runCommand(
  [program = '', ...args]: readonly string[],
  input: string,
  { env, limitMs = DEFAULT_LIMIT_MS, signal, family: parent }: CommandOptions = {},
  namespace?: Namespace,
): Promise<CommandResult> {
  if (signal?.aborted) return Promise.resolve({ exitCode: NOT_RUN, stdout: '', stderr: 'the run was interrupted' });
  const family = parent?.branch();
  const start = () => spawn(program, args, { env: environmentWith({ ...env, ...family?.env }), detached: true });
  const child = namespace ? namespace.enter(start) : start();
  const disown = child.pid === undefined ? undefined : family?.adoptGroup(child.pid);
  const printed = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr'] as const)
    child[name].setEncoding('utf8').on('data', (text) => (printed[name] = (printed[name] + text).slice(-MOST_OUTPUT)));
  child.stdin.on('error', () => undefined).end(input);

  let timedOut = false;
  const end = () => {
    if (child.pid !== undefined) kill(-child.pid);
    family?.end();
  };
  let timer = setTimeout(() => ((timedOut = true), end()), limitMs);
  signal?.addEventListener('abort', end);
  return new Promise((resolve) => {
    const finish = (exitCode: number | null, ending?: string | null) => {
      clearTimeout(timer);
      signal?.removeEventListener('abort', end);
      disown?.();
      for (const stream of [child.stdout, child.stderr]) (stream as Socket).unref();
      const why = timedOut ? `no answer within ${limitMs / 1000} s` : ending;
      const [stdout = '', stderr] = [printed.stdout, printed.stderr].map((text) => text.replace(/\n$/, ''));
      const complaints = [stderr, exitCode === null && `${program}: ${why}`].filter(Boolean).join('\n');
      resolve({ exitCode: exitCode ?? NOT_RUN, stdout, stderr: complaints, timedOut });
    };
    child.on('error', (error: NodeJS.ErrnoException) => finish(null, error.code)).on('close', finish);
    child.on('exit', (code, ending) => {
      clearTimeout(timer);
      timer = setTimeout(() => setImmediate(finish, code, ending), LAST_OUTPUT_MS);
    });
  });
}
