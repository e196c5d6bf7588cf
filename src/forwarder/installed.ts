import { isDeepStrictEqual } from 'node:util';
import type { Router } from './router.js';

export interface EntryKind<Entry> {
  keyOf(entry: Entry): unknown;
  add(entry: Entry): void;
  /** `replaced`: another of its key is about to be added. */
  remove?(entry: Entry, replaced: boolean): void;
}

/** The entries of one kind that one owner has in a router. An entry that stays the same is not touched. */
export class Installed<Entry> {
  private entries = new Map<unknown, Entry>();
  private readonly undoings = new Map<unknown, (() => void)[]>();

  constructor(
    private readonly router: Router,
    private readonly kind: EntryKind<Entry>,
  ) {}

  /** These take the place of all earlier ones. Of two with one key, the later counts. */
  replace(all: Iterable<Entry>): void {
    const wanted = new Map<unknown, Entry>();
    for (const entry of all) wanted.set(this.kind.keyOf(entry), entry);
    const before = this.entries;
    const outdated = [...before.keys()].filter((key) => !isDeepStrictEqual(before.get(key), wanted.get(key)));
    if (outdated.length === 0 && before.size === wanted.size) return;
    this.entries = wanted;
    this.router.change(() => {
      for (const key of outdated) {
        this.remove(key, before.get(key) as Entry);
        before.delete(key);
      }
      wanted.forEach((entry, key) => before.has(key) || this.add(key, entry));
    });
  }

  private add(key: unknown, entry: Entry): void {
    const { onRemove } = this.router;
    const others = onRemove.length;
    this.kind.add(entry);
    if (onRemove.length > others) this.undoings.set(key, onRemove.splice(others));
  }

  private remove(key: unknown, entry: Entry): void {
    this.kind.remove?.(entry, this.entries.has(key));
    for (const undo of this.undoings.get(key) ?? []) undo();
    this.undoings.delete(key);
  }
}
