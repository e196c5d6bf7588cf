import { formatIp, parseMac } from '../../wire/address.js';
import { Ethernet } from '../../wire/headers/ethernet.js';
import { Ipv6 } from '../../wire/headers/ipv6.js';
import { answerNeighbor, readNeighborMessage } from '../../wire/neighbor-discovery.js';
import { Icmpv6Type } from '../../wire/numbers.js';

// A neighbour takes the link-local address in a hello as its next hop (RFC 5308 section 3), and so must find its MAC.

/** RFC 4291 appendix A */
export function linkLocalOf(mac: string): string {
  const [first = 0, ...rest] = parseMac(mac);
  const identifier = [first ^ 2, ...rest.slice(0, 2), 0xff, 0xfe, ...rest.slice(2)];
  return formatIp(Buffer.of(0xfe, 0x80, 0, 0, 0, 0, 0, 0, ...identifier));
}

/** The advertisement that answers the frame, if it is a solicitation for the link-local address of this MAC. */
export function answerForLinkLocal(frame: Buffer, mac: string): Buffer | undefined {
  if (frame[Ethernet.length + Ipv6.length] !== Icmpv6Type.neighborSolicitation) return undefined;
  const question = readNeighborMessage(frame);
  return question?.target === linkLocalOf(mac) ? answerNeighbor(question, mac, true) : undefined;
}
