import { formatIp, formatPrefix, parseHex, parseIp, parsePrefix } from '../address.js';
import type { CodePoint, CodePoints } from '../code-point.js';
import { fieldsOf, type FieldValue, type Fields } from '../field.js';

/** Octets to a value and back, without loss. A value that is left out is written as zero or empty. */
export interface Codec {
  /** `siblings` are the earlier fields of the same record. Throws `Malformed`. */
  read(reader: Reader, siblings: Fields, codePoints: CodePoints): FieldValue | undefined;
  /** Throws `Unwritable`. */
  write(value: FieldValue | undefined, siblings: Fields, codePoints: CodePoints): Buffer;
  /** The keys of the mapping that it reads, if it reads one. */
  readonly keys?: readonly string[];
  /** For the manual: a plain value in words, a list's item, a record's fields, or the TLVs that may stand here. */
  readonly what?: string;
  readonly item?: Codec;
  readonly parts?: Readonly<Record<string, Codec>>;
  readonly table?: TlvTable;
}

/** A codec of a value that holds no number of a draft. */
export interface PlainCodec extends Codec {
  read(reader: Reader, siblings: Fields): FieldValue | undefined;
  write(value: FieldValue | undefined, siblings: Fields): Buffer;
}

/** By name: the type, and the format of the value. */
export type TlvTable = Readonly<Record<string, readonly [number | CodePoint, Codec]>>;

export class Malformed extends Error {}

export class Unwritable extends Error {
  /** Where the value stands, outermost key first. */
  readonly path: (string | number)[] = [];
}

export class Reader {
  private offset = 0;

  constructor(private readonly bytes: Buffer) {}

  get left(): number {
    return this.bytes.length - this.offset;
  }

  take(octets = this.left): Buffer {
    // A length in bits can come to part of an octet.
    if (octets > this.left || !Number.isInteger(octets)) throw new Malformed();
    return this.bytes.subarray(this.offset, (this.offset += octets));
  }

  peek(): Buffer {
    return this.bytes.subarray(this.offset);
  }
}

/** The value, if the octets are exactly one. */
export function readAll(
  codec: Codec,
  bytes: Buffer,
  codePoints: CodePoints,
  siblings: Fields = {},
): FieldValue | undefined {
  try {
    const reader = new Reader(bytes);
    const value = codec.read(reader, siblings, codePoints);
    return reader.left === 0 ? value : undefined;
  } catch (error) {
    if (error instanceof Malformed) return undefined;
    throw error;
  }
}

/** Adds `key` to the path of whatever `task` refuses. */
export function under<Result>(key: string | number, task: () => Result): Result {
  try {
    return task();
  } catch (error) {
    const refusal = error instanceof Unwritable ? error : new Unwritable((error as Error).message);
    refusal.path.unshift(key);
    throw refusal;
  }
}

export function refuse(value: unknown, wanted: string): never {
  throw new Unwritable(`${JSON.stringify(value)} is not ${wanted}`);
}

export function wholeNumber(value: FieldValue | undefined, bits: number): number {
  const number = value ?? 0;
  const fits = typeof number === 'number' && Number.isInteger(number) && number >= 0 && number < 2 ** bits;
  return fits ? number : refuse(value, `a whole number from 0 to ${2 ** bits - 1}`);
}

export function unsigned(octets: number): PlainCodec {
  return {
    what: 'a number',
    read: (reader) => reader.take(octets).readUIntBE(0, octets),
    write(value) {
      const bytes = Buffer.alloc(octets);
      bytes.writeUIntBE(wholeNumber(value, octets * 8), 0, octets);
      return bytes;
    },
  };
}

export const [u8, u16, u24, u32] = [unsigned(1), unsigned(2), unsigned(3), unsigned(4)];

/** A number, or sixteen hex digits where a number would lose bits. */
export const u64: PlainCodec = {
  what: 'a number',
  read(reader) {
    const bytes = reader.take(8);
    const number = Number(bytes.readBigUInt64BE());
    return Number.isSafeInteger(number) ? number : bytes.toString('hex');
  },
  write: (value) =>
    hex(8).write(typeof value === 'string' ? value : wholeNumber(value, 53).toString(16).padStart(16, '0'), {}),
};

export const float: PlainCodec = {
  what: 'a number',
  read(reader) {
    const number = reader.take(4).readFloatBE();
    if (!Number.isFinite(number)) throw new Malformed();
    return number;
  },
  write(value = 0) {
    const bytes = Buffer.alloc(4);
    bytes.writeFloatBE(typeof value === 'number' ? value : refuse(value, 'a number'));
    return bytes;
  },
};

/** A value written as text. Without `octets` it takes all that is left. */
function textual(
  what: string,
  parse: (text: string) => Buffer,
  format: (bytes: Buffer) => string,
  octets?: number,
): PlainCodec {
  return {
    what,
    read: (reader) => format(reader.take(octets)),
    write(value) {
      if (value === undefined) return Buffer.alloc(octets ?? 0);
      const bytes = typeof value === 'string' ? parse(value) : refuse(value, what);
      return bytes.length === (octets ?? bytes.length) ? bytes : refuse(value, what);
    },
  };
}

/** Octets in hex; `{ zeros: 4000 }` writes a long filler. */
export function hex(octets?: number): PlainCodec {
  const plain = textual(
    `${octets ?? 'some'} octets in hex, in quotes`,
    parseHex,
    (bytes) => bytes.toString('hex'),
    octets,
  );
  return {
    what: 'octets in hex',
    read: plain.read,
    write(value) {
      const { zeros } = fieldsOf(value);
      return plain.write(zeros === undefined ? value : '00'.repeat(wholeNumber(zeros, 16)), {});
    },
  };
}

export const ipv4 = textual('an IPv4 address', parseIp, formatIp, 4);
export const ipv6 = textual('an IPv6 address', parseIp, formatIp, 16);

/** An address of either version that takes all that is left. */
export const ip = textual('an IP address', parseIp, (bytes) => {
  if (bytes.length !== 4 && bytes.length !== 16) throw new Malformed();
  return formatIp(bytes);
});

export const text = textual(
  'text',
  (value) => Buffer.from(value),
  (bytes) => {
    if (!Buffer.from(bytes.toString()).equals(bytes)) throw new Malformed();
    return bytes.toString();
  },
);

/** A length in bits, then as many octets as that needs (RFC 4271 section 4.3). */
export function prefix(addressOctets: number): PlainCodec {
  return {
    what: 'a prefix',
    read(reader) {
      const length = reader.take(1).readUInt8();
      if (length > addressOctets * 8) throw new Malformed();
      return formatPrefix({ address: Buffer.concat([reader.take(Math.ceil(length / 8))], addressOctets), length });
    },
    write(value) {
      if (value === undefined) return Buffer.of(0);
      const { address, length } = typeof value === 'string' ? parsePrefix(value) : refuse(value, 'a prefix');
      if (address.length !== addressOctets) refuse(value, `an IPv${addressOctets === 4 ? 4 : 6} prefix`);
      return Buffer.concat([Buffer.of(length), address.subarray(0, Math.ceil(length / 8))]);
    },
  };
}
