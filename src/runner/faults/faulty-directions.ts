import type { Case } from '../../suite/case.js';
import { hasFaults, type LinkStep } from '../../suite/steps/link.js';
import type { StreamsStep } from '../../suite/steps/streams.js';

/** The directions to which some step of the case gives faults. */
export function faultyDirections(testCase: Case): string[] {
  return linkChangesIn(testCase)
    .filter(hasFaults)
    .map(({ link }) => link);
}

export function linkChangesIn({ steps }: Case): LinkStep[] {
  return steps.flatMap(({ kind, body }): readonly LinkStep[] => {
    if (kind === 'streams') return (body as StreamsStep).during ?? [];
    return kind === 'link' ? [body as LinkStep] : [];
  });
}
