import type { Srv6Config } from '../../config/srv6/index.js';
import { Ipv6 } from '../../wire/headers/ipv6.js';
import { SID_OCTETS, Srh } from '../../wire/headers/srh.js';
import { HMAC_TLV_TYPE, HmacTlv } from '../../wire/srv6/hmac.js';
import { currentHeaderLength, refuseField, type Endpoint } from '../header-chain.js';
import type { Packet } from '../packet.js';
import type { Router } from '../router.js';
import { HmacKeys } from './hmac-keys.js';

// RFC 8754 section 2.1.2

const SHA256_OCTETS = 32;
const D_BIT = 0x80;
const PAD1 = 0;
/** In Linux's form this flag of the SRH announces the TLV, which comes last. */
const LINUX_FLAG = 0x08;

/** The TLV to list first in an SRH. `sign` then fills it in. */
export function blankHmacTlv(keyId: number, reduced: boolean) {
  return { hmac: { d: Number(reduced), keyId, hmac: '00'.repeat(SHA256_OCTETS) } };
}

/** Fills in the HMAC TLV that follows the segment list of the SRH at `srh`. */
export function sign(router: Router, ipv6: Buffer, srh: number): void {
  const tlv = srh + tlvsOffset(ipv6.readUInt8(srh + Srh.lastEntry));
  const keys = router.service(HmacKeys);
  if (keys.isLinux) {
    ipv6.writeUInt8(ipv6.readUInt8(srh + Srh.flags) | LINUX_FLAG, srh + Srh.flags);
    ipv6.writeUInt16BE(0, tlv + HmacTlv.flags);
  }
  ipv6.write(keys.digest(ipv6, 0, srh, tlv) ?? '', tlv + HmacTlv.hmac, 'binary');
}

/** Lines S06 and S07 of section 4.3.1.1, for the packets of those ports that ask for it. */
export function verifying(endpoint: Endpoint, router: Router): Endpoint {
  const { ports = {} } = router.config as Srv6Config;
  const checked = router.ports.filter(({ name }) => (ports[name]?.hmac ?? 'ignore') !== 'ignore');
  if (checked.length === 0) return endpoint;
  const required = new Map<unknown, boolean>(checked.map((port) => [port, ports[port.name]?.hmac === 'required']));
  const keys = router.service(HmacKeys);
  const verify = keys.isLinux ? verifyAsLinux : processTlvs;
  return {
    ...endpoint,
    onSrh(packet) {
      // An SRH that this router has just pushed did not come from the port.
      const demand = packet.tunnelOctets > 0 ? undefined : required.get(packet.ingress);
      if (demand !== undefined) verify(packet, keys, demand);
      return packet.dropped ? 'done' : endpoint.onSrh(packet);
    },
  };
}

function processTlvs(packet: Packet, keys: HmacKeys, hmacRequired: boolean): void {
  const srh = packet.headerOffset;
  const end = currentHeaderLength(packet);
  let missing = hmacRequired;
  for (let at = tlvsOffset(packet.u8(srh + Srh.lastEntry)); at < end && !packet.dropped;) {
    const type = packet.u8(srh + at);
    const next = type === PAD1 ? at + 1 : at + 2 + packet.u8(srh + at + 1);
    if (next > end) refuseField(packet, Srh.hdrExtLen);
    else if (type === HMAC_TLV_TYPE) {
      missing = false;
      if (!isAtCurrentSegment(packet, srh + at) || !isAuthentic(packet, keys, srh + at, srh + next))
        refuseField(packet, at);
    }
    at = next;
  }
  if (missing) packet.drop();
}

/** Linux does not look at the destination, and discards in silence. */
function verifyAsLinux(packet: Packet, keys: HmacKeys, hmacRequired: boolean): void {
  const srh = packet.headerOffset;
  const end = srh + currentHeaderLength(packet);
  const tlv = end - HmacTlv.hmac - SHA256_OCTETS;
  const present =
    (packet.u8(srh + Srh.flags) & LINUX_FLAG) !== 0 &&
    tlv >= srh + tlvsOffset(packet.u8(srh + Srh.lastEntry)) &&
    packet.u8(tlv) === HMAC_TLV_TYPE &&
    tlv + 2 + packet.u8(tlv + 1) === end;
  if (present ? !isAuthentic(packet, keys, tlv, end) : hmacRequired) packet.drop();
}

/** Section 2.1.2.1. Zeros follow a shorter digest. The comparison takes the same time wherever they differ. */
function isAuthentic(packet: Packet, keys: HmacKeys, tlv: number, end: number): boolean {
  const { bytes, start, headerOffset } = packet;
  const digest =
    end - tlv - HmacTlv.hmac === SHA256_OCTETS && keys.digest(bytes, start, start + headerOffset, start + tlv);
  if (!digest) return false;
  let difference = 0;
  for (let at = 0; at < SHA256_OCTETS; at++) {
    difference |= packet.u8(tlv + HmacTlv.hmac + at) ^ (at < digest.length ? digest.charCodeAt(at) : 0);
  }
  return difference === 0;
}

function isAtCurrentSegment(packet: Packet, tlv: number): boolean {
  const srh = packet.headerOffset;
  const segmentsLeft = packet.u8(srh + Srh.segmentsLeft);
  if (segmentsLeft > packet.u8(srh + Srh.lastEntry)) return (packet.u8(tlv + HmacTlv.flags) & D_BIT) !== 0;
  const segment = srh + Srh.segmentList + segmentsLeft * SID_OCTETS;
  for (let at = 0; at < SID_OCTETS; at++) if (packet.u8(segment + at) !== packet.u8(Ipv6.dst + at)) return false;
  return true;
}

function tlvsOffset(lastEntry: number): number {
  return Srh.segmentList + (lastEntry + 1) * SID_OCTETS;
}
