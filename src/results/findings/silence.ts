import { numberOf } from '../../wire/field.js';
import type { Layer } from '../../wire/header.js';
import { fromWritten } from '../../wire/notation.js';
import { endsOf } from '../interop.js';
import type { CaseResult } from '../results.js';
import type { Sign } from './causes.js';

const NEVER = 'never sends ';

/** The name of the fault that a device sends no ICMP error of this type at all. */
export function silenceOf({ kind, fields }: Layer): string {
  return `${NEVER}${kind} ${numberOf(fields.type, -1)}`;
}

/** Where an error is missing for several reasons, and the target sent none of its type in any case, that is one fault. */
export function withSilences(signs: readonly Sign[], cases: readonly CaseResult[], target: string): Sign[] {
  const silenceIn = ({ cause }: Sign) => cause.partOf?.find((fault) => fault.startsWith(NEVER));
  if (!signs.some(silenceIn)) return [...signs];
  const sent = new Set(
    cases.flatMap(({ hops, targets }) =>
      hops.flatMap((hop) => {
        const isOwn = targets[endsOf(hop)[0] ?? ''] === target && hop.layers.at(-1) !== undefined;
        // An error that the device only forwards ends as it came.
        const came = hops.some(
          (other) => other.outcome === 'sent' && other.step === hop.step && isSameMessage(other, hop),
        );
        return isOwn && !came
          ? hop.layers
              .map(fromWritten)
              .filter(({ kind }) => kind.startsWith('icmp'))
              .slice(0, 1)
              .map(silenceOf)
          : [];
      }),
    ),
  );
  return signs.map((sign) => {
    const silence = silenceIn(sign);
    if (!silence || sent.has(silence)) return sign;
    const faults = new Set(signs.flatMap((other) => (silenceIn(other) === silence ? other.cause.fault : [])));
    return faults.size > 1 ? { ...sign, silence } : sign;
  });
}

function isSameMessage(a: CaseResult['hops'][number], b: CaseResult['hops'][number]): boolean {
  const [first, second] = [a, b].map(({ layers }) => JSON.stringify(layers.find(({ icmp, icmpv6 }) => icmp ?? icmpv6)));
  return first === second;
}
