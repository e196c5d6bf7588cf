import { formatPrefix, networkOf, prefixContains, type Prefix } from '../../wire/address.js';

export const DEFAULT_CSID_LENGTH = 16;
/** What is learned beyond this many entries is dropped, which bounds the memory and can only make `check` say less. */
const MOST_ENTRIES = 100_000;

export interface KnownSid {
  readonly prefix: Prefix;
  readonly node?: string;
  /** Left out for a locator; "several" for an address with more than one meaning. */
  readonly behavior?: string;
  /** Left out where nobody has said which it has. */
  readonly flavors?: readonly string[];
  readonly blockLength?: number;
}

export interface UsidBlock {
  readonly prefix: Prefix;
  readonly csidLength: number;
}

export interface KnownLabel {
  readonly node?: string;
  /** The labels that may take its place. */
  readonly swaps: readonly number[];
}

export interface LabelRange {
  readonly first: number;
  readonly size: number;
}

/** What is known about the network: from the user, who is believed first, and from its routing protocols. */
export class Network {
  readonly usidBlocks: UsidBlock[] = [];
  readonly labels = new Map<number, KnownLabel>();
  /** The prefix of each Prefix-SID index. */
  readonly indexes = new Map<number, string>();
  /** Each distinct SRGB, by its JSON. */
  private readonly srgbs = new Map<string, readonly LabelRange[]>();
  private readonly sids = new Map<string, KnownSid>();
  private readonly declared = new Set<string>();
  /** Longest first. */
  private lengths: number[] = [];

  get counts(): { locators: number; sids: number; labels: number; usidBlocks: string[] } {
    const sids = [...this.sids.values()].filter(({ behavior }) => behavior).length;
    const usidBlocks = this.usidBlocks.map(({ prefix }) => formatPrefix(prefix));
    return { locators: this.sids.size - sids, sids, labels: this.labels.size + this.indexes.size, usidBlocks };
  }

  /** What the routing protocols say of these SIDs later is ignored. */
  trustSidsSoFar(): void {
    for (const [key, { behavior }] of this.sids) if (behavior) this.declared.add(key);
  }

  learnSid(sid: KnownSid): void {
    const { prefix, behavior } = sid;
    const key = keyOf(prefix);
    const earlier = this.sids.get(key);
    if (this.declared.has(key) || this.sids.size >= MOST_ENTRIES || (earlier && !behavior)) return;
    // Anycast SIDs, and the local CSIDs of different routers, share an address. So does a SID that was given anew.
    const differs = earlier?.behavior && meaningOf(earlier) !== meaningOf(sid);
    const isShared = earlier?.behavior && earlier.node !== sid.node;
    if (differs) this.sids.set(key, { prefix, behavior: 'several' });
    else this.sids.set(key, { ...sid, node: isShared ? undefined : (sid.node ?? earlier?.node) });
    if (!this.lengths.includes(prefix.length)) this.lengths = [...this.lengths, prefix.length].sort((a, b) => b - a);
  }

  /** The first word on a block stands. */
  addUsidBlock(prefix: Prefix, csidLength: number): void {
    const isKnown = this.usidBlocks.some((block) => keyOf(block.prefix) === keyOf(prefix));
    if (isKnown || this.usidBlocks.length >= 256) return;
    this.usidBlocks.push({ prefix: networkOf(prefix), csidLength });
    this.usidBlocks.sort((one, other) => other.prefix.length - one.prefix.length);
  }

  learnSrgb(ranges: readonly LabelRange[]): void {
    if (this.srgbs.size < 256) this.srgbs.set(JSON.stringify(ranges), ranges);
  }

  learnIndex(index: number, prefix: string): void {
    if (this.indexes.size < MOST_ENTRIES) this.indexes.set(index, prefix);
  }

  /** The longest match for the address at `at`. */
  sidAt(bytes: Buffer, at: number): KnownSid | undefined {
    for (const length of this.lengths) {
      const found = this.sids.get(keyOf({ address: bytes, length }, at));
      if (found) return found;
    }
    return undefined;
  }

  usidBlockAt(bytes: Buffer, at: number): UsidBlock | undefined {
    for (const block of this.usidBlocks) if (prefixContains(block.prefix, bytes, at)) return block;
    return undefined;
  }

  /** The same, unless the address is a SID that is known to work in another way. */
  containerBlockAt(bytes: Buffer, at: number): UsidBlock | undefined {
    const block = this.usidBlockAt(bytes, at);
    return block && this.sidAt(bytes, at)?.flavors?.includes('REPLACE-CSID') ? undefined : block;
  }

  /** The advertised Prefix-SIDs that a label stands for, in any router's SRGB (RFC 8660 section 2.4). */
  indexesOf(label: number): number[] {
    return [...this.srgbs.values()].flatMap((ranges) => {
      let before = 0;
      for (const { first, size } of ranges) {
        if (label >= first && label < first + size)
          return this.indexes.has(before + label - first) ? before + label - first : [];
        before += size;
      }
      return [];
    });
  }
}

function keyOf({ address, length }: Prefix, at = 0): string {
  const whole = length >> 3;
  const rest = length & 7 ? (address[at + whole] as number) >> (8 - (length & 7)) : 0;
  return `${address.toString('latin1', at, at + whole)}${length}.${rest}`;
}

function meaningOf({ behavior, flavors, blockLength }: KnownSid): string {
  return `${behavior} ${flavors?.toSorted().join()} ${blockLength}`;
}

export function blockProblem(prefix: Prefix, csidLength: number): string | undefined {
  const { address, length } = prefix;
  if (address.length !== 16) return 'a uSID block is an IPv6 prefix, such as fcbb:bb00::/32';
  if (csidLength < 1) return 'a CSID has at least one bit';
  if (length === 0 || length + 2 * csidLength > 128) {
    return `a block of ${length} bits does not fit with two CSIDs of ${csidLength}; write one like fcbb:bb00::/32`;
  }
  const masked = networkOf(prefix);
  return masked.address.equals(address)
    ? undefined
    : `bits are set beyond its length: did you mean ${formatPrefix(masked)}?`;
}
