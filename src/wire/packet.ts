import { parseIp } from './address.js';
import { upperLayerChecksum } from './checksum.js';
import { type CodePoints, NO_DRAFTS } from './code-point.js';
import { textOf, type Fields } from './field.js';
import { headerAnnounced, headerNamed } from './header-table.js';
import type { Header, Layer, Next } from './header.js';

export interface DecodedLayer extends Layer {
  readonly offset: number;
  readonly length: number;
}

export interface PlainLayer extends Layer {
  readonly kind: 'ethernet' | 'arp' | 'ipv4' | 'ipv6' | 'icmp' | 'icmpv6' | 'udp' | 'vxlan' | 'payload';
}

export interface DecodeOptions {
  /** The outermost header; Ethernet if left out. */
  readonly first?: string;
  /** The kinds that the caller expects, outermost first. Used only where the wire does not say what follows. */
  readonly expected?: readonly string[];
}

/** Encodes layers, outermost first. Lengths, next-header values and checksums that are left out come out right. */
export function encodePacket(layers: readonly Layer[], codePoints: CodePoints): Buffer {
  return layers.reduceRight<Buffer>(
    (payload, _, index) => Buffer.concat([encodeLayer(layers, index, payload, codePoints), payload]),
    Buffer.alloc(0),
  );
}

/** Encodes headers that hold no number of a draft. */
export function encodePlainPacket(layers: readonly PlainLayer[]): Buffer {
  return encodePacket(layers, NO_DRAFTS);
}

/** Encodes one header of a stack, given the bytes that follow it. */
export function encodeLayer(layers: readonly Layer[], index: number, payload: Buffer, codePoints: CodePoints): Buffer {
  const { kind, fields } = layers[index] as Layer;
  const nextKind = layers[index + 1]?.kind;
  return headerNamed(kind).encode(fields, {
    codePoints,
    payload,
    next: nextKind === undefined ? {} : { ...headerNamed(nextKind).carriage(codePoints), kind: nextKind },
    transportChecksum(protocol, header) {
      const [src, dst] = pseudoHeaderAddresses(layers.slice(0, index), fields);
      return upperLayerChecksum(parseIp(src), parseIp(dst), protocol, header, payload);
    },
  });
}

/** Reads as many headers as it can; what is left is one `payload` layer. Padding after an IP packet is left out. */
export function decodePacket(
  bytes: Buffer,
  codePoints: CodePoints,
  { first = 'ethernet', expected = [] }: DecodeOptions = {},
): DecodedLayer[] {
  const layers: DecodedLayer[] = [];
  let next: Next | undefined = { kind: first };
  for (let offset = 0, end = bytes.length, inQuote = false; offset < end;) {
    const rest = bytes.subarray(offset, end);
    const header: Header | undefined = next && headerFor(next, rest, expected[layers.length], codePoints);
    const decoded: ReturnType<Header['decode']> = header?.decode(rest, codePoints);
    if (!header || !decoded || decoded.length === 0) {
      layers.push({ kind: 'payload', fields: { bytes: rest.toString('hex') }, offset, length: rest.length });
      break;
    }
    layers.push({ kind: header.name, fields: decoded.fields, offset, length: decoded.length });
    // Padding and extensions may follow a quoted packet, and are part of the ICMP error (RFC 4884).
    if (!inQuote) end = Math.min(end, offset + (decoded.extent ?? Infinity));
    inQuote ||= header.name === 'icmpv6' || header.name === 'icmp';
    offset += decoded.length;
    next = decoded.next;
  }
  return layers;
}

export function isIp({ kind }: Layer): boolean {
  return kind === 'ipv6' || kind === 'ipv4';
}

/** Where the decoded packet ends, before any link padding. */
export function endOf(layers: readonly DecodedLayer[]): number {
  const last = layers.at(-1);
  return last ? last.offset + last.length : 0;
}

function headerFor(
  next: Next,
  bytes: Buffer,
  expected: string | undefined,
  codePoints: CodePoints,
): Header | undefined {
  if ('kind' in next) return headerNamed(next.kind);
  if (!('unstated' in next)) {
    const announced = headerAnnounced(next, bytes, codePoints);
    const wanted = expected === undefined ? undefined : headerNamed(expected);
    // A tunnel may use any UDP port, so only the caller knows what follows one that is not well known.
    if ('udpPort' in next) return announced ?? wanted;
    // Formats that share a routing type, as the SRH does with its vSID form, look alike on the wire.
    const routingType = announced?.carriage(codePoints).routingType;
    return routingType !== undefined && wanted?.carriage(codePoints).routingType === routingType ? wanted : announced;
  }
  const kind = expected ?? next.likely;
  return kind === undefined ? undefined : headerNamed(kind);
}

// RFC 8200 section 8.1: under a routing header, the destination is the final one.
function pseudoHeaderAddresses(outer: readonly Layer[], { checksumDestination }: Fields): [string, string] {
  const ipIndex = outer.findLastIndex(isIp);
  const ip = outer[ipIndex]?.fields ?? {};
  const finals = outer.slice(ipIndex + 1).map(({ kind, fields }) => headerNamed(kind).finalDestination?.(fields));
  return [textOf(ip.src, '::'), textOf(checksumDestination ?? finals.findLast(Boolean) ?? ip.dst, '::')];
}
