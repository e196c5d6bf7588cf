import { existsSync } from 'node:fs';
import { Writable, type Duplex } from 'node:stream';
import { finished } from 'node:stream/promises';
import Docker from 'dockerode';
import { LabError, messageOf } from '../../errors.js';
import { Namespace } from '../../os/namespace.js';
import { nodeImageArchive, notSetUp } from '../guest/cache.js';
import type { CommandResult, KernelNode } from '../lab.js';
import { kernelNode } from '../netns.js';
import { NODE_IMAGE, NODE_IMAGE_COMMAND } from './node-image.js';

const COMMAND_LIMIT_MS = 120_000;
const NOT_RUN = 127;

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
    exec: (argv, input) =>
      Config.Image === NODE_IMAGE
        ? kernelNode(namespace).exec([...enter, ...argv], input)
        : execIn(container, argv, input).catch((error) => ({
            exitCode: NOT_RUN,
            stdout: '',
            stderr: messageOf(error),
          })),
  };
}

/** containerlab's own `exec` exits 0 when the command fails. */
async function execIn(container: Docker.Container, argv: readonly string[], input = ''): Promise<CommandResult> {
  const exec = await container.exec({ Cmd: [...argv], AttachStdin: true, AttachStdout: true, AttachStderr: true });
  const stream: Duplex = await exec.start({ hijack: true, stdin: true });
  const [stdout, stderr] = [new Collector(), new Collector()];
  docker.modem.demuxStream(stream, stdout, stderr);
  const late = new Error(`"${argv[0]}" did not end within ${COMMAND_LIMIT_MS / 1000} s`);
  const limit = setTimeout(() => stream.destroy(late), COMMAND_LIMIT_MS);
  try {
    stream.end(input);
    await finished(stream, { writable: false });
  } finally {
    clearTimeout(limit);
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
