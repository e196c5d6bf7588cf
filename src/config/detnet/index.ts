import { choice } from '../../input/schema.js';
import { crh20Headend } from './crh20.js';
import { bli, bliType } from './flows.js';
import * as preof from './preof.js';
import { detnetProblem, servicesOf } from './problems.js';
import { via } from '../values.js';
import type { Vocabulary } from '../vocabulary.js';
import { sections, routeOptions, portOptions, type DetnetConfig } from './schema.js';

export * from './schema.js';

/** RFC 8939, 8964, 9025, 9550 and 9566, and the drafts on PREOF, redundancy protection, BLI and CRH-20. */
export const detnetVocabulary = {
  endpoints: {
    'End.PREOF': preof.preofEndpoint,
    Redundancy: preof.redundancyHeadend,
    Merging: preof.mergingEndpoint,
    'End.X.BL': { via, bli },
    'End.X.BLI': { via, bliType, valueIn: choice(['argument', 'bliList', 'sharedBli', 'option']) },
  },
  headends: {
    'H.Encaps.PREOF': preof.preofHeadend,
    'H.Encaps.PREOF.Red': preof.preofHeadend,
    Redundancy: preof.redundancyHeadend,
    'DetNet.MPLS': preof.mplsHeadend,
    'H.Encaps.CRH20': crh20Headend,
  },
  sections,
  routeOptions,
  portOptions,
  values: (config): Record<string, number> => Object.fromEntries(namedValues(config)),
  unroutedPorts: (config): string[] => circuitsOf(config),
  problem: (config): string | undefined => detnetProblem(config),
} satisfies Vocabulary;

function namedValues({ flows = [], sids = {}, bliSegments = {}, mplsServices = {} }: DetnetConfig) {
  return [
    ...flows.flatMap(({ name }, index) => (name === undefined ? [] : [[name, index]])),
    ...Object.values(sids).flatMap((sid) => servicesOf(sid).map(([name, { flowIds }]) => [name, flowIds[0]])),
    ...Object.entries(bliSegments).map(([name, { label }]) => [name, label]),
    ...Object.entries(mplsServices).map(([name, { sLabels }]) => [name, sLabels[0]]),
  ] as [string, number][];
}

function circuitsOf({ ports = {}, sids = {} }: DetnetConfig): string[] {
  const services = Object.values(sids).flatMap(servicesOf);
  const entries = Object.keys(ports).filter((name) => ports[name]?.preof);
  return [...entries, ...services.flatMap(([, { circuit }]) => circuit ?? [])];
}
