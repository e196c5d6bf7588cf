spec: rfc9857
title: Advertisement of Segment Routing Policies Using BGP-LS
url: https://www.rfc-editor.org/rfc/rfc9857
partial: "Only what a head-end reports of an explicit path is listed, without reports by a PCE, the MPLS Binding SID TLV, and the constraints and metrics of dynamic paths."
sections:
  - section: "3"
    title: SR Policy Candidate Path NLRI Type
    requirements:
      protocol: { level: MUST, text: "A candidate path is reported with the Protocol-ID Segment Routing." }
      head-end: { level: MUST, text: "The node descriptor of a candidate path names the head-end by a router ID, and by its AS and BGP Identifier if it reports itself." }
  - section: "4"
    title: SR Policy Candidate Path Descriptor
    requirements:
      descriptor: { level: MUST, text: "The Candidate Path Descriptor holds the path's identity, with flags for IPv6 addresses and other bits zero." }
  - section: "5"
    title: SR Policy State TLVs
    requirements:
      binding-sid: { level: SHOULD, text: "An SRv6 Binding SID is reported in the TLV made for it." }
      state: { level: MUST, text: "The Candidate Path State says whether the path is evaluated, valid and active, with other bits zero." }
      segments: { level: MUST, text: "A reported segment list that is not empty holds its segments in order, with reserved fields zero." }
      empty: { level: MUST, text: "A reported segment list that is empty holds no segment." }
      ignored:
        level: MUST
        text: "Reserved fields and undefined flags of the policy state TLVs are ignored on receipt."
        untestable: "Only a consumer reads these TLVs, and it sends nothing back."
