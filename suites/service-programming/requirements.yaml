# The three static proxies of section 6.1.1 have the same lines, and are listed once.
# "UL-" marks the block for the upper-layer header, and "IN-" the one for traffic that returns on IFACE-IN.
spec: service-programming
title: SRv6 Service Programming (draft-ietf-spring-srv6-service-programming-00)
url: https://datatracker.ietf.org/doc/draft-ietf-spring-srv6-service-programming/
sections:
  - section: "4.1"
    title: SR-Aware Services
    requirements:
      end: { level: statement, text: "A service that understands SR is put on the path by an End SID of its own." }
  - section: "6.1.1"
    title: "End.AS: Static Proxy"
    requirements:
      S03: { level: pseudocode, text: "With no segment left, End.AS goes on to the next header." }
      S06: { level: pseudocode, text: "At End.AS, a hop limit of 1 or less draws Time Exceeded, code 0." }
      S10: { level: pseudocode, text: "At End.AS, Last Entry or Segments Left out of range draws Parameter Problem, code 0, pointing at Segments Left." }
      S16: { level: pseudocode, text: "End.AS sends a packet with another inner type than its own on to the next segment, as End does." }
      S19: { level: pseudocode, text: "End.AS sends the inner packet or frame to the service on IFACE-OUT, without its encapsulation." }
      UL-S02: { level: pseudocode, text: "As the last segment, End.AS treats an upper-layer header other than its inner type as in RFC 8986 section 4.1.1." }
      UL-S05: { level: pseudocode, text: "As the last segment, End.AS sends the inner packet or frame to the service." }
      IN-local: { level: pseudocode, text: "A static proxy does not encapsulate an Ethernet broadcast, or what is addressed to IFACE-IN itself." }
      IN-S03: { level: pseudocode, text: "A static proxy lowers the TTL or hop limit of an IP packet from its service by 1." }
      IN-S04: { level: pseudocode, text: "A static proxy encapsulates what its service returns with the cached source and segments, and routes it to the first of them." }
  - section: "6.2.1"
    title: "End.AD: Dynamic Proxy"
    requirements:
      as-static: { level: pseudocode, text: "With segments left, End.AD follows the lines of End.AS." }
      S17.1: { level: pseudocode, text: "End.AD caches the encapsulation, moved on to the next segment, for IFACE-IN, in place of an earlier one." }
      upper-layer: { level: pseudocode, text: "As the last segment, End.AD treats every upper-layer header as in RFC 8986 section 4.1.1." }
      IN-S02: { level: pseudocode, text: "While its cache is empty, a dynamic proxy encapsulates nothing." }
      link-local: { level: pseudocode, text: "A dynamic proxy does not encapsulate a link-local packet from its service." }
  - section: "6.3"
    title: Shared Memory SR Proxy
    requirements:
      shared-memory:
        level: statement
        text: "A shared-memory proxy hides the SR headers from a service on the same machine, and keeps them attached to the packet."
        untestable: "The proxy and the service exchange the packet in memory, so no link carries it between them."
  - section: "6.4.1"
    title: "End.AM: Masquerading Proxy"
    requirements:
      S03: { level: pseudocode, text: "With no segment left, End.AM treats the upper-layer header as in RFC 8986 section 4.1.1." }
      S06: { level: pseudocode, text: "At End.AM, a hop limit of 1 or less draws Time Exceeded, code 0." }
      S10: { level: pseudocode, text: "At End.AM, Last Entry or Segments Left out of range draws Parameter Problem, code 0, pointing at Segments Left." }
      S13: { level: pseudocode, text: "End.AM lowers the hop limit and Segments Left by 1." }
      S14: { level: pseudocode, text: "End.AM makes Segment List[0] the destination, and sends the packet out on IFACE-OUT." }
      IN-S01: { level: pseudocode, text: "Only a packet with an SRH is de-masqueraded." }
      IN-S03: { level: pseudocode, text: "A packet that returns to a masquerading proxy with a hop limit of 1 or less draws Time Exceeded, code 0." }
      IN-S05: { level: pseudocode, text: "A packet that returns to a masquerading proxy with no segment left keeps its destination." }
      IN-S08: { level: pseudocode, text: "In a packet that returns to a masquerading proxy, Last Entry out of range, or Segments Left above it, draws Parameter Problem, code 0, pointing at Segments Left." }
      IN-S10: { level: pseudocode, text: "De-masquerading makes Segment List[Segments Left] the destination." }
      IN-S12: { level: pseudocode, text: "De-masquerading lowers the hop limit by 1, and routes the packet." }
  - section: "6.4.2"
    title: Destination NAT Flavor
    requirements:
      S09.1: { level: pseudocode, text: "With the NAT flavour, a masquerading proxy first copies the destination of a returning packet to Segment List[0]." }
  - section: "6.4.3"
    title: Caching Flavor
    requirements:
      caching:
        level: pseudocode
        text: "With the caching flavour, End.AM gives a packet that the service made itself the cached encapsulation."
        untested: "The draft does not say which of the cached addresses and segments replace those of the packet, so a case has nothing to expect."
  - section: "7.1.1"
    title: Opaque Metadata TLV
    requirements:
      format:
        level: statement
        text: "The Opaque Metadata TLV of the SRH holds 14 octets for services."
        untested: "The TLV has no type yet, and the draft leaves what a node does with it to a later version."
  - section: "7.1.2"
    title: NSH Carrier TLV
    requirements:
      format:
        level: statement
        text: "The NSH Carrier TLV of the SRH holds flags and NSH metadata of type 2."
        untested: "The TLV has no type yet, and the draft leaves what a node does with it to a later version."
      flags:
        level: MUST
        text: "The flags of the NSH Carrier TLV are ignored on receipt."
        untested: "The TLV has no type yet, and only a service would read it."
  - section: "7.2"
    title: SRH Tag
    requirements:
      tag:
        level: advisory
        text: "The tag of the SRH can tell a service which policy to apply to a packet."
        untestable: "What a service makes of the tag is its own affair."
