import { parsePrefix } from '../../wire/address.js';
import { allOf, firstOf } from '../../wire/control-plane/tlvs.js';
import { fieldsOf, numberOf, textOf, type FieldValue, type Fields } from '../../wire/field.js';
import { algorithmsOf, networkIn, type System } from './systems.js';

export interface PrefixSid {
  readonly index: number;
  /** It stands for its owner, not only for the prefix. */
  readonly isNode?: boolean;
  /** What the owner's neighbours do with it. */
  readonly penultimate: 'pop' | 'keep' | 'explicitNull';
}

/** The global SID that a system gives one of its prefixes (RFC 8667 sections 2.1 and 2.1.1). */
export function prefixSidOf(system: System | undefined, entry: Fields, algorithm: number): PrefixSid | undefined {
  const sid = indexIn(entry.tlvs, algorithm, ({ v, l }) => v === 0 && l === 0);
  if (!sid || !algorithmsOf(system).includes(algorithm)) return undefined;
  const { p, e } = fieldsOf(sid.flags);
  // Section 2.1.1.2, and RFC 9352 section 6
  const { n, r, a } = fieldsOf(firstOf(entry.tlvs, 'prefixFlags') ?? sid.flags);
  const { address, length } = parsePrefix(textOf(entry.prefix));
  const isNode = n === 1 && !r && !a && length === address.length * 8;
  return { index: numberOf(sid.index), isNode, penultimate: p ? (e ? 'explicitNull' : 'keep') : 'pop' };
}

/** The SID that a mapping server gives a prefix (section 2.4). Only the standard topology's TLV can. */
export function mappedSidOf(server: System | undefined, entry: Fields, algorithm: number): PrefixSid | undefined {
  for (const binding of allOf(server?.tlvs, 'binding').map(fieldsOf)) {
    const { m, a } = fieldsOf(binding.flags);
    const sid = indexIn(binding.tlvs, algorithm, () => m === 0);
    const place = placeAfter(networkIn(binding), textOf(entry.prefix));
    if (!sid || place < 0 || place >= numberOf(binding.range)) continue;
    // Section 2.4.4.2
    const attributes = firstOf(entry.tlvs, 'prefixFlags');
    const isAttached = attributes ? !fieldsOf(attributes).x && !fieldsOf(attributes).r : a;
    return { index: numberOf(sid.index) + place, penultimate: isAttached ? 'pop' : 'keep' };
  }
  return undefined;
}

function indexIn(tlvs: FieldValue | undefined, algorithm: number, isValid: (flags: Fields) => boolean) {
  return allOf(tlvs, 'prefixSid')
    .map(fieldsOf)
    .find((sid) => sid.algorithm === algorithm && sid.index !== undefined && isValid(fieldsOf(sid.flags)));
}

/** How many prefixes of its length lie from `first` up to `prefix`; negative if it is of another kind. */
function placeAfter(first: string, prefix: string): number {
  const [from, to] = [parsePrefix(first), parsePrefix(prefix)];
  if (from.length !== to.length || from.address.length !== to.address.length) return -1;
  const [start, end] = [from, to].map(({ address }) => BigInt(`0x${address.toString('hex')}`)) as [bigint, bigint];
  return Number((end - start) >> BigInt(to.address.length * 8 - to.length));
}
