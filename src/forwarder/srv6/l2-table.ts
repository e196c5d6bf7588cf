import type { Srv6Config } from '../../config/srv6/index.js';
import { parseMac } from '../../wire/address.js';
import { Ethernet } from '../../wire/headers/ethernet.js';
import { EtherType } from '../../wire/numbers.js';
import type { Packet } from '../packet.js';
import type { RouterPort } from '../port.js';
import type { Router } from '../router.js';

type L2TableConfig = NonNullable<Srv6Config['l2Tables']>[string];

const MOST_LEARNED_MACS = 4096;
const SERVICE_VLAN = 0x88a8;
const VLAN_OCTETS = 4;
const VLAN_IDS = 4096;

/** The outgoing interfaces of one layer-2 service, and which of them each MAC or VLAN is behind. */
export class L2Table {
  readonly ports: readonly RouterPort[];
  private readonly macs: Map<number, RouterPort>;
  private readonly vlans: Map<number, RouterPort>;
  /** Stations that were heard from across the SR domain. */
  private readonly remote = new Set<number>();

  constructor(
    router: Router,
    private readonly config: L2TableConfig,
  ) {
    const { ports, macs = [], vlans = [] } = config;
    this.ports = ports.map((name) => router.port(name));
    this.macs = new Map(macs.map(({ mac, via }) => [parseMac(mac).readUIntBE(0, 6), router.port(via)]));
    this.vlans = new Map(vlans.map(({ id, inner = 0, via }) => [inner * VLAN_IDS + id, router.port(via)]));
  }

  learn(frame: Packet): void {
    if (this.config.learning && this.remote.size < MOST_LEARNED_MACS) this.remote.add(macAt(frame, Ethernet.src));
  }

  portForMac(frame: Packet): RouterPort | undefined {
    return this.macs.get(macAt(frame, Ethernet.dst));
  }

  isForRemoteStation(frame: Packet): boolean {
    return this.remote.has(macAt(frame, Ethernet.dst));
  }

  /** An entry for both tags wins over one for the outer tag alone. */
  portForVlans(frame: Packet): RouterPort | undefined {
    const outer = vlanId(frame, 0);
    return this.vlans.get(vlanId(frame, 1) * VLAN_IDS + outer) ?? this.vlans.get(outer);
  }
}

/** A router's tables by name, each made on first use. */
export class L2Tables {
  private readonly tables = new Map<string, L2Table>();

  constructor(private readonly router: Router) {}

  named(name: string): L2Table {
    const config = (this.router.config as Srv6Config).l2Tables?.[name] as L2TableConfig;
    const table = this.tables.get(name) ?? new L2Table(this.router, config);
    this.tables.set(name, table);
    return table;
  }
}

/** The octets of the Ethernet header with its VLAN tags. */
export function linkHeaderLength(frame: Packet): number {
  let length: number = Ethernet.length;
  while (frame.u16(length - 2) === EtherType.vlan || frame.u16(length - 2) === SERVICE_VLAN) length += VLAN_OCTETS;
  return length;
}

/** 0 where the frame has no such tag. */
function vlanId(frame: Packet, depth: number): number {
  const at = Ethernet.length + depth * VLAN_OCTETS;
  return at < linkHeaderLength(frame) ? frame.u16(at) % VLAN_IDS : 0;
}

function macAt(frame: Packet, offset: number): number {
  return frame.u16(offset) * 2 ** 32 + frame.u32(offset + 2);
}
