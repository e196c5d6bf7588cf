spec: rfc9085
title: BGP-LS Extensions for Segment Routing
url: https://www.rfc-editor.org/rfc/rfc9085
sections:
  - section: "2"
    title: BGP-LS Extensions for Segment Routing
    requirements:
      capabilities: { level: MUST, text: "SR Capabilities lists the SRGB's ranges, each by its size and first label, with a zero reserved octet." }
      adjacency: { level: MUST, text: "An Adj-SID stands in its link's attribute, with zero reserved octets." }
      prefix: { level: MUST, text: "A Prefix-SID stands in its prefix's attribute, with zero reserved octets." }
      from-igp:
        level: MUST
        text: "Reserved fields of the SR Local Block, LAN Adj-SID and Range TLVs, and flags that OSPF does not define, are zero."
        untested: "No case has a producer copy these TLVs from its IGP's database."
      ignored:
        level: MUST
        text: "Reserved fields of the Segment Routing TLVs are ignored on receipt."
        untestable: "Only a consumer reads these TLVs, and it sends nothing back."
      formats: { level: statement, text: "The Segment Routing TLVs of BGP-LS have the types and layouts that this section gives them." }
