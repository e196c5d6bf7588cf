import { choice, flag, listOf, mapping, named, optional } from '../../input/schema.js';
import { crh20Node } from './crh20.js';
import { bli, flow, treatment } from './flows.js';
import * as preof from './preof.js';
import { localLabel } from '../mpls/values.js';
import type { NodeConfig } from '../node-config.js';
import { queue } from '../queues.js';
import { port, type Values } from '../values.js';

export const sections = {
  flows: optional({ ...listOf(mapping(flow)), description: 'DetNet IP flows; the first that matches applies' }),
  boundedLatency: optional(flag('act on the BLI in IPv6 options and MPLS extension headers')),
  bliSegments: optional(named(mapping({ label: localLabel, via: port, ...treatment }))),
  mplsServices: optional(named(mapping(preof.mplsService), 'DetNet services that end or are relayed here')),
  crh20: optional(mapping(crh20Node)),
};

export const routeOptions = {
  bli: optional({
    ...listOf(bli, 1, 16),
    description: 'H.Encaps writes these into an IPv6 option; a deadline is given as microseconds after arrival',
  }),
  bliIn: optional(choice(['hopByHop', 'destinationOptions'], 'the header of that option; hopByHop if left out')),
};

export type BliRoute = Values<typeof routeOptions>;

export const portOptions = {
  queue: optional(queue),
  preof: optional(mapping(preof.preofCircuit, 'every frame that arrives is replicated')),
};

export type DetnetConfig = NodeConfig &
  Values<typeof sections> & { readonly ports?: Readonly<Record<string, Values<typeof portOptions>>> };
