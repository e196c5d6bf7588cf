import type { Hop } from '../../../results/results.js';
import type { CodePoints } from '../../../wire/code-point.js';
import { itemsOf, numberOf, type Fields } from '../../../wire/field.js';
import { formatLayer } from '../../../wire/notation.js';
import { endOf } from '../../../wire/packet.js';
import { layersIn } from '../../hop-layers.js';
import { comment, literal } from './python.js';

type Call = readonly [name: string, parameters: Fields];

/** Every field is spelled out, so that Scapy fills in none. A header that Scapy would build otherwise has no call. */
const CALLS: Readonly<Record<string, (fields: Fields) => Call | false>> = {
  ethernet: ({ dst, src, etherType }) => ['Ether', { dst, src, type: etherType }],
  mpls: ({ label, trafficClass, bottom, ttl }) => ['MPLS', { label, cos: trafficClass, s: bottom, ttl }],
  ipv6: ({ version, src, dst, hopLimit, trafficClass, flowLabel, payloadLength, nextHeader }) =>
    version === 6 && [
      'IPv6',
      { src, dst, hlim: hopLimit, tc: trafficClass, fl: flowLabel, plen: payloadLength, nh: nextHeader },
    ],
  ipv4: ({ version, ihl, src, dst, ttl, protocol, checksum, ...rest }) => {
    const tos = numberOf(rest.dscp) * 4 + numberOf(rest.ecn);
    const flags = numberOf(rest.reserved) * 4 + numberOf(rest.dontFragment) * 2 + numberOf(rest.moreFragments);
    const place = { id: rest.identification, flags, frag: rest.fragmentOffset, len: rest.totalLength };
    return version === 4 && ihl === 5 && ['IP', { src, dst, ttl, tos, ...place, proto: protocol, chksum: checksum }];
  },
  srh: ({ segmentList, segmentsLeft, lastEntry, tag, flags, hdrExtLen, nextHeader }) =>
    flags === 0 &&
    hdrExtLen === 2 * itemsOf(segmentList).length && [
      'IPv6ExtHdrSegmentRouting',
      { addresses: segmentList, segleft: segmentsLeft, lastentry: lastEntry, tag, len: hdrExtLen, nh: nextHeader },
    ],
  udp: ({ srcPort, dstPort, length, checksum }) => [
    'UDP',
    { sport: srcPort, dport: dstPort, len: length, chksum: checksum },
  ],
};

/** The lines of a Scapy expression that builds exactly this frame. */
export function scapyPacket(hop: Pick<Hop, 'bytes'> & Partial<Hop>, codePoints: CodePoints): string[] {
  const layers = layersIn(hop, codePoints);
  const raw = (start: number, end?: number) =>
    `Raw(bytes.fromhex("${Buffer.from(hop.bytes, 'hex').toString('hex', start, end)}"))`;
  const parts = layers.map((layer) => {
    const [name, parameters] = CALLS[layer.kind]?.(layer.fields) || [];
    const written = Object.entries(parameters ?? {}).map(
      ([key, value]) => `${key}=${key === 'type' ? `0x${numberOf(value).toString(16)}` : literal(value)}`,
    );
    if (name) return `${name}(${written.join(', ')})`;
    return `${raw(layer.offset, layer.offset + layer.length)}  ${comment(layer.kind === 'payload' ? 'the payload' : formatLayer(layer))}`;
  });
  const trailer = hop.bytes.length / 2 > endOf(layers) ? [raw(endOf(layers))] : [];
  return [...parts, ...trailer].map((part, index) => (index > 0 ? `/ ${part}` : part));
}
