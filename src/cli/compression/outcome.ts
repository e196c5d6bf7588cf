import { outerHeaders, schemes } from '../../compression/schemes.js';
import { CannotCarry, type Hop } from '../../compression/segment.js';
import { DEFAULT_CODE_POINTS } from '../../wire/code-point.js';
import { formatCrhSid } from '../../wire/compression/crh.js';
import { formatLayer, fromWritten, toWritten, type WrittenLayer } from '../../wire/notation.js';
import { encodePacket } from '../../wire/packet.js';
import { columns } from './columns.js';
import type { Request } from './requests.js';

interface Carried {
  readonly scheme: string;
  readonly block?: number;
  /** Of the IPv6 header and the routing header. */
  readonly octets: number;
  readonly headers: readonly WrittenLayer[];
  readonly bytes: string;
  readonly hops: readonly (Hop & { readonly flavors: readonly string[]; readonly crhSid?: string })[];
}

interface Refused {
  readonly scheme: string;
  readonly refused: { readonly sid: string; readonly reason: string };
}

export type Outcome = Carried | Refused;

export function outcomeOf({ name, scheme, segments, options, block }: Request, reduced: boolean): Outcome {
  try {
    const encoding = schemes[scheme](segments, { ...options, reduced });
    const headers = outerHeaders(encoding);
    const bytes = encodePacket(headers, DEFAULT_CODE_POINTS);
    const crhBits = scheme === 'crh-16' ? 16 : scheme === 'crh-32' ? 32 : undefined;
    const hops = encoding.hops.map((hop, index) => {
      // An encoder may make two hops of one segment.
      const segment =
        encoding.hops.length === segments.length ? segments[index] : segments.find(({ sid }) => sid === hop.sid);
      const crhSid = crhBits && segment?.crhSid !== undefined ? formatCrhSid(segment.crhSid, crhBits) : undefined;
      return { ...hop, flavors: segment?.flavors ?? [], crhSid };
    });
    return {
      scheme: name,
      block,
      octets: bytes.length,
      headers: headers.map(toWritten),
      bytes: bytes.toString('hex'),
      hops,
    };
  } catch (error) {
    if (!(error instanceof CannotCarry)) throw error;
    return { scheme: name, refused: { sid: error.sid, reason: error.reason } };
  }
}

export function describeOutcome(outcome: Outcome, uncompressed: Outcome): string[] {
  if ('refused' in outcome)
    return [`${outcome.scheme}: cannot carry ${outcome.refused.sid}: ${outcome.refused.reason}`];
  const saved = 'octets' in uncompressed ? uncompressed.octets - outcome.octets : 0;
  const rows = outcome.hops.map(({ sid, destination, flavors, crhSid, swapsIn }, index) => [
    String(index + 1),
    sid,
    destination,
    [...flavors, ...(crhSid ? [`CRH SID ${crhSid}`] : []), ...(swapsIn ? [`swaps in ${swapsIn.join(' ')}`] : [])].join(
      ', ',
    ),
  ]);
  return [
    `${outcome.scheme}: ${outcome.octets} octets${saved > 0 ? `, ${saved} fewer than uncompressed` : ''}`,
    ...outcome.headers.map((header) => `  - ${formatLayer(fromWritten(header))}`),
    ...columns([['hop', 'SID', 'destination on arrival', 'the node needs'], ...rows], 'padEnd'),
  ];
}
