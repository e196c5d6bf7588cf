import type { Runtime } from '../../lab/lab.js';
import type { Cast } from '../fitting/casts.js';
import { Testbed } from '../testbed.js';
import type { DockPlan } from './docks.js';

let docksMade = 0;

/** Builds one lab after another, and keeps a device running from one to the next where there is a plan for that. */
export class Lane {
  private dock: { plan: DockPlan; number: number; testbed: Testbed } | undefined;
  private current: Testbed | undefined;

  constructor(
    private readonly runtime: Runtime,
    private readonly plans: ReadonlyMap<Cast, DockPlan>,
    private readonly signal: AbortSignal,
  ) {}

  /** Leaves the last lab, and builds this one. */
  async enter(cast: Cast): Promise<Testbed> {
    const { runtime, signal } = this;
    const plan = this.plans.get(cast);
    const staysDocked = plan && plan === this.dock?.plan && (await this.leaveClean());
    if (!staysDocked) await this.close();
    if (plan && !this.dock) {
      const number = ++docksMade;
      const testbed = await Testbed.build(plan.topology, runtime, () => plan.target, signal, { asDock: number });
      this.dock = { plan, number, testbed };
    }
    const docked = this.dock && { dock: this.dock.number, node: plan?.routers.get(cast)?.name ?? '' };
    return (this.current = await Testbed.build(cast.topology, runtime, cast.targetOf, signal, { docked }));
  }

  /** Ends the lab and every device. */
  async close(): Promise<void> {
    const [current, dock] = [this.current, this.dock];
    this.current = this.dock = undefined;
    try {
      await current?.close();
    } finally {
      await dock?.testbed.close();
    }
  }

  /** Returns whether the device is fit for another lab. */
  private async leaveClean(): Promise<boolean> {
    const { current } = this;
    if (!current) return false;
    try {
      await current.reset();
      await current.check();
      this.current = undefined;
      await current.close();
      return true;
    } catch {
      // A fresh boot mends whatever it was.
      return false;
    }
  }
}
