import type { Segment } from '../../compression/segment.js';
import { scenarioOf, type Proposal, type Scenario, type SidLength } from '../../compression/sizes.js';
import { CrhFib } from '../../forwarder/compression/crh.js';
import { VpnServices } from '../../forwarder/compression/vpn-service.js';
import { DEFAULT_CODE_POINTS } from '../../wire/code-point.js';
import { Extension } from '../../wire/headers/extension.js';
import { decodePacket, encodePacket } from '../../wire/packet.js';
import { LINK, loneRouter, MAC } from './lone-router.js';

// Tables 3 to 7 of draft-ietf-spring-compression-analysis, from a packet that crosses a reference router for each segment.

const HEADER_NAMES: Readonly<Record<string, string>> = {
  srh: 'SRH',
  crh16: 'CRH',
  crh32: 'CRH',
  destinationOptions: 'TPF',
};
const CUSTOMER = { kind: 'ipv6', fields: { src: '2001:db8:a::2', dst: '2001:db8:c::1' } };
/** A routing type, and an option type, that a node must refuse (RFC 8200 sections 4.4 and 4.2). */
const [UNKNOWN_ROUTING_TYPE, UNKNOWN_OPTION] = [200, 0x7f];

/** What one node did with the packet. */
export interface Work {
  /** The outer headers that it parsed. */
  readonly headers: readonly string[];
  /** `LPM` or `EM` for each lookup, in order. That of the customer's packet is left out. */
  readonly lookups: readonly string[];
}

/** One entry for each transport segment, and a last one for the egress. */
export function forwardingWork(
  proposal: Proposal,
  length: SidLength,
  count: number,
  block: number,
  kind: 'prefix' | 'adjacency' = 'prefix',
): Work[] {
  const scenario = scenarioOf(proposal, length, count, block);
  const [outer, ...extensions] = scenario.outer;
  let frame: Buffer | undefined = encodePacket(
    [
      { kind: 'ethernet', fields: { dst: MAC } },
      { kind: 'ipv6', fields: { ...outer?.fields, src: '2001:db8:a::1' } },
      ...extensions,
      CUSTOMER,
    ],
    DEFAULT_CODE_POINTS,
  );
  return Array.from({ length: count + 1 }, (_, index) => {
    const { router, pass } = loneRouter(
      nodeConfig(scenario, index, index === count, kind === 'adjacency' ? LINK : undefined),
    );
    const arriving = frame as Buffer;
    const headers = ['IPv6', ...parsedExtensions(arriving, pass)];
    const lookups: string[] = [];
    watch(router.table().ipv6, 'lookup', () => lookups.push('LPM'));
    for (const Table of [CrhFib, VpnServices])
      watch(router.service<CrhFib | VpnServices>(Table).entries, 'get', () => lookups.push('EM'));
    frame = pass(arriving);
    const isRight =
      frame &&
      !isError(frame) &&
      (index < count || decodePacket(frame, DEFAULT_CODE_POINTS)[1]?.fields.dst === CUSTOMER.fields.dst);
    if (!isRight) throw new Error(`${proposal} with ${length}-bit SIDs lost its packet at segment ${index + 1}`);
    return { headers, lookups };
  });
}

/** A node has parsed a header if it no longer forwards the packet once that header is one that it must refuse. */
function parsedExtensions(frame: Buffer, pass: (frame: Buffer) => Buffer | undefined): string[] {
  return decodePacket(frame, DEFAULT_CODE_POINTS).flatMap(({ kind, offset }) => {
    const name = HEADER_NAMES[kind];
    if (!name) return [];
    const spoilt = Buffer.from(frame);
    // An option's type stands where a routing header has its own.
    spoilt.writeUInt8(name === 'TPF' ? UNKNOWN_OPTION : UNKNOWN_ROUTING_TYPE, offset + Extension.routingType);
    if (name !== 'TPF') spoilt.writeUInt8(1, offset + Extension.segmentsLeft);
    const sent = pass(spoilt);
    return sent && !isError(sent) ? [] : [name];
  });
}

function isError(frame: Buffer): boolean {
  return decodePacket(frame, DEFAULT_CODE_POINTS)[2]?.kind === 'icmpv6';
}

function watch<Name extends string>(
  table: Record<Name, (...args: never[]) => unknown>,
  method: Name,
  note: () => void,
): void {
  const original = table[method].bind(table);
  table[method] = (...args) => (note(), original(...args));
}

function nodeConfig({ segments, service }: Scenario, index: number, isEgress: boolean, via?: string) {
  const { sid, crhSid } = segments[index] as Segment;
  const routes = ['main', 'vpn'].map((table) => ({ prefix: '::/0', via: LINK, table }));
  const vpnSid = sidConfig(segments.at(-1) as Segment, { behavior: 'End.DT6', table: 'vpn' });
  if (crhSid === undefined) {
    const own = isEgress
      ? vpnSid
      : sidConfig(segments[index] as Segment, via ? { behavior: 'End.X', via } : { behavior: 'End' });
    return { routes, sids: { own } };
  }
  const fib = segments.map((segment) => ({
    sid: segment.crhSid as number,
    address: segment.sid,
    via: isEgress ? undefined : via,
  }));
  const vpn = service === undefined ? { sids: { vpnSid } } : { vpnServices: [{ service, table: 'vpn' }] };
  return { routes, encapsulationSource: sid, crh: { fib }, ...(isEgress && vpn) };
}

function sidConfig(
  { sid, flavors, structure, vsidLength, context }: Segment,
  behavior: { behavior: string; table?: string; via?: string },
) {
  const lengths = structure && {
    blockLength: structure.block,
    prefixLength: structure.block + structure.node + structure.function,
  };
  const combined = context && { behavior: 'End.DT6.Combined', contexts: [{ vsids: context, table: 'vpn' }] };
  return { sid, flavors, vsidLength, ...lengths, ...behavior, ...combined };
}
