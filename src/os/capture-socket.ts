import { LabError } from '../errors.js';
import { BATCH_SIZE, LARGEST_FRAME, type FrameBatch } from './frame-batch.js';
import { lastError, libc, pinnedBuffer } from './libc.js';
import { PacketOption, PacketSocket } from './packet-socket.js';

const SLOT_OCTETS = 2048;
const SLOTS_A_BLOCK = 32;
const TPACKET_V2 = 1;
/** struct tpacket2_hdr */
const Slot = { length: 4, captured: 8, frame: 12, seconds: 16, nanoseconds: 20, vlanTag: 24, vlanType: 26 } as const;
const Status = { kernel: 0, user: 1, restQueued: 2, hasVlan: 0x10 } as const;
const [READ_WRITE, MAP_SHARED, MAP_FAILED] = [3, 1, -1];

export interface Arrival {
  /** Undefined if the kernel had no room for all of the frame. */
  readonly bytes: Buffer | undefined;
  readonly time: number;
}

/**
 * Captures through a memory-mapped ring, into which the kernel copies each frame as it arrives. A plain packet socket
 * shares the frame with the node's own stack, and Linux's SRv6 code edits it in place before it can be read.
 */
export class CaptureSocket extends PacketSocket {
  private ring = Buffer.alloc(0);
  private statuses = new Int32Array(0);
  private address = 0;
  private next = 0;

  /** Call this once, before any frame matters. It waits off the main thread, because the kernel is slow over it. */
  async mapRing(frames: number): Promise<void> {
    const blocks = Math.ceil(frames / SLOTS_A_BLOCK);
    const [blockOctets, slots] = [SLOTS_A_BLOCK * SLOT_OCTETS, blocks * SLOTS_A_BLOCK];
    const request = Buffer.from(Uint32Array.of(blockOctets, blocks, SLOT_OCTETS, slots).buffer);
    const { setsockopt, mmap, koffi } = libc();
    this.set(PacketOption.level, PacketOption.version, TPACKET_V2);
    this.set(PacketOption.level, PacketOption.queueLongFrames, 1);
    const args = [this.descriptor, PacketOption.level, PacketOption.ring, request, request.length];
    await new Promise((resolve) => setsockopt.async(...args, resolve));
    const address = Number(mmap(null, slots * SLOT_OCTETS, READ_WRITE, MAP_SHARED, this.descriptor, 0));
    if (address === MAP_FAILED) throw new LabError(`cannot map a capture ring: ${lastError()}`);
    const memory = koffi.view(BigInt(address), slots * SLOT_OCTETS);
    [this.address, this.ring, this.statuses] = [address, Buffer.from(memory), new Int32Array(memory)];
  }

  /** The frames that wait, at most one ring of them. */
  take(): Arrival[] {
    const arrivals: Arrival[] = [];
    while (arrivals.length * SLOT_OCTETS < this.ring.length) {
      const status = Atomics.load(this.statuses, this.next / 4);
      if ((status & Status.user) === 0) break;
      arrivals.push(this.read(this.ring.subarray(this.next, this.next + SLOT_OCTETS), status));
      Atomics.store(this.statuses, this.next / 4, Status.kernel);
      this.next = (this.next + SLOT_OCTETS) % this.ring.length;
    }
    return arrivals;
  }

  /** Takes no system call, where recvmmsg costs as much for each frame as sending it does. */
  override receive(batch: FrameBatch): number {
    const { ring, statuses } = this;
    let count = 0;
    while (count < BATCH_SIZE && ring.length > 0) {
      const { next } = this;
      const status = Atomics.load(statuses, next / 4);
      if ((status & Status.user) === 0) break;
      const word = (field: number) => statuses[(next + field) / 4] as number;
      const start = next + (word(Slot.frame) & 0xffff);
      if (word(Slot.captured) === word(Slot.length) && !(status & Status.hasVlan)) {
        batch.store(count++, ring, start, start + word(Slot.length), word(Slot.seconds), word(Slot.nanoseconds));
      } else {
        const { bytes } = this.read(ring.subarray(next, next + SLOT_OCTETS), status);
        if (bytes) batch.store(count++, bytes, 0, bytes.length, word(Slot.seconds), word(Slot.nanoseconds));
      }
      Atomics.store(statuses, next / 4, Status.kernel);
      this.next = (next + SLOT_OCTETS) % ring.length;
    }
    return count;
  }

  override async close(): Promise<void> {
    const { length } = this.ring;
    this.ring = Buffer.alloc(0);
    if (length > 0) libc().munmap(this.address, length);
    await super.close();
  }

  private read(slot: Buffer, status: number): Arrival {
    const time = slot.readUInt32LE(Slot.seconds) * 1e3 + slot.readUInt32LE(Slot.nanoseconds) / 1e6;
    const start = slot.readUInt16LE(Slot.frame);
    const head = slot.subarray(start, start + slot.readUInt32LE(Slot.captured));
    const rest = status & Status.restQueued ? this.longFrame().subarray(head.length) : Buffer.alloc(0);
    if (head.length + rest.length !== slot.readUInt32LE(Slot.length)) return { bytes: undefined, time };
    // The kernel hands a VLAN tag over apart from the frame.
    const tag = Buffer.alloc(status & Status.hasVlan ? 4 : 0);
    if (tag.length > 0) tag.writeUInt32BE(slot.readUInt16LE(Slot.vlanType) * 0x10000 + slot.readUInt16LE(Slot.vlanTag));
    return { bytes: Buffer.concat([head.subarray(0, 12), tag, head.subarray(12), rest]), time };
  }

  /** A frame that is longer than a slot also waits whole on the socket. */
  private longFrame(): Buffer {
    const frame = pinnedBuffer(LARGEST_FRAME);
    this.clearError();
    return frame.subarray(0, Math.max(0, libc().recv(this.descriptor, frame, frame.length, 0)));
  }
}
