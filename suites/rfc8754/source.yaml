# Whether the inner hop limit falls is a matter for RFC 8986.
suite: rfc8754/source
lab: line

configure:
  dut: { encapsulationSource: "2001:db8:d::100", routes: [{ prefix: "2001:db8:f::/48", via: dst }] }

cases:
  - id: full
    title: A source writes every field of a full SRH
    covers: [rfc8754/4.1/srh, rfc8754/4.1/destination, rfc8754/2/last-entry, rfc8754/2/flags-zero, rfc8754/2/tag-zero]
    configure:
      dut:
        routes: [{ prefix: "2001:db8:e::/48", behavior: H.Encaps, segments: ["2001:db8:f::1", "2001:db8:f::2", "2001:db8:f::3"] }]
    steps:
      - from: src
        send: [{ ipv6: { dst: "2001:db8:e::1", hopLimit: 20 } }, { udp: {} }]
        expect:
          - link: dut -> dst
            packet:
              - ipv6: { src: "2001:db8:d::100", dst: "2001:db8:f::1" }
              - srh:
                  hdrExtLen: 6
                  routingType: 4
                  segmentsLeft: 2
                  lastEntry: 2
                  flags: 0
                  tag: 0
                  segmentList: ["2001:db8:f::3", "2001:db8:f::2", "2001:db8:f::1"]
              - ipv6: { hopLimit: { oneOf: [19, 20] } }
              - udp: {}

  - id: reduced
    title: A source writes every field of a reduced SRH
    covers: [rfc8754/4.1.1/reduced, rfc8754/4.1/destination, rfc8754/2/last-entry, rfc8754/2/flags-zero, rfc8754/2/tag-zero]
    configure:
      dut:
        routes:
          - { prefix: "2001:db8:e::/48", behavior: H.Encaps.Red, segments: ["2001:db8:f::1", "2001:db8:f::2", "2001:db8:f::3"] }
    steps:
      - from: src
        send: [{ ipv6: { dst: "2001:db8:e::1", hopLimit: 20 } }, { udp: {} }]
        expect:
          - link: dut -> dst
            packet:
              - ipv6: { src: "2001:db8:d::100", dst: "2001:db8:f::1" }
              - srh:
                  hdrExtLen: 4
                  routingType: 4
                  segmentsLeft: 2
                  lastEntry: 1
                  flags: 0
                  tag: 0
                  segmentList: ["2001:db8:f::3", "2001:db8:f::2"]
              - ipv6: { hopLimit: { oneOf: [19, 20] } }
              - udp: {}

  - id: Pad1
    title: A source fills one octet with Pad1
    covers: [rfc8754/2.1.1/pad1, rfc8754/2.1/padding-supported]
    anyForm: true
    configure:
      dut:
        routes:
          - prefix: "2001:db8:e::/48"
            behavior: H.Encaps
            segments: ["2001:db8:f::1", "2001:db8:f::2", "2001:db8:f::3"]
            tlvs: [{ type: 100, value: "0102030405" }]
    steps:
      - from: src
        send: [{ ipv6: { dst: "2001:db8:e::1", hopLimit: 20 } }, { udp: {} }]
        expect:
          - oneOf:
              - - link: dut -> dst
                  packet:
                    - ipv6: { src: "2001:db8:d::100", dst: "2001:db8:f::1" }
                    - srh: { tlvs: [{ unknown: { type: 100, value: "0102030405" } }, { pad1: {} }] }
                    - ipv6: { hopLimit: { oneOf: [19, 20] } }
                    - udp: {}
              - - link: dut -> dst
                  packet:
                    - ipv6: { src: "2001:db8:d::100", dst: "2001:db8:f::1" }
                    - srh: { tlvs: [{ pad1: {} }, { unknown: { type: 100, value: "0102030405" } }] }
                    - ipv6: { hopLimit: { oneOf: [19, 20] } }
                    - udp: {}

  - id: empty-PadN
    title: A source fills two octets with empty-PadN
    covers: [rfc8754/2.1.1/padN, rfc8754/2.1/padding-supported]
    anyForm: true
    configure:
      dut:
        routes:
          - prefix: "2001:db8:e::/48"
            behavior: H.Encaps
            segments: ["2001:db8:f::1", "2001:db8:f::2", "2001:db8:f::3"]
            tlvs: [{ type: 100, value: "01020304" }]
    steps:
      - from: src
        send: [{ ipv6: { dst: "2001:db8:e::1", hopLimit: 20 } }, { udp: {} }]
        expect:
          - oneOf:
              - - link: dut -> dst
                  packet:
                    - ipv6: { src: "2001:db8:d::100", dst: "2001:db8:f::1" }
                    - srh: { tlvs: [{ unknown: { type: 100, value: "01020304" } }, { padN: { length: 0 } }] }
                    - ipv6: { hopLimit: { oneOf: [19, 20] } }
                    - udp: {}
              - - link: dut -> dst
                  packet:
                    - ipv6: { src: "2001:db8:d::100", dst: "2001:db8:f::1" }
                    - srh: { tlvs: [{ padN: { length: 0 } }, { unknown: { type: 100, value: "01020304" } }] }
                    - ipv6: { hopLimit: { oneOf: [19, 20] } }
                    - udp: {}

  - id: PadN
    title: A source fills three octets with PadN
    covers: [rfc8754/2.1.1/padN, rfc8754/2.1.1/padding-zero, rfc8754/2.1/padding-supported]
    anyForm: true
    configure:
      dut:
        routes:
          - prefix: "2001:db8:e::/48"
            behavior: H.Encaps
            segments: ["2001:db8:f::1", "2001:db8:f::2", "2001:db8:f::3"]
            tlvs: [{ type: 100, value: "010203" }]
    steps:
      - from: src
        send: [{ ipv6: { dst: "2001:db8:e::1", hopLimit: 20 } }, { udp: {} }]
        expect:
          - oneOf:
              - - link: dut -> dst
                  packet:
                    - ipv6: { src: "2001:db8:d::100", dst: "2001:db8:f::1" }
                    - srh: { tlvs: [{ unknown: { type: 100, value: "010203" } }, { padN: { length: 1, value: "00" } }] }
                    - ipv6: { hopLimit: { oneOf: [19, 20] } }
                    - udp: {}
              - - link: dut -> dst
                  packet:
                    - ipv6: { src: "2001:db8:d::100", dst: "2001:db8:f::1" }
                    - srh: { tlvs: [{ padN: { length: 1, value: "00" } }, { unknown: { type: 100, value: "010203" } }] }
                    - ipv6: { hopLimit: { oneOf: [19, 20] } }
                    - udp: {}

  - id: one-segment-with-tlv
    title: A policy of one segment keeps its SRH for a TLV
    covers: [rfc8754/4.1/tlvs]
    anyForm: true
    configure:
      dut:
        routes:
          - prefix: "2001:db8:e::/48"
            behavior: H.Encaps.Red
            segments: ["2001:db8:f::1"]
            tlvs: [{ type: 100, value: "010203040506" }]
    steps:
      - from: src
        send: [{ ipv6: { dst: "2001:db8:e::1", hopLimit: 20 } }, { udp: {} }]
        expect:
          - link: dut -> dst
            packet:
              - ipv6: { src: "2001:db8:d::100", dst: "2001:db8:f::1" }
              - srh: { segmentList: ["2001:db8:f::1"], segmentsLeft: 0, tlvs: [{ unknown: { type: 100, value: "010203040506" } }] }
              - ipv6: { hopLimit: { oneOf: [19, 20] } }
              - udp: {}

  # RFC 6438 lets the hash take the addresses alone, so only they are varied.
  - id: $each.behavior-ipv6-flow-label-$each.field
    title: $each.behavior gives ipv6 flows that differ in $each.field labels that are steady, varied and not zero
    covers: [rfc8754/5.5/interdomain-label, rfc8986/5.1/S03]
    each:
      - { behavior: H.Encaps, field: src }
      - { behavior: H.Encaps.Red, field: dst }
    configure:
      dut:
        routes:
          - { prefix: "2001:db8:e::/48", behavior: $each.behavior, segments: ["2001:db8:f::1", "2001:db8:f::2", "2001:db8:f::3"] }
    steps:
      - from: src
        send: [{ ipv6: { src: "2001:db8:a::1", dst: "2001:db8:e::1", hopLimit: 20 } }, { udp: {} }]
        vary: ipv6.$each.field
        flows: 8
        expect:
          - link: dut -> dst
            packet:
              - ipv6: { flowLabel: { not: 0 } }
              - srh: {}
              - ipv6: { hopLimit: { oneOf: [19, 20] } }
              - udp: {}
        spread: { field: ipv6.flowLabel }

  - id: $each.behavior-ipv4-flow-label-$each.field
    title: $each.behavior gives ipv4 flows that differ in $each.field labels that are steady, varied and not zero
    covers: [rfc8754/5.5/interdomain-label, rfc8986/5.1/S03]
    each:
      - { behavior: H.Encaps, field: dst }
      - { behavior: H.Encaps.Red, field: src }
    configure:
      dut:
        routes:
          - { prefix: 203.0.113.0/24, behavior: $each.behavior, segments: ["2001:db8:f::1", "2001:db8:f::2", "2001:db8:f::3"] }
    steps:
      - from: src
        send: [{ ipv4: { src: 192.0.2.1, dst: 203.0.113.1, ttl: 20 } }, { udp: {} }]
        vary: ipv4.$each.field
        flows: 8
        expect:
          - link: dut -> dst
            packet:
              - ipv6: { flowLabel: { not: 0 } }
              - srh: {}
              - ipv4: { ttl: { oneOf: [19, 20] } }
              - udp: {}
        spread: { field: ipv6.flowLabel }

  - id: own-flow-label
    title: The router's own echo replies enter a policy with labels that are steady, varied and not zero
    covers: [rfc8754/5.5/intradomain-label]
    anyForm: true
    configure:
      dut:
        routes: [{ prefix: "2001:db8:e::/48", behavior: H.Encaps, segments: ["2001:db8:f::1", "2001:db8:f::2", "2001:db8:f::3"] }]
    steps:
      - from: src
        send: [{ ipv6: { src: "2001:db8:e::1", dst: $dut.address } }, { icmpv6: { type: 128 } }]
        vary: ipv6.src
        flows: 8
        expect:
          # A node may put the SRH straight into a packet of its own (section 6.3.1).
          - oneOf:
              - - link: dut -> dst
                  packet:
                    - ipv6: { flowLabel: { not: 0 } }
                    - srh: {}
                    - ipv6: { src: $dut.address, dst: any, hopLimit: any, flowLabel: any, trafficClass: any }
                    - icmpv6: { type: 129 }
              - - link: dut -> dst
                  packet:
                    - ipv6: { src: $dut.address, dst: any, hopLimit: any, flowLabel: { not: 0 }, trafficClass: any }
                    - srh: {}
                    - icmpv6: { type: 129 }
        spread: { field: ipv6.flowLabel }
