/** The numbers of drafts in one run. Plain data, so that it reaches other processes as it is. */
export interface CodePoints {
  /** The user's values, by name. */
  readonly overrides: Readonly<Record<string, number>>;
}

/** A number that IANA has not assigned. */
export interface CodePoint {
  readonly name: string;
  readonly bits: number;
  readonly meaning: string;
  readonly default: number;
  valueIn(codePoints: CodePoints): number;
}

/** Only for a command that was given no `--code-points`. Everything else is handed its code points. */
export const DEFAULT_CODE_POINTS = codePointsWith({});

/** For a format that holds no number of a draft. If one is asked for after all, that is an error and not a default. */
export const NO_DRAFTS: CodePoints = {
  get overrides(): never {
    throw new Error("a draft's number is needed where no code points were given");
  },
};

export function codePointsWith(overrides: Readonly<Record<string, number>>): CodePoints {
  return Object.freeze({ overrides: Object.freeze({ ...overrides }) });
}

export function unassigned(definition: Omit<CodePoint, 'valueIn'>): CodePoint {
  return { ...definition, valueIn: ({ overrides }) => overrides[definition.name] ?? definition.default };
}

/** A group's values, for the forwarder to keep when it is built. */
export function valuesIn<Key extends string>(codePoints: CodePoints, group: Readonly<Record<Key, CodePoint>>) {
  const entries = Object.entries<CodePoint>(group).map(([key, point]) => [key, point.valueIn(codePoints)]);
  return Object.fromEntries(entries) as Readonly<Record<Key, number>>;
}
