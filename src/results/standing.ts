import type { Specification } from './results.js';
import { sectionOf } from './summary.js';

/** The groups that every total keeps apart, in the order in which they are shown. */
export const STANDINGS = ['Standards', 'Drafts and papers', 'Other documents'] as const;
export type Standing = (typeof STANDINGS)[number];

/** A document that does not state its kind is known by its name, where that is an RFC's or an Internet-Draft's. */
export function standingOf({ id, kind, title, url = '' }: Specification): Standing {
  if (kind) return kind === 'standard' ? 'Standards' : 'Drafts and papers';
  if (/^rfc\d+$/.test(id)) return 'Standards';
  return /\bdraft-/.test(`${title} ${url}`) ? 'Drafts and papers' : 'Other documents';
}

/** Cases or findings, by the document of the first requirement that each names. Empty groups are left out. */
export function byStanding<Item>(
  specifications: readonly Specification[],
  items: readonly Item[],
  requirementsOf: (item: Item) => readonly string[],
): [Standing, Item[]][] {
  const standings = new Map(specifications.map((specification) => [specification.id, standingOf(specification)]));
  const of = (item: Item) => standings.get(sectionOf(requirementsOf(item)[0] ?? '').spec) ?? 'Other documents';
  return STANDINGS.map((standing): [Standing, Item[]] => [
    standing,
    items.filter((item) => of(item) === standing),
  ]).filter(([, group]) => group.length > 0);
}
