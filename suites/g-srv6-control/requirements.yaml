spec: g-srv6-control
title: G-SRv6 white paper, control plane
kind: paper
sections:
  - section: "3.2.1"
    title: IS-IS
    requirements:
      capability: { level: statement, text: "A node that can compress sets the C flag of its SRv6 Capabilities in IS-IS." }
      ignore-flag: { level: SHOULD, text: "A node that cannot compress ignores the C flag in the SRv6 Capabilities of others." }
      sids: { level: statement, text: "An End or End.X SID that can be compressed is advertised in IS-IS with the C flag." }
      structure: { level: MUST, text: "A SID with the C flag has a SID Structure, with 16 or 32 bits of node and function." }
      discard: { level: statement, text: "A receiver discards a SID with the C flag whose node and function have neither 16 nor 32 bits together." }
      behavior: { level: statement, text: "A SID with a COC flavour is advertised in IS-IS with a behaviour code point of its own." }
      head-end: { level: SHOULD, text: "A head-end without the C flag is sent no G-SIDs and no COC SIDs." }
  - section: "3.2.2"
    title: BGP-LS
    requirements:
      capability: { level: statement, text: "A node sets the C flag of its SRv6 Capabilities in BGP-LS if it can compress, and only then." }
      sids: { level: MUST, text: "An End or End.X SID that can be compressed is reported in BGP-LS with the C flag and a SID Structure." }
      behavior: { level: statement, text: "A SID with a COC flavour is reported in BGP-LS with a behaviour code point of its own." }
  - section: "3.2.3"
    title: BGP SRv6 Policy
    requirements:
      encoding: { level: statement, text: "A SID Encoding sub-TLV says which bits of the SIDs after it, up to the next one, go into the SRH." }
      whole: { level: statement, text: "A SID Encoding with a block of 0 and a length of 128 copies whole SIDs." }
      length: { level: MUST, text: "A SID Encoding with a G-SID length other than 32 or 128 withdraws its route." }
      block: { level: statement, text: "The block of a G-SID has at most 88 bits." }
      reserved: { level: MUST, text: "The flags and reserved fields of a SID Encoding are ignored on receipt." }
      zero:
        level: MUST
        text: "The flags and reserved fields of a SID Encoding are sent as zero."
        untested: "It binds the controller, which hopspec itself plays."
