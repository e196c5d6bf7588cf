import type { Requirement } from './results.js';

/** In the order in which they are shown. An uncovered rule has no case and gives no reason for that. */
export const COVERAGE_STATES = ['covered', 'untested', 'untestable', 'uncovered'] as const;
export type CoverageState = (typeof COVERAGE_STATES)[number];

export function coverageState({ untested, untestable }: Requirement, hasCase: boolean): CoverageState {
  return hasCase ? 'covered' : untestable ? 'untestable' : untested ? 'untested' : 'uncovered';
}
