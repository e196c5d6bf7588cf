import type { LinuxConfig } from '../../config/applications/linux.js';
import { formatIp } from '../../wire/address.js';
import { Protocol } from '../../wire/numbers.js';
import { isIpv6 } from '../adjacency.js';
import { currentHeaderLength, processHeaders, type Endpoint } from '../header-chain.js';
import { deliver, localRoute } from '../local.js';
import type { Router } from '../router.js';
import { decapsulate } from '../srv6/decapsulation.js';
import { end, lookUp, segmentsLeft } from '../srv6/end.js';
import { verifying } from '../srv6/hmac.js';
import { Insertion } from '../srv6/insertion.js';
import { answer, readDatagram } from './udp.js';

// "Implementing IPv6 Segment Routing in the Linux Kernel", Lebrun and Bonaventure

/** Section 2.2: on the ports that enable it, every address of the router's own is a segment. */
export function installSeg6(router: Router, { ports = {} }: LinuxConfig): void {
  if (Object.values(ports).every(({ seg6Enabled }) => seg6Enabled === undefined)) return;
  const enabled = verifying(segmentEndpoint, router);
  const disabled: Endpoint = { onSrh: (packet) => (packet.drop(), 'done'), onUpperLayer: deliver };
  for (const { table, ipv6 } of router.ports) {
    if (!ipv6) continue;
    table.set(formatIp(ipv6), {
      kind: 'local',
      handle(packet) {
        const setting = packet.ingress && ports[packet.ingress.name]?.seg6Enabled;
        if (setting === undefined) localRoute.handle(packet);
        else processHeaders(packet, setting ? enabled : disabled);
      },
    });
  }
}

const segmentEndpoint: Endpoint = {
  onSrh(packet) {
    if (segmentsLeft(packet) > 0) return end(lookUp).onSrh(packet);
    if (packet.u8(packet.headerOffset) !== Protocol.ipv6) return 'next';
    packet.headerOffset += currentHeaderLength(packet);
    if (decapsulate(packet, Protocol.ipv6)) lookUp(packet);
    return 'done';
  },
  onUpperLayer: deliver,
};

/** Section 2.3: what a socket sends gets the socket's SRH, with the destination as its last segment. */
export function installSockets(router: Router, { srhSockets = [] }: LinuxConfig): void {
  for (const { port, segments, hmacKey } of srhSockets) {
    const srh = new Insertion(router, [...segments, '::'], false, hmacKey);
    router.udpPorts.set(port, (packet) => {
      const { data, srcPort } = readDatagram(packet);
      // An answer to another echo service would be answered in turn.
      if (isIpv6(packet) && srcPort !== port) answer(packet, data, (reply) => srh.apply(reply, true));
    });
  }
}
