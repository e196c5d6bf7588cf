spec: e2e-slicing
title: Segment Routing for End-to-End IETF Network Slicing (draft-li-spring-sr-e2e-ietf-network-slicing-06)
url: https://datatracker.ietf.org/doc/html/draft-li-spring-sr-e2e-ietf-network-slicing-06
kind: draft
sections:
  - section: "1"
    title: Introduction
    requirements:
      resources: { level: statement, text: "The NRP-ID in a packet selects the resources that are reserved for that Network Resource Partition (NRP)." }
      domains: { level: statement, text: "A list of NRP Binding SIDs maps a packet to an NRP in each domain that it crosses." }
  - section: "3"
    title: SRv6 NRP Behaviors
    requirements:
      resource-aware: { level: statement, text: "End.B6.Encaps can bind to a policy of resource-aware segments, and then adds no NRP-ID." }
  - section: "3.1"
    title: End.B6NRP.Encaps
    requirements:
      S03: { level: pseudocode, text: "With no segment left, End.B6NRP.Encaps goes on to the next header." }
      S06: { level: pseudocode, text: "End.B6NRP.Encaps answers a hop limit of 1 or less with Time Exceeded, code 0." }
      S10: { level: pseudocode, text: "End.B6NRP.Encaps answers a Last Entry or Segments Left beyond the list with Parameter Problem, code 0, pointing at Segments Left." }
      advance: { level: pseudocode, text: "End.B6NRP.Encaps lowers the hop limit and Segments Left by 1, and makes the next segment the destination." }
      S15: { level: pseudocode, text: "End.B6NRP.Encaps pushes an IPv6 header with the policy's SRH, and with the NRP-ID in a Hop-by-Hop header." }
      S16: { level: pseudocode, text: "The source of the header that End.B6NRP.Encaps pushes is the SID's source address." }
      S17: { level: pseudocode, text: "The destination of the header that End.B6NRP.Encaps pushes is the policy's first SID." }
      S18: { level: pseudocode, text: "End.B6NRP.Encaps sets the outer Payload Length, Traffic Class, Flow Label, Hop Limit and Next Header." }
      S19: { level: pseudocode, text: "End.B6NRP.Encaps routes the packet to its new destination." }
  - section: "3.2"
    title: End.NRP.Encaps
    requirements:
      S03: { level: pseudocode, text: "With no segment left, End.NRP.Encaps goes on to the next header." }
      S06: { level: pseudocode, text: "End.NRP.Encaps answers a hop limit of 1 or less with Time Exceeded, code 0." }
      S10: { level: pseudocode, text: "End.NRP.Encaps answers a Last Entry or Segments Left beyond the list with Parameter Problem, code 0, pointing at Segments Left." }
      advance: { level: pseudocode, text: "End.NRP.Encaps lowers the hop limit and Segments Left by 1, and makes the next segment the destination." }
      S15: { level: pseudocode, text: "End.NRP.Encaps sets the NRP-ID in the Hop-by-Hop header to that of the SID." }
      S16: { level: pseudocode, text: "End.NRP.Encaps routes the packet to its new destination." }
  - section: "3.3"
    title: End.BNRP.Encaps
    requirements:
      ingress: { level: SHOULD, text: "The ingress puts the NRP-ID for a domain into the argument of that domain's End.BNRP.Encaps SID." }
      S03: { level: pseudocode, text: "With no segment left, End.BNRP.Encaps goes on to the next header." }
      S06: { level: pseudocode, text: "End.BNRP.Encaps answers a hop limit of 1 or less with Time Exceeded, code 0." }
      S10: { level: pseudocode, text: "End.BNRP.Encaps answers a Last Entry or Segments Left beyond the list with Parameter Problem, code 0, pointing at Segments Left." }
      S12: { level: pseudocode, text: "End.BNRP.Encaps reads the NRP-ID from the argument of the destination as it arrived." }
      advance: { level: pseudocode, text: "End.BNRP.Encaps lowers the hop limit and Segments Left by 1, and makes the next segment the destination." }
      S16: { level: pseudocode, text: "End.BNRP.Encaps sets the NRP-ID in the Hop-by-Hop header to the one from its argument." }
      S17: { level: pseudocode, text: "End.BNRP.Encaps routes the packet to its new destination." }
      other-carriers:
        level: advisory
        text: "The NRP-ID for End.BNRP.Encaps could also be carried in an SRH TLV, or in the next SID."
        untested: "The draft leaves both for further study, and gives no format."
  - section: "4"
    title: SR-MPLS NRP BSIDs
    requirements:
      te-segments: { level: statement, text: "An NRP-TE binding label of the first variant is replaced by a list of resource-aware segments." }
      te-id: { level: statement, text: "An NRP-TE binding label of the second variant is replaced by a segment list, and its NRP-ID goes into an extension header." }
      be-mapped: { level: statement, text: "An NRP-BE binding label of the first variant puts its own NRP-ID into an extension header, and the packet takes the shortest path." }
      be-listed: { level: statement, text: "An NRP-BE binding label of the second variant takes the NRP-ID from a list that the packet carries." }
  - section: "5"
    title: IANA Considerations
    requirements:
      behaviors:
        level: statement
        text: "Each of the three SRv6 behaviours has a code point."
        untested: "The draft has no values yet, so these SIDs are not advertised."
