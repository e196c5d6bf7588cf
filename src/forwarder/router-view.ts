import type { DeviceConfig } from '../config/node-config.js';
import type { RoutingTable } from './routing-table.js';
import type { TokenBucket } from './token-bucket.js';

/** `done`: the packet was sent on or dropped. `next`: go past this header. `removed`: another now stands here. */
export type Outcome = 'done' | 'next' | 'removed';

/** What the stages of a packet's way may know of the port that it came in by. */
export interface PortView {
  readonly name: string;
  readonly mac: Buffer;
  readonly ipv6: Buffer | undefined;
  readonly ipv4: Buffer | undefined;
}

/** What they may ask of the router. The rest of it is for the code that configures. */
export interface RouterView<Packet> {
  readonly config: DeviceConfig;
  readonly hashSeed: number;
  readonly errorBudget: TokenBucket;
  readonly options: ReadonlyMap<number, (packet: Packet, offset: number) => boolean>;
  readonly routingHeaders: ReadonlyMap<number, (packet: Packet) => Outcome>;
  readonly protocols: ReadonlyMap<number, (packet: Packet) => void>;
  readonly udpPorts: ReadonlyMap<number, (packet: Packet) => void>;
  readonly onFragment: ((packet: Packet) => Outcome) | undefined;
  readonly onIcmpv6Error: ((packet: Packet) => void) | undefined;
  table(name?: string): RoutingTable<Packet>;
  addressIn(table: RoutingTable<Packet>, version: 'ipv6' | 'ipv4', preferred?: PortView): Buffer | undefined;
  route(packet: Packet): void;
  now(): number;
  after(delayMs: number, task: () => unknown): void;
  nextIdentification(): number;
}
