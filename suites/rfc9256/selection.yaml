# Segments in 2001:db8:d::/48 are reached through dst, and those in 2001:db8:a::/48 through alt.
# Whether the inner hop limit falls is a matter for RFC 8986.
# No route leads to the second segment of a list.
suite: rfc9256/selection
lab: fork
anyForm: true
tags: [policy]

configure:
  dut:
    routes:
      - { prefix: "2001:db8:d::/48", via: dst }
      - { prefix: "2001:db8:a::/48", via: alt }
      - { prefix: "2001:db8:e::/48", behavior: Steer, color: 100, nextHop: "2001:db8:b::4" }

cases:
  - id: preference
    title: The active path is that of the highest preference, in either order of configuration
    covers: [rfc9256/2.9/preference, rfc9256/5.1/later-sids, rfc9256/2.11/only-active]
    configure:
      dut:
        policies:
          gold:
            color: 100
            endpoint: "2001:db8:b::4"
            candidatePaths:
              - { preference: 65535, segmentLists: [{ segments: ["2001:db8:d::1", "2001:db8:b::d"] }] }
              - { preference: 200, segmentLists: [{ segments: ["2001:db8:a::1", "2001:db8:b::a"] }] }
    steps:
      - streams:
          a: { from: src, packet: [{ ipv6: { dst: "2001:db8:e::1" } }, { udp: {} }], expect: [{ link: dut -> dst }] }
          b: { from: src, packet: [{ ipv6: { dst: "2001:db8:e::2" } }, { udp: {} }], expect: [{ link: dut -> dst }] }
          c: { from: src, packet: [{ ipv6: { dst: "2001:db8:e::3" } }, { udp: {} }], expect: [{ link: dut -> dst }] }
          d: { from: src, packet: [{ ipv6: { dst: "2001:db8:e::4" } }, { udp: {} }], expect: [{ link: dut -> dst }] }
          e: { from: src, packet: [{ ipv6: { dst: "2001:db8:e::5" } }, { udp: {} }], expect: [{ link: dut -> dst }] }
          f: { from: src, packet: [{ ipv6: { dst: "2001:db8:e::6" } }, { udp: {} }], expect: [{ link: dut -> dst }] }
      - configure:
          dut:
            policies:
              gold:
                color: 100
                endpoint: "2001:db8:b::4"
                candidatePaths:
                  - { preference: 200, segmentLists: [{ segments: ["2001:db8:a::1", "2001:db8:b::a"] }] }
                  - { preference: 65535, segmentLists: [{ segments: ["2001:db8:d::1", "2001:db8:b::d"] }] }
      - from: src
        send: [{ ipv6: { dst: "2001:db8:e::1" } }, { udp: { srcPort: 50000 } }]
        expect:
          - link: dut -> dst
            packet:
              - ipv6: { dst: "2001:db8:d::1" }
              - srh: { segmentList: ["2001:db8:b::d", "2001:db8:d::1"], segmentsLeft: 1 }
              - ipv6: { hopLimit: any }
              - udp: {}

  - id: default-above-99
    title: The active path is one without a preference, against 99, in either order of configuration
    covers: [rfc9256/2.7/default, rfc9256/2.11/only-active]
    configure:
      dut:
        policies:
          gold:
            color: 100
            endpoint: "2001:db8:b::4"
            candidatePaths:
              - { segmentLists: [{ segments: ["2001:db8:d::1", "2001:db8:b::d"] }] }
              - { preference: 99, segmentLists: [{ segments: ["2001:db8:a::1", "2001:db8:b::a"] }] }
    steps:
      - streams:
          a: { from: src, packet: [{ ipv6: { dst: "2001:db8:e::1" } }, { udp: {} }], expect: [{ link: dut -> dst }] }
          b: { from: src, packet: [{ ipv6: { dst: "2001:db8:e::2" } }, { udp: {} }], expect: [{ link: dut -> dst }] }
          c: { from: src, packet: [{ ipv6: { dst: "2001:db8:e::3" } }, { udp: {} }], expect: [{ link: dut -> dst }] }
          d: { from: src, packet: [{ ipv6: { dst: "2001:db8:e::4" } }, { udp: {} }], expect: [{ link: dut -> dst }] }
          e: { from: src, packet: [{ ipv6: { dst: "2001:db8:e::5" } }, { udp: {} }], expect: [{ link: dut -> dst }] }
          f: { from: src, packet: [{ ipv6: { dst: "2001:db8:e::6" } }, { udp: {} }], expect: [{ link: dut -> dst }] }
      - configure:
          dut:
            policies:
              gold:
                color: 100
                endpoint: "2001:db8:b::4"
                candidatePaths:
                  - { preference: 99, segmentLists: [{ segments: ["2001:db8:a::1", "2001:db8:b::a"] }] }
                  - { segmentLists: [{ segments: ["2001:db8:d::1", "2001:db8:b::d"] }] }
      - from: src
        send: [{ ipv6: { dst: "2001:db8:e::1" } }, { udp: { srcPort: 50000 } }]
        expect:
          - link: dut -> dst
            packet:
              - ipv6: { dst: "2001:db8:d::1" }
              - srh: { segmentList: ["2001:db8:b::d", "2001:db8:d::1"], segmentsLeft: 1 }
              - ipv6: { hopLimit: any }
              - udp: {}

  - id: default-below-101
    title: The active path is one of preference 101, against one without, in either order of configuration
    covers: [rfc9256/2.7/default, rfc9256/2.11/only-active]
    configure:
      dut:
        policies:
          gold:
            color: 100
            endpoint: "2001:db8:b::4"
            candidatePaths:
              - { preference: 101, segmentLists: [{ segments: ["2001:db8:d::1", "2001:db8:b::d"] }] }
              - { segmentLists: [{ segments: ["2001:db8:a::1", "2001:db8:b::a"] }] }
    steps:
      - streams:
          a: { from: src, packet: [{ ipv6: { dst: "2001:db8:e::1" } }, { udp: {} }], expect: [{ link: dut -> dst }] }
          b: { from: src, packet: [{ ipv6: { dst: "2001:db8:e::2" } }, { udp: {} }], expect: [{ link: dut -> dst }] }
          c: { from: src, packet: [{ ipv6: { dst: "2001:db8:e::3" } }, { udp: {} }], expect: [{ link: dut -> dst }] }
          d: { from: src, packet: [{ ipv6: { dst: "2001:db8:e::4" } }, { udp: {} }], expect: [{ link: dut -> dst }] }
          e: { from: src, packet: [{ ipv6: { dst: "2001:db8:e::5" } }, { udp: {} }], expect: [{ link: dut -> dst }] }
          f: { from: src, packet: [{ ipv6: { dst: "2001:db8:e::6" } }, { udp: {} }], expect: [{ link: dut -> dst }] }
      - configure:
          dut:
            policies:
              gold:
                color: 100
                endpoint: "2001:db8:b::4"
                candidatePaths:
                  - { segmentLists: [{ segments: ["2001:db8:a::1", "2001:db8:b::a"] }] }
                  - { preference: 101, segmentLists: [{ segments: ["2001:db8:d::1", "2001:db8:b::d"] }] }
      - from: src
        send: [{ ipv6: { dst: "2001:db8:e::1" } }, { udp: { srcPort: 50000 } }]
        expect:
          - link: dut -> dst
            packet:
              - ipv6: { dst: "2001:db8:d::1" }
              - srh: { segmentList: ["2001:db8:b::d", "2001:db8:d::1"], segmentsLeft: 1 }
              - ipv6: { hopLimit: any }
              - udp: {}

  - id: originator-as
    title: The active path is that of the lower AS, between equals, in either order of configuration
    covers: [rfc9256/2.9/originator, rfc9256/2.4/encoding, rfc9256/2.11/only-active]
    configure:
      dut:
        policies:
          gold:
            color: 100
            endpoint: "2001:db8:b::4"
            candidatePaths:
              - originator: { asn: 64500, address: "2001:db8::9" }
                discriminator: 1
                segmentLists: [{ segments: ["2001:db8:d::1", "2001:db8:b::d"] }]
              - originator: { asn: 65536, address: "2001:db8::1" }
                discriminator: 2
                segmentLists: [{ segments: ["2001:db8:a::1", "2001:db8:b::a"] }]
    steps:
      - streams:
          a: { from: src, packet: [{ ipv6: { dst: "2001:db8:e::1" } }, { udp: {} }], expect: [{ link: dut -> dst }] }
          b: { from: src, packet: [{ ipv6: { dst: "2001:db8:e::2" } }, { udp: {} }], expect: [{ link: dut -> dst }] }
          c: { from: src, packet: [{ ipv6: { dst: "2001:db8:e::3" } }, { udp: {} }], expect: [{ link: dut -> dst }] }
          d: { from: src, packet: [{ ipv6: { dst: "2001:db8:e::4" } }, { udp: {} }], expect: [{ link: dut -> dst }] }
          e: { from: src, packet: [{ ipv6: { dst: "2001:db8:e::5" } }, { udp: {} }], expect: [{ link: dut -> dst }] }
          f: { from: src, packet: [{ ipv6: { dst: "2001:db8:e::6" } }, { udp: {} }], expect: [{ link: dut -> dst }] }
      - configure:
          dut:
            policies:
              gold:
                color: 100
                endpoint: "2001:db8:b::4"
                candidatePaths:
                  - originator: { asn: 65536, address: "2001:db8::1" }
                    discriminator: 2
                    segmentLists: [{ segments: ["2001:db8:a::1", "2001:db8:b::a"] }]
                  - originator: { asn: 64500, address: "2001:db8::9" }
                    discriminator: 1
                    segmentLists: [{ segments: ["2001:db8:d::1", "2001:db8:b::d"] }]
      - from: src
        send: [{ ipv6: { dst: "2001:db8:e::1" } }, { udp: { srcPort: 50000 } }]
        expect:
          - link: dut -> dst
            packet:
              - ipv6: { dst: "2001:db8:d::1" }
              - srh: { segmentList: ["2001:db8:b::d", "2001:db8:d::1"], segmentsLeft: 1 }
              - ipv6: { hopLimit: any }
              - udp: {}

  - id: originator-address
    title: The active path is that of the lower address, within one AS, in either order of configuration
    covers: [rfc9256/2.9/originator, rfc9256/2.4/encoding, rfc9256/2.6/identity, rfc9256/2.11/only-active]
    configure:
      dut:
        policies:
          gold:
            color: 100
            endpoint: "2001:db8:b::4"
            candidatePaths:
              - originator: { asn: 64500, address: 203.0.113.1 }
                discriminator: 1
                segmentLists: [{ segments: ["2001:db8:d::1", "2001:db8:b::d"] }]
              - originator: { asn: 64500, address: "2001:db8::1" }
                discriminator: 1
                segmentLists: [{ segments: ["2001:db8:a::1", "2001:db8:b::a"] }]
    steps:
      - streams:
          a: { from: src, packet: [{ ipv6: { dst: "2001:db8:e::1" } }, { udp: {} }], expect: [{ link: dut -> dst }] }
          b: { from: src, packet: [{ ipv6: { dst: "2001:db8:e::2" } }, { udp: {} }], expect: [{ link: dut -> dst }] }
          c: { from: src, packet: [{ ipv6: { dst: "2001:db8:e::3" } }, { udp: {} }], expect: [{ link: dut -> dst }] }
          d: { from: src, packet: [{ ipv6: { dst: "2001:db8:e::4" } }, { udp: {} }], expect: [{ link: dut -> dst }] }
          e: { from: src, packet: [{ ipv6: { dst: "2001:db8:e::5" } }, { udp: {} }], expect: [{ link: dut -> dst }] }
          f: { from: src, packet: [{ ipv6: { dst: "2001:db8:e::6" } }, { udp: {} }], expect: [{ link: dut -> dst }] }
      - configure:
          dut:
            policies:
              gold:
                color: 100
                endpoint: "2001:db8:b::4"
                candidatePaths:
                  - originator: { asn: 64500, address: "2001:db8::1" }
                    discriminator: 1
                    segmentLists: [{ segments: ["2001:db8:a::1", "2001:db8:b::a"] }]
                  - originator: { asn: 64500, address: 203.0.113.1 }
                    discriminator: 1
                    segmentLists: [{ segments: ["2001:db8:d::1", "2001:db8:b::d"] }]
      - from: src
        send: [{ ipv6: { dst: "2001:db8:e::1" } }, { udp: { srcPort: 50000 } }]
        expect:
          - link: dut -> dst
            packet:
              - ipv6: { dst: "2001:db8:d::1" }
              - srh: { segmentList: ["2001:db8:b::d", "2001:db8:d::1"], segmentsLeft: 1 }
              - ipv6: { hopLimit: any }
              - udp: {}

  - id: discriminator
    title: The active path is that of the higher discriminator, all else being equal, in either order of configuration
    covers: [rfc9256/2.9/discriminator, rfc9256/2.11/only-active]
    configure:
      dut:
        policies:
          gold:
            color: 100
            endpoint: "2001:db8:b::4"
            candidatePaths:
              - { discriminator: 9, segmentLists: [{ segments: ["2001:db8:d::1", "2001:db8:b::d"] }] }
              - { discriminator: 8, segmentLists: [{ segments: ["2001:db8:a::1", "2001:db8:b::a"] }] }
    steps:
      - streams:
          a: { from: src, packet: [{ ipv6: { dst: "2001:db8:e::1" } }, { udp: {} }], expect: [{ link: dut -> dst }] }
          b: { from: src, packet: [{ ipv6: { dst: "2001:db8:e::2" } }, { udp: {} }], expect: [{ link: dut -> dst }] }
          c: { from: src, packet: [{ ipv6: { dst: "2001:db8:e::3" } }, { udp: {} }], expect: [{ link: dut -> dst }] }
          d: { from: src, packet: [{ ipv6: { dst: "2001:db8:e::4" } }, { udp: {} }], expect: [{ link: dut -> dst }] }
          e: { from: src, packet: [{ ipv6: { dst: "2001:db8:e::5" } }, { udp: {} }], expect: [{ link: dut -> dst }] }
          f: { from: src, packet: [{ ipv6: { dst: "2001:db8:e::6" } }, { udp: {} }], expect: [{ link: dut -> dst }] }
      - configure:
          dut:
            policies:
              gold:
                color: 100
                endpoint: "2001:db8:b::4"
                candidatePaths:
                  - { discriminator: 8, segmentLists: [{ segments: ["2001:db8:a::1", "2001:db8:b::a"] }] }
                  - { discriminator: 9, segmentLists: [{ segments: ["2001:db8:d::1", "2001:db8:b::d"] }] }
      - from: src
        send: [{ ipv6: { dst: "2001:db8:e::1" } }, { udp: { srcPort: 50000 } }]
        expect:
          - link: dut -> dst
            packet:
              - ipv6: { dst: "2001:db8:d::1" }
              - srh: { segmentList: ["2001:db8:b::d", "2001:db8:d::1"], segmentsLeft: 1 }
              - ipv6: { hopLimit: any }
              - udp: {}

  - id: invalid-empty
    title: A preferred path is passed over if its only list is empty
    covers: [rfc9256/5.1/empty]
    configure:
      dut:
        policies:
          gold:
            color: 100
            endpoint: "2001:db8:b::4"
            candidatePaths:
              - { preference: 200, segmentLists: [{}] }
              - { segmentLists: [{ segments: ["2001:db8:d::1", "2001:db8:b::d"] }] }
    steps:
      - from: src
        send: [{ ipv6: { dst: "2001:db8:e::1" } }, { udp: { srcPort: 50000 } }]
        expect:
          - link: dut -> dst
            packet:
              - ipv6: { dst: "2001:db8:d::1" }
              - srh: { segmentList: ["2001:db8:b::d", "2001:db8:d::1"], segmentsLeft: 1 }
              - ipv6: { hopLimit: any }
              - udp: {}

  - id: invalid-weight-0
    title: A preferred path is passed over if its only list has weight 0
    covers: [rfc9256/5.1/weight-0]
    configure:
      dut:
        policies:
          gold:
            color: 100
            endpoint: "2001:db8:b::4"
            candidatePaths:
              - { preference: 200, segmentLists: [{ segments: ["2001:db8:a::1", "2001:db8:b::a"], weight: 0 }] }
              - { segmentLists: [{ segments: ["2001:db8:d::1", "2001:db8:b::d"] }] }
    steps:
      - from: src
        send: [{ ipv6: { dst: "2001:db8:e::1" } }, { udp: { srcPort: 50000 } }]
        expect:
          - link: dut -> dst
            packet:
              - ipv6: { dst: "2001:db8:d::1" }
              - srh: { segmentList: ["2001:db8:b::d", "2001:db8:d::1"], segmentsLeft: 1 }
              - ipv6: { hopLimit: any }
              - udp: {}

  - id: invalid-mixed
    title: A preferred path is passed over if its only list mixes labels and SRv6 SIDs
    covers: [rfc9256/5.1/mixed]
    configure:
      dut:
        adjacencySids: { link: { label: 24001, via: alt } }
        policies:
          gold:
            color: 100
            endpoint: "2001:db8:b::4"
            candidatePaths:
              - { preference: 200, segmentLists: [{ segments: ["2001:db8:a::1", "2001:db8:b::a"], labels: [24001] }] }
              - { segmentLists: [{ segments: ["2001:db8:d::1", "2001:db8:b::d"] }] }
    steps:
      - from: src
        send: [{ ipv6: { dst: "2001:db8:e::1" } }, { udp: { srcPort: 50000 } }]
        expect:
          - link: dut -> dst
            packet:
              - ipv6: { dst: "2001:db8:d::1" }
              - srh: { segmentList: ["2001:db8:b::d", "2001:db8:d::1"], segmentsLeft: 1 }
              - ipv6: { hopLimit: any }
              - udp: {}

  - id: invalid-first-sid
    title: A preferred path is passed over if its only list begins with an unreachable SID
    covers: [rfc9256/5.1/first-sid]
    configure:
      dut:
        policies:
          gold:
            color: 100
            endpoint: "2001:db8:b::4"
            candidatePaths:
              - { preference: 200, segmentLists: [{ segments: ["2001:db8:c::1", "2001:db8:a::1"] }] }
              - { segmentLists: [{ segments: ["2001:db8:d::1", "2001:db8:b::d"] }] }
    steps:
      - from: src
        send: [{ ipv6: { dst: "2001:db8:e::1" } }, { udp: { srcPort: 50000 } }]
        expect:
          - link: dut -> dst
            packet:
              - ipv6: { dst: "2001:db8:d::1" }
              - srh: { segmentList: ["2001:db8:b::d", "2001:db8:d::1"], segmentsLeft: 1 }
              - ipv6: { hopLimit: any }
              - udp: {}

  - id: invalid-first-label
    title: A preferred path is passed over if its only list begins with an unknown label
    covers: [rfc9256/5.1/first-sid]
    configure:
      dut:
        adjacencySids: { link: { label: 24001, via: alt } }
        policies:
          gold:
            color: 100
            endpoint: "2001:db8:b::4"
            candidatePaths:
              - { preference: 200, segmentLists: [{ labels: [24002, 24001] }] }
              - { segmentLists: [{ segments: ["2001:db8:d::1", "2001:db8:b::d"] }] }
    steps:
      - from: src
        send: [{ ipv6: { dst: "2001:db8:e::1" } }, { udp: { srcPort: 50000 } }]
        expect:
          - link: dut -> dst
            packet:
              - ipv6: { dst: "2001:db8:d::1" }
              - srh: { segmentList: ["2001:db8:b::d", "2001:db8:d::1"], segmentsLeft: 1 }
              - ipv6: { hopLimit: any }
              - udp: {}

  - id: fail-over
    title: When the link of the active path goes down the next path takes over, and gives way again when it is back
    covers: [rfc9256/2.9/reselect, rfc9256/5.1/first-sid]
    configure:
      dut:
        policies:
          gold:
            color: 100
            endpoint: "2001:db8:b::4"
            candidatePaths:
              - { preference: 200, segmentLists: [{ segments: ["2001:db8:d::1", "2001:db8:b::d"] }] }
              - { segmentLists: [{ segments: ["2001:db8:a::1", "2001:db8:b::a"] }] }
    steps:
      - from: src
        send: [{ ipv6: { dst: "2001:db8:e::1" } }, { udp: { srcPort: 50000 } }]
        expect:
          - link: dut -> dst
            packet:
              - ipv6: { dst: "2001:db8:d::1" }
              - srh: { segmentList: ["2001:db8:b::d", "2001:db8:d::1"], segmentsLeft: 1 }
              - ipv6: { hopLimit: any }
              - udp: {}
      - { link: dut -> dst, state: down }
      - from: src
        send: [{ ipv6: { dst: "2001:db8:e::1" } }, { udp: { srcPort: 50000 } }]
        expect:
          - link: dut -> alt
            packet:
              - ipv6: { dst: "2001:db8:a::1" }
              - srh: { segmentList: ["2001:db8:b::a", "2001:db8:a::1"], segmentsLeft: 1 }
              - ipv6: { hopLimit: any }
              - udp: {}
      - { link: dut -> dst, state: up }
      - from: src
        send: [{ ipv6: { dst: "2001:db8:e::1" } }, { udp: { srcPort: 50000 } }]
        expect:
          - link: dut -> dst
            packet:
              - ipv6: { dst: "2001:db8:d::1" }
              - srh: { segmentList: ["2001:db8:b::d", "2001:db8:d::1"], segmentsLeft: 1 }
              - ipv6: { hopLimit: any }
              - udp: {}

  - id: fail-over-adjacency
    title: A list that begins with the headend's own End.X is valid only while that link is up
    covers: [rfc9256/5.1/first-sid, rfc9256/2.9/reselect]
    configure:
      dut:
        sids: { end: { sid: "2001:db8:b:1:e::", behavior: End }, link: { sid: "2001:db8:b:1:c::", behavior: End.X, via: alt } }
        policies:
          gold:
            color: 100
            endpoint: "2001:db8:b::4"
            candidatePaths:
              - { preference: 200, segmentLists: [{ segments: [$dut.link, "2001:db8:b::a"] }] }
              - { segmentLists: [{ segments: ["2001:db8:d::1", "2001:db8:b::d"] }] }
    steps:
      # A headend may carry out its own first segment, or never write it into the packet.
      - from: src
        send: [{ ipv6: { dst: "2001:db8:e::1" } }, { udp: { srcPort: 50000 } }]
        expect:
          - oneOf:
              - - link: dut -> alt
                  packet:
                    - ipv6: { dst: "2001:db8:b::a" }
                    - srh: { segmentsLeft: 0 }
                    - ipv6: { hopLimit: any }
                    - udp: {}
              - - link: dut -> alt
                  packet: [{ ipv6: { dst: "2001:db8:b::a" } }, { ipv6: { hopLimit: any } }, { udp: {} }]
      - { link: dut -> alt, state: down }
      - from: src
        send: [{ ipv6: { dst: "2001:db8:e::1" } }, { udp: { srcPort: 50000 } }]
        expect:
          - link: dut -> dst
            packet:
              - ipv6: { dst: "2001:db8:d::1" }
              - srh: { segmentList: ["2001:db8:b::d", "2001:db8:d::1"], segmentsLeft: 1 }
              - ipv6: { hopLimit: any }
              - udp: {}

  - id: one-list-left
    title: A path stays active while one of its lists is valid, and that list takes all flows
    covers: [rfc9256/2.8/any-list]
    configure:
      dut:
        policies:
          gold:
            color: 100
            endpoint: "2001:db8:b::4"
            candidatePaths:
              - preference: 200
                segmentLists:
                  - { segments: ["2001:db8:a::1", "2001:db8:b::a"], weight: 9 }
                  - { segments: ["2001:db8:d::1", "2001:db8:b::d"] }
              - { segmentLists: [{ segments: ["2001:db8:d::2", "2001:db8:b::d"] }] }
    steps:
      - { link: dut -> alt, state: down }
      - streams:
          a: { from: src, packet: [{ ipv6: { dst: "2001:db8:e::1" } }, { udp: {} }], expect: [{ link: dut -> dst }] }
          b: { from: src, packet: [{ ipv6: { dst: "2001:db8:e::2" } }, { udp: {} }], expect: [{ link: dut -> dst }] }
          c: { from: src, packet: [{ ipv6: { dst: "2001:db8:e::3" } }, { udp: {} }], expect: [{ link: dut -> dst }] }
          d: { from: src, packet: [{ ipv6: { dst: "2001:db8:e::4" } }, { udp: {} }], expect: [{ link: dut -> dst }] }
          e: { from: src, packet: [{ ipv6: { dst: "2001:db8:e::5" } }, { udp: {} }], expect: [{ link: dut -> dst }] }
          f: { from: src, packet: [{ ipv6: { dst: "2001:db8:e::6" } }, { udp: {} }], expect: [{ link: dut -> dst }] }
      - from: src
        send: [{ ipv6: { dst: "2001:db8:e::1" } }, { udp: { srcPort: 50000 } }]
        expect:
          - link: dut -> dst
            packet:
              - ipv6: { dst: "2001:db8:d::1" }
              - srh: { segmentList: ["2001:db8:b::d", "2001:db8:d::1"], segmentsLeft: 1 }
              - ipv6: { hopLimit: any }
              - udp: {}

  - id: weights
    title: Lists of weights 1 and 4 share the flows accordingly
    covers: [rfc9256/2.11/weights]
    configure:
      dut:
        policies:
          gold:
            color: 100
            endpoint: "2001:db8:b::4"
            candidatePaths:
              - segmentLists:
                  - { segments: ["2001:db8:d::1", "2001:db8:b::d"] }
                  - { segments: ["2001:db8:a::1", "2001:db8:b::a"], weight: 4 }
    steps:
      - from: src
        send: [{ ipv6: { dst: "2001:db8:e::1" } }, { udp: { srcPort: 50000 } }]
        vary: ipv6.dst
        flows: 192
        expect:
          - oneOf:
              - - link: dut -> dst
                  packet:
                    - ipv6: { dst: "2001:db8:d::1" }
                    - srh: { segmentList: ["2001:db8:b::d", "2001:db8:d::1"], segmentsLeft: 1 }
                    - ipv6: { hopLimit: any }
                    - udp: {}
              - - link: dut -> alt
                  packet:
                    - ipv6: { dst: "2001:db8:a::1" }
                    - srh: { segmentList: ["2001:db8:b::a", "2001:db8:a::1"], segmentsLeft: 1 }
                    - ipv6: { hopLimit: any }
                    - udp: {}
        spread: { links: [dut -> dst, dut -> alt], weights: [1, 4] }

  - id: reduced
    title: A path may leave its first segment out of the SRH
    covers: [rfc9256/8.4/steer]
    anyForm: false
    configure:
      dut:
        policies:
          gold:
            color: 100
            endpoint: "2001:db8:b::4"
            candidatePaths: [{ reduced: true, segmentLists: [{ segments: ["2001:db8:d::1", "2001:db8:b::d"] }] }]
    steps:
      - from: src
        send: [{ ipv6: { dst: "2001:db8:e::1" } }, { udp: { srcPort: 50000 } }]
        expect:
          - link: dut -> dst
            packet:
              - ipv6: { dst: "2001:db8:d::1" }
              - srh: { segmentList: ["2001:db8:b::d"], segmentsLeft: 1 }
              - ipv6: { hopLimit: any }
              - udp: {}
