/** A line for vtysh, and the modes that lead to it from `configure`. */
export interface Command {
  readonly modes: readonly string[];
  readonly line: string;
}

/** One line of FRR's configuration. */
export interface Statement extends Command {
  /** What enters it, if not the line itself. */
  readonly enter?: Command;
  /** What removes it, if not "no" and the line; null if it goes with its mode. */
  readonly undo?: Command | null;
}

export function within(modes: readonly string[], ...lines: (string | false | undefined)[]): Statement[] {
  return lines.flatMap((line) => (line ? [{ modes, line }] : []));
}

/** The commands that remove what `wanted` lacks, the last one first, and those that add what is new in it. */
export function difference(held: readonly Statement[], wanted: readonly Statement[]) {
  const lacking = (from: readonly Statement[], others: readonly Statement[]) => {
    const keys = new Set(others.map(keyOf));
    return [...new Map(from.map((statement) => [keyOf(statement), statement]))]
      .filter(([key]) => !keys.has(key))
      .map(([, statement]) => statement);
  };
  return {
    remove: lacking(held, wanted)
      .reverse()
      .flatMap(({ modes, line, undo = { modes, line: opposite(line) } }) => undo ?? []),
    add: lacking(wanted, held).map((statement): Command => statement.enter ?? statement),
  };
}

/** The commands as one would type them, entering and leaving modes on the way. */
export function script(commands: readonly Command[]): string[] {
  const lines: string[] = [];
  let current: readonly string[] = [];
  for (const { modes, line } of commands) {
    const fork = current.findIndex((mode, depth) => mode !== modes[depth]);
    const kept = fork < 0 ? current.length : fork;
    for (let depth = current.length; depth > kept; depth--) lines.push(indented('exit', depth - 1));
    lines.push(...[...modes, line].map(indented).slice(kept));
    current = modes;
  }
  return lines.length > 0 ? ['configure', ...lines, 'end'] : [];
}

function opposite(line: string): string {
  return line.startsWith('no ') ? line.slice('no '.length) : `no ${line}`;
}

function indented(line: string, depth: number): string {
  return ' '.repeat(depth) + line;
}

function keyOf({ modes, line }: Command): string {
  return [...modes, line].join('\n');
}
