import type { Mismatch } from '../../results/results.js';
import { isCondition, LIST_CONDITIONS, SCALAR_CONDITIONS } from '../../suite/bgp/check-values.js';
import { ANY } from '../../suite/packet-schema.js';
import { SAVED, type References } from '../../suite/references.js';
import { formatIp, formatPrefix, parseHex, parseIp, parsePrefix, prefixContains } from '../../wire/address.js';
import type { CodePoints } from '../../wire/code-point.js';
import { behaviorNumbers } from '../../wire/control-plane/srv6-fields.js';
import { nameOf } from '../../wire/control-plane/tlvs.js';
import { fieldsOf, itemsOf, numberOf, textOf, type FieldValue, type Fields } from '../../wire/field.js';
import { formatValue } from '../../wire/notation.js';

/** Where a decoded value departs from a pattern. Fields that the pattern does not name are free. */
export function differences(
  wanted: FieldValue | undefined,
  actual: FieldValue | undefined,
  field: string,
  codePoints: CodePoints,
  saved?: References,
): Mismatch[] {
  const differs = () => [{ field, expected: formatValue(wanted), actual: formatValue(actual) }];
  if (wanted === undefined) return [];
  if (actual === undefined) return differs();
  if (wanted === ANY) return [];
  if (typeof wanted !== 'object') return isSame(wanted, actual, codePoints) ? [] : differs();
  if (isCondition(wanted, SCALAR_CONDITIONS)) return meetsCondition(wanted, actual, codePoints, saved) ? [] : differs();
  if (isCondition(wanted, LIST_CONDITIONS))
    return Array.isArray(actual) ? listDifferences(wanted, itemsOf(actual), field, codePoints, saved) : differs();
  if (typeof actual !== 'object' || Array.isArray(wanted) !== Array.isArray(actual)) return differs();
  if (Array.isArray(wanted)) {
    if (wanted.length !== itemsOf(actual).length) return differs();
    return itemsOf(wanted).flatMap((item, index) =>
      differences(item, itemsOf(actual)[index], `${field}[${index}]`, codePoints, saved),
    );
  }
  const names = Object.keys(wanted);
  // Another TLV altogether says more as a whole.
  if (names.length === 1 && !names.some((name) => name in actual)) return differs();
  return names.flatMap((name) =>
    differences(fieldsOf(wanted)[name], fieldsOf(actual)[name], field ? `${field}.${name}` : name, codePoints, saved),
  );
}

/** The candidate with the fewest differences, and those. */
export function closest<Item>(candidates: readonly Item[], compare: (item: Item) => Mismatch[]) {
  return candidates
    .map((item) => ({ item, mismatches: compare(item) }))
    .sort((a, b) => a.mismatches.length - b.mismatches.length)[0];
}

function listDifferences(
  wanted: Fields,
  items: readonly FieldValue[],
  field: string,
  codePoints: CodePoints,
  saved?: References,
): Mismatch[] {
  const fits = (pattern: FieldValue) => (item: FieldValue) =>
    differences(pattern, item, field, codePoints).length === 0;
  // A pattern with one key is about the TLVs of that name.
  const namesakes = (pattern: FieldValue) => {
    const [name, another] = isCondition(pattern, SCALAR_CONDITIONS) ? [] : Object.keys(fieldsOf(pattern));
    return name === undefined || another ? items : items.filter((item) => name in fieldsOf(item));
  };
  const whole = (expected: string, actual: FieldValue = items) => ({ field, expected, actual: formatValue(actual) });
  const present = [...itemsOf(wanted.including), ...itemsOf(wanted.inOrder)].flatMap((pattern) => {
    const found =
      items.find(fits(pattern)) ??
      closest(namesakes(pattern), (item) => differences(pattern, item, field, codePoints))?.item;
    return found === undefined
      ? [whole(`an item ${formatValue(pattern)}`)]
      : differences(pattern, found, field, codePoints, saved);
  });
  const places = itemsOf(wanted.inOrder).map((pattern) => items.findIndex(fits(pattern)));
  const ordered = present.length > 0 || places.every((place, index) => place > (places[index - 1] ?? -1));
  const ranks = items.map((item) => itemsOf(wanted.ordered).indexOf(nameOf(item))).filter((rank) => rank >= 0);
  const ascends = ranks.every((rank, index) => rank > (ranks[index - 1] ?? -1));
  const all = itemsOf(wanted.inAnyOrder);
  const isShuffled = all.length === items.length && all.every((pattern) => items.some(fits(pattern)));
  return [
    ...present,
    ...(isShuffled ? [] : differences(wanted.inAnyOrder, items, field, codePoints, saved)),
    ...(ascends ? [] : [whole(`the order ${formatValue(wanted.ordered)}, with each at most once`)]),
    ...(ordered ? [] : [whole(`the order ${formatValue(wanted.inOrder)}`)]),
    ...itemsOf(wanted.startsWith).flatMap((pattern, index) =>
      differences(pattern, items[index], `${field}[${index}]`, codePoints, saved),
    ),
    ...itemsOf(wanted.excluding).flatMap((pattern) =>
      items.filter(fits(pattern)).map((item) => whole(`no ${formatValue(pattern)}`, item)),
    ),
    ...itemsOf(wanted.every).flatMap((pattern) =>
      namesakes(pattern).flatMap((item) => differences(pattern, item, field, codePoints, saved)),
    ),
    ...itemsOf(wanted.once).flatMap((name) =>
      items.filter((item) => nameOf(item) === name).length === 1 ? [] : [whole(`one ${String(name)}`)],
    ),
  ];
}

function meetsCondition(
  { oneOf, not, min, max, save, inside }: Fields,
  actual: FieldValue,
  codePoints: CodePoints,
  saved?: References,
): boolean {
  const fits = (pattern: FieldValue) => differences(pattern, actual, '', codePoints).length === 0;
  if (save !== undefined) saved?.set(SAVED + textOf(save), actual);
  return (
    (oneOf === undefined || itemsOf(oneOf).some(fits)) &&
    (not === undefined || !fits(not)) &&
    (min === undefined || numberOf(actual, NaN) >= numberOf(min)) &&
    (max === undefined || numberOf(actual, NaN) <= numberOf(max)) &&
    (inside === undefined ||
      attempt(() => prefixContains(parsePrefix(textOf(inside)), parseIp(textOf(actual)))) === true)
  );
}

/** An address may be in any spelling, a bandwidth has only single precision, and a behaviour may go by its number. */
function isSame(wanted: string | number, actual: FieldValue, codePoints: CodePoints): boolean {
  if (wanted === actual) return true;
  if (typeof wanted === 'number') {
    const isFloat = typeof actual === 'number' && (!Number.isInteger(wanted) || wanted >= 2 ** 32);
    return isFloat
      ? Math.fround(wanted) === actual
      : typeof actual === 'string' && behaviorNumbers(codePoints)[actual] === wanted;
  }
  const spellings = [
    () => formatIp(parseIp(wanted)),
    () => (wanted.includes('/') ? formatPrefix(parsePrefix(wanted)) : wanted),
    () => parseHex(wanted).toString('hex'),
    // An IS-IS ID as routers show it.
    () => /^(\w{4}\.){2}\w{4}/.test(wanted) && wanted.replace(/[.-]/g, '').toLowerCase(),
  ];
  return spellings.some((spell) => attempt(spell) === actual);
}

function attempt<Result>(task: () => Result): Result | undefined {
  try {
    return task();
  } catch {
    return undefined;
  }
}
