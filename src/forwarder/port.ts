import type { PortConfig } from '../config/node-config.js';
import { parseMac, parsePrefix } from '../wire/address.js';
import { Ethernet } from '../wire/headers/ethernet.js';
import { Neighbors } from './neighbors.js';
import type { Packet, PacketHandler } from './packet.js';
import type { RouterView } from './router-view.js';
import type { Table } from './table.js';

export class RouterPort {
  readonly mac: Buffer;
  readonly ipv6: Buffer | undefined;
  readonly ipv4: Buffer | undefined;
  readonly neighbors: Neighbors;
  mtu: number;
  up = true;
  /** When set, it gets each arriving frame whole, and returns true if it took it: for layer-2 services. */
  takeFrame: ((frame: Packet) => boolean) | undefined;
  /** Each sees an arriving packet at its network header, and returns false if it took or dropped it. */
  readonly filters: ((packet: Packet, etherType: number) => boolean)[] = [];
  /** Puts a whole frame on the link; leave the packet alone afterwards. A queue wraps this. */
  transmit: PacketHandler;

  constructor(
    readonly router: RouterView<Packet> & { readonly onRemove: (() => void)[] },
    readonly name: string,
    public config: PortConfig,
    readonly table: Table,
    transmit: PacketHandler,
  ) {
    this.mac = parseMac(config.mac);
    this.ipv6 = config.ipv6 === undefined ? undefined : parsePrefix(config.ipv6).address;
    this.ipv4 = config.ipv4 === undefined ? undefined : parsePrefix(config.ipv4).address;
    this.mtu = config.mtu;
    this.transmit = (frame) => (this.up && frame.length >= Ethernet.length ? transmit(frame) : frame.drop());
    this.neighbors = new Neighbors(this);
  }

  /** Sets `takeFrame` for as long as the SID or route that is being made stays. */
  setFrameTaker(take: (frame: Packet) => boolean): void {
    this.takeFrame = take;
    this.router.onRemove.push(() => this.takeFrame === take && (this.takeFrame = undefined));
  }

  /** Adds to `filters`, for as long. */
  addFilter(filter: RouterPort['filters'][number]): void {
    this.filters.push(filter);
    this.router.onRemove.push(() => this.filters.splice(this.filters.indexOf(filter), 1));
  }
}
