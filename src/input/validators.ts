import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { _, Ajv, Name, type ValidateFunction } from 'ajv';
import { strConcat } from 'ajv/dist/compile/codegen/index.js';
import equal from 'ajv/dist/runtime/equal.js';
import ucs2length from 'ajv/dist/runtime/ucs2length.js';
import standalone from 'ajv/dist/standalone/index.js';
import { packagePath } from '../package-root.js';
import { DEFERRED } from './defer.js';

// Compiling schemas would take a quarter of a short run, so the build keeps the code of the common ones. Entries go by
// the schema's text, so any other is simply compiled.

export const KEYWORDS = [DEFERRED, 'x-kind', 'x-names', 'x-needs-key'] as const;
export type Keyword = (typeof KEYWORDS)[number];

/** Where a value stands, as ajv says it. */
export interface Place {
  readonly instancePath: string;
  readonly parentData?: Record<string | number, unknown>;
  readonly parentDataProperty?: string | number;
}

/** The `this` of a validator, which carries out our own keywords. */
export type KeywordRunner = (keyword: Keyword, setting: unknown, value: unknown, place: Place) => void;

const STORE = packagePath('dist', 'validators.json');
const RUNTIME = { 'ajv/dist/runtime/equal': equal, 'ajv/dist/runtime/ucs2length': ucs2length };

const validators = new Map<string, ValidateFunction>();
let stored: Readonly<Record<string, string>> | undefined;
let sharedAjv: Ajv | undefined;

/** `text` is a schema as JSON. */
export function validatorOf(text: string): ValidateFunction {
  stored ??= existsSync(STORE) ? (JSON.parse(readFileSync(STORE, 'utf8')) as Record<string, string>) : {};
  const code = stored[text];
  const validator =
    validators.get(text) ?? (code ? revive(code) : (sharedAjv ??= createAjv()).compile(JSON.parse(text)));
  validators.set(text, validator);
  return validator;
}

/** Keeps the code of all that were used so far. */
export function storeValidators(): void {
  const ajv = createAjv(true);
  const entries = [...validators.keys()].map((text) => [text, codeOf(ajv, ajv.compile(JSON.parse(text)))]);
  writeFileSync(STORE, JSON.stringify(Object.fromEntries(entries)));
}

/** These modules are CommonJS, whose default export a bundler and Node unwrap differently. */
const unwrapped = <Value>(module: Value | { default: Value }) =>
  typeof module === 'function' ? module : (module as { default: Value }).default;
const codeOf = unwrapped<typeof standalone.default>(standalone);

function revive(code: string): ValidateFunction {
  const module = { exports: undefined as unknown as ValidateFunction };
  const require = (name: keyof typeof RUNTIME) => ({ default: unwrapped<unknown>(RUNTIME[name]) });
  new Function('module', 'require', code)(module, require);
  return module.exports;
}

function createAjv(source = false): Ajv {
  const ajv = new Ajv({
    allErrors: true,
    verbose: true,
    strict: false,
    meta: false,
    validateSchema: false,
    code: { optimize: false, source },
  });
  for (const keyword of KEYWORDS) {
    ajv.addKeyword({
      keyword,
      code({ gen, data, schemaValue, it: { errorPath, parentData, parentDataProperty } }) {
        const path = strConcat(new Name('instancePath'), errorPath);
        const place = _`{ instancePath: ${path}, parentData: ${parentData}, parentDataProperty: ${parentDataProperty} }`;
        gen.code(_`this(${keyword}, ${schemaValue}, ${data}, ${place})`);
        // The keyword may have put the value into its canonical form.
        gen.if(parentData, () => gen.assign(data, _`${parentData}[${parentDataProperty}]`));
      },
    });
  }
  return ajv;
}
