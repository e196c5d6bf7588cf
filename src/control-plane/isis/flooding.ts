import { isDeepStrictEqual } from 'node:util';
import type { CodePoints } from '../../wire/code-point.js';
import { lspChecksumHolds } from '../../wire/control-plane/isis-checksum.js';
import { decodeLsp, encodePdu, isisTlvs } from '../../wire/control-plane/isis.js';
import { allOf } from '../../wire/control-plane/tlvs.js';
import { fieldsOf, itemsOf, numberOf, textOf, type Fields } from '../../wire/field.js';
import { LIFETIME_SECONDS, LspFlag, lspIdOf, nodeIdOf } from './identity.js';
import { csnpsOf, newness, psnpOf, type Sender } from './sequence-numbers.js';

// ISO 10589 section 7.5
const [REFRESH_SECONDS, ZERO_AGE_SECONDS, RETRANSMIT_SECONDS] = [900, 60, 5];
/** What fits after the header in an LSP of 1492 octets. */
const ROOM_FOR_TLVS = 1465;
const MOST_FRAGMENTS = 256;
const HIGHEST_SEQUENCE = 2 ** 32 - 1;
const LIFETIME_AT = 10;

/** Sends a PDU to one neighbour, and stands for that neighbour. */
export type Neighbor = (pdu: Buffer) => void;

interface Stored {
  readonly bytes: Buffer;
  readonly lsp: Fields;
  /** Seconds since it arrived. */
  age: number;
}

/** The link-state database, and the update process that keeps it the same as the neighbours' (ISO 10589 section 7.3). */
export class Flooding {
  private readonly database = new Map<string, Stored>();
  /** For each neighbour, the LSPs that it has not acknowledged, with the seconds since they were sent. */
  private readonly owed = new Map<Neighbor, Map<string, number>>();
  private own = new Map<string, readonly Fields[]>();

  constructor(
    private readonly self: Sender,
    private readonly changed: () => void,
    private readonly codePoints: CodePoints,
  ) {}

  /** With the lifetimes that they have left. */
  lsps(): Fields[] {
    return [...this.database.values()].map(current);
  }

  join(neighbor: Neighbor): void {
    this.owed.set(neighbor, new Map());
    for (const csnp of csnpsOf(this.self, this.lsps())) neighbor(encodePdu(csnp, this.codePoints));
    for (const id of this.database.keys()) this.send(id, neighbor);
  }

  leave(neighbor: Neighbor): void {
    this.owed.delete(neighbor);
  }

  /** Floods these as the system's own TLVs. A fragment that stays the same is not sent again. */
  originate(tlvs: readonly Fields[]): void {
    if (isDeepStrictEqual(tlvs, [...this.own.values()].flat())) return;
    const before = this.own;
    this.own = new Map(
      fragmentsOf(tlvs, this.codePoints).map((part, index) => [lspIdOf(nodeIdOf(this.self.system), index), part]),
    );
    for (const id of new Set([...before.keys(), ...this.own.keys()]))
      if (!isDeepStrictEqual(before.get(id), this.own.get(id))) this.supersede(id, this.database.get(id)?.lsp);
  }

  /** Section 7.3.15.1. The checksum of a purge is not looked at (RFC 3719 section 7). */
  hearLsp(from: Neighbor, lsp: Fields, bytes: Buffer): void {
    if (lsp.lifetime !== 0 && !lspChecksumHolds(bytes)) return;
    const id = textOf(lsp.id);
    const stored = this.database.get(id);
    if (stored && newness(lsp, stored.lsp) < 0) return this.send(id, from);
    from(encodePdu(psnpOf(this.self, lsp), this.codePoints));
    this.owed.get(from)?.delete(id);
    const isNews = stored ? newness(lsp, stored.lsp) > 0 : lsp.lifetime !== 0;
    // Section 7.3.16.1: one of its own from before a restart.
    const isForeign = this.own.has(id) && lsp.lifetime !== 0 && lsp.checksum !== stored?.lsp.checksum;
    if (id.startsWith(this.self.system) && (isNews || isForeign)) this.supersede(id, lsp);
    else if (isNews) this.store(Buffer.from(bytes), lsp, from);
  }

  /** Section 7.3.15.2. Only a complete one has a range. */
  hearSequenceNumbers(from: Neighbor, { start, end, tlvs }: Fields): void {
    const entries = allOf(tlvs, 'lspEntries').flatMap(itemsOf).map(fieldsOf);
    for (const entry of entries) {
      const id = textOf(entry.id);
      const stored = this.database.get(id);
      if (stored && newness(entry, stored.lsp) < 0) this.send(id, from);
      else this.owed.get(from)?.delete(id);
      const isConfused = entry.sequence === stored?.lsp.sequence && entry.checksum !== stored?.lsp.checksum;
      if (isConfused && this.own.has(id)) this.supersede(id, entry);
      else if (stored ? newness(entry, stored.lsp) > 0 : entry.lifetime !== 0 && entry.sequence !== 0)
        from(encodePdu(psnpOf(this.self, stored ? current(stored) : { ...entry, sequence: 0 }), this.codePoints));
    }
    const listed = new Set(entries.map(({ id }) => id));
    for (const [id, { lsp }] of this.database)
      if (id >= textOf(start) && id <= textOf(end) && !listed.has(id) && lsp.lifetime !== 0) this.send(id, from);
  }

  /** Call it once a second. */
  tick(): void {
    for (const [neighbor, owed] of this.owed) {
      for (const [id, seconds] of owed) {
        if (seconds + 1 < RETRANSMIT_SECONDS) owed.set(id, seconds + 1);
        else this.send(id, neighbor);
      }
    }
    for (const [id, stored] of this.database) {
      const { lifetime } = stored.lsp;
      if (++stored.age < (this.own.has(id) ? REFRESH_SECONDS : numberOf(lifetime) || ZERO_AGE_SECONDS)) continue;
      if (lifetime !== 0 || this.own.has(id)) this.supersede(id, stored.lsp);
      else for (const holder of [this.database, ...this.owed.values()]) holder.delete(id);
    }
  }

  /** Floods a newer version: the next one of an LSP of its own, and a purge of any other. */
  private supersede(id: string, earlier: Fields = {}): void {
    const [tlvs, sequence] = [this.own.get(id), numberOf(earlier.sequence)];
    // Section 7.3.16.1: when the numbers run out, the LSP must leave the network before they start again.
    const hasRunOut =
      sequence === HIGHEST_SEQUENCE && !(earlier.lifetime === 0 && this.database.get(id)?.lsp === earlier);
    const next = { lifetime: LIFETIME_SECONDS, sequence: (sequence % HIGHEST_SEQUENCE) + 1, tlvs };
    const bytes = encodePdu(
      {
        lsp: { level: this.self.level, id, flags: LspFlag.level2, ...(tlvs && !hasRunOut ? next : { sequence }) },
      },
      this.codePoints,
    );
    this.store(bytes, decodeLsp(bytes, this.codePoints) as Fields);
  }

  private store(bytes: Buffer, lsp: Fields, from?: Neighbor): void {
    const id = textOf(lsp.id);
    this.database.set(id, { bytes, lsp, age: 0 });
    for (const neighbor of this.owed.keys()) if (neighbor !== from) this.send(id, neighbor);
    this.changed();
  }

  private send(id: string, neighbor: Neighbor): void {
    const stored = this.database.get(id) as Stored;
    const bytes = Buffer.from(stored.bytes);
    bytes.writeUInt16BE(numberOf(current(stored).lifetime), LIFETIME_AT);
    this.owed.get(neighbor)?.set(id, 0);
    neighbor(bytes);
  }
}

function current({ lsp, age }: Stored): Fields {
  return { ...lsp, lifetime: Math.max(0, numberOf(lsp.lifetime) - age) };
}

function fragmentsOf(tlvs: readonly Fields[], codePoints: CodePoints): Fields[][] {
  const fragments: Fields[][] = [];
  let room = 0;
  for (const tlv of tlvs) {
    const { length } = isisTlvs.write([tlv], {}, codePoints);
    if (length > room) {
      fragments.push([]);
      room = ROOM_FOR_TLVS;
    }
    fragments.at(-1)?.push(tlv);
    room -= length;
  }
  return fragments.slice(0, MOST_FRAGMENTS);
}
