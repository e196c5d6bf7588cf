import { flavors } from '../srv6/index.js';
import type { Vocabulary } from '../vocabulary.js';
import { labelProblem, namedLabels } from './labels.js';
import { portOptions, sections, stack } from './schema.js';

export type { MplsConfig, StackConfig } from './schema.js';

/** RFC 8402 and RFC 8660, and End.BM of RFC 8986. */
export const mplsVocabulary = {
  endpoints: { 'End.BM': { ...stack, flavors } },
  headends: { Push: stack },
  sections,
  portOptions,
  values: (config): Record<string, number> => Object.fromEntries(namedLabels(config)),
  problem: (config): string | undefined => labelProblem(config),
} satisfies Vocabulary;
