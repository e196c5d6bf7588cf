spec: rfc9552
title: Distribution of Link-State and Traffic Engineering Information Using BGP
url: https://www.rfc-editor.org/rfc/rfc9552
partial: "Section 7.2, which instructs IANA's experts, and the rule for authors of later documents are left out."
sections:
  - section: "3"
    title: BGP Speaker Roles for BGP-LS
    requirements:
      consumer:
        level: MUST
        text: "A consumer application cannot feed information back to its speaker."
        untestable: "It concerns an interface inside one system."
  - section: "5.1"
    title: TLV Format
    requirements:
      unknown: { level: MUST, text: "Unknown and unexpected TLVs, in a link-state NLRI and in the BGP-LS Attribute, are no error and are passed on." }
      nlri-order: { level: MUST, text: "The TLVs of a link-state NLRI are sent in ascending order of type, length and value." }
      unordered-nlri: { level: MUST, text: "A propagator treats a link-state NLRI as malformed if its TLVs are not in ascending order." }
      attribute-order: { level: SHOULD, text: "The TLVs of the BGP-LS Attribute are sent in ascending order of type." }
      unordered-attribute: { level: MUST, text: "A BGP-LS Attribute whose TLVs are out of order is not malformed." }
      format: { level: statement, text: "A BGP-LS TLV has a 2-octet type and a 2-octet length, and each NLRI and TLV has the type and layout that section 5 gives it." }
  - section: "5.2"
    title: The Link-State NLRI
    requirements:
      family: { level: MUST, text: "Link-state routes use AFI 16388 and SAFI 71, and only where both speakers advertise that capability." }
      vpn:
        level: MUST
        text: "Link-state routes of a VPN use SAFI 72."
        untested: "The configuration has no link-state information for a VPN."
      unknown-type: { level: MUST, text: "A link-state NLRI of an unknown type is kept and passed on as it is." }
      direct: { level: SHOULD, text: "A router's own information has the Protocol-ID Direct or Static." }
      protocol:
        level: MUST
        text: "Information from another protocol has that protocol's ID."
        untested: "No case has a producer copy its IGP's database; in these labs a producer describes only itself."
      instance: { level: SHOULD, text: "The Instance-ID is 0 where there is one instance." }
      instances:
        level: MUST
        text: "Producers in one IGP domain share an Instance-ID that no other domain has."
        untestable: "It binds the operator."
      withdraw-old:
        level: MUST
        text: "When a descriptor changes, the producer withdraws the old NLRI."
        untested: "No case changes what a producer advertises while its sessions stay up."
      keys: { level: MUST, text: "A node has one key in all its NLRI, and no other node has it." }
      router-ids: { level: MUST, text: "The auxiliary router IDs that are configured stand in the node's attribute, and those of both ends in each link's." }
      node-order: { level: MUST, text: "A node descriptor holds each sub-TLV at most once, in ascending order." }
      as: { level: SHOULD, text: "The AS in a node descriptor is the producer's, and a direct node's ID is one of its addresses." }
      bgp-ls-id:
        level: SHOULD
        text: "The deprecated BGP-LS Identifier can be configured, and is 0 by default."
        untested: "The configuration has no key for it."
      addresses: { level: MUST, text: "A link with addresses is described by both, and not by link identifiers or link-local addresses." }
      identifiers:
        level: MUST
        text: "A link without global addresses is described by its identifiers."
        untested: "Every link of a lab has global addresses."
      topology: { level: MUST, text: "A link or prefix outside the default topology has an MT-ID descriptor, with its reserved bits zero." }
      one-topology: { level: MUST, text: "A link or prefix in several topologies has one NLRI for each." }
      ospf:
        level: MUST
        text: "Data from OSPF has MT-IDs up to 127 and, where known, a route type."
        untested: "No case has a producer copy its IGP's database."
      prefix: { level: MUST, text: "A prefix is sent in as few octets as it needs, with trailing bits zero." }
      next-hops:
        level: SHOULD
        text: "A router advertises a prefix for each of its BGP next hops."
        untested: "No case has a producer copy its IGP's database."
  - section: "5.3"
    title: The BGP-LS Attribute
    requirements:
      only-link-state: { level: SHOULD, text: "The BGP-LS Attribute goes only with link-state routes." }
      producer-size:
        level: MUST
        text: "A producer keeps each UPDATE within the size limit, and all producers leave out the same TLVs."
        untested: "No case has a producer copy its IGP's database."
      outgrown: { level: MUST, text: "A propagator whose own changes would make an UPDATE too long discards the BGP-LS Attribute first." }
      extended-messages:
        level: SHOULD
        text: "A BGP-LS speaker supports extended messages."
        untested: "hopspec's own speaker does not offer extended messages."
      flags:
        level: MUST
        text: "Undefined bits of node flags, IGP flags, the MPLS protocol mask and small metrics are zero, and narrow TE metrics are padded with zeros."
        untested: "No case has a producer copy its IGP's database."
      opaque:
        level: MUST
        text: "Opaque TLVs and the MPLS protocol mask carry only what their source protocol allows."
        untested: "No case has a producer copy its IGP's database."
      names:
        level: SHOULD
        text: "Node and link names are domain names, or parts of one."
        untestable: "It binds the operator."
  - section: "5.4"
    title: Private Use
    requirements:
      enterprise:
        level: MUST
        text: "A private TLV or NLRI starts with an enterprise code."
        untestable: "Any four octets are a possible code."
  - section: "5.5"
    title: BGP Next-Hop Information
    requirements:
      version: { level: SHOULD, text: "The next hop of a link-state route is an address of the session's IP version." }
      encoding: { level: MUST, text: "The next hop of a link-state route is encoded in MP_REACH_NLRI as RFC 4760 describes." }
  - section: "5.6"
    title: Inter-AS Links
    requirements:
      inject: { level: SHOULD, text: "Links to other ASes can be put into BGP-LS." }
  - section: "5.9"
    title: Handling of Unreachable IGP Nodes
    requirements:
      unreachable:
        level: SHOULD
        text: "The objects of a node that the IGP cannot reach are withdrawn."
        untested: "No case has a producer copy its IGP's database."
      reachable-again:
        level: MUST
        text: "A producer that withdrew the objects of an unreachable node advertises them again when the node returns."
        untested: "No case has a producer copy its IGP's database."
  - section: "8.1"
    title: Operational Considerations
    requirements:
      deployment:
        level: SHOULD
        text: "BGP-LS has its own reflectors or sessions, redundant producers, and stays in one administration."
        untestable: "It binds the operator."
      off-by-default: { level: SHOULD, text: "The link-state capability is off for a neighbour until it is configured." }
  - section: "8.2.2"
    title: Fault Management
    requirements:
      no-semantics: { level: MUST, text: "Neither a link-state NLRI nor the BGP-LS Attribute is malformed for what its TLVs hold or lack." }
      fixed-length: { level: advisory, text: "A propagator should not judge whether a TLV of fixed length has the right one, although it must check that the lengths of TLVs are valid." }
      nlri-discard: { level: MUST, text: "A malformed NLRI that can be skipped is discarded, and the rest of the UPDATE stands." }
      reset: { level: MUST, text: "NLRI that cannot be parsed reset a session that carries only BGP-LS." }
      disable:
        level: SHOULD
        text: "On a session with other families, link-state NLRI that cannot be parsed disable only BGP-LS."
        untestable: "A reset is allowed wherever disabling is not possible, which only the device knows."
      attribute-discard: { level: MUST, text: "A BGP-LS Attribute with inconsistent lengths is discarded whole." }
      bare: { level: SHOULD, text: "A link-state NLRI without the BGP-LS Attribute is kept and passed on." }
      log:
        level: SHOULD
        text: "Errors in BGP-LS UPDATEs are logged."
        untestable: "A log does not show on the wire."
  - section: "8.2.3"
    title: Configuration, Performance and Security Management
    requirements:
      instance: { level: MUST, text: "The eight-octet Instance-ID can be configured." }
      options:
        level: SHOULD
        text: "Neighbours, rates, limits, abstractions and statistics can be managed."
        untestable: "It asks for management options, and sets no rule for what is sent."
      import-policy:
        level: MUST
        text: "Inbound updates can be limited, and those from consumers are dropped."
        untested: "The configuration has no import policy."
  - section: "8.2.6"
    title: Security Management
    requirements:
      limit:
        level: MUST
        text: "An implementation has the means to limit inbound BGP-LS updates, and the operator drops those from consumers."
        untested: "The configuration has no import policy."
