import { formatIp, parseIpv6 } from '../address.js';
import { ipv6Address, itemsOf, list, numberOf, textOf, uint, type Fields } from '../field.js';
import type { Header } from '../header.js';
import { Protocol } from '../numbers.js';
import { tlvList, type TlvFormat } from '../tlv.js';
import { Extension, extensionFrame } from './extension.js';

/** Offsets, RFC 8754 section 2. */
export const Srh = { ...Extension, lastEntry: 4, flags: 5, tag: 6, segmentList: 8 } as const;
export const SRH_ROUTING_TYPE = 4;
export const SID_OCTETS = 16;

export const srhFrame = extensionFrame({
  routingType: uint(8),
  segmentsLeft: uint(8),
  lastEntry: uint(8),
  flags: uint(8),
  tag: uint(16),
});
const PAD_N_TYPE = 4;

export function srhHeader(tlvFormats: readonly TlvFormat[]): Header {
  const tlvs = tlvList(PAD_N_TYPE, tlvFormats);
  return {
    name: 'srh',
    fields: { ...srhFrame.fields, segmentList: list(ipv6Address), tlvs: tlvs.field },
    carriage: () => ({ ipProtocol: Protocol.routing, routingType: SRH_ROUTING_TYPE }),
    decode: (bytes, codePoints) =>
      srhFrame.decode(bytes, (body, { lastEntry }) => {
        const count = Math.min(numberOf(lastEntry) + 1, Math.floor(body.length / SID_OCTETS));
        const entry = (index: number) => formatIp(body.subarray(index * SID_OCTETS, (index + 1) * SID_OCTETS));
        const segmentList = Array.from({ length: count }, (_, index) => entry(index));
        return { segmentList, tlvs: tlvs.decode(body.subarray(count * SID_OCTETS), codePoints) };
      }),
    encode(fields, context) {
      const segments = itemsOf(fields.segmentList).map((segment) => parseIpv6(textOf(segment)));
      const last = lastIndex(fields);
      return srhFrame.encode(
        { routingType: SRH_ROUTING_TYPE, segmentsLeft: last, lastEntry: last, ...fields },
        Buffer.concat([...segments, tlvs.encode(fields.tlvs, 0, context.codePoints)]),
        context,
      );
    },
    finalDestination: (fields) =>
      numberOf(fields.segmentsLeft, lastIndex(fields)) > 0 ? textOf(itemsOf(fields.segmentList)[0], '::') : undefined,
  };
}

function lastIndex({ segmentList }: Fields): number {
  return Math.max(0, itemsOf(segmentList).length - 1);
}
