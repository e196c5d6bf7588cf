spec: rfc9631
title: The IPv6 Compact Routing Header
url: https://www.rfc-editor.org/rfc/rfc9631
sections:
  - section: "3"
    title: The Compact Routing Header
    requirements:
      format: { level: statement, text: "Routing type 5 has 16-bit SIDs and type 6 has 32-bit ones, listed from the last; the first SID may be left out." }
      padding: { level: MUST, text: "Zeros pad a CRH to a multiple of 8 octets." }
  - section: "5"
    title: Processing Rules
    requirements:
      too-long: { level: pseudocode, text: "A CRH longer than the node can process draws Parameter Problem, code 0, pointing at Hdr Ext Len." }
      too-short: { level: pseudocode, text: "A CRH too short for its Segments Left draws Parameter Problem, code 6, pointing at Segments Left." }
      decrement: { level: pseudocode, text: "A node that processes a CRH lowers Segments Left by 1." }
      unknown: { level: pseudocode, text: "A current SID that is not in the CRH-FIB draws Parameter Problem, code 0, pointing at it." }
      multicast: { level: pseudocode, text: "A current SID for a multicast address draws Parameter Problem, code 0, pointing at it, unless it is the last SID." }
      copy: { level: pseudocode, text: "The address in the current SID's CRH-FIB entry becomes the destination." }
      submit: { level: pseudocode, text: "After a CRH is processed, the packet is forwarded by least cost or through the interface of the CRH-FIB entry." }
      spent: { level: statement, text: "A CRH with no segment left is passed over, like any routing header." }
  - section: "5.1"
    title: Minimum CRH Length
    requirements:
      CRH-16: { level: pseudocode, text: "The first 8 octets of a CRH-16 hold two SIDs, and each further 8 hold four." }
      CRH-32: { level: pseudocode, text: "The first 8 octets of a CRH-32 hold one SID, and each further 8 hold two." }
  - section: "6"
    title: Mutability
    requirements:
      immutable: { level: statement, text: "No field of a CRH but Segments Left changes on the way." }
  - section: "9"
    title: Textual Representations
    requirements:
      zeros-16: { level: SHOULD, text: "A 16-bit SID is written without leading zeros.", untestable: &text It binds text for people; no packet carries it. }
      all-zeros: { level: MUST, text: "The 16-bit SID of all zeros is written as 0.", untestable: *text }
      zeros-32: { level: MUST, text: "Each half of a 32-bit SID is written without leading zeros.", untestable: *text }
  - section: "10"
    title: Security Considerations
    requirements:
      untrusted: { level: MUST, text: "A node discards a packet with a CRH that is addressed to it from a source that it does not trust." }
      edge: { level: MUST, text: "An edge node discards a packet that comes from outside with a trusted source address." }
