import { flag, integer, listOf, optional } from '../input/schema.js';
import { ipv6, ipv6Prefix, table } from './values.js';

/** What any IP router understands, and what every SRv6 behaviour leans on. */
export const baseVocabulary = {
  sections: {
    locator: optional({ ...ipv6Prefix, description: 'the other routers of a lab get a route to this prefix' }),
    encapsulationSource: optional({ ...ipv6, description: 'the source address of the IPv6 headers it pushes' }),
    ipv4Only: optional(flag('its ports get no IPv6 address')),
    upperLayers: optional({
      ...listOf(integer(0, 255)),
      description: 'protocols that a SID may process (RFC 8986 section 4.1.1); none if left out',
    }),
  },
  sidOptions: {
    prefixLength: optional(integer(1, 128, 'the leading bits that identify the SID; the rest is its argument')),
  },
  portOptions: {
    table: optional(table),
    discover: optional(flag("find the neighbour's MAC by Neighbor Discovery or ARP, not from a static entry")),
  },
};
