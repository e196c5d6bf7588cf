import { choice, flag, integer, listOf, mapping, named, optional } from '../../input/schema.js';
import { Label } from '../../wire/mpls/label.js';
import { labelRanges, labels, localLabel } from './values.js';
import type { NodeConfig } from '../node-config.js';
import { prefix, table, via, type Values } from '../values.js';

/** RFC 3032 section 2.2 lets a router tell the protocol from the last label alone. */
const payload = optional(choice(['ipv6', 'ipv4'], 'what the label carries at the bottom of a stack; ipv6 if left out'));
const ownLabel = { label: localLabel, payload };

const staticLabels = named(
  mapping({ ...ownLabel, swap: optional(labels), via: optional(via), table: optional(table) }),
  'labels that are popped or swapped, and then sent to a neighbour or looked up again',
);

export const sections = {
  srgb: optional({ ...labelRanges, description: 'the label ranges of global segments; 16000 to 23999 if left out' }),
  ttlModel: optional(choice(['uniform', 'shortPipe'], 'how TTLs cross a label stack (RFC 3443); uniform if left out')),
  mplsTraceroute: optional(flag('an expired label draws Time Exceeded, with the label stack in it (RFC 4950)')),
  prefixSids: optional(
    named(
      mapping({
        prefix,
        index: integer(0, Label.last),
        via: optional({ ...via, description: "the next hops; none for a prefix of the router's own" }),
        penultimate: optional(choice(['pop', 'explicitNull'], 'what the next hops ask for, as owners of the prefix')),
      }),
      'prefix, node and anycast segments',
    ),
  ),
  adjacencySids: optional(named(mapping({ ...ownLabel, via, weights: optional(listOf(integer(1, 255))) }))),
  peeringSids: optional(named(mapping({ ...ownLabel, type: choice(['PeerNode', 'PeerAdj', 'PeerSet']), via }))),
  mirrorSids: optional(named(mapping({ label: localLabel, labels: optional(staticLabels), table: optional(table) }))),
  labels: optional(staticLabels),
};

export const portOptions = {
  mplsBoundary: optional(flag('the neighbour is outside the domain: labelled packets from it are dropped')),
  neighborSrgb: optional({ ...labelRanges, description: "the neighbour's SRGB; the router's own if left out" }),
};

export const stack = {
  labels,
  via: optional({ ...via, description: "if left out, the top label is one of the router's own" }),
};

export type MplsConfig = NodeConfig &
  Values<typeof sections> & { readonly ports?: Readonly<Record<string, Values<typeof portOptions>>> };
export type StackConfig = Values<typeof stack>;
