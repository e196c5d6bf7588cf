import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { LabError, messageOf } from '../../errors.js';
import { buildLab } from '../dock.js';
import { writtenInterface, type BuildOptions, type KernelNode, type Runtime } from '../lab.js';
import type { Deployed } from '../namespace-lab.js';
import type { Topology } from '../topology.js';
import { containerlab, containerlabVersion } from './cli.js';
import { containerNode, docker, ensureNodeImage } from './engine.js';
import { LAB_LABEL, newDeployment, removeAbandoned, removeAfterDeath, removeDeployment } from './leftovers.js';
import { closedManagement, createClosedNetwork } from './management.js';
import { NODE_IMAGE } from './node-image.js';
import { needsOwnNetwork, topologyFile } from './topology-file.js';
import { aliasesIn, containersOf } from './vendor-nodes.js';

/** The id of each image that a lab of this run used. */
const imagesUsed = new Map<string, string>();

/** Builds the topology with the real containerlab and Docker. */
export const containerlabRuntime: Runtime = {
  build: (topology, options) => buildLab(topology, options, deploy),
  versions: async () => ({
    containerlab: await containerlabVersion(),
    docker: (await docker.version()).Version,
    ...Object.fromEntries(imagesUsed),
  }),
};

async function deploy(topology: Topology, options: BuildOptions): Promise<Deployed> {
  const { managed = [], interfaceOf = writtenInterface, signal } = options;
  await containerlabVersion();
  await removeAbandoned();
  const deployment = newDeployment();
  const labels = { [LAB_LABEL]: deployment.name };
  const text = topologyFile(topology, deployment.name, labels, options);
  if (text.includes(NODE_IMAGE)) await ensureNodeImage();

  const nodes = new Map<string, KernelNode>();
  mkdirSync(deployment.folder, { mode: 0o700 });
  const forget = removeAfterDeath(deployment);
  const teardown = async () => {
    nodes.forEach((node) => node.namespace.close());
    await removeDeployment(deployment);
    forget();
  };
  try {
    writeFileSync(deployment.file, text);
    if (needsOwnNetwork(topology, managed)) await createClosedNetwork(deployment.name, labels);
    await containerlab(['deploy', '--topo', deployment.file, '--format', 'json'], signal);
    const filters = { label: [`${LAB_LABEL}=${deployment.name}`] };
    const containers = await docker.listContainers({ all: true, filters });
    for (const { Image, ImageID } of containers)
      imagesUsed.set(`image ${Image}`, ImageID.replace('sha256:', '').slice(0, 12));
    for (const { name, ports } of topology.nodes.values()) {
      const own = containersOf(name, containers);
      if (!own[0]) throw new LabError(`containerlab made no container for ${name}`);
      const node = await containerNode(own[0].Id, name);
      nodes.set(name, node);
      const management = managed.includes(name) ? await closedManagement(node, name, own) : undefined;
      nodes.set(name, { ...node, management, renamed: await aliasesIn(node, ports, interfaceOf) });
    }
  } catch (error) {
    await teardown();
    throw error;
  }
  return { nodes, teardown };
}

/** Why containerlab cannot build labs on this machine itself, if so. */
export async function containerlabProblem(): Promise<string | undefined> {
  if (process.getuid?.() !== 0) return 'containerlab and capturing inside containers need root';
  if (!existsSync('/proc/modules')) return 'containerlab needs a kernel with loadable modules';
  try {
    await docker.ping();
  } catch (error) {
    return `no Docker engine answers (${messageOf(error)})`;
  }
  return containerlabVersion().then(() => undefined, messageOf);
}
