spec: rfc8754
title: IPv6 Segment Routing Header (SRH)
url: https://www.rfc-editor.org/rfc/rfc8754
sections:
  - section: "2"
    title: Segment Routing Header
    requirements:
      last-entry: { level: statement, text: "Last Entry is the index of the last element of the segment list." }
      flags-zero: { level: MUST, text: "Unused SRH flags are sent as zero." }
      flags-ignored: { level: MUST, text: "Unused SRH flags are ignored on receipt." }
      tag-zero: { level: MUST, text: "A source that does not use the Tag sends it as zero." }
      tag-ignored: { level: SHOULD, text: "A node that does not use the Tag ignores it." }
      new-sids:
        level: MUST
        text: "The definition of a new SID says which fields it may change, and how the HMAC is then verified."
        untestable: "It binds the authors of later documents, not a node."
      format: { level: statement, text: "The SRH holds Next Header, Hdr Ext Len, routing type 4, Segments Left, Last Entry, Flags, Tag and the segment list, in that order." }
  - section: "2.1"
    title: SRH TLVs
    requirements:
      ignored-by-default: { level: statement, text: "A SID ignores all TLVs unless it is configured to process them." }
      padding-supported: { level: MUST, text: "A node that adds or parses TLVs supports both padding TLVs." }
      contained: { level: MUST, text: "A processed TLV that runs past the SRH draws Parameter Problem, code 0, pointing at Hdr Ext Len." }
      unknown-ignored: { level: MUST, text: "An SRH TLV of unknown type is skipped." }
      limits:
        level: MAY
        text: "A node may limit the number and length of the TLVs that it processes."
        untestable: "Stopping at a limit and going on are both allowed. The cases stay within the limits that the section names."
  - section: "2.1.1"
    title: Padding TLVs
    requirements:
      pad1: { level: MUST, text: "A single octet of padding in an SRH is a Pad1 TLV." }
      padN: { level: MUST, text: "More than one octet of padding is a PadN, never a run of Pad1." }
      padding-zero: { level: MUST, text: "A PadN holds at most 5 octets, sent as zero." }
      padding-ignored: { level: MUST, text: "Padding TLVs are ignored on receipt, and an SRH may hold several." }
  - section: "2.1.2"
    title: HMAC TLV
    requirements:
      format: { level: MUST, text: "The HMAC TLV has type 5, is aligned to 8 octets, and its reserved bits are sent as zero." }
      d-bit: { level: statement, text: "The D bit of the HMAC TLV marks a reduced segment list." }
  - section: "2.1.2.1"
    title: HMAC Generation and Verification
    requirements:
      text: { level: statement, text: "The HMAC covers the source, Last Entry, Flags, the 16 bits after Length, the Key ID and the segment list." }
      when: { level: statement, text: "Local configuration decides when an HMAC is checked." }
      success: { level: statement, text: "A packet that passes HMAC verification is processed as usual." }
      current-segment: { level: SHOULD, text: "A packet is discarded as failing HMAC verification unless its destination is the current segment, or the D bit excuses a reduced list." }
      discard: { level: SHOULD, text: "A packet that fails HMAC verification is discarded." }
      report: { level: SHOULD, text: "A packet that fails HMAC verification draws Parameter Problem, code 0, pointing at the HMAC TLV." }
      logged:
        level: SHOULD
        text: "A failed HMAC verification is logged."
        untestable: "A log entry is not a packet."
      short-digest:
        level: MUST
        text: "A digest under 32 octets is filled with zeros to a multiple of 8."
        untestable: "SHA-256 fills the field, and the RFC names no shorter algorithm that a node could be held to."
  - section: "2.1.2.2"
    title: HMAC Pre-shared Key Algorithm
    requirements:
      sha256: { level: MUST, text: "A node that supports the HMAC has SHA-256." }
      key-id: { level: statement, text: "The HMAC Key ID selects the key, so that two keys can be in use at once." }
  - section: "4.1"
    title: SR Source Node
    requirements:
      srh: { level: statement, text: "A source's SRH has type 4 and lists n segments last first, with Segments Left and Last Entry n-1." }
      destination: { level: statement, text: "A source makes the first segment the destination, and forwards the packet to it." }
      omit-srh: { level: MAY, text: "The SRH may be left out for one segment with no flag or TLV." }
      tlvs: { level: statement, text: "A policy with a TLV has an SRH, even for one segment." }
  - section: "4.1.1"
    title: Reduced SRH
    requirements:
      reduced: { level: statement, text: "A reduced SRH leaves out the first of n segments, and its Last Entry is n-2." }
  - section: "4.2"
    title: Transit Node
    requirements:
      no-inspection: { level: MUST, text: "A node that is not the destination does not inspect the routing header." }
      forward: { level: MUST, text: "A transit node forwards a packet with an SRH towards its destination by its IPv6 routing table." }
  - section: "4.3"
    title: SR Segment Endpoint Node
    requirements:
      longest-match: { level: statement, text: "A longest-prefix match on the destination finds the SID, interface or route." }
      no-match: { level: advisory, text: "A packet whose destination matches no FIB entry is handled as IPv6 always does." }
  - section: "4.3.1"
    title: FIB Entry Is a Locally Instantiated SRv6 SID
    requirements:
      immutable: { level: statement, text: "At a SID, the SRH's Flags, Tag, segment list and TLVs that do not change en route stay as they are." }
  - section: "4.3.1.1"
    title: SRH Processing
    requirements:
      S03: { level: pseudocode, text: "A SID that finds no segment left in the SRH processes the next header." }
      S07: { level: pseudocode, text: "A SID processes TLVs where local configuration demands it." }
      S11: { level: pseudocode, text: "A SID accepts a Segments Left of up to one above Last Entry." }
      S12: { level: pseudocode, text: "Last Entry or Segments Left out of range draws Parameter Problem, code 0, pointing at Segments Left." }
      S15: { level: pseudocode, text: "A SID lowers Segments Left by 1." }
      S16: { level: pseudocode, text: "A SID sets the destination to Segment List[Segments Left]." }
      S18: { level: pseudocode, text: "At a SID with segments left, a hop limit of 1 or less draws Time Exceeded." }
      S21: { level: pseudocode, text: "A SID lowers the hop limit by 1." }
      S22: { level: pseudocode, text: "A SID hands the packet back to the IPv6 module, for its new destination." }
  - section: "4.3.1.1.1"
    title: TLV Processing
    requirements:
      per-port: { level: example, text: "A port may be set to skip SRH TLVs, or to discard a packet that has no HMAC." }
  - section: "4.3.1.2"
    title: Upper-Layer Header or No Next Header
    requirements:
      decapsulate: { level: pseudocode, text: "A SID exposes and routes an IP payload, where local configuration permits." }
      refuse: { level: pseudocode, text: "An upper-layer header that a SID may not process draws Parameter Problem, code 4, pointing at that header." }
  - section: "4.3.2"
    title: FIB Entry Is a Local Interface
    requirements:
      spent: { level: statement, text: "At an address that is no SID, an SRH with no segment left is passed over." }
      segments-left: { level: statement, text: "At an address that is no SID, an SRH with segments left draws Parameter Problem, code 0, pointing at Routing Type." }
  - section: "5.1"
    title: Securing the SR Domain
    requirements:
      external: { level: statement, text: "A packet that enters the SR domain for one of its SIDs is dropped." }
      source: { level: statement, text: "Each node drops a packet for its SIDs whose source is outside the domain." }
  - section: "5.3"
    title: MTU Considerations
    requirements:
      as-tunnel: { level: advisory, text: "SRv6 encapsulation shares the MTU and fragmentation considerations of RFC 2473." }
      larger-mtu:
        level: SHOULD
        text: "The domain has a larger MTU than its edges, or some like measure."
        untestable: "It is advice on the design of a network, not on what a node does."
  - section: "5.4"
    title: ICMP Error Processing
    requirements:
      ultimate-destination: { level: MAY, text: "The source of an invoking packet may take Segment List[0] as its ultimate destination." }
      as-tunnel: { level: advisory, text: "An ICMP error about an encapsulated packet is handled as in RFC 2473." }
  - section: "5.5"
    title: Load Balancing and ECMP
    requirements:
      interdomain-label: { level: MUST, text: "A source that encapsulates computes the flow label from the inner packet." }
      intradomain-label: { level: SHOULD, text: "A source labels the flows that it starts itself." }
      transit-label: { level: MUST, text: "A transit node's ECMP hash includes the flow label." }
      endpoint-label: { level: MUST, text: "An endpoint's ECMP hash towards the next segment includes the flow label." }
  - section: "6"
    title: Illustrations
    requirements:
      intra-domain: { level: example, text: "In the RFC's example network, packets P1 and P2 go from host 8 through transit node 5 and endpoint 7 to host 9." }
      inter-domain: { level: example, text: "In the RFC's example network, packet P3 crosses the domain as P4, P5 or P6." }
      internal-external: { level: example, text: "In the RFC's example network, packet P7 leaves the domain at router 3, and P8 enters it as P9." }
      delegation: { level: example, text: "In the RFC's example network, node 5 verifies the HMAC of packet P15, which goes on as P16, P17 and P18." }
  - section: "7"
    title: Security Considerations
    requirements:
      source-filtering:
        level: SHOULD
        text: "The domain filters source addresses at its edge, as in BCP 38."
        untested: "The configuration has no key for the source addresses that a port may send from."
