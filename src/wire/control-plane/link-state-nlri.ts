import { fieldsOf } from '../field.js';
import { hex, ipv4, ipv6, prefix, u32, u64, u8 } from './codec.js';
import { bits, depending, enumerated, many, record } from './compound.js';
import { tlv, tlvs, WIDE, type TlvTable } from './tlvs.js';

export const topologyIds = many(bits(2, { id: [4, 12] }));
export const linkIds = record({ local: u32, remote: u32 });

// RFC 9552 section 5.2.1.4, RFC 9086 section 4.1, RFC 9857 section 3
const node = tlvs(WIDE, {
  as: [512, u32],
  bgpLsId: [513, u32],
  ospfArea: [514, ipv4],
  igpRouterId: [515, hex()],
  bgpRouterId: [516, ipv4],
  memberAs: [517, u32],
  ipv4RouterId: [1028, ipv4],
  ipv6RouterId: [1029, ipv6],
});

const addressBy = (flag: string) => depending(({ flags }) => (fieldsOf(flags)[flag] ? ipv6 : ipv4));

// RFC 9857 section 4
const candidatePath = record({
  origin: u8,
  flags: bits(1, { e: 0, o: 1 }),
  _reserved: bits(2, {}),
  endpoint: addressBy('e'),
  color: u32,
  originatorAs: u32,
  originator: addressBy('o'),
  discriminator: u32,
});

const descriptors = (addressOctets: number): TlvTable => ({
  localNode: [256, node],
  remoteNode: [257, node],
  linkIds: [258, linkIds],
  ipv4Interface: [259, ipv4],
  ipv4Neighbor: [260, ipv4],
  ipv6Interface: [261, ipv6],
  ipv6Neighbor: [262, ipv6],
  topologies: [263, topologyIds],
  ospfRouteType: [264, u8],
  prefix: [265, prefix(addressOctets)],
  sid: [518, ipv6],
  candidatePath: [554, candidatePath],
});

const protocol = enumerated(1, { isis1: 1, isis2: 2, ospf2: 3, direct: 4, static: 5, ospf3: 6, bgp: 7, sr: 9 });
const body = (addressOctets = 16) =>
  record({ protocol, instance: u64, descriptors: tlvs(WIDE, descriptors(addressOctets)) });

/** RFC 9552 section 5.2, RFC 9857 section 3, RFC 9514 section 6. */
export const linkStateNlri = tlv(WIDE, {
  node: [1, body()],
  link: [2, body()],
  ipv4Prefix: [3, body(4)],
  ipv6Prefix: [4, body()],
  policy: [5, body()],
  srv6Sid: [6, body()],
});
