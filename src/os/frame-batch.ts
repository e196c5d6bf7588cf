import { libc, pinnedBuffer } from './libc.js';

export const BATCH_SIZE = 64;
/** Free octets ahead of each received frame, so that headers can be pushed in place. */
export const HEADROOM = 2560;
export const LARGEST_FRAME = 9728;
const SLOT = HEADROOM + LARGEST_FRAME;

// struct mmsghdr and struct iovec on 64-bit Linux, in 32-bit words.
const Message = { words: 16, iov: 4, iovCount: 6, control: 8, controlLength: 10, flags: 12, received: 14 } as const;
const Vector = { words: 4, base: 0, length: 2 } as const;
/** Two control messages, which hold a struct timespec and a struct tpacket_auxdata. */
const Control = { seconds: 16, nanoseconds: 24, status: 48, vlanTag: 64, vlanType: 66 } as const;
const CONTROL_OCTETS = 72;
const MSG_TRUNC = 0x20;
const TP_STATUS_VLAN_VALID = 0x10;

/** The memory and message headers for one recvmmsg or sendmmsg call. */
export class FrameBatch {
  readonly memory = pinnedBuffer(BATCH_SIZE * SLOT);
  readonly headers = pinnedBuffer(BATCH_SIZE * Message.words * 4);
  private readonly messages = new Uint32Array(this.headers.buffer);
  private readonly vectors = new Uint32Array(BATCH_SIZE * Vector.words);
  private readonly control = pinnedBuffer(BATCH_SIZE * CONTROL_OCTETS);
  private readonly controlWords = new Uint32Array(this.control.buffer);
  private readonly base = addressOf(this.memory);

  /** Where the frame last passed to `read` lies in `memory`. */
  start = 0;
  end = 0;
  truncated = false;

  constructor(use: 'receive' | 'send') {
    const [vectors, control] = [addressOf(this.vectors), addressOf(this.control)];
    for (let index = 0; index < BATCH_SIZE; index++) {
      const message = index * Message.words;
      writePointer(this.messages, message + Message.iov, vectors + index * Vector.words * 4);
      this.messages[message + Message.iovCount] = 1;
      this.point(index, this.base + this.slotStart(index), LARGEST_FRAME);
      if (use === 'send') continue;
      writePointer(this.messages, message + Message.control, control + index * CONTROL_OCTETS);
      this.messages[message + Message.controlLength] = CONTROL_OCTETS;
    }
  }

  /** Takes in a received message. The kernel hands a VLAN tag over apart from the frame; this puts it back. */
  read(index: number): void {
    const message = index * Message.words;
    const { messages, control, memory } = this;
    this.start = this.slotStart(index);
    this.end = this.start + (messages[message + Message.received] ?? 0);
    this.truncated = ((messages[message + Message.flags] ?? 0) & MSG_TRUNC) !== 0;
    const at = index * CONTROL_OCTETS;
    if (((control[at + Control.status] ?? 0) & TP_STATUS_VLAN_VALID) === 0) return;
    memory.copyWithin(this.start - 4, this.start, this.start + 12);
    this.start -= 4;
    memory.writeUInt16BE(control.readUInt16LE(at + Control.vlanType), this.start + 12);
    memory.writeUInt16BE(control.readUInt16LE(at + Control.vlanTag), this.start + 14);
  }

  /** When a received message reached the interface, in milliseconds since the epoch. */
  arrivalTime(index: number): number {
    const at = index * CONTROL_OCTETS;
    const { control } = this;
    return control.readUInt32LE(at + Control.seconds) * 1e3 + control.readUInt32LE(at + Control.nanoseconds) / 1e6;
  }

  /** Makes message `index` a received frame, as recvmmsg would, with its VLAN tag already in place. */
  store(index: number, bytes: Buffer, start: number, end: number, seconds: number, nanoseconds: number): void {
    const [message, control] = [index * Message.words, (index * CONTROL_OCTETS) / 4];
    this.memory.set(new Uint8Array(bytes.buffer, bytes.byteOffset + start, end - start), this.slotStart(index));
    this.messages[message + Message.received] = end - start;
    this.messages[message + Message.flags] = this.controlWords[control + Control.status / 4] = 0;
    this.controlWords[control + Control.seconds / 4] = seconds;
    this.controlWords[control + Control.nanoseconds / 4] = nanoseconds;
  }

  /** Makes message `index` a frame to send. One that lies in `source`'s memory is not copied. */
  put(index: number, bytes: Buffer, start: number, end: number, source?: FrameBatch): void {
    if (source?.memory === bytes) return this.point(index, source.base + start, end - start);
    bytes.copy(this.memory, index * SLOT, start, end);
    this.point(index, this.base + index * SLOT, Math.min(end - start, SLOT));
  }

  /** The message headers from `index` on. */
  from(index: number): Buffer {
    return index === 0 ? this.headers : this.headers.subarray(index * Message.words * 4);
  }

  private slotStart(index: number): number {
    return index * SLOT + HEADROOM;
  }

  private point(index: number, address: number, length: number): void {
    writePointer(this.vectors, index * Vector.words + Vector.base, address);
    this.vectors[index * Vector.words + Vector.length] = length;
  }
}

// User-space addresses have at most 48 bits, so a number holds them exactly.
function addressOf(memory: Uint8Array | Uint32Array): number {
  return Number(libc().koffi.address(memory));
}

function writePointer(words: Uint32Array, index: number, address: number): void {
  words[index] = address >>> 0;
  words[index + 1] = address / 2 ** 32;
}
