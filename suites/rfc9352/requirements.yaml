spec: rfc9352
title: IS-IS Extensions to Support Segment Routing over the IPv6 Data Plane
url: https://www.rfc-editor.org/rfc/rfc9352
sections:
  - section: "2"
    title: SRv6 Capabilities Sub-TLV
    requirements:
      capabilities: { level: statement, text: "An SRv6 router advertises the SRv6 Capabilities sub-TLV, type 25, in its Router Capability TLV." }
      reserved: { level: MUST, text: "The SRv6 Capabilities flags other than O are sent as zero." }
      ignore-reserved: { level: MUST, text: "A receiver ignores the reserved SRv6 Capabilities flags." }
      o-flag:
        level: statement
        text: "A router that sets the O flag of its SRv6 Capabilities supports the O flag of the SRH."
        untestable: "The O flag asks for a copy to the router's own OAM process, which is not on the wire."
  - section: "3"
    title: Advertising Supported Algorithms
    requirements:
      algorithms: { level: statement, text: "An SRv6 router lists the algorithms that it supports in the SR-Algorithm sub-TLV." }
  - section: "4"
    title: Advertising Maximum SRv6 SID Depths
    requirements:
      msd: { level: statement, text: "A router's SRv6 depths are pairs of type and value in the Node MSD sub-TLV." }
      segments-left: { level: statement, text: "MSD type 41 is the highest Segments Left with which the router's SIDs take a packet." }
      end-pop: { level: statement, text: "MSD type 42 is the most SIDs in an SRH that the router can pop with PSP or USP." }
      encaps: { level: statement, text: "MSD type 44 is the most SIDs that the router's H.Encaps can put into an SRH." }
      end-d: { level: statement, text: "MSD type 45 is the most SIDs in the SRH of a packet that the router can decapsulate." }
  - section: "5"
    title: SRv6 SIDs and Reachability
    requirements:
      locator: { level: MUST, text: "A router advertises its locators in the SRv6 Locator TLV." }
      install: { level: MUST, text: "An SRv6 router installs a route for a received locator whose topology and algorithm it supports." }
      as-prefix: { level: statement, text: "The route to a locator is computed as the route to an IPv6 prefix is." }
      reachability: { level: SHOULD, text: "A locator of algorithm 0 or 1 is also advertised as an IPv6 prefix." }
      prefer-prefix: { level: MUST, text: "Where a prefix is received both as a locator and in a reachability TLV, the route follows the reachability TLV." }
      keep-sids: { level: statement, text: "The SIDs of a locator stay in use when a reachability TLV is preferred for its route." }
      flexible:
        level: SHOULD
        text: "A locator of a Flexible Algorithm is not advertised as an IPv6 prefix."
        untested: "No lab runs a Flexible Algorithm (RFC 9350)."
      no-sid-routes: { level: MUST, text: "A router installs no route for a SID that another node advertises." }
      unsupported: { level: statement, text: "A packet to a locator of a topology or algorithm that the router does not support is dropped, unless another route covers it." }
      longest-match:
        level: advisory
        text: "No other locator or prefix is a longer match for a SID than the SID's own locator."
        untestable: "It binds the operator who plans the addresses."
  - section: "6"
    title: Advertising Anycast Property
    requirements:
      anycast: { level: SHOULD, text: "A locator that is configured as anycast has the A flag." }
      not-anycast: { level: MUST, text: "A locator that is not configured as anycast has the A flag clear." }
      leaked: { level: MUST, text: "The A flag is kept when a prefix or locator is leaked between levels." }
      not-both: { level: MUST, text: "No prefix or locator has both the A flag and the N flag." }
      ignore-node: { level: MUST, text: "A receiver ignores the N flag of a prefix or locator that also has the A flag." }
      any-owner:
        level: SHOULD
        text: "A prefix or locator counts as anycast if any of its owners sets the A flag."
        untested: &own-choice "It shows only in which SIDs a router picks for paths that it computes, and no specification fixes that choice."
      node-specific:
        level: MUST
        text: "A prefix or locator that one node advertises without the A flag counts as that node's own."
        untested: *own-choice
      same-sids:
        level: MUST
        text: "All owners of an anycast locator have the same SIDs under it."
        untestable: "It binds the operator, who gives each owner its SIDs."
      same-flags: { level: SHOULD, text: "A locator that is also advertised as a prefix has the same Prefix Attribute Flags in both TLVs, if it has any." }
      external:
        level: MUST
        text: "The X flag of a locator equals the external bit of the same prefix in a reachability TLV."
        untested: "No case redistributes a locator from another protocol, so the bit is never set."
      prefer-flags:
        level: MUST
        text: "Where a locator and the same prefix differ in their Prefix Attribute Flags, those of the prefix count."
        untested: *own-choice
  - section: "7"
    title: Advertising Locators and End SIDs
    requirements:
      format: { level: statement, text: "The SRv6 Locator TLV is type 27 and the End SID sub-TLV is type 5, with the fields of their figures." }
      reserved: { level: MUST, text: "The reserved bits and flags of the Locator TLV and of an End SID are sent as zero." }
      ignore-reserved: { level: MUST, text: "A receiver ignores the reserved bits and flags of the Locator TLV and of an End SID." }
      size: { level: MUST, text: "A locator has 1 to 128 bits, and the bits after them in its last octet are zero." }
      ignore-size: { level: MUST, text: "A receiver ignores a whole Locator TLV in which a locator's size is not 1 to 128." }
      ignore-trailing: { level: MUST, text: "A receiver ignores the bits after a locator in its last octet." }
      foreign-sub-tlv: { level: MUST, text: "A receiver ignores a sub-TLV that is not allowed in the Locator TLV." }
      prefix-flags: { level: SHOULD, text: "The Locator TLV includes the Prefix Attribute Flags sub-TLV." }
      leaked-flags: { level: MUST, text: "A Locator TLV that is leaked upwards or redistributed includes the Prefix Attribute Flags sub-TLV." }
      unknown-behavior: { level: statement, text: "A receiver ignores an End SID whose behaviour it does not support or know." }
      foreign-sub-sub-tlv: { level: MUST, text: "A receiver ignores a sub-sub-TLV that is not allowed in an End SID." }
      in-locator: { level: MUST, text: "An End SID is allocated from the locator that it is advertised with." }
      ignore-outside: { level: MUST, text: "A receiver ignores an End SID that lies outside the locator that it is advertised with." }
      several-tlvs: { level: MAY, text: "The End SIDs of one locator may be spread over several Locator TLVs." }
      one-algorithm: { level: MUST, text: "A locator has the same algorithm in all the TLVs of one topology." }
      ignore-algorithms: { level: MUST, text: "A receiver ignores all the TLVs of a locator that has several algorithms in one topology." }
      down: { level: statement, text: "The D flag of a locator is the up/down bit, so a locator that has it is not advertised from level 1 into level 2." }
  - section: "8"
    title: Advertising SRv6 Adjacency SIDs
    requirements:
      format: { level: statement, text: "The End.X SID sub-TLV is type 43 and the LAN End.X SID sub-TLV is type 44, with the fields of their figures." }
      in-locator: { level: MUST, text: "An End.X SID lies in a locator of the same node, topology and algorithm." }
      ignore-outside: { level: MUST, text: "A receiver ignores an End.X or LAN End.X SID that lies in no locator of the same node, topology and algorithm." }
      several-sids: { level: MAY, text: "An adjacency may have several End.X SIDs." }
      persistent: { level: statement, text: "An End.X SID with the P flag keeps its value when its link goes down and comes back." }
      set:
        level: MAY
        text: "An End.X SID with the S flag may be assigned to several adjacencies."
        untested: "No configuration asks IS-IS for one SID over several links."
      reserved: { level: MUST, text: "The reserved flags of an End.X or LAN End.X SID are sent as zero." }
      ignore-reserved: { level: MUST, text: "A receiver ignores the reserved flags of an End.X or LAN End.X SID." }
      unknown-behavior: { level: statement, text: "A receiver ignores an End.X or LAN End.X SID whose behaviour it does not support or know." }
      foreign-sub-sub-tlv: { level: MUST, text: "A receiver ignores a sub-sub-TLV that is not allowed in an End.X or LAN End.X SID." }
      lan:
        level: statement
        text: "On a LAN, a router advertises each neighbour's SID in a LAN End.X SID sub-TLV with that neighbour's system ID."
        untested: "The routers of a lab have only point-to-point circuits."
  - section: "9"
    title: SRv6 SID Structure Sub-Sub-TLV
    requirements:
      format: { level: statement, text: "The SID Structure is sub-sub-TLV 1, with one octet each for the lengths of block, node, function and argument." }
      structure: { level: MUST, text: "A SID is advertised with at most one SID Structure, whose lengths add up to at most 128." }
      ignore-repeated: { level: MUST, text: "A receiver ignores a SID that has more than one SID Structure." }
      ignore-too-long: { level: MUST, text: "A receiver ignores a SID whose SID Structure adds up to more than 128 bits." }
      not-in-transit: { level: MUST, text: "A transit node does not use a SID Structure to forward packets." }
  - section: "10"
    title: Advertising Endpoint Behaviors
    requirements:
      place: { level: MUST, text: "End and End.DT SIDs are advertised only with a locator, and End.X and End.DX SIDs only with an adjacency." }
