import { existsSync } from 'node:fs';
import { messageOf } from '../errors.js';
import { cachePath, nodeImageArchive, notSetUp, requireTool } from '../lab/guest/cache.js';
import { staticBusybox } from '../lab/guest/initramfs.js';
import { findKernel } from '../lab/guest/kernel.js';
import { kvmProblem, QEMU } from '../lab/guest/qemu.js';
import type { RuntimeName } from '../lab/runtimes.js';
import { requireInstalled } from '../setup/parts.js';
import { findTarget, shippedTargetNames } from '../targets/index.js';
import type { Target } from '../targets/target.js';
import { chooseVenue } from './venue.js';

export interface Finding {
  readonly subject: string;
  readonly works: boolean;
  readonly detail: string;
}

/** Tries each runtime, the guest and each shipped target, as a run would. It builds no lab. */
export async function diagnose(): Promise<Finding[]> {
  const memory = { subject: 'runtime memory', works: true, detail: 'for the reference target' };
  if (process.platform !== 'linux') {
    return [memory, { subject: 'other runtimes and targets', works: false, detail: 'they need Linux' }];
  }
  const others = await Promise.all([
    attempt('runtime netns', () => whereItRuns('netns')),
    attempt('runtime containerlab', () => whereItRuns('containerlab')),
    attempt('guest (--vm)', async () => guestDetail()),
    ...shippedTargetNames.map((name) => attempt(`target ${name}`, () => whereItRuns('netns', findTarget(name)))),
  ]);
  return [memory, ...others];
}

async function attempt(subject: string, detail: () => Promise<string>): Promise<Finding> {
  try {
    return { subject, works: true, detail: await detail() };
  } catch (error) {
    return { subject, works: false, detail: messageOf(error) };
  }
}

async function whereItRuns(runtime: RuntimeName, ...targets: Target[]): Promise<string> {
  for (const target of targets) requireInstalled(target, runtime);
  const venue = await chooseVenue({ runtime, targets });
  if (venue.place !== 'guest') return venue.place === 'here' ? 'on this host' : 'on this host, in a user namespace';
  try {
    guestDetail();
    if (runtime === 'containerlab') requireGuestDocker();
  } catch (error) {
    throw new Error(`${venue.why}; and for the guest, ${messageOf(error)}`, { cause: error });
  }
  return `in the guest${runtime === 'containerlab' ? ', with no vendor image' : ''}, because ${venue.why}`;
}

function guestDetail(): string {
  if (process.arch !== 'x64') throw new Error('it needs an x86-64 host');
  for (const tool of [QEMU, 'setpriv', 'modprobe']) requireTool(tool);
  staticBusybox();
  if (!existsSync(cachePath('guest-bin', 'ip'))) throw notSetUp('the node image', 'guest');
  const slow = kvmProblem();
  return `Linux ${findKernel().release}, ${slow ? `emulated and slow, because ${slow}` : 'with KVM'}`;
}

function requireGuestDocker(): void {
  if (!existsSync(cachePath('docker', 'dockerd'))) throw notSetUp('its Docker engine', 'containerlab');
  if (!existsSync(nodeImageArchive())) throw notSetUp('the node image', 'containerlab');
  requireTool('containerlab', 'containerlab');
}
