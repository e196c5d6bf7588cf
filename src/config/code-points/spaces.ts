import type { CodePoint } from '../../wire/code-point.js';
import { ControlPoint } from '../../wire/control-plane/code-points.js';
import { linkStateTlvs } from '../../wire/control-plane/link-state-attribute.js';
import { DetnetCodePoint as Detnet } from '../../wire/detnet/code-points.js';
import { Ipsec } from '../../wire/detnet/ipsec.js';
import { Label, MPLS_IN_IP } from '../../wire/mpls/label.js';
import { Protocol } from '../../wire/numbers.js';
import { SlicingCodePoint as Slicing, TunnelType } from '../../wire/slicing/code-points.js';

/** Numbers that one field tells apart, so that each may have only one meaning. */
export interface NumberSpace {
  readonly name: string;
  readonly points: readonly CodePoint[];
  /** The assigned numbers that hopspec reads. */
  readonly assigned?: readonly number[];
  /** What the shipped cases send where they need a number that no router knows. */
  readonly unknown?: readonly number[];
  /** Where a code point of several bits must end. */
  readonly last?: number;
}

export const numberSpaces: readonly NumberSpace[] = [
  {
    name: 'SRH TLV type',
    points: [
      ...[Detnet.flowIdTlv, Detnet.sequenceTlv, Detnet.redundancyTlv, Detnet.bliListTlv, Detnet.sharedBliTlv],
      Slicing.ipv4TunnelTlv,
    ],
    assigned: [0, 4, 5],
    unknown: [100],
  },
  {
    name: 'IPv6 option type',
    points: [Detnet.bliOption, Slicing.nrpOption],
    assigned: [0, 1, 0x5e],
    unknown: [0x1d, 0x9e, 0xde],
  },
  { name: 'routing type', points: [Detnet.crh20], assigned: [4, 5, 6], unknown: [200] },
  {
    name: 'MPLS label',
    points: [Detnet.extensionIndicator],
    assigned: [Label.ipv4Null, Label.ipv6Null, Label.implicitNull],
  },
  {
    name: 'MPLS extension header type',
    points: [Detnet.bliHeader, Slicing.nrpHeader],
    assigned: [...Object.values(Protocol), Ipsec.esp, Ipsec.ah, MPLS_IN_IP],
    unknown: [200],
  },
  { name: 'IPv4 tunnel type', points: Object.values(TunnelType) },
  {
    name: 'BGP-LS TLV type',
    points: Object.values(linkStateTlvs).flatMap(([type]) => (typeof type === 'number' ? [] : [type])),
    assigned: Object.values(linkStateTlvs).flatMap(([type]) => (typeof type === 'number' ? [type] : [])),
    unknown: [40000],
  },
  { name: 'SRv6 Capabilities bit', points: [ControlPoint.nodeCompression, ControlPoint.uec], assigned: [1], last: 15 },
  { name: 'End SID flag bit', points: [ControlPoint.endCompression] },
  { name: 'End.X SID flag bit', points: [ControlPoint.endXCompression], assigned: [0, 1, 2] },
  { name: 'SID structure flag bit', points: [ControlPoint.egress] },
  {
    name: 'Segment List sub-TLV type',
    points: [ControlPoint.sidEncoding],
    assigned: [1, 3, 4, 5, 6, 7, 8, 9, 13, 14, 15, 16],
  },
  { name: 'MSD type', points: [ControlPoint.maxInsert], assigned: [1, 41, 42, 44, 45] },
  { name: 'private endpoint behaviour', points: [ControlPoint.privateBehaviors] },
];

const UEC_BITS = 3;

/** For each of these values that has another meaning in its space, the code point's name and the cause. */
export function clashesOf(values: Readonly<Record<string, number>>): { name: string; message: string }[] {
  const numbersOf = (point: CodePoint) => {
    const first = values[point.name] ?? point.default;
    return Array.from({ length: point === ControlPoint.uec ? UEC_BITS : 1 }, (_, offset) => first + offset);
  };
  const causeOf = (space: NumberSpace, point: CodePoint, number: number) => {
    if (number > (space.last ?? Infinity)) return 'lies beyond the end of the field';
    if (space.assigned?.includes(number)) return 'is assigned to something else';
    if (space.unknown?.includes(number)) return 'is what the shipped cases send as an unknown one';
    const rival = space.points.find((other) => other !== point && numbersOf(other).includes(number));
    if (!rival) return undefined;
    return rival.name in values ? `is also given to ${rival.name}` : `is the default of ${rival.name}; move that too`;
  };
  return numberSpaces.flatMap((space) =>
    space.points
      .filter(({ name }) => name in values)
      .flatMap((point) =>
        numbersOf(point).flatMap((number) => {
          const cause = causeOf(space, point, number);
          return cause ? [{ name: point.name, message: `${point.name}: ${space.name} ${number} ${cause}` }] : [];
        }),
      ),
  );
}
