import type { TUnsafe } from '@sinclair/typebox';
import { asNumber, families } from '../../config/control-plane/index.js';
import { system } from '../../config/routing-protocols/isis.js';
import { ipv4 } from '../../config/values.js';
import {
  byKey,
  checked,
  choice,
  flag,
  integer,
  listOf,
  mapping,
  optional,
  Type,
  type Static,
} from '../../input/schema.js';
import { familyNames, type FamilyName } from '../../wire/control-plane/address-families.js';
import { attributeNames } from '../../wire/control-plane/attributes.js';
import type { FieldValue, Fields } from '../../wire/field.js';
import { shared } from '../definitions.js';
import { covers } from '../expectation.js';
import { senderProperties } from '../steps/send.js';

/** In an expectation, in place of an NLRI: those that the step sent. */
export const SENT = 'sent';

/** The codecs check these values: a schema of every TLV would slow down each start. */
const value = (): TUnsafe<FieldValue> =>
  shared<FieldValue>('signalled', () =>
    Type.Unsafe({
      type: ['object', 'array', 'string', 'number'],
      items: value(),
      properties: { save: checked('savedName') },
      additionalProperties: value(),
    }),
  );

export { value as signalledValue };

const family = choice(familyNames);
const names = listOf(choice(attributeNames));

export interface SignalExpectation {
  readonly link: string;
  readonly covers?: readonly string[];
  readonly family?: FamilyName;
  readonly announced?: FieldValue;
  readonly nextHop?: FieldValue;
  readonly attributes?: readonly Fields[];
  readonly without?: readonly string[];
  readonly absent?: FieldValue;
  readonly message?: Fields;
  readonly optional?: boolean;
  readonly lsp?: FieldValue;
  readonly system?: number;
  readonly validSids?: boolean;
}

function expectations() {
  return shared<SignalExpectation[]>('signals', () => {
    const common = { link: checked('link', 'such as "dut -> peer"'), covers: optional(covers) };
    const validSids = optional(flag('it holds no SID that a receiver must ignore'));
    const route = {
      nextHop: optional(value()),
      attributes: optional(listOf(value())),
      without: optional(names),
      validSids,
      optional: optional(flag('it need not stand; if it does, it is judged')),
    };
    const { nextHop, attributes } = route;
    return listOf(
      byKey({
        announced: mapping({ ...common, family: optional(family), announced: value(), ...route }),
        absent: mapping({ ...common, family: optional(family), absent: value(), nextHop, attributes }),
        message: mapping({ ...common, message: value(), optional: optional(flag('it need not come')) }),
        lsp: mapping({ ...common, lsp: value(), system: optional(system), validSids }),
      }),
    );
  });
}

const waiting = {
  within: optional(integer(1, 300_000, 'milliseconds to wait for what is expected; 10,000 if left out')),
};
const outcome = () => ({ ...senderProperties, ...waiting, expect: optional(expectations()) });
const u32 = integer(0, 2 ** 32 - 1);

export const openSchema = () =>
  mapping({
    ...senderProperties,
    open: mapping({
      as: optional(asNumber),
      routerId: optional(ipv4),
      families: optional(families),
      message: optional({ ...value(), description: 'sent in place of the OPEN; the router may refuse it' }),
    }),
  });

export const updateSchema = () =>
  mapping({
    ...outcome(),
    update: mapping({
      family,
      announce: optional(listOf(value(), 0)),
      withdraw: optional(listOf(value(), 0)),
      nextHop: optional(value()),
      attributes: optional(listOf(value(), 0)),
      omit: optional({ ...listOf(choice(attributeNames), 0), description: 'mandatory attributes to leave out' }),
    }),
    control: optional({ ...family, description: "the family of the control route, if not the update's" }),
  });

export const messageSchema = () => mapping({ ...outcome(), message: value() });

export const observeSchema = () => mapping({ observe: expectations(), covers: optional(covers), ...waiting });

export const computeSchema = () =>
  mapping({
    ...outcome(),
    compute: mapping({
      headEnd: ipv4,
      tailEnd: ipv4,
      topology: integer(0, 4095, 'the MT-ID whose links and SIDs the path may use'),
      bandwidth: optional(Type.Number({ minimum: 0, description: 'octets a second that each link must have' })),
      nrp: optional(u32),
      color: u32,
      distinguisher: u32,
      endpoint: checked('ipv6'),
    }),
  });

export type OpenStep = Static<ReturnType<typeof openSchema>>;
export type UpdateStep = Static<ReturnType<typeof updateSchema>>;
export type MessageStep = Static<ReturnType<typeof messageSchema>>;
export type ObserveStep = Static<ReturnType<typeof observeSchema>>;
export type ComputeStep = Static<ReturnType<typeof computeSchema>>;
export type WrittenUpdate = UpdateStep['update'];
