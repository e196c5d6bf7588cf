import { unknownName } from '../input/suggest.js';
import { flag, listOf, mapping, optional, Type, type Static } from '../input/schema.js';
import { fieldsOf, type Fields } from '../wire/field.js';
import { headerTable } from '../wire/header-table.js';
import { shared } from './definitions.js';
import { expectationsSchema } from './expectation.js';
import { layerSchemas, packetSchema, type WrittenPacket } from './packet-schema.js';
import { arrival, senderProperties } from './sender.js';

const PLACE = /^(\w+)(?:\[(\d+)\])?(?:\.(\w+))?$/;

function changesSchema() {
  const { raw, ...headers } = layerSchemas();
  const entries = Object.entries(headers);
  return Type.Unsafe<Readonly<Record<string, Fields>>>({
    ...mapping(
      Object.fromEntries(entries.map(([name, schema]) => [name, optional(schema)])),
      'the fields that differ, by header; "ipv6[1]" is the second IPv6 header',
    ),
    patternProperties: Object.fromEntries(entries.map(([name, schema]) => [`^${name}\\[\\d+\\]$`, schema])),
  });
}

const schema = () =>
  mapping(
    {
      ...senderProperties,
      from: optional(senderProperties.from),
      change: optional(changesSchema()),
      without: optional(
        listOf(Type.String({ pattern: PLACE.source, description: 'a header or a field, such as udp.checksum' })),
      ),
      send: optional(packetSchema()),
      atStart: optional(flag("send it ahead of the case's first step, before any link or configuration changes")),
      reaches: optional(arrival),
      expect: optional(expectationsSchema()),
    },
    'a packet that differs from this one in the one thing under test, and works',
  );

export type Twin = Static<ReturnType<typeof schema>>;

export const twinSchema = () => shared<Twin>('twin', schema);

interface Refused {
  readonly from: string;
  readonly to?: string;
  readonly send: WrittenPacket;
}

/** The step that a twin stands for. What it does not say is as in the refused step. */
export function stepOfTwin(refused: Refused, { change = {}, without = [], atStart, ...twin }: Twin) {
  if (!twin.reaches === !twin.expect) throw new Error('a twin needs either "reaches" or "expect"');
  const packet = [...(twin.send ?? refused.send)];
  for (const [place, fields] of Object.entries(change)) {
    if (place === 'payload' && !packet.some((layer) => place in layer)) packet.push({ payload: {} });
    const { at, kind } = find(packet, place);
    packet[at] = { [kind]: { ...fieldsOf(packet[at]?.[kind]), ...fields } };
  }
  const leftOut = without.map((place) => find(packet, place));
  for (const { at, kind, field } of leftOut) {
    if (field === undefined) continue;
    const { [field]: value, ...others } = fieldsOf(packet[at]?.[kind]);
    if (value === undefined) throw new Error(`the packet sets no ${kind}.${field} that could be left out`);
    packet[at] = { [kind]: others };
  }
  const send = packet.filter((_, index) => !leftOut.some(({ at, field }) => at === index && field === undefined));
  return { from: refused.from, ...(!twin.from && refused.to && { to: refused.to }), ...twin, send };
}

function find(packet: WrittenPacket, place: string) {
  const [, kind = '', index = '0', field] = PLACE.exec(place) ?? [];
  const at = packet.flatMap((layer, position) => (kind in layer ? [position] : []))[Number(index)];
  if (at !== undefined) return { at, kind, field };
  if (!headerTable.has(kind)) throw new Error(unknownName('header', kind, headerTable.keys()));
  throw new Error(`the packet has no header ${place.split('.')[0]}; to add one, give the twin its own "send"`);
}
