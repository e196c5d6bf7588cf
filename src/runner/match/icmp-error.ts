import type { Mismatch } from '../../results/results.js';
import type { ErrorExpectation } from '../../suite/expectation.js';
import { ANY } from '../../suite/packet-schema.js';
import { layersOf } from '../../suite/probe.js';
import { formatIp, parseIp } from '../../wire/address.js';
import { itemsOf, numberOf, textOf } from '../../wire/field.js';
import type { Layer } from '../../wire/header.js';
import { Extension } from '../../wire/headers/extension.js';
import { ICMP_HEADER_OCTETS } from '../../wire/headers/icmp.js';
import { EXTENDED_QUOTE, EXTENSION_VERSION } from '../../wire/headers/icmp-extensions.js';
import { Ipv4 } from '../../wire/headers/ipv4.js';
import { Ipv6 } from '../../wire/headers/ipv6.js';
import { IcmpType, Icmpv6Type, IPV6_MINIMUM_MTU, Protocol } from '../../wire/numbers.js';
import { headerNamed } from '../../wire/header-table.js';
import { endOf, isIp, type DecodedLayer } from '../../wire/packet.js';
import { readPacket, type CapturedPacket } from './captured-packet.js';
import { labelStackMismatches } from './label-stack.js';
import { withEthernet, type Comparison, type MatchContext } from './packet.js';
import { headerMismatches, stackMismatch } from './stack.js';

const LONGEST_IPV6_QUOTE = IPV6_MINIMUM_MTU - Ipv6.length - ICMP_HEADER_OCTETS;

/** The headers that an error expectation stands for, up to the ICMP header. */
export function errorLayers(expectation: ErrorExpectation, sent: CapturedPacket): Layer[] {
  const version = expectation.icmpv6 ? 'ipv6' : 'ipv4';
  const dst = expectation.to ?? sent.headers.find(({ kind }) => kind === version)?.fields.src;
  return [
    ...layersOf(expectation.within ?? []),
    { kind: version, fields: { dst } },
    { kind: expectation.icmpv6 ? 'icmpv6' : 'icmp', fields: expectation.icmpv6 ?? expectation.icmp ?? {} },
  ];
}

/** Checks an ICMP error: its fields, that it goes to the sender, and that it quotes one of the `seen` frames' packets. */
export function compareError(
  expectation: ErrorExpectation,
  frame: Buffer,
  seen: readonly Buffer[],
  context: MatchContext,
): Comparison {
  const layers = withEthernet(errorLayers(expectation, context.sent), context).map((layer) => ({
    ...layer,
    fresh: true,
  }));
  const actual = readPacket(
    frame,
    context.sent.codePoints,
    layers.map(({ kind }) => kind),
  );
  const stack = stackMismatch(layers, actual.headers.slice(0, layers.length));
  if (stack.length > 0) return { mismatches: stack, actual };

  const [ip, message] = actual.headers.slice(layers.length - 2) as [DecodedLayer, DecodedLayer];
  const quote = frame.subarray(message.offset + ICMP_HEADER_OCTETS, endOf(actual.layers));
  const owner = layers.at(-2)?.fields.dst;
  const verdicts = seen
    .filter(
      (other) => !other.includes(frame.subarray(message.offset, message.offset + ICMP_HEADER_OCTETS + quote.length)),
    )
    .flatMap((other) => packetsIn(readPacket(other, context.sent.codePoints), ip.kind))
    .filter(({ headers }) => headers[0]?.fields.src === (owner === ANY ? ip.fields.dst : owner))
    .map((invoking) => quoteMismatches(quote, invoking, message, expectation.quotedDestination));
  const noPacket = [{ field: 'quote', expected: `a test packet from ${textOf(owner)}`, actual: 'none was seen' }];
  const best = verdicts.find((found) => found.length === 0) ?? verdicts.at(-1) ?? noPacket;
  const stated = extendedQuoteLength(message);
  // An error that need not come need not have extensions either.
  const labels =
    expectation.optional && stated === 0 ? [] : labelStackMismatches(expectation.labelStack, quote, stated);
  return { mismatches: [...headerMismatches(layers, actual, context.sent, context.saved), ...labels, ...best], actual };
}

/** A packet that an error may be about, with the TTL of the top label if it came under one. */
type Invoking = CapturedPacket & { readonly labelTtl?: unknown };

/** The IP packets of one version that a frame holds, one inside the other. */
function packetsIn({ bytes, layers, codePoints }: CapturedPacket, kind: string): Invoking[] {
  const labelTtl = layers.find((layer) => layer.kind === 'mpls')?.fields.ttl;
  const starts = layers.filter((layer) => layer.kind === kind);
  return starts.map(({ offset }) => ({
    ...readPacket(bytes.subarray(offset, endOf(layers)), codePoints, [], kind),
    labelTtl,
  }));
}

function quoteMismatches(
  quote: Buffer,
  invoking: Invoking,
  message: DecodedLayer,
  quotedDestination?: string,
): Mismatch[] {
  const [ip] = invoking.headers as [DecodedLayer];
  const original = allowingForProgress(invoking, quote, quotedDestination);
  // Some routers leave other octets where the length would stand, so it counts only if extensions do follow.
  const stated = extendedQuoteLength(message);
  const extendedLength = stated >= EXTENDED_QUOTE && (quote[stated] ?? 0) >> 4 === EXTENSION_VERSION ? stated : 0;
  const longest = ip.kind === 'ipv6' ? Math.min(original.length, LONGEST_IPV6_QUOTE) : original.length;
  // RFC 4443 section 2.4 (c) wants all that fits; RFC 792 wants the header and 64 bits.
  const due = ip.kind === 'ipv4' ? ip.length + 8 : extendedLength > 0 ? EXTENDED_QUOTE : longest;
  const quoted = quote.subarray(0, extendedLength > 0 ? Math.min(extendedLength, original.length) : undefined);
  if (quoted.length < Math.min(due, longest) || quoted.length > longest) {
    const expected = ip.kind === 'ipv6' ? `${longest} octets` : `${Math.min(due, longest)} to ${longest} octets`;
    return [{ field: 'quote.length', expected, actual: `${quoted.length} octets` }];
  }
  const at = quoted.findIndex((octet, index) => octet !== original[index]);
  if (at < 0) return [];
  const layer = invoking.layers.findLast(({ offset }) => offset <= at) as DecodedLayer;
  const [expected, actual] = [original, quoted].map((bytes) => `0x${bytes.toString('hex', at, at + 1)}`) as [
    string,
    string,
  ];
  return [{ field: `quote (${layer.kind}, octet ${at - layer.offset})`, expected, actual }];
}

/**
 * The invoking packet, with those of the quote's changes that a node may make before it finds the fault:
 * a lower hop limit, and a move to the next segment (RFC 8754 section 4.3.1.1 does that ahead of the hop limit check).
 */
function allowingForProgress(
  { bytes, headers, labelTtl, codePoints }: Invoking,
  quote: Buffer,
  quotedDestination?: string,
): Buffer {
  const original = Buffer.from(bytes);
  const accept = (from: number, to = from + 1) => from < quote.length && quote.copy(original, from, from, to);
  const acceptOneLower = (at: number) => quote[at] === (original[at] ?? 0) - 1 && accept(at);
  // RFC 3032 section 2.4.3: taking the labels off may write their TTL into the packet.
  const acceptTtl = (at: number) =>
    acceptOneLower(at) ||
    (typeof labelTtl === 'number' && [labelTtl, labelTtl - 1].includes(quote[at] ?? -1) && accept(at));
  if (headers[0]?.kind === 'ipv4') {
    if (acceptTtl(Ipv4.ttl)) accept(Ipv4.checksum, Ipv4.src);
    return original;
  }
  acceptTtl(Ipv6.hopLimit);
  const innerStart = headers.findIndex((layer, index) => index > 0 && isIp(layer));
  const own = innerStart < 0 ? headers : headers.slice(0, innerStart);
  const routing = own.find(
    ({ kind, fields }) =>
      headerNamed(kind).carriage(codePoints).ipProtocol === Protocol.routing && numberOf(fields.segmentsLeft) > 0,
  );
  const advanced = routing && acceptOneLower(routing.offset + Extension.segmentsLeft);
  const next = advanced ? itemsOf(routing.fields.segmentList)[numberOf(routing.fields.segmentsLeft) - 1] : undefined;
  const quoted = quote.length >= Ipv6.length ? formatIp(quote.subarray(Ipv6.dst, Ipv6.length)) : '';
  const named = quotedDestination === ANY || (quotedDestination && formatIp(parseIp(quotedDestination)) === quoted);
  if (named || next === quoted) accept(Ipv6.dst, Ipv6.length);
  return original;
}

/** The quote's length as RFC 4884 states it, or 0 if the message has no extensions. */
function extendedQuoteLength({ kind, fields }: DecodedLayer): number {
  const rest = numberOf(fields.rest);
  if (kind === 'icmpv6') {
    return fields.type === Icmpv6Type.destinationUnreachable || fields.type === Icmpv6Type.timeExceeded
      ? (rest >>> 24) * 8
      : 0;
  }
  return ((fields.type === IcmpType.destinationUnreachable ? rest : rest >>> 16) & 0xff) * 4;
}
