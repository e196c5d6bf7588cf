import type { RunOptions } from '../../types/index.js';
import { InputError } from '../errors.js';
import { unknownName } from '../input/suggest.js';

const KNOWN = Object.keys({
  paths: true,
  target: true,
  nodes: true,
  runtime: true,
  id: true,
  spec: true,
  tag: true,
  exclude: true,
  strict: true,
  jobs: true,
  vm: true,
  baseline: true,
  codePoints: true,
  out: true,
  signal: true,
} satisfies Record<keyof RunOptions, true>);

/** A mistyped `target` would otherwise test the reference, and pass. */
export function refuseUnknownOptions(options: RunOptions): void {
  if (typeof options !== 'object' || Array.isArray(options)) {
    throw new InputError("the options are an object, such as { target: 'linux' }");
  }
  const unknown = Object.keys(options).find((name) => !KNOWN.includes(name));
  if (unknown !== undefined) throw new InputError(unknownName('option', unknown, KNOWN));
}
