import { flag, integer, listOf, mapping, optional } from '../../input/schema.js';
import type { Srv6Config } from '../srv6/index.js';
import { MOST_SEGMENTS, segments, type Values } from '../values.js';

// "Implementing IPv6 Segment Routing in the Linux Kernel", Lebrun and Bonaventure

/** The socket option holds at most 2040 octets, with the destination and an HMAC. */
const MOST_SOCKET_SEGMENTS = MOST_SEGMENTS - 4;

export const linuxSections = {
  linuxHmac: optional(flag("sign and verify HMACs in Linux's form, in place of that of RFC 8754")),
  srhSockets: optional({
    ...listOf(
      mapping({
        port: integer(1, 65535, 'a UDP port'),
        segments: { ...segments, maxItems: MOST_SOCKET_SEGMENTS },
        hmacKey: optional(integer(1, 2 ** 32 - 1, 'sign the SRH with this key of hmacKeys')),
      }),
    ),
    description: 'UDP echo services whose sockets have an SRH, so that each answer goes over those segments',
  }),
};

export const linuxPortOptions = {
  seg6Enabled: optional(
    flag("as Linux's seg6_enabled: an SRH from this port to one of the router's addresses is processed, or discarded"),
  ),
};

export type LinuxConfig = Srv6Config &
  Values<typeof linuxSections> & { readonly ports?: Readonly<Record<string, Values<typeof linuxPortOptions>>> };

export function linuxProblem({ linuxHmac, hmacKeys = [], srhSockets = [], routes = [], sids = {} }: LinuxConfig) {
  if (!linuxHmac && hmacKeys.some(({ algorithm }) => algorithm === 'sha1'))
    return 'a SHA-1 key needs "linuxHmac: true"';
  if (linuxHmac && [...routes, ...Object.values(sids)].some((entry) => 'hmacKey' in entry && 'tlvs' in entry)) {
    return "Linux's HMAC does not combine with tlvs";
  }
  if (new Set(srhSockets.map(({ port }) => port)).size < srhSockets.length) return 'two srhSockets have the same port';
  const unkeyed = srhSockets.find(({ hmacKey }) => hmacKey !== undefined && !hmacKeys.some(({ id }) => id === hmacKey));
  return unkeyed && `the socket on port ${unkeyed.port}: hmacKeys has no id ${unkeyed.hmacKey}`;
}
