spec: bgp-ls-shorter-sids
title: BGP-LS Extensions for Shorter SRv6 SID (draft-liu-idr-bgp-ls-shorter-srv6-extensions-01)
url: https://datatracker.ietf.org/doc/html/draft-liu-idr-bgp-ls-shorter-srv6-extensions-01
kind: draft
sections:
  - section: "2"
    title: Advertising Shorter SRv6 SIDs capabilities
    requirements:
      uec: { level: statement, text: "Three bits of the SRv6 Capabilities flags, the UEC, say which short SIDs a node can read." }
      domain: { level: statement, text: "A node's UEC says which UET domains the node is in, and so which forms its SID may take in a list." }
  - section: "3"
    title: Advertising SRv6 SID Structure TLV
    requirements:
      structure: { level: SHOULD, text: "A node whose UEC has a short IP form advertises its SIDs with their structure." }
  - section: "4"
    title: Advertising SRv6 SID Endpoint Behaviors with UET-Flavor
    requirements:
      one-flavor: { level: MUST, text: "A SID has at most one UET flavour, which may be combined with PSP, USP and USD." }
      allocate: { level: SHOULD, text: "A node has SIDs with the UET flavours that its UEC promises." }
      UET-0: { level: statement, text: "A SID with no UET flavour counts as UET-128-IPv6: the SID after it is a whole one." }
      lan:
        level: statement
        text: "A LAN End.X SID may be advertised with a UET flavour too."
        untested: "The labs have point-to-point links only."
  - section: "5"
    title: Operations
    requirements:
      list: { level: statement, text: "A controller or head-end picks SIDs by the nodes' UECs and the SIDs' UET flavours, and builds a short end-to-end list from them." }
      labels:
        level: statement
        text: "A list that is computed from BGP-LS may hold labels where the path crosses a UET-32-MPLS domain."
        untested: "The draft does not say how BGP-LS tells which label stands for an SRv6 SID, so the path computation uses the two IP forms alone."
