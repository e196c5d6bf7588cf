import type { SlicedRoute } from '../../config/slicing/index.js';
import { ProbePort } from '../../wire/applications/probes.js';
import { encodePlainPacket } from '../../wire/packet.js';
import { datagram, readDatagram } from '../applications/udp.js';
import { Packet } from '../packet.js';
import type { Router } from '../router.js';
import { encapsulationSource } from '../srv6/encapsulation.js';
import type { Route } from '../table.js';

const ID_OCTETS = 4;

/**
 * The OAM of draft-chan-spring-srv6-sub-slice section 5. As with BFD Echo, a probe is addressed to its sender, so
 * the tunnel's far end routes it back and needs to know nothing of it.
 */
export class TunnelWatch {
  /** By probe ID: how many have been sent since one came back. */
  private readonly unanswered = new Map<number, number>();
  private nextId = 0;

  constructor(private readonly router: Router) {
    router.udpPorts.set(ProbePort.echo, (packet) => {
      const { data } = readDatagram(packet);
      if (data.length === ID_OCTETS && this.unanswered.has(data.readUInt32BE()))
        this.unanswered.set(data.readUInt32BE(), 0);
    });
  }

  /** The route, usable only while its probes come back. It is taken to work until they have had the time to. */
  watch(route: Route, { interval, misses }: NonNullable<SlicedRoute['probe']>): Route {
    const { router, unanswered } = this;
    const [id, own] = [this.nextId++, encapsulationSource(router)];
    const data = Buffer.alloc(ID_OCTETS);
    data.writeUInt32BE(id);
    const probe = encodePlainPacket([
      { kind: 'ipv6', fields: { src: own, dst: own } },
      ...datagram(ProbePort.echo, ProbePort.echo, data),
    ]);
    let up = true;
    const tick = () => {
      const count = unanswered.get(id);
      if (count === undefined) return;
      if (up !== count < misses) router.change(() => (up = !up));
      unanswered.set(id, count + 1);
      route.handle(Packet.originate(router, router.table(), Buffer.from(probe)));
      router.after(interval, tick);
    };
    unanswered.set(id, 0);
    router.after(interval, tick);
    router.onRemove.push(() => unanswered.delete(id));
    return { ...route, usable: () => up && (route.usable?.() ?? true) };
  }
}
