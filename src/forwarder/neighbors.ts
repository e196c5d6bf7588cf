import type { PortConfig } from '../config/node-config.js';
import { formatIp, parseMac } from '../wire/address.js';
import { Ethernet } from '../wire/headers/ethernet.js';
import { answerNeighbor, askForNeighbor, readNeighborMessage } from '../wire/neighbor-discovery.js';
import { EtherType } from '../wire/numbers.js';
import { reportUnreachable } from './icmp.js';
import { Packet } from './packet.js';
import type { PortView, RouterView } from './router-view.js';
import type { Table } from './table.js';

/** What resolution needs of its port. */
interface Link extends PortView {
  readonly router: RouterView<Packet>;
  readonly config: PortConfig;
  readonly table: Table;
  transmit(frame: Packet): void;
}

// RFC 4861 section 10
const RETRANSMIT_MS = 1000;
const MOST_SOLICITATIONS = 3;
const REACHABLE_MS = 30_000;
const MOST_WAITING_PACKETS = 16;
const MOST_NEIGHBORS = 1024;

export class Neighbor {
  /** The Ethernet header of frames to it, once its MAC is known. */
  private header: Buffer | undefined;
  private waiting: { packet: Packet; etherType: number }[] = [];
  private asking = false;
  private stale = false;
  private permanent = false;

  constructor(
    private readonly port: Link,
    private readonly address: string,
  ) {}

  get idle(): boolean {
    return !this.permanent && !this.asking && (this.stale || !this.header);
  }

  /** Sends a network-layer packet. It waits for resolution if it must (RFC 4861 section 7.2.2). */
  send(packet: Packet, etherType: number): void {
    if (this.header) {
      packet.push(this.header);
      packet.setU16(Ethernet.etherType, etherType);
      this.port.transmit(packet);
      if (!this.stale) return;
    } else this.waiting = [...this.waiting.slice(1 - MOST_WAITING_PACKETS), { packet: packet.clone(), etherType }];
    if (!this.asking) this.ask(MOST_SOLICITATIONS);
  }

  resolved(mac: string, permanent = false): void {
    if (this.permanent) return;
    if (!permanent && (this.stale || !this.header)) this.port.router.after(REACHABLE_MS, () => (this.stale = true));
    this.header = Buffer.concat([parseMac(mac), this.port.mac], Ethernet.length);
    [this.permanent, this.stale, this.asking] = [permanent, false, false];
    for (const { packet, etherType } of this.waiting.splice(0)) this.send(packet, etherType);
  }

  private ask(triesLeft: number): void {
    const { port, address } = this;
    const own = address.includes(':') ? port.ipv6 : port.ipv4;
    this.asking = triesLeft > 0 && own !== undefined;
    if (!this.asking || !own) return this.giveUp();
    transmitFrame(port, askForNeighbor(address, { address: formatIp(own), mac: port.config.mac }));
    port.router.after(RETRANSMIT_MS, () => this.asking && this.ask(triesLeft - 1));
  }

  private giveUp(): void {
    this.header = undefined;
    for (const { packet, etherType } of this.waiting.splice(0)) {
      if (etherType === EtherType.ipv6 || etherType === EtherType.ipv4) reportUnreachable(packet, 'address');
    }
  }
}

/** A port's neighbour cache, for Neighbor Discovery and ARP alike. */
export class Neighbors {
  private readonly byAddress = new Map<string, Neighbor>();
  /** The next hop of routes through the port, for each IP version. */
  readonly ipv6Peer: Neighbor | undefined;
  readonly ipv4Peer: Neighbor | undefined;

  constructor(private readonly port: Link) {
    const { peer, discover } = port.config;
    [this.ipv6Peer, this.ipv4Peer] = [peer?.ipv6, peer?.ipv4].map((address) => {
      const neighbor = address === undefined ? undefined : this.at(address);
      if (peer?.mac !== undefined && !discover) neighbor?.resolved(peer.mac, true);
      return neighbor;
    });
  }

  /** Undefined when the cache is full of entries in use. */
  at(address: string): Neighbor | undefined {
    const { byAddress } = this;
    if (!byAddress.has(address) && byAddress.size >= MOST_NEIGHBORS) this.forgetIdle();
    if (!byAddress.has(address) && byAddress.size < MOST_NEIGHBORS) {
      byAddress.set(address, new Neighbor(this.port, address));
    }
    return byAddress.get(address);
  }

  /** Takes in a solicitation, advertisement or ARP message. */
  hear(frame: Buffer): void {
    const { port } = this;
    const message = readNeighborMessage(frame);
    if (message?.kind === 'answer') return this.byAddress.get(message.target)?.resolved(message.senderMac);
    if (!message || ![port.ipv6, port.ipv4].some((own) => own && formatIp(own) === message.target)) return;
    transmitFrame(port, answerNeighbor(message, port.config.mac, true));
    if (message.senderAddress !== '::') this.at(message.senderAddress)?.resolved(message.senderMac);
  }

  private forgetIdle(): void {
    for (const [address, neighbor] of this.byAddress) {
      if (neighbor.idle && neighbor !== this.ipv6Peer && neighbor !== this.ipv4Peer) this.byAddress.delete(address);
    }
  }
}

function transmitFrame(port: Link, frame: Buffer): void {
  port.transmit(Packet.originate(port.router, port.table, frame));
}
