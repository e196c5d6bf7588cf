import { applicationsVocabulary } from './applications/index.js';
import { baseVocabulary } from './base.js';
import { compressionVocabulary } from './compression/index.js';
import { controlPlaneVocabulary } from './control-plane/index.js';
import { detnetVocabulary } from './detnet/index.js';
import { mplsVocabulary } from './mpls/index.js';
import { routingProtocolsVocabulary } from './routing-protocols/index.js';
import { slicingVocabulary } from './slicing/index.js';
import { srv6Vocabulary } from './srv6/index.js';
import type { Vocabulary } from './vocabulary.js';

export const vocabularies: readonly Vocabulary[] = [
  baseVocabulary,
  srv6Vocabulary,
  mplsVocabulary,
  applicationsVocabulary,
  routingProtocolsVocabulary,
  compressionVocabulary,
  detnetVocabulary,
  slicingVocabulary,
  controlPlaneVocabulary,
];
