import { existsSync, lstatSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterDeath, shellWord } from '../../os/last-will.js';
import { ownIdentity, stateOf } from '../../os/process-identity.js';
import { findTool } from '../guest/cache.js';
import { containerlab } from './cli.js';
import { docker } from './engine.js';

/** Every container of ours has this label, with its lab's name. */
export const LAB_LABEL = 'hopspec.lab';
const LAB_NAME = /^hopspec-(\d+)-([0-9a-f_]+)$/;
let labsMade = 0;

/** A lab's name and private folder. Both tell which process made the lab, so that a later one can clear it. */
export interface Deployment {
  readonly name: string;
  readonly folder: string;
  readonly file: string;
}

export function newDeployment(): Deployment {
  return deploymentNamed(`hopspec-${++labsMade}-${ownIdentity()}`);
}

/** A failed deploy is not rolled back, and a failed destroy leaves containers, so the engine has the last word. */
export async function removeDeployment({ name, folder, file }: Deployment): Promise<void> {
  if (isOurs(folder) && existsSync(file)) await containerlab(['destroy', '--topo', file]).catch(() => undefined);
  const left = await docker.listContainers({ all: true, filters: { label: [`${LAB_LABEL}=${name}`] } });
  for (const { Id } of left) await docker.getContainer(Id).remove({ force: true, v: true }).catch(unlessGone);
  for (const { Id } of await docker.listNetworks({ filters: { label: [`${LAB_LABEL}=${name}`] } }))
    await docker.getNetwork(Id).remove().catch(unlessGone);
  if (isOurs(folder)) rmSync(folder, { recursive: true, force: true });
}

/** Has containerlab destroy the lab should this process be killed. Returns what takes that back. */
export function removeAfterDeath({ folder, file }: Deployment): () => void {
  const destroy = [findTool('containerlab') ?? 'containerlab', 'destroy', '--topo', file].map(shellWord).join(' ');
  return afterDeath(`[ -f ${shellWord(file)} ] && CLAB_VERSION_CHECK=disable ${destroy} && rm -r ${shellWord(folder)}`);
}

/** Removes the labs of runs that were killed, and returns their names. Those of living runs stay. */
export async function removeAbandoned(): Promise<string[]> {
  const containers = await docker.listContainers({ all: true, filters: { label: [LAB_LABEL] } });
  const folders = readdirSync(tmpdir()).filter((name) => LAB_NAME.test(name) && isOurs(join(tmpdir(), name)));
  const names = new Set([...containers.map(({ Labels }) => Labels[LAB_LABEL] ?? ''), ...folders]);
  const abandoned = [...names].filter((name) => stateOf(LAB_NAME.exec(name)?.[2] ?? '') === 'ended');
  for (const name of abandoned) await removeDeployment(deploymentNamed(name));
  return abandoned;
}

function deploymentNamed(name: string): Deployment {
  const folder = join(tmpdir(), name);
  return { name, folder, file: join(folder, 'lab.clab.yml') };
}

/** Anyone can make a folder in the temporary one, and a topology file can run commands. */
function isOurs(folder: string): boolean {
  const facts = lstatSync(folder, { throwIfNoEntry: false });
  return facts !== undefined && facts.isDirectory() && facts.uid === process.getuid?.();
}

/** Another run may be clearing the same lab. */
function unlessGone(error: { statusCode?: number }): void {
  if (error.statusCode !== 404 && error.statusCode !== 409) throw error;
}
