spec: policy-nrp
title: BGP SR Policy Extensions for Network Resource Partition (draft-ietf-idr-sr-policy-nrp-01)
url: https://datatracker.ietf.org/doc/html/draft-ietf-idr-sr-policy-nrp-01
kind: draft
sections:
  - section: "2"
    title: NRP Identifier of SR Policy
    requirements:
      format: { level: statement, text: "The NRP sub-TLV has type 123 and six octets: flags, a reserved octet and the NRP-ID." }
      reflected: { level: advisory, text: "The NRP sub-TLV reaches a head-end only if route reflectors keep it, though RFC 9830 lets them remove what they have no use for." }
      once: { level: MUST, text: "A candidate path with more than one NRP sub-TLV is treated as withdrawn." }
      ignored: { level: MUST, text: "The flags and the reserved octet of the NRP sub-TLV are ignored on receipt." }
      zero:
        level: SHOULD
        text: "The flags and the reserved octet of the NRP sub-TLV are sent as zero."
        untested: "hopspec plays the controller itself, so no device under test sends this."
      reserved-ids:
        level: statement
        text: "The NRP-IDs 0 and 0xFFFFFFFF are reserved."
        untested: "The draft does not say what a head-end does with one; the reference takes it for no NRP."
  - section: "3"
    title: Procedures
    requirements:
      include:
        level: SHOULD
        text: "The originator of a candidate path inside an NRP includes the NRP sub-TLV, and sets the rest as for any policy."
        untested: "hopspec plays the controller itself, so no device under test sends this."
      encapsulate: { level: SHOULD, text: "A head-end puts the NRP-ID and the segment list of the active path on the packets that it steers, over IPv6 and over MPLS." }
      consistent:
        level: SHOULD
        text: "All candidate paths of a policy are in the same NRP."
        untestable: "This advises whoever plans the paths; a head-end must work either way."
