import type { ControlConfig } from '../../config/control-plane/index.js';
import { Speaker } from '../../control-plane/speaker.js';
import { readSegment, TcpFlag } from '../../control-plane/tcp-segment.js';
import { TcpStack } from '../../control-plane/tcp.js';
import { formatIp } from '../../wire/address.js';
import type { FieldValue } from '../../wire/field.js';
import { Protocol } from '../../wire/numbers.js';
import { routeIpv6 } from '../ipv6.js';
import { Packet } from '../packet.js';
import type { Router } from '../router.js';

/** Runs a BGP speaker on the router's own addresses. */
export function startSpeaker(
  router: Router,
  config: NonNullable<ControlConfig['speaker']>,
  transitPrefixSid?: FieldValue,
): Speaker {
  const tcp = new TcpStack((bytes) => routeIpv6(Packet.originate(router, router.table(), bytes)), router);
  router.protocols.set(Protocol.tcp, (packet) => {
    const segment = readSegment(packet.view());
    if (segment) tcp.receive(segment);
  });
  router.onRetire.push(() => tcp.connections.forEach((connection) => connection.close(TcpFlag.reset)));
  const neighbors = Object.entries(config.neighbors).map(([name, neighbor]) => {
    const { ipv6, config: port } = router.port(name);
    if (!ipv6 || !port.peer?.ipv6) throw new Error(`a BGP session on "${name}" needs IPv6 addresses at both ends`);
    return { as: config.as, ...neighbor, localAddress: formatIp(ipv6), address: port.peer.ipv6 };
  });
  return new Speaker({ as: config.as, routerId: config.routerId, transitPrefixSid }, neighbors, tcp);
}
