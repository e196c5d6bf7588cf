import type { DeviceConfig } from '../config/node-config.js';
import type { Link, Port } from '../lab/topology.js';
import { IcmpType, Icmpv6Type } from '../wire/numbers.js';
import { encodePlainPacket } from '../wire/packet.js';
import { routingTableOf, type MacOf } from './device-config.js';

/** The ports by which a control packet enters and leaves one router. */
export interface LivenessPath {
  readonly ingress: Port;
  readonly egress: Port;
}

/** A way through the router that needs only connected routes; in by `preferred`, behind the test packets, if it can. */
export function livenessPath(
  preferred: Port,
  config: DeviceConfig,
  isUp: (link: Link) => boolean,
): LivenessPath | undefined {
  const tableOf = (port: Port) => (isUp(port.link) ? routingTableOf(port, config) : undefined);
  const ports = [preferred, ...preferred.node.ports].filter((port) => tableOf(port) !== undefined);
  const ingress = ports.find((port) => !mayDropPlainPackets(port, config)) ?? ports[0];
  if (!ingress) return undefined;
  // A neighbour that the case wants discovered is left for the test packet to discover.
  const others = ports.filter((port) => port !== ingress && !config.ports[port.name]?.discover);
  return { ingress, egress: others.find((port) => tableOf(port) === tableOf(ingress)) ?? ingress };
}

/** A masquerading proxy may take all that comes back from its service for the service's traffic. */
function mayDropPlainPackets({ name }: Port, { sids = {} }: DeviceConfig): boolean {
  return Object.values(sids).some((sid) => {
    const { via, from = via } = sid as { via?: unknown; from?: unknown };
    return sid.behavior === 'End.AM' && from === name;
  });
}

/** An echo reply from one neighbour to another: every router forwards it, and no node answers it. */
export function livenessFrame(
  { ingress, egress }: LivenessPath,
  config: DeviceConfig,
  marker: Buffer,
  macOf: MacOf,
): Buffer {
  const version = config.ipv4Only ? 'ipv4' : 'ipv6';
  return encodePlainPacket([
    { kind: 'ethernet', fields: { src: macOf(ingress.peer), dst: macOf(ingress) } },
    { kind: version, fields: { src: ingress.peer[version], dst: egress.peer[version] } },
    version === 'ipv6'
      ? { kind: 'icmpv6', fields: { type: Icmpv6Type.echoReply } }
      : { kind: 'icmp', fields: { type: IcmpType.echoReply } },
    { kind: 'payload', fields: { bytes: Buffer.concat([marker, marker]).toString('hex') } },
  ]);
}
