export interface CapturedFrame {
  /** Index into the interface names. */
  readonly interface: number;
  /** Milliseconds since the epoch. */
  readonly time: number;
  readonly bytes: Buffer;
  readonly comment?: string;
}

export const PcapngBlock = { section: 0x0a0d0d0a, interface: 1, oldPacket: 2, simplePacket: 3, packet: 6 } as const;
export const PcapngOption = { comment: 1, interfaceName: 2, application: 4, resolution: 9, timeOffset: 14 } as const;
export const BYTE_ORDER_MAGIC = 0x1a2b3c4d;
export const LINKTYPE_ETHERNET = 1;
const UNKNOWN_LENGTH = 0xffffffff;

/** A little-endian pcapng file of Ethernet frames, with microsecond stamps. */
export function encodePcapng(interfaces: readonly string[], frames: readonly CapturedFrame[]): Buffer {
  const section = words(BYTE_ORDER_MAGIC, 1, UNKNOWN_LENGTH, UNKNOWN_LENGTH);
  return Buffer.concat([
    block(PcapngBlock.section, section, option(PcapngOption.application, 'hopspec')),
    ...interfaces.map((name) =>
      block(PcapngBlock.interface, words(LINKTYPE_ETHERNET, 0), option(PcapngOption.interfaceName, name)),
    ),
    packetBlocks(frames),
  ]);
}

/** Written in place, since a stream leaves tens of thousands of frames. */
function packetBlocks(frames: readonly CapturedFrame[]): Buffer {
  const comments = new Set(frames.map(({ comment }) => comment));
  const options = new Map([...comments].map((text) => [text, text ? option(PcapngOption.comment, text) : words()]));
  const lengthOf = ({ bytes, comment }: CapturedFrame) =>
    32 + Math.ceil(bytes.length / 4) * 4 + (options.get(comment) as Buffer).length;
  const blocks = Buffer.alloc(frames.reduce((total, frame) => total + lengthOf(frame), 0));
  let at = 0;
  for (const frame of frames) {
    const { bytes } = frame;
    const [length, micros, tail] = [
      lengthOf(frame),
      Math.round(frame.time * 1000),
      options.get(frame.comment) as Buffer,
    ];
    const end = at + length - 4;
    const stamp = [Math.floor(micros / 2 ** 32), micros % 2 ** 32];
    for (const word of [PcapngBlock.packet, length, frame.interface, ...stamp, bytes.length, bytes.length]) {
      at = blocks.writeUInt32LE(word, at);
    }
    blocks.set(bytes, at);
    blocks.set(tail, end - tail.length);
    at = blocks.writeUInt32LE(length, end);
  }
  return blocks;
}

function block(type: number, ...parts: Buffer[]): Buffer {
  const length = 12 + parts.reduce((total, part) => total + part.length, 0);
  return Buffer.concat([words(type, length), ...parts, words(length)]);
}

/** One option, and the end-of-options mark. */
function option(code: number, text: string): Buffer {
  const value = Buffer.from(text);
  return Buffer.concat([words(code + value.length * 0x10000), padded(value), words(0)]);
}

function padded(bytes: Buffer): Buffer {
  return Buffer.concat([bytes], Math.ceil(bytes.length / 4) * 4);
}

function words(...values: number[]): Buffer {
  const bytes = Buffer.alloc(values.length * 4);
  values.forEach((value, index) => bytes.writeUInt32LE(value, index * 4));
  return bytes;
}
