import { fieldsOf, numberOf, type FieldValue, type Fields } from '../field.js';
import { addressFamilies, administered, administeredType, familyField, familyNamed } from './address-families.js';
import { hex, ipv4, Malformed, Reader, u24, u32, u8, under, unsigned, wholeNumber, type Codec } from './codec.js';
import { bits, depending, enumerated, many, record, sized } from './compound.js';
import { linkStateAttribute } from './link-state-attribute.js';
import { prefixSidAttribute } from './prefix-sid-attribute.js';
import { nameOf, readValue, writeValue, type TlvTable } from './tlvs.js';
import { tunnelAttribute } from './tunnel-attribute.js';

export const AttributeFlag = { optional: 0x80, transitive: 0x40, partial: 0x20, extendedLength: 0x10 } as const;
const [WELL_KNOWN, LOCAL, PASSED_ON] = [0x40, 0x80, 0xc0];

/** NLRI up to the end. From the first that cannot be read, the rest is one `raw` item. */
export function nlriList(nlri: Codec): Codec {
  return many({
    read(reader, _, codePoints) {
      const trial = new Reader(reader.peek());
      try {
        const value = nlri.read(trial, {}, codePoints);
        reader.take(reader.left - trial.left);
        return value;
      } catch (error) {
        if (!(error instanceof Malformed)) throw error;
        return { raw: reader.take().toString('hex') };
      }
    },
    write: (value, _, codePoints) =>
      nameOf(value) === 'raw'
        ? under('raw', () => hex().write(fieldsOf(value).raw, {}))
        : nlri.write(value, {}, codePoints),
  });
}

function byFamily(pick: (family: (typeof addressFamilies)['ipv4']) => Codec): Codec {
  return depending(({ family }) => {
    const name = familyNamed(family);
    return name ? pick(addressFamilies[name]) : hex();
  });
}

const COLOR = 0x030b;
const ESI_LABEL = 0x0601;
const ROUTE_TARGET = 2;
const extendedForms: TlvTable = {
  color: [COLOR, record({ _flags: bits(2, { colorOnly: [0, 2] }), value: u32 })],
  esiLabel: [ESI_LABEL, record({ flags: u8, _reserved: bits(2, {}), label: u24 })],
  routeTarget: [
    ROUTE_TARGET,
    {
      read: () => undefined,
      write: (value = '0:0', _, codePoints) =>
        (administered[administeredType(value)] as Codec).write(value, {}, codePoints),
    },
  ],
};

/** RFC 4360, RFC 9012 section 4.3 and RFC 7432 section 7.5. */
const extendedCommunity: Codec = {
  table: extendedForms,
  read(reader, _, codePoints) {
    const bytes = reader.take(8);
    const [type, value] = [bytes.readUInt16BE(), bytes.subarray(2)];
    const target = bytes[1] === ROUTE_TARGET && administered[type >> 8]?.read(new Reader(value), {}, codePoints);
    return target && administeredType(target) === type >> 8
      ? { routeTarget: target }
      : readValue(extendedForms, type, value, codePoints);
  },
  write(entry, _, codePoints) {
    const { type, bytes } = writeValue(extendedForms, entry, codePoints);
    const { routeTarget } = fieldsOf(entry);
    if (type === undefined) return bytes;
    return Buffer.concat([
      unsigned(2).write(routeTarget ? administeredType(routeTarget) * 256 + type : type, {}),
      bytes,
    ]);
  },
};

const nlri = byFamily((family) => nlriList(family.nlri));

function attributeTable(asOctets: number) {
  const as = unsigned(asOctets);
  const segment = record({ type: enumerated(1, { set: 1, sequence: 2 }), path: sized(1, many(as), asOctets) });
  return {
    origin: [1, u8, WELL_KNOWN],
    asPath: [2, many(segment), WELL_KNOWN],
    nextHop: [3, ipv4, WELL_KNOWN],
    med: [4, u32, LOCAL],
    localPref: [5, u32, WELL_KNOWN],
    atomicAggregate: [6, record({}), WELL_KNOWN],
    aggregator: [7, record({ as, address: ipv4 }), PASSED_ON],
    communities: [8, many(enumerated(4, { noExport: 0xffffff01, noAdvertise: 0xffffff02 })), PASSED_ON],
    originatorId: [9, ipv4, LOCAL],
    clusterList: [10, many(ipv4), LOCAL],
    reach: [
      14,
      record({
        family: familyField,
        nextHop: sized(
          1,
          byFamily((family) => family.nextHop),
        ),
        reserved: u8,
        nlri,
      }),
      LOCAL,
    ],
    unreach: [15, record({ family: familyField, nlri }), LOCAL],
    extendedCommunities: [16, many(extendedCommunity), PASSED_ON],
    pmsiTunnel: [22, record({ flags: u8, type: u8, label: u24, identifier: hex() }), PASSED_ON],
    tunnel: [23, tunnelAttribute, PASSED_ON],
    linkState: [29, linkStateAttribute, LOCAL],
    prefixSid: [40, prefixSidAttribute, PASSED_ON],
  } satisfies Record<string, [number, Codec, number]>;
}

const known = Object.entries(attributeTable(4));
export const attributeNames = known.map(([name]) => name);

/** The Optional and Transitive bits that a type must have; an unknown type is sent with both. */
export function properFlags(type: number): number {
  return known.find(([, [number]]) => number === type)?.[1][2] ?? PASSED_ON;
}

export function attributeType(entry: FieldValue): number {
  const name = nameOf(entry);
  return known.find(([each]) => each === name)?.[1][0] ?? numberOf(fieldsOf(fieldsOf(entry)[name]).type, -1);
}

/** The name of an attribute's type, even if its value is malformed. */
export function attributeName(entry: FieldValue): string {
  const type = attributeType(entry);
  return known.find(([, [number]]) => number === type)?.[0] ?? nameOf(entry);
}

export function attributeFlags(entry: FieldValue): number {
  return numberOf(fieldsOf(entry).flags, properFlags(attributeType(entry)));
}

/** Path attributes are written like TLVs, with a second key, `flags`, where those are not the usual ones. */
export function pathAttributes(asOctets: number): Codec {
  const table: TlvTable = Object.fromEntries(
    Object.entries(attributeTable(asOctets)).map(([name, [type, format]]) => [name, [type, format]]),
  );
  const lengthFlag = (value: Buffer) => (value.length > 255 ? AttributeFlag.extendedLength : 0);
  const lengthOctets = (flags: number) => (flags & AttributeFlag.extendedLength ? 2 : 1);
  return many({
    table,
    read(reader, _, codePoints) {
      const bytes = reader.peek();
      const [flags = 0, type = 0] = bytes;
      const start = 2 + lengthOctets(flags);
      const end = bytes.length < start ? Infinity : start + bytes.readUIntBE(2, start - 2);
      if (end > bytes.length) return { raw: reader.take().toString('hex') };
      const value = reader.take(end).subarray(start);
      return {
        ...readValue(table, type, value, codePoints),
        ...(flags !== (properFlags(type) | lengthFlag(value)) && { flags }),
      };
    },
    write(entry, _, codePoints) {
      const { flags: written, ...rest }: Fields = fieldsOf(entry);
      const { type, bytes } = writeValue(table, written === undefined ? entry : rest, codePoints);
      if (type === undefined) return bytes;
      const flags = under('flags', () => wholeNumber(written ?? properFlags(type), 8)) | lengthFlag(bytes);
      return Buffer.concat([
        Buffer.of(flags),
        u8.write(type, {}),
        unsigned(lengthOctets(flags)).write(bytes.length, {}),
        bytes,
      ]);
    },
  });
}

export const attributeList = pathAttributes(4);
