import { swapsAt } from '../../compression/policy-translation.js';
import type { CompressedSid, CompressionConfig } from '../../config/compression/index.js';
import { parseIpv6, parsePrefix } from '../../wire/address.js';
import { Ipv6 } from '../../wire/headers/ipv6.js';
import { SID_OCTETS, Srh } from '../../wire/headers/srh.js';
import { currentHeaderLength, refuseField, type Endpoint } from '../header-chain.js';
import { PrefixTable } from '../prefix-table.js';
import type { Router } from '../router.js';
import { checkHopLimit, checkSegmentList, segmentsLeft } from '../srv6/end.js';
import { entryAt, lastEntry } from './onward.js';

const LARGEST_SRH = 2048;

/** SRv6 Policy Translation: when only the final segment is left and it is no neighbour, the next part is swapped in. */
export function policyTranslation(endpoint: Endpoint, { sid }: CompressedSid, router: Router): Endpoint {
  const { limit, topology } = (router.config as CompressionConfig as Required<CompressionConfig>).policyTranslation;
  const swaps = new PrefixTable<{ list: Buffer; usable?: undefined }>(16);
  for (const [final, list] of swapsAt(sid, topology, limit)) {
    swaps.set(parsePrefix(final), { list: Buffer.concat(list.map(parseIpv6).reverse()) });
  }
  return {
    ...endpoint,
    onSrh(packet) {
      const [srh, first] = [packet.headerOffset, entryAt(packet, 0, SID_OCTETS)];
      const list = segmentsLeft(packet) === 1 ? swaps.lookup(packet.bytes, packet.start + first)?.list : undefined;
      if (!list) return endpoint.onSrh(packet);
      if (!checkHopLimit(packet) || !checkSegmentList(packet)) return 'done';
      const spent = (lastEntry(packet) + 1) * SID_OCTETS;
      const length = currentHeaderLength(packet) + list.length - spent;
      if (length > LARGEST_SRH) return refuseField(packet, Srh.hdrExtLen);
      packet.remove(first, spent);
      packet.insert(first, list);
      packet.setU16(Ipv6.payloadLength, packet.length - Ipv6.length);
      packet.setU8(srh + Srh.hdrExtLen, length / 8 - 1);
      packet.setU8(srh + Srh.lastEntry, list.length / SID_OCTETS - 1);
      // As in a reduced SRH, so that the behaviour itself moves on to the first new segment.
      packet.setU8(srh + Srh.segmentsLeft, list.length / SID_OCTETS);
      return endpoint.onSrh(packet);
    },
  };
}
