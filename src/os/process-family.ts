import { readdirSync, readFileSync } from 'node:fs';
import { afterDeath } from './last-will.js';
import { ownIdentity } from './process-identity.js';

const VARIABLE = 'HOPSPEC_FAMILY';
/** A process may start another while the first are being ended. */
const MOST_SWEEPS = 5;

let families = 0;

/**
 * The processes that were started with its `env`, and all that they start. A mark in the environment finds even a
 * daemon that has left its process group, or a command inside a container.
 */
export class ProcessFamily {
  private readonly groups = new Map<number, () => void>();

  private constructor(
    private readonly mark: string,
    private readonly forget?: () => void,
  ) {}

  /** One that does not outlive this process. */
  static found(): ProcessFamily {
    const mark = `${ownIdentity()}-${++families}-`;
    const marked = `grep -lsz ^${VARIABLE}=${mark} /proc/[0-9]*/environ | cut -d/ -f3`;
    return new ProcessFamily(mark, afterDeath(`for sweep in 1 2 3; do kill -9 $(${marked}); done`));
  }

  get env(): Record<string, string> {
    return { [VARIABLE]: this.mark };
  }

  /** A part of it that can be ended alone. */
  branch(): ProcessFamily {
    return new ProcessFamily(`${this.mark}${++families}-`);
  }

  /** Counts in the group that this process leads, whose members may clear their environment. Returns the undoing. */
  adoptGroup(leader: number): () => void {
    this.groups.set(leader, afterDeath(`kill -9 -${leader}`));
    return () => {
      this.groups.get(leader)?.();
      this.groups.delete(leader);
    };
  }

  end(): void {
    for (const [leader, forget] of this.groups) {
      kill(-leader);
      forget();
    }
    this.groups.clear();
    const ended = new Set<number>();
    for (let sweep = 0, count = -1; sweep < MOST_SWEEPS && count < ended.size; sweep++) {
      count = ended.size;
      for (const pid of this.members()) ended.add((kill(pid), pid));
    }
    this.forget?.();
  }

  private members(): number[] {
    const pids = readdirSync('/proc').filter((name) => /^\d+$/.test(name));
    return pids.filter((pid) => environmentOf(pid).includes(`${VARIABLE}=${this.mark}`)).map(Number);
  }
}

/** A negative id stands for a process group. */
export function kill(id: number): void {
  try {
    process.kill(id, 'SIGKILL');
  } catch {
    // It is gone already.
  }
}

function environmentOf(pid: string): string {
  try {
    return readFileSync(`/proc/${pid}/environ`, 'latin1');
  } catch {
    return '';
  }
}
