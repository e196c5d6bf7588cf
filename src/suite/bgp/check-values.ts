import type { Path } from '../../input/outline.js';
import { mapScalars } from '../../input/yaml.js';
import { Unwritable, type Codec } from '../../wire/control-plane/codec.js';
import { fieldsOf, itemsOf, type FieldValue, type Fields } from '../../wire/field.js';
import { ANY } from '../packet-schema.js';
import { isReference, SAVED } from '../references.js';
import type { StepCheck } from '../step-format.js';

export const SCALAR_CONDITIONS = ['oneOf', 'not', 'min', 'max', 'save', 'inside'];
export const LIST_CONDITIONS = [
  'including',
  'inOrder',
  'inAnyOrder',
  'startsWith',
  'excluding',
  'every',
  'once',
  'ordered',
];
/** These list the names of TLVs. */
const NAME_CONDITIONS = ['once', 'ordered'];

export function isCondition(value: FieldValue | undefined, keys: readonly string[]): value is Fields {
  const own = Object.keys(fieldsOf(value));
  return own.length > 0 && own.every((key) => keys.includes(key));
}

/** Has the codec write the value, so that a wrong name or number is refused before any lab starts. */
export function checkValue(
  codec: Pick<Codec, 'write'>,
  value: FieldValue | undefined,
  path: Path,
  context: StepCheck,
  isPattern = false,
): void {
  const resolved = mapScalars(context.resolve(value), (scalar, inner) => {
    if (!isReference(scalar)) return scalar;
    context.at([...path, ...inner], () => {
      if (!scalar.startsWith(`$${SAVED}`)) throw new Error(`unknown name "${scalar}"`);
    });
    return undefined;
  }) as FieldValue;
  for (const example of isPattern ? examplesOf(resolved) : [resolved]) {
    if (example === undefined) continue;
    try {
      codec.write(example, {}, context.codePoints);
    } catch (error) {
      return context.at([...path, ...(error instanceof Unwritable ? error.path : [])], () => {
        throw error;
      });
    }
  }
}

/** Plain values that together hold every name and number of a pattern. */
function examplesOf(pattern: FieldValue | undefined): (FieldValue | undefined)[] {
  if (pattern === ANY) return [undefined];
  if (typeof pattern !== 'object') return [pattern];
  if (isCondition(pattern, SCALAR_CONDITIONS)) {
    const { oneOf, not, min, max, inside } = pattern;
    const address = inside === undefined ? undefined : String(inside).replace(/\/\d+$/, '');
    return [...itemsOf(oneOf), not, min, max, address].flatMap(examplesOf);
  }
  if (isCondition(pattern, LIST_CONDITIONS)) {
    const items = Object.entries(pattern).flatMap(([key, list]) => {
      if (!Array.isArray(list)) return [{ [`${key} needs a list`]: ANY }];
      return itemsOf(list).map((item) => (NAME_CONDITIONS.includes(key) ? { [String(item)]: ANY } : item));
    });
    return examplesOf(items);
  }
  const parts = Object.entries(pattern).map(([key, inner]) => [key, examplesOf(inner as FieldValue)] as const);
  return Array.from({ length: Math.max(1, ...parts.map(([, examples]) => examples.length)) }, (_, index) => {
    const entries = parts.map(([key, examples]) => [key, examples[index] ?? examples[0]] as const);
    return Array.isArray(pattern)
      ? entries.map(([, item]) => item).filter((item) => item !== undefined)
      : Object.fromEntries(entries);
  });
}
