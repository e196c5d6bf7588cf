import { numberOf, uint } from '../field.js';
import type { TlvFormat } from '../tlv.js';

export const TUNNEL_LIMIT_TYPE = 4;

/** The Tunnel Encapsulation Limit option, RFC 2473 section 4.1.1. */
export const tunnelLimit: TlvFormat = {
  name: 'tunnelLimit',
  fields: { limit: uint(8) },
  type: () => TUNNEL_LIMIT_TYPE,
  decode: (value) => (value.length === 1 ? { limit: value.readUInt8() } : undefined),
  encode: ({ limit }) => Buffer.of(numberOf(limit)),
};
