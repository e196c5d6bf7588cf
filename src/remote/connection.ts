import type { Readable, Writable } from 'node:stream';
import * as errors from '../errors.js';
import type { Topology } from '../lab/topology.js';
import { Channel } from './channel.js';
import type { Handle, Reply, Request } from './protocol.js';

/** The runner's end of the channel to the guest's agent. */
export class Connection {
  /** How many requests it has sent. */
  sent = 0;
  private readonly channel: Channel<Reply, Request>;
  private readonly pending = new Map<number, { resolve(value: unknown): void; reject(error: unknown): void }>();
  private failure: Error | undefined;

  constructor(input: Readable, output: Writable, signal: AbortSignal) {
    // The requests of one turn travel together, so the agent wakes once for them.
    const queued: Buffer[] = [];
    const write = (bytes: Buffer) => {
      if (queued.push(bytes) === 1) setImmediate(() => output.write(Buffer.concat(queued.splice(0))));
    };
    this.channel = new Channel(write, ({ id, value, error }) => {
      const caller = this.pending.get(id);
      this.pending.delete(id);
      if (error) caller?.reject(rebuilt(this.channel.unpack(error) as Error));
      else caller?.resolve(this.channel.unpack(value));
    });
    this.channel.share(signal);
    input.on('data', (bytes: Buffer) => this.channel.receive(bytes));
  }

  get isOpen(): boolean {
    return this.failure === undefined;
  }

  /** From now on, the topology's nodes, links and ports can be arguments and results. */
  shareTopology(topology: Topology): void {
    if (this.channel.isShared(topology)) return;
    this.channel.send({ topology });
    this.channel.shareTopology(topology);
  }

  call<Result>(object: number, method: string, ...args: unknown[]): Promise<Result> {
    return new Promise((resolve, reject) => {
      if (this.failure) return reject(this.failure);
      const id = ++this.sent;
      this.channel.send({ id, object, method, args: this.channel.pack(args) });
      this.pending.set(id, { resolve, reject });
    });
  }

  /** A call that gets no reply. */
  tell(object: number, method: string, ...args: unknown[]): void {
    this.sent++;
    if (this.isOpen) this.channel.send({ object, method, args: this.channel.pack(args) });
  }

  /** An object with the handle's data and methods. Once the guest has gone, there is nothing left to close. */
  standIn<Shape>({ object, methods, data }: Handle): Shape {
    const calls = methods.map((method) => [
      method,
      async (...args: unknown[]) =>
        this.call(object, method, ...args).catch((error: unknown) => {
          if (this.isOpen || method !== 'close') throw error;
        }),
    ]);
    return { ...data, ...Object.fromEntries(calls) } as Shape;
  }

  /** Fails every call, now and later. */
  fail(failure: Error): void {
    this.failure ??= failure;
    for (const { reject } of this.pending.values()) reject(this.failure);
    this.pending.clear();
  }
}

/** An error of the same class as the one that the agent caught. */
function rebuilt(description: Error): Error {
  const kind = (errors as Record<string, { prototype?: object }>)[description.name];
  const error = Object.assign(new Error(), description);
  return Object.setPrototypeOf(error, kind?.prototype ?? Error.prototype) as Error;
}
