import type { CodePoints } from '../../wire/code-point.js';
import { itemsOf, type FieldValue } from '../../wire/field.js';
import type { Layer } from '../../wire/header.js';
import { Extension } from '../../wire/headers/extension.js';
import { Ipv6 } from '../../wire/headers/ipv6.js';
import { Protocol } from '../../wire/numbers.js';
import { encodePacket } from '../../wire/packet.js';
import { SlicingCodePoint } from '../../wire/slicing/code-points.js';
import { NRP_ID_OCTETS } from '../../wire/slicing/nrp.js';
import { findOption } from '../detnet/tlvs.js';
import type { Endpoint } from '../header-chain.js';
import { routeIpv6 } from '../ipv6.js';
import type { Packet } from '../packet.js';
import { end } from '../srv6/end.js';

// draft-li-spring-sr-e2e-ietf-network-slicing-06 section 3

const OPTIONS = Ipv6.length + 2;
const EMPTY_PAD_N = Buffer.of(1, 0);

/** A header editor: a policy with an NRP-ID carries it in a Hop-by-Hop header (section 3.1, line S15). */
export function withNrp(layers: Layer[], { nrp }: { nrp?: number }): Layer[] {
  if (nrp === undefined) return layers;
  const earlier = layers[1]?.kind === 'hopByHop' ? layers[1] : undefined;
  return layers.toSpliced(1, earlier ? 1 : 0, hopByHopWith(nrp, itemsOf(earlier?.fields.options)));
}

/** End.NRP.Encaps and End.BNRP.Encaps. The NRP-ID is taken before the destination changes. */
export function settingNrp(nrpOf: (packet: Packet) => number, codePoints: CodePoints): Endpoint {
  const optionType = SlicingCodePoint.nrpOption.valueIn(codePoints);
  const blank = encodePacket([hopByHopWith(0)], codePoints);
  // Eight octets, so that the options that are there keep their alignment.
  const extraOption = Buffer.concat([blank.subarray(2), EMPTY_PAD_N]);
  let nrp = 0;
  const endpoint = end((packet) => {
    if (packet.u8(Ipv6.nextHeader) !== Protocol.hopByHop) {
      packet.insert(Ipv6.length, blank);
      packet.setU8(Ipv6.length, packet.u8(Ipv6.nextHeader));
      packet.setU8(Ipv6.nextHeader, Protocol.hopByHop);
    } else if (nrpOffset(packet, optionType) === undefined) {
      packet.insert(OPTIONS, extraOption);
      packet.setU8(Ipv6.length + Extension.hdrExtLen, packet.u8(Ipv6.length + Extension.hdrExtLen) + 1);
    }
    packet.setU16(Ipv6.payloadLength, packet.length - Ipv6.length);
    packet.setU32(nrpOffset(packet, optionType) ?? OPTIONS + 2, nrp);
    routeIpv6(packet);
  });
  return {
    ...endpoint,
    onSrh(packet) {
      nrp = nrpOf(packet);
      return endpoint.onSrh(packet);
    },
  };
}

/** Where the NRP-ID of an IPv6 packet is, if it has one. */
export function nrpOffset(packet: Packet, optionType: number): number | undefined {
  if (packet.u8(Ipv6.nextHeader) !== Protocol.hopByHop) return undefined;
  const value = findOption(packet, Ipv6.length, optionType);
  return value && packet.u8(value - 1) === NRP_ID_OCTETS ? value : undefined;
}

function hopByHopWith(id: number, others: readonly FieldValue[] = []): Layer {
  return { kind: 'hopByHop', fields: { options: [{ nrp: { id } }, ...others] } };
}
