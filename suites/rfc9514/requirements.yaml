spec: rfc9514
title: BGP-LS Extensions for SRv6
url: https://www.rfc-editor.org/rfc/rfc9514
sections:
  - section: "3"
    title: SRv6 Node Attributes
    requirements:
      capabilities: { level: MUST, text: "An SRv6 node has one SRv6 Capabilities TLV, with its reserved field zero." }
      msd: { level: MAY, text: "A node's maximum SID depths for SRv6 may stand in the Node MSD TLV." }
  - section: "4"
    title: SRv6 Link Attributes
    requirements:
      end-x: { level: MUST, text: "An End.X SID stands in its link's attribute, with its reserved octet zero." }
      lan-end-x:
        level: MUST
        text: "A LAN End.X SID has its reserved octet zero."
        untested: "Every link of a lab is point to point."
  - section: "5"
    title: SRv6 Prefix Attributes
    requirements:
      locator: { level: MUST, text: "A locator is a prefix with the Locator TLV, whose reserved field is zero." }
  - section: "6"
    title: SRv6 SID NLRI
    requirements:
      one-sid: { level: MUST, text: "An SRv6 SID NLRI holds exactly one SRv6 SID Information TLV." }
  - section: "7"
    title: SRv6 SID Attributes
    requirements:
      behavior: { level: MUST, text: "Each SID has an Endpoint Behavior TLV, with algorithm 0 unless its locator has another, and no undefined flags." }
      peer-node: { level: MUST, text: "A SID for a BGP peer has the PeerNode TLV, with its reserved bits zero." }
      ignored:
        level: MUST
        text: "Reserved fields and undefined flags of the SRv6 TLVs are ignored on receipt."
        untestable: "Only a consumer reads these TLVs, and it sends nothing back."
  - section: "8"
    title: SRv6 SID Structure TLV
    requirements:
      sum: { level: MUST, text: "The four lengths of an advertised SID structure add up to at most 128." }
      structure: { level: statement, text: "A SID Structure TLV, which is optional, gives the lengths of the SID's block, node, function and argument." }
