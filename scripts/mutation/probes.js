// Stryker's switches count every visit in nested objects. These cost less, and also note whether an expression came out
// true or false: only a case in which it was false can tell it from `true`.

/** What a case has done at a mutant's place, as bits. */
export const Seen = { visited: 1, truthy: 2, falsy: 4 };

const numbers = (quoted) => quoted.replaceAll('"', '');

/** Puts calls of `globalThis.__probes` in place of Stryker's, in an instrumented source. */
export function withProbes(source) {
  return source
    .replace(
      /\(stryCov_\w+\(("[\d", ]+)\),\s*/g,
      (_, ids) => `(__probes.seen ? __probes.note([${numbers(ids)}]) : __probes.same)(`,
    )
    .replace(/stryCov_\w+\(("[\d", ]+)\)/g, (_, ids) => `(__probes.seen && __probes.note([${numbers(ids)}]))`)
    .replace(/stryMutAct_\w+\("(\d+)"\)/g, '(__probes.active === $1 && __probes.hit())');
}

export class Probes {
  active = -1;
  /** Set while a run without a mutant is watched. */
  seen = undefined;
  /** A mutant that runs more often than this is in an endless loop. */
  hitsLeft = Infinity;

  same = (value) => value;

  hit() {
    if (this.hitsLeft-- < 0) throw new Error('the mutant loops');
    return true;
  }

  note(ids) {
    const mark = (bit) => ids.forEach((id) => (this.seen[id] |= bit));
    mark(Seen.visited);
    return (value) => (mark(value ? Seen.truthy : Seen.falsy), value);
  }
}
