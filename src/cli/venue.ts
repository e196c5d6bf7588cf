import { InputError, LabError } from '../errors.js';
import { executePlan } from '../job/execute.js';
import type { Plan } from '../job/plan.js';
import { NODE_IMAGE } from '../lab/containerlab/node-image.js';
import type { RuntimeName } from '../lab/runtimes.js';
import { Namespace } from '../os/namespace.js';
import type { GuestExecution } from '../remote/execute-in-guest.js';
import type { Results } from '../results/results.js';
import { requireInstalled } from '../setup/parts.js';
import type { Target } from '../targets/target.js';
import { hostProblemInUserNamespace, userNamespaceProblem } from './user-namespace.js';

/** What decides where labs can be built. */
export interface Needs {
  readonly runtime: RuntimeName;
  readonly targets: readonly Target[];
  readonly cases?: Plan['cases'];
  readonly vm?: boolean;
  readonly kernel?: string;
}

/** `why` is left out if the user asked for the guest. */
export type Venue = { readonly place: 'here' | 'user namespace' } | { readonly place: 'guest'; readonly why?: string };

/** Where a run builds its labs. `run`, `lab up`, `doctor` and `setup` all go by this. */
export async function chooseVenue(needs: Needs): Promise<Venue> {
  const { runtime, vm, kernel } = needs;
  // The memory runtime uses no kernel, and a command that was sent elsewhere has had its place chosen.
  if (runtime === 'memory' || process.env.HOPSPEC_IN_GUEST || process.env.HOPSPEC_IN_USER_NAMESPACE)
    return { place: 'here' };
  if (process.platform !== 'linux') throw new InputError(`the ${runtime} runtime needs Linux: use --runtime memory`);
  const venue: Venue = vm || kernel !== undefined ? { place: 'guest' } : await nearestVenue(needs);
  const image = venue.place === 'guest' && runtime === 'containerlab' && imagesOf(needs).find(isForeign);
  if (!image) return venue;
  const remedy = venue.why ? `it needs containerlab on this host, but ${venue.why}` : 'leave out --vm and --kernel';
  throw new LabError(`the image ${image} cannot run in the QEMU guest, which has only ${NODE_IMAGE}: ${remedy}`);
}

/** Runs a plan here or in the guest. */
export async function executeAt(venue: Venue, plan: Plan, execution: GuestExecution): Promise<Results> {
  for (const target of plan.targets) requireInstalled(target, plan.runtime);
  if (venue.place !== 'guest') return executePlan(plan, execution);
  if (venue.why) console.error(`Running in the QEMU guest, because ${venue.why}`);
  try {
    return await (await import('../remote/execute-in-guest.js')).executeInGuest(plan, execution);
  } catch (error) {
    if (!venue.why || !(error instanceof LabError)) throw error;
    throw new LabError(`${error.message}\nThe reference target also runs without a guest, with --runtime memory.`);
  }
}

async function nearestVenue({ runtime, targets }: Needs): Promise<Venue> {
  const asRoot = runtime === 'containerlab' || Namespace.permitted();
  const why =
    runtime === 'containerlab'
      ? await (await import('../lab/containerlab/runtime.js')).containerlabProblem()
      : !asRoot && (await userNamespaceProblem());
  if (why) return { place: 'guest', why };
  for (const target of targets) {
    const problem = await (asRoot ? target.hostProblem?.() : hostProblemInUserNamespace(target));
    if (problem) return { place: 'guest', why: `this host cannot serve target ${target.name}: ${problem}` };
  }
  return { place: asRoot ? 'here' : 'user namespace' };
}

/** The images that the targets and the labs name. */
function imagesOf({ targets, cases = [] }: Needs): unknown[] {
  const within = (value: unknown): unknown[] =>
    typeof value === 'object' && value !== null
      ? Object.entries(value).flatMap(([key, part]) => (key === 'image' ? [part] : within(part)))
      : [];
  const labs = [...new Set(cases.map(({ topology }) => topology.document))];
  return [...targets.map(({ container }) => container?.image), ...labs.flatMap(within)];
}

function isForeign(image: unknown): boolean {
  return typeof image === 'string' && image !== NODE_IMAGE && `${image}:latest` !== NODE_IMAGE;
}
