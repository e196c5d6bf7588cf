# End.B6.Encaps and End.B6.Encaps.Red. Only the policy's first segment leads to dst.
# Line S12 has a case of its own, so the others let the inner hop limit be 20 or 19.
suite: rfc8986/binding
lab: fork

configure:
  dut:
    encapsulationSource: "2001:db8:d::100"
    routes: [{ prefix: "2001:db8:f:1::/64", via: dst }, { prefix: "2001:db8::/32", via: alt }]

cases:
  - id: End.B6.Encaps-pushes
    title: End.B6.Encaps moves on to the next segment and pushes its policy
    covers: [rfc8986/4.13/S15, rfc8986/4.13/S13, rfc8986/4.13/S14, rfc8986/4.13/S16, rfc8986/4.13/S17, rfc8986/4.13/S18, rfc8986/4.13/S19]
    configure:
      dut:
        sids:
          sid:
            sid: "2001:db8:d::b"
            behavior: End.B6.Encaps
            segments: ["2001:db8:f:1::a", "2001:db8:f:2::b", "2001:db8:f:3::c"]
    steps:
      - from: src
        send:
          - ipv6: { dst: $dut.sid, hopLimit: 20, trafficClass: 0xb8, flowLabel: 0x12345 }
          - srh: { segmentList: ["2001:db8:e::3", "2001:db8:e::2", $dut.sid], segmentsLeft: 2 }
          - udp: {}
        expect:
          - link: dut -> dst
            packet:
              - ipv6: { src: "2001:db8:d::100", dst: "2001:db8:f:1::a" }
              - srh: { segmentList: ["2001:db8:f:3::c", "2001:db8:f:2::b", "2001:db8:f:1::a"], segmentsLeft: 2, flags: 0, tag: 0, tlvs: [] }
              - ipv6: { dst: "2001:db8:e::2", hopLimit: { oneOf: [19, 20] } }
              - srh: { segmentsLeft: 1 }
              - udp: {}

  - id: End.B6.Encaps.Red-pushes
    title: End.B6.Encaps.Red moves on to the next segment and pushes its policy
    covers: [rfc8986/4.14/reduced, rfc8986/4.13/S15, rfc8986/4.13/S13, rfc8986/4.13/S14, rfc8986/4.13/S16, rfc8986/4.13/S17, rfc8986/4.13/S18, rfc8986/4.13/S19]
    configure:
      dut:
        sids:
          sid:
            sid: "2001:db8:d::b"
            behavior: End.B6.Encaps.Red
            segments: ["2001:db8:f:1::a", "2001:db8:f:2::b", "2001:db8:f:3::c"]
    steps:
      - from: src
        send:
          - ipv6: { dst: $dut.sid, hopLimit: 20, trafficClass: 0xb8, flowLabel: 0x12345 }
          - srh: { segmentList: ["2001:db8:e::3", "2001:db8:e::2", $dut.sid], segmentsLeft: 2 }
          - udp: {}
        expect:
          - link: dut -> dst
            packet:
              - ipv6: { src: "2001:db8:d::100", dst: "2001:db8:f:1::a" }
              - srh: { segmentList: ["2001:db8:f:3::c", "2001:db8:f:2::b"], segmentsLeft: 2, flags: 0, tag: 0, tlvs: [] }
              - ipv6: { dst: "2001:db8:e::2", hopLimit: { oneOf: [19, 20] } }
              - srh: { segmentsLeft: 1 }
              - udp: {}

  - id: $each.name-reduced-srh
    title: $each.name accepts Segments Left one above Last Entry
    covers: [$each.variant, rfc8986/4.13/S09]
    each:
      - { name: End.B6.Encaps, variant: [] }
      - { name: End.B6.Encaps.Red, variant: rfc8986/4.14/reduced }
    configure:
      dut:
        sids:
          sid: { sid: "2001:db8:d::b", behavior: $each.name, segments: ["2001:db8:f:1::a", "2001:db8:f:2::b", "2001:db8:f:3::c"] }
    steps:
      - from: src
        send:
          - ipv6: { dst: $dut.sid, hopLimit: 20 }
          - srh: { segmentList: ["2001:db8:e::3", "2001:db8:e::2"], segmentsLeft: 2 }
          - udp: {}
        expect:
          - link: dut -> dst
            packet:
              - ipv6: { src: "2001:db8:d::100", dst: "2001:db8:f:1::a" }
              - srh: {}
              - ipv6: { dst: "2001:db8:e::2", hopLimit: { oneOf: [19, 20] } }
              - srh: { segmentsLeft: 1 }
              - udp: {}

  - id: $each.name-hop-limit
    title: $each.name lowers the hop limit of the packet that it carries
    covers: [$each.variant, rfc8986/4.13/S12]
    each:
      - { name: End.B6.Encaps, variant: [] }
      - { name: End.B6.Encaps.Red, variant: rfc8986/4.14/reduced }
    configure:
      dut:
        sids:
          sid: { sid: "2001:db8:d::b", behavior: $each.name, segments: ["2001:db8:f:1::a", "2001:db8:f:2::b", "2001:db8:f:3::c"] }
    steps:
      - from: src
        send:
          - ipv6: { dst: $dut.sid, hopLimit: 20, trafficClass: 0xb8, flowLabel: 0x12345 }
          - srh: { segmentList: ["2001:db8:e::3", "2001:db8:e::2", $dut.sid], segmentsLeft: 2 }
          - udp: {}
        expect:
          - link: dut -> dst
            packet:
              - ipv6: { src: "2001:db8:d::100", dst: "2001:db8:f:1::a" }
              - srh: {}
              - ipv6: { dst: "2001:db8:e::2", hopLimit: 19 }
              - srh: { segmentsLeft: 1 }
              - udp: {}

  - id: $each.name-hop-limit-exceeded
    title: $each.name answers hop limit 1 with Time Exceeded
    covers: [$each.variant, rfc8986/4.13/S06]
    each:
      - { name: End.B6.Encaps, variant: [] }
      - { name: End.B6.Encaps.Red, variant: rfc8986/4.14/reduced }
    configure:
      dut:
        sids:
          sid: { sid: "2001:db8:d::b", behavior: $each.name, segments: ["2001:db8:f:1::a", "2001:db8:f:2::b", "2001:db8:f:3::c"] }
    steps:
      - from: src
        send:
          - ipv6: { dst: $dut.sid, hopLimit: 1 }
          - srh: { segmentList: ["2001:db8:e::2", $dut.sid], segmentsLeft: 1 }
          - udp: {}
        expect: [{ link: dut -> src, icmpv6: { type: 3, code: 0 } }]
        twin: { change: { ipv6: { hopLimit: 2 } }, reaches: dst }

  - id: $each.name-malformed
    title: $each.name refuses Segments Left or Last Entry beyond the list
    covers: [$each.variant, rfc8986/4.13/S10]
    each:
      - { name: End.B6.Encaps, variant: [] }
      - { name: End.B6.Encaps.Red, variant: rfc8986/4.14/reduced }
    configure:
      dut:
        sids:
          sid: { sid: "2001:db8:d::b", behavior: $each.name, segments: ["2001:db8:f:1::a", "2001:db8:f:2::b", "2001:db8:f:3::c"] }
    steps:
      - from: src
        send:
          - ipv6: { dst: $dut.sid }
          - srh: { segmentList: ["2001:db8:e::2"], segmentsLeft: 2 }
          - udp: {}
        expect: [{ link: dut -> src, icmpv6: { type: 4, code: 0, pointer: 43 } }]
        twin: { change: { srh: { segmentsLeft: 1 } }, reaches: dst }
      - from: src
        send:
          - ipv6: { dst: $dut.sid }
          - srh: { segmentList: ["2001:db8:e::2"], lastEntry: 1, segmentsLeft: 1 }
          - udp: {}
        expect: [{ link: dut -> src, icmpv6: { type: 4, code: 0, pointer: 43 } }]

  - id: $each.name-last-segment
    title: $each.name as the last segment pushes nothing, and refuses the upper-layer header
    covers: [$each.variant, rfc8986/4.13/S03, rfc8986/4.13/upper-layer]
    each:
      - { name: End.B6.Encaps, variant: [] }
      - { name: End.B6.Encaps.Red, variant: rfc8986/4.14/reduced }
    configure:
      dut:
        sids:
          sid: { sid: "2001:db8:d::b", behavior: $each.name, segments: ["2001:db8:f:1::a", "2001:db8:f:2::b", "2001:db8:f:3::c"] }
    steps:
      - from: src
        send:
          - ipv6: { dst: $dut.sid }
          - srh: { segmentList: [$dut.sid], segmentsLeft: 0 }
          - tcp: {}
        expect: [{ link: dut -> src, icmpv6: { type: 4, code: 4, pointer: 64 } }]
        twin: { change: { srh: { segmentList: ["2001:db8:e::2", $dut.sid], segmentsLeft: 1 } }, reaches: dst }

  - id: $each.name-one-segment
    title: $each.name with one segment pushes an SRH or none
    covers: [rfc8986/4.13/S18, $each.single]
    each:
      - { name: End.B6.Encaps, single: rfc8986/4.13/omit-srh }
      - { name: End.B6.Encaps.Red, single: rfc8986/4.14/omit-srh }
    configure: { dut: { sids: { sid: { sid: "2001:db8:d::b", behavior: $each.name, segments: ["2001:db8:f:1::a"] } } } }
    steps:
      - from: src
        send:
          - ipv6: { dst: $dut.sid, hopLimit: 20, trafficClass: 0xb8, flowLabel: 0x12345 }
          - srh: { segmentList: ["2001:db8:e::3", "2001:db8:e::2", $dut.sid], segmentsLeft: 2 }
          - udp: {}
        expect:
          - oneOf:
              - - link: dut -> dst
                  packet:
                    - ipv6: { src: "2001:db8:d::100", dst: "2001:db8:f:1::a" }
                    - ipv6: { dst: "2001:db8:e::2", hopLimit: { oneOf: [19, 20] } }
                    - srh: { segmentsLeft: 1 }
                    - udp: {}
              - - link: dut -> dst
                  packet:
                    - ipv6: { src: "2001:db8:d::100", dst: "2001:db8:f:1::a" }
                    - srh: { segmentList: ["2001:db8:f:1::a"], segmentsLeft: 0, lastEntry: 0 }
                    - ipv6: { dst: "2001:db8:e::2", hopLimit: { oneOf: [19, 20] } }
                    - srh: { segmentsLeft: 1 }
                    - udp: {}

  - id: $each.name-flow-label
    title: $each.name labels each flow steadily, and flows differently
    covers: [$each.variant, rfc8986/4.13/S18]
    each:
      - { name: End.B6.Encaps, variant: [] }
      - { name: End.B6.Encaps.Red, variant: rfc8986/4.14/reduced }
    configure:
      dut:
        sids:
          sid: { sid: "2001:db8:d::b", behavior: $each.name, segments: ["2001:db8:f:1::a", "2001:db8:f:2::b", "2001:db8:f:3::c"] }
    steps:
      # RFC 6437 lets the hash take the addresses and ports, or the inner label, so the flows differ in both.
      - from: src
        send:
          - ipv6: { src: "2001:db8:a::1", dst: $dut.sid, hopLimit: 20, flowLabel: 0x12345 }
          - srh: { segmentList: ["2001:db8:e::3", "2001:db8:e::2", $dut.sid], segmentsLeft: 2 }
          - udp: {}
        vary: [ipv6.src, ipv6.flowLabel]
        flows: 8
        expect:
          - link: dut -> dst
            packet:
              - ipv6: { src: "2001:db8:d::100", dst: "2001:db8:f:1::a" }
              - srh: {}
              - ipv6: { dst: "2001:db8:e::2", hopLimit: { oneOf: [19, 20] } }
              - srh: { segmentsLeft: 1 }
              - udp: {}
        spread: { field: ipv6.flowLabel }
