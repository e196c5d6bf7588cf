import { BYTE_ORDER_MAGIC, PcapngBlock, PcapngOption } from './pcapng-writer.js';
import { DamagedCapture, LARGEST_BLOCK, type CaptureFormat, type CaptureRecord } from './record.js';

/** A block's type, and its length at both ends. */
const FRAME_OCTETS = 12;
const Interface = { linkType: 8, snapLength: 12, options: 16 } as const;
const Packet = { interface: 8, timeHigh: 12, timeLow: 16, captured: 20, original: 24, data: 28 } as const;
const SimplePacket = { original: 8, data: 12 } as const;
const MOST_INTERFACES = 65_536;

interface CapturedInterface {
  linkType: number;
  snapLength: number;
  ticksASecond: number;
  offsetSeconds: number;
  name?: string;
}

/** Undefined if the file does not start like a pcapng. Each section has its own byte order and interfaces. */
export function pcapngFormat(start: Buffer): CaptureFormat | undefined {
  return start.readUInt32LE(0) === PcapngBlock.section ? new Pcapng() : undefined;
}

class Pcapng implements CaptureFormat {
  readonly prefixLength = FRAME_OCTETS;
  private littleEndian = true;
  private interfaces: CapturedInterface[] = [];

  blockLength(bytes: Buffer, at: number): number {
    if (bytes.readUInt32LE(at) === PcapngBlock.section) {
      this.littleEndian = bytes.readUInt32LE(at + 8) === BYTE_ORDER_MAGIC;
      if (this.word(bytes, at + 8) !== BYTE_ORDER_MAGIC) throw new DamagedCapture('a section has no byte order');
    }
    const length = this.word(bytes, at + 4);
    if (length < FRAME_OCTETS || length % 4 !== 0 || length > LARGEST_BLOCK) {
      throw new DamagedCapture(`a block claims ${length} octets`);
    }
    return length;
  }

  read(bytes: Buffer, at: number, length: number, record: CaptureRecord): boolean {
    const end = at + length - 4;
    if (this.word(bytes, end) !== length) throw new DamagedCapture("a block's two lengths differ");
    const type = this.word(bytes, at);
    if (type === PcapngBlock.packet || type === PcapngBlock.oldPacket) this.readPacket(bytes, at, end, type, record);
    else if (type === PcapngBlock.simplePacket) this.readSimplePacket(bytes, at, end, record);
    else {
      if (type === PcapngBlock.section) this.interfaces = [];
      if (type === PcapngBlock.interface) this.readInterface(bytes, at, end);
      return false;
    }
    return true;
  }

  private readPacket(bytes: Buffer, at: number, end: number, type: number, record: CaptureRecord): void {
    record.start = at + Packet.data;
    record.end = record.start > end ? Infinity : record.start + this.word(bytes, at + Packet.captured);
    if (record.end > end) throw new DamagedCapture('a packet is longer than its block');
    const where = at + Packet.interface;
    const source = this.use(type === PcapngBlock.packet ? this.word(bytes, where) : this.half(bytes, where), record);
    const ticks = this.word(bytes, at + Packet.timeHigh) * 2 ** 32 + this.word(bytes, at + Packet.timeLow);
    record.time = source.offsetSeconds + ticks / source.ticksASecond;
    record.wireLength = this.word(bytes, at + Packet.original);
  }

  private readSimplePacket(bytes: Buffer, at: number, end: number, record: CaptureRecord): void {
    record.start = at + SimplePacket.data;
    if (record.start > end) throw new DamagedCapture('a packet is longer than its block');
    record.wireLength = this.word(bytes, at + SimplePacket.original);
    record.end = Math.min(end, record.start + Math.min(record.wireLength, this.use(0, record).snapLength || Infinity));
  }

  private use(index: number, record: CaptureRecord): CapturedInterface {
    const source = this.interfaces[index];
    if (!source) throw new DamagedCapture(`a packet names interface ${index}, which the file does not describe`);
    record.linkType = source.linkType;
    record.interfaceName = source.name;
    return source;
  }

  private readInterface(bytes: Buffer, at: number, end: number): void {
    if (at + Interface.options > end) throw new DamagedCapture("an interface's description is too short");
    if (this.interfaces.length === MOST_INTERFACES) throw new DamagedCapture(`over ${MOST_INTERFACES} interfaces`);
    const source: CapturedInterface = {
      linkType: this.half(bytes, at + Interface.linkType),
      snapLength: this.word(bytes, at + Interface.snapLength),
      ticksASecond: 1e6,
      offsetSeconds: 0,
    };
    for (let option = at + Interface.options; option + 4 <= end;) {
      const code = this.half(bytes, option);
      const value = bytes.subarray(option + 4, Math.min(end, option + 4 + this.half(bytes, option + 2)));
      if (code === PcapngOption.interfaceName) source.name = value.toString('utf8', 0, 256).replace(/\0+$/, '');
      if (code === PcapngOption.resolution && value.length === 1) {
        const exponent = value.readUInt8();
        source.ticksASecond = exponent & 0x80 ? 2 ** (exponent & 0x7f) : 10 ** exponent;
      }
      if (code === PcapngOption.timeOffset && value.length === 8) {
        source.offsetSeconds = Number(this.littleEndian ? value.readBigInt64LE() : value.readBigInt64BE());
      }
      option += 4 + Math.ceil(value.length / 4) * 4;
    }
    this.interfaces.push(source);
  }

  private word(bytes: Buffer, at: number): number {
    return this.littleEndian ? bytes.readUInt32LE(at) : bytes.readUInt32BE(at);
  }

  private half(bytes: Buffer, at: number): number {
    return this.littleEndian ? bytes.readUInt16LE(at) : bytes.readUInt16BE(at);
  }
}
