# Where a section has a second block of pseudocode for the upper-layer header, its lines are "UL-S01" and so on.
spec: rfc8986
title: SRv6 Network Programming
url: https://www.rfc-editor.org/rfc/rfc8986
sections:
  - section: "3.1"
    title: "SID Format"
    requirements:
      trailing-zeros:
        level: MUST
        text: "The bits of a SID behind its locator, function and argument are zero."
        untestable: "It binds whoever allocates a SID. A packet does not show where the argument ends."
      steady-argument:
        level: SHOULD
        text: "The argument of a routed SID stays the same within a flow."
        untestable: "It binds whoever writes the segment list. No head-end behaviour of this RFC computes an argument."
  - section: "4.1"
    title: "End: Endpoint"
    requirements:
      S03: { level: pseudocode, text: "End passes over an SRH with no segment left, and processes the next header." }
      S06: { level: pseudocode, text: "At End, a hop limit of 1 or less draws Time Exceeded, code 0, and the packet is discarded." }
      S09: { level: pseudocode, text: "End accepts a Last Entry as high as the header has room for, and a Segments Left one higher." }
      S10: { level: pseudocode, text: "At End, a Last Entry beyond the header or a Segments Left above Last Entry + 1 draws Parameter Problem, code 0, pointing at Segments Left." }
      S12: { level: pseudocode, text: "End lowers the hop limit by 1." }
      S13: { level: pseudocode, text: "End lowers Segments Left by 1." }
      S14: { level: pseudocode, text: "End sets the destination to Segment List[Segments Left]." }
      S15: { level: pseudocode, text: "End routes the packet to its new destination." }
      nothing-else: { level: pseudocode, text: "End changes nothing in the packet but its hop limit, Segments Left and destination." }
  - section: "4.1.1"
    title: Upper-Layer Header
    requirements:
      S02: { level: pseudocode, text: "A SID processes an upper-layer header that local configuration allows." }
      S04: { level: pseudocode, text: "An upper-layer header that local configuration does not allow at a SID draws Parameter Problem, code 4, pointing at that header." }
      no-forwarding: { level: SHOULD, text: "A SID allows only upper-layer headers that do not lead to forwarding." }
  - section: "4.2"
    title: "End.X: L3 Cross-Connect"
    requirements:
      as-End: { level: pseudocode, text: "End.X follows End up to line S14, and for the upper-layer header." }
      S15: { level: pseudocode, text: "End.X sends the packet by one of the SID's adjacencies, whatever the FIB says." }
  - section: "4.3"
    title: "End.T: Specific IPv6 Table Lookup"
    requirements:
      as-End: { level: pseudocode, text: "End.T follows End up to line S14, and for the upper-layer header." }
      S15.1: { level: pseudocode, text: "End.T ties the packet to the SID's table." }
      S15.2: { level: pseudocode, text: "End.T looks the new destination up in the SID's table." }
  - section: "4.4"
    title: "End.DX6: Decapsulation and IPv6 Cross-Connect"
    requirements:
      last-segment: &must-be-last { level: MUST, text: "A decapsulating SID is the last segment of a policy." }
      S03: &not-last { level: pseudocode, text: "At a decapsulating SID, a packet with segments left draws Parameter Problem, code 0, pointing at Segments Left." }
      S05: &last { level: pseudocode, text: "A decapsulating SID passes over an SRH with no segment left, and processes the next header." }
      UL-S02: &strip-ipv6 { level: pseudocode, text: "Decapsulation of an IPv6 payload removes the outer header and all its extension headers." }
      UL-S03: { level: pseudocode, text: "End.DX6 sends the exposed IPv6 packet to the SID's adjacency." }
      UL-S05: &other-payload { level: pseudocode, text: "A payload that the SID does not decapsulate is processed if local configuration allows it, and otherwise draws Parameter Problem, code 4." }
  - section: "4.5"
    title: "End.DX4: Decapsulation and IPv4 Cross-Connect"
    requirements:
      last-segment: *must-be-last
      S03: *not-last
      S05: *last
      UL-S02: &strip-ipv4 { level: pseudocode, text: "Decapsulation of an IPv4 payload removes the outer header and all its extension headers." }
      UL-S03: { level: pseudocode, text: "End.DX4 sends the exposed IPv4 packet to the SID's adjacency." }
      UL-S05: *other-payload
  - section: "4.6"
    title: "End.DT6: Decapsulation and Specific IPv6 Table Lookup"
    requirements:
      last-segment: *must-be-last
      S03: *not-last
      S05: *last
      UL-S02: *strip-ipv6
      UL-S03: &table-ipv6 { level: pseudocode, text: "The exposed IPv6 packet is tied to the SID's table." }
      UL-S04: &lookup-ipv6 { level: pseudocode, text: "The exposed IPv6 packet is routed by its own destination in the SID's table." }
      UL-S06: *other-payload
  - section: "4.7"
    title: "End.DT4: Decapsulation and Specific IPv4 Table Lookup"
    requirements:
      last-segment: *must-be-last
      S03: *not-last
      S05: *last
      UL-S02: *strip-ipv4
      UL-S03: &table-ipv4 { level: pseudocode, text: "The exposed IPv4 packet is tied to the SID's table." }
      UL-S04: &lookup-ipv4 { level: pseudocode, text: "The exposed IPv4 packet is routed by its own destination in the SID's table." }
      UL-S06: *other-payload
  - section: "4.8"
    title: "End.DT46: Decapsulation and Specific IP Table Lookup"
    requirements:
      last-segment: *must-be-last
      S03: *not-last
      S05: *last
      UL-S02: *strip-ipv4
      UL-S03: *table-ipv4
      UL-S04: *lookup-ipv4
      UL-S06: *strip-ipv6
      UL-S07: *table-ipv6
      UL-S08: *lookup-ipv6
      UL-S10: *other-payload
  - section: "4.9"
    title: "End.DX2: Decapsulation and L2 Cross-Connect"
    requirements:
      last-segment: *must-be-last
      S03: *not-last
      S05: *last
      UL-S02: &strip-ethernet { level: pseudocode, text: "Decapsulation of an Ethernet payload removes the outer header and all its extension headers." }
      UL-S03: { level: pseudocode, text: "End.DX2 sends the exposed frame by the SID's interface." }
      UL-S05: *other-payload
  - section: "4.10"
    title: "End.DX2V: Decapsulation and VLAN L2 Table Lookup"
    requirements:
      as-End.DX2: { level: pseudocode, text: "End.DX2V follows End.DX2 in all but the choice of the outgoing interface." }
      UL-S03: { level: pseudocode, text: "End.DX2V sends the exposed frame by the entry for its VLANs in the SID's table." }
  - section: "4.11"
    title: "End.DT2U: Decapsulation and Unicast MAC L2 Table Lookup"
    requirements:
      as-End.DX2: { level: pseudocode, text: "End.DT2U processes the SRH as End.DX2 does." }
      UL-S02: *strip-ethernet
      UL-S03: &learn { level: pseudocode, text: "The exposed frame's source MAC is learned in the SID's table." }
      UL-S04: { level: pseudocode, text: "End.DT2U looks the exposed frame's destination MAC up in the SID's table." }
      UL-S06: { level: pseudocode, text: "End.DT2U sends a frame whose destination MAC is in the table by that entry." }
      UL-S08: { level: pseudocode, text: "End.DT2U sends a frame whose destination MAC is unknown by all of the table's interfaces." }
      UL-S11: *other-payload
  - section: "4.12"
    title: "End.DT2M: Decapsulation and L2 Table Flooding"
    requirements:
      as-End.DX2: { level: pseudocode, text: "End.DT2M processes the SRH as End.DX2 does." }
      UL-S02: *strip-ethernet
      UL-S03: *learn
      UL-S04: { level: pseudocode, text: "End.DT2M sends the exposed frame by all of the table's interfaces." }
      argument: { level: pseudocode, text: "End.DT2M leaves out the interfaces that Arg.FE2 stands for." }
      UL-S06: *other-payload
  - section: "4.13"
    title: "End.B6.Encaps: Endpoint Bound to an SRv6 Policy with Encapsulation"
    requirements:
      S03: { level: pseudocode, text: "End.B6.Encaps passes over an SRH with no segment left, and processes the next header." }
      S06: { level: pseudocode, text: "At End.B6.Encaps, a hop limit of 1 or less draws Time Exceeded, code 0." }
      S09: { level: pseudocode, text: "End.B6.Encaps accepts a Last Entry as high as the header has room for, and a Segments Left one higher." }
      S10: { level: pseudocode, text: "At End.B6.Encaps, a Last Entry beyond the header or a Segments Left above Last Entry + 1 draws Parameter Problem, code 0, pointing at Segments Left." }
      S12: { level: pseudocode, text: "End.B6.Encaps lowers the received packet's hop limit by 1." }
      S13: { level: pseudocode, text: "End.B6.Encaps lowers the received packet's Segments Left by 1." }
      S14: { level: pseudocode, text: "End.B6.Encaps sets the received packet's destination to Segment List[Segments Left]." }
      S15: { level: pseudocode, text: "End.B6.Encaps pushes an IPv6 header, with the policy's segments in its own SRH." }
      S16: { level: pseudocode, text: "End.B6.Encaps sets the outer source to the SID's source address." }
      S17: { level: pseudocode, text: "End.B6.Encaps sets the outer destination to the policy's first segment." }
      S18: { level: pseudocode, text: "End.B6.Encaps sets the outer payload length, traffic class, flow label, hop limit and next header as RFC 2473 and RFC 6437 say." }
      S19: { level: pseudocode, text: "End.B6.Encaps routes the packet to the policy's first segment." }
      upper-layer: { level: pseudocode, text: "End.B6.Encaps handles an upper-layer header as End does." }
      omit-srh: { level: MAY, text: "End.B6.Encaps may leave out the SRH for a policy of one segment." }
  - section: "4.14"
    title: "End.B6.Encaps.Red: End.B6.Encaps with Reduced SRH"
    requirements:
      reduced: { level: statement, text: "End.B6.Encaps.Red puts the first segment in the destination address only, and otherwise acts as End.B6.Encaps." }
      omit-srh: { level: MAY, text: "End.B6.Encaps.Red may leave out the SRH for a policy of one segment." }
  - section: "4.15"
    title: "End.BM: Endpoint Bound to an SR-MPLS Policy"
    requirements:
      S03: { level: pseudocode, text: "End.BM passes over an SRH with no segment left, and processes the next header." }
      S06: { level: pseudocode, text: "At End.BM, a hop limit of 1 or less draws Time Exceeded, code 0, and the packet is discarded." }
      S09: { level: pseudocode, text: "End.BM accepts a Last Entry as high as the header has room for, and a Segments Left one higher." }
      S10: { level: pseudocode, text: "At End.BM, a Last Entry beyond the header or a Segments Left above Last Entry + 1 draws Parameter Problem, code 0, pointing at Segments Left." }
      S12: { level: pseudocode, text: "End.BM lowers the hop limit by 1." }
      S13: { level: pseudocode, text: "End.BM lowers Segments Left by 1." }
      S14: { level: pseudocode, text: "End.BM sets the destination to Segment List[Segments Left]." }
      S15: { level: pseudocode, text: "End.BM pushes the policy's label stack." }
      S16: { level: pseudocode, text: "End.BM forwards the packet by its top label." }
      upper-layer: { level: pseudocode, text: "End.BM handles an upper-layer header as End does." }
  - section: "4.16"
    title: "Flavors"
    requirements:
      combinations: { level: statement, text: "A SID with several flavours does the work of each." }
  - section: "4.16.1.2"
    title: "PSP: Penultimate Segment Pop of the SRH"
    requirements:
      S14.1: { level: pseudocode, text: "PSP removes the SRH only when this SID brings Segments Left to 0." }
      S14.2: { level: pseudocode, text: "When PSP removes the SRH, the header before it takes over the SRH's Next Header." }
      S14.3: { level: pseudocode, text: "When PSP removes the SRH, Payload Length falls by the SRH's whole length." }
      S14.4: { level: pseudocode, text: "PSP takes the spent SRH out of the header chain." }
  - section: "4.16.2"
    title: "USP: Ultimate Segment Pop of the SRH"
    requirements:
      S02: { level: pseudocode, text: "USP removes only an SRH that arrives with no segment left." }
      S03.1: { level: pseudocode, text: "When USP removes the SRH, the header before it takes over the SRH's Next Header." }
      S03.2: { level: pseudocode, text: "When USP removes the SRH, Payload Length falls by the SRH's whole length." }
      S03.3: { level: pseudocode, text: "USP takes the spent SRH out of the header chain." }
      S03.4: { level: pseudocode, text: "After USP has removed the SRH, the next header is processed." }
  - section: "4.16.3"
    title: "USD: Ultimate Segment Decapsulation"
    requirements:
      last-only: { level: pseudocode, text: "USD changes only the processing of the upper-layer header." }
      End-S02: *strip-ipv6
      End-S03: { level: pseudocode, text: "End with USD routes the exposed IPv6 packet." }
      End-S05: *strip-ipv4
      End-S06: { level: pseudocode, text: "End with USD routes the exposed IPv4 packet." }
      End-S08: *other-payload
      End.T-S02: *strip-ipv6
      End.T-S04: { level: pseudocode, text: "End.T with USD routes the exposed IPv6 packet in the SID's table." }
      End.T-S06: *strip-ipv4
      End.T-S08: { level: pseudocode, text: "End.T with USD routes the exposed IPv4 packet in the SID's table." }
      End.T-S10: *other-payload
      End.X-S02: { level: pseudocode, text: "End.X with USD removes the outer header and all its extension headers from an IP payload." }
      End.X-S03: { level: pseudocode, text: "End.X with USD sends the exposed packet to the SID's adjacency." }
      End.X-S05: *other-payload
  - section: "5.1"
    title: "H.Encaps: SR Headend with Encapsulation in an SR Policy"
    requirements:
      S01: { level: pseudocode, text: "H.Encaps pushes an IPv6 header with an SRH of its own." }
      S02: { level: pseudocode, text: "H.Encaps sets the outer source to the head-end's address, and the outer destination to the first segment." }
      S03: { level: pseudocode, text: "H.Encaps sets the outer payload length, traffic class, hop limit and flow label as RFC 2473 and RFC 6437 say." }
      S04: { level: pseudocode, text: "H.Encaps sets the next-header values of the pushed headers to name what follows." }
      S05: { level: pseudocode, text: "H.Encaps lowers the inner hop limit or TTL by 1." }
      S06: { level: pseudocode, text: "H.Encaps routes the packet to the first segment." }
      unmodified: { level: statement, text: "H.Encaps carries the received packet unchanged but for its hop limit or TTL, its own SRH included." }
      omit-srh: { level: MAY, text: "H.Encaps may leave out the SRH for a policy of one segment." }
  - section: "5.2"
    title: "H.Encaps.Red: H.Encaps with Reduced Encapsulation"
    requirements:
      reduced: { level: statement, text: "H.Encaps.Red puts the first segment in the destination address only, and otherwise acts as H.Encaps." }
      omit-srh: { level: MAY, text: "H.Encaps.Red may leave out the SRH for a policy of one segment." }
  - section: "5.3"
    title: "H.Encaps.L2: H.Encaps Applied to Received L2 Frames"
    requirements:
      encapsulate: { level: statement, text: "H.Encaps.L2 makes the frame, with its VLAN header, the payload of an IPv6 packet with an SRH." }
      next-header: { level: MUST, text: "The Next Header of an SRH in front of an Ethernet frame is 143." }
      fcs: { level: MUST, text: "An encapsulated frame travels without its preamble and FCS, and gets new ones on its way out." }
      omit-srh: { level: MAY, text: "H.Encaps.L2 may leave out the SRH for a policy of one segment." }
  - section: "5.4"
    title: "H.Encaps.L2.Red: H.Encaps.Red Applied to Received L2 Frames"
    requirements:
      reduced: { level: statement, text: "H.Encaps.L2.Red puts the first segment in the destination address only, and otherwise acts as H.Encaps.L2." }
      omit-srh: { level: MAY, text: "H.Encaps.L2.Red may leave out the SRH for a policy of one segment." }
  - section: "6"
    title: Counters
    requirements:
      counted: { level: SHOULD, text: "Each SID counts the packets and bytes that it processed with success." }
      errors-not-counted: { level: SHOULD, text: "A SID does not count a packet that is dropped or draws an ICMP error." }
  - section: "7"
    title: "Flow-Based Hash Computation"
    requirements:
      hash: { level: MUST, text: "A choice among paths by flow hashes the outer source, destination and flow label." }
      transit: { level: statement, text: "A transit router's ECMP hash includes the outer flow label." }
  - section: "10.2"
    title: SRv6 Endpoint Behaviors Registry
    requirements:
      numbers: { level: statement, text: "A control plane names each behaviour, with its flavours, by the number that this registry gives it." }
