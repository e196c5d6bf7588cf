import type { DeviceConfig } from '../config/node-config.js';
import { MAIN_TABLE } from '../config/values.js';
import type { CodePoints } from '../wire/code-point.js';
import type { Layer } from '../wire/header.js';
import { Ethernet } from '../wire/headers/ethernet.js';
import { Ipv6 } from '../wire/headers/ipv6.js';
import { EtherType, Icmpv6Type, Protocol } from '../wire/numbers.js';
import type { HeaderHandler } from './header-chain.js';
import { receiveIpv4, routeIpv4 } from './ipv4.js';
import { receiveIpv6, routeIpv6 } from './ipv6.js';
import type { OptionHandler } from './options.js';
import { Packet, type PacketHandler } from './packet.js';
import { RouterPort } from './port.js';
import { mix } from './prefix-table.js';
import type { PortView, RouterView } from './router-view.js';
import { RoutingTable } from './routing-table.js';
import type { Table } from './table.js';
import { TokenBucket } from './token-bucket.js';

/** All that the router knows of the world, so that it runs alike on sockets and on a virtual clock. */
export interface Environment {
  /** The frame is valid until `receive` or the timer that caused it returns. */
  transmit(port: number, bytes: Buffer, start: number, end: number): void;
  /** Milliseconds since the epoch. */
  now(): number;
  schedule(time: number, task: () => void): void;
}

/** Changes the headers that a policy pushes, given the configuration of its route or SID. Runs once, not per packet. */
export type HeaderEditor = (layers: Layer[], policy: object) => Layer[];
export type Counters = Record<string, Record<string, number>>;

// RFC 4443 section 2.4 (f)
const ERRORS_PER_SECOND = 100;
const ERROR_BURST = 50;
/** Routes that a peer has made to chase one another must not hold the router for ever. */
const MOST_ROUNDS = 32;

/** The reference router's state. `buildRouter` fills it from a configuration. */
export class Router implements RouterView<Packet> {
  readonly ports: readonly RouterPort[];
  /** Differs between routers, so that they do not all split flows the same way. */
  readonly hashSeed: number;
  errorBudget: TokenBucket;
  /** By the name of a SID or flow, then by what is counted. */
  readonly counters: Counters = {};

  // Where families plug in, each by its number on the wire.
  readonly etherTypes = new Map<number, PacketHandler>([
    [EtherType.ipv6, receiveIpv6],
    [EtherType.ipv4, receiveIpv4],
  ]);
  readonly options = new Map<number, OptionHandler>();
  readonly routingHeaders = new Map<number, HeaderHandler>();
  readonly protocols = new Map<number, PacketHandler>();
  readonly udpPorts = new Map<number, PacketHandler>();
  onFragment: HeaderHandler | undefined;
  /** Gets the errors that are addressed to the router (RFC 4443 section 2.4 (d)). */
  onIcmpv6Error: PacketHandler | undefined;
  readonly headerEditors: HeaderEditor[] = [];
  /** Run when another router replaces this one, while it can still send. */
  readonly onRetire: (() => void)[] = [];
  /** Run after a link, the configuration, or a protocol's entries have changed. */
  readonly onChange: (() => void)[] = [];
  /** While a SID or route is made: what undoes its other effects, such as a port filter, when it is removed. */
  readonly onRemove: (() => void)[] = [];

  private readonly tables = new Map<string, Table>();
  private readonly services = new Map<unknown, unknown>();
  private identification = 0;
  private retired = false;
  private changes = 0;

  constructor(
    /** `updateRouter` replaces it. */
    public config: DeviceConfig,
    private readonly environment: Environment,
    /** Read these when a behaviour is built. A packet's view of the router lacks them. */
    readonly codePoints: CodePoints,
  ) {
    this.errorBudget = new TokenBucket(() => this.now(), ERRORS_PER_SECOND, ERROR_BURST);
    this.hashSeed = [...Buffer.from(config.name)].reduce(mix, 1);
    this.ports = Object.entries(config.ports).map(([name, port], index) => {
      const transmit = ({ bytes, start, end }: Packet) => environment.transmit(index, bytes, start, end);
      return new RouterPort(this, name, port, this.table(port.table), transmit);
    });
  }

  /** Takes a frame and edits it in place. The `headroom` octets before it may be overwritten. */
  receive(portIndex: number, bytes: Buffer, start: number, end: number, headroom = 0): void {
    const port = this.ports[portIndex];
    if (!port || end - start < Ethernet.length) return;
    const packet = new Packet(this, port, port.table, bytes, start, end, start - headroom);
    if (port.takeFrame?.(packet)) return;
    packet.linkMulticast = (packet.u8(Ethernet.dst) & 1) === 1;
    if (!packet.linkMulticast && !addressedTo(port, packet)) return;
    const etherType = packet.u16(Ethernet.etherType);
    if (isNeighborMessage(packet, etherType)) return port.neighbors.hear(packet.view());
    packet.pull(Ethernet.length);
    for (const filter of port.filters) if (!filter(packet, etherType)) return;
    this.etherTypes.get(etherType)?.(packet);
  }

  /** Looks an IP packet up in its table. */
  route(packet: Packet): void {
    if (packet.u8(0) >> 4 === 6) routeIpv6(packet);
    else routeIpv4(packet);
  }

  port(name: string): RouterPort {
    const port = this.ports.find((candidate) => candidate.name === name);
    if (!port) throw new Error(`there is no port "${name}"`);
    return port;
  }

  table(name = MAIN_TABLE): Table {
    const table = this.tables.get(name) ?? new RoutingTable<Packet>(name);
    this.tables.set(name, table);
    return table;
  }

  /** An address of this router to send from, best one in the table and on the preferred port. */
  addressIn(table: Table, version: 'ipv6' | 'ipv4', preferred?: PortView): Buffer | undefined {
    const ports = [...this.ports.filter((port) => port === preferred), ...this.ports].filter((port) => port[version]);
    return (ports.find((port) => port.table === table) ?? ports[0])?.[version];
  }

  /** This router's one instance of state that behaviours share, such as a label table. */
  service<Service>(Kind: new (router: Router) => Service): Service {
    if (!this.services.has(Kind)) this.services.set(Kind, new Kind(this));
    return this.services.get(Kind) as Service;
  }

  setLink(port: RouterPort, state: { readonly up: boolean; readonly mtu: number }): void {
    if (port.up === state.up && port.mtu === state.mtu) return;
    [port.up, port.mtu] = [state.up, state.mtu];
    this.change();
  }

  /** Runs `task`, and then `onChange` until that changes nothing more. Within another change it only runs `task`. */
  change(task?: () => void): void {
    if (this.changes++ > 0) return task?.();
    try {
      task?.();
      for (let seen = 0, round = 0; seen < this.changes && round < MOST_ROUNDS; round++) {
        seen = this.changes;
        for (const watcher of this.onChange) watcher();
      }
    } finally {
      this.changes = 0;
    }
  }

  now(): number {
    return this.environment.now();
  }

  after(delayMs: number, task: () => unknown): void {
    this.environment.schedule(this.now() + delayMs, () => this.retired || task());
  }

  nextIdentification(): number {
    return (this.identification = (this.identification + 1) >>> 0);
  }

  /** Cancels the timers of a router that another replaces. */
  retire(): void {
    this.retired = true;
    for (const task of this.onRetire.splice(0)) task();
  }
}

function addressedTo({ mac }: RouterPort, frame: Packet): boolean {
  for (let index = 0; index < mac.length; index++) if (frame.u8(index) !== mac[index]) return false;
  return true;
}

function isNeighborMessage(frame: Packet, etherType: number): boolean {
  if (etherType !== EtherType.ipv6) return etherType === EtherType.arp;
  if (frame.u8(Ethernet.length + Ipv6.nextHeader) !== Protocol.icmpv6) return false;
  const type = frame.u8(Ethernet.length + Ipv6.length);
  return type === Icmpv6Type.neighborSolicitation || type === Icmpv6Type.neighborAdvertisement;
}
