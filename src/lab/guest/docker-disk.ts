import { createHash } from 'node:crypto';
import { closeSync, existsSync, ftruncateSync, mkdirSync, readdirSync, renameSync, rmSync, statSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { execa } from 'execa';
import { LabError } from '../../errors.js';
import { NODE_IMAGE, NODE_IMAGE_COMMAND } from '../containerlab/node-image.js';
import { boot } from './boot.js';
import { cachePath, nodeImageArchive, notSetUp, requireTool } from './cache.js';
import { GUEST_HOME } from './init-script.js';
import { findKernel } from './kernel.js';
import type { JobStreams } from './supervise.js';
import { descriptorPath, openUnnamedFile } from './unnamed-file.js';

const DISK_BYTES = 8 * 2 ** 30;

const IMPORT_AND_STOP = `
  docker import --change "$1" "$2" "$3" >/dev/null || exit
  read -r daemon </var/run/docker.pid
  kill "$daemon"
  while [ -e /var/run/docker.pid ]; do sleep 0.1; done
  umount --recursive ${GUEST_HOME}/docker`;

/**
 * A disk that holds Docker's data folder with the node image in it. Importing the image is slow under emulation,
 * so the first guest that wants it does so once for all. Undefined if that was interrupted.
 */
export async function dockerDisk(streams: JobStreams): Promise<string | undefined> {
  const file = cachePath('docker-disks', `${fingerprint()}.ext4`);
  if (existsSync(file)) return file;
  streams.stderr.write("Importing the node image into the guest's Docker; this happens once.\n");
  const blank = openUnnamedFile();
  try {
    const disk = { file: descriptorPath(blank), keepChanges: true };
    ftruncateSync(blank, DISK_BYTES);
    await execa(requireTool('mke2fs', 'containerlab'), ['-qF', '-t', 'ext4', '-O', '^has_journal', disk.file]);
    const outDirectory = join(dirname(file), 'empty');
    mkdirSync(outDirectory, { recursive: true });
    const argv = ['sh', '-c', IMPORT_AND_STOP, 'sh', NODE_IMAGE_COMMAND, nodeImageArchive(), NODE_IMAGE];
    const job = { argv, cwd: '/', outDirectory, docker: true };
    const status = await boot(findKernel(), job, { ...streams, stdout: streams.stderr }, disk);
    if (streams.signal?.aborted) return undefined;
    if (status !== 0) throw new LabError(`the guest's Docker could not import the node image (status ${status})`);
    await publish(disk.file, file);
    return file;
  } finally {
    closeSync(blank);
  }
}

/** Changes when setup replaces the engine or the image. */
function fingerprint(): string {
  const hash = createHash('sha256').update(NODE_IMAGE_COMMAND);
  const inputs = { "the guest's Docker engine": cachePath('docker', 'dockerd'), 'the node image': nodeImageArchive() };
  for (const [piece, path] of Object.entries(inputs)) {
    if (!existsSync(path)) throw notSetUp(piece, 'containerlab');
    const { size, mtimeMs } = statSync(path);
    hash.update(`${size} ${Math.floor(mtimeMs / 1000)}\n`);
  }
  return hash.digest('hex').slice(0, 16);
}

/** Renames last, since another guest may be preparing the same disk; then drops disks of older images. */
async function publish(source: string, file: string): Promise<void> {
  const draft = `${file}.${process.pid}-${basename(source)}`;
  await execa('cp', ['--sparse=always', '--no-preserve=mode', source, draft]);
  renameSync(draft, file);
  const outdated = readdirSync(dirname(file)).filter((name) => /\.ext4/.test(name) && !name.startsWith(basename(file)));
  for (const name of outdated) rmSync(join(dirname(file), name), { force: true });
}
