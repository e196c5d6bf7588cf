import { PARTS } from '../../../results/interop.js';
import type { Verdict } from '../../../results/results.js';
import { standingOf } from '../../../results/standing.js';
import { CASES_PER_CHUNK, chunkOf, DATA_GLOBAL, INDEX, scriptOf } from '../site-data.js';
import type { CaseSummary, Evidence, Run, Site } from '../site-data.js';

export const STATUSES = ['standard', 'draft', 'provisional'] as const;

/** One case of one run. */
export interface Row extends CaseSummary {
  readonly run: Run;
  readonly place: number;
  /** That of its first requirement, as in the other reports. */
  readonly spec: string;
  /** Every total counts these apart. */
  readonly status: (typeof STATUSES)[number];
}

const loaded = (globalThis as unknown as Record<string, Record<string, unknown>>)[DATA_GLOBAL] ?? {};

export const site = loaded[INDEX] as Site;
export const requirements = new Map(site.requirements.map((requirement) => [requirement.id, requirement]));
export const specifications = new Map(site.specifications.map((specification) => [specification.id, specification]));

export const specOf = (requirement: string) => requirement.split('/', 1)[0] ?? '';
export const sectionOf = (requirement: string) => requirement.split('/', 2)[1] ?? '';

const drafts = new Set(
  site.specifications.filter((one) => standingOf(one) === 'Drafts and papers').map(({ id }) => id),
);

export const rows: readonly Row[] = site.runs.flatMap((run) =>
  run.cases.map((summary, place): Row => {
    const spec = specOf(summary.covers[0] ?? '');
    const status = summary.provisional ? 'provisional' : drafts.has(spec) ? 'draft' : 'standard';
    return { ...summary, run, place, spec, status };
  }),
);

/** What needs attention comes first. */
export const SEVERITY: readonly Verdict[] = ['fail', 'error', 'warn', 'pass', 'unsupported'];

/** Puts each item under every one of its keys. */
export function groupBy<Item, Key>(items: readonly Item[], keysOf: (item: Item) => readonly Key[]): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items)
    for (const key of keysOf(item)) (groups.get(key) ?? groups.set(key, []).get(key))?.push(item);
  return groups;
}

/** The address of a file of the site. No name can make it lead elsewhere. */
export function fileUrl(file: string): string {
  const parts = file.split('/').filter((part) => part !== '' && part !== '..');
  return `./${parts.map(encodeURIComponent).join('/')}`;
}

export function evidenceOf({ run, place }: Row): Evidence | undefined {
  return (loaded[chunkOf(run.key, place)] as Evidence[] | undefined)?.[place % CASES_PER_CHUNK];
}

/** Settles when the row's evidence has come, or has failed to. */
export function loadEvidence({ run, place }: Row): Promise<unknown> {
  return new Promise((resolve) => {
    const script = document.createElement('script');
    script.src = `${scriptOf(chunkOf(run.key, place))}?${site.stamp}`;
    script.onload = script.onerror = resolve;
    document.head.append(script);
  });
}

/** The run's target, or those along the path of an interop case. */
export function targetOf({ interop, run }: Row): string {
  return interop ? PARTS.flatMap((part) => interop.parts[part] ?? []).join(' → ') : run.name;
}
