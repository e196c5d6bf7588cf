import { getSystemErrorMap } from 'node:util';
import { InputError, messageOf } from '../errors.js';
import { chunksOf, STANDARD_INPUT } from './chunks.js';
import { pcapFormat } from './pcap.js';
import { pcapngFormat } from './pcapng-reader.js';
import { CaptureRecord, DamagedCapture, type CaptureFormat } from './record.js';

const MAGIC_OCTETS = 4;

/** Streams a pcap or pcapng: `do { while (reader.next()) use(reader.record); } while (await reader.fill())`. */
export class CaptureReader {
  readonly record = new CaptureRecord();
  readonly name: string;
  /** Once reading is over: where and why it stopped early, if it did. */
  problem: string | undefined;
  private format: CaptureFormat | undefined;
  private bytes: Buffer = Buffer.alloc(0);
  private at = 0;
  private octetsBefore = 0;
  private wanted = MAGIC_OCTETS;

  constructor(
    path: string,
    private readonly chunks: AsyncIterator<Buffer> = chunksOf(path),
  ) {
    this.name = path === STANDARD_INPUT ? 'standard input' : path;
  }

  /** Moves `record` to the next packet. False if there is none in memory. */
  next(): boolean {
    const { format, bytes, record } = this;
    if (!format || this.problem) return false;
    try {
      while (this.at + (this.wanted = format.prefixLength) <= bytes.length) {
        const length = (this.wanted = format.blockLength(bytes, this.at));
        if (this.at + length > bytes.length) break;
        const isPacket = format.read(bytes, this.at, length, record);
        this.at += length;
        if (!isPacket) continue;
        record.number++;
        record.bytes = bytes;
        return true;
      }
    } catch (error) {
      if (!(error instanceof DamagedCapture)) throw error;
      this.stop('is damaged', error.message);
    }
    return false;
  }

  /** Reads on. False when the capture is over. Throws an InputError if it is unreadable or no capture. */
  async fill(): Promise<boolean> {
    const parts = [this.bytes.subarray(this.at)];
    let length = this.bytes.length - this.at;
    try {
      while (!this.problem && length < this.wanted) {
        const { done, value } = await this.chunks.next();
        if (done) break;
        parts.push(value);
        length += value.length;
      }
    } catch (error) {
      if (!this.format) throw new InputError(`${this.name}: cannot read it: ${reasonOf(error)}`);
      this.stop((error as NodeJS.ErrnoException).code === 'Z_BUF_ERROR' ? 'is cut off' : 'is damaged', reasonOf(error));
    }
    if (!this.problem && length >= this.wanted) {
      this.octetsBefore += this.at;
      [this.bytes, this.at] = [Buffer.concat(parts), 0];
      this.format ??= pcapFormat(this.bytes) ?? pcapngFormat(this.bytes);
      if (this.format) return true;
    }
    await this.chunks.return?.();
    if (!this.format)
      throw new InputError(`${this.name}: ${length === 0 ? 'it is empty' : 'not a pcap or pcapng file'}`);
    if (!this.problem && length > 0) this.stop('is cut off', `only ${length} octets of the next block are there`);
    return false;
  }

  private stop(state: string, why: string): void {
    const where = `after packet ${this.record.number}, at octet ${this.octetsBefore + this.at}`;
    this.problem = `${this.name} ${state} ${where}: ${why}`;
  }
}

function reasonOf(error: unknown): string {
  const { errno = 0, syscall } = error as NodeJS.ErrnoException;
  return (syscall && getSystemErrorMap().get(errno)?.[1]) || messageOf(error);
}
