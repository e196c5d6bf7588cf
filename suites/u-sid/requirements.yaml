# The draft's U-SID is not the uSID of RFC 9800, which is NEXT-CSID.
spec: u-sid
title: UET Flavors of Shorter SRv6 SIDs (draft-liu-idr-bgp-ls-shorter-srv6-extensions-01)
url: https://datatracker.ietf.org/doc/draft-liu-idr-bgp-ls-shorter-srv6-extensions/01/
kind: draft
partial: "The UEC and the computation of lists from BGP-LS are listed under bgp-ls-shorter-sids."
sections:
  - section: "3"
    title: SID Structure
    requirements:
      structure: { level: SHOULD, text: "A node whose UEC has a short IP form advertises its SIDs with their structure." }
  - section: "4"
    title: Endpoint Behaviors with a UET Flavor
    requirements:
      UET-0: { level: statement, text: "After a SID with the UET-128-IPv6 flavour, the next SID has 128 bits." }
      UET-1: { level: statement, text: "After a SID with the UET-32-IPv4 flavour, the next SID is an address form of 32 bits." }
      UET-2: { level: statement, text: "After a SID with the UET-32-MPLS flavour, the next SID is a label entry of 32 bits." }
      UET-3: { level: statement, text: "After a SID with the UET-16-IP flavour, the next SID is an address form of 16 bits." }
      with-PSP-USP-USD: { level: statement, text: "Each UET flavour can be combined with PSP, USP and USD." }
      one-flavor: { level: MUST, text: "A SID has at most one UET flavour." }
      allocate: { level: SHOULD, text: "A node has SIDs with the UET flavours that its UEC promises." }
  - section: "5"
    title: Operations
    requirements:
      list: { level: statement, text: "A head-end builds one list across several UET domains from SIDs of the right flavours." }
