import { fieldsOf, textOf } from '../field.js';
import { hex, Malformed, prefix, Reader, u24, u32, u8, type Codec, type PlainCodec } from './codec.js';
import { bits, byLength, depending, record, sized } from './compound.js';
import { NARROW, tlvs, type TlvTable } from './tlvs.js';

// What several IS-IS TLVs and PDUs have in common.

/** Octets in hex. They may also be written as routers show them: "0000.0000.0002.00-00". */
export function identifier(octets?: number): PlainCodec {
  const plain = hex(octets);
  return {
    read: plain.read,
    write: (value) => plain.write(typeof value === 'string' ? value.replace(/[.-]/g, '') : value, {}),
  };
}

export const [systemId, nodeId, lspId] = [identifier(6), identifier(7), identifier(8)];
export const topology = bits(2, { topology: [4, 12] });
export const subTlvs = (table: TlvTable) => sized(1, tlvs(NARROW, table));

/** RFC 8667 section 2.3: three octets are a label, and four an index. */
export const labelOrIndex = byLength({ label: [3, u24], index: [4, u32] });

/** Octets that are always the same, and so are not shown. */
export function constant(...octets: number[]): Codec {
  const bytes = Buffer.from(octets);
  return {
    read(reader) {
      if (!reader.take(bytes.length).equals(bytes)) throw new Malformed();
      return undefined;
    },
    write: () => bytes,
  };
}

/** An entry of TLV 236 (RFC 5308 section 2). Its `subTlvs` flag follows from `tlvs`, unless it is written. */
export function ipv6Entry(table: TlvTable): Codec {
  return prefixEntry(bits(1, { down: 0, external: 1, subTlvs: 2 }), 16, table);
}

const IPV4_LENGTH_BITS = 0x3f;
const METRIC_OCTETS = 4;

/** An entry of TLV 135 (RFC 5305 section 4), whose flags and prefix length share an octet. */
export function ipv4Entry(table: TlvTable): Codec {
  const apart = prefixEntry(bits(1, { down: 0, subTlvs: 1 }), 4, table);
  return {
    parts: apart.parts,
    read(reader, _, codePoints) {
      const metric = reader.take(METRIC_OCTETS);
      const control = u8.read(reader, {}) as number;
      const spread = Buffer.of(control & ~IPV4_LENGTH_BITS, control & IPV4_LENGTH_BITS);
      const inner = new Reader(Buffer.concat([metric, spread, reader.peek()]));
      const { flags, ...entry } = fieldsOf(apart.read(inner, {}, codePoints));
      reader.take(reader.left - inner.left);
      const { down, subTlvs } = fieldsOf(flags);
      return { ...entry, flags: { down, subTlvs } };
    },
    write(value, _, codePoints) {
      const bytes = apart.write(value, {}, codePoints);
      const control = bytes.readUInt8(METRIC_OCTETS) | bytes.readUInt8(METRIC_OCTETS + 1);
      return Buffer.concat([bytes.subarray(0, METRIC_OCTETS), Buffer.of(control), bytes.subarray(METRIC_OCTETS + 2)]);
    },
  };
}

function prefixEntry(flags: Codec, addressOctets: number, table: TlvTable): Codec {
  const [present, absent] = [subTlvs(table), constant()];
  const entry = record({
    metric: u32,
    flags,
    prefix: prefix(addressOctets),
    tlvs: depending((siblings) => (fieldsOf(siblings.flags).subTlvs ? present : absent)),
  });
  return {
    parts: { ...entry.parts, tlvs: present },
    read: entry.read,
    write(value, _, codePoints) {
      const fields = fieldsOf(value);
      const implies = fields.tlvs !== undefined && typeof (fields.flags ?? {}) === 'object';
      return entry.write(
        implies ? { ...fields, flags: { subTlvs: 1, ...fieldsOf(fields.flags) } } : value,
        {},
        codePoints,
      );
    },
  };
}

/** The prefix of a Binding TLV, whose F flag gives its family. A pattern may name the prefix without the flag. */
export const boundPrefix: Codec = {
  read: (reader, { flags }) => prefix(fieldsOf(flags).f ? 16 : 4).read(reader, {}),
  write: (value) => prefix(textOf(value).includes(':') ? 16 : 4).write(value, {}),
};
