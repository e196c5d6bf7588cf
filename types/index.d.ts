// The public interface. It is written by hand and imports nothing, so that no internal type becomes a promise.

/** As the options of `hopspec run`. */
export interface RunOptions {
  /** Suite files or folders; the shipped suites if left out. */
  readonly paths?: readonly string[];
  /** A shipped target or a profile file; "reference" if left out. */
  readonly target?: string;
  /** Targets for single routers, by node name. */
  readonly nodes?: Readonly<Record<string, string>>;
  readonly runtime?: 'netns' | 'containerlab' | 'memory';
  readonly id?: readonly string[];
  readonly spec?: readonly string[];
  readonly tag?: readonly string[];
  readonly exclude?: readonly string[];
  readonly strict?: boolean;
  /** How many labs run side by side. */
  readonly jobs?: number;
  readonly vm?: boolean;
  readonly baseline?: string;
  readonly codePoints?: string;
  /** Where reports and captures go; none is kept if left out. */
  readonly out?: string;
  /** Stops the run, which then resolves with the cases so far and status 2. */
  readonly signal?: AbortSignal;
}

export type Verdict = 'pass' | 'fail' | 'warn' | 'unsupported' | 'error';

export interface CaseOutcome {
  readonly id: string;
  readonly title: string;
  readonly verdict: Verdict;
  /** False if this case makes the run fail. A failure that the baseline accepts does not. */
  readonly ok: boolean;
  /** The evidence or the reason, for people; empty for a pass. */
  readonly explanation: string;
}

export interface RunOutcome {
  /** 0 conforms, 1 does not, 2 proves nothing: a lab broke, the run was stopped, or no case executed. */
  readonly status: 0 | 1 | 2;
  readonly cases: readonly CaseOutcome[];
  /** The cases of the baseline that no suite has any more. */
  readonly missing: readonly string[];
}

/** Runs suites. Rejects only if there are no results, as for bad input. */
export function run(options?: RunOptions): Promise<RunOutcome>;
