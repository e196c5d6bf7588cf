import type { CodePoints } from '../code-point.js';
import { numberOf, type Fields } from '../field.js';
import { ControlPoint } from './code-points.js';
import { u8, type Codec } from './codec.js';
import { bits, enumerated, many, record } from './compound.js';

// What IS-IS, BGP-LS, SR Policy and the service TLVs have in common.

export const sidLengths = { block: u8, node: u8, function: u8, argument: u8 };
export const capabilityFlags = bits(2, { c: ControlPoint.nodeCompression, o: 1, uec: [ControlPoint.uec, 3] });
export const endFlags = bits(1, { c: ControlPoint.endCompression });
export const endXFlags = bits(1, { b: 0, s: 1, p: 2, c: ControlPoint.endXCompression });

/** RFC 8491, RFC 9352 section 4, and section 4 of the insertion draft. */
export const msdTypes = {
  labels: 1,
  segmentsLeft: 41,
  endPop: 42,
  insert: ControlPoint.maxInsert,
  encaps: 44,
  endD: 45,
};
export const msds = many(record({ type: enumerated(1, msdTypes), value: u8 }));

const PRIVATE_USE = 0x8000;
const run = (first: number, names: readonly string[]) => names.map((name, index) => [name, first + index] as const);
const flavored = (bases: readonly string[], flavors: readonly string[]) =>
  bases.flatMap((base) => flavors.map((flavor) => base + flavor));
const ENDS = ['End', 'End.X', 'End.T'];
const POPS = ['', '+PSP', '+USP', '+PSP+USP'];
const DECAPSULATING = POPS.map((pop) => `${pop}+USD`);
const EVERY = [...POPS, ...DECAPSULATING];

/** RFC 8986 section 10.2.2 and RFC 9800 section 12.1, as "<behaviour>+<flavour>+...". */
const assigned = Object.fromEntries([
  ...run(1, flavored(ENDS, POPS)),
  ...run(14, ['End.B6.Encaps', 'End.BM', 'End.DX6', 'End.DX4', 'End.DT6', 'End.DT4', 'End.DT46']),
  ...run(21, ['End.DX2', 'End.DX2V', 'End.DT2U', 'End.DT2M']),
  // Table 1 of the insertion draft
  ['End.B6.Insert', 13],
  ['End.B6.Insert.Red', 26],
  ['End.B6.Encaps.Red', 27],
  ...run(28, flavored(ENDS, DECAPSULATING)),
  ...run(43, flavored(['End+NEXT-CSID'], EVERY)),
  ...run(52, flavored(['End.X+NEXT-CSID'], EVERY)),
  // uDT6, uDT4 and uDT46 are in IANA's registry, and in no RFC.
  ...run(62, flavored(['End.DT6', 'End.DT4', 'End.DT46'], ['+NEXT-CSID'])),
  ...run(85, flavored(['End.T+NEXT-CSID'], EVERY)),
  ...run(93, flavored(['End.B6.Encaps', 'End.B6.Encaps.Red', 'End.BM', 'End.LBS', 'End.XLBS'], ['+NEXT-CSID'])),
  ...run(
    101,
    flavored(
      ENDS.map((end) => `${end}+REPLACE-CSID`),
      POPS,
    ),
  ),
  ...run(
    128,
    flavored(
      ENDS.map((end) => `${end}+REPLACE-CSID`),
      DECAPSULATING,
    ),
  ),
  ...run(
    114,
    flavored(['End.B6.Encaps', 'End.BM', 'End.DX6', 'End.DX4', 'End.DT6', 'End.DT4', 'End.DT46'], ['+REPLACE-CSID']),
  ),
  ...run(121, flavored(['End.DX2', 'End.DX2V', 'End.DT2U', 'End.DT2M'], ['+REPLACE-CSID'])),
  ['End.B6.Encaps.Red+REPLACE-CSID', 127],
  ...run(140, flavored(['End.LBS', 'End.XLBS'], ['+REPLACE-CSID'])),
  ['Opaque', 0xffff],
]);
const drafted = flavored(
  flavored(['End', 'End.X'], ['+COC', '+COC16', '+UET-32-IPv4', '+UET-32-MPLS', '+UET-16-IP']),
  EVERY,
);

const numbersByFirst = new Map<number, Readonly<Record<string, number>>>();

export function behaviorNumbers(codePoints: CodePoints): Readonly<Record<string, number>> {
  const first = PRIVATE_USE + ControlPoint.privateBehaviors.valueIn(codePoints);
  const numbers = numbersByFirst.get(first) ?? { ...assigned, ...Object.fromEntries(run(first, drafted)) };
  numbersByFirst.set(first, numbers);
  return numbers;
}

export function hasBehaviorNumber(name: string): boolean {
  return name in assigned || drafted.includes(name);
}

/** The name in that table, whose flavours stand in one order. */
export function behaviorName(base: string, flavors: readonly string[] = []): string {
  const rank = (flavor: string) => ['PSP', 'USP', 'USD'].indexOf(flavor);
  // UET-0 is what a SID with no UET flavour has.
  const named = flavors.filter((flavor) => flavor !== 'UET-128-IPv6');
  return [base, ...named.toSorted((a, b) => rank(a) - rank(b))].join('+');
}

export const behavior: Codec = {
  read: (reader, _, codePoints) => enumerated(2, behaviorNumbers(codePoints)).read(reader, {}, codePoints),
  write: (value, _, codePoints) => enumerated(2, behaviorNumbers(codePoints)).write(value, {}, codePoints),
};

export function totalBits(structure: Fields): number {
  return Object.keys(sidLengths).reduce((sum, part) => sum + numberOf(structure[part]), 0);
}
