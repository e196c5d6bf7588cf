/**
 * A broken rule of these levels fails a case. `statement` is what a document lays down without a keyword of RFC 2119:
 * a plain "is discarded", a lower-case "must", a layout or an assigned number.
 */
const MANDATORY = ['MUST', 'pseudocode', 'statement'] as const;

/**
 * A broken rule of these is a warning. `advisory` is a rule that its own text hedges ("if possible"), or that reaches
 * the behaviour under test only through a loose pointer from another document. `example` is an illustration.
 */
const OPTIONAL = ['SHOULD', 'MAY', 'advisory', 'example'] as const;

export const LEVELS = [...MANDATORY, ...OPTIONAL] as const;
export type Level = (typeof LEVELS)[number];

/** A rule of unknown level counts as mandatory. */
export function isMandatory(level: Level | undefined): boolean {
  return !OPTIONAL.some((optional) => optional === level);
}
