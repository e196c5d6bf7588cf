import type { CompressedSid, CompressionConfig } from '../../config/compression/index.js';
import type { ControlConfig } from '../../config/control-plane/index.js';
import { parseIpv6 } from '../../wire/address.js';
import { LABEL_SHIFT, Uet, UET_FLAG_MASK, UET_FLAG_SHIFT, UET_OCTETS } from '../../wire/compression/uet.js';
import { Ipv6 } from '../../wire/headers/ipv6.js';
import { SID_OCTETS, Srh } from '../../wire/headers/srh.js';
import { refuseField, type Endpoint } from '../header-chain.js';
import type { Packet } from '../packet.js';
import type { Router } from '../router.js';
import { checkHopLimit, segmentsLeft } from '../srv6/end.js';
import { allZero, clearDestination, copyBits, DESTINATION } from './bit-fields.js';
import { entryAt, lastEntry, listFits, onward } from './onward.js';

const MOST_SEGMENTS_LEFT = 255;

/** A UET flavour: the next SID is of this type. docs/specs/compression.md gives the layout that it assumes. */
export function uetFlavor(uet: Uet) {
  const octets = UET_OCTETS[uet];
  return (endpoint: Endpoint, sid: CompressedSid, router: Router): Endpoint => {
    const restore = uet === Uet.mpls ? byLabel(router) : afterBlock(uet === Uet.ipv6 ? 0 : sid.blockLength, octets);
    const send = onward(endpoint, sid);
    return {
      ...endpoint,
      onSrh(packet) {
        if (segmentsLeft(packet) === 0) return endpoint.onSrh(packet);
        if (!checkHopLimit(packet)) return 'done';
        const next = nextIndex(packet, UET_OCTETS[currentUet(packet)], octets);
        if (next < 0 || next > MOST_SEGMENTS_LEFT) return refuseField(packet, Srh.segmentsLeft);
        const entry = entryAt(packet, next, octets);
        if (!restore(packet, entry)) return refuseField(packet, entry - packet.headerOffset);
        setUet(packet, uet);
        return send(packet, next);
      },
    };
  };
}

/** On a node that advertises a UEC, a SID with no UET flavour is UET-0: it may be a short entry, and a whole one follows. */
export function readingShortEntries(endpoint: Endpoint, { flavors = [] }: CompressedSid, router: Router): Endpoint {
  const { linkState } = router.config as ControlConfig;
  if (!linkState?.uec || !endpoint.egress || flavors.some((flavor) => flavor.startsWith('UET'))) return endpoint;
  return {
    ...endpoint,
    onSrh(packet) {
      const uet = currentUet(packet);
      if (uet === Uet.ipv6 || segmentsLeft(packet) === 0) return endpoint.onSrh(packet);
      if (!checkHopLimit(packet)) return 'done';
      const next = nextIndex(packet, UET_OCTETS[uet], SID_OCTETS);
      if (next < 0) return refuseField(packet, Srh.segmentsLeft);
      setUet(packet, Uet.ipv6);
      packet.setU8(packet.headerOffset + Srh.segmentsLeft, next + 1);
      return endpoint.onSrh(packet);
    },
  };
}

function currentUet(packet: Packet): Uet {
  return ((packet.u8(packet.headerOffset + Srh.flags) & UET_FLAG_MASK) >> UET_FLAG_SHIFT) as Uet;
}

function setUet(packet: Packet, uet: Uet): void {
  const at = packet.headerOffset + Srh.flags;
  packet.setU8(at, (packet.u8(at) & ~UET_FLAG_MASK) | (uet << UET_FLAG_SHIFT));
}

/** Turns Segments Left from entries of one size to those of another, past padding. Negative if there is no entry. */
function nextIndex(packet: Packet, fromOctets: number, toOctets: number): number {
  const ahead = segmentsLeft(packet) * fromOctets;
  if (!listFits(packet, SID_OCTETS) || ahead > (lastEntry(packet) + 1) * SID_OCTETS) return -1;
  let index = Math.floor(ahead / toOctets) - 1;
  while (allZero(packet, entryAt(packet, index, toOctets) * 8, entryAt(packet, index + 1, toOctets) * 8)) index--;
  return index;
}

function afterBlock(blockLength = 0, octets: number) {
  return (packet: Packet, entry: number) => {
    clearDestination(packet, DESTINATION + blockLength);
    copyBits(packet, DESTINATION + blockLength, entry * 8, octets * 8);
    return true;
  };
}

function byLabel(router: Router) {
  const { usidLabels } = router.config as CompressionConfig;
  const sids = new Map(usidLabels?.map(({ label, sid }) => [label, parseIpv6(sid)]));
  return (packet: Packet, entry: number) => {
    const sid = sids.get(packet.u32(entry) >>> LABEL_SHIFT);
    if (sid) packet.bytes.set(sid, packet.start + Ipv6.dst);
    return sid !== undefined;
  };
}
