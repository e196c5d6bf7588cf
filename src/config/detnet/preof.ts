import { choice, flag, integer, listOf, mapping, named, oneOrMore, optional, Type } from '../../input/schema.js';
import { label, labels, localLabel } from '../mpls/values.js';
import { ip, port, segments, table, type Values } from '../values.js';
import { bli, dscp, flowMatch, transportPort } from './flows.js';

const MOST_MEMBERS = 16;
const flowId = integer(0, 0xfffff, 'a Flow-ID');
const milliseconds = integer(0, 3_600_000, 'milliseconds');
const sequenceBits = Type.Unsafe<number>({ type: 'integer', enum: [0, 16, 28] });
const sequenceAt = optional(choice(['low', 'high'], 'the end of the last 28 bits that holds a 16-bit number'));

/** Where sequence numbers are made. */
const numbering = { sequenceBits, firstSequence: optional(integer(0, 2 ** 28 - 1)) };

/** Where they are read. */
const recovery = {
  sequenceBits,
  eliminate: optional(
    mapping({
      history: integer(1, 4096, 'sequence numbers further than this from the highest are discarded'),
      resetAfter: { ...milliseconds, description: 'after this many milliseconds with none accepted, any is' },
    }),
  ),
  order: optional(
    mapping({
      maxDelay: { ...oneOrMore(milliseconds), description: 'POFMaxDelay; a list has one for each member flow' },
      takeAnyTime: milliseconds,
      buffer: integer(1, 4096, 'packets'),
      waitAtStart: optional(flag('hold the first packets too (RFC 9550 section 4.5)')),
    }),
  ),
  table: optional(table),
};

const srv6Members = listOf(mapping({ segments, flowId }), 1, MOST_MEMBERS);
export const preofHeadend = { members: srv6Members, ...numbering, sequenceAt };
export const preofCircuit = { behavior: choice(['H.Encaps.PREOF.L2', 'H.Encaps.PREOF.L2.Red']), ...preofHeadend };

const preofService = {
  flowIds: listOf(flowId, 1, MOST_MEMBERS),
  ...recovery,
  sequenceAt,
  circuit: optional({ ...port, description: 'where Ethernet frames leave' }),
  replicate: optional(mapping({ members: srv6Members, reduced: optional(flag()) })),
};
export const preofEndpoint = { services: named(mapping(preofService)) };

export const redundancyHeadend = {
  members: srv6Members,
  tlvs: choice(['separate', 'unified']),
  firstSequence: numbering.firstSequence,
};
const { eliminate, order } = recovery;
export const mergingEndpoint = { services: named(mapping({ flowIds: preofService.flowIds, eliminate, order })) };

const udpTunnel = { src: ip, dst: ip, srcPort: transportPort, dscp: optional(dscp) };
const mplsMember = {
  sLabel: label,
  fLabels: optional(labels),
  via: optional(port),
  udp: optional(mapping(udpTunnel)),
  bli: optional({ ...listOf(bli, 1, 16), description: 'carried in an MPLS extension header' }),
};
const mplsMembers = listOf(mapping(mplsMember), 1, MOST_MEMBERS);
export const mplsHeadend = { members: mplsMembers, ...numbering };

export const mplsService = {
  sLabels: listOf(localLabel, 1, MOST_MEMBERS),
  from: optional({ ...port, description: 'the labels have this meaning on this port only' }),
  udp: optional(mapping(flowMatch, 'the labels have this meaning in such UDP packets only')),
  ...recovery,
  aggregate: optional(flag('a label stack follows the control word')),
  replicate: optional(mapping({ members: mplsMembers })),
};

export type Numbering = Values<typeof numbering>;
export type Recovery = Values<typeof recovery>;
export type PreofHeadend = Values<typeof preofHeadend>;
export type PreofService = Values<typeof preofService>;
export type Srv6Member = PreofHeadend['members'][number];
export type MplsMember = Values<typeof mplsMember>;
export type MplsService = Values<typeof mplsService>;
export type UdpTunnelConfig = Values<typeof udpTunnel>;
