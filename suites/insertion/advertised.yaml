suite: insertion/advertised
lab: peers
tags: [control-plane]

cases:
  - id: $each.name
    title: An $each.name SID is advertised in BGP-LS as behaviour $each.number
    covers: [insertion/5.1/behaviors]
    each: [{ name: End.B6.Insert, number: 13 }, { name: End.B6.Insert.Red, number: 26 }]
    configure:
      dut:
        sids: { bound: { sid: "2001:db8:d::b", behavior: $each.name, segments: ["2001:db8:f::1", "2001:db8:f::2"] } }
        speaker: { as: 65000, routerId: 192.0.2.1, neighbors: { first: { families: [link-state] } } }
        linkState: { topologies: { 0: { sids: [bound] } } }
    steps:
      - observe:
          - link: dut -> first
            family: link-state
            announced: { srv6Sid: { descriptors: { including: [{ sid: $dut.bound }] } } }
            attributes: [{ linkState: { including: [{ endpointBehavior: { behavior: $each.number } }] } }]
