spec: list-optimize
title: SRv6 Segment List Optimization (draft-liu-idr-sr-segment-list-optimize-00)
url: https://datatracker.ietf.org/doc/html/draft-liu-idr-sr-segment-list-optimize-00
kind: draft
sections:
  - section: "4"
    title: The E flag
    requirements:
      flag: { level: statement, text: "The E flag in a segment's SRv6 Endpoint Behavior and Structure marks that segment as the egress node's SID." }
      reflected: { level: advisory, text: "The E flag reaches a head-end only if route reflectors keep it, though RFC 9830 has them send its field as zero." }
  - section: "5"
    title: Optimizing the arrangement of the segment list
    requirements:
      controller:
        level: statement
        text: "The controller sets the E flag on the egress node's segment, and on no other."
        untested: "hopspec plays the controller itself, so no device under test sends this."
      data: { level: statement, text: "A head-end leaves the End SID with the E flag out of a packet that has a service SID of the egress node." }
      no-service: { level: statement, text: "A head-end keeps the End SID with the E flag in a packet that has no service SID." }
      oam: { level: statement, text: "An OAM packet of a policy takes the policy's whole list." }
  - section: "6.1"
    title: Data packet processing to VPN
    requirements:
      compressed: { level: advisory, text: "In a compressed list, a service SID of the same block can be packed in the place of the End SID." }
      same-service: { level: statement, text: "With or without compression, a packet visits the policy's nodes and reaches its service SID." }
