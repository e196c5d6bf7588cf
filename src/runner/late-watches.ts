import type { Frame } from '../lab/lab.js';
import type { CodePoints } from '../wire/code-point.js';
import { relevanceOf } from './classify.js';
import { findTestMarker } from './marker.js';

interface Watch {
  readonly sources: ReadonlySet<unknown>;
  /** On the lab's clock. */
  readonly end: number;
}

/**
 * The waits for missing packets that go on while later cases run on the same configuration. A verdict that rests on one
 * stands only once the wait has passed with nothing of its case seen.
 */
export class LateWatches {
  /** A packet may have come late, so the cases since the first watch must run again, and wait. */
  isInDoubt = false;
  private readonly open = new Map<number, Watch>();
  /** The cases that fail whatever else comes. */
  private readonly dismissed = new Set<number>();

  get lastEnd(): number {
    return Math.max(...[...this.open.values()].map(({ end }) => end));
  }

  get isEmpty(): boolean {
    return this.open.size === 0;
  }

  /** `tag` stands for the case. */
  add(tag: number, sources: ReadonlySet<unknown>, end: number): void {
    this.open.set(tag, { sources, end });
  }

  has(tag: number): boolean {
    return this.open.has(tag);
  }

  forget(tag: number): void {
    this.open.delete(tag);
  }

  dismiss(tag: number): void {
    if (this.open.delete(tag)) this.dismissed.add(tag);
  }

  /** Call it when frames may have gone unseen. */
  doubt(): void {
    this.isInDoubt ||= !this.isEmpty;
  }

  clear(): void {
    this.open.clear();
  }

  /** For when the cases in doubt run again. */
  reset(): void {
    this.open.clear();
    this.isInDoubt = false;
  }

  /** Sees every frame. Returns whether it is an earlier case's, and so no concern of the one that runs. */
  claims({ bytes }: Frame, runningTag: number, codePoints: CodePoints): boolean {
    if (this.isEmpty && this.dismissed.size === 0) return false;
    const marked = findTestMarker(bytes)?.tag;
    for (const [tag, { sources }] of this.open)
      if ((marked ?? tag) === tag && relevanceOf(bytes, tag, sources, codePoints) === 'test') this.isInDoubt = true;
    return marked !== undefined && marked !== runningTag && (this.open.has(marked) || this.dismissed.has(marked));
  }
}
