import { execa } from 'execa';
import { LabError } from '../../errors.js';
import { afterDeath } from '../../os/last-will.js';
import { findTool, notSetUp } from '../guest/cache.js';

/** Before this version, some failed deploys exited 0. */
const LEAST_VERSION = '0.78.0';
const COMMAND_LIMIT_MS = 30 * 60_000;
const LONGEST_MESSAGE = 2000;

/** Runs the real containerlab, and throws its own message if it fails. */
export async function containerlab(args: readonly string[], cancelSignal?: AbortSignal): Promise<string> {
  const program = findTool('containerlab');
  if (!program) throw notSetUp('containerlab', 'containerlab');
  // Detached, so that Ctrl-C cannot cut a teardown short.
  const running = execa(program, args, {
    env: { CLAB_VERSION_CHECK: 'disable', NO_COLOR: '1' },
    stdin: 'ignore',
    detached: true,
    reject: false,
    timeout: COMMAND_LIMIT_MS,
    cancelSignal,
  });
  const forget = running.pid === undefined ? undefined : afterDeath(`kill -9 -${running.pid}`);
  const { failed, stdout, stderr, shortMessage } = await running.finally(forget);
  if (!failed) return stdout;
  const lines = (stderr || shortMessage || '').split('\n').filter((line) => !/^[\d:]+ INFO /.test(line));
  const message = lines.join(' ').replace(/\s+/g, ' ').trim().slice(-LONGEST_MESSAGE);
  throw new LabError(`containerlab ${args[0]} failed: ${message}`);
}

let version: Promise<string> | undefined;

/** Throws if containerlab is missing or too old. */
export function containerlabVersion(): Promise<string> {
  return (version ??= containerlab(['version']).then((text) => {
    const found = /\d+\.\d+\.\d+/.exec(text)?.[0] ?? '0.0.0';
    if (found.localeCompare(LEAST_VERSION, 'en', { numeric: true }) >= 0) return found;
    throw new LabError(`containerlab ${found} is too old: ${LEAST_VERSION} or later is needed`);
  }));
}
