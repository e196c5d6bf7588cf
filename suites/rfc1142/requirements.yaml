spec: rfc1142
title: OSI IS-IS Intra-domain Routing Protocol (a draft of ISO 10589)
url: https://www.rfc-editor.org/rfc/rfc1142
partial: Only the rules of flooding and path computation that Segment Routing on point-to-point links rests on, and that ISO 10589 kept.
sections:
  - section: "7.2.5"
    title: Multiple LSPs for the same system
    requirements:
      fragment-zero: { level: statement, text: "No LSP of a system is used while its LSP number zero is missing or has no lifetime left." }
      overload-in-zero: { level: statement, text: "The overload bit of a system is read only from its LSP number zero." }
  - section: "7.2.6"
    title: Routeing Algorithm Overview
    requirements:
      shortest: { level: statement, text: "A route follows the path with the least sum of metrics." }
  - section: "7.2.8.1"
    title: Routes through Overloaded Intermediate Systems
    requirements:
      overload: { level: statement, text: "No path leads through a system with the overload bit to another intermediate system, though its own destinations stay reachable." }
  - section: "7.2.8.2"
    title: Two-way connectivity check
    requirements:
      two-way: { level: statement, text: "A link between two intermediate systems is used only if both report it." }
  - section: "7.3.6"
    title: Event Driven LSP Generation
    requirements:
      event: { level: statement, text: "A router floods a new version of its LSP when an adjacency or a circuit goes up or down, or a metric changes." }
  - section: "7.3.14"
    title: Propagation of LSPs
    requirements:
      flood: { level: statement, text: "A new LSP is stored, and sent on to the other neighbours of its level." }
      checksum: { level: statement, text: "The contents of an LSP with a wrong checksum are not used." }
      invalid: { level: statement, text: "An LSP with an invalid syntax is set aside, and the router goes on with its other LSPs." }
  - section: "7.3.15.1"
    title: Action on Receipt of a Link State PDU
    requirements:
      id-length: { level: statement, text: "An LSP whose ID Length differs from the router's own is discarded." }
      older: { level: statement, text: "An LSP that is older than the stored one does not replace it, and its sender is sent the stored one." }
      acknowledge: { level: statement, text: "An LSP that arrives on a point-to-point circuit is acknowledged in a partial sequence numbers PDU." }
      stale: { level: statement, text: "A router purges an LSP that bears its own system ID and is not among those that it generates." }
  - section: "7.3.15.2"
    title: Action on Receipt of a Sequence Numbers PDU
    requirements:
      request: { level: statement, text: "A router asks for an LSP that a sequence numbers PDU lists and its database lacks." }
      unlisted: { level: statement, text: "A router sends each LSP in the range of a complete sequence numbers PDU that the PDU does not list." }
      older: { level: statement, text: "A router sends its version of an LSP that a sequence numbers PDU lists with a lower sequence number." }
      newer: { level: statement, text: "A router asks for an LSP that a sequence numbers PDU lists with a higher sequence number than its own copy has." }
  - section: "7.3.16.1"
    title: Sequence Numbers
    requirements:
      own: { level: statement, text: "A router that receives its own LSP with a higher sequence number makes a new one with a number above that." }
  - section: "7.3.16.2"
    title: LSP Confusion
    requirements:
      own: { level: statement, text: "A router that receives its own LSP with the present sequence number and another checksum makes a new one with a higher number." }
  - section: "7.3.16.4"
    title: LSP Expiration Synchronisation
    requirements:
      purge: { level: statement, text: "An LSP with no lifetime left replaces the stored one of the same sequence number." }
      own: { level: statement, text: "A router answers a purge of its own LSP with a new version." }
      unknown: { level: statement, text: "A purge of an LSP that is not in the database is acknowledged, and is not kept." }
  - section: "7.3.17"
    title: Making the Update Reliable
    requirements:
      restart: { level: statement, text: "When a point-to-point circuit starts, a router describes its whole database in complete sequence numbers PDUs." }
      duplicate: { level: statement, text: "An LSP that a router has already is acknowledged again." }
  - section: "8.2.4.1"
    title: Acceptance of Point-to-Point Hellos
    requirements:
      id-length: { level: statement, text: "A hello whose ID Length differs from the router's own is discarded." }
  - section: "8.2.4.2"
    title: IIH PDU Processing
    requirements:
      area: { level: statement, text: "A hello holds its sender's area addresses, by which the receiver decides on the adjacency." }
  - section: "8.2.5"
    title: Monitoring Point-to-point Adjacencies
    requirements:
      holding: { level: statement, text: "An adjacency goes down when the neighbour is silent for the holding time of its last hello." }
  - section: "9.9"
    title: Level 2 Link State PDU
    requirements:
      format: { level: statement, text: "A level-2 LSP is PDU type 20, with a length, a lifetime, an ID, a sequence number, a checksum and flags before its TLVs." }
      area: { level: statement, text: "A router's LSP number zero holds its area addresses." }
  - section: "9.11"
    title: Level 2 Complete Sequence Numbers PDU
    requirements:
      sorted: { level: statement, text: "The entries of a complete sequence numbers PDU ascend by LSP ID." }
