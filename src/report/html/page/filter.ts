import { PARTS } from '../../../results/interop.js';
import { specName } from '../../spec-links.js';
import { rows, SEVERITY, type Row } from './data.js';
import type { Query } from './route.js';

/** By the name that each has in a link. */
const filters: Readonly<Record<string, (row: Row, value: string) => boolean>> = {
  target: (row, key) => row.run.key === key,
  verdict: (row, verdict) => row.verdict === verdict,
  spec: (row, spec) => row.spec === spec,
  status: (row, status) => row.status === status,
  baseline: (row, kind) => row.change?.kind === kind,
  requirement: (row, id) => row.broken?.includes(id) ?? row.covers.includes(id),
  feature: (row, name) => row.features?.includes(name) ?? false,
  covers: (row, id) => row.covers.includes(id),
  tag: (row, tag) => row.tags.includes(tag),
  ...Object.fromEntries(
    PARTS.map((part) => [
      part,
      (row: Row, target: string) => row.interop !== undefined && partOf(row, part) === target,
    ]),
  ),
};

const ordered = SEVERITY.flatMap((verdict) => rows.filter((row) => row.verdict === verdict));
const searchTexts = new Map<Row, string>();

/** The rows that pass every filter and hold every word of `q`, failures first. */
export function filterRows(query: Query): Row[] {
  const active = Object.entries(filters).flatMap(([name, test]) => {
    const value = query[name];
    return value ? [(row: Row) => test(row, value)] : [];
  });
  const matches = searchFor(query.q);
  return ordered.filter((row) => active.every((test) => test(row)) && (!query.q || matches(searchText(row))));
}

/** Takes text in lower case. */
export function searchFor(words = ''): (text: string) => boolean {
  const wanted = words.toLowerCase().split(/\s+/);
  return (text) => wanted.every((word) => text.includes(word));
}

/** Such a case says nothing against this requirement, and may have stopped before it came to it. */
export function brokeAnother({ broken }: Row, requirement: string): boolean {
  return broken !== undefined && !broken.includes(requirement);
}

export function partOf({ interop }: Row, part: string): string {
  return interop?.parts[part] ?? '-';
}

function searchText(row: Row): string {
  let text = searchTexts.get(row);
  if (text === undefined) {
    const { id, title, headline, verdict, run, covers, tags, spec } = row;
    text = [id, title, headline, verdict, run.name, ...covers, ...tags, specName(spec)].join(' ').toLowerCase();
    searchTexts.set(row, text);
  }
  return text;
}
