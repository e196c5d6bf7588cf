import { afterExtension, announcing } from '../detnet/mpls-headers.js';
import { itemsOf, list, numberOf, uint } from '../field.js';
import type { Header } from '../header.js';
import { layout } from '../layout.js';
import type { TlvFormat } from '../tlv.js';
import { SlicingCodePoint } from './code-points.js';

// draft-li-spring-sr-e2e-ietf-network-slicing-06 names both carriers of the NRP-ID; their layouts are assumed.

export const NRP_ID_OCTETS = 4;
const id = layout({ id: uint(32) });

export const nrpOption: TlvFormat = {
  name: 'nrp',
  fields: id.fields,
  type: (codePoints) => SlicingCodePoint.nrpOption.valueIn(codePoints),
  decode: (value) => (value.length === id.octets ? id.read(value) : undefined),
  encode: id.write,
};

/** Offsets in the MPLS extension header. Its length counts the words after the first. */
export const NrpHeader = { nextHeader: 0, length: 1, id: 4, list: 8 } as const;
const start = layout({ nextHeader: uint(8, 'next'), length: uint(8, 'length'), reserved: uint(16), id: uint(32) });

/** `list` holds the NRP-IDs of the domains ahead, the next one first. */
export const nrpHeader: Header = {
  name: 'nrpHeader',
  fields: { ...start.fields, list: list(uint(32)) },
  carriage: (codePoints) => ({ mplsExtension: SlicingCodePoint.nrpHeader.valueIn(codePoints) }),
  decode(bytes) {
    const words = bytes[NrpHeader.length] ?? 0;
    const length = (words + 1) * NRP_ID_OCTETS;
    if (words === 0 || bytes.length < length) return undefined;
    const fields = start.read(bytes);
    const ids = Array.from({ length: words - 1 }, (_, at) => bytes.readUInt32BE(NrpHeader.list + at * NRP_ID_OCTETS));
    return { fields: { ...fields, list: ids }, length, next: afterExtension(numberOf(fields.nextHeader)) };
  },
  encode(fields, { next }) {
    const ids = itemsOf(fields.list).map((item) => id.write({ id: item }));
    const nextHeader = announcing(next);
    return Buffer.concat([start.write({ nextHeader, length: 1 + ids.length, ...fields }), ...ids]);
  },
};
