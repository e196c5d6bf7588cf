import type { Command } from './plan.js';

/**
 * The commands that lead from one plan to another: first those that undo, then those that add. What `mayStay` is left
 * alone if both plans have it, and is replaced in one step, without a moment in which it is missing, if it differs.
 */
export function changesBetween(
  held: readonly Command[],
  wanted: readonly Command[],
  mayStay: (one: Command) => boolean,
) {
  const keyOf = ({ program, line }: Command) => `${program} ${line}`;
  const [heldKeys, wantedKeys] = [new Set(held.map(keyOf)), new Set(wanted.map(keyOf))];
  const replaced = new Set(wanted.flatMap(({ line, undo }) => (line.startsWith('route replace') ? undo : [])));
  const undo = held.toReversed().flatMap((one): Command[] => {
    const stays = mayStay(one) && (wantedKeys.has(keyOf(one)) || replaced.has(one.undo));
    return stays || one.undo === undefined ? [] : [{ program: one.program, line: one.undo }];
  });
  return { undo, add: wanted.filter((one) => !mayStay(one) || !heldKeys.has(keyOf(one))) };
}
