spec: traverse-ipv4
title: SRv6 Traversing IPv4 Networks (draft-li-spring-srv6-traverse-ipv4-00)
url: https://datatracker.ietf.org/doc/html/draft-li-spring-srv6-traverse-ipv4-00
kind: draft
sections:
  - section: "3.1"
    title: End.B4
    requirements:
      not-last: { level: MUST, text: "An End.B4 SID is not the last SID of a list, so a packet with no segment left enters no tunnel." }
      as-End: { level: pseudocode, text: "Up to line S14, End.B4 is End, with its checks and errors." }
      S15: { level: pseudocode, text: "End.B4 puts the packet into the IPv4 tunnel that is bound to the SID." }
      S16: { level: pseudocode, text: "End.B4 routes the packet by the tunnel's IPv4 destination." }
  - section: "3.2"
    title: End.4
    requirements:
      order: { level: MUST, text: "A source lists the tunnel entry after the End.4 SID, and another segment after the entry." }
      S02: { level: pseudocode, text: "With a Segments Left of 0 or 1, End.4 goes on to the next header." }
      as-End: { level: pseudocode, text: "End.4 checks the hop limit and the segment list as End does." }
      advance: { level: statement, text: "End.4 lowers Segments Left by 2, and makes the segment after the tunnel entry the destination." }
      tunnel: { level: statement, text: "End.4 puts the packet into the tunnel that the entry describes, and routes it by the IPv4 destination." }
  - section: "3.2.1.1"
    title: IPv4 Tunnel Information Encoding
    requirements:
      ipInIp: { level: statement, text: "A tunnel entry holds the tunnel's type, source and destination." }
      udp: { level: statement, text: "The entry of a UDP tunnel also holds the source and destination ports." }
      vxlan: { level: statement, text: "The entry of a VXLAN tunnel also holds the source and destination ports and the network identifier." }
  - section: "3.2.2"
    title: IPv4 Tunnel Information in SRH TLV
    requirements:
      tlv: { level: statement, text: "With the TC flavour, End.4 reads the tunnel from an SRH TLV." }
      which-tlv:
        level: advisory
        text: "A packet can say which of several TLVs each SID is to process."
        untested: "Another draft defines how, and this one leaves the details for later."
