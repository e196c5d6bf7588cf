import type { DetnetConfig } from '../../config/detnet/index.js';
import type { Crh20Headend, Crh20Node } from '../../config/detnet/crh20.js';
import { Crh20, ResourceType, SidType } from '../../wire/detnet/crh20.js';
import { Extension } from '../../wire/headers/extension.js';
import { Protocol } from '../../wire/numbers.js';
import { isIpv6 } from '../adjacency.js';
import { currentHeaderLength, refuseField, type Outcome } from '../header-chain.js';
import { countHop } from '../hop-limit.js';
import { reportUnreachable } from '../icmp.js';
import type { Packet } from '../packet.js';
import { periodMark, priorityMark, slotMark } from '../queues/mark.js';
import type { Router } from '../router.js';
import { decapsulate } from '../srv6/decapsulation.js';
import { encapsulationSource, Tunnel } from '../srv6/encapsulation.js';
import { checkHopLimit, lookUp, lowerHopLimit, segmentsLeft } from '../srv6/end.js';
import type { Route } from '../table.js';
import { setDeadline } from './bli.js';
import { Crh20Fib } from './crh20-fib.js';

/** draft-pb-6man-deterministic-crh */
export class Crh20Forwarding {
  private readonly fib;
  private readonly config: Crh20Node;

  constructor(private readonly router: Router) {
    this.config = (router.config as DetnetConfig).crh20 as Crh20Node;
    this.fib = new Crh20Fib(router);
  }

  /** Section 4.1 */
  headend({ path, omitFirst, commonRi = 0, ...names }: Crh20Headend): Route {
    const [sidType, resourceType] = [SidType[names.sidType], ResourceType[names.resourceType]];
    const { sid, ri = 0 } = path[0] as Crh20Headend['path'][number];
    const segmentList = path.slice(omitFirst ? 1 : 0).reverse();
    const tunnel = new Tunnel(this.router, [
      { kind: 'ipv6', fields: { src: encapsulationSource(this.router) } },
      { kind: 'crh20', fields: { sidType, resourceType, commonRi, segmentList, segmentsLeft: path.length - 1 } },
    ]);
    return {
      kind: 'transit',
      handle: (packet) => {
        const entry = this.fib.find(sidType, sid, packet);
        if (!entry) return reportUnreachable(packet, 'route');
        if (!countHop(packet)) return;
        tunnel.push(packet, isIpv6(packet) ? Protocol.ipv6 : Protocol.ipv4);
        this.useResource(packet, resourceType, commonRi, ri);
        entry.send(packet);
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
    const entry = this.fib.find(types >>> 29, segment >>> 12, packet);
    if (!entry) return refuseField(packet, at);
    packet.setU8(headerOffset + Extension.segmentsLeft, index);
    lowerHopLimit(packet);
    this.useResource(packet, (types >> 26) & 7, types & 0xffffff, segment & 0xfff);
    entry.send(packet);
    return 'done';
  }

  private useResource(packet: Packet, type: number, common: number, individual: number): void {
    const { timeUnit = 1, slices } = this.config;
    if (type === ResourceType.timeslot) {
      slotMark.set(packet, individual);
      periodMark.set(packet, common);
    }
    if (type === ResourceType.delay) {
      // The deviation is signed: a packet that is late has less time here.
      const allowed = individual + ((common << 8) >> 8);
      setDeadline(packet, this.router.now() + (allowed * timeUnit) / 1000);
    }
    const slice = type === ResourceType.slice && slices?.find(({ id }) => id === (individual || common));
    if (slice) priorityMark.set(packet, slice.priority);
  }
}

/** Line S03. An IP packet behind the header is one that a head-end encapsulated. */
function leave(packet: Packet): Outcome {
  const protocol = packet.u8(packet.headerOffset);
  if (protocol !== Protocol.ipv6 && protocol !== Protocol.ipv4) return 'next';
  packet.headerOffset += currentHeaderLength(packet);
  if (decapsulate(packet, protocol)) lookUp(packet);
  return 'done';
}
