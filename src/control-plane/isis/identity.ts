import type { Fields } from '../../wire/field.js';

/** The area of every lab. */
const AREA = '490001';
/** Each is also the bit that stands for it in a hello. */
export type Level = 1 | 2;
/** The type bits of an LSP, by the highest level of its system, and its overload bit (ISO 10589 section 9.9). */
export const LspFlag = { level1: 1, level2: 3, overload: 4 } as const;
export const LIFETIME_SECONDS = 1200;

/** What every hello, and the first LSP of every system, starts with. */
export const GREETING: readonly Fields[] = [{ areas: [AREA] }, { protocols: ['ipv4', 'ipv6'] }];

export function levelOf(port: string, { level1 = [] }: { readonly level1?: readonly string[] } = {}): Level {
  return level1.includes(port) ? 1 : 2;
}

/** System 21 has the ID 0000.0000.0021. */
export function systemIdOf(system = 0): string {
  return String(system).padStart(12, '0');
}

export function nodeIdOf(systemId: string, pseudonode = 0): string {
  return systemId + octet(pseudonode);
}

export function lspIdOf(nodeId: string, fragment: number): string {
  return nodeId + octet(fragment);
}

function octet(value: number): string {
  return value.toString(16).padStart(2, '0');
}
