import { numberOf, textOf, type Fields } from '../../wire/field.js';
import { nodeIdOf, type Level } from './identity.js';

const ENTRIES_IN_A_TLV = 15;
const TLVS_IN_A_PDU = 6;
const [LOWEST_ID, HIGHEST_ID] = ['00'.repeat(8), 'ff'.repeat(8)];

export interface Sender {
  readonly system: string;
  readonly level: Level;
}

/** Positive if the first of two versions of an LSP is the newer (ISO 10589 section 7.3.16). */
export function newness(first: Fields, second: Fields): number {
  const isPurge = (lsp: Fields) => Number(lsp.lifetime === 0);
  return numberOf(first.sequence) - numberOf(second.sequence) || isPurge(first) - isPurge(second);
}

/** Acknowledges this version of an LSP, and so asks for any newer one. */
export function psnpOf({ system, level }: Sender, lsp: Fields): Fields {
  return { psnp: { level, source: nodeIdOf(system), tlvs: [{ lspEntries: [entryOf(lsp)] }] } };
}

/** Describes a whole database, in PDUs whose ranges leave no gap. */
export function csnpsOf({ system, level }: Sender, lsps: readonly Fields[]): Fields[] {
  const entries = lsps.map(entryOf).sort((a, b) => (textOf(a.id) < textOf(b.id) ? -1 : 1));
  const parts = entries.length > 0 ? chunks(entries, ENTRIES_IN_A_TLV * TLVS_IN_A_PDU) : [[]];
  const ends = parts.map((part, index) => (index === parts.length - 1 ? HIGHEST_ID : textOf(part.at(-1)?.id)));
  return parts.map((part, index) => ({
    csnp: {
      level,
      source: nodeIdOf(system),
      start: index === 0 ? LOWEST_ID : (BigInt(`0x${ends[index - 1]}`) + 1n).toString(16).padStart(16, '0'),
      end: ends[index],
      tlvs: chunks(part, ENTRIES_IN_A_TLV).map((lspEntries) => ({ lspEntries })),
    },
  }));
}

export function chunks<Item>(items: readonly Item[], size: number): Item[][] {
  return Array.from({ length: Math.ceil(items.length / size) }, (_, at) => items.slice(at * size, (at + 1) * size));
}

function entryOf({ lifetime, id, sequence, checksum }: Fields): Fields {
  return { lifetime, id, sequence, checksum };
}
