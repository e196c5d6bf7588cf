# The slides have no section numbers; a section here is a slide.
spec: preof
title: "DetNet Data Plane: SRv6 (draft-varga-detnet-srv6-data-plane, slides)"
url: https://datatracker.ietf.org/doc/draft-varga-detnet-srv6-data-plane/
kind: draft
sections:
  - section: "sid"
    title: DetNet-specific SID
    requirements:
      flow-id: { level: statement, text: "The 20-bit Flow-ID in the argument of a DetNet SID picks the PREOF instance." }
      sequence: { level: statement, text: "The argument of a DetNet SID holds a sequence number of 0, 16 or 28 bits." }
      zero: { level: statement, text: "An argument of 0 in a DetNet SID names a flow like any other." }
      protects: { level: statement, text: "Replication, elimination and ordering work on the Flow-ID and sequence number of the DetNet SID, in edge and relay nodes." }
  - section: "end"
    title: End.PREOF
    requirements:
      S02: { level: pseudocode, text: "An End.PREOF SID must be the last segment." }
      S03: { level: pseudocode, text: "End.PREOF answers a packet with segments left with Parameter Problem, code 0, pointing at Segments Left, and discards it." }
      S05: { level: pseudocode, text: "End.PREOF takes the Flow-ID and sequence number from the argument of the SID." }
      S06: { level: pseudocode, text: "End.PREOF removes the outer IPv6 header with its extension headers." }
      S07: { level: pseudocode, text: "End.PREOF hands the payload and the argument to the PREOF functions." }
  - section: "encaps"
    title: H.Encaps.PREOF
    requirements:
      S01: { level: pseudocode, text: "H.Encaps.PREOF gives each copy of the packet an IPv6 header and an SRH whose last SID has the Flow-ID and sequence number as its argument." }
      S02: { level: pseudocode, text: "H.Encaps.PREOF sets the outer source to the node's address, and the outer destination to the first SID." }
      S03: { level: pseudocode, text: "H.Encaps.PREOF sets the outer Payload Length, Traffic Class, Hop Limit and Flow Label." }
      S04: { level: pseudocode, text: "H.Encaps.PREOF sets the outer Next Header to announce the payload." }
      S05: { level: pseudocode, text: "H.Encaps.PREOF lowers the inner hop limit or TTL by 1." }
      S06: { level: pseudocode, text: "H.Encaps.PREOF sends the packet towards the first SID." }
      reduced: { level: statement, text: "H.Encaps.PREOF.Red leaves the first SID out of the SRH." }
  - section: "l2"
    title: H.Encaps.PREOF.L2
    requirements:
      S01: { level: pseudocode, text: "H.Encaps.PREOF.L2 gives each copy of the frame an IPv6 header and an SRH whose last SID has the Flow-ID and sequence number as its argument." }
      S02: { level: pseudocode, text: "H.Encaps.PREOF.L2 sets the outer source to the node's address, and the outer destination to the first SID." }
      S03: { level: pseudocode, text: "H.Encaps.PREOF.L2 sets the outer Payload Length, Traffic Class, Hop Limit and Flow Label." }
      S04: { level: pseudocode, text: "H.Encaps.PREOF.L2 sets the outer Next Header to announce Ethernet." }
      S05: { level: pseudocode, text: "H.Encaps.PREOF.L2 changes nothing inside the frame." }
      S06: { level: pseudocode, text: "H.Encaps.PREOF.L2 sends the packet towards the first SID." }
      reduced: { level: statement, text: "H.Encaps.PREOF.L2.Red leaves the first SID out of the SRH." }
  - section: "counters"
    title: DetNet-specific SID related counters
    requirements:
      sid: { level: SHOULD, text: "A DetNet SID counts the packets and octets that it processed, without those that were dropped or drew an error." }
      flow: { level: MAY, text: "A node may keep counters for each DetNet flow." }
