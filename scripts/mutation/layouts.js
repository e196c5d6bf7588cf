// Stryker leaves numbers and the order of fields alone, and those are what a codec is made of. This changes them, in
// the tables and layouts that a module builds when it loads. Runner and reference then share each fault.
import { resolve } from 'node:path';
import ts from 'typescript';

/** Calls whose object lists fields in wire order. */
const LAYOUTS = ['layout', 'record', 'extensionFrame', 'message', 'flagged', 'fixedTlv', 'mplsSegment', 'srv6Segment'];
/** Calls whose list gives consecutive numbers to its names. */
const NUMBERED = ['run', 'flavored'];
/** Calls whose numbers are widths or assigned numbers. */
const TAKE_NUMBERS = [...NUMBERED, 'bits', 'hex', 'sized', 'enumerated', 'family', 'timestamp', 'tag', 'prefix', 'vpn'];
/** Constants that hold an assigned number. */
const ASSIGNED = /TYPE|PORT|OPTION|MPLS_IN|COLOR|LABEL|TARGET|AS_TRANS|VNI|SHIFT/;
const OTHER_WIDTH = { u8: 2, u16: 1, u24: 4, u32: 3, u64: 6 };
const UNSIGNED = resolve('src/wire/control-plane/codec.ts');

/** Takes and gives what Stryker's instrumenter does. */
export function mutateLayouts(sources) {
  const mutants = [];
  const files = sources.map(({ name, content }) => {
    const file = ts.createSourceFile(name, content, ts.ScriptTarget.Latest, true);
    const placeOf = (offset) => {
      const { line, character } = file.getLineAndCharacterOfPosition(offset);
      return { line, column: character };
    };
    const switchFor = (from, to, replacement) => {
      const [id, location] = [String(mutants.length), { start: placeOf(from.getStart()), end: placeOf(to.end) }];
      mutants.push({ id, fileName: name, location, replacement });
      return `__probes.active === ${id}`;
    };
    const print = (node) => {
      const others = alternatives(node).map((other) => `${switchFor(node, node, other)} ? ${other} : `);
      if (others.length > 0) return `(${others.join('')}${node.getText()})`;
      let [text, at] = ['', node.getStart()];
      ts.forEachChild(node, (child) => {
        text += content.slice(at, child.getStart()) + print(child);
        at = child.end;
      });
      text += content.slice(at, node.end);
      const items = orderedItems(node);
      const swaps = items.slice(1).flatMap((item, index) => {
        const pair = [items[index], item];
        const swapped = `${item.getText()}, ${pair[0].getText()}`;
        return pair.some(isSpread) ? [] : [`[${switchFor(...pair, swapped)}, ${pair.map(keyOf)}]`];
      });
      const shifts = items.slice(1).flatMap((item, index) => {
        const pair = [items[index], item];
        return pair.every(isNumberField) ? [`[${switchFor(...pair, 'one bit moved')}, ${pair.map(keyOf)}]`] : [];
      });
      return swaps.length > 0 ? `__swapped(__shifted(${text}, [${shifts}]), [${swaps}])` : text;
    };
    const helper =
      name === UNSIGNED ? 'const __unsigned = unsigned;' : `import { unsigned as __unsigned } from '${UNSIGNED}';`;
    return { name, content: `${helper}\n${print(file)}\n${__swapped}\n${__shifted}` };
  });
  return { files, mutants };
}

/** What may stand in a node's place, as source text. */
function alternatives(node) {
  const { parent } = node;
  if (ts.isIdentifier(node) && node.text in OTHER_WIDTH) {
    const isField = ts.isPropertyAssignment(parent) ? parent.initializer === node : ts.isArrayLiteralExpression(parent);
    return isField || calleeAround(node) === 'many' ? [`__unsigned(${OTHER_WIDTH[node.text]})`] : [];
  }
  if (ts.isStringLiteral(node) && calleeAround(node) === 'lettered') {
    const { text } = node;
    return [...text.slice(1)].map((next, at) => `'${text.slice(0, at)}${next}${text[at]}${text.slice(at + 2)}'`);
  }
  const other = ts.isNumericLiteral(node) ? otherNumber(node) : undefined;
  return other === undefined ? [] : [String(other)];
}

/** A width, a bit's position, or an assigned number: the type in a TLV table's row, or a value in a table of names. */
function otherNumber(node) {
  const { parent } = node;
  const value = Number(node.text);
  // Far enough not to land on the next type, whose own case would then fail in this one's place.
  const far = value < 64 ? value + 64 : value - 50;
  const callee = calleeAround(node);
  if (callee === 'uint') return LAYOUTS.includes(calleeAround(parent.parent.parent)) ? value + 8 : undefined;
  if (TAKE_NUMBERS.includes(callee)) return value + 1;
  if (ts.isArrayLiteralExpression(parent)) {
    const isFirst = parent.elements[0] === node;
    if (calleeAround(parent.parent.parent) === 'bits') return isFirst ? value ^ 1 : value - 1;
    return isFirst && parent.elements.length > 1 ? far : undefined;
  }
  if (ts.isVariableDeclaration(parent)) return ASSIGNED.test(parent.name.getText()) ? far : undefined;
  if (!ts.isPropertyAssignment(parent) || parent.name === node) return undefined;
  if (calleeAround(parent.parent) === 'bits') return value ^ 1;
  return ts.findAncestor(node, ts.isFunctionLike) && calleeAround(parent.parent) !== 'enumerated' ? undefined : far;
}

function isNumberField(item) {
  return item.initializer?.expression?.getText() === 'uint';
}

function orderedItems(node) {
  if (ts.isObjectLiteralExpression(node) && LAYOUTS.includes(calleeAround(node))) return node.properties;
  return ts.isArrayLiteralExpression(node) && NUMBERED.includes(calleeAround(node)) ? node.elements : [];
}

function calleeAround({ parent }) {
  return parent && ts.isCallExpression(parent) ? parent.expression.getText() : undefined;
}

function isSpread(item) {
  return ts.isSpreadAssignment(item) || ts.isSpreadElement(item);
}

function keyOf(item) {
  return JSON.stringify(item.name?.getText() ?? String(item.parent.elements.indexOf(item)));
}

// The two that follow go into each mutated file.

function __shifted(fields, shifts) {
  const [, first, second] = shifts.find(([isActive]) => isActive) ?? [];
  const wider = (key, by) => ({ [key]: { ...fields[key], type: { kind: 'uint', bits: fields[key].type.bits + by } } });
  return first ? { ...fields, ...wider(first, -1), ...wider(second, 1) } : fields;
}

function __swapped(value, swaps) {
  const [, first, second] = swaps.find(([isActive]) => isActive) ?? [];
  const keys = Object.keys(value).map((key) => (key === first ? second : key === second ? first : key));
  return Array.isArray(value)
    ? keys.map((key) => value[key])
    : Object.fromEntries(keys.map((key) => [key, value[key]]));
}
