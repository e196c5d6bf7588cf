spec: redundancy
title: SRH Extension for Redundancy Protection (draft-geng-spring-redundancy-protection-srh-00)
url: https://datatracker.ietf.org/doc/html/draft-geng-spring-redundancy-protection-srh-00
kind: draft
sections:
  - section: "3"
    title: Redundancy Protection Requirement Analysis
    requirements:
      replicate: { level: statement, text: "The redundancy node sends copies of a flow over different paths." }
      midpoint: { level: statement, text: "The redundancy node and the merging node may lie between the ingress and the egress of an SRv6 path." }
      merge: { level: statement, text: "The merging node sends the first copy of a packet on to the egress, and eliminates the others." }
      survive: { level: statement, text: "When one path fails, the service goes on over the other without a break." }
      order: { level: MAY, text: "The merging node may restore the order of the packets." }
  - section: "4.1"
    title: Separate TLVs
    requirements:
      format: { level: statement, text: "One SRH TLV holds the 20-bit flow identification, and another the 28-bit sequence number." }
      reserved-sent: { level: MUST, text: "The reserved bits of the flow identification and sequence number TLVs are sent as zero." }
      reserved-ignored: { level: MUST, text: "The reserved bits of the flow identification and sequence number TLVs are ignored on receipt." }
  - section: "4.2"
    title: Unified TLV
    requirements:
      format: { level: statement, text: "The unified SRH TLV holds both the flow identification and the sequence number." }
      reserved-sent: { level: MUST, text: "The reserved bits of the unified TLV are sent as zero." }
      reserved-ignored: { level: MUST, text: "The reserved bits of the unified TLV are ignored on receipt." }
