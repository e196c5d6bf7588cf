import type { DetnetConfig } from '../../config/detnet/index.js';
import type { Crh20Headend, Crh20Node } from '../../config/detnet/crh20.js';
import { parseIpv6 } from '../../wire/address.js';
import { Crh20, ResourceType, SidType } from '../../wire/detnet/crh20.js';
import { Extension } from '../../wire/headers/extension.js';
import { Ipv6 } from '../../wire/headers/ipv6.js';
import { Protocol } from '../../wire/numbers.js';
import { adjacencies, isIpv6 } from '../adjacency.js';
import { currentHeaderLength, refuseField, type Outcome } from '../header-chain.js';
import { countHop } from '../hop-limit.js';
import type { Packet, PacketHandler } from '../packet.js';
import { priorityMark, slotMark } from '../queues/mark.js';
import type { Router } from '../router.js';
import { decapsulate } from '../srv6/decapsulation.js';
import { encapsulationSource, Tunnel } from '../srv6/encapsulation.js';
import { checkHopLimit, lookUp, segmentsLeft } from '../srv6/end.js';
import type { Route } from '../table.js';
import { setDeadline } from './bli.js';

interface FibEntry {
  readonly address: string;
  readonly octets: Buffer;
  readonly send: PacketHandler;
}

/** draft-pb-6man-deterministic-crh */
export class Crh20Forwarding {
  private readonly fib = new Map<number, FibEntry>();
  private readonly config: Crh20Node;

  constructor(private readonly router: Router) {
    this.config = (router.config as DetnetConfig).crh20 as Crh20Node;
    for (const { sidType, sid, address, via } of this.config.fib) {
      const entry = { address, octets: parseIpv6(address), send: adjacencies(router, via).handle };
      this.fib.set(keyOf(SidType[sidType], sid), entry);
    }
  }

  /** Section 4.1 */
  headend({ path, omitFirst, commonRi = 0, ...names }: Crh20Headend): Route {
    const [sidType, resourceType] = [SidType[names.sidType], ResourceType[names.resourceType]];
    const { sid, ri = 0 } = path[0] as Crh20Headend['path'][number];
    const { address, send } = this.fib.get(keyOf(sidType, sid)) as FibEntry;
    const segmentList = path.slice(omitFirst ? 1 : 0).reverse();
    const tunnel = new Tunnel(this.router, [
      { kind: 'ipv6', fields: { src: encapsulationSource(this.router), dst: address } },
      { kind: 'crh20', fields: { sidType, resourceType, commonRi, segmentList, segmentsLeft: path.length - 1 } },
    ]);
    return {
      kind: 'transit',
      handle: (packet) => {
        if (!countHop(packet)) return;
        tunnel.push(packet, isIpv6(packet) ? Protocol.ipv6 : Protocol.ipv4);
        this.useResource(packet, resourceType, commonRi, ri);
        send(packet);
      },
    };
  }

  /** Section 4.2 */
  process(packet: Packet): Outcome {
    if (segmentsLeft(packet) === 0) return leave(packet);
    if (!checkHopLimit(packet)) return 'done';
    const { headerOffset } = packet;
    const index = segmentsLeft(packet) - 1;
    const types = packet.u32(headerOffset + Crh20.types);
    const at = Crh20.segments + index * Crh20.segmentOctets;
    const padding = ((types >> 25) & 1) * Crh20.segmentOctets;
    // The draft leaves this out; RFC 9631 section 5 has it for the other compact routing headers.
    if (at + padding >= currentHeaderLength(packet)) return refuseField(packet, Extension.segmentsLeft);
    const segment = packet.u32(headerOffset + at);
    const entry = this.fib.get(keyOf(types >>> 29, segment >>> 12));
    if (!entry) return refuseField(packet, at);
    packet.setU8(headerOffset + Extension.segmentsLeft, index);
    packet.bytes.set(entry.octets, packet.start + Ipv6.dst);
    this.useResource(packet, (types >> 26) & 7, types & 0xffffff, segment & 0xfff);
    entry.send(packet);
    return 'done';
  }

  private useResource(packet: Packet, type: number, common: number, individual: number): void {
    const { timeUnit = 1, slices } = this.config;
    if (type === ResourceType.timeslot) slotMark.set(packet, individual);
    if (type === ResourceType.delay) {
      // The deviation is signed: a packet that is late has less time here.
      const allowed = individual + ((common << 8) >> 8);
      setDeadline(packet, this.router.now() + (allowed * timeUnit) / 1000);
    }
    const slice = type === ResourceType.slice && slices?.find(({ id }) => id === (individual || common));
    if (slice) priorityMark.set(packet, slice.priority);
  }
}

function keyOf(sidType: number, sid: number): number {
  return (sidType << 20) | sid;
}

/** Line S03. An IP packet behind the header is one that a head-end encapsulated. */
function leave(packet: Packet): Outcome {
  const protocol = packet.u8(packet.headerOffset);
  if (protocol !== Protocol.ipv6 && protocol !== Protocol.ipv4) return 'next';
  packet.headerOffset += currentHeaderLength(packet);
  if (decapsulate(packet, protocol)) lookUp(packet);
  return 'done';
}
