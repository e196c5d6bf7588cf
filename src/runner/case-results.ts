import { relative } from 'node:path';
import type { SourcePosition } from '../errors.js';
import { routersOf } from '../lab/topology.js';
import type { CaseResult, Verdict } from '../results/results.js';
import type { Case } from '../suite/case.js';
import { featuresNeeded } from '../suite/features-needed.js';
import type { Turn } from './fitting/casts.js';
import { inFormsOf } from './forms.js';
import { labKey } from './lab-key.js';
import type { TargetOf } from './testbed.js';

/** The turn that speaks for its case is the first with the earliest of these. */
const GRAVEST_FIRST: readonly Verdict[] = ['fail', 'error', 'unsupported', 'warn', 'pass'];

export type Outcome = Partial<Omit<CaseResult, 'capture'>> & Pick<CaseResult, 'verdict'> & { capture?(): Buffer };

export interface Reporting {
  readonly targetOf: TargetOf;
  /** Stores a case's capture and returns its name. Without it, none is kept. */
  saveCapture?(caseId: string, pcapng: Buffer): string;
  onResult?(result: CaseResult): void;
}

/** Gathers the outcomes of turns into one result for each case. */
export class CaseResults {
  private readonly results = new Map<Case, CaseResult>();
  /** Only for the cases that have several turns. */
  private readonly turns = new Map<Case, Map<Turn, Outcome | undefined>>();

  constructor(private readonly reporting: Reporting) {}

  expect(written: Case, turns: readonly Turn[]): void {
    if (turns.length > 1) this.turns.set(written, new Map(turns.map((turn) => [turn, undefined])));
  }

  addTurn(turn: Turn, outcome: Outcome): void {
    const all = this.turns.get(turn.written)?.set(turn, outcome);
    if (!all) return this.add(turn.written, outcome);
    const known = [...all].flatMap(([{ cast }, each]) => (each ? { cast, outcome: each } : []));
    const rank = ({ outcome: { verdict } }: (typeof known)[number]) => GRAVEST_FIRST.indexOf(verdict);
    const [gravest] = known.toSorted((a, b) => rank(a) - rank(b));
    if (!gravest || known.length < all.size) return;
    const durationMs = known.reduce((sum, each) => sum + (each.outcome.durationMs ?? 0), 0);
    // A failure is blamed on whatever played that router in its turn.
    const targetOf = gravest.outcome.verdict === 'pass' ? undefined : gravest.cast.targetOf;
    this.add(turn.written, { ...gravest.outcome, durationMs }, targetOf);
  }

  add(written: Case, { capture, failures = [], ...outcome }: Outcome, targetOf = this.reporting.targetOf): void {
    const isNew = !this.results.has(written);
    const result = {
      ...blankResult(written, targetOf),
      ...outcome,
      failures: failures.map((failure) => ({ ...failure, position: portable(failure.position) })),
      ...(capture && { capture: this.reporting.saveCapture?.(written.id, capture()) }),
    };
    this.results.set(written, result);
    if (isNew) this.reporting.onResult?.(result);
  }

  inOrderOf(cases: readonly Case[]): CaseResult[] {
    return cases.flatMap((testCase) => this.results.get(testCase) ?? []);
  }
}

function blankResult(testCase: Case, targetOf: TargetOf): CaseResult {
  const { id, title, allCovers, tags, provisional, position, topology } = testCase;
  const fitted = inFormsOf(testCase, targetOf);
  return {
    id,
    title,
    verdict: 'error',
    covers: [...allCovers],
    tags: [...tags],
    provisional,
    position: portable(position),
    lab: labKey(topology),
    targets: Object.fromEntries(routersOf(topology).map((node) => [node.name, targetOf(node).name])),
    features: [...new Set(routersOf(topology).flatMap(({ name }) => featuresNeeded(fitted, name)))],
    configurations: {},
    durationMs: 0,
    failures: [],
    hops: [],
  };
}

function portable(position: SourcePosition): SourcePosition {
  return { ...position, file: relative('.', position.file) };
}
