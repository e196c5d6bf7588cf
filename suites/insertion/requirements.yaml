spec: insertion
title: "SRv6 NET-PGM extension: Insertion (draft-filsfils-spring-srv6-net-pgm-insertion-07)"
url: https://datatracker.ietf.org/doc/html/draft-filsfils-spring-srv6-net-pgm-insertion-07
sections:
  - section: "2.1"
    title: "End.B6.Insert: Endpoint bound to an SRv6 policy"
    requirements:
      S03: { level: pseudocode, text: "With no segment left, the packet draws the SR Upper-layer Header Error, pointing at that header." }
      S05: { level: pseudocode, text: "A hop limit of 1 or less draws Time Exceeded, code 0." }
      S08: { level: pseudocode, text: "Last Entry may be as high as the header has room for, and Segments Left one higher." }
      S09: { level: pseudocode, text: "Beyond that, the packet draws Parameter Problem, code 0, pointing at Segments Left." }
      S12: { level: pseudocode, text: "The hop limit falls by 1." }
      S13: { level: pseudocode, text: "An SRH with the policy's segments goes in ahead of the received one." }
      S14: { level: pseudocode, text: "The destination becomes the policy's first segment." }
      S15: { level: pseudocode, text: "The packet is routed to that segment." }
      upper-layer: { level: pseudocode, text: "Every upper-layer header draws the SR Upper-layer Header Error." }
  - section: "2.2"
    title: "End.B6.Insert.Red: with reduced SRH"
    requirements:
      reduced: { level: MUST, text: "The first segment is in the destination address only; all else is as in End.B6.Insert." }
  - section: "3.1"
    title: "H.Insert: SR Headend with insertion of an SRv6 Policy"
    requirements:
      insert: { level: pseudocode, text: "An SRH goes in with the policy's segments, and the received destination as the last." }
      destination: { level: pseudocode, text: "The destination becomes the first segment." }
      forward: { level: pseudocode, text: "The packet is forwarded to that segment." }
      first-routing-header: { level: MUST, text: "The new SRH stands ahead of any other routing header." }
  - section: "3.2"
    title: "H.Insert.Red: H.Insert with reduced insertion"
    requirements:
      reduced: { level: pseudocode, text: "The first segment is in the destination address only; all else is as in H.Insert." }
  - section: "4"
    title: Maximum H.Insert MSD Type
    requirements:
      msd:
        level: MAY
        text: "A router may advertise how many SIDs it can insert; with no value, it is taken to insert none."
