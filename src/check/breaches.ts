import { rules, type Fault, type RuleName } from './rules.js';
import type { ShownHop } from './shown-journey.js';

export interface Example {
  readonly detail: string;
  /** The packet that shows it, after the one that it is compared with, if there is one. */
  readonly packets: readonly { readonly file: string; readonly packet: number }[];
  /** The whole journey of that packet. */
  readonly hops: readonly ShownHop[];
}

export interface Breach {
  readonly requirement: string;
  readonly summary: string;
  count: number;
  /** The first few. */
  readonly examples: Example[];
}

/** Faults by the rule that they break. */
export class Breaches {
  private readonly byRule = new Map<RuleName, Breach>();

  constructor(private readonly mostExamples: number) {}

  get all(): Breach[] {
    return [...this.byRule.values()];
  }

  add({ rule, detail }: Fault, evidence: () => Omit<Example, 'detail'>): void {
    const breach = this.byRule.get(rule) ?? { ...rules[rule], count: 0, examples: [] };
    this.byRule.set(rule, breach);
    if (breach.count++ < this.mostExamples) breach.examples.push({ detail: detail(), ...evidence() });
  }
}
