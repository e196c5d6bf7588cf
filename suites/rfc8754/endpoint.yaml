# The one SID that RFC 8754 defines is the End of RFC 8986.
suite: rfc8754/endpoint
lab: fork

configure:
  dut: { sids: { end: { sid: "2001:db8:d::1", behavior: End } }, routes: [{ prefix: "2001:db8:f::/48", via: dst }] }

cases:
  - id: advances
    title: An endpoint advances an SRH with two segments, and changes nothing else in it
    covers: [rfc8754/4.3.1.1/S15, rfc8754/4.3.1.1/S16, rfc8754/4.3.1.1/S21, rfc8754/4.3.1.1/S22, rfc8754/4.3.1/immutable]
    steps:
      - from: src
        send:
          - ipv6: { dst: $dut.end, hopLimit: 64 }
          - srh: { segmentList: ["2001:db8:f::1", $dut.end] }
          - udp: {}
        expect:
          - link: dut -> dst
            packet:
              - ipv6: { dst: "2001:db8:f::1", hopLimit: 63 }
              - srh: { segmentsLeft: 0 }
              - udp: {}

  - id: reduced
    title: An endpoint advances an SRH with Segments Left one above Last Entry, and changes nothing else in it
    covers: [rfc8754/4.3.1.1/S11, rfc8754/4.3.1/immutable]
    steps:
      - from: src
        send:
          - ipv6: { dst: $dut.end, hopLimit: 64 }
          - srh: { segmentList: ["2001:db8:f::1"], segmentsLeft: 1 }
          - udp: {}
        expect:
          - link: dut -> dst
            packet:
              - ipv6: { dst: "2001:db8:f::1", hopLimit: 63 }
              - srh: { segmentsLeft: 0 }
              - udp: {}

  # All but the O-flag of RFC 9259.
  - id: flags
    title: An endpoint advances an SRH with unused flags set, and changes nothing else in it
    covers: [rfc8754/2/flags-ignored, rfc8754/4.3.1/immutable]
    steps:
      - from: src
        send:
          - ipv6: { dst: $dut.end, hopLimit: 64 }
          - srh: { segmentList: ["2001:db8:f::1", $dut.end], flags: 0xdf }
          - udp: {}
        expect:
          - link: dut -> dst
            packet:
              - ipv6: { dst: "2001:db8:f::1", hopLimit: 63 }
              - srh: { segmentsLeft: 0 }
              - udp: {}

  - id: tag
    title: An endpoint advances an SRH with a Tag, and changes nothing else in it
    covers: [rfc8754/2/tag-ignored, rfc8754/4.3.1/immutable]
    steps:
      - from: src
        send:
          - ipv6: { dst: $dut.end, hopLimit: 64 }
          - srh: { segmentList: ["2001:db8:f::1", $dut.end], tag: 0xbeef }
          - udp: {}
        expect:
          - link: dut -> dst
            packet:
              - ipv6: { dst: "2001:db8:f::1", hopLimit: 63 }
              - srh: { segmentsLeft: 0 }
              - udp: {}

  - id: tlvs
    title: An endpoint advances an SRH with an unknown TLV and a PadN that is not zero, and changes nothing else in it
    covers: [rfc8754/2.1/ignored-by-default, rfc8754/2.1/unknown-ignored, rfc8754/2.1.1/padding-ignored, rfc8754/4.3.1/immutable]
    steps:
      - from: src
        send:
          - ipv6: { dst: $dut.end, hopLimit: 64 }
          - srh: { segmentList: ["2001:db8:f::1", $dut.end], tlvs: [{ unknown: { type: 100, value: "010203" } }, { padN: { value: ff } }] }
          - udp: {}
        expect:
          - link: dut -> dst
            packet:
              - ipv6: { dst: "2001:db8:f::1", hopLimit: 63 }
              - srh: { segmentsLeft: 0 }
              - udp: {}

  - id: pad1
    title: An endpoint advances an SRH with a Pad1, and changes nothing else in it
    covers: [rfc8754/2.1/ignored-by-default, rfc8754/2.1.1/padding-ignored, rfc8754/4.3.1/immutable]
    steps:
      - from: src
        send:
          - ipv6: { dst: $dut.end, hopLimit: 64 }
          - srh: { segmentList: ["2001:db8:f::1", $dut.end], tlvs: [{ unknown: { type: 100, value: "0102030405" } }, { pad1: {} }] }
          - udp: {}
        expect:
          - link: dut -> dst
            packet:
              - ipv6: { dst: "2001:db8:f::1", hopLimit: 63 }
              - srh: { segmentsLeft: 0 }
              - udp: {}

  - id: tlv-overrun
    title: An endpoint either ignores a TLV that runs past the SRH, or reports it
    covers: [rfc8754/2.1/ignored-by-default, rfc8754/2.1/contained]
    steps:
      - from: src
        send:
          - ipv6: { dst: $dut.end, hopLimit: 64 }
          - srh: { segmentList: ["2001:db8:f::1", $dut.end], tlvs: [{ raw: { value: "6407000000000000" } }] }
          - udp: {}
        expect:
          - oneOf:
              - - link: dut -> dst
                  packet:
                    - ipv6: { dst: "2001:db8:f::1", hopLimit: 63 }
                    - srh: { segmentsLeft: 0 }
                    - udp: {}
              - [{ link: dut -> src, icmpv6: { type: 4, code: 0, pointer: 41 } }]
        twin: { without: [srh.tlvs], reaches: dst }

  - id: hop-limit-exceeded
    title: An endpoint answers hop limit 1 with Time Exceeded
    covers: [rfc8754/4.3.1.1/S18]
    steps:
      - from: src
        send:
          - ipv6: { dst: $dut.end, hopLimit: 1 }
          - srh: { segmentList: ["2001:db8:f::1"], segmentsLeft: 1 }
          - udp: {}
        expect: [{ link: dut -> src, icmpv6: { type: 3, code: 0 } }]
        twin: { change: { ipv6: { hopLimit: 2 } }, reaches: dst }

  - id: empty-list
    title: An endpoint refuses an SRH that has a segment left and room for none
    covers: [rfc8754/4.3.1.1/S12]
    steps:
      - from: src
        send:
          - ipv6: { dst: $dut.end, hopLimit: 64 }
          - srh: { segmentList: [], segmentsLeft: 1 }
          - udp: {}
        expect: [{ link: dut -> src, icmpv6: { type: 4, code: 0, pointer: 43 } }]
        twin: { change: { srh: { segmentList: ["2001:db8:f::1"] } }, reaches: dst }

  - id: no-next-header
    title: An endpoint passes over a spent SRH, and refuses No Next Header behind it
    covers: [rfc8754/4.3.1.2/refuse, rfc8754/4.3.1.1/S03]
    withoutFlavors: [USP]
    steps:
      - from: src
        send:
          - ipv6: { dst: $dut.end, hopLimit: 64 }
          - srh: { segmentList: [$dut.end], segmentsLeft: 0, nextHeader: 59 }
        expect: [{ link: dut -> src, icmpv6: { type: 4, code: 4, pointer: 64 } }]
        twin: { change: { srh: { segmentList: ["2001:db8:f::1", $dut.end], segmentsLeft: 1 } }, reaches: dst }

  - id: two-local-segments
    title: An endpoint whose next segment is its own processes that one too
    covers: [rfc8754/4.3.1.1/S22]
    configure: { dut: { sids: { cross: { sid: "2001:db8:d::2", behavior: End.X, via: alt } } } }
    steps:
      # The pseudocode lowers the hop limit for each segment; RFC 8200 section 3 does so for each node.
      - from: src
        send:
          - ipv6: { dst: $dut.end, hopLimit: 64 }
          - srh: { segmentList: ["2001:db8:f::1", $dut.cross, $dut.end] }
          - udp: {}
        expect:
          - link: dut -> alt
            packet:
              - ipv6: { dst: "2001:db8:f::1", hopLimit: { oneOf: [62, 63] } }
              - srh: { segmentsLeft: 0 }
              - udp: {}

  - id: longest-match
    title: A SID wins over the route around it, and only for its own address
    covers: [rfc8754/4.3/longest-match]
    configure: { dut: { routes: [{ prefix: "2001:db8:d::/64", via: alt }] } }
    steps:
      - from: src
        send:
          - ipv6: { dst: $dut.end, hopLimit: 64 }
          - srh: { segmentList: ["2001:db8:f::1", $dut.end] }
          - udp: {}
        expect:
          - link: dut -> dst
            packet:
              - ipv6: { dst: "2001:db8:f::1", hopLimit: 63 }
              - srh: { segmentsLeft: 0 }
              - udp: {}
      - from: src
        send:
          - ipv6: { dst: "2001:db8:d::3", hopLimit: 64 }
          - srh: { segmentList: ["2001:db8:f::1", "2001:db8:d::3"] }
          - udp: {}
        expect:
          - { link: dut -> alt, packet: [{ ipv6: { hopLimit: 63 } }, { srh: {} }, { udp: {} }] }

  - id: no-match
    title: A packet for an unknown SID draws Destination Unreachable, whatever its next segment
    covers: [rfc8754/4.3/no-match, rfc4443/3.1/no-route]
    steps:
      - from: src
        send:
          - ipv6: { dst: "2001:db8:d::3" }
          - srh: { segmentList: ["2001:db8:f::1", "2001:db8:d::3"] }
          - udp: {}
        expect: [{ link: dut -> src, icmpv6: { type: 1, code: 0 } }]
        twin: { change: { ipv6: { dst: $dut.end }, srh: { segmentList: ["2001:db8:f::1", $dut.end] } }, reaches: dst }

  - id: interface-spent-srh
    title: An interface address answers a ping from under a spent SRH
    covers: [rfc8754/4.3.2/spent]
    steps:
      - from: src
        send:
          - ipv6: { dst: $dut.address }
          - srh: { segmentList: [$dut.address, "2001:db8:c::9"], segmentsLeft: 0 }
          - icmpv6: { type: 128, identifier: 7, sequence: 9 }
        expect:
          - link: dut -> src
            packet:
              - ipv6: { src: $dut.address, dst: $src.address, hopLimit: any, flowLabel: any, trafficClass: any }
              - icmpv6: { type: 129 }

  - id: interface-segments-left
    title: An interface address is no segment
    covers: [rfc8754/4.3.2/segments-left]
    steps:
      - from: src
        send:
          - ipv6: { dst: $dut.address }
          - srh: { segmentList: ["2001:db8:f::1", $dut.address] }
          - udp: {}
        expect: [{ link: dut -> src, icmpv6: { type: 4, code: 0, pointer: 42 } }]
        twin: { change: { ipv6: { dst: $dut.end }, srh: { segmentList: ["2001:db8:f::1", $dut.end] } }, reaches: dst }
