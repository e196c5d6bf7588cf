import { EVENT_ID, getScalarValue, type Event } from 'js-yaml';
import type { SourcePosition } from '../errors.js';

export type Path = readonly (string | number)[];
export type Locate = (path: Path, part?: 'key' | 'value') => SourcePosition;

/** The path that a JSON pointer names. */
export function pathOf(pointer: string): Path {
  const steps = pointer.split('/').slice(1);
  return pointer.includes('~') ? steps.map((step) => step.replaceAll('~1', '/').replaceAll('~0', '~')) : steps;
}

/** Where each value of a YAML document starts. */
export interface Outline {
  readonly offset: number;
  readonly children: Map<string, { keyOffset: number; value: Outline }>;
  /** How many values this holds once aliases are expanded. Long text counts as several. */
  size: number;
  /** How many collections lie within each other here, once aliases are expanded. */
  depth: number;
}

const CHARACTERS_PER_VALUE = 64;

export function outlineOf(events: readonly Event[], source: string): Outline {
  const anchors = new Map<string, Outline>();
  let cursor = 1;

  function read(fallbackOffset: number): Outline {
    const event = events[cursor++];
    if (!event || event.type === EVENT_ID.DOCUMENT || event.type === EVENT_ID.POP) return leaf(fallbackOffset);
    const anchor = event.anchorStart < 0 ? undefined : source.slice(event.anchorStart, event.anchorEnd);
    if (event.type === EVENT_ID.ALIAS) {
      // An alias to a collection that is still open contains itself.
      return anchors.get(anchor ?? '') ?? { ...leaf(event.anchorStart), size: Infinity };
    }
    if (anchor) anchors.delete(anchor);
    const start = event.type === EVENT_ID.SCALAR ? event.valueStart : event.start;
    const node = leaf(start < 0 ? fallbackOffset : start);
    if (event.type === EVENT_ID.SCALAR) node.size += Math.floor((event.valueEnd - start) / CHARACTERS_PER_VALUE);
    else readChildren(node, event.type === EVENT_ID.MAPPING);
    if (anchor) anchors.set(anchor, node);
    return node;
  }

  function readChildren(node: Outline, keyed: boolean): void {
    for (let next = events[cursor]; next && next.type !== EVENT_ID.POP; next = events[cursor]) {
      const name = keyed && next.type === EVENT_ID.SCALAR ? getScalarValue(source, next) : String(node.children.size);
      const key = keyed ? read(node.offset) : undefined;
      const value = read(key?.offset ?? node.offset);
      node.children.set(name, { keyOffset: (key ?? value).offset, value });
      node.size += value.size;
      node.depth = Math.max(node.depth, value.depth + 1);
    }
    cursor++;
  }

  // An editor's or a generator's "---" may leave an empty document before the one that counts.
  let root = read(0);
  while (root.children.size === 0 && events[cursor + 1]?.type === EVENT_ID.DOCUMENT) {
    cursor += 2;
    root = read(0);
  }
  return root;
}

/** The offset of the value at `path` (or of its key), or of its nearest ancestor that was written. */
export function offsetOf(outline: Outline, path: Path, part: 'key' | 'value'): number {
  let entry = { keyOffset: outline.offset, value: outline };
  for (const step of path) {
    const child = childOf(entry.value, String(step));
    if (!child) break;
    entry = child;
  }
  return part === 'key' ? entry.keyOffset : entry.value.offset;
}

function childOf(node: Outline, name: string): { keyOffset: number; value: Outline } | undefined {
  const merged = node.children.get('<<')?.value;
  if (node.children.has(name) || !merged) return node.children.get(name);
  const sources = merged.children.has('0') ? [...merged.children.values()].map((child) => child.value) : [merged];
  return sources.map((source) => childOf(source, name)).find(Boolean);
}

function leaf(offset: number): Outline {
  return { offset, children: new Map(), size: 1, depth: 0 };
}
