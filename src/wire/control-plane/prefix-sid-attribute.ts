import { ipv6, u16, u24, u32, u8 } from './codec.js';
import { many, record } from './compound.js';
import { behavior, sidLengths } from './srv6-fields.js';
import { tlvs, type Framing } from './tlvs.js';

const FRAMING: Framing = { typeOctets: 1, lengthOctets: () => 2 };

// RFC 9252 sections 3.2.1, 3.1 and 2
const structure = record({ ...sidLengths, transposedLength: u8, transposedOffset: u8 });
const sid = record({
  reserved: u8,
  sid: ipv6,
  flags: u8,
  behavior,
  reserved2: u8,
  tlvs: tlvs(FRAMING, { structure: [1, structure] }),
});
const service = record({ reserved: u8, tlvs: tlvs(FRAMING, { sid: [1, sid] }) });

// RFC 8669 section 3
export const prefixSidAttribute = tlvs(FRAMING, {
  labelIndex: [1, record({ reserved: u8, flags: u16, index: u32 })],
  originatorSrgb: [3, record({ flags: u16, ranges: many(record({ first: u24, size: u24 })) })],
  l3Service: [5, service],
  l2Service: [6, service],
});
