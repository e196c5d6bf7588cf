import { parseIpv6 } from '../../wire/address.js';
import { extensionLength } from '../../wire/headers/extension.js';
import { Ipv6 } from '../../wire/headers/ipv6.js';
import { SID_OCTETS, Srh } from '../../wire/headers/srh.js';
import { Protocol } from '../../wire/numbers.js';
import { encodePacket } from '../../wire/packet.js';
import { upperLayerOffset, type Endpoint } from '../header-chain.js';
import { countHop } from '../hop-limit.js';
import { ProblemCode, reportParameterProblem } from '../icmp.js';
import { routeIpv6 } from '../ipv6.js';
import type { Packet } from '../packet.js';
import type { Router } from '../router.js';
import type { Route } from '../table.js';
import type { Policy } from './encapsulation.js';
import { checkHopLimit, checkSegmentList, lowerHopLimit, segmentsLeft } from './end.js';
import { blankHmacTlv, sign } from './hmac.js';

// draft-filsfils-spring-srv6-net-pgm-insertion-07

/** An SRH, encoded once, that goes into a packet's own header chain. */
export class Insertion {
  private readonly srh: Buffer;
  private readonly firstSegment: Buffer;

  /** `segments` are in travel order. */
  constructor(
    private readonly router: Router,
    segments: readonly string[],
    reduced: boolean,
    private readonly hmacKey?: number,
  ) {
    const [first, ...rest] = segments as [string, ...string[]];
    const segmentList = (reduced ? rest : [first, ...rest]).toReversed();
    const tlvs = hmacKey === undefined ? [] : [blankHmacTlv(hmacKey, reduced)];
    const fields = { segmentList, segmentsLeft: rest.length, tlvs };
    this.srh = encodePacket(segmentList.length > 0 ? [{ kind: 'srh', fields }] : [], router.codePoints);
    this.firstSegment = parseIpv6(first);
  }

  /** Puts the SRH ahead of every header but Hop-by-Hop. `keepDestination` makes the destination its last segment. */
  apply(packet: Packet, keepDestination: boolean): void {
    const hopByHop = packet.u8(Ipv6.nextHeader) === Protocol.hopByHop;
    const announcedAt = hopByHop ? Ipv6.length : Ipv6.nextHeader;
    const offset = Ipv6.length + (hopByHop ? extensionLength(packet.bytes, packet.start + Ipv6.length) : 0);
    if (this.srh.length > 0) {
      packet.insert(offset, this.srh);
      packet.setU8(offset, packet.u8(announcedAt));
      packet.setU8(announcedAt, Protocol.routing);
      packet.setU16(Ipv6.payloadLength, packet.length - Ipv6.length);
    }
    if (keepDestination) packet.copy(offset + Srh.segmentList, Ipv6.dst, SID_OCTETS);
    packet.bytes.set(this.firstSegment, packet.start + Ipv6.dst);
    if (this.hmacKey !== undefined) sign(this.router, packet.view(), offset);
  }
}

/** H.Insert and H.Insert.Red (sections 3.1 and 3.2). */
export function inserting(router: Router, { segments, hmacKey }: Policy, reduced: boolean): Route {
  const insertion = new Insertion(router, [...segments, '::'], reduced, hmacKey);
  return {
    kind: 'transit',
    handle(packet) {
      if (!countHop(packet)) return;
      insertion.apply(packet, true);
      routeIpv6(packet);
    },
  };
}

/** End.B6.Insert and End.B6.Insert.Red (sections 2.1 and 2.2). The received SRH stays as it is. */
export function boundByInsertion(router: Router, { segments }: Policy, reduced: boolean): Endpoint {
  const insertion = new Insertion(router, segments, reduced);
  return {
    onSrh(packet) {
      if (segmentsLeft(packet) === 0) refuseUpperLayer(packet);
      else if (checkHopLimit(packet) && checkSegmentList(packet)) {
        lowerHopLimit(packet);
        insertion.apply(packet, false);
        routeIpv6(packet);
      }
      return 'done';
    },
    onUpperLayer: refuseUpperLayer,
  };
}

function refuseUpperLayer(packet: Packet): void {
  reportParameterProblem(
    packet,
    ProblemCode.srUpperLayer,
    upperLayerOffset(packet, packet.u8(packet.nextHeaderOffset), packet.headerOffset),
  );
}
