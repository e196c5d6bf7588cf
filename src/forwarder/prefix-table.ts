import type { Prefix } from '../wire/address.js';

/** An address, or a mask, as four 32-bit words. */
interface Words {
  readonly a: number;
  readonly b: number;
  readonly c: number;
  readonly d: number;
}

interface Entry<Value> extends Words {
  readonly value: Value;
  readonly rank: number;
  next: Entry<Value> | undefined;
}

interface Level<Value> extends Words {
  readonly length: number;
  /** Each chain is in the order of rank. */
  readonly entries: Map<number, Entry<Value>>;
}

/** Longest-prefix match with one hash table for each prefix length in use: its cost does not grow with the routes. */
export class PrefixTable<Value extends { usable?(): boolean }> {
  /** Of the entry that `lookup` last found. */
  matchedLength = 0;
  private levels: Level<Value>[] = [];

  constructor(private readonly addressOctets: 4 | 16) {}

  /** Replaces an entry of the same prefix and rank. Of one prefix, the usable entry with the lowest rank counts. */
  set(prefix: Prefix, value: Value, rank = 0): void {
    this.replace(prefix, rank, value);
  }

  delete(prefix: Prefix, rank = 0): void {
    this.replace(prefix, rank);
  }

  /** The longest usable match for the address at `offset`. */
  lookup(bytes: Uint8Array, offset: number): Value | undefined {
    const wide = this.addressOctets === 16;
    const first = wordAt(bytes, offset);
    const second = wide ? wordAt(bytes, offset + 4) : 0;
    const third = wide ? wordAt(bytes, offset + 8) : 0;
    const fourth = wide ? wordAt(bytes, offset + 12) : 0;
    for (const level of this.levels) {
      const a = first & level.a;
      const b = second & level.b;
      const c = third & level.c;
      const d = fourth & level.d;
      for (let entry = level.entries.get(keyOf(a, b, c, d)); entry; entry = entry.next) {
        if (entry.a === a && entry.b === b && entry.c === c && entry.d === d && entry.value.usable?.() !== false) {
          this.matchedLength = level.length;
          return entry.value;
        }
      }
    }
    return undefined;
  }

  private replace({ address, length }: Prefix, rank: number, value?: Value): void {
    const level = this.levelOf(length);
    const [a, b] = [wordAt(address, 0) & level.a, wordAt(address, 4) & level.b];
    const [c, d] = [wordAt(address, 8) & level.c, wordAt(address, 12) & level.d];
    const key = keyOf(a, b, c, d);
    const chain: Entry<Value>[] = value ? [{ a, b, c, d, value, rank, next: undefined }] : [];
    for (let entry = level.entries.get(key); entry; entry = entry.next) {
      if (entry.rank !== rank || entry.a !== a || entry.b !== b || entry.c !== c || entry.d !== d) chain.push(entry);
    }
    chain.sort((x, y) => x.rank - y.rank).forEach((entry, index) => (entry.next = chain[index + 1]));
    if (chain[0]) level.entries.set(key, chain[0]);
    else level.entries.delete(key);
    if (level.entries.size === 0) this.levels = this.levels.filter((other) => other !== level);
  }

  private levelOf(length: number): Level<Value> {
    const known = this.levels.find((level) => level.length === length);
    if (known) return known;
    const mask = (from: number) => (length <= from ? 0 : -1 << Math.max(0, from + 32 - length));
    const level = { a: mask(0), b: mask(32), c: mask(64), d: mask(96), length, entries: new Map() };
    this.levels = [...this.levels, level].sort((x, y) => y.length - x.length);
    return level;
  }
}

export function wordAt(bytes: Uint8Array, at: number): number {
  return ((bytes[at] ?? 0) << 24) | ((bytes[at + 1] ?? 0) << 16) | ((bytes[at + 2] ?? 0) << 8) | (bytes[at + 3] ?? 0);
}

export function mix(hash: number, word: number): number {
  const product = Math.imul(hash ^ word, 0x9e3779b1);
  return product ^ (product >>> 15);
}

// 30 bits, so that the key stays a small integer in V8.
function keyOf(a: number, b: number, c: number, d: number): number {
  return mix(mix(mix(mix(0, a), b), c), d) & 0x3fffffff;
}
