import { integer, listOf, mapping, optional } from '../../input/schema.js';
import { localLabel } from '../mpls/values.js';
import { port, prefix } from '../values.js';

export const labeledUnicast = mapping(
  {
    srgb: mapping({ first: localLabel, last: localLabel }),
    domain: optional({ ...listOf(port, 0), description: 'the external neighbours that are inside its SR domain' }),
    prefixes: optional({
      ...listOf(mapping({ prefix, index: optional(integer(0, 2 ** 32 - 1)) }), 0),
      description: 'prefixes of its own to advertise, with a Prefix-SID if they have an index',
    }),
  },
  'it forwards by the labelled unicast routes of its speaker, with BGP Prefix-SIDs (RFC 8669)',
);
