import { EtherType } from '../wire/numbers.js';
import { LINKTYPE_ETHERNET } from './pcapng-writer.js';
import type { CaptureRecord } from './record.js';

/** What a link-layer header announces. An `etherType` of 0 is something that we do not read. */
export interface Carried {
  etherType: number;
  at: number;
}

/** Transparent Ethernet bridging: the packet starts with an Ethernet header. */
export const ETHERNET_FRAME = 0x6558;
/** IS-IS follows an LLC header in Linux's cooked captures, and nothing on Cisco HDLC and PPP links. */
export const [OSI_LLC, OSI_PLAIN] = [0x0004, 0xfefe];

type LinkLayer = (record: CaptureRecord, carried: Carried) => void;

const PPP_PROTOCOLS: Readonly<Record<number, number>> = {
  0x21: EtherType.ipv4,
  0x23: OSI_PLAIN,
  0x57: EtherType.ipv6,
  0x281: EtherType.mpls,
};
const IP_VERSIONS: Readonly<Record<number, number>> = { 4: EtherType.ipv4, 6: EtherType.ipv6 };

const fixed =
  (length: number, etherType: number): LinkLayer =>
  ({ start }, carried) => {
    carried.etherType = etherType;
    carried.at = start + length;
  };

const typed =
  (length: number, typeAt: number): LinkLayer =>
  ({ bytes, start, end }, carried) => {
    carried.at = Math.min(end, start + length);
    carried.etherType = start + length <= end ? bytes.readUInt16BE(start + typeAt) : 0;
  };

const ipAfter =
  (length: number): LinkLayer =>
  ({ bytes, start, end }, carried) => {
    carried.at = Math.min(end, start + length);
    carried.etherType = carried.at < end ? (IP_VERSIONS[bytes.readUInt8(carried.at) >> 4] ?? 0) : 0;
  };

/** RFC 1662 framing may be left out, and the protocol may be compressed to one octet (RFC 1661 section 6.5). */
const ppp: LinkLayer = ({ bytes, start, end }, carried) => {
  const at = start + (bytes[start] === 0xff ? 2 : 0);
  const length = (bytes[at] ?? 0) & 1 ? 1 : 2;
  carried.at = Math.min(end, at + length);
  carried.etherType = at + length <= end ? (PPP_PROTOCOLS[bytes.readUIntBE(at, length)] ?? 0) : 0;
};

/** By the LINKTYPE_ numbers of the capture formats. */
export const linkLayers: Readonly<Record<number, LinkLayer>> = {
  0: ipAfter(4), // BSD loopback
  [LINKTYPE_ETHERNET]: fixed(0, ETHERNET_FRAME),
  9: ppp,
  12: ipAfter(0), // raw IP, as some systems number it
  14: ipAfter(0),
  50: ppp,
  101: ipAfter(0),
  104: typed(4, 2), // Cisco HDLC
  108: ipAfter(4), // OpenBSD loopback
  113: typed(16, 14), // Linux cooked
  219: fixed(0, EtherType.mpls),
  228: ipAfter(0),
  229: ipAfter(0),
  276: typed(20, 0), // Linux cooked, version 2
};

export function carriedBy(record: CaptureRecord): Carried {
  const carried = { etherType: 0, at: record.start };
  linkLayers[record.linkType]?.(record, carried);
  return carried;
}
