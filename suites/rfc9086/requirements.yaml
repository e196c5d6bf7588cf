spec: rfc9086
title: BGP-LS Extensions for Segment Routing BGP Egress Peer Engineering
url: https://www.rfc-editor.org/rfc/rfc9086
sections:
  - section: "3"
    title: BGP Peering Segments
    requirements:
      peer-node: { level: MUST, text: "Each session with egress peer engineering is described by one PeerNode SID." }
      no-reflectors: { level: SHOULD, text: "A session with a peer outside the forwarding path gets no peering SID." }
  - section: "4.2"
    title: Mandatory BGP Node Descriptors
    requirements:
      descriptors: { level: MUST, text: "Both ends of a BGP peering are described by their BGP Identifier and AS number." }
  - section: "5"
    title: BGP-LS Attributes for BGP Peering Segments
    requirements:
      flags: { level: MUST, text: "A peering SID that is a label has the V and L flags, and its reserved bits are zero." }
      index:
        level: MUST
        text: "A peering SID that is an index comes with the router's SRGB."
        untested: "The configuration can ask only for labels."
      persistent: { level: SHOULD, text: "Peering SIDs keep their values across a restart." }
      peer-adjacency: { level: MUST, text: "A PeerAdj SID's link is described by its link identifiers." }
  - section: "7"
    title: Manageability Considerations
    requirements:
      options: { level: MUST, text: "Each kind of peering SID can be advertised or held back, for each peer." }
