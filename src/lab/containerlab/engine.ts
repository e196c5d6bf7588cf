import { existsSync } from 'node:fs';
import { Writable, type Duplex } from 'node:stream';
import { finished } from 'node:stream/promises';
import Docker from 'dockerode';
import { LabError, messageOf } from '../../errors.js';
import { Namespace } from '../../os/namespace.js';
import { DEFAULT_LIMIT_MS, NOT_RUN, type CommandOptions, type CommandResult } from '../../os/run-command.js';
import { nodeImageArchive, notSetUp } from '../guest/cache.js';
import type { KernelNode } from '../lab.js';
import { kernelNode } from '../namespaces.js';
import { NODE_IMAGE, NODE_IMAGE_COMMAND } from './node-image.js';

const LAST_LOG_LINES = 20;

export const docker = new Docker();

/** Imports the node image that setup built, unless the engine has it. */
export async function ensureNodeImage(): Promise<void> {
  if ((await docker.listImages({ filters: { reference: [NODE_IMAGE] } })).length > 0) return;
  if (!existsSync(nodeImageArchive())) throw notSetUp(`the image ${NODE_IMAGE}`, 'containerlab');
  const [repo, tag] = NODE_IMAGE.split(':');
  const progress = await docker.importImage(nodeImageArchive(), { repo, tag, changes: NODE_IMAGE_COMMAND });
  await new Promise((resolve, reject) =>
    docker.modem.followProgress(progress, (error) => (error ? reject(error) : resolve(undefined))),
  );
}

export async function containerNode(id: string, name: string): Promise<KernelNode> {
  const container = docker.getContainer(id);
  const { State, Name, Config } = await container.inspect();
  if (!State.Running) throw new LabError(`the container of ${name} has stopped, with status ${State.ExitCode}`);
  const namespace = Namespace.open(`/proc/${State.Pid}/ns/net`);
  const enter = ['nsenter', `--target=${State.Pid}`, '--mount', '--uts', '--ipc', '--pid', '--root', '--wd', '--'];
  return {
    kind: 'kernel',
    namespace,
    container: { name: Name.replace(/^\//, ''), pid: State.Pid },
    // Our own image needs no user or environment of Docker's, and nsenter starts much sooner.
    exec: (argv, input, options) =>
      Config.Image === NODE_IMAGE
        ? kernelNode(namespace).exec([...enter, ...argv], input, options)
        : execIn(container, argv, input, options).catch((error) => ({
            exitCode: NOT_RUN,
            stdout: '',
            stderr: messageOf(error),
          })),
    async stopped() {
      const { StatusCode } = (await container.wait()) as { StatusCode: number };
      const log = await container.logs({ stdout: true, stderr: true, tail: LAST_LOG_LINES }).catch(() => '');
      return `status ${StatusCode}\n${log.toString().replace(/[^\n\P{Cc}]/gu, '')}`;
    },
  };
}

/** containerlab's own `exec` exits 0 when the command fails. */
async function execIn(
  container: Docker.Container,
  argv: readonly string[],
  input = '',
  { env, limitMs = DEFAULT_LIMIT_MS, signal, family: parent }: CommandOptions = {},
): Promise<CommandResult> {
  signal?.throwIfAborted();
  const family = parent?.branch();
  const Env = Object.entries({ ...env, ...family?.env }).map(([name, value]) => `${name}=${value}`);
  const exec = await container.exec({ Cmd: [...argv], Env, AttachStdin: true, AttachStdout: true, AttachStderr: true });
  const stream: Duplex = await exec.start({ hijack: true, stdin: true });
  const [stdout, stderr] = [new Collector(), new Collector()];
  docker.modem.demuxStream(stream, stdout, stderr);
  const end = () => stream.destroy(new Error('cut short'));
  let timedOut = false;
  const limit = setTimeout(() => ((timedOut = true), end()), limitMs);
  signal?.addEventListener('abort', end);
  try {
    stream.end(input);
    await finished(stream, { writable: false });
  } catch (error) {
    // Docker leaves a command running when its stream closes.
    family?.end();
    const why = timedOut ? `no answer within ${limitMs / 1000} s` : messageOf(error);
    return { exitCode: NOT_RUN, stdout: stdout.text, stderr: `${stderr.text}\n${argv[0]}: ${why}`, timedOut };
  } finally {
    clearTimeout(limit);
    signal?.removeEventListener('abort', end);
    stream.destroy();
  }
  const { ExitCode } = await exec.inspect();
  return { exitCode: ExitCode ?? NOT_RUN, stdout: stdout.text, stderr: stderr.text };
}

class Collector extends Writable {
  private readonly chunks: Buffer[] = [];

  override _write(chunk: Buffer, _encoding: string, done: () => void): void {
    this.chunks.push(chunk);
    done();
  }

  get text(): string {
    return Buffer.concat(this.chunks).toString().replace(/\n$/, '');
  }
}
