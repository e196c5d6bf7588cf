import { controlProblem } from './problems.js';
import type { Vocabulary } from '../vocabulary.js';
import { sections } from './schema.js';

export * from './schema.js';

export const controlPlaneVocabulary = {
  sections,
  problem: (config): string | undefined => controlProblem(config),
} satisfies Vocabulary;
