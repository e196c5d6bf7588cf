import { InputError } from '../errors.js';
import { isMapping, MOST_VALUES, parseYaml, type YamlDocument } from './yaml.js';

const SLICE_CHARACTERS = 8192;
/** Stands where the slices were, and so shows that they came from the list in question. */
const MARK = 'items read apart';

/**
 * As `parseYaml`, for a file that may hold a very long list of mappings under the top-level `key`. The parser needs
 * thirty times the memory of its text, so it gets the list in slices. At any doubt it gets the whole file instead.
 */
export function parseWithLongList(source: string, file: string, key: string): YamlDocument {
  let whole: YamlDocument | undefined;
  const parseWhole = () => (whole ??= parseYaml(source, file));
  const data = source.length > SLICE_CHARACTERS && !source.includes('*') ? inSlices(source, key) : undefined;
  return data ? { file, data, locate: (path, part) => parseWhole().locate(path, part) } : parseWhole();
}

function inSlices(source: string, key: string): Record<string, unknown> | undefined {
  const opening = new RegExp(`(?:^${key}:[ \\t]*\\r?\\n(?=( *- ))|(?:^|[{,]\\s*)"?${key}"?:\\s*\\[)`, 'm').exec(source);
  if (!opening) return undefined;
  const dash = opening[1];
  const start = opening.index + opening[0].length;
  const items: unknown[] = [];
  let from = start;
  for (;;) {
    const cut = source.indexOf(dash ? `\n${dash}` : '},', from + SLICE_CHARACTERS) + 1;
    // A cut inside an item, or past the end of the list, leaves text that does not parse.
    const slice = cut > 0 && attempt(dash ? source.slice(from, cut) : `[${source.slice(from, cut)}]`);
    if (!Array.isArray(slice)) break;
    items.push(...(slice as unknown[]));
    from = dash ? cut : cut + 1;
  }
  const rest = attempt(source.slice(0, start) + (dash ? `${dash}${MARK}\n` : `${MARK},`) + source.slice(from));
  const last = isMapping(rest) && rest[key];
  if (!Array.isArray(last) || last[0] !== MARK || items.length > MOST_VALUES) return undefined;
  return { ...(rest as object), [key]: items.concat(last.slice(1)) };
}

function attempt(text: string): unknown {
  try {
    return parseYaml(text, '').data;
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}
