import { InputError } from '../../errors.js';
import { choice, flag, mapping, optional, text, Type, type Static } from '../../input/schema.js';
import { validateDocument } from '../../input/validate.js';
import { isMapping, readYaml, type YamlDocument } from '../../input/yaml.js';

export const BASELINE_VERSION = 1;

const verdict = choice(['pass', 'fail', 'warn', 'unsupported'], 'an error is never accepted');

const entrySchema = mapping({
  verdict,
  reason: optional(text('why this is accepted; every verdict but pass needs one')),
  symptoms: optional(Type.Array(text(), { description: 'how the case may fail; without this key, in any way' })),
});

export type Entry = Static<typeof entrySchema>;

export const baselineSchema = mapping({
  version: Type.Unsafe<number>({ enum: [BASELINE_VERSION] }),
  target: optional(text('a run against another target refuses this file')),
  twins: optional(flag('without it, a failure that only a twin or a newer case shows draws a warning')),
  cases: Type.Unsafe<Record<string, Entry | Entry['verdict']> | null>({
    type: ['object', 'null'],
    additionalProperties: { if: { type: 'string' }, then: verdict, else: entrySchema },
    description: 'by case id',
  }),
});

/** The verdicts accepted for one target. */
export interface Baseline {
  readonly file: string;
  readonly target?: string;
  /** Its verdicts were reached with the cases' working twins. */
  readonly twins?: boolean;
  readonly entries: ReadonlyMap<string, Entry>;
}

/** Reads the baseline for a run against `target`. */
export function readBaseline(file: string, target: string): Baseline {
  return baselineOf(readYaml(file), target);
}

export function baselineOf(document: YamlDocument, target?: string): Baseline {
  const { file, data, locate } = document;
  if (isMapping(data) && Number(data.version) > BASELINE_VERSION) {
    const message = `baseline version ${String(data.version)} needs a newer hopspec`;
    throw new InputError([{ message, position: locate(['version']) }]);
  }
  const written = validateDocument(baselineSchema, document);
  if (target !== undefined && written.target !== undefined && written.target !== target) {
    const message = `this baseline is for target "${written.target}", and the run is against "${target}"`;
    throw new InputError([{ message, position: locate(['target']) }]);
  }
  const entries = Object.entries(written.cases ?? {}).map(([id, entry]): [string, Entry] => [
    id,
    typeof entry === 'string' ? { verdict: entry } : entry,
  ]);
  const problems = entries
    .filter(([, entry]) => entry.verdict !== 'pass' && !entry.reason?.trim())
    .map(([id, entry]) => ({
      message: `an accepted ${entry.verdict} needs a reason: { verdict: ${entry.verdict}, reason: ... }`,
      position: locate(['cases', id], 'key'),
    }));
  if (problems.length > 0) throw new InputError(problems);
  return { file, target: written.target, twins: written.twins, entries: new Map(entries) };
}
