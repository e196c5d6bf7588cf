# What the tunnel's ends do to the inner hop limit is for RFC 8986's cases to judge.
suite: rfc9800/paths
lab: chain
tags: [compression]

cases:
  - id: next-csid
    title: One container leads through two nodes to the service SID, with or without an SRH
    covers: [rfc9800/4.1.1/N05, rfc9800/4.1.1/N08, rfc9800/4.1/lengths]
    tags: [next-csid]
    anyForm: true
    configure:
      r1:
        encapsulationSource: "2001:db8:d::a"
        routes: [{ prefix: $dst.subnet, behavior: H.Encaps.Red, segments: ["fcbb:bb00:2:3:4:d6::"] }]
      r2:
        locator: "fcbb:bb00:2::/48"
        sids: { node: { behavior: End, prefixLength: 48, blockLength: 32, flavors: [NEXT-CSID], sid: "fcbb:bb00:2::" } }
      r3:
        locator: "fcbb:bb00:3::/48"
        sids: { node: { behavior: End, prefixLength: 48, blockLength: 32, flavors: [NEXT-CSID], sid: "fcbb:bb00:3::" } }
      r4: { locator: "fcbb:bb00:4::/48", sids: { vpn: { sid: "fcbb:bb00:4:d6::", behavior: End.DT6, table: main } } }
    steps:
      - from: src
        send: [{ ipv6: { dst: $dst.address, hopLimit: 30 } }, { udp: {} }]
        expect:
          - link: r1 -> r2
            packet:
              - ipv6: { dst: "fcbb:bb00:2:3:4:d6::" }
              - srh: { segmentList: ["fcbb:bb00:2:3:4:d6::"], segmentsLeft: 0 }
              - ipv6: { hopLimit: any }
              - udp: {}
          - link: r2 -> r3
            packet:
              - ipv6: { dst: "fcbb:bb00:3:4:d6::" }
              - srh: { segmentList: ["fcbb:bb00:2:3:4:d6::"], segmentsLeft: 0 }
              - ipv6: { hopLimit: any }
              - udp: {}
          - link: r3 -> r4
            packet:
              - ipv6: { dst: "fcbb:bb00:4:d6::" }
              - srh: { segmentList: ["fcbb:bb00:2:3:4:d6::"], segmentsLeft: 0 }
              - ipv6: { hopLimit: any }
              - udp: {}
          - { link: r4 -> dst, packet: [{ ipv6: { hopLimit: any } }, { udp: {} }] }

  - id: mixed
    title: A list goes from REPLACE-CSID to NEXT-CSID, with the hop limit lowered at each node
    covers: [rfc9800/4.2.1/R09, rfc9800/4.2.1/R20, rfc9800/4.1.1/N05]
    configure:
      r1:
        sids: { node: { behavior: End, prefixLength: 80, blockLength: 48, flavors: [REPLACE-CSID], sid: "fcbb:bb00:b2:1:1::" } }
      r2:
        locator: "fcbb:bb00:b2:2::/64"
        sids: { node: { behavior: End, prefixLength: 80, blockLength: 48, flavors: [REPLACE-CSID], sid: "fcbb:bb00:b2:2:1::" } }
      r3:
        locator: "fcbb:bb00:3::/48"
        sids: { node: { behavior: End, prefixLength: 48, blockLength: 32, flavors: [NEXT-CSID], sid: "fcbb:bb00:3::" } }
      r4:
        locator: "fcbb:bb00:4::/48"
        sids: { node: { behavior: End, prefixLength: 48, blockLength: 32, flavors: [NEXT-CSID], sid: "fcbb:bb00:4::" } }
    steps:
      - from: src
        send:
          - ipv6: { dst: $r1.node, hopLimit: 30 }
          - srh: { segmentList: [$dst.address, "fcbb:bb00:3:4::", "::2:1"], segmentsLeft: 3 }
          - udp: {}
        expect:
          - link: r1 -> r2
            packet:
              - ipv6: { dst: "fcbb:bb00:b2:2:1::3", hopLimit: 29 }
              - srh: { segmentsLeft: 2 }
              - udp: {}
          - link: r2 -> r3
            packet:
              - ipv6: { dst: "fcbb:bb00:3:4::", hopLimit: 28 }
              - srh: { segmentsLeft: 1 }
              - udp: {}
          - link: r3 -> r4
            packet:
              - ipv6: { dst: "fcbb:bb00:4::", hopLimit: 27 }
              - srh: { segmentsLeft: 1 }
              - udp: {}
          - link: r4 -> dst
            packet:
              - ipv6: { dst: $dst.address, hopLimit: 26 }
              - srh: { segmentsLeft: 0 }
              - udp: {}

  # The method of section 6.2 would break rule 2 here, and the RFC names no other: any list that visits each SID is right.
  - id: full-container
    title: A sequence that would end on a full container still reaches the whole SID after it
    covers: [rfc9800/6.4/rule-2, rfc9800/6.4/rule-3, rfc9800/6.2/same-segments]
    anyForm: true
    configure:
      r1:
        encapsulationSource: "2001:db8:d::a"
        knownSids:
          - prefix: "fcbb:bb00:b2::/48"
            flavors: [REPLACE-CSID]
            structure: { block: 48, node: 16, function: 16, argument: 48 }
        routes:
          - prefix: $dst.subnet
            behavior: H.Encaps.Red
            compress: csid
            segments: [$r2.a, $r2.b, $r2.c, $r2.d, $r3.e, $r4.vpn]
      r2:
        locator: "fcbb:bb00:b2:2::/64"
        sids:
          a: { behavior: End, prefixLength: 80, blockLength: 48, flavors: [REPLACE-CSID], sid: "fcbb:bb00:b2:2:a::" }
          b: { behavior: End, prefixLength: 80, blockLength: 48, flavors: [REPLACE-CSID], sid: "fcbb:bb00:b2:2:b::" }
          c: { behavior: End, prefixLength: 80, blockLength: 48, flavors: [REPLACE-CSID], sid: "fcbb:bb00:b2:2:c::" }
          d: { behavior: End, prefixLength: 80, blockLength: 48, flavors: [REPLACE-CSID], sid: "fcbb:bb00:b2:2:d::" }
      r3:
        locator: "fcbb:bb00:b2:3::/64"
        sids: { e: { behavior: End, prefixLength: 80, blockLength: 48, flavors: [REPLACE-CSID], sid: "fcbb:bb00:b2:3:e::" } }
      r4: { locator: "fd00:4::/48", sids: { vpn: { sid: "fd00:4::d6", behavior: End.DT6, table: main } } }
    steps:
      - from: src
        send: [{ ipv6: { dst: $dst.address, hopLimit: 30 } }, { udp: {} }]
        expect:
          - link: r1 -> r2
            packet:
              - ipv6: { dst: $r2.a }
              - srh: {}
              - ipv6: { hopLimit: any }
              - udp: {}
          - link: r2 -> r3
            packet:
              - ipv6: {}
              - srh: {}
              - ipv6: { hopLimit: any }
              - udp: {}
          - link: r3 -> r4
            packet:
              - ipv6: { dst: $r4.vpn }
              - srh: { segmentsLeft: 0 }
              - ipv6: { hopLimit: any }
              - udp: {}
          - { link: r4 -> dst, packet: [{ ipv6: { hopLimit: any } }, { udp: {} }] }
      - { of: r2.b, counters: { packets: 1 } }
      - { of: r2.c, counters: { packets: 1 } }
      - { of: r2.d, counters: { packets: 1 } }
      - { of: r3.e, counters: { packets: 1 } }
