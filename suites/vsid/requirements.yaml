spec: vsid
title: SRv6 Variable Length SIDs (draft-decraene-spring-srv6-vlsid-05)
url: https://datatracker.ietf.org/doc/draft-decraene-spring-srv6-vlsid/05/
kind: draft
sections:
  - section: "3"
    title: SRv6 Variable Length SIDs
    requirements:
      lengths: { level: MUST, text: "A vSID has a whole number of octets, up to 128 bits." }
      profile-32: { level: statement, text: "An implementation of Profile-32 supports vSIDs of 32 bits, and need support no other length." }
      advertised:
        level: statement
        text: "The vSID length of a block is 128 minus the block length that the IGP advertises in the SID's structure."
        untested: "The draft gives the vSID flavour no code point, so the cases configure the length at the head-end."
  - section: "3.1"
    title: Encoding vSIDs in the SRH
    requirements:
      same-length: { level: MUST, text: "The vSIDs of one SRH have the same length and the same prefix, and follow one another with no gap." }
      padding-bits:
        level: MUST
        text: "A list of vSIDs that ends within an octet is filled with zero bits, which the receiver ignores."
        untestable: "Section 3 allows only lengths in whole octets, so no list ends within one."
      padding-tlvs: { level: MUST, text: "A node with vSIDs supports the padding TLVs, which bring the SRH to a multiple of 8 octets." }
  - section: "3.2"
    title: Network Programming
    requirements:
      S08: { level: pseudocode, text: "With the vSID flavour, Last Entry may be as high as the SRH has room for vSIDs of the SID's length." }
      S14: { level: pseudocode, text: "With the vSID flavour, the next vSID replaces the lowest bits of the destination." }
      any-behavior: { level: statement, text: "The vSID flavour applies to every behaviour, and leaves the behaviour's other lines as they are." }
  - section: "5.1"
    title: Global vSIDs
    requirements:
      global: { level: example, text: "A vSID with a node part is routed to its node." }
  - section: "5.2"
    title: Local vSIDs
    requirements:
      local: { level: example, text: "A vSID with no node part stands for an adjacency of whichever node reads it." }
  - section: "6.1.1"
    title: Allocating a shorter locator to a node
    requirements:
      more-locators:
        level: advisory
        text: "A node that needs more vSIDs can be given several node identifiers."
        untestable: "This is advice on address planning, and changes nothing in how a packet is processed."
  - section: "6.1.2"
    title: Combining k vSIDs
    requirements:
      S02: { level: pseudocode, text: "End.DT6 over k vSIDs refuses any Segments Left but k - 1." }
      S05: { level: pseudocode, text: "End.DT6 over k vSIDs removes the outer headers, and looks the packet up in the table that the next k - 1 vSIDs name." }
      other-behaviors:
        level: advisory
        text: "Other behaviours than End.DT6 can be spread over several vSIDs too."
        untested: "The draft gives the lines for End.DT6 alone."
  - section: "6.2"
    title: End.XvPS
    requirements:
      S14: { level: pseudocode, text: "End.XvPS makes the next domain's prefix and the next vSID the destination, and sends the packet over its adjacency." }
      same-length: { level: MUST, text: "Across an End.XvPS SID the prefix of the vSIDs may change, but not their length." }
  - section: "6.3"
    title: NSIDs Flavor
    requirements:
      S09: { level: pseudocode, text: "A SID with the NSIDs flavour answers a Segments Left below N with Parameter Problem." }
      S13: { level: pseudocode, text: "A SID with the NSIDs flavour lowers Segments Left by N." }
      S14: { level: pseudocode, text: "A SID with the NSIDs flavour copies the next N vSIDs, in travel order, to the lowest bits of the destination." }
