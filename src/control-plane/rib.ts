import { routeKey, type Destination } from '../wire/control-plane/routes.js';
import { bestOf, type Neighbor, type Path } from './decision.js';

interface Entry {
  readonly destination: Destination;
  /** By who sent it. A path that is not eligible is kept, since it may become so (RFC 4271 section 9.1.2). */
  readonly paths: Map<Neighbor | undefined, Path>;
  eligible: readonly Path[];
  best?: Path;
}

/** Every path that a speaker has, and the best one to each destination. */
export class Rib {
  private readonly entries = new Map<string, Entry>();

  constructor(private readonly isEligible: (path: Path) => boolean) {}

  destinations(): Destination[] {
    return [...this.entries.values()].map(({ destination }) => destination);
  }

  best(key: string): Path | undefined {
    return this.entries.get(key)?.best;
  }

  bestPaths(): Path[] {
    return [...this.entries.values()].flatMap(({ best }) => best ?? []);
  }

  eligiblePaths(): Path[] {
    return [...this.entries.values()].flatMap(({ eligible }) => eligible);
  }

  /** Without a path, it removes that of the source. */
  store(destination: Destination, source: Neighbor | undefined, path?: Path): void {
    const key = routeKey(destination);
    const paths = this.entries.get(key)?.paths ?? new Map<Neighbor | undefined, Path>();
    if (path) paths.set(source, path);
    else paths.delete(source);
    if (paths.size === 0) return void this.entries.delete(key);
    this.entries.set(key, { destination, paths, eligible: [] });
    this.decide(destination);
  }

  /** True if other paths are eligible than before. */
  decide(destination: Destination): boolean {
    const entry = this.entries.get(routeKey(destination));
    if (!entry) return false;
    const before = entry.eligible;
    entry.eligible = [...entry.paths.values()].filter(this.isEligible);
    entry.best = bestOf(entry.eligible);
    return before.length !== entry.eligible.length || before.some((path) => !entry.eligible.includes(path));
  }
}
