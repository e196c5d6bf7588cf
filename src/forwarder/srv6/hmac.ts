import { createHmac, timingSafeEqual } from 'node:crypto';
import type { Srv6Config } from '../../config/srv6/index.js';
import { Ipv6 } from '../../wire/headers/ipv6.js';
import { SID_OCTETS, Srh } from '../../wire/headers/srh.js';
import { HMAC_TLV_TYPE, HmacTlv } from '../../wire/srv6/hmac.js';
import { currentHeaderLength, refuseField, type Endpoint } from '../header-chain.js';
import type { Packet } from '../packet.js';
import type { Router } from '../router.js';

// RFC 8754 section 2.1.2

const SHA256_OCTETS = 32;
const D_BIT = 0x80;
const PAD1 = 0;

/** The TLV to list first in an SRH. `sign` then fills it in. */
export function blankHmacTlv(keyId: number, reduced: boolean) {
  return { hmac: { d: Number(reduced), keyId, hmac: '00'.repeat(SHA256_OCTETS) } };
}

/** Fills in the HMAC TLV that follows the segment list of the SRH at `srh`. */
export function sign(router: Router, ipv6: Buffer, srh: number): void {
  const tlv = srh + tlvsOffset(ipv6.readUInt8(srh + Srh.lastEntry));
  hmacOf(router, ipv6, srh, tlv)?.copy(ipv6, tlv + HmacTlv.hmac);
}

/** Lines S06 and S07 of section 4.3.1.1, for the packets of those ports that ask for it. */
export function verifying(endpoint: Endpoint, router: Router): Endpoint {
  const { ports = {} } = router.config as Srv6Config;
  const checked = router.ports.filter(({ name }) => (ports[name]?.hmac ?? 'ignore') !== 'ignore');
  if (checked.length === 0) return endpoint;
  const required = new Map<unknown, boolean>(checked.map((port) => [port, ports[port.name]?.hmac === 'required']));
  return {
    ...endpoint,
    onSrh(packet) {
      // An SRH that this router has just pushed did not come from the port.
      const demand = packet.tunnelOctets > 0 ? undefined : required.get(packet.ingress);
      if (demand !== undefined) processTlvs(packet, demand);
      return packet.dropped ? 'done' : endpoint.onSrh(packet);
    },
  };
}

function processTlvs(packet: Packet, hmacRequired: boolean): void {
  const srh = packet.headerOffset;
  const end = currentHeaderLength(packet);
  let missing = hmacRequired;
  for (let at = tlvsOffset(packet.u8(srh + Srh.lastEntry)); at < end && !packet.dropped;) {
    const type = packet.u8(srh + at);
    const next = type === PAD1 ? at + 1 : at + 2 + packet.u8(srh + at + 1);
    if (next > end) refuseField(packet, Srh.hdrExtLen);
    else if (type === HMAC_TLV_TYPE) {
      missing = false;
      if (!isAuthentic(packet, srh + at, srh + next)) refuseField(packet, at);
    }
    at = next;
  }
  if (missing) packet.drop();
}

// Section 2.1.2.1
function isAuthentic(packet: Packet, tlv: number, end: number): boolean {
  const received = packet.view(tlv + HmacTlv.hmac, end);
  if (received.length !== SHA256_OCTETS || !isAtCurrentSegment(packet, tlv)) return false;
  const computed = hmacOf(packet.router, packet.view(), packet.headerOffset, tlv);
  return computed !== undefined && timingSafeEqual(computed, received);
}

function isAtCurrentSegment(packet: Packet, tlv: number): boolean {
  const srh = packet.headerOffset;
  const segmentsLeft = packet.u8(srh + Srh.segmentsLeft);
  if (segmentsLeft > packet.u8(srh + Srh.lastEntry)) return (packet.u8(tlv + HmacTlv.flags) & D_BIT) !== 0;
  const segment = srh + Srh.segmentList + segmentsLeft * SID_OCTETS;
  return packet.view(segment, segment + SID_OCTETS).equals(packet.view(Ipv6.dst, Ipv6.length));
}

/** Undefined for a key that the router does not have. */
function hmacOf(router: Router, ipv6: Buffer, srh: number, tlv: number): Buffer | undefined {
  const keyId = ipv6.readUInt32BE(tlv + HmacTlv.keyId);
  const key = (router.config as Srv6Config).hmacKeys?.find(({ id }) => id === keyId);
  if (!key) return undefined;
  return createHmac('sha256', key.secret)
    .update(ipv6.subarray(Ipv6.src, Ipv6.dst))
    .update(ipv6.subarray(srh + Srh.lastEntry, srh + Srh.tag))
    .update(ipv6.subarray(tlv + HmacTlv.flags, tlv + HmacTlv.hmac))
    .update(ipv6.subarray(srh + Srh.segmentList, srh + tlvsOffset(ipv6.readUInt8(srh + Srh.lastEntry))))
    .digest();
}

function tlvsOffset(lastEntry: number): number {
  return Srh.segmentList + (lastEntry + 1) * SID_OCTETS;
}
