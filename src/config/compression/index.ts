import { UET_FLAVORS } from '../../wire/compression/uet.js';
import { compressionProblem } from './problems.js';
import type { Vocabulary } from '../vocabulary.js';
import { endpoints, sidOptions, routeOptions, portOptions, sections } from './schema.js';

export * from './schema.js';

/** RFC 9800, RFC 9631, RFC 9837, G-SRv6, vSID, U-SID and SRv6 Policy Translation. */
export const compressionVocabulary = {
  endpoints,
  flavors: ['NEXT-CSID', 'REPLACE-CSID', 'COC', 'COC16', 'vSID', 'NSIDs', ...UET_FLAVORS, 'PT'],
  sidOptions,
  routeOptions,
  portOptions,
  sections,
  problem: (config): string | undefined => compressionProblem(config),
} satisfies Vocabulary;
