import { routersOf } from '../../lab/topology.js';
import type { Target } from '../../targets/target.js';
import { byConfiguration } from '../case-state.js';
import { targetsOf, type Cast, type Turn } from '../fitting/casts.js';
import { isShippedLab } from '../lab-key.js';
import { planDocks, type DockPlan } from './docks.js';

/** Another copy of a lab is worth building if each copy so far has this many cases left. */
const FEWEST_TO_SHARE = { slowTarget: 40, other: 80 };

/** The turns that are still to run, by lab. Lanes take labs from it, and share a long one. */
export class Work {
  readonly docks: ReadonlyMap<Cast, DockPlan>;
  private readonly pending = new Map<Cast, Turn[]>();
  private readonly copies = new Map<Cast, number>();
  private readonly unstarted: Cast[];
  private readonly hasLived = new Set<Target>();
  private readonly failedOnce = new Set<Target>();
  private readonly givenUp = new Map<Target, string>();

  constructor(turns: readonly Turn[], lanes: number) {
    for (const turn of turns) this.pending.set(turn.cast, this.turnsOf(turn.cast)).get(turn.cast)?.push(turn);
    for (const [cast, own] of this.pending) if (isSlow(cast)) this.pending.set(cast, byConfiguration(own));
    const casts = [...this.pending.keys()];
    this.docks = planDocks(casts);
    // The labs of one dock follow each other, the narrowest first: no port then holds what a wider lab left on it.
    const plans = [...new Set(this.docks.values()), undefined];
    const width = (cast: Cast) => this.docks.get(cast)?.routers.get(cast)?.ports.length ?? 0;
    const size = (cast: Cast) => (lanes > 1 ? -this.turnsOf(cast).length : routersOf(cast.topology).length);
    const place = (cast: Cast) => plans.indexOf(this.docks.get(cast));
    this.unstarted = casts.sort((a, b) => place(a) - place(b) || width(a) - width(b) || size(a) - size(b));
  }

  nextLab(): Cast | undefined {
    const backlog = (cast: Cast) =>
      this.turnsOf(cast).length / (this.copies.get(cast) ?? 1) / FEWEST_TO_SHARE[isSlow(cast) ? 'slowTarget' : 'other'];
    const [longest] = [...this.pending.keys()].sort((a, b) => backlog(b) - backlog(a));
    const next = this.unstarted.shift() ?? (longest && backlog(longest) >= 1 ? longest : undefined);
    if (next) this.copies.set(next, (this.copies.get(next) ?? 0) + 1);
    return next;
  }

  /** The list itself: a lane takes its next turn out of it. */
  turnsOf(cast: Cast): Turn[] {
    return this.pending.get(cast) ?? [];
  }

  /** Why the lab is not even tried, if so. */
  hopeless(cast: Cast): string | undefined {
    return targetsOf(cast)
      .map((target) => this.givenUp.get(target))
      .find(Boolean);
  }

  noteAlive(cast: Cast): void {
    for (const target of targetsOf(cast)) {
      this.hasLived.add(target);
      this.failedOnce.delete(target);
    }
  }

  /** Each try may take a device many minutes. One lab may be at fault itself, unless it is a shipped one. */
  noteDead(cast: Cast, reason: string): void {
    const devices = targetsOf(cast).filter(({ needsNoContainer }) => !needsNoContainer);
    const untried = devices.filter((target) => !this.hasLived.has(target));
    const [suspect, another] = untried.length > 0 ? untried : devices;
    if (!suspect || another) return;
    if (this.failedOnce.has(suspect) || (untried.length > 0 && isShippedLab(cast.topology)))
      this.givenUp.set(suspect, `not run, because ${suspect.name} did not come up: ${reason}`);
    this.failedOnce.add(suspect);
  }
}

function isSlow(cast: Cast): boolean {
  return targetsOf(cast).some(({ slowToConfigure }) => slowToConfigure);
}
