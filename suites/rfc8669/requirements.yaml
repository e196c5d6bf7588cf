spec: rfc8669
title: Segment Routing Prefix Segment Identifier Extensions for BGP
url: https://www.rfc-editor.org/rfc/rfc8669
sections:
  - section: "3"
    title: BGP Prefix-SID Attribute
    requirements:
      unknown: { level: MUST, text: "An unknown TLV does not keep the rest of a Prefix-SID attribute from being used and propagated." }
  - section: "3.1"
    title: Label-Index TLV
    requirements:
      format: { level: statement, text: "The Label-Index TLV is type 1 of attribute 40, with a reserved octet, 16 flags and an index of 32 bits." }
      present: { level: MUST, text: "The Prefix-SID attribute of a labelled unicast route has a Label-Index TLV." }
      other-families: { level: MUST, text: "A Label-Index TLV on a route of another family than labelled unicast is ignored." }
      reserved: { level: MUST, text: "The reserved octet and the flags of a Label-Index TLV are sent as zero." }
      ignore-reserved: { level: MUST, text: "A receiver ignores the reserved octet and the flags of a Label-Index TLV." }
  - section: "3.2"
    title: Originator SRGB TLV
    requirements:
      format: { level: statement, text: "The Originator SRGB TLV is type 3, with 16 flags and then one or more ranges, each a first label and a size." }
      reserved:
        level: MUST
        text: "The flags of an Originator SRGB TLV are sent as zero."
        untested: "The TLV is optional, and no configuration asks a router to originate it."
      ignore-reserved: { level: MUST, text: "A receiver ignores the flags of an Originator SRGB TLV." }
      unchanged: { level: MUST, text: "An Originator SRGB TLV is not changed while its route is propagated." }
      other-families:
        level: MUST
        text: "An Originator SRGB TLV on a route of another family than labelled unicast is ignored."
        untested: &for-controllers "Only a controller that builds policies reads the TLV, and no lab has one under test."
      link-state-first:
        level: SHOULD
        text: "Where BGP-LS and an Originator SRGB TLV give one node different SRGBs, that of BGP-LS is preferred."
        untested: *for-controllers
  - section: "4"
    title: Receiving BGP Prefix-SID Attribute
    requirements:
      outside: { level: MUST, text: "A Prefix-SID attribute from an external neighbour outside the SR domain is discarded, unless configuration accepts it." }
      log: { level: SHOULD, text: "A speaker logs a Prefix-SID attribute that it discards, or that is invalid or conflicting.", untestable: "A log entry is not on the wire." }
  - section: "4.1"
    title: Receiving Labeled Unicast
    requirements:
      invalid: { level: MUST, text: "A Prefix-SID attribute without a Label-Index TLV on a labelled unicast route is invalid." }
      derived: { level: SHOULD, text: "The local label of a best path with an acceptable Prefix-SID is the start of the SRGB plus the index." }
      same-index: { level: MUST, text: "The Prefix-SIDs of different prefixes with the same index are all conflicting." }
      best-path: { level: SHOULD, text: "Where the paths to a prefix have different indexes, that of the best path is used." }
      dynamic: { level: MUST, text: "A prefix whose Prefix-SID is invalid, or conflicting as an index beyond the SRGB is, gets a local label outside the SRGB." }
      propagate-conflicting: { level: SHOULD, text: "A conflicting Prefix-SID attribute is no error, and is propagated unchanged." }
      revert: { level: SHOULD, text: "A prefix whose Prefix-SID stops conflicting goes back to the label of its index." }
      implicit-null: { level: MUST, text: "Where a route's label is Implicit NULL, the top label of a packet to that prefix is popped." }
      outgoing: { level: MUST, text: "The outgoing label of a prefix is the one in its NLRI, whatever its index is." }
  - section: "5"
    title: Advertising BGP Prefix-SID Attribute
    requirements:
      unmodified: { level: SHOULD, text: "An acceptable Prefix-SID attribute is advertised on with its path, unmodified." }
      filter: { level: SHOULD, text: "The Prefix-SID attribute is filtered out at the boundary of the SR domain.", untestable: "It binds the operator, who deploys the filters." }
  - section: "5.1"
    title: Advertising Labeled Unicast
    requirements:
      originate: { level: statement, text: "A speaker advertises a prefix of its own with the configured index in a Prefix-SID attribute." }
      outside: { level: SHOULD, text: "A Prefix-SID attribute is not advertised outside the AS unless configuration says so." }
      local-label: { level: MUST, text: "The label in an advertised NLRI is the local label that the speaker has programmed for that prefix." }
  - section: "6"
    title: Error Handling
    requirements:
      discard: { level: MUST, text: "A malformed or invalid Prefix-SID attribute on a labelled unicast route is ignored and not advertised, and the route stays." }
      repeated-attribute: { level: MUST, text: "Of several Prefix-SID attributes in one UPDATE, all but the first are discarded." }
      repeated-tlv: { level: MUST, text: "Of several TLVs of a type that may occur once in a Prefix-SID attribute, all but the first are discarded." }
      unknown: { level: MUST, text: "An unknown TLV in a Prefix-SID attribute is ignored, and propagated unmodified." }
  - section: "8"
    title: Manageability Considerations
    requirements:
      explicit: { level: SHOULD, text: "A speaker attaches no Prefix-SID attribute to a prefix unless it is configured to." }
      other-as: { level: MUST, text: "A Prefix-SID attribute is propagated to another AS only if configuration says so." }
  - section: "9"
    title: Security Considerations
    requirements:
      log-rate: { level: SHOULD, text: "Log messages about Prefix-SID attributes are limited in rate, and duplicates are suppressed.", untestable: "A log entry is not on the wire." }
