import type { Path } from '../input/outline.js';
import { isMapping, mapScalars } from '../input/yaml.js';

export type Form = 'full' | 'reduced';

/** A copy in which each `{ full: 1320, reduced: 1336 }` is the number for this form of SRH. */
export function inForm<Data>(data: Data, form: Form): Data {
  if (Array.isArray(data)) return data.map((item: unknown) => inForm(item, form)) as Data;
  if (!isMapping(data)) return data;
  if (typeof data[form] === 'number') return data[form] as Data;
  return Object.fromEntries(Object.entries(data).map(([key, item]) => [key, inForm(item, form)])) as Data;
}

/** Where `data` first gives a number for each form, if it does. */
export function firstByForm(data: unknown): Path | undefined {
  let first: Path | undefined;
  mapScalars(data, (value, path) => {
    if (typeof value === 'number' && path.at(-1) === 'full') first ??= path.slice(0, -1);
  });
  return first;
}
