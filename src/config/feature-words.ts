// What `hopspec features` says where a schema's own description is missing or too short.

type Words = Readonly<Record<string, string>>;

/** Features that no configuration key names. */
export const GENERAL_FEATURES: Words = {
  tables: 'Routing tables (VRFs) beside the main one',
  counters: 'Packet and octet counters for each SID',
  staticNeighbors: "Static neighbour entries with the MAC that a template is given, which a link's faults need",
  dynamicPaths: 'Candidate paths of an SR Policy that the head-end computes from BGP-LS',
  compositePaths: 'Candidate paths that share their flows among other SR Policies',
  'routes.multipath': 'Plain routes with several next hops (ECMP)',
};

/** Finer features that the name of their whole does not stand for, since profiles listed that name before they came. */
export const LISTED_APART: ReadonlySet<string> = new Set(['bgpHeadEnd.multipath', 'learn.protected']);

/** Finer features that a list asks for when it has more than one entry. */
export const SEVERAL: Words = {
  'policies.candidatePaths': 'An SR Policy with more than one candidate path',
  'policies.segmentLists': 'A candidate path with more than one segment list',
};

/** Keys whose values fall into finer features: one for each value named here, and `other` for the rest. */
export const VALUE_WORDS: Readonly<Record<string, Words>> = {
  vsidLength: { 32: 'vSIDs of 32 bits (Profile-32)', other: 'vSIDs of any other length than 32 bits' },
};

export const BEHAVIOR_WORDS: Words = {
  End: 'A SID that moves on to the next segment (uN with NEXT-CSID)',
  'End.X': 'End towards a fixed neighbour (uA with NEXT-CSID)',
  'End.T': 'End with a lookup in a given table',
  'End.DX6': 'Decapsulation, and IPv6 to a fixed neighbour',
  'End.DX4': 'Decapsulation, and IPv4 to a fixed neighbour',
  'End.DT6': 'Decapsulation, and an IPv6 lookup in a table (uDT6)',
  'End.DT4': 'Decapsulation, and an IPv4 lookup in a table (uDT4)',
  'End.DT46': 'Decapsulation, and an IPv4 or IPv6 lookup in a table (uDT46)',
  'End.DX2': 'Decapsulation, and the Ethernet frame to a fixed port',
  'End.DX2V': 'Decapsulation, and a lookup of the VLAN in a layer-2 table',
  'End.DT2U': 'Decapsulation, and a lookup of the destination MAC in a layer-2 table',
  'End.DT2M': 'Decapsulation, and flooding in a layer-2 table',
  'End.B6.Encaps': 'A Binding SID that pushes an IPv6 header and an SRH',
  'End.B6.Encaps.Red': 'A Binding SID that pushes an IPv6 header and a reduced SRH',
  'End.B6.Insert': 'A Binding SID that inserts an SRH',
  'End.B6.Insert.Red': 'A Binding SID that inserts a reduced SRH',
  'End.BM': 'A Binding SID that pushes an SR-MPLS label stack',
  'End.AS': 'A static proxy for a service that knows no SR',
  'End.AD': 'A dynamic proxy for a service that knows no SR',
  'End.AM': 'A masquerading proxy for a service that knows no SR',
  'End.LBS': 'End with a swap of the locator block',
  'End.XLBS': 'End.X with a swap of the locator block',
  'H.Encaps': 'A route that pushes an IPv6 header and an SRH',
  'H.Encaps.Red': 'A route that pushes an IPv6 header and a reduced SRH',
  'H.Encaps.L2': 'Encapsulation of the whole Ethernet frame, with an SRH',
  'H.Encaps.L2.Red': 'Encapsulation of the whole Ethernet frame, with a reduced SRH',
  'H.Insert': 'A route that inserts an SRH',
  'H.Insert.Red': 'A route that inserts a reduced SRH',
  Push: 'A route that pushes MPLS labels',
  Steer: 'A coloured route that is steered into an SR Policy',
};

export const FLAVOR_WORDS: Words = {
  PSP: 'the penultimate segment pops the SRH',
  USP: 'the last segment pops the SRH',
  USD: 'the last segment decapsulates',
  'NEXT-CSID': 'uSID, the compression of RFC 9800 that shifts the address',
  'REPLACE-CSID': 'the compression of RFC 9800 that replaces a part of the address',
};

export const KEY_WORDS: Words = {
  hmacKeys: 'Keys for the HMAC TLV of the SRH',
  l2Tables: 'Layer-2 tables (bridge domains) for End.DX2V, End.DT2U and End.DT2M',
  upperLayers: 'SIDs that process the listed upper-layer protocols, such as ICMPv6 for a ping',
  srv6Domain: 'The filters at the boundary of an SRv6 domain (RFC 8754 section 5.1)',
  policies: 'SR Policies (RFC 9256)',
  isis: 'IS-IS level 2 on point-to-point links',
  l3vpn: 'BGP L3VPN over SRv6 (RFC 9252), with SIDs that the router allocates',
  learn: 'SIDs and labels that IS-IS or BGP allocates, read back from the device',
  speaker: 'BGP sessions with its neighbours',
  linkState: 'Advertising its own links and SIDs in BGP-LS',
  serviceRoutes: 'Advertising BGP routes with SRv6 service SIDs',
  bgpHeadEnd: 'Installing the SR Policies and service routes that BGP brings',
  srgb: 'An SRGB that the case chooses, in place of 16000 to 23999',
  ttlModel: 'A choice of how TTLs cross a label stack (RFC 3443)',
  prefixSids: 'Static prefix, node and anycast SIDs of SR-MPLS',
  labels: 'Static MPLS labels that are popped or swapped',
  adjacencySids: 'Adjacency SIDs of SR-MPLS',
  peeringSids: 'BGP peering SIDs of SR-MPLS',
  mirrorSids: 'Mirror SIDs of SR-MPLS, each with a label table of its own',
  'ttlModel.uniform': 'The uniform TTL model: a push and a pop copy the TTL',
  'ttlModel.shortPipe': 'The short pipe TTL model: a label stack counts as one hop',
  'policies.segments': 'SR Policies with SRv6 segments',
  'policies.labels': 'SR Policies with MPLS labels',
  'policies.weight': 'Weights on the segment lists of an SR Policy',
  'policies.bindingSid': 'An SRv6 Binding SID for an SR Policy or a candidate path',
  'policies.bindingLabel': 'A binding label for an SR Policy',
};
