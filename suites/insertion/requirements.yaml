spec: insertion
title: "SRv6 NET-PGM extension: Insertion (draft-filsfils-spring-srv6-net-pgm-insertion-07)"
url: https://datatracker.ietf.org/doc/html/draft-filsfils-spring-srv6-net-pgm-insertion-07
kind: draft
sections:
  - section: "2.1"
    title: "End.B6.Insert: Endpoint bound to an SRv6 policy"
    requirements:
      S03: { level: pseudocode, text: "End.B6.Insert answers a packet with no segment left with the SR Upper-layer Header Error, pointing at the upper-layer header." }
      S05: { level: pseudocode, text: "End.B6.Insert answers a hop limit of 1 or less with Time Exceeded, code 0." }
      S08: { level: pseudocode, text: "End.B6.Insert accepts a Last Entry as high as the SRH has room for, and a Segments Left that is one higher." }
      S09: { level: pseudocode, text: "End.B6.Insert answers a Last Entry or Segments Left beyond the list with Parameter Problem, code 0, pointing at Segments Left." }
      S12: { level: pseudocode, text: "End.B6.Insert lowers the hop limit by 1." }
      S13: { level: pseudocode, text: "End.B6.Insert inserts an SRH with the policy's segments ahead of the received one." }
      S14: { level: pseudocode, text: "End.B6.Insert makes the policy's first segment the destination." }
      S15: { level: pseudocode, text: "End.B6.Insert routes the packet to the policy's first segment." }
      upper-layer: { level: statement, text: "End.B6.Insert answers every upper-layer header with the SR Upper-layer Header Error." }
  - section: "2.2"
    title: "End.B6.Insert.Red: with reduced SRH"
    requirements:
      reduced: { level: statement, text: "End.B6.Insert.Red puts the first segment into the destination address only, and is otherwise like End.B6.Insert." }
  - section: "3.1"
    title: "H.Insert: SR Headend with insertion of an SRv6 Policy"
    requirements:
      insert: { level: pseudocode, text: "H.Insert inserts an SRH with the policy's segments, and with the received destination as the last segment." }
      destination: { level: pseudocode, text: "H.Insert makes the policy's first segment the destination." }
      forward: { level: pseudocode, text: "H.Insert forwards the packet to the policy's first segment." }
      first-routing-header: { level: statement, text: "H.Insert puts its SRH ahead of any other routing header." }
  - section: "3.2"
    title: "H.Insert.Red: H.Insert with reduced insertion"
    requirements:
      reduced: { level: pseudocode, text: "H.Insert.Red puts the first segment into the destination address only, and is otherwise like H.Insert." }
  - section: "4"
    title: Maximum H.Insert MSD Type
    requirements:
      msd: { level: statement, text: "The Maximum H.Insert MSD says how many SIDs a router can insert; a router that advertises none, or zero, is taken to insert none." }
  - section: "5.1"
    title: SRv6 Endpoint Behaviors
    requirements:
      behaviors: { level: statement, text: "End.B6.Insert is endpoint behaviour 13, and End.B6.Insert.Red is 26." }
