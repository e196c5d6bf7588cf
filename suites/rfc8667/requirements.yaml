spec: rfc8667
title: IS-IS Extensions for Segment Routing
url: https://www.rfc-editor.org/rfc/rfc8667
sections:
  - section: "2.1"
    title: Prefix-SID Sub-TLV
    requirements:
      format: { level: statement, text: "The Prefix-SID is sub-TLV 3 of a prefix, with flags, an algorithm, and an index or a label." }
      unique: { level: MUST, text: "A global Prefix-SID is unique in its IGP domain.", untestable: "It binds the operator who allocates the indexes." }
      index: { level: statement, text: "A router's label for a Prefix-SID is the one at that index in the ranges that the router advertises." }
      reserved: { level: MUST, text: "The two unassigned flags of a Prefix-SID are sent as zero." }
      ignore-reserved: { level: MUST, text: "A receiver ignores the two unassigned flags of a Prefix-SID." }
      algorithm: { level: MUST, text: "A router gives its Prefix-SIDs algorithm 0, or one that it lists in its SR-Algorithm sub-TLV." }
      ignore-algorithm: { level: MUST, text: "A receiver ignores a Prefix-SID whose algorithm its originator does not list." }
  - section: "2.1.1.1"
    title: V-Flag and L-Flag
    requirements:
      valid: { level: statement, text: "A SID is an index of four octets with V and L clear, or a local label of three octets with both set." }
      ignore-invalid: { level: MUST, text: "A receiver ignores a SID that has only one of the flags V and L." }
  - section: "2.1.1.2"
    title: R-Flag and N-Flag
    requirements:
      readvertised: { level: MUST, text: "The Prefix-SID of a prefix that is propagated, leaked or redistributed has the R flag." }
      own-prefix: { level: MUST, text: "A level-1-2 router does not set the R flag on the Prefix-SID of an address of its own." }
      node: { level: statement, text: "Only the Prefix-SID of a router's own /32 or /128 has the N flag." }
      ignore-node: { level: MUST, text: "A receiver ignores the N flag on a prefix that is no /32 or /128." }
      attribute-flags: { level: MUST, text: "Where a prefix has the Prefix Attribute Flags sub-TLV, its N and R flags count and those of the Prefix-SID are ignored." }
  - section: "2.1.1.3"
    title: E-Flag and P-Flag
    requirements:
      pop: { level: MUST, text: "The neighbours of a Prefix-SID's originator pop its label if the P flag is clear." }
      ignore-explicit-null: { level: statement, text: "The E flag of a Prefix-SID is ignored if its P flag is clear." }
      keep: { level: MUST, text: "The neighbours of a Prefix-SID's originator keep its label on top if the P flag is set and the E flag is clear." }
      explicit-null: { level: MUST, text: "The neighbours of a Prefix-SID's originator replace its label with Explicit NULL, 0 for IPv4 and 2 for IPv6, if the P and E flags are set." }
      propagated: { level: MUST, text: "A router that propagates another's Prefix-SID between levels sets its P flag and clears its E flag." }
  - section: "2.1.2"
    title: Prefix-SID Propagation
    requirements:
      included: { level: MUST, text: "A prefix that is propagated between levels takes its Prefix-SID with it." }
      unchanged: { level: statement, text: "A propagated Prefix-SID keeps its index, and its flags other than R, P and E." }
  - section: "2.2.1"
    title: Adj-SID Sub-TLV
    requirements:
      format: { level: statement, text: "The Adj-SID is sub-TLV 31 of a neighbour, with flags, a weight, and a label or an index." }
      family: { level: statement, text: "An Adj-SID is for IPv4 traffic if its F flag is clear, and for IPv6 traffic if it is set." }
      backup: { level: statement, text: "An Adj-SID that is eligible for protection has the B flag." }
      reserved: { level: MUST, text: "The two unassigned flags of an Adj-SID are sent as zero." }
      ignore-reserved:
        level: MUST
        text: "A receiver ignores the two unassigned flags of an Adj-SID."
        untested: "A router installs no other node's Adj-SID, and no case has one look an Adj-SID up for a policy."
      several: { level: MAY, text: "A router may allocate several Adj-SIDs to one adjacency." }
      shared:
        level: MAY
        text: "A router may allocate one Adj-SID, with the S flag, to several adjacencies."
        untested: "No configuration asks IS-IS for one SID over several links."
      persistent: { level: MUST, text: "An Adj-SID with the P flag keeps its value when its link goes down and comes back." }
  - section: "2.2.2"
    title: LAN-Adj-SID Sub-TLV
    requirements:
      format: { level: statement, text: "The LAN-Adj-SID is sub-TLV 32 of the link to a pseudonode, and adds the neighbour's system ID to the fields of an Adj-SID." }
      topology: { level: statement, text: "A router reconstructs a LAN from the LSPs of its pseudonode and of its routers." }
      reserved: &no-lan
        level: MUST
        text: "The two unassigned flags of a LAN-Adj-SID are sent as zero, and ignored on receipt."
        untested: "The routers of a lab have only point-to-point circuits."
      not-inter-as: { <<: *no-lan, text: "No LAN-Adj-SID appears in the inter-AS reachability TLV, type 141." }
      several-tlvs: { <<: *no-lan, text: "LAN-Adj-SIDs that do not fit one TLV go into several advertisements of the link to the pseudonode, all with the same metric." }
  - section: "2.3"
    title: SID/Label Sub-TLV
    requirements:
      label: { level: statement, text: "In a SID/Label sub-TLV of three octets, the label is the 20 rightmost bits." }
  - section: "2.4"
    title: SID/Label Binding TLV
    requirements:
      format: { level: statement, text: "The SID/Label Binding TLV is type 149, with flags, a reserved octet, a range, a prefix and sub-TLVs." }
      reserved:
        level: SHOULD
        text: "The reserved octet of a Binding TLV is sent as zero."
        untested: &no-server "The lab's hosts play the mapping server, and no configuration makes a router one."
      ignore-reserved: { level: MUST, text: "A receiver ignores the reserved octet of a Binding TLV." }
  - section: "2.4.1"
    title: Binding Flags
    requirements:
      family: { level: statement, text: "The prefix of a Binding TLV is IPv6 if the F flag is set, and IPv4 otherwise." }
      not-leaked: { level: MUST, text: "A Binding TLV without the S flag is not leaked between levels." }
      flooded:
        level: SHOULD
        text: "A Binding TLV with the S flag is flooded across the whole routing domain."
        untested: &no-leaking "A router may decline to leak Binding TLVs, and no configuration asks it to."
      scope-kept: { level: MUST, text: "The S flag of a Binding TLV stays as it is when the TLV is leaked.", untested: *no-leaking }
      down: { level: MUST, text: "A Binding TLV has the D flag if, and only if, it was leaked from level 2 to level 1.", untested: *no-leaking }
      not-up-again: { level: MUST, text: "A Binding TLV with the D flag is not leaked from level 1 to level 2." }
      attached-cleared: { level: MUST, text: "The A flag of a Binding TLV is cleared when the TLV is leaked.", untested: *no-leaking }
      reserved: { level: MUST, text: "The three unassigned flags of a Binding TLV are sent as zero.", untested: *no-server }
      ignore-reserved: { level: MUST, text: "A receiver ignores the three unassigned flags of a Binding TLV." }
  - section: "2.4.2"
    title: Range
    requirements:
      count: { level: MUST, text: "The range of a Binding TLV is the number of prefixes that it maps, which is 1 for a single SID.", untested: *no-server }
      consecutive: { level: statement, text: "A Binding TLV gives consecutive indexes to as many consecutive prefixes as its range says, from its own prefix on." }
  - section: "2.4.4"
    title: Mapping Server Prefix-SID
    requirements:
      present: { level: MUST, text: "A Binding TLV has a Prefix-SID sub-TLV if, and only if, its M flag is clear.", untested: *no-server }
  - section: "2.4.4.1"
    title: Prefix-SID Flags of a Mapping
    requirements:
      ignore-flags: { level: MUST, text: "A receiver ignores all flags but N on the Prefix-SID of a mapping server." }
  - section: "2.4.4.2"
    title: PHP with Mapping Server Advertisements
    requirements:
      attached: { level: MUST, text: "The neighbours of a mapped prefix's originator pop its label if the Binding TLV has the A flag and the prefix has no Prefix Attribute Flags." }
      attribute-flags: { level: advisory, text: "The label of a mapped prefix is safely popped only if its Prefix Attribute Flags have X and R clear." }
  - section: "2.4.5"
    title: SID/Label Sub-TLV of a Binding
    requirements:
      mirror: { level: MUST, text: "A Binding TLV with the M flag has a SID/Label sub-TLV.", untested: "No configuration has IS-IS advertise a Mirror SID." }
  - section: "2.5"
    title: Multi-Topology SID/Label Binding TLV
    requirements:
      format: { level: statement, text: "The Multi-Topology Binding TLV is type 150, and has a topology ID before the fields of a Binding TLV." }
      reserved:
        level: MUST
        text: "The four bits before the topology ID are sent as zero, and ignored on receipt."
        untested: "The routers of a lab have only the standard topology."
      ignore-zero: { level: MUST, text: "A receiver ignores a Multi-Topology Binding TLV whose topology ID is zero." }
  - section: "3.1"
    title: SR-Capabilities Sub-TLV
    requirements:
      format: { level: statement, text: "A router advertises its SRGB in sub-TLV 2 of the Router Capability TLV, as flags and then each range's size and first label." }
      flooded: { level: MUST, text: "The SR-Capabilities sub-TLV is propagated throughout its level." }
      scope: { level: MUST, text: "The SR-Capabilities sub-TLV does not cross levels, so its Router Capability TLV has the S flag clear." }
      size: { level: MUST, text: "Each range of an SRGB has at least one label." }
      once: { level: MUST, text: "A router advertises at most one SR-Capabilities sub-TLV." }
      first: { level: SHOULD, text: "Of several SR-Capabilities sub-TLVs from one router, a receiver takes the first in the lowest-numbered LSP." }
      ordered: { level: statement, text: "An index is counted through the ranges of an SRGB in the order in which they are advertised." }
      append:
        level: SHOULD
        text: "A router adds a new SRGB range at the end, and keeps the order of the others."
        untested: &one-range "A router's own SRGB is configured as one range."
      restart: { level: MUST, text: "The order of a router's SRGB ranges is the same after a graceful restart.", untested: *one-range }
      no-overlap: { level: MUST, text: "The ranges of an advertised SRGB do not overlap.", untested: *one-range }
      overlap: { level: MUST, text: "A receiver treats a router whose SRGB ranges overlap as having no SRGB, as RFC 8660 lays down." }
  - section: "3.2"
    title: SR-Algorithm Sub-TLV
    requirements:
      format: { level: statement, text: "The SR-Algorithm sub-TLV is type 19, with one octet for each algorithm." }
      strict: { level: MUST, text: "Local policy does not alter the forwarding of algorithm 1 on a router that supports it." }
      flooded: { level: MUST, text: "The SR-Algorithm sub-TLV is propagated throughout its level." }
      scope: { level: MUST, text: "The SR-Algorithm sub-TLV does not cross levels, so its Router Capability TLV has the S flag clear." }
      once: { level: MUST, text: "A router advertises at most one SR-Algorithm sub-TLV in a level." }
      first: { level: SHOULD, text: "Of several SR-Algorithm sub-TLVs from one router, a receiver takes the first in the lowest-numbered LSP." }
      implied: { level: statement, text: "A router that advertises no SR-Algorithm sub-TLV supports algorithm 0 and no other." }
      zero: { level: MUST, text: "An SR-Algorithm sub-TLV lists algorithm 0." }
  - section: "3.3"
    title: SR Local Block Sub-TLV
    requirements:
      format: { level: statement, text: "The SRLB sub-TLV is type 22, with an octet of flags and then each range's size and first label." }
      size: { level: MUST, text: "Each range of an SRLB has at least one label." }
      once: { level: MUST, text: "A router advertises at most one SRLB sub-TLV." }
      first:
        level: SHOULD
        text: "Of several SRLB sub-TLVs from one router, a receiver takes the first in the lowest-numbered LSP."
        untested: &srlb-unused "Another node's SRLB changes no forwarding, and no case has a router export its IS-IS database."
      no-overlap: { level: MUST, text: "The ranges of an advertised SRLB do not overlap.", untested: "No configuration gives a router an SRLB of several ranges." }
      overlap: { level: MUST, text: "A receiver ignores an SRLB whose ranges overlap, as RFC 8660 lays down.", untested: *srlb-unused }
  - section: "3.4"
    title: SRMS Preference Sub-TLV
    requirements:
      format: { level: statement, text: "The SRMS Preference sub-TLV is type 24, with one octet." }
      once: { level: MUST, text: "A router advertises at most one SRMS Preference sub-TLV.", untested: *no-server }
      first:
        level: SHOULD
        text: "Of several SRMS Preference sub-TLVs from one router, a receiver takes the first in the lowest-numbered LSP."
        untested: "The preference acts through RFC 8661, whose rules are not listed."
