spec: compression-analysis
title: Compressed SRv6 SID List Analysis (draft-ietf-spring-compression-analysis-00)
url: https://datatracker.ietf.org/doc/draft-ietf-spring-compression-analysis/00/
kind: draft
sections:
  - section: "2.1"
    title: Encapsulation Header Size
    requirements:
      smaller: { level: MUST, text: "A compression scheme makes the encapsulation smaller than that of plain SRv6." }
  - section: "2.2"
    title: Forwarding Efficiency
    requirements:
      resources:
        level: SHOULD
        text: "A compression scheme parses few headers and makes few lookups for each segment."
        untestable: "No packet shows what a device does inside. `hopspec sizes` counts both on the reference."
  - section: "2.3"
    title: State Efficiency
    requirements:
      state:
        level: SHOULD
        text: "A compression scheme adds little forwarding state."
        untestable: "No packet shows what a device stores. `hopspec sizes` counts the entries of the reference."
  - section: "3"
    title: SRv6-Specific Requirements
    requirements:
      sixteen: { level: MUST, text: "A compression scheme can express a path of 16 segments." }
      design:
        level: MUST
        text: "A compression scheme keeps the functions of SRv6, and should build on its architecture, control plane and data plane."
        untestable: "This is a criterion for choosing among proposals, and no rule for a device."
  - section: "3.2.2"
    title: Heterogeneous SID Lists
    requirements:
      mixed: { level: SHOULD, text: "One path can hold both compressed and uncompressed segments." }
  - section: "3.2.4"
    title: SID Summarization
    requirements:
      summarized: { level: MUST, text: "A compressed segment in another domain can be reached by a summary route." }
  - section: "3.3.1"
    title: Lossless Compression
    requirements:
      same-path: { level: MUST, text: "A compressed list takes the same path as the uncompressed one." }
  - section: "3.3.2"
    title: Preservation of non-routing information
    requirements:
      preserved: { level: MUST, text: "Compression loses nothing of a packet between the ingress and the egress that is not about its route." }
  - section: "3.3.3"
    title: Address Planning
    requirements:
      blocks: { level: MUST, text: "The SIDs of one path may come from different blocks of global addresses." }
  - section: "3.4"
    title: Scalability Requirements
    requirements:
      scale:
        level: MUST
        text: "A compression scheme can name 65,000 adjacencies and a million services on a node, and a million prefixes."
        untestable: "This is a criterion for choosing among proposals, and no rule for a device."
      levels:
        level: SHOULD
        text: "A compression scheme has several levels of compression."
        untestable: "This is a criterion for choosing among proposals, and no rule for a device."
  - section: "4"
    title: Protocol Design Requirements
    requirements:
      coexistence: { level: MUST, text: "A compression scheme can be deployed in a network whose other nodes know only plain SRv6." }
  - section: "5"
    title: Security Requirements
    requirements:
      mechanisms:
        level: SHOULD
        text: "A compression scheme meets the security issues that it brings with existing mechanisms."
        untestable: "This is a criterion for choosing among proposals, and no rule for a device."
      protection:
        level: statement
        text: "Nodes outside the domain need not know its SIDs, and can be kept from reaching them."
        untested: "The boundary filters are tested with plain SIDs, under RFC 8754 section 5.1, and with CRH, under RFC 9631."
