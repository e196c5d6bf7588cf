import { finerFeaturesOf } from '../config/feature-catalog.js';
import type { Case } from './case.js';
import { stagesOf } from './needs.js';

/** The features that a router must have for a case, the finer ones included. */
export function featuresNeeded(testCase: Case, router: string): string[] {
  const finer = stagesOf(testCase).flatMap((stage) => finerFeaturesOf(stage[router] ?? {}));
  return [...new Set([...(testCase.needs[router] ?? []), ...finer])];
}
