import { fieldsOf, numberOf, type FieldValue } from '../field.js';
import { hex, ip, ipv4, ipv6, Malformed, prefix, Reader, refuse, u16, u24, u32, u8, type Codec } from './codec.js';
import { bits, byLength, enumerated, record, sized, trailing } from './compound.js';
import { labeledPrefix } from './labeled-prefix.js';
import { linkStateNlri } from './link-state-nlri.js';
import { NARROW, tlv } from './tlvs.js';

/** "65000:1" or "192.0.2.1:1", in six octets: the forms of RFC 4364 section 4.2, by their type. */
export const administered = [
  record({ by: u16, number: u32 }),
  record({ by: ipv4, number: u16 }),
  record({ by: u32, number: u16 }),
].map((form): Codec => ({
  read: (reader, _, codePoints) => Object.values(fieldsOf(form.read(reader, {}, codePoints))).join(':'),
  write(value = '0:0', _, codePoints) {
    const [, by = '', number] =
      /^([\d.]+):(\d+)$/.exec(String(value)) ?? refuse(value, 'like "65000:1" or "192.0.2.1:1"');
    return form.write({ by: by.includes('.') ? by : Number(by), number: Number(number) }, {}, codePoints);
  },
}));

export function administeredType(value: FieldValue): number {
  const [by = ''] = String(value).split(':');
  return by.includes('.') ? 1 : Number(by) > 0xffff ? 2 : 0;
}

/** Eight octets in hex where the short form would not lead back to them. */
const distinguisher: Codec = {
  read(reader, _, codePoints) {
    const bytes = reader.take(8);
    const short = administered[bytes.readUInt16BE()]?.read(new Reader(bytes.subarray(2)), {}, codePoints);
    return short && administeredType(short) === bytes.readUInt16BE() ? short : bytes.toString('hex');
  },
  write(value = '0:0', _, codePoints) {
    if (!String(value).includes(':')) return hex(8).write(value, {});
    const type = administeredType(value);
    return Buffer.concat([Buffer.of(0, type), (administered[type] as Codec).write(value, {}, codePoints)]);
  },
};

/** RFC 8277 section 2.2, with one label. The prefix length on the wire counts the label and the distinguisher. */
function vpn(addressOctets: number): Codec {
  const EXTRA_OCTETS = 11;
  const plain = record({
    _label: bits(3, { label: [0, 20], bottom: 23 }),
    rd: distinguisher,
    prefix: prefix(addressOctets),
  });
  return {
    parts: plain.parts,
    read(reader, _, codePoints) {
      const length = reader.take(1).readUInt8() - EXTRA_OCTETS * 8;
      if (length < 0) throw new Malformed();
      const parts = [reader.take(EXTRA_OCTETS), Buffer.of(length), reader.take(Math.ceil(length / 8))];
      return plain.read(new Reader(Buffer.concat(parts)), {}, codePoints);
    },
    write(value, _, codePoints) {
      const bytes = plain.write({ bottom: 1, ...fieldsOf(value) }, {}, codePoints);
      const length = numberOf(bytes[EXTRA_OCTETS]) + EXTRA_OCTETS * 8;
      return Buffer.concat([Buffer.of(length), bytes.subarray(0, EXTRA_OCTETS), bytes.subarray(EXTRA_OCTETS + 1)]);
    },
  };
}

/** RFC 9830 section 2.1 */
const policy = (endpoint: Codec) => sized(1, record({ distinguisher: u32, color: u32, endpoint }), 1 / 8);

const site = { rd: distinguisher, segment: hex(10), tag: u32 };
const address = sized(
  1,
  {
    ...ip,
    read: (reader) => (reader.left > 0 ? ip.read(reader, {}) : ''),
    write: (value) => ip.write(value || undefined, {}),
  },
  1 / 8,
);
const ipPrefix = (form: Codec) => record({ length: u8, address: form, gateway: form, label: u24 });

/** RFC 7432 section 7 and RFC 9136 section 3.1. A label here is the whole 24-bit field. */
const evpn = tlv(NARROW, {
  autoDiscovery: [1, record({ ...site, label: u24 })],
  macIp: [2, record({ ...site, mac: sized(1, hex(6), 1 / 8), address, label: u24, label2: trailing(u24) })],
  multicast: [3, record({ rd: distinguisher, tag: u32, address })],
  ipPrefix: [5, record({ ...site, _prefix: byLength({ ipv4: [12, ipPrefix(ipv4)], ipv6: [36, ipPrefix(ipv6)] }) })],
});

const plainHop = byLength({ ipv4: [4, ipv4], ipv6: [16, ipv6], both: [32, record({ ipv6, linkLocal: ipv6 })] });
const withRd = (form: Codec) => record({ rd: distinguisher, address: form });
const vpnHop = byLength({
  ipv4: [12, withRd(ipv4)],
  ipv6: [24, withRd(ipv6)],
  both: [48, record({ ipv6: withRd(ipv6), linkLocal: withRd(ipv6) })],
});

export interface AddressFamily {
  /** AFI and SAFI, as three octets. */
  readonly number: number;
  readonly nlri: Codec;
  readonly nextHop: Codec;
  /** The value of a next hop with this IPv6 address. */
  hopAt(address: string): FieldValue;
}

function family(afi: number, safi: number, nlri: Codec): AddressFamily {
  const hop =
    safi === 128 ? { nextHop: vpnHop, hopAt: (address: string) => ({ ipv6: { rd: '0:0', address } }) } : undefined;
  return { number: afi * 256 + safi, nlri, nextHop: plainHop, hopAt: (address) => ({ ipv6: address }), ...hop };
}

export const addressFamilies = {
  ipv4: family(1, 1, prefix(4)),
  ipv6: family(2, 1, prefix(16)),
  'ipv4-labeled': family(1, 4, labeledPrefix(4)),
  'ipv6-labeled': family(2, 4, labeledPrefix(16)),
  'ipv4-vpn': family(1, 128, vpn(4)),
  'ipv6-vpn': family(2, 128, vpn(16)),
  'ipv4-policy': family(1, 73, policy(ipv4)),
  'ipv6-policy': family(2, 73, policy(ipv6)),
  'link-state': family(16388, 71, linkStateNlri),
  evpn: family(25, 70, evpn),
} as const;

export type FamilyName = keyof typeof addressFamilies;
export const familyNames = Object.keys(addressFamilies) as FamilyName[];
export const familyField = enumerated(
  3,
  Object.fromEntries(familyNames.map((name) => [name, addressFamilies[name].number])),
);

export function familyNamed(name: unknown): FamilyName | undefined {
  return familyNames.find((known) => known === name);
}
