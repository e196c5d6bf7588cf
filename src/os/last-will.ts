import { spawn } from 'node:child_process';
import type { Socket } from 'node:net';

/** Keeps the last whole line that it was sent, and runs it when the pipe closes, which even SIGKILL brings about. */
const EXECUTOR = 'while IFS= read -r line; do will=$line; done; eval "$will"';

const wishes = new Set<{ readonly script: string }>();
let executor: Socket | undefined;

/** Has a shell run this one-line script once this process has ended, however it ends. Returns what takes it back. */
export function afterDeath(script: string): () => void {
  const wish = { script };
  wishes.add(wish);
  rewrite();
  return () => void (wishes.delete(wish) && rewrite());
}

export function shellWord(word: string): string {
  return /^[\w@%+=:,./-]+$/.test(word) ? word : `'${word.replaceAll("'", `'\\''`)}'`;
}

/** The latest wish comes first, as in any teardown. */
function rewrite(): void {
  executor ??= startExecutor();
  const scripts = [...wishes].reverse().map(({ script }) => script);
  executor.write(`${scripts.join('; ')}\n`);
}

function startExecutor(): Socket {
  const child = spawn('/bin/sh', ['-c', EXECUTOR], { stdio: ['pipe', 'ignore', 'ignore'], detached: true });
  child.on('error', () => undefined).unref();
  return (child.stdin as Socket).on('error', () => undefined).unref();
}
