import { InputError } from '../../errors.js';
import { integer, mapping, optional } from '../../input/schema.js';
import { validateDocument } from '../../input/validate.js';
import { readYaml } from '../../input/yaml.js';
import { type CodePoints, DEFAULT_CODE_POINTS, codePointsWith } from '../../wire/code-point.js';
import { codePointTable } from '../../wire/families.js';
import { clashesOf } from './spaces.js';

export function codePointSchema() {
  const entries = codePointTable.map(({ name, bits, meaning, default: value }) => {
    return [name, optional({ ...integer(0, 2 ** bits - 1, meaning), default: value })] as const;
  });
  return mapping(Object.fromEntries(entries));
}

/** A user's values for numbers that the drafts leave unassigned. */
export function readCodePoints(file: string | undefined): CodePoints {
  if (file === undefined) return DEFAULT_CODE_POINTS;
  const document = readYaml(file);
  const values = validateDocument(codePointSchema(), document) as Record<string, number>;
  const problems = clashesOf(values).map(({ name, message }) => ({ message, position: document.locate([name]) }));
  if (problems.length > 0) throw new InputError(problems);
  return codePointsWith(values);
}
