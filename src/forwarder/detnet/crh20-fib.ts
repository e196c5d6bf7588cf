import { crh20Entries } from '../../config/detnet/crh20.js';
import type { DeviceConfig } from '../../config/node-config.js';
import { parseIpv6 } from '../../wire/address.js';
import { SidType } from '../../wire/detnet/crh20.js';
import { Ipv6 } from '../../wire/headers/ipv6.js';
import { adjacencies } from '../adjacency.js';
import { flowHash } from '../flow-hash.js';
import { routeIpv6 } from '../ipv6.js';
import { pickWeighted } from '../mpls/weighted.js';
import type { Packet } from '../packet.js';
import type { Router } from '../router.js';

interface NextHop {
  readonly weight: number;
  usable(): boolean;
  /** Sets the destination, and transmits. */
  send(packet: Packet): void;
}

/** The CRH-FIB of draft-pb-6man-deterministic-crh section 3. It follows the MPLS tables when they change in place. */
export class Crh20Fib {
  private entries = new Map<number, NextHop[]>();
  private source: DeviceConfig | undefined;

  constructor(private readonly router: Router) {}

  /** With every link down it is still an entry, which reports that there is no route. */
  find(sidType: number, sid: number, packet: Packet): NextHop | undefined {
    if (this.source !== this.router.config) this.build();
    const hops = this.entries.get(keyOf(sidType, sid)) ?? [];
    return (hops.length > 1 && pickWeighted(hops, flowHash(packet, this.router.hashSeed))) || hops[0];
  }

  private build(): void {
    this.source = this.router.config;
    this.entries = new Map(
      crh20Entries(this.source).map(({ sidType, sid, address, via }) => [
        keyOf(SidType[sidType], sid),
        (via.length > 0 ? via : [undefined]).flatMap((port) => this.nextHop(port, address)),
      ]),
    );
  }

  private nextHop(port?: string, address = port && this.router.port(port).config.peer?.ipv6): NextHop[] {
    if (address === undefined) return [];
    const octets = parseIpv6(address);
    const { usable, handle } = port ? adjacencies(this.router, port) : { usable: () => true, handle: routeIpv6 };
    const send = (packet: Packet) => {
      packet.bytes.set(octets, packet.start + Ipv6.dst);
      handle(packet);
    };
    return [{ weight: 1, usable, send }];
  }
}

function keyOf(sidType: number, sid: number): number {
  return (sidType << 20) | sid;
}
