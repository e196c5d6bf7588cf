import type { Mismatch } from '../../results/results.js';
import type { ErrorExpectation } from '../../suite/expectation.js';
import { internetChecksum } from '../../wire/checksum.js';
import { NO_DRAFTS } from '../../wire/code-point.js';
import { ICMP_HEADER_OCTETS } from '../../wire/headers/icmp.js';
import {
  EXTENDED_QUOTE,
  EXTENSION_HEADER_OCTETS,
  EXTENSION_VERSION,
  LabelStackObject,
} from '../../wire/headers/icmp-extensions.js';
import { Ipv4 } from '../../wire/headers/ipv4.js';
import { Ipv6 } from '../../wire/headers/ipv6.js';
import { IPV6_MINIMUM_MTU } from '../../wire/numbers.js';
import { Mpls } from '../../wire/mpls/label.js';
import { decodePacket } from '../../wire/packet.js';

/** RFC 4884 section 7: a message with extensions fits the least reassembly buffer. */
const LONGEST_BODY = {
  ipv4: 576 - Ipv4.length - ICMP_HEADER_OCTETS,
  ipv6: IPV6_MINIMUM_MTU - Ipv6.length - ICMP_HEADER_OCTETS,
};

/** Checks what follows an ICMP header: a padded quote of `quoteLength` octets, then this stack (RFC 4884, RFC 4950). */
export function labelStackMismatches(
  wanted: ErrorExpectation['labelStack'],
  body: Buffer,
  quoteLength: number,
): Mismatch[] {
  if (!wanted) return [];
  const wrong = (field: string, expected: string | number, actual: string | number) => [
    { field, expected: String(expected), actual: String(actual) },
  ];
  const [quote, structure] = [body.subarray(0, quoteLength), body.subarray(quoteLength)];
  if (quoteLength < EXTENDED_QUOTE)
    return wrong('quote.length', `at least ${EXTENDED_QUOTE} octets`, `${quoteLength} octets`);
  if (structure.length < EXTENSION_HEADER_OCTETS) return wrong('extensions', 'a header', `${structure.length} octets`);
  const version = quote.readUInt8() >> 4 === 6 ? 'ipv6' : 'ipv4';
  const quoted =
    version === 'ipv6' ? Ipv6.length + quote.readUInt16BE(Ipv6.payloadLength) : quote.readUInt16BE(Ipv4.totalLength);
  const padding = quote.subarray(quoted);
  if (padding.some(Boolean)) return wrong('quote.padding', 'zeros', padding.toString('hex'));
  if (body.length > LONGEST_BODY[version])
    return wrong('extensions.end', `within ${LONGEST_BODY[version]} octets`, `after ${body.length} octets`);
  const first = structure.readUInt16BE();
  if (first >> 12 !== EXTENSION_VERSION) return wrong('extensions.version', EXTENSION_VERSION, first >> 12);
  if (first & 0xfff) return wrong('extensions.reserved', 0, first & 0xfff);
  const checksum = structure.readUInt16BE(2);
  if (checksum !== 0 && internetChecksum(structure) !== 0)
    return wrong('extensions.checksum', 'a correct one, or 0', checksum);
  const stacks = labelStacksIn(structure.subarray(EXTENSION_HEADER_OCTETS));
  if (!stacks) return wrong('extensions.length', 'objects of whole words that fill the message', 'others');
  const expected = wanted.map(({ trafficClass = 0, ...entry }, index) =>
    describe({ ...entry, trafficClass, bottom: Number(index === wanted.length - 1) }),
  );
  const actual = stacks.map((stack) => entriesOf(stack).join(', ')).join('; ') || 'none';
  return actual === expected.join(', ') ? [] : wrong('labelStack', expected.join(', '), actual);
}

/** Undefined if an object's length is wrong. Objects of other kinds may stand among them. */
function labelStacksIn(objects: Buffer): Buffer[] | undefined {
  const stacks: Buffer[] = [];
  for (let rest = objects; rest.length > 0; rest = rest.subarray(rest.readUInt16BE())) {
    const length = rest.length < EXTENSION_HEADER_OCTETS ? 0 : rest.readUInt16BE();
    if (length === 0 || length % 4 !== 0 || length > rest.length) return undefined;
    if (rest[2] === LabelStackObject.classNumber && rest[3] === LabelStackObject.type)
      stacks.push(rest.subarray(EXTENSION_HEADER_OCTETS, length));
  }
  return stacks;
}

function entriesOf(stack: Buffer): string[] {
  return Array.from({ length: stack.length / Mpls.length }, (_, index) => {
    const entry = stack.subarray(index * Mpls.length, (index + 1) * Mpls.length);
    return describe(decodePacket(entry, NO_DRAFTS, { first: 'mpls' })[0]?.fields ?? {});
  });
}

function describe({ label, trafficClass, bottom, ttl }: Readonly<Record<string, unknown>>): string {
  return `${String(label)} (class ${String(trafficClass)}, bottom ${String(bottom)}, TTL ${String(ttl)})`;
}
