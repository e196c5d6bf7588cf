import type { TUnsafe } from '@sinclair/typebox';
import { label } from '../config/mpls/values.js';
import { byKey, checked, flag, integer, listOf, mapping, optional } from '../input/schema.js';
import type { FieldSpecs, Fields } from '../wire/field.js';
import { icmp, icmpv6 } from '../wire/headers/icmp.js';
import { shared } from './definitions.js';
import { fieldsSchema, packetSchema, type WrittenPacket } from './packet-schema.js';

interface OnLink {
  /** "dut -> dst" */
  readonly link: string;
  /** The requirements that this expectation stands for; the step's or the case's if left out. */
  readonly covers?: readonly string[];
  /** The specification allows this packet, and does not demand it. */
  readonly optional?: boolean;
}

export interface PacketExpectation extends OnLink {
  readonly packet: WrittenPacket;
  /** The packet arrives as IP fragments, which are put together before matching. */
  readonly fragmented?: boolean;
}

export interface ErrorExpectation extends OnLink {
  readonly icmpv6?: Fields;
  readonly icmp?: Fields;
  /** Whom the error is for, if not the source of the sent packet. */
  readonly to?: string;
  /** The quoted packet's destination, where the node may rewrite it before it finds the fault. */
  readonly quotedDestination?: string;
  /** The headers around an error that travels in a tunnel. */
  readonly within?: WrittenPacket;
  /** The label stack that the error reports, top first (RFC 4950). */
  readonly labelStack?: readonly { readonly label: number; readonly trafficClass?: number; readonly ttl: number }[];
}

export type LinkExpectation = PacketExpectation | ErrorExpectation;
/** `oneOf` lists the outcomes that the specification allows; each is a list of expectations, and may be empty. */
export type Expectation = LinkExpectation | { readonly oneOf: readonly (readonly Expectation[])[] };

export const covers = listOf(checked('requirement', 'a requirement id, such as rfc8986/4.1/S10'));
export const link = checked('link', 'a link and direction, such as "dut -> dst"');

export function expectationsSchema(): TUnsafe<readonly Expectation[]> {
  return shared<readonly Expectation[]>('expectations', () => {
    const onLink = { link, covers: optional(covers), optional: optional(flag()) };
    const error = (name: string, fields: FieldSpecs) =>
      mapping({
        ...onLink,
        [name]: { ...fieldsSchema(fields), required: ['type'] },
        to: optional(checked('ip')),
        quotedDestination: optional(checked('ip')),
        within: optional(packetSchema()),
        labelStack: optional(listOf(mapping({ label, trafficClass: optional(integer(0, 7)), ttl: integer(0, 255) }))),
      });
    const variants = {
      packet: mapping({ ...onLink, packet: packetSchema(), fragmented: optional(flag()) }),
      icmpv6: error('icmpv6', icmpv6.fields),
      icmp: error('icmp', icmp.fields),
      oneOf: mapping({ oneOf: listOf(expectationsSchema(), 2) }),
    };
    return listOf(byKey(variants), 0);
  });
}
