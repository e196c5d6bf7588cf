spec: rfc9252
title: BGP Overlay Services Based on SRv6
url: https://www.rfc-editor.org/rfc/rfc9252
sections:
  - section: "1"
    title: Introduction
    requirements:
      underlay:
        level: MUST
        text: "Each underlay node whose SID is in a service's segment list supports the SRv6 data plane."
        untestable: "It binds the operator who picks the nodes of a path."
  - section: "2"
    title: SRv6 Services TLVs
    requirements:
      reserved: { level: MUST, text: "The reserved fields and flags of an SRv6 Service TLV and its SID are sent as zero." }
      ignored: { level: MUST, text: "The reserved fields and unknown flags of an SRv6 Service TLV and its SID are ignored on receipt." }
      propagate: { level: SHOULD, text: "With the next hop unchanged, SRv6 Service TLVs are passed on, unknown parts included." }
      propagate-reserved: { level: MUST, text: "With the next hop unchanged, the reserved fields of SRv6 Service TLVs are passed on as they came." }
      own-sid: { level: SHOULD, text: "A speaker that changes the next hop of a service route puts in a SID of its own." }
      remove-unknown: { level: MUST, text: "A speaker that changes the next hop removes the parts of a Service TLV that it does not recognize." }
  - section: "3.1"
    title: SRv6 SID Information Sub-TLV
    requirements:
      unknown-behavior: { level: MUST, text: "An unknown behaviour does not make a service SID without an argument invalid." }
      first-sid: { level: SHOULD, text: "Of several SIDs in one Service TLV, the ingress uses the first." }
  - section: "3.2.1"
    title: SRv6 SID Structure Sub-Sub-TLV
    requirements:
      shifted-out: { level: MUST, text: "Bits that are transposed into the label are zero in the SID." }
      no-transposition: { level: MUST, text: "With a transposition length of 0, the transposition offset is 0." }
      sum: { level: MUST, text: "The four lengths of a SID's structure add up to at most 128, and to at least the transposition's offset and length." }
      control: { level: MUST, text: "The advertisement of SRv6 service routes can be enabled for each neighbour and each service." }
      argument: { level: MUST, text: "The argument length of a service SID is 0 for a behaviour that takes no argument." }
      validate-argument: { level: MUST, text: "A service SID with an argument is ignored if its behaviour is unknown or takes none." }
  - section: "4"
    title: Encoding SRv6 SID Information
    requirements:
      transposition: { level: SHOULD, text: "Where a route has a label field, part of its service SID is carried there." }
  - section: "5"
    title: BGP-Based L3 Service over SRv6
    requirements:
      encapsulate: { level: MUST, text: "The ingress encapsulates a service route's packets in IPv6 towards its SID, made whole from the label." }
      routable: { level: SHOULD, text: "The SID of an L3 service route is routable in the egress's AS." }
      resolvable: { level: MUST, text: "An L3 service route whose SID does not resolve takes no part in the choice of the best path." }
      label: { level: statement, text: "The label of a VPN route holds the transposed bits of its SID, or Implicit NULL if none are transposed." }
      length: { level: MUST, text: "A VPN route transposes at most 20 bits, and no more than its SID's function has." }
      behavior: { level: SHOULD, text: "The SID of an L3 service route has a behaviour that decapsulates the route's IP version." }
  - section: "6"
    title: BGP-Based Ethernet VPN (EVPN) over SRv6
    requirements:
      encapsulate: { level: MUST, text: "The ingress encapsulates an EVPN route's packets in IPv6 towards its service SID." }
      resolvable: { level: MUST, text: "An EVPN route whose service SID does not resolve takes no part in the choice of the best path." }
      routable:
        level: SHOULD
        text: "The SID of an EVPN route is routable in the egress's AS."
        untested: "No lab runs EVPN over an IGP, with SIDs that the router allocates."
      length: { level: MUST, text: "An EVPN route transposes at most 24 bits, and no more than its function, or a segment's argument, has." }
      behavior: { level: SHOULD, text: "The SID of an EVPN route has one of the behaviours that suit the route's type." }
      merge-argument:
        level: SHOULD
        text: "The ingress merges a segment's filtering argument into the End.DT2M SID, unless it uses local bias."
        untested: "No configuration makes a router the ingress of a multihomed Ethernet segment. RFC 9819 revises the procedure."
      implicit-null: { level: statement, text: "Without transposition, the label field of an EVPN route holds Implicit NULL in its upper 20 bits." }
  - section: "7"
    title: Error Handling
    requirements:
      log: { level: SHOULD, text: "Errors in SRv6 Service TLVs are logged.", untestable: "A log does not show on the wire." }
      first-tlv: { level: MUST, text: "Of several Service TLVs of one type, only the first counts." }
      malformed: { level: MUST, text: "A Service TLV with an inconsistent length at any depth withdraws the route." }
      no-label: { level: MUST, text: "A route without a label field has a transposition offset and length of 0." }
      ineligible: { level: MUST, text: "A route whose Prefix-SID attribute has no valid service SID takes no part in the choice of the best path." }
      unknown: { level: statement, text: "A Service TLV is not malformed because it holds a sub-TLV or sub-sub-TLV of an unknown type." }
  - section: "9.2"
    title: Considerations Related to BGP Services
    requirements:
      filter: { level: advisory, text: "The filters that keep encapsulation details from external peers apply to service SIDs too." }
  - section: "9.3"
    title: Considerations Related to SR over IPv6 Data Plane
    requirements:
      access-lists:
        level: MUST
        text: "An operator who deploys SRv6 services filters packets for its SIDs at the edge, as RFC 8754 describes."
        untestable: "It binds the operator. The filters themselves are rules of RFC 8754 section 5.1."
