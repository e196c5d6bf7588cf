import type { FeatureState } from '../../results/feature-matrix.js';
import type { BaselineChange, CaseResult, Finding, Hop, Requirement } from '../../results/results.js';
import type { Results, Specification } from '../../results/results.js';
import type { FeatureRow } from '../feature-rows.js';
import type { BugFiles } from '../findings/files.js';

// What the writer hands to the page. It travels in scripts, because a page opened from disk may not fetch.

export const ASSETS = 'site';
/** Data scripts add their content to this global object, under their own name. */
export const DATA_GLOBAL = 'hopspecData';
export const INDEX = 'index';
/** The evidence is loaded only when a case is opened, this many cases at a time. */
export const CASES_PER_CHUNK = 50;

const LONGEST_KEY = 60;

/** What names a run in links and files. */
export const keyOf = (name: string) =>
  (name.toLowerCase().match(/[a-z0-9]+/g) ?? ['run']).join('-').slice(0, LONGEST_KEY);
export const chunkOf = (run: string, place: number) => `${run}-${Math.floor(place / CASES_PER_CHUNK)}`;
export const scriptOf = (name: string) => `${ASSETS}/data/${name}.js`;
export const badgeOf = (run: string) => `badges/${run}.svg`;
export const codePointFileOf = (run: string) => `${ASSETS}/${run}-code-points.yaml`;

/** As much of a case as lists and filters need. */
export interface CaseSummary extends Pick<
  CaseResult,
  'id' | 'title' | 'verdict' | 'covers' | 'tags' | 'interop' | 'features'
> {
  readonly provisional?: true;
  /** What went wrong first, or why it did not run. */
  readonly headline?: string;
  /** The requirements that its failures cite. */
  readonly broken?: readonly string[];
  readonly change?: BaselineChange;
}

export interface SiteFinding extends Finding {
  readonly number: number;
  /** The baseline accepts every case that shows it. */
  readonly accepted: boolean;
  /** What its smallest case captured, in sentences. */
  readonly observed: readonly string[];
  readonly files: BugFiles;
}

export interface Run extends Omit<Results, 'cases' | 'requirements' | 'specifications' | 'findings'> {
  /** Names the run in links and files. */
  readonly key: string;
  /** The target, with whatever tells it from other runs of the same target. */
  readonly name: string;
  readonly cases: readonly CaseSummary[];
  readonly findings: readonly SiteFinding[];
  readonly features: readonly (readonly [feature: string, state: FeatureState])[];
}

export interface SiteRequirement extends Requirement {
  /** A case exists for it, whether or not it ran. */
  readonly covered: boolean;
}

export interface Site {
  /** Changes with the runs, so that a browser does not pair a new index with cached evidence. */
  readonly stamp: string;
  readonly specifications: readonly Specification[];
  readonly requirements: readonly SiteRequirement[];
  readonly features: readonly FeatureRow[];
  readonly runs: readonly Run[];
}

export interface SiteHop extends Hop {
  /** Where each header starts in the bytes. */
  readonly offsets?: readonly (readonly [kind: string, offset: number])[];
}

export interface Evidence extends Omit<CaseResult, 'hops'> {
  readonly hops: SiteHop[];
  /** A checked capture cannot be run again. */
  readonly rerun?: string;
}
