spec: rfc8660
title: Segment Routing with the MPLS Data Plane
url: https://www.rfc-editor.org/rfc/rfc8660
sections:
  - section: "2"
    title: MPLS Instantiation of Segment Routing
    requirements:
      node-segment: { level: SHOULD, text: "Each node is given a node segment.", untestable: "It binds the operator." }
  - section: "2.2"
    title: SID Representation
    requirements:
      unique: { level: MUST, text: "A label stands for one SID and nothing else on its router." }
      not-special:
        level: MUST
        text: "No SID has a special-purpose label."
  - section: "2.3"
    title: Global Block and Local Block
    requirements:
      well-formed:
        level: MUST
        text: "The ranges of an SRGB or SRLB overlap neither each other nor the reserved labels."
        untested: "The IGP's advertisement of the blocks would show it, and no case configures a faulty block on its owner."
      ignore-invalid: { level: MUST, text: "A node whose SRGB has ranges that overlap each other or the reserved labels is treated as having no SRGB." }
      only-global:
        level: MUST
        text: "The SRGB holds only global SIDs."
  - section: "2.4"
    title: Mapping a SID Index to a Label
    requirements:
      in-range: { level: MUST, text: "A SID index has a label only if it is below the SRGB's total size." }
      ranges: { level: MUST, text: "A SID index is counted through the SRGB's ranges in their listed order." }
  - section: "2.5"
    title: Incoming Label Collision
    requirements:
      numbering: { level: MUST, text: "Topology and algorithm count as zero where a protocol has none; instances and topologies should be numbered alike and lastingly.", untestable: "These numbers are internal to a router's protocols." }
      anycast:
        level: MUST
        text: "An anycast prefix that only some owners give a SID is no collision."
      one-fec: { level: MUST, text: "Only one of the FECs that map to the same incoming label gets that label." }
      deterministic: { level: MUST, text: "The same FEC wins a label collision in whatever order the FECs are learned." }
  - section: "2.5.1"
    title: Tiebreaking Rules
    requirements:
      smallest: { level: SHOULD, text: "In a label collision among prefixes, IPv4 wins over IPv6, then the shorter prefix, then the lower one." }
      distance:
        level: SHOULD
        text: "In a label collision, explicit assignments win over dynamic ones, and a policy's Binding SID comes last."
        untested: "No case learns a label that the device assigned dynamically and then makes another FEC claim it."
      explicit-unique:
        level: MUST
        text: "Explicit label assignments on one router never collide."
        untestable: "A device refuses the configuration; no packet results."
      same-rules:
        level: MUST
        text: "All routers of an area use the same tie-breaking rules and administrative distances."
        untestable: "It binds the operator."
      ordering:
        level: MUST
        text: "An implementation that numbers address families and FEC types in its own way keeps their order, with IPv4 before IPv6."
        untestable: "The numbers are internal, and the tie-breaking rules that use them are only a default."
  - section: "2.5.2"
    title: Redistribution
    requirements:
      index:
        level: SHOULD
        text: "An index is redistributed only between instances with the same SRGB; otherwise a fresh one is mapped by section 2.4."
        untested: "No case redistributes routes between routing protocols."
      local-label:
        level: MUST
        text: "An instance that receives a redistributed route with an index computes the local label from that index and installs it."
        untested: "No case redistributes routes between routing protocols."
  - section: "2.6"
    title: Collisions and Outgoing Labels
    requirements:
      receiver: { level: MUST, text: "After a label collision, an ingress pushes the label that the receiving node chose for the FEC." }
      loser: { level: MUST, text: "A FEC that lost its label is not sent with the label of that SID." }
  - section: "2.7.3.1"
    title: Mirror SID
    requirements:
      lookup: { level: statement, text: "A Mirror SID is popped, and what it exposes, labelled or not, is looked up in the mirrored table." }
  - section: "2.10.1"
    title: Forwarding for PUSH and CONTINUE of Global SIDs
    requirements:
      other-mpls:
        level: pseudocode
        text: "Where the next hop has no label for the SID, another MPLS protocol's label may serve."
        untested: "No lab runs another label distribution protocol, such as LDP."
      other-next-hop: { level: pseudocode, text: "Where a next hop has no label for the SID and no other MPLS path, other usable next hops are used." }
      drop: { level: pseudocode, text: "A packet is dropped when no next hop can take it, with the SID's label or otherwise." }
      push: { level: pseudocode, text: "PUSH adds the label that the SID's index has in the next hop's SRGB." }
      continue: { level: pseudocode, text: "CONTINUE swaps the top label for the one that the SID's index has in the next hop's SRGB." }
  - section: "2.10.2"
    title: Forwarding for NEXT of Global SIDs
    requirements:
      next: { level: statement, text: "NEXT pops the top label and carries out its instruction." }
  - section: "2.11"
    title: Forwarding for Local SIDs
    requirements:
      push: { level: statement, text: "PUSH of a local SID is an ordinary label push." }
      continue: { level: statement, text: "CONTINUE of a local SID is an ordinary swap." }
      next: { level: statement, text: "NEXT of a local SID pops its label and carries out its instruction." }
