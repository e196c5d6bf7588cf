import { createHash } from 'node:crypto';
import { featureStates } from '../../results/feature-matrix.js';
import type { CaseResult, Results, Specification } from '../../results/results.js';
import { headline } from '../failure-text.js';
import { featureRows } from '../feature-rows.js';
import { exhibitsOf, type Exhibit } from '../findings/exhibit.js';
import type { BugFiles } from '../findings/files.js';
import { observed } from '../findings/observed.js';
import { keyOf, type CaseSummary, type Run, type Site, type SiteRequirement } from './site-data.js';

const LONGEST_HEADLINE = 240;

/** Gives the files of a finding of the run with that key. */
type FilesOf = (exhibit: Exhibit, results: Results, key: string) => BugFiles;

export function siteIndex(all: readonly Results[], filesOf: FilesOf = () => ({})): Site {
  const names = distinct(
    all.map((results) => nameOf(results, all)),
    (name, count) => `${name} (${count})`,
  );
  const keys = distinct(names.map(keyOf), (key, count) => `${key}-${count}`);
  const identity = all.map(({ target, startedAt, durationMs, cases }) => [target, startedAt, durationMs, cases.length]);
  return {
    stamp: createHash('sha256').update(JSON.stringify(identity)).digest('hex').slice(0, 12),
    specifications: specificationsOf(all),
    requirements: requirementsOf(all),
    features: featureRows(all),
    runs: all.map((results, index) => runOf(results, keys[index] as string, names[index] as string, filesOf)),
  };
}

function runOf(results: Results, key: string, name: string, filesOf: FilesOf): Run {
  const { cases, requirements, specifications, ...rest } = results;
  const changes = new Map(rest.baseline?.changes.map((change) => [change.id, change]));
  const summaries = cases.map((result): CaseSummary => {
    const { id, title, verdict, covers, tags, interop, features, failures } = result;
    const broken = [...new Set(failures.flatMap((failure) => failure.requirements))];
    return {
      id,
      title,
      verdict,
      covers,
      tags,
      interop,
      features,
      broken: failures.length > 0 ? broken : undefined,
      provisional: result.provisional ? true : undefined,
      headline: headlineOf(result).slice(0, LONGEST_HEADLINE) || undefined,
      change: changes.get(id),
    };
  });
  const findings = exhibitsOf(results).map((exhibit) => {
    const { finding, number, accepted, failure, mismatches } = exhibit;
    return {
      ...finding,
      number,
      accepted,
      observed: observed(failure, mismatches),
      files: filesOf(exhibit, results, key),
    };
  });
  return { ...rest, key, name, cases: summaries, findings, features: [...featureStates(results, findings)] };
}

/** With the field's name in the cases' notation, which a reader may search for. */
function headlineOf(result: CaseResult): string {
  const [cause] = result.failures.flatMap(({ causes = [] }) => causes);
  return cause ? `${cause.summary}${cause.field ? ` (${cause.field})` : ''}` : headline(result);
}

export function nameOf({ target, runtime, cases }: Results, all: readonly Results[] = []): string {
  const name = cases.length > 0 && cases.every(({ interop }) => interop) ? `interop ${target}` : target;
  return all.some((other) => other.target === target && other.runtime !== runtime) ? `${name} on ${runtime}` : name;
}

function distinct(names: readonly string[], numbered: (name: string, count: number) => string): string[] {
  const taken = new Set<string>();
  return names.map((name) => {
    let free = name;
    for (let count = 2; taken.has(free); count++) free = numbered(name, count);
    taken.add(free);
    return free;
  });
}

function specificationsOf(all: readonly Results[]): Specification[] {
  const merged = new Map<string, Specification>();
  for (const specification of all.flatMap((results) => results.specifications)) {
    const known = merged.get(specification.id)?.sections ?? [];
    const more = specification.sections.filter(({ section }) => !known.some((entry) => entry.section === section));
    merged.set(specification.id, { ...specification, sections: [...known, ...more] });
  }
  const isRfc = ({ id }: Specification) => Number(/^rfc\d+$/.test(id));
  return [...merged.values()].sort((a, b) => isRfc(b) - isRfc(a));
}

function requirementsOf(all: readonly Results[]): SiteRequirement[] {
  const merged = new Map<string, SiteRequirement>();
  for (const { cases, ...requirement } of all.flatMap((results) => results.requirements)) {
    const covered = cases.length > 0 || merged.get(requirement.id)?.covered === true;
    merged.set(requirement.id, { ...requirement, covered });
  }
  return [...merged.values()];
}
