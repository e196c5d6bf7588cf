spec: rfc8402
title: Segment Routing Architecture
url: https://www.rfc-editor.org/rfc/rfc8402
sections:
  - section: "3.1"
    title: IGP-Prefix Segment
    requirements:
      several:
        level: MAY
        text: "A prefix may have one SID for each topology and algorithm."
  - section: "3.1.1"
    title: Prefix-SID Algorithm
    requirements:
      strict-spf: { level: MUST, text: "A source uses no Strict-SPF segment whose path crosses a node without that algorithm." }
      algorithm: { level: statement, text: "A packet with a Prefix-SID follows the path that the SID's algorithm computes." }
      no-local-policy: { level: statement, text: "A router ignores any local policy that would take a packet with a Strict-SPF SID off the shortest path." }
  - section: "3.1.2"
    title: Prefix Segments on SR-MPLS
    requirements:
      unique: { level: MUST, text: "No Prefix-SID is allocated to two prefixes.", untestable: "It binds the operator's allocation; what a router does about a clash is rfc8660/2.5." }
      outside-srgb: { level: MUST, text: "A Prefix-SID beyond the node's own SRGB is not used." }
      outside-srgb-log:
        level: SHOULD
        text: "A Prefix-SID beyond the node's own SRGB is logged as a misconfiguration."
        untestable: "A log entry is not on the wire."
      own: { level: MUST, text: "The owner of a prefix that asked its neighbours for CONTINUE does NEXT on its SID, and goes on with what that exposes." }
      remote-next: { level: MUST, text: "A node does NEXT on a Prefix-SID if its next hop owns the prefix and asked for the segment to be removed." }
      remote-continue: { level: MUST, text: "A node does CONTINUE on another node's Prefix-SID, unless its next hop owns the prefix and asked for the segment to be removed." }
      remote-egress: { level: MUST, text: "A packet with another node's Prefix-SID leaves by a next hop towards that prefix." }
      no-entry: { level: statement, text: "A packet whose label has no entry is dropped." }
  - section: "3.1.3"
    title: Prefix Segments on SRv6
    requirements:
      explicit: { level: MUST, text: "An address is a SID only once it has been instantiated as one." }
      own: { level: MUST, text: "The owner of an SRv6 Prefix-SID does NEXT on it." }
  - section: "3.2"
    title: IGP-Node Segment
    requirements:
      one-owner: { level: MUST, text: "A Node-SID is never that of a prefix with several owners.", untestable: "It binds the allocation and a flag of the IGP; a Node-SID forwards like any Prefix-SID." }
  - section: "3.3"
    title: IGP-Anycast Segment
    requirements:
      no-particular-node: { level: MUST, text: "An Anycast-SID stands for no one node: any of the closest members completes it." }
      same-sid:
        level: MUST
        text: "All members of an anycast group advertise the prefix with the same SID."
        untestable: "It binds the operator, who gives each member the SID."
  - section: "3.4"
    title: IGP-Adjacency Segment
    requirements:
      igp-node: { level: MUST, text: "The local end of an adjacency runs the IGP.", untestable: "It defines the term and asks nothing of forwarding." }
      local-scope:
        level: SHOULD
        text: "An Adj-SID is local by default."
      one-each:
        level: SHOULD
        text: "A node allocates an Adj-SID for each adjacency."
      protection: { level: advisory, text: "A packet with a protected Adj-SID can still be forwarded, by another path, when the SID's link is down." }
      several-sids: { level: MAY, text: "An adjacency may have several Adj-SIDs." }
      several-adjacencies: { level: MAY, text: "An Adj-SID may stand for several adjacencies." }
      no-suppression:
        level: MUST
        text: "The IGP advertises each of several parallel adjacencies."
      next: { level: MUST, text: "An Adj-SID means NEXT and its own link, whatever the shortest path is." }
  - section: "3.4.1"
    title: Parallel Adjacencies
    requirements:
      set: { level: MUST, text: "An Adj-SID of several links means NEXT, and load is balanced over those links." }
      weights: { level: advisory, text: "The links of one Adj-SID share the load by their advertised weights." }
  - section: "3.4.2"
    title: LAN Adjacency Segments
    requirements:
      per-neighbor:
        level: statement
        text: "A router on a LAN advertises an Adj-SID for each neighbour there, not only for its link to the designated router."
        untested: "The routers of a lab have only point-to-point circuits."
  - section: "3.5"
    title: Inter-Area Considerations
    requirements:
      attached: { level: statement, text: "A Prefix-SID stays attached to its prefix when a border router propagates that into another area." }
      forwarded: { level: statement, text: "A border router forwards a packet across the border by the same Prefix-SID." }
      leaked:
        level: statement
        text: "A Prefix-SID stays attached to its prefix when a border router leaks that from the backbone into an area."
        untested: "No configuration asks a router to leak routes from level 2 into level 1."
  - section: "4.1"
    title: BGP-Prefix Segment
    requirements:
      global: { level: statement, text: "A BGP-Prefix segment is global in its domain, and leads along the best BGP path to its prefix." }
  - section: "4.2"
    title: BGP Peering Segments
    requirements:
      advertise: { level: MAY, text: "An egress node may advertise segments for its peers." }
      PeerNode: { level: statement, text: "A PeerNode SID means NEXT, and that peer as the next hop." }
      PeerAdj: { level: statement, text: "A PeerAdj SID means NEXT, and the peer on that interface." }
      PeerSet: { level: statement, text: "A PeerSet SID means NEXT, with load balanced over the peers of the set." }
  - section: "5"
    title: Binding Segment
    requirements:
      steers: { level: statement, text: "A packet whose active segment is a Binding SID goes onto the bound policy." }
      local-block:
        level: SHOULD
        text: "A local Binding SID comes from the SRLB."
        untested: "Cases choose the Binding SID themselves, and none lets a device allocate one."
      global-block:
        level: MUST
        text: "A global Binding SID comes from the SRGB."
        untested: "Cases choose the Binding SID themselves, and none lets a device allocate one."
  - section: "5.1"
    title: IGP Mirroring Context Segment
    requirements:
      context: { level: statement, text: "The segments under a Mirror SID are processed as the mirrored node would." }
  - section: "8"
    title: Security Considerations
    requirements:
      filter: { level: MUST, text: "Traffic is filtered at the boundary of the domain." }
  - section: "8.1"
    title: Security of SR-MPLS
    requirements:
      filter: { level: MUST, text: "A boundary router drops outside traffic to a label of the domain: in the SRGB, in the SRLB or in neither." }
      forwarding-plane: { level: MUST, text: "The filter at the boundary of an SR-MPLS domain acts in the forwarding plane, and may have to look below the top label." }
      no-leak: { level: MUST, text: "By default, the explicit route of an SR-MPLS packet does not leave the domain." }
  - section: "8.2"
    title: Security of SRv6
    requirements:
      filter: { level: MUST, text: "A boundary router drops outside traffic to a SID of the domain or of its own." }
      no-leak: { level: MUST, text: "By default, the explicit route of an SRv6 packet does not leave the domain." }
  - section: "9"
    title: Manageability Considerations
    requirements:
      unique: { level: MUST, text: "Each global segment has an index or address of its own.", untestable: "It binds the operator's allocation." }
      conflicts: { level: SHOULD, text: "A conflict between SIDs is resolved deterministically." }
