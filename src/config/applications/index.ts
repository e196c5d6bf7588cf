import { linuxPortOptions, linuxProblem, linuxSections, type LinuxConfig } from './linux.js';
import { bindingValues, policyProblem, policySections, steeredRoute } from './policy.js';
import { proxyEndpoints, proxyProblem, returnPorts } from './proxy.js';
import type { Vocabulary } from '../vocabulary.js';

/** SR Policy (RFC 9256), the proxies of a service chain, and what is Linux's own. */
export const applicationsVocabulary = {
  endpoints: proxyEndpoints,
  headends: { Steer: steeredRoute },
  sections: { ...policySections, ...linuxSections },
  portOptions: linuxPortOptions,
  values: bindingValues,
  unroutedPorts: returnPorts,
  problem: (config) => policyProblem(config) ?? proxyProblem(config) ?? linuxProblem(config as LinuxConfig),
} satisfies Vocabulary;
