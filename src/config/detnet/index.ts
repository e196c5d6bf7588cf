import { choice, flag, listOf, mapping, named, optional } from '../../input/schema.js';
import { crh20Headend, crh20Node } from './crh20.js';
import { bli, bliType, flow, treatment } from './flows.js';
import * as preof from './preof.js';
import { detnetProblem, servicesOf } from './problems.js';
import { localLabel } from '../mpls/values.js';
import type { NodeConfig } from '../node-config.js';
import { queue } from '../queues.js';
import { port, via, type Values } from '../values.js';
import type { Vocabulary } from '../vocabulary.js';

const sections = {
  flows: optional({ ...listOf(mapping(flow)), description: 'DetNet IP flows; the first that matches applies' }),
  boundedLatency: optional(flag('act on the BLI in IPv6 options and MPLS extension headers')),
  bliSegments: optional(named(mapping({ label: localLabel, via: port, ...treatment }))),
  mplsServices: optional(named(mapping(preof.mplsService), 'DetNet services that end or are relayed here')),
  crh20: optional(mapping(crh20Node)),
};

const routeOptions = {
  bli: optional({
    ...listOf(bli, 1, 16),
    description: 'H.Encaps writes these into an IPv6 option; a deadline is given as microseconds after arrival',
  }),
  bliIn: optional(choice(['hopByHop', 'destinationOptions'], 'the header of that option; hopByHop if left out')),
};

export type BliRoute = Values<typeof routeOptions>;

const portOptions = {
  queue: optional(queue),
  preof: optional(mapping(preof.preofCircuit, 'every frame that arrives is replicated')),
};

export type DetnetConfig = NodeConfig &
  Values<typeof sections> & { readonly ports?: Readonly<Record<string, Values<typeof portOptions>>> };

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
