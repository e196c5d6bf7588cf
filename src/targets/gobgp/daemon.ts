import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { LabError } from '../../errors.js';
import { requireTool } from '../../lab/guest/cache.js';
import type { Namespace } from '../../os/namespace.js';
import { BackgroundProcess } from '../background-process.js';

const START_LIMIT_MS = 30_000;
const LOOK_AGAIN_MS = 100;
/** Its API listens inside the node's namespace only, at gobgp's default address. */
const ARGUMENTS = ['--config-type', 'json', '--api-hosts', '127.0.0.1:50051', '--pprof-disable'];

/** Starts gobgpd in a node's namespace, and resolves once it has read its configuration and added these many neighbours. */
export async function startGobgpd(namespace: Namespace, config: string, neighbors: number): Promise<BackgroundProcess> {
  const program = requireTool('gobgpd', 'gobgp');
  const folder = mkdtempSync(join(tmpdir(), 'hopspec-gobgp-'));
  try {
    const file = join(folder, 'gobgpd.json');
    writeFileSync(file, config);
    const daemon = new BackgroundProcess(namespace, [program, ...ARGUMENTS, '--config-file', file]);
    const deadline = Date.now() + START_LIMIT_MS;
    while (!daemon.output.includes('Finished reading') || daemon.output.split('Add a peer').length <= neighbors) {
      const failure = daemon.ending ? `ended (${daemon.ending})` : Date.now() > deadline && 'did not start';
      if (failure) {
        await daemon.stop();
        throw new LabError(`gobgpd ${failure}: ${daemon.output.slice(-1000).trim()}`);
      }
      await daemon.stirred(LOOK_AGAIN_MS);
    }
    return daemon;
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
