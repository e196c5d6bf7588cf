suite: rfc8986/psp
lab: fork

anchors:
  end-t-psp: &end-t-psp
    dut:
      ports: { dst: { table: blue } }
      sids: { sid: { sid: "2001:db8:d::2", behavior: End.T, table: blue, flavors: [PSP] } }
      routes: [{ prefix: "2001:db8:f::/48", via: alt }, { prefix: "2001:db8:f::/48", via: dst, table: blue }]

cases:
  - id: End-pops
    title: End with PSP removes the SRH at the penultimate segment
    covers: [rfc8986/4.16.1.2/S14.4, rfc8986/4.16.1.2/S14.2, rfc8986/4.16.1.2/S14.3]
    configure:
      dut:
        sids: { sid: { sid: "2001:db8:d::2", behavior: End, flavors: [PSP] } }
        routes: [{ prefix: "2001:db8:f::/48", via: dst }]
    steps:
      - from: src
        send:
          - ipv6: { dst: $dut.sid, hopLimit: 64, trafficClass: 0x28, flowLabel: 0xabcde }
          - srh: { segmentList: ["2001:db8:f::1", $dut.sid, "2001:db8:c::9"], segmentsLeft: 1 }
          - udp: {}
        expect:
          - link: dut -> dst
            packet:
              - ipv6: { dst: "2001:db8:f::1", hopLimit: 63, nextHeader: 17, payloadLength: 40 }
              - udp: {}

  - id: End.X-pops
    title: End.X with PSP removes the SRH at the penultimate segment
    covers: [rfc8986/4.16.1.2/S14.4, rfc8986/4.16.1.2/S14.2, rfc8986/4.16.1.2/S14.3]
    configure:
      dut:
        sids: { sid: { sid: "2001:db8:d::2", behavior: End.X, via: dst, flavors: [PSP] } }
        routes: [{ prefix: "2001:db8:f::/48", via: alt }]
    steps:
      - from: src
        send:
          - ipv6: { dst: $dut.sid, hopLimit: 64, trafficClass: 0x28, flowLabel: 0xabcde }
          - srh: { segmentList: ["2001:db8:f::1", $dut.sid, "2001:db8:c::9"], segmentsLeft: 1 }
          - udp: {}
        expect:
          - link: dut -> dst
            packet:
              - ipv6: { dst: "2001:db8:f::1", hopLimit: 63, nextHeader: 17, payloadLength: 40 }
              - udp: {}

  - id: End.T-pops
    title: End.T with PSP removes the SRH at the penultimate segment
    covers: [rfc8986/4.16.1.2/S14.4, rfc8986/4.16.1.2/S14.2, rfc8986/4.16.1.2/S14.3]
    configure: *end-t-psp
    steps:
      - from: src
        send:
          - ipv6: { dst: $dut.sid, hopLimit: 64, trafficClass: 0x28, flowLabel: 0xabcde }
          - srh: { segmentList: ["2001:db8:f::1", $dut.sid, "2001:db8:c::9"], segmentsLeft: 1 }
          - udp: {}
        expect:
          - link: dut -> dst
            packet:
              - ipv6: { dst: "2001:db8:f::1", hopLimit: 63, nextHeader: 17, payloadLength: 40 }
              - udp: {}

  - id: End-pops-between-headers
    title: End with PSP mends the header chain around an SRH that holds TLVs
    covers: [rfc8986/4.16.1.2/S14.2, rfc8986/4.16.1.2/S14.3]
    configure:
      dut:
        sids: { sid: { sid: "2001:db8:d::2", behavior: End, flavors: [PSP] } }
        routes: [{ prefix: "2001:db8:f::/48", via: dst }]
    steps:
      - from: src
        send:
          - ipv6: { dst: $dut.sid, hopLimit: 64 }
          - hopByHop: {}
          - srh: { segmentList: ["2001:db8:f::1"], segmentsLeft: 1, tlvs: [{ unknown: { type: 124, value: "010203040506" } }] }
          - ipv6: { src: "2001:db8:a::1", dst: "2001:db8:e::1" }
          - srh: { segmentList: ["2001:db8:e::2", "2001:db8:e::1"], segmentsLeft: 1 }
          - udp: {}
        expect:
          - link: dut -> dst
            packet:
              - ipv6: { dst: "2001:db8:f::1", hopLimit: 63, nextHeader: 0 }
              - hopByHop: { nextHeader: 41 }
              - ipv6: {}
              - srh: {}
              - udp: {}

  - id: End.X-pops-between-headers
    title: End.X with PSP mends the header chain around an SRH that holds TLVs
    covers: [rfc8986/4.16.1.2/S14.2, rfc8986/4.16.1.2/S14.3]
    configure:
      dut:
        sids: { sid: { sid: "2001:db8:d::2", behavior: End.X, via: dst, flavors: [PSP] } }
        routes: [{ prefix: "2001:db8:f::/48", via: alt }]
    steps:
      - from: src
        send:
          - ipv6: { dst: $dut.sid, hopLimit: 64 }
          - hopByHop: {}
          - srh: { segmentList: ["2001:db8:f::1"], segmentsLeft: 1, tlvs: [{ unknown: { type: 124, value: "010203040506" } }] }
          - ipv6: { src: "2001:db8:a::1", dst: "2001:db8:e::1" }
          - srh: { segmentList: ["2001:db8:e::2", "2001:db8:e::1"], segmentsLeft: 1 }
          - udp: {}
        expect:
          - link: dut -> dst
            packet:
              - ipv6: { dst: "2001:db8:f::1", hopLimit: 63, nextHeader: 0 }
              - hopByHop: { nextHeader: 41 }
              - ipv6: {}
              - srh: {}
              - udp: {}

  - id: End.T-pops-between-headers
    title: End.T with PSP mends the header chain around an SRH that holds TLVs
    covers: [rfc8986/4.16.1.2/S14.2, rfc8986/4.16.1.2/S14.3]
    configure: *end-t-psp
    steps:
      - from: src
        send:
          - ipv6: { dst: $dut.sid, hopLimit: 64 }
          - hopByHop: {}
          - srh: { segmentList: ["2001:db8:f::1"], segmentsLeft: 1, tlvs: [{ unknown: { type: 124, value: "010203040506" } }] }
          - ipv6: { src: "2001:db8:a::1", dst: "2001:db8:e::1" }
          - srh: { segmentList: ["2001:db8:e::2", "2001:db8:e::1"], segmentsLeft: 1 }
          - udp: {}
        expect:
          - link: dut -> dst
            packet:
              - ipv6: { dst: "2001:db8:f::1", hopLimit: 63, nextHeader: 0 }
              - hopByHop: { nextHeader: 41 }
              - ipv6: {}
              - srh: {}
              - udp: {}

  - id: End-keeps-earlier
    title: End with PSP keeps the SRH before the penultimate segment
    covers: [rfc8986/4.16.1.2/S14.1]
    configure:
      dut:
        sids: { sid: { sid: "2001:db8:d::2", behavior: End, flavors: [PSP] } }
        routes: [{ prefix: "2001:db8:f::/48", via: dst }]
    steps:
      - from: src
        send:
          - ipv6: { dst: $dut.sid, hopLimit: 64 }
          - srh: { segmentList: ["2001:db8:f::2", "2001:db8:f::1", $dut.sid], segmentsLeft: 2 }
          - udp: {}
        expect:
          - link: dut -> dst
            packet:
              - ipv6: { dst: "2001:db8:f::1", hopLimit: 63 }
              - srh: { segmentsLeft: 1 }
              - udp: {}
        twin:
          change: { srh: { segmentList: ["2001:db8:f::1", $dut.sid], segmentsLeft: 1 } }
          expect:
            - link: dut -> dst
              packet: [{ ipv6: { dst: "2001:db8:f::1", hopLimit: 63 } }, { udp: {} }]

  - id: End.X-keeps-earlier
    title: End.X with PSP keeps the SRH before the penultimate segment
    covers: [rfc8986/4.16.1.2/S14.1]
    configure:
      dut:
        sids: { sid: { sid: "2001:db8:d::2", behavior: End.X, via: dst, flavors: [PSP] } }
        routes: [{ prefix: "2001:db8:f::/48", via: alt }]
    steps:
      - from: src
        send:
          - ipv6: { dst: $dut.sid, hopLimit: 64 }
          - srh: { segmentList: ["2001:db8:f::2", "2001:db8:f::1", $dut.sid], segmentsLeft: 2 }
          - udp: {}
        expect:
          - link: dut -> dst
            packet:
              - ipv6: { dst: "2001:db8:f::1", hopLimit: 63 }
              - srh: { segmentsLeft: 1 }
              - udp: {}
        twin:
          change: { srh: { segmentList: ["2001:db8:f::1", $dut.sid], segmentsLeft: 1 } }
          expect:
            - link: dut -> dst
              packet: [{ ipv6: { dst: "2001:db8:f::1", hopLimit: 63 } }, { udp: {} }]

  - id: End.T-keeps-earlier
    title: End.T with PSP keeps the SRH before the penultimate segment
    covers: [rfc8986/4.16.1.2/S14.1]
    configure: *end-t-psp
    steps:
      - from: src
        send:
          - ipv6: { dst: $dut.sid, hopLimit: 64 }
          - srh: { segmentList: ["2001:db8:f::2", "2001:db8:f::1", $dut.sid], segmentsLeft: 2 }
          - udp: {}
        expect:
          - link: dut -> dst
            packet:
              - ipv6: { dst: "2001:db8:f::1", hopLimit: 63 }
              - srh: { segmentsLeft: 1 }
              - udp: {}
        twin:
          change: { srh: { segmentList: ["2001:db8:f::1", $dut.sid], segmentsLeft: 1 } }
          expect:
            - link: dut -> dst
              packet: [{ ipv6: { dst: "2001:db8:f::1", hopLimit: 63 } }, { udp: {} }]

  - id: End-keeps-when-last
    title: End with PSP does not remove an SRH that arrives spent
    covers: [rfc8986/4.16.1.2/S14.1, rfc8986/4.1.1/S04]
    withoutFlavors: [USP]
    configure:
      dut:
        sids: { sid: { sid: "2001:db8:d::2", behavior: End, flavors: [PSP] } }
        routes: [{ prefix: "2001:db8:f::/48", via: dst }]
    steps:
      - from: src
        send:
          - ipv6: { dst: $dut.sid }
          - srh: { segmentList: [$dut.sid], segmentsLeft: 0 }
          - tcp: {}
        expect: [{ link: dut -> src, icmpv6: { type: 4, code: 4, pointer: 64 } }]
        twin:
          change: { srh: { segmentList: ["2001:db8:f::1", $dut.sid], segmentsLeft: 1 } }
          expect:
            - link: dut -> dst
              packet: [{ ipv6: { dst: "2001:db8:f::1", hopLimit: 63 } }, { tcp: {} }]

  - id: End.X-keeps-when-last
    title: End.X with PSP does not remove an SRH that arrives spent
    covers: [rfc8986/4.16.1.2/S14.1, rfc8986/4.1.1/S04]
    withoutFlavors: [USP]
    configure:
      dut:
        sids: { sid: { sid: "2001:db8:d::2", behavior: End.X, via: dst, flavors: [PSP] } }
        routes: [{ prefix: "2001:db8:f::/48", via: alt }]
    steps:
      - from: src
        send:
          - ipv6: { dst: $dut.sid }
          - srh: { segmentList: [$dut.sid], segmentsLeft: 0 }
          - tcp: {}
        expect: [{ link: dut -> src, icmpv6: { type: 4, code: 4, pointer: 64 } }]
        twin:
          change: { srh: { segmentList: ["2001:db8:f::1", $dut.sid], segmentsLeft: 1 } }
          expect:
            - link: dut -> dst
              packet: [{ ipv6: { dst: "2001:db8:f::1", hopLimit: 63 } }, { tcp: {} }]

  - id: End.T-keeps-when-last
    title: End.T with PSP does not remove an SRH that arrives spent
    covers: [rfc8986/4.16.1.2/S14.1, rfc8986/4.1.1/S04]
    withoutFlavors: [USP]
    configure: *end-t-psp
    steps:
      - from: src
        send:
          - ipv6: { dst: $dut.sid }
          - srh: { segmentList: [$dut.sid], segmentsLeft: 0 }
          - tcp: {}
        expect: [{ link: dut -> src, icmpv6: { type: 4, code: 4, pointer: 64 } }]
        twin:
          change: { srh: { segmentList: ["2001:db8:f::1", $dut.sid], segmentsLeft: 1 } }
          expect:
            - link: dut -> dst
              packet: [{ ipv6: { dst: "2001:db8:f::1", hopLimit: 63 } }, { tcp: {} }]

  - id: End-hop-limit-exceeded
    title: End with PSP checks the hop limit before it removes the SRH
    covers: [rfc8986/4.16.1.2/S14.1, rfc8986/4.1/S06]
    configure:
      dut:
        sids: { sid: { sid: "2001:db8:d::2", behavior: End, flavors: [PSP] } }
        routes: [{ prefix: "2001:db8:f::/48", via: dst }]
    steps:
      - from: src
        send:
          - ipv6: { dst: $dut.sid, hopLimit: 1 }
          - srh: { segmentList: ["2001:db8:f::1", $dut.sid], segmentsLeft: 1 }
          - udp: {}
        expect: [{ link: dut -> src, icmpv6: { type: 3, code: 0 } }]
        twin:
          change: { ipv6: { hopLimit: 64 } }
          expect:
            - link: dut -> dst
              packet: [{ ipv6: { dst: "2001:db8:f::1", hopLimit: 63 } }, { udp: {} }]

  - id: End.X-hop-limit-exceeded
    title: End.X with PSP checks the hop limit before it removes the SRH
    covers: [rfc8986/4.16.1.2/S14.1, rfc8986/4.1/S06]
    configure:
      dut:
        sids: { sid: { sid: "2001:db8:d::2", behavior: End.X, via: dst, flavors: [PSP] } }
        routes: [{ prefix: "2001:db8:f::/48", via: alt }]
    steps:
      - from: src
        send:
          - ipv6: { dst: $dut.sid, hopLimit: 1 }
          - srh: { segmentList: ["2001:db8:f::1", $dut.sid], segmentsLeft: 1 }
          - udp: {}
        expect: [{ link: dut -> src, icmpv6: { type: 3, code: 0 } }]
        twin:
          change: { ipv6: { hopLimit: 64 } }
          expect:
            - link: dut -> dst
              packet: [{ ipv6: { dst: "2001:db8:f::1", hopLimit: 63 } }, { udp: {} }]

  - id: End.T-hop-limit-exceeded
    title: End.T with PSP checks the hop limit before it removes the SRH
    covers: [rfc8986/4.16.1.2/S14.1, rfc8986/4.1/S06]
    configure: *end-t-psp
    steps:
      - from: src
        send:
          - ipv6: { dst: $dut.sid, hopLimit: 1 }
          - srh: { segmentList: ["2001:db8:f::1", $dut.sid], segmentsLeft: 1 }
          - udp: {}
        expect: [{ link: dut -> src, icmpv6: { type: 3, code: 0 } }]
        twin:
          change: { ipv6: { hopLimit: 64 } }
          expect:
            - link: dut -> dst
              packet: [{ ipv6: { dst: "2001:db8:f::1", hopLimit: 63 } }, { udp: {} }]

  - id: End-last-entry-too-large
    title: End with PSP checks Last Entry before it removes the SRH
    covers: [rfc8986/4.16.1.2/S14.1, rfc8986/4.1/S10]
    configure:
      dut:
        sids: { sid: { sid: "2001:db8:d::2", behavior: End, flavors: [PSP] } }
        routes: [{ prefix: "2001:db8:f::/48", via: dst }]
    steps:
      - from: src
        send:
          - ipv6: { dst: $dut.sid }
          - srh: { segmentList: ["2001:db8:f::1", $dut.sid], lastEntry: 2, segmentsLeft: 1 }
          - udp: {}
        expect: [{ link: dut -> src, icmpv6: { type: 4, code: 0, pointer: 43 } }]
        twin:
          change: { srh: { lastEntry: 1 } }
          expect:
            - link: dut -> dst
              packet: [{ ipv6: { dst: "2001:db8:f::1", hopLimit: 63 } }, { udp: {} }]

  - id: End.X-last-entry-too-large
    title: End.X with PSP checks Last Entry before it removes the SRH
    covers: [rfc8986/4.16.1.2/S14.1, rfc8986/4.1/S10]
    configure:
      dut:
        sids: { sid: { sid: "2001:db8:d::2", behavior: End.X, via: dst, flavors: [PSP] } }
        routes: [{ prefix: "2001:db8:f::/48", via: alt }]
    steps:
      - from: src
        send:
          - ipv6: { dst: $dut.sid }
          - srh: { segmentList: ["2001:db8:f::1", $dut.sid], lastEntry: 2, segmentsLeft: 1 }
          - udp: {}
        expect: [{ link: dut -> src, icmpv6: { type: 4, code: 0, pointer: 43 } }]
        twin:
          change: { srh: { lastEntry: 1 } }
          expect:
            - link: dut -> dst
              packet: [{ ipv6: { dst: "2001:db8:f::1", hopLimit: 63 } }, { udp: {} }]

  - id: End.T-last-entry-too-large
    title: End.T with PSP checks Last Entry before it removes the SRH
    covers: [rfc8986/4.16.1.2/S14.1, rfc8986/4.1/S10]
    configure: *end-t-psp
    steps:
      - from: src
        send:
          - ipv6: { dst: $dut.sid }
          - srh: { segmentList: ["2001:db8:f::1", $dut.sid], lastEntry: 2, segmentsLeft: 1 }
          - udp: {}
        expect: [{ link: dut -> src, icmpv6: { type: 4, code: 0, pointer: 43 } }]
        twin:
          change: { srh: { lastEntry: 1 } }
          expect:
            - link: dut -> dst
              packet: [{ ipv6: { dst: "2001:db8:f::1", hopLimit: 63 } }, { udp: {} }]
