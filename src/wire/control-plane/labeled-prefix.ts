import { NO_DRAFTS } from '../code-point.js';
import { fieldsOf, numberOf, type FieldValue, type Fields } from '../field.js';
import { Malformed, prefix, Reader, refuse, under, type Codec } from './codec.js';
import { bits, listed, mappingWith } from './compound.js';

const LABEL_BITS = 24;
const entry = bits(3, { label: [0, 20], bottom: 23 });
/** What stands for the labels in a withdrawal (RFC 8277 section 2.4). Some speakers send zero. */
const WITHDRAWN = { label: 0x80000, bottom: 0 };

/**
 * The NLRI of labelled unicast (RFC 8277 sections 2.2 and 2.3). Its length counts the labels too. A label is a plain
 * number, or a mapping where its other four bits are unusual.
 */
export function labeledPrefix(addressOctets: number): Codec {
  const plain = prefix(addressOctets);
  return {
    keys: ['labels', 'prefix'],
    read(reader) {
      const whole = reader.take(1).readUInt8();
      const stack: Fields[] = [];
      do stack.push(fieldsOf(entry.read(reader, {}, NO_DRAFTS)));
      while (!endsStack(stack));
      const length = whole - stack.length * LABEL_BITS;
      if (length < 0) throw new Malformed();
      const isUsual = ({ bottom, reserved }: Fields, at: number) =>
        !reserved && bottom === Number(at === stack.length - 1);
      return {
        labels: stack.map((each, at) => (isUsual(each, at) ? numberOf(each.label) : each)),
        prefix: plain.read(new Reader(Buffer.concat([Buffer.of(length), reader.take(Math.ceil(length / 8))])), {}),
      };
    },
    write(value) {
      const fields = mappingWith(['labels', 'prefix'], value);
      const stack = under('labels', () => listed(fields.labels ?? [WITHDRAWN]).map(writeLabel));
      const bytes = under('prefix', () => plain.write(fields.prefix, {}));
      const length = bytes.readUInt8() + stack.length * LABEL_BITS;
      if (length > 0xff) refuse(fields.labels, 'few enough labels for a length of one octet');
      return Buffer.concat([Buffer.of(length), ...stack, bytes.subarray(1)]);
    },
  };
}

function endsStack(stack: readonly Fields[]): boolean {
  const { label, bottom } = stack.at(-1) as Fields;
  return bottom === 1 || (stack.length === 1 && (label === WITHDRAWN.label || label === 0));
}

function writeLabel(label: FieldValue, at: number, all: readonly FieldValue[]): Buffer {
  return entry.write(
    typeof label === 'object' ? label : { label, bottom: Number(at === all.length - 1) },
    {},
    NO_DRAFTS,
  );
}

export function isLabeled(family: unknown): boolean {
  return family === 'ipv4-labeled' || family === 'ipv6-labeled';
}
