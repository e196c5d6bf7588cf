import { schemeNames } from '../../compression/schemes.js';
import { checked, choice, flag, integer, listOf, mapping, optional } from '../../input/schema.js';
import type { NodeConfig, RouteConfig, SidConfig } from '../node-config.js';
import { flavors } from '../srv6/index.js';
import { hex, ipv6, ipv6Prefix, MOST_SEGMENTS, port, table, via, type Values } from '../values.js';

const bits = integer(0, 128);
const thirtyTwoBits = integer(0, 2 ** 32 - 1);
const label = integer(16, 2 ** 20 - 1, 'an MPLS label');
const targetBlock = { ...ipv6Prefix, description: 'the block of the SIDs that follow' };
const vsidLength = { ...integer(8, 128, 'the bits of a vSID, in whole octets'), multipleOf: 8 };
const copies = integer(1, 16, 'NSIDs: how many vSIDs it copies into the destination');

/** What a head-end may know about a SID. */
export const sidKnowledge = {
  behavior: optional(checked('behavior', 'needed for End.DT2M alone')),
  flavors,
  structure: optional(mapping({ block: bits, node: bits, function: bits, argument: bits })),
  targetBlock: optional(targetBlock),
  vsidLength: optional(vsidLength),
  copies: optional(copies),
  context: optional({ ...hex, description: 'the further vSIDs of a last SID that spans several' }),
  crhSid: optional(thirtyTwoBits),
  label: optional(label),
};

export const sidOptions = {
  blockLength: optional(integer(1, 120, 'the bits of the locator block; the CSID runs from there to prefixLength')),
  vsidLength: optional(vsidLength),
  copies: optional(copies),
};

export const routeOptions = {
  compress: optional(choice(schemeNames, 'how the head-end encodes the segments, from what knownSids says of them')),
  popAtPenultimate: optional(flag('compress so that PSP happens at the penultimate segment, not before')),
  vpnService: optional({ ...thirtyTwoBits, description: 'send a VPN Service Option with this value' }),
};

export const sections = {
  knownSids: optional({
    ...listOf(mapping({ prefix: ipv6Prefix, ...sidKnowledge })),
    description: 'what the head-end knows about the SIDs in each prefix; the longest match counts',
  }),
  crh: optional(
    mapping({
      fib: listOf(mapping({ sid: thirtyTwoBits, address: ipv6, via: optional(port) })),
      trusted: optional({ ...listOf(ipv6Prefix), description: 'the sources whose CRH it processes; all if left out' }),
      mostOctets: optional(integer(8, 2048, 'the longest CRH that it processes')),
    }),
  ),
  vpnServices: optional({
    ...listOf(mapping({ service: thirtyTwoBits, table: optional(table), via: optional(via) })),
    description: 'the FIB entries of the VPN Service Option, each with a table or a neighbour',
  }),
  usidLabels: optional({ ...listOf(mapping({ label, sid: ipv6 })), description: 'the SID of each MPLS U-SID' }),
  policyTranslation: optional(
    mapping({
      limit: integer(2, MOST_SEGMENTS, 'the most segments that a list may hold'),
      topology: { ...listOf(listOf(ipv6, 2)), description: 'chains of SIDs; neighbours in a chain share a link' },
    }),
  ),
};

export const portOptions = {
  crhEdge: optional(flag('discard what comes in with a source that crh.trusted lists')),
  vpnServiceEdge: optional({ ...listOf(ipv6Prefix), description: 'no VPN Service Option may go to these from here' }),
};

export const endpoints = {
  'End.LBS': { targetBlock, flavors },
  'End.XLBS': { targetBlock, via, flavors },
  'End.XvPS': { targetBlock, via, flavors },
  'End.DT6.Combined': { contexts: listOf(mapping({ vsids: hex, table })) },
};

export type CompressedSid = SidConfig &
  Values<typeof sidOptions> & {
    readonly targetBlock?: string;
    readonly contexts?: Values<(typeof endpoints)['End.DT6.Combined']>['contexts'];
  };
export type CompressedRoute = RouteConfig & Values<typeof routeOptions> & { readonly segments?: readonly string[] };
export type CompressionConfig = Omit<NodeConfig, 'ports'> &
  Values<typeof sections> & { readonly ports?: Readonly<Record<string, Values<typeof portOptions>>> };
