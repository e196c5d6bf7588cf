import type { ErrorObject, ValidateFunction } from 'ajv';
import { InputError, messageOf, type Problem } from '../errors.js';
import { DEFERRED, withDeferredBranches } from './defer.js';
import { explain } from './explain.js';
import { pathOf, type Locate, type Path } from './outline.js';
import type { Static, TSchema } from './schema.js';
import { likelyMeant, unknownName } from './suggest.js';
import { validatorOf, type KeywordRunner, type Place } from './validators.js';
import { isMapping, type YamlDocument } from './yaml.js';

/** Returns the canonical form of a value, or throws with the cause. */
export type Checker = (value: string, path: Path) => string;
export type Checkers = Readonly<Record<string, Checker>>;
export type { Locate };

export function validateDocument<Schema extends TSchema>(
  schema: Schema,
  document: YamlDocument,
  checkers: Checkers = {},
): Static<Schema> {
  return validate(schema, document.data, document.locate, checkers);
}

/** Checks `data`, rewrites its values in canonical form, and throws an InputError that lists every problem. */
export function validate<Schema extends TSchema>(
  schema: Schema,
  data: unknown,
  locate: Locate,
  checkers: Checkers = {},
): Static<Schema> {
  const session: Session = { checkers, locate, definitions: schema.definitions ?? {}, errors: [], problems: [] };
  apply(schema, session, data);
  const structural = session.errors.flatMap((error) => explain(error, session.errors, locate));
  const problems = [...structural, ...session.problems];
  if (problems.length === 0) return data;
  throw new InputError(problems.sort((a, b) => (a.position?.line ?? 0) - (b.position?.line ?? 0)));
}

interface Session {
  readonly checkers: Checkers;
  readonly locate: Locate;
  readonly definitions: TSchema;
  readonly errors: ErrorObject[];
  readonly problems: Problem[];
}

const prepared = new WeakMap<TSchema, { check: ValidateFunction; deferred: TSchema[] }>();

function apply(schema: TSchema, session: Session, data: unknown, place?: Place): void {
  if (!prepared.has(schema)) {
    const { shallow, deferred } = withDeferredBranches(schema, session.definitions);
    prepared.set(schema, { check: validatorOf(JSON.stringify(shallow)), deferred: deferred as TSchema[] });
  }
  const { check, deferred } = prepared.get(schema) as NonNullable<ReturnType<typeof prepared.get>>;
  const run: KeywordRunner = (keyword, setting, value, at) => {
    if (keyword === DEFERRED) return apply(deferred[setting as number] as TSchema, session, value, at);
    try {
      const kept = keywords[keyword](setting as never, value, at, session);
      if (at.parentData) at.parentData[at.parentDataProperty as string] = kept;
    } catch (error) {
      session.problems.push({ message: messageOf(error), position: session.locate(pathOf(at.instancePath)) });
    }
  };
  if (!check.call(run, data, place as never)) for (const error of check.errors ?? []) session.errors.push(error);
}

/** Each returns the value to keep, or throws with the cause. */
const keywords = {
  'x-kind': (kind: string, value: unknown, { instancePath }: Place, { checkers }: Session) =>
    typeof value === 'string' ? (checkers[kind]?.(value, pathOf(instancePath)) ?? value) : value,
  'x-names'(names: string[], value: unknown) {
    if (typeof value !== 'string') return value;
    const name = names.find((candidate) => candidate.toLowerCase() === value.toLowerCase());
    if (name === undefined) throw new Error(unknownName('value', value, names));
    return name;
  },
  'x-needs-key'(keys: string[], value: unknown) {
    if (!isMapping(value)) return value;
    const written = Object.keys(value);
    const [meant] = written.flatMap((key) => likelyMeant(key, keys));
    const hint = meant === undefined ? '' : `: did you mean "${meant}"?`;
    throw new Error(`this needs one of the keys ${keys.join(', ')}; it has ${written.join(', ') || 'none'}${hint}`);
  },
};
