import { deserialize, serialize } from 'node:v8';
import { portsOf, type Topology } from '../lab/topology.js';

const LENGTH_OCTETS = 4;

/** Stands in for an object that both ends hold. */
interface Reference {
  readonly $shared: number;
}

/**
 * Messages between the runner and the guest's agent, as bytes. Values are copied, except those that both ends have
 * shared in the same order: a port of a topology arrives as the other end's own port.
 */
export class Channel<Incoming, Outgoing> {
  private readonly shared: object[] = [];
  private readonly numbers = new Map<unknown, number>();
  private unread: Buffer = Buffer.alloc(0);

  constructor(
    private readonly write: (bytes: Buffer) => void,
    private readonly onMessage: (message: Incoming) => void,
  ) {}

  share(object: object): void {
    this.numbers.set(object, this.shared.push(object) - 1);
  }

  shareTopology(topology: Topology): void {
    for (const part of [topology, ...topology.nodes.values(), ...topology.links, ...portsOf(topology)])
      this.share(part);
  }

  isShared(object: object): boolean {
    return this.numbers.has(object);
  }

  send(message: Outgoing): void {
    const body = serialize(message);
    const length = Buffer.allocUnsafe(LENGTH_OCTETS);
    length.writeUInt32LE(body.length);
    this.write(Buffer.concat([length, body]));
  }

  /** Takes bytes as they come, and keeps them. */
  receive(bytes: Buffer): void {
    this.unread = this.unread.length === 0 ? bytes : Buffer.concat([this.unread, bytes]);
    while (this.unread.length >= LENGTH_OCTETS) {
      const end = LENGTH_OCTETS + this.unread.readUInt32LE();
      if (this.unread.length < end) return;
      const body = this.unread.subarray(LENGTH_OCTETS, end);
      this.unread = this.unread.subarray(end);
      this.onMessage(deserialize(body) as Incoming);
    }
  }

  /** The value with a reference in the place of each shared object. */
  pack(value: unknown): unknown {
    const number = this.numbers.get(value);
    return number === undefined ? mapParts(value, (part) => this.pack(part)) : { $shared: number };
  }

  unpack(value: unknown): unknown {
    const number = (value as Partial<Reference> | undefined)?.$shared;
    return number === undefined ? mapParts(value, (part) => this.unpack(part)) : this.shared[number];
  }
}

function mapParts(value: unknown, change: (part: unknown) => unknown): unknown {
  if (typeof value !== 'object' || value === null || ArrayBuffer.isView(value)) return value;
  if (Array.isArray(value)) return value.map(change);
  if (value instanceof Set) return new Set([...value].map(change));
  if (value instanceof Map) return new Map([...value].map(([key, part]) => [change(key), change(part)]));
  return Object.fromEntries(Object.entries(value).map(([key, part]) => [key, change(part)]));
}
