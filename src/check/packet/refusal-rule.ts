import { formatIp } from '../../wire/address.js';
import { extensionLength } from '../../wire/headers/extension.js';
import { Ipv6 } from '../../wire/headers/ipv6.js';
import { SID_OCTETS, Srh, SRH_ROUTING_TYPE } from '../../wire/headers/srh.js';
import { Icmpv6Type, Protocol } from '../../wire/numbers.js';
import type { Network } from '../network/network.js';
import type { Report } from '../rules.js';

const Icmp = { code: 1, pointer: 4, length: 8 } as const;

/** A Parameter Problem that points at Segments Left, from a SID that had no reason for one (RFC 8986 section 4.1). */
export function checkRefusal(bytes: Buffer, icmp: number, end: number, network: Network, report: Report): void {
  const ip = icmp + Icmp.length;
  const srh = ip + Ipv6.length;
  if (bytes[icmp] !== Icmpv6Type.parameterProblem || bytes[icmp + Icmp.code] !== 0 || srh + Srh.segmentList > end)
    return;
  if (bytes[ip + Ipv6.nextHeader] !== Protocol.routing || bytes[srh + Srh.routingType] !== SRH_ROUTING_TYPE) return;
  if (bytes.readUInt32BE(icmp + Icmp.pointer) !== Ipv6.length + Srh.segmentsLeft) return;
  const [left, last] = [bytes.readUInt8(srh + Srh.segmentsLeft), bytes.readUInt8(srh + Srh.lastEntry)];
  if (left > last + 1 || Srh.segmentList + (last + 1) * SID_OCTETS > extensionLength(bytes, srh)) return;
  const { behavior = '', flavors } = network.sidAt(bytes, ip + Ipv6.dst) ?? {};
  const isPlain = flavors?.every((flavor) => /^(PSP|USP|USD)$/.test(flavor));
  if (!isPlain || !/^End(\.(X|T|BM|B6\..*))?$/.test(behavior)) return;
  const sid = formatIp(bytes.subarray(ip + Ipv6.dst, srh));
  report('soundRefused', () => `${sid} is ${behavior}, Segments Left is ${left}, and Last Entry is ${last}`);
}
