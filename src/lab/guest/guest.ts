import { mkdirSync } from 'node:fs';
import { resolve } from 'node:path';
import { LabError, messageOf } from '../../errors.js';
import { boot } from './boot.js';
import { dockerDisk } from './docker-disk.js';
import { findKernel, noModulesNotice } from './kernel.js';
import { INTERRUPTED, type JobStreams } from './supervise.js';

export interface GuestOptions extends Partial<JobStreams> {
  argv: string[];
  cwd: string;
  /** The only folder whose changes reach the host. It has the same path inside, and is made if need be. */
  outDirectory: string;
  /** A bzImage to boot in place of Debian's. */
  kernel?: string;
  /** Starts Docker, with the node image. */
  docker?: boolean;
  /** Added to this process's environment. */
  env?: Record<string, string>;
}

/** Runs a command as root in a QEMU guest that sees this machine's files, and returns its exit status. */
export async function runInGuest(options: GuestOptions): Promise<number> {
  const {
    argv,
    env,
    signal,
    agent,
    powerOff,
    docker = false,
    stdout = process.stdout,
    stderr = process.stderr,
  } = options;
  if (process.platform !== 'linux' || process.arch !== 'x64') throw new LabError('the guest needs x86-64 Linux');
  const kernel = findKernel(options.kernel);
  if (!kernel.modules) stderr.write(`${noModulesNotice(kernel)}\n`);
  const cwd = resolve(options.cwd);
  const outDirectory = resolve(cwd, options.outDirectory);
  try {
    mkdirSync(outDirectory, { recursive: true });
  } catch (error) {
    throw new LabError(`cannot make the output folder: ${messageOf(error)}`);
  }

  const streams = { stdout, stderr, signal };
  const file = docker ? await dockerDisk(streams) : undefined;
  if (signal?.aborted) return INTERRUPTED;
  const disk = file === undefined ? undefined : { file, keepChanges: false };
  return boot(kernel, { argv, cwd, outDirectory, env, docker }, { ...streams, agent, powerOff }, disk);
}

export function insideGuest(): boolean {
  return process.env.HOPSPEC_IN_GUEST === '1';
}
