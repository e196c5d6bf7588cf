import { isDeepStrictEqual } from 'node:util';
import { dump } from 'js-yaml';
import { InputError } from '../../errors.js';
import { parseYaml } from '../../input/yaml.js';
import { BASELINE_VERSION, baselineOf, type Entry } from './baseline.js';

export function emptyBaseline(target: string): string {
  const heading = '# Accepted verdicts. `hopspec baseline` updates this file, and keeps your reasons and comments.\n';
  return `${heading}${yaml({ version: BASELINE_VERSION, target, twins: true })}cases:\n`;
}

/** The text of a baseline, saying that its verdicts were reached with the cases' twins. */
export function withTwins(text: string): string {
  return /^twins:/m.test(text) ? text : text.replace(/^(?=cases:)/m, 'twins: true\n');
}

/**
 * The text of a baseline with exactly these entries, new ones in their order. Only the lines of entries that differ
 * change, and those stay as a comment if they hold words that the new entry does not.
 */
export function editBaseline(text: string, file: string, target: string, wanted: ReadonlyMap<string, Entry>): string {
  const source = text.replace(/^(cases:) *\{ *\}/m, '$1');
  const document = parseYaml(source, file);
  const { entries } = baselineOf(document, target);
  if (isDeepStrictEqual(entries, wanted)) return text;

  const lines = source.replace(/\n$/, '').split('\n');
  const lineOf = (...path: string[]) => document.locate(['cases', ...path], 'key').line - 1;
  const [first] = entries.keys();
  const indent = ' '.repeat(first === undefined ? indentOf(lines[lineOf()]) + 2 : indentOf(lines[lineOf(first)]));
  const render = (id: string, entry?: Entry) => (entry ? entryLines(id, entry).map((line) => indent + line) : []);

  // What to put in place of each line.
  const edited = lines.map((line) => [line]);
  // An entry that borrows from a rewritten one is written out in full.
  const lostAnchors = new Set<string>();
  for (const [id, entry] of entries) {
    const next = wanted.get(id);
    const start = lineOf(id);
    const old = lines.slice(start, lastLineOf(lines, start) + 1);
    if (isDeepStrictEqual(entry, next) && !namesIn(old, '*').some((name) => lostAnchors.has(name))) continue;
    for (const name of namesIn(old, '&')) lostAnchors.add(name);
    const hasWords = (entry.reason && entry.reason !== next?.reason) || old.some((line) => line.includes('#'));
    const kept = hasWords ? old.map((line) => `${indent}# ${line.replace(indent, '')}`.trimEnd()) : [];
    old.forEach((_, offset) => (edited[start + offset] = []));
    edited[start] = [...kept, ...render(id, next)];
  }
  let after = lineOf();
  for (const [id, entry] of wanted) {
    if (entries.has(id)) after = lastLineOf(lines, lineOf(id));
    else edited[after]?.push(...render(id, entry));
  }

  const result = `${edited.flat().join('\n')}\n`;
  if (readsAs(result, target, wanted)) return result;
  throw new InputError(
    `${file}: left as it is, because it cannot be updated line by line. ` +
      'Start each case on a line of its own under "cases:".',
  );
}

/** What looks like an anchor, or like an alias. One too many only has an entry written out again. */
function namesIn(lines: readonly string[], sign: '&' | '*'): string[] {
  const words = lines.join(' ').split(/[\s,[\]{}]+/);
  return words.filter((word) => word.startsWith(sign)).map((word) => word.slice(1));
}

function entryLines(id: string, entry: Entry): string[] {
  return yaml({ [id]: entry.verdict === 'pass' && !entry.reason ? entry.verdict : entry })
    .replace(/\n$/, '')
    .split('\n');
}

/** The last line of the entry whose key is on line `start`. */
function lastLineOf(lines: readonly string[], start: number): number {
  let last = start;
  for (let index = start + 1; index < lines.length; index++) {
    const line = lines[index] ?? '';
    if (line.trim() !== '' && indentOf(line) > indentOf(lines[start])) last = index;
    else if (!/^\s*(#|$)/.test(line)) break;
  }
  return last;
}

function readsAs(text: string, target: string, wanted: ReadonlyMap<string, Entry>): boolean {
  try {
    return isDeepStrictEqual(baselineOf(parseYaml(text, ''), target).entries, wanted);
  } catch (error) {
    if (error instanceof InputError) return false;
    throw error;
  }
}

function indentOf(line = ''): number {
  return line.length - line.trimStart().length;
}

function yaml(data: object): string {
  return dump(data, { lineWidth: -1 });
}
