# H.Encaps and H.Encaps.Red. Line S05 has cases of its own, so the others let the inner hop limit be 20 or 19:
# a device that breaks that one line is still judged on the rest.
suite: rfc8986/headend
lab: fork

configure:
  dut:
    encapsulationSource: "2001:db8:d::100"
    routes: [{ prefix: "2001:db8:f:1::/64", via: dst }, { prefix: "2001:db8:f::/48", via: alt }]

cases:
  - id: H.Encaps-ipv6
    title: H.Encaps pushes four segments onto ipv6, and routes to the first
    covers: [rfc8986/5.1/S01, rfc8986/5.1/S02, rfc8986/5.1/S03, rfc8986/5.1/S04, rfc8986/5.1/S06]
    configure:
      dut:
        routes:
          - prefix: "2001:db8:e::/48"
            behavior: H.Encaps
            segments: ["2001:db8:f:1::a", "2001:db8:f:2::b", "2001:db8:f:3::c", "2001:db8:f:4::d"]
    steps:
      - from: src
        send: [{ ipv6: { dst: "2001:db8:e::1", hopLimit: 20 } }, { udp: {} }]
        expect:
          - link: dut -> dst
            packet:
              - ipv6: { src: "2001:db8:d::100", dst: "2001:db8:f:1::a" }
              - srh: { segmentList: ["2001:db8:f:4::d", "2001:db8:f:3::c", "2001:db8:f:2::b", "2001:db8:f:1::a"], segmentsLeft: 3, lastEntry: 3 }
              - ipv6: { hopLimit: { oneOf: [19, 20] } }
              - udp: {}

  - id: H.Encaps-ipv4
    title: H.Encaps pushes four segments onto ipv4, and routes to the first
    covers: [rfc8986/5.1/S01, rfc8986/5.1/S02, rfc8986/5.1/S03, rfc8986/5.1/S04, rfc8986/5.1/S06]
    configure:
      dut:
        routes:
          - prefix: 203.0.113.0/24
            behavior: H.Encaps
            segments: ["2001:db8:f:1::a", "2001:db8:f:2::b", "2001:db8:f:3::c", "2001:db8:f:4::d"]
    steps:
      - from: src
        send: [{ ipv4: { dst: 203.0.113.1, ttl: 20 } }, { udp: {} }]
        expect:
          - link: dut -> dst
            packet:
              - ipv6: { src: "2001:db8:d::100", dst: "2001:db8:f:1::a" }
              - srh: { segmentList: ["2001:db8:f:4::d", "2001:db8:f:3::c", "2001:db8:f:2::b", "2001:db8:f:1::a"], segmentsLeft: 3, lastEntry: 3 }
              - ipv4: { ttl: { oneOf: [19, 20] } }
              - udp: {}

  - id: H.Encaps.Red-ipv6
    title: H.Encaps.Red pushes four segments onto ipv6, and routes to the first
    covers: [rfc8986/5.2/reduced, rfc8986/5.1/S01, rfc8986/5.1/S02, rfc8986/5.1/S03, rfc8986/5.1/S04, rfc8986/5.1/S06]
    configure:
      dut:
        routes:
          - prefix: "2001:db8:e::/48"
            behavior: H.Encaps.Red
            segments: ["2001:db8:f:1::a", "2001:db8:f:2::b", "2001:db8:f:3::c", "2001:db8:f:4::d"]
    steps:
      - from: src
        send: [{ ipv6: { dst: "2001:db8:e::1", hopLimit: 20 } }, { udp: {} }]
        expect:
          - link: dut -> dst
            packet:
              - ipv6: { src: "2001:db8:d::100", dst: "2001:db8:f:1::a" }
              - srh: { segmentList: ["2001:db8:f:4::d", "2001:db8:f:3::c", "2001:db8:f:2::b"], segmentsLeft: 3, lastEntry: 2 }
              - ipv6: { hopLimit: { oneOf: [19, 20] } }
              - udp: {}

  - id: H.Encaps.Red-ipv4
    title: H.Encaps.Red pushes four segments onto ipv4, and routes to the first
    covers: [rfc8986/5.2/reduced, rfc8986/5.1/S01, rfc8986/5.1/S02, rfc8986/5.1/S03, rfc8986/5.1/S04, rfc8986/5.1/S06]
    configure:
      dut:
        routes:
          - prefix: 203.0.113.0/24
            behavior: H.Encaps.Red
            segments: ["2001:db8:f:1::a", "2001:db8:f:2::b", "2001:db8:f:3::c", "2001:db8:f:4::d"]
    steps:
      - from: src
        send: [{ ipv4: { dst: 203.0.113.1, ttl: 20 } }, { udp: {} }]
        expect:
          - link: dut -> dst
            packet:
              - ipv6: { src: "2001:db8:d::100", dst: "2001:db8:f:1::a" }
              - srh: { segmentList: ["2001:db8:f:4::d", "2001:db8:f:3::c", "2001:db8:f:2::b"], segmentsLeft: 3, lastEntry: 2 }
              - ipv4: { ttl: { oneOf: [19, 20] } }
              - udp: {}

  - id: $each.name-ipv6-hop-limit
    title: $each.name lowers the hopLimit of the ipv6 packet that it carries
    covers: [$each.variant, rfc8986/5.1/S05]
    each:
      - { name: H.Encaps, variant: [] }
      - { name: H.Encaps.Red, variant: rfc8986/5.2/reduced }
    configure:
      dut:
        routes:
          - prefix: "2001:db8:e::/48"
            behavior: $each.name
            segments: ["2001:db8:f:1::a", "2001:db8:f:2::b", "2001:db8:f:3::c", "2001:db8:f:4::d"]
    steps:
      - from: src
        send: [{ ipv6: { dst: "2001:db8:e::1", hopLimit: 20 } }, { udp: {} }]
        expect:
          - link: dut -> dst
            packet:
              - ipv6: { src: "2001:db8:d::100", dst: "2001:db8:f:1::a" }
              - srh: {}
              - ipv6: { hopLimit: 19 }
              - udp: {}

  - id: $each.name-ipv4-hop-limit
    title: $each.name lowers the ttl of the ipv4 packet that it carries
    covers: [$each.variant, rfc8986/5.1/S05]
    each:
      - { name: H.Encaps, variant: [] }
      - { name: H.Encaps.Red, variant: rfc8986/5.2/reduced }
    configure:
      dut:
        routes:
          - prefix: 203.0.113.0/24
            behavior: $each.name
            segments: ["2001:db8:f:1::a", "2001:db8:f:2::b", "2001:db8:f:3::c", "2001:db8:f:4::d"]
    steps:
      - from: src
        send: [{ ipv4: { dst: 203.0.113.1, ttl: 20 } }, { udp: {} }]
        expect:
          - link: dut -> dst
            packet:
              - ipv6: { src: "2001:db8:d::100", dst: "2001:db8:f:1::a" }
              - srh: {}
              - ipv4: { ttl: 19 }
              - udp: {}

  # Line S05 names no error. It lowers the field as RFC 2473 section 3.1 does: by the inner protocol's forwarding rules.
  - id: $each.name-ipv6-hop-limit-exceeded
    title: $each.name answers an ipv6 packet whose hopLimit runs out with Time Exceeded
    covers: [$each.variant, rfc8986/5.1/S05, rfc4443/3.3/time-exceeded]
    each:
      - { name: H.Encaps, variant: [] }
      - { name: H.Encaps.Red, variant: rfc8986/5.2/reduced }
    configure:
      dut:
        routes:
          - prefix: "2001:db8:e::/48"
            behavior: $each.name
            segments: ["2001:db8:f:1::a", "2001:db8:f:2::b", "2001:db8:f:3::c", "2001:db8:f:4::d"]
    steps:
      - from: src
        send: [{ ipv6: { dst: "2001:db8:e::1", hopLimit: 1 } }, { udp: {} }]
        expect: [{ link: dut -> src, icmpv6: { type: 3, code: 0 } }]
        twin: { change: { ipv6: { hopLimit: 20 } }, reaches: dst }

  - id: $each.name-ipv4-hop-limit-exceeded
    title: $each.name answers an ipv4 packet whose ttl runs out with Time Exceeded
    covers: [$each.variant, rfc8986/5.1/S05, rfc1812/5.2.7.3/ttl]
    each:
      - { name: H.Encaps, variant: [] }
      - { name: H.Encaps.Red, variant: rfc8986/5.2/reduced }
    configure:
      dut:
        routes:
          - prefix: 203.0.113.0/24
            behavior: $each.name
            segments: ["2001:db8:f:1::a", "2001:db8:f:2::b", "2001:db8:f:3::c", "2001:db8:f:4::d"]
    steps:
      - from: src
        send: [{ ipv4: { dst: 203.0.113.1, ttl: 1 } }, { udp: {} }]
        expect: [{ link: dut -> src, icmp: { type: 11, code: 0 } }]
        twin: { change: { ipv4: { ttl: 20 } }, reaches: dst }

  - id: H.Encaps-carries-srh
    title: H.Encaps leaves the SRH of a transit packet as it is
    covers: [rfc8986/5.1/unmodified]
    configure:
      dut:
        routes:
          - prefix: "2001:db8:e::/48"
            behavior: H.Encaps
            segments: ["2001:db8:f:1::a", "2001:db8:f:2::b", "2001:db8:f:3::c", "2001:db8:f:4::d"]
    steps:
      - from: src
        send:
          - ipv6: { dst: "2001:db8:e::2", hopLimit: 20, trafficClass: 0xb8, flowLabel: 0x12345 }
          - srh: { segmentList: ["2001:db8:e::3", "2001:db8:e::2", "2001:db8:e::1"], segmentsLeft: 1 }
          - udp: {}
        expect:
          - link: dut -> dst
            packet:
              - ipv6: { src: "2001:db8:d::100", dst: "2001:db8:f:1::a" }
              - srh: { segmentList: ["2001:db8:f:4::d", "2001:db8:f:3::c", "2001:db8:f:2::b", "2001:db8:f:1::a"], segmentsLeft: 3, lastEntry: 3 }
              - ipv6: { hopLimit: { oneOf: [19, 20] } }
              - srh: {}
              - udp: {}

  - id: H.Encaps.Red-carries-srh
    title: H.Encaps.Red leaves the SRH of a transit packet as it is
    covers: [rfc8986/5.2/reduced, rfc8986/5.1/unmodified]
    configure:
      dut:
        routes:
          - prefix: "2001:db8:e::/48"
            behavior: H.Encaps.Red
            segments: ["2001:db8:f:1::a", "2001:db8:f:2::b", "2001:db8:f:3::c", "2001:db8:f:4::d"]
    steps:
      - from: src
        send:
          - ipv6: { dst: "2001:db8:e::2", hopLimit: 20, trafficClass: 0xb8, flowLabel: 0x12345 }
          - srh: { segmentList: ["2001:db8:e::3", "2001:db8:e::2", "2001:db8:e::1"], segmentsLeft: 1 }
          - udp: {}
        expect:
          - link: dut -> dst
            packet:
              - ipv6: { src: "2001:db8:d::100", dst: "2001:db8:f:1::a" }
              - srh: { segmentList: ["2001:db8:f:4::d", "2001:db8:f:3::c", "2001:db8:f:2::b"], segmentsLeft: 3, lastEntry: 2 }
              - ipv6: { hopLimit: { oneOf: [19, 20] } }
              - srh: {}
              - udp: {}

  - id: $each.name-ipv6-one-segment
    title: $each.name with one segment carries ipv6 with an SRH or with none
    covers: [$each.single, rfc8986/5.1/S04]
    each:
      - { name: H.Encaps, single: rfc8986/5.1/omit-srh }
      - { name: H.Encaps.Red, single: rfc8986/5.2/omit-srh }
    configure: { dut: { routes: [{ prefix: "2001:db8:e::/48", behavior: $each.name, segments: ["2001:db8:f:1::a"] }] } }
    steps:
      - from: src
        send: [{ ipv6: { dst: "2001:db8:e::1", hopLimit: 20 } }, { udp: {} }]
        expect:
          - oneOf:
              - - link: dut -> dst
                  packet:
                    - ipv6: { src: "2001:db8:d::100", dst: "2001:db8:f:1::a" }
                    - srh: { segmentList: ["2001:db8:f:1::a"], segmentsLeft: 0, lastEntry: 0, nextHeader: 41 }
                    - ipv6: { hopLimit: { oneOf: [19, 20] } }
                    - udp: {}
              - - link: dut -> dst
                  packet:
                    - ipv6: { src: "2001:db8:d::100", dst: "2001:db8:f:1::a", nextHeader: 41 }
                    - ipv6: { hopLimit: { oneOf: [19, 20] } }
                    - udp: {}

  - id: $each.name-ipv4-one-segment
    title: $each.name with one segment carries ipv4 with an SRH or with none
    covers: [$each.single, rfc8986/5.1/S04]
    each:
      - { name: H.Encaps, single: rfc8986/5.1/omit-srh }
      - { name: H.Encaps.Red, single: rfc8986/5.2/omit-srh }
    configure: { dut: { routes: [{ prefix: 203.0.113.0/24, behavior: $each.name, segments: ["2001:db8:f:1::a"] }] } }
    steps:
      - from: src
        send: [{ ipv4: { dst: 203.0.113.1, ttl: 20 } }, { udp: {} }]
        expect:
          - oneOf:
              - - link: dut -> dst
                  packet:
                    - ipv6: { src: "2001:db8:d::100", dst: "2001:db8:f:1::a" }
                    - srh: { segmentList: ["2001:db8:f:1::a"], segmentsLeft: 0, lastEntry: 0, nextHeader: 4 }
                    - ipv4: { ttl: { oneOf: [19, 20] } }
                    - udp: {}
              - - link: dut -> dst
                  packet:
                    - ipv6: { src: "2001:db8:d::100", dst: "2001:db8:f:1::a", nextHeader: 4 }
                    - ipv4: { ttl: { oneOf: [19, 20] } }
                    - udp: {}
