import { UnsupportedError } from '../../errors.js';
import type { Path } from '../../input/outline.js';
import { mapScalars } from '../../input/yaml.js';
import type { Case } from '../../suite/case.js';
import { stagesOf } from '../../suite/needs.js';
import { isDeclaration, refuseIfPinned, scalarsOf, withScalars, type Particular } from './rewrite.js';

const CONDITIONS = ['oneOf', 'not'];
const LABEL_KEY = /^(labels?|swap|[sf]Labels?|(binding|service)Label)$/;
/** The keys under which a router gives a label a meaning of its own. */
const LOCAL_KEYS = ['label', 'bindingLabel', 'sLabels'];
const READ_BACK = ['labels', 'adjacencySids', 'peeringSids'];

/** Moves the labels that a device is given into its static range, wherever the case mentions them. */
export function withLabelsPlaced(written: Case, routers: readonly Particular[]): Case {
  return routers.reduce((testCase, router) => byName(inRange(testCase, router), router), written);
}

function inRange(testCase: Case, { node, name, habits: { labels: range, choosesLabels } }: Particular): Case {
  if (!range) return testCase;
  const isTaken = (label: number) => !choosesLabels && label >= range.first && label <= range.last;
  const outside = [...new Set(localLabels(testCase, node.name).map(({ label }) => label))].filter((at) => !isTaken(at));
  if (outside.length === 0) return testCase;
  refuseIfPinned(testCase, name, 'labels');
  const used = new Set(scalarsOf(testCase).flatMap(({ value, path }) => (isLabel(path) ? [value] : [])));
  const moved = new Map<unknown, number>();
  let free = range.first;
  for (const label of outside.sort((a, b) => a - b)) {
    while (used.has(free)) free++;
    if (free > range.last) throw new UnsupportedError(`the case needs more static labels than ${name} has`);
    moved.set(label, free++);
  }
  return withScalars(testCase, (value, path) => (isLabel(path) ? (moved.get(value) ?? value) : value));
}

/** A label that the device picks is known only by its name until then. */
function byName(testCase: Case, { node, name, habits }: Particular): Case {
  const own = habits.choosesLabels ? localLabels(testCase, node.name) : [];
  const named = own.filter(({ path }) => path.length === 3 && READ_BACK.includes(`${path[0]}`));
  if (named.length === 0) return testCase;
  refuseIfPinned(testCase, name, 'labels');
  const references = new Map<unknown, string>(named.map(({ label, path }) => [label, `$${node.name}.${path[1]}`]));
  const routers = [...testCase.topology.nodes.keys()];
  return withScalars(testCase, (value, path) =>
    isLabel(path) && !routers.some((router) => isDeclaration(path, router)) ? (references.get(value) ?? value) : value,
  );
}

function localLabels(testCase: Case, router: string): { label: number; path: Path }[] {
  const found: { label: number; path: Path }[] = [];
  for (const stage of stagesOf(testCase)) {
    mapScalars(stage[router], (label, path) => {
      // A list, such as knownSids, tells of other routers' labels.
      const isLocal = LOCAL_KEYS.includes(keyOf(path)) && typeof path[1] === 'string';
      if (isLocal && typeof label === 'number') found.push({ label, path });
    });
  }
  return found;
}

function isLabel(path: Path): boolean {
  return LABEL_KEY.test(keyOf(path));
}

function keyOf(path: Path): string {
  return `${path.findLast((key) => typeof key === 'string' && !CONDITIONS.includes(key))}`;
}
