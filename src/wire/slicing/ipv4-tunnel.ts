import { ipv4Address, uint } from '../field.js';
import type { Header } from '../header.js';
import { layout } from '../layout.js';
import type { TlvFormat } from '../tlv.js';
import { SlicingCodePoint } from './code-points.js';

export const VXLAN_PORT = 4789;
export const VXLAN_VALID_VNI = 0x08;

/** draft-li-spring-srv6-traverse-ipv4-00 section 3.2.1. Which parameter stands where is assumed. */
export const tunnelEntry = layout({
  type: uint(8),
  vni: uint(24),
  src: ipv4Address,
  dst: ipv4Address,
  srcPort: uint(16),
  dstPort: uint(16),
});

/** Two reserved octets keep the entry aligned. */
export const TUNNEL_TLV_RESERVED = 2;
const tlv = layout({ reserved: uint(16), ...tunnelEntry.fields });

/** Section 3.2.2 */
export const ipv4TunnelTlv: TlvFormat = {
  name: 'ipv4Tunnel',
  fields: tlv.fields,
  type: (codePoints) => SlicingCodePoint.ipv4TunnelTlv.valueIn(codePoints),
  decode: (value) => (value.length === tlv.octets ? tlv.read(value) : undefined),
  encode: tlv.write,
};

const fixed = layout({ flags: uint(8), reserved: uint(24), vni: uint(24), reserved2: uint(8) });

/** RFC 7348 section 5 */
export const vxlan: Header = {
  name: 'vxlan',
  fields: fixed.fields,
  carriage: () => ({ udpPort: VXLAN_PORT }),
  decode: (bytes) =>
    bytes.length < fixed.octets
      ? undefined
      : { fields: fixed.read(bytes), length: fixed.octets, next: { kind: 'ethernet' } },
  encode: (fields) => fixed.write({ flags: VXLAN_VALID_VNI, ...fields }),
};
