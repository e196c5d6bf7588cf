import { bindingValues, policyProblem, policySections, steeredRoute } from './policy.js';
import { proxyEndpoints, proxyProblem, returnPorts } from './proxy.js';
import type { Vocabulary } from '../vocabulary.js';

/** SR Policy (RFC 9256), and the proxies of a service chain. */
export const applicationsVocabulary = {
  endpoints: proxyEndpoints,
  headends: { Steer: steeredRoute },
  sections: policySections,
  values: bindingValues,
  unroutedPorts: returnPorts,
  problem: (config) => policyProblem(config) ?? proxyProblem(config),
} satisfies Vocabulary;
