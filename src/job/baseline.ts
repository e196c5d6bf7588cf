import { existsSync, mkdirSync, realpathSync } from 'node:fs';
import { dirname, resolve, sep } from 'node:path';
import { InputError } from '../errors.js';
import { encodeLike, readText } from '../input/text.js';
import { parseYaml } from '../input/yaml.js';
import { packagePath } from '../package-root.js';
import { headline } from '../report/failure-text.js';
import { baselineOf, type Baseline, type Entry } from '../results/baseline/baseline.js';
import { compareWithBaseline, symptomsOf, type IsGone } from '../results/baseline/compare.js';
import { editBaseline, emptyBaseline, withTwins } from '../results/baseline/edit.js';
import { withoutCombination } from '../results/interop.js';
import type { CaseResult, Results } from '../results/results.js';
import { countVerdicts } from '../results/summary.js';
import { writeAtomically } from '../results/write-atomically.js';
import { loadCatalog } from '../suite/catalog.js';
import { DEFAULT_CODE_POINTS } from '../wire/code-point.js';

export function applyBaseline(results: Results, baseline?: Baseline): Results {
  return baseline ? compareWithBaseline(results, baseline, goneFrom(results)) : results;
}

/**
 * Accepts a run's verdicts in a baseline file, which is made if need be. Cases that the run left out stay as they are.
 * A newly accepted failure gets `reason`, or else what was seen. Returns the entries before and after.
 */
export function updateBaseline(file: string, results: Results, reason?: string) {
  refuseUnsound(results, file);
  const exists = existsSync(file);
  const text = (exists && readText(file)) || emptyBaseline(results.target);
  const before = baselineOf(parseYaml(text, file), results.target).entries;
  const isGone = goneFrom(results);
  const after = new Map(results.cases.map((result) => [result.id, entryFor(result, before.get(result.id), reason)]));
  for (const [id, entry] of before) if (!after.has(id) && !isGone(id)) after.set(id, entry);

  const updated = editBaseline(text, file, results.target, after);
  const ranAll = after.size === results.cases.length;
  const ranTwins = results.cases.some(({ hops }) => hops.some(({ twin }) => twin));
  const edited = updated !== text && ranAll && ranTwins ? withTwins(updated) : updated;
  if (!exists) mkdirSync(dirname(file), { recursive: true });
  if (!exists || edited !== text) {
    writeAtomically(exists ? realpathSync(file) : file, exists ? encodeLike(file, edited) : edited, { durable: true });
  }
  return { before, after };
}

function refuseUnsound({ cases, interrupted }: Results, file: string): void {
  const { error, unsupported } = countVerdicts(cases);
  const broken = cases.find(({ verdict }) => verdict === 'error');
  const refuse = (why: string) => new InputError(`${file}: not updated, because ${why}`);
  if (interrupted) throw refuse('the run was interrupted');
  if (broken) throw refuse(`an error is never accepted, and the run has ${error}: ${broken.id}: ${headline(broken)}`);
  if (unsupported === cases.length) throw refuse('no case of the run executed');
}

function entryFor(result: CaseResult, old: Entry | undefined, given?: string): Entry {
  const verdict = result.verdict as Entry['verdict'];
  const isSame = old?.verdict === verdict;
  // Whoever removed the symptoms accepts any.
  if (isSame && !old.symptoms) return old;
  if (verdict === 'pass') return { verdict };
  if (verdict === 'unsupported') return { verdict, reason: headline(result) };
  const symptoms = symptomsOf(result);
  if (isSame && symptoms.every((symptom) => old.symptoms?.includes(symptom))) return old;
  // A rule whose level was corrected is broken for the same reason as before.
  const kept = isSame || symptoms.every((symptom) => old?.symptoms?.includes(symptom)) ? old?.reason : undefined;
  return { verdict, reason: given ?? kept ?? headline(result), symptoms };
}

/** Naming some of the shipped suites narrows a run as a filter does; naming one's own says that these are all. */
function goneFrom({ requirements, cases }: Results): IsGone {
  const loaded = new Set(requirements.flatMap((requirement) => requirement.cases));
  const allShipped = cases.every(({ position }) => resolve(position.file).startsWith(packagePath('suites') + sep));
  let shipped: Set<string> | undefined;
  return (id) => {
    const caseId = withoutCombination(id);
    if (loaded.has(caseId)) return false;
    return (
      !allShipped ||
      !(shipped ??= new Set(loadCatalog([], DEFAULT_CODE_POINTS).cases.map((testCase) => testCase.id))).has(caseId)
    );
  };
}
