spec: rfc9800
title: Compressed SRv6 Segment List Encoding
url: https://www.rfc-editor.org/rfc/rfc9800
sections:
  - section: "4.1"
    title: NEXT-CSID Flavor
    requirements:
      lengths: { level: MUST, text: "NEXT-CSID is supported with a 32-bit block and 16-bit CSIDs." }
      other-lengths: { level: MAY, text: "NEXT-CSID may be supported with other block and CSID lengths than 32 and 16 bits." }
      any-argument: { level: MUST, text: "A NEXT-CSID SID accepts any argument." }
  - section: "4.1.1"
    title: End with NEXT-CSID
    requirements:
      N01: { level: pseudocode, text: "With a zero argument, a NEXT-CSID SID acts as it does without the flavour." }
      N03: { level: pseudocode, text: "At a NEXT-CSID SID with an argument, a hop limit of 1 or less draws Time Exceeded, code 0." }
      N05: { level: pseudocode, text: "NEXT-CSID moves the argument up to follow the block, and leaves the SRH as it is." }
      N06: { level: pseudocode, text: "NEXT-CSID zeroes the bits that the argument leaves when it moves up." }
      N07: { level: pseudocode, text: "NEXT-CSID lowers the hop limit by 1 when it shifts the argument." }
      N08: { level: pseudocode, text: "End with NEXT-CSID routes the packet to its new destination after the shift." }
      order: { level: statement, text: "The NEXT-CSID shift comes after leading options headers, and before any other header is processed." }
  - section: "4.1.2"
    title: End.X with NEXT-CSID
    requirements:
      N08: { level: pseudocode, text: "End.X with NEXT-CSID shifts the argument, and sends the packet by one of the SID's adjacencies." }
  - section: "4.1.3"
    title: End.T with NEXT-CSID
    requirements:
      N08: { level: pseudocode, text: "End.T with NEXT-CSID shifts the argument, and looks the new destination up in the SID's table." }
  - section: "4.1.4"
    title: End.B6.Encaps with NEXT-CSID
    requirements:
      N08: { level: pseudocode, text: "End.B6.Encaps with NEXT-CSID shifts the argument, and encapsulates the packet with the policy's source and segments." }
  - section: "4.1.5"
    title: End.B6.Encaps.Red with NEXT-CSID
    requirements:
      reduced: { level: statement, text: "End.B6.Encaps.Red with NEXT-CSID acts as End.B6.Encaps with NEXT-CSID, with the first SID left out of the new SRH." }
  - section: "4.1.6"
    title: End.BM with NEXT-CSID
    requirements:
      N08: { level: pseudocode, text: "End.BM with NEXT-CSID shifts the argument, and pushes the policy's labels." }
  - section: "4.1.7"
    title: NEXT-CSID with PSP, USP and USD
    requirements:
      PSP: { level: statement, text: "With NEXT-CSID, PSP acts when the SRH yields its last entry, never on a shift." }
      USP: { level: statement, text: "With NEXT-CSID, USP acts at the ultimate segment, never on a shift." }
      USD: { level: statement, text: "With NEXT-CSID, USD acts at the ultimate segment, never on a shift." }
  - section: "4.2"
    title: REPLACE-CSID Flavor
    requirements:
      32-bits: { level: MUST, text: "REPLACE-CSID is supported with CSIDs of 32 bits." }
      16-bits: { level: MAY, text: "REPLACE-CSID may be supported with CSIDs of 16 bits, and then has an index of 3 bits." }
      any-block: { level: statement, text: "The block of a REPLACE-CSID SID may have any length that leaves room for the CSID and the index." }
      no-srh: { level: statement, text: "Without an SRH, a REPLACE-CSID SID ignores the index and processes the upper-layer header." }
  - section: "4.2.1"
    title: End with REPLACE-CSID
    requirements:
      S02: { level: pseudocode, text: "At a REPLACE-CSID SID, the SRH is spent when no entry is left, and the index is 0 or the next CSID is zero." }
      S06: { level: pseudocode, text: "At a REPLACE-CSID SID whose SRH is not spent, a hop limit of 1 or less draws Time Exceeded, code 0." }
      R03: { level: pseudocode, text: "At a REPLACE-CSID SID with an index other than 0, Last Entry beyond the header or Segments Left above Last Entry draws Parameter Problem." }
      R05: { level: pseudocode, text: "REPLACE-CSID lowers an index other than 0 by 1." }
      R07: { level: pseudocode, text: "When the next CSID is zero, REPLACE-CSID lowers Segments Left by 1." }
      R08: { level: pseudocode, text: "When the next CSID is zero, REPLACE-CSID lowers the hop limit by 1." }
      R09: { level: pseudocode, text: "When the next CSID is zero, REPLACE-CSID makes the whole next entry the destination." }
      R10: { level: pseudocode, text: "When the next CSID is zero, End with REPLACE-CSID routes the packet to the next entry of the segment list." }
      R14: { level: pseudocode, text: "At a REPLACE-CSID SID with index 0, Last Entry beyond the header or Segments Left above Last Entry + 1 draws Parameter Problem." }
      R16: { level: pseudocode, text: "With index 0, REPLACE-CSID lowers Segments Left by 1." }
      R17: { level: pseudocode, text: "With index 0, REPLACE-CSID sets the index to that of a container's last position." }
      R19: { level: pseudocode, text: "REPLACE-CSID lowers the hop limit by 1." }
      R20: { level: pseudocode, text: "REPLACE-CSID writes the indexed CSID over the bits after the block, and no others." }
      R21: { level: pseudocode, text: "End with REPLACE-CSID routes the packet to its new destination." }
  - section: "4.2.2"
    title: End.X with REPLACE-CSID
    requirements:
      R10-R21: { level: pseudocode, text: "End.X with REPLACE-CSID moves to the next CSID, and sends the packet by one of the SID's adjacencies." }
  - section: "4.2.3"
    title: End.T with REPLACE-CSID
    requirements:
      R10-R21: { level: pseudocode, text: "End.T with REPLACE-CSID moves to the next CSID, and looks the new destination up in the SID's table." }
  - section: "4.2.4"
    title: End.B6.Encaps with REPLACE-CSID
    requirements:
      R10-R21: { level: pseudocode, text: "End.B6.Encaps with REPLACE-CSID moves to the next CSID, and encapsulates the packet with the policy's source and segments." }
  - section: "4.2.5"
    title: End.B6.Encaps.Red with REPLACE-CSID
    requirements:
      reduced: { level: statement, text: "End.B6.Encaps.Red with REPLACE-CSID acts as End.B6.Encaps with REPLACE-CSID, with the first SID left out of the new SRH." }
  - section: "4.2.6"
    title: End.BM with REPLACE-CSID
    requirements:
      R10-R21: { level: pseudocode, text: "End.BM with REPLACE-CSID moves to the next CSID, and pushes the policy's labels." }
  - section: "4.2.7"
    title: End.DX and End.DT with REPLACE-CSID
    requirements:
      argument: { level: statement, text: "The End.DX and End.DT behaviours with REPLACE-CSID act as in RFC 8986, and ignore their argument." }
      FE2-in-address: { level: statement, text: "With index 0, End.DT2M with REPLACE-CSID takes Arg.FE2 from the first 16 bits of the argument." }
      FE2-in-container: { level: statement, text: "With an index other than 0, End.DT2M with REPLACE-CSID takes Arg.FE2 from the last 16 bits of the container's next position." }
  - section: "4.2.8"
    title: REPLACE-CSID with PSP, USP and USD
    requirements:
      PSP-after-R09: { level: pseudocode, text: "With REPLACE-CSID, PSP pops the SRH after a zero CSID if no entry is left." }
      R20.1: { level: pseudocode, text: "With REPLACE-CSID, PSP pops the SRH after a CSID only if that CSID was the last." }
      USP: { level: statement, text: "With REPLACE-CSID, USP acts when the SRH arrives spent, and not before." }
      USD: { level: statement, text: "With REPLACE-CSID, USD acts on the upper-layer header as it does without." }
  - section: "5.3"
    title: Installation of CSIDs in the FIB
    requirements:
      combined: { level: MAY, text: "A single FIB entry may match a global CSID and the local one after it." }
  - section: "6.1"
    title: SID Validation for Compression
    requirements:
      validate: { level: MUST, text: "A source node validates the structure of each SID with a CSID flavour before it compresses." }
      invalid: { level: MUST, text: "An invalid SID structure counts as unknown, and that SID is not compressed." }
  - section: "6.2"
    title: Segment List Compression
    requirements:
      same-segments: { level: MUST, text: "The compressed list that is pushed stands for the same segments as the original list." }
      next-S04: { level: example, text: "In the RFC's sample method, a NEXT-CSID SID of the same block joins the container while there is room." }
      next-S07: { level: example, text: "In the RFC's sample method, a NEXT-CSID SID of another block, or one that does not fit, starts a new container." }
      next-S13: { level: example, text: "In the RFC's sample method, the SID after a NEXT-CSID series joins the container, with its argument, if its structure is known and it fits." }
      replace-S08: { level: example, text: "In the RFC's sample method, the CSIDs after a whole REPLACE-CSID SID fill a container from its last position." }
      replace-S12: { level: example, text: "In the RFC's sample method, a new REPLACE-CSID container starts when one is full." }
      replace-S14: { level: example, text: "In the RFC's sample method, a CSID without the REPLACE-CSID flavour ends the sequence." }
      replace-S16: { level: example, text: "In the RFC's sample method, a SID of another block or structure, or with an argument, stays out of a REPLACE-CSID sequence." }
      replace-DT2M: { level: example, text: "In the RFC's sample method, Arg.FE2 follows its CSID; with one position left, the End.DT2M SID is written whole." }
  - section: "6.3"
    title: Rules for NEXT-CSID Lists
    requirements:
      rule-1: { level: MUST, text: "Ahead of Destination Options, the SRH is kept even for a single container of several segments." }
      rule-2: { level: MUST, text: "Where PSP has to happen at the penultimate segment, the last SID stays out of the container." }
      rule-3: { level: MUST, text: "Ahead of Destination Options, a source makes sure that PSP does not happen before the penultimate segment." }
      rule-4: { level: MUST, text: "The unused end of a NEXT-CSID container is zero." }
  - section: "6.4"
    title: Rules for REPLACE-CSID Lists
    requirements:
      rule-1: { level: MUST, text: "The SIDs of a REPLACE-CSID sequence share one block and one CSID length." }
      rule-2: { level: MUST, text: "All SIDs of a REPLACE-CSID sequence but the last have the flavour; the last has not, if it fills its container and more segments follow." }
      rule-3: { level: MUST, text: "A REPLACE-CSID CSID that ends a container before the last entry is followed by a packed container." }
      16-bit-locator: { level: statement, text: "Under a locator with a 16-bit REPLACE-CSID node SID, a node and a function are a CSID each." }
  - section: "6.5"
    title: Upper-Layer Checksums
    requirements:
      ultimate: { level: statement, text: "The pseudo-header of an upper-layer checksum holds the destination as the ultimate segment receives it." }
  - section: "7.1.1"
    title: End.LBS with NEXT-CSID
    requirements:
      N05: { level: pseudocode, text: "End.LBS with NEXT-CSID sets the destination to the target block, the argument, and zeros." }
  - section: "7.1.2"
    title: End.LBS with REPLACE-CSID
    requirements:
      R20: { level: pseudocode, text: "End.LBS with REPLACE-CSID sets the destination to the target block, the next CSID, zeros, and the index." }
  - section: "7.2.1"
    title: End.XLBS with NEXT-CSID
    requirements:
      N05: { level: pseudocode, text: "End.XLBS with NEXT-CSID swaps the block as End.LBS does, and sends the packet by one of the SID's adjacencies." }
  - section: "7.2.2"
    title: End.XLBS with REPLACE-CSID
    requirements:
      R20: { level: pseudocode, text: "End.XLBS with REPLACE-CSID swaps the block as End.LBS does, and sends the packet by one of the SID's adjacencies." }
  - section: "8"
    title: Control Plane
    requirements:
      zero-argument: { level: MUST, text: "A SID with a CSID flavour is advertised with a zero argument." }
      structure: { level: MUST, text: "A SID with a CSID flavour is advertised with its structure, and the lengths match the SID." }
  - section: "9.3"
    title: Pinging a SID
    requirements:
      answers: { level: statement, text: "A SID with a CSID flavour and a zero argument is the ultimate destination of an echo request." }
      source:
        level: MUST
        text: "A node that pings a SID builds the list and the checksum as section 6 says."
        untested: "No step makes a device send a ping of its own."
  - section: "12.1"
    title: SRv6 Endpoint Behaviors
    requirements:
      numbers: { level: statement, text: "A control plane names each behaviour with a CSID flavour by the number that this registry gives it." }
