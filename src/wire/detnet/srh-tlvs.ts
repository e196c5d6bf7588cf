import type { CodePoint } from '../code-point.js';
import { itemsOf, list, uint, type FieldSpecs } from '../field.js';
import { layout } from '../layout.js';
import type { TlvFormat } from '../tlv.js';
import { DetnetCodePoint } from './code-points.js';

function fixedTlv(name: string, type: CodePoint, fields: FieldSpecs): TlvFormat {
  const { octets, read, write } = layout(fields);
  return {
    name,
    fields,
    type: (codePoints) => type.valueIn(codePoints),
    decode: (value) => (value.length === octets ? read(value) : undefined),
    encode: write,
  };
}

const listStart = layout({ bliLeft: uint(8), reserved: uint(8) });
const listEntry = layout({ value: uint(32) });

// draft-geng-spring-sr-enhanced-detnet section 3.2.2.1
const bliList: TlvFormat = {
  name: 'bliList',
  fields: { ...listStart.fields, values: list(uint(32)) },
  type: (codePoints) => DetnetCodePoint.bliListTlv.valueIn(codePoints),
  decode(value) {
    const length = (value.length - listStart.octets) / listEntry.octets;
    if (!Number.isInteger(length)) return undefined;
    const values = Array.from({ length }, (_, at) => value.readUInt32BE(listStart.octets + at * listEntry.octets));
    return { ...listStart.read(value), values };
  },
  encode(fields) {
    const entries = itemsOf(fields.values).map((value) => listEntry.write({ value }));
    return Buffer.concat([listStart.write({ bliLeft: Math.max(0, entries.length - 1), ...fields }), ...entries]);
  },
};

export const detnetTlvs = [
  // draft-geng-spring-redundancy-protection-srh sections 4.1 and 4.2
  fixedTlv('flowId', DetnetCodePoint.flowIdTlv, { reserved: uint(28), flowId: uint(20) }),
  fixedTlv('sequence', DetnetCodePoint.sequenceTlv, { reserved: uint(20), sequence: uint(28) }),
  fixedTlv('redundancy', DetnetCodePoint.redundancyTlv, { flowId: uint(20), sequence: uint(28), reserved: uint(32) }),
  bliList,
  fixedTlv('sharedBli', DetnetCodePoint.sharedBliTlv, { reserved: uint(16), value: uint(32) }),
];
