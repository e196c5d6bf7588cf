import { unknownName } from '../../input/suggest.js';
import { integer, listOf, mapping, oneOrMore, optional, Type, type Static } from '../../input/schema.js';
import { formatIp, formatMac, parseIp, parseMac } from '../../wire/address.js';
import { fieldsOf, numberOf, textOf, type FieldType } from '../../wire/field.js';
import { headerTable } from '../../wire/header-table.js';
import { expectationsSchema, link } from '../expectation.js';
import { packetSchema, type WrittenPacket } from '../packet-schema.js';
import type { StepFormat } from '../step-format.js';
import { checkProbe, senderProperties } from './send.js';

export const DEFAULT_FLOWS = 32;
const MOST_FLOWS = 1024;

const FIELD_NAME = /^(\w+)(?:\[(\d+)\])?\.(\w+)$/;
const fieldName = Type.String({
  pattern: FIELD_NAME.source,
  description: 'a field, such as udp.srcPort, or ipv6[1].src for the second IPv6 header',
});

const schema = () =>
  mapping({
    ...senderProperties,
    send: packetSchema(),
    vary: oneOrMore(fieldName),
    flows: optional(integer(2, MOST_FLOWS, `${DEFAULT_FLOWS} if left out`)),
    expect: expectationsSchema(),
    spread: mapping({
      links: optional(listOf(link, 2)),
      weights: optional({ ...listOf(integer(1, 255), 2), description: 'how the links share the flows' }),
      field: optional(fieldName),
    }),
  });

export type SpreadStep = Static<ReturnType<typeof schema>>;

/** Many flows that differ in the varied fields. Each must keep to one way, and together they must take several. */
export const spreadFormat: StepFormat<SpreadStep> = {
  schema,
  check(step, context) {
    checkProbe(step, step.send, ['send'], context);
    context.at(['vary'], () => packetOfFlow(context.resolve(step.send), step.vary, (step.flows ?? DEFAULT_FLOWS) - 1));
    context.at(['spread'], () => {
      const { links, weights, field } = step.spread;
      if (weights && weights.length !== links?.length) throw new Error('give one weight for each link');
      if (!links === !field) throw new Error('give either "links" or "field"');
      if (field) parseFieldName(field);
    });
  },
};

export interface FieldName {
  readonly kind: string;
  /** Among the headers of its kind, from the outside. */
  readonly index: number;
  readonly name: string;
  readonly type: FieldType;
}

export function parseFieldName(text: string): FieldName {
  const [, kind = '', index = '0', name = ''] = FIELD_NAME.exec(text) ?? [];
  const fields = headerTable.get(kind)?.fields;
  if (!fields) throw new Error(unknownName('header', kind, headerTable.keys()));
  const type = fields[name]?.type;
  if (!type) throw new Error(unknownName(`field of ${kind}`, name, Object.keys(fields)));
  return { kind, index: Number(index), name, type };
}

/** The packet with the varied fields raised by the flow's number. Its references are resolved. */
export function packetOfFlow(packet: WrittenPacket, vary: SpreadStep['vary'], flow: number): WrittenPacket {
  return [vary].flat().reduce((so, field) => withRaised(so, field, flow), packet);
}

function withRaised(packet: WrittenPacket, vary: string, flow: number): WrittenPacket {
  const { kind, index, name, type } = parseFieldName(vary);
  const at = packet.flatMap((layer, position) => (kind in layer ? [position] : []))[index] ?? -1;
  const fields = fieldsOf(packet[at]?.[kind]);
  if (fields[name] === undefined) throw new Error(`"send" must give ${vary} the value of the first flow`);
  if (type.kind === 'ipv6' || type.kind === 'ipv4' || type.kind === 'mac') {
    const [parse, format] = type.kind === 'mac' ? [parseMac, formatMac] : [parseIp, formatIp];
    const address = Buffer.from(parse(textOf(fields[name])));
    address.writeUInt32BE((address.readUInt32BE(address.length - 4) + flow) >>> 0, address.length - 4);
    return packet.with(at, { [kind]: { ...fields, [name]: format(address) } });
  }
  if (type.kind !== 'uint') throw new Error(`${vary} is neither a number nor an address`);
  return packet.with(at, { [kind]: { ...fields, [name]: (numberOf(fields[name]) + flow) % 2 ** type.bits } });
}
