import { Ajv, type ErrorObject, type ValidateFunction } from 'ajv';
import type { DataValidationCxt } from 'ajv/dist/types/index.js';
import { InputError, messageOf, type Problem } from '../errors.js';
import { DEFERRED, withDeferredBranches } from './defer.js';
import { explain } from './explain.js';
import { pathOf, type Locate, type Path } from './outline.js';
import type { Static, TSchema } from './schema.js';
import { unknownName } from './suggest.js';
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

const compiled = new WeakMap<TSchema, ValidateFunction>();
let sharedAjv: Ajv | undefined;

function apply(schema: TSchema, session: Session, data: unknown, context?: DataValidationCxt): void {
  let check = compiled.get(schema);
  if (!check) {
    check = (sharedAjv ??= createAjv()).compile(withDeferredBranches(schema, session.definitions));
    compiled.set(schema, check);
  }
  if (!check.call(session, data, context)) for (const error of check.errors ?? []) session.errors.push(error);
}

function createAjv(): Ajv {
  const ajv = new Ajv({
    allErrors: true,
    verbose: true,
    passContext: true,
    strict: false,
    meta: false,
    validateSchema: false,
    inlineRefs: false,
    code: { optimize: false },
  });

  ajv.addKeyword({
    keyword: DEFERRED,
    modifying: true,
    errors: false,
    validate(this: Session, part: () => TSchema, value: unknown, _parent: unknown, context?: DataValidationCxt) {
      apply(part(), this, value, context);
      return true;
    },
  });

  /** Adds a keyword that returns the value to keep, or throws with the cause. */
  function keyword<Setting>(name: string, run: (setting: Setting, value: unknown, at: Path, s: Session) => unknown) {
    ajv.addKeyword({
      keyword: name,
      modifying: true,
      errors: false,
      validate(this: Session, setting: Setting, value: unknown, _parent: unknown, context?: DataValidationCxt) {
        const path = pathOf(context?.instancePath ?? '');
        try {
          const kept = run(setting, value, path, this);
          if (context?.parentData) context.parentData[context.parentDataProperty] = kept;
        } catch (error) {
          this.problems.push({ message: messageOf(error), position: this.locate(path) });
        }
        return true;
      },
    });
  }

  keyword<string>('x-kind', (kind, value, path, { checkers }) =>
    typeof value === 'string' ? (checkers[kind]?.(value, path) ?? value) : value,
  );
  keyword<string[]>('x-names', (names, value) => {
    if (typeof value !== 'string') return value;
    const name = names.find((candidate) => candidate.toLowerCase() === value.toLowerCase());
    if (name === undefined) throw new Error(unknownName('value', value, names));
    return name;
  });
  keyword<string[]>('x-needs-key', (keys, value) => {
    if (!isMapping(value)) return value;
    throw new Error(`this needs one of the keys ${keys.join(', ')}; it has ${Object.keys(value).join(', ') || 'none'}`);
  });
  return ajv;
}
