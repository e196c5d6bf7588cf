# With 32 flows, a sound hash leaves one of two links unused once in two thousand million runs.
suite: rfc8986/hashing
lab: fork

cases:
  - id: End-flowLabel
    title: End spreads flows over two ways by their flow label
    covers: [rfc8986/7/hash, rfc8754/5.5/endpoint-label]
    configure:
      dut: { sids: { sid: { sid: "2001:db8:d::1", behavior: End } }, routes: [{ prefix: "2001:db8:f::/48", via: [dst, alt] }] }
    steps:
      - from: src
        send:
          - ipv6: { src: "2001:db8:a::1", dst: $dut.sid, flowLabel: 1, hopLimit: 64 }
          - srh: { segmentList: ["2001:db8:f::1", $dut.sid], segmentsLeft: 1 }
          - udp: {}
        vary: ipv6.flowLabel
        expect:
          - oneOf:
              - - link: dut -> dst
                  packet:
                    - ipv6: { dst: "2001:db8:f::1", hopLimit: 63 }
                    - srh: { segmentsLeft: 0 }
                    - udp: {}
              - - link: dut -> alt
                  packet:
                    - ipv6: { dst: "2001:db8:f::1", hopLimit: 63 }
                    - srh: { segmentsLeft: 0 }
                    - udp: {}
        spread: { links: [dut -> dst, dut -> alt] }

  - id: End-src
    title: End spreads flows over two ways by their source address
    covers: [rfc8986/7/hash]
    configure:
      dut: { sids: { sid: { sid: "2001:db8:d::1", behavior: End } }, routes: [{ prefix: "2001:db8:f::/48", via: [dst, alt] }] }
    steps:
      - from: src
        send:
          - ipv6: { src: "2001:db8:a::1", dst: $dut.sid, flowLabel: 1, hopLimit: 64 }
          - srh: { segmentList: ["2001:db8:f::1", $dut.sid], segmentsLeft: 1 }
          - udp: {}
        vary: ipv6.src
        expect:
          - oneOf:
              - - link: dut -> dst
                  packet:
                    - ipv6: { dst: "2001:db8:f::1", hopLimit: 63 }
                    - srh: { segmentsLeft: 0 }
                    - udp: {}
              - - link: dut -> alt
                  packet:
                    - ipv6: { dst: "2001:db8:f::1", hopLimit: 63 }
                    - srh: { segmentsLeft: 0 }
                    - udp: {}
        spread: { links: [dut -> dst, dut -> alt] }

  - id: End.X-$each.field
    title: End.X spreads flows over two ways by their $each.what
    covers: [rfc8986/7/hash, rfc8986/4.2/S15]
    each:
      - { field: flowLabel, what: flow label }
      - { field: src, what: source address }
    configure: { dut: { sids: { sid: { sid: "2001:db8:d::1", behavior: End.X, via: [dst, alt] } } } }
    steps:
      - from: src
        send:
          - ipv6: { src: "2001:db8:a::1", dst: $dut.sid, flowLabel: 1, hopLimit: 64 }
          - srh: { segmentList: ["2001:db8:f::1", $dut.sid], segmentsLeft: 1 }
          - udp: {}
        vary: ipv6.$each.field
        expect:
          - oneOf:
              - - link: dut -> dst
                  packet:
                    - ipv6: { dst: "2001:db8:f::1", hopLimit: 63 }
                    - srh: { segmentsLeft: 0 }
                    - udp: {}
              - - link: dut -> alt
                  packet:
                    - ipv6: { dst: "2001:db8:f::1", hopLimit: 63 }
                    - srh: { segmentsLeft: 0 }
                    - udp: {}
        spread: { links: [dut -> dst, dut -> alt] }

  - id: End.DX6-$each.field
    title: End.DX6 spreads flows over two adjacencies by the outer $each.what
    covers: [rfc8986/7/hash]
    each:
      - { field: flowLabel, what: flow label }
      - { field: src, what: source address }
    configure: { dut: { sids: { sid: { sid: "2001:db8:d::1", behavior: End.DX6, via: [dst, alt] } } } }
    steps:
      - from: src
        send:
          - ipv6: { src: "2001:db8:c::1", dst: $dut.sid, flowLabel: 1 }
          - ipv6: { src: "2001:db8:a::1", dst: "2001:db8:e::1", hopLimit: 20 }
          - udp: {}
        vary: ipv6.$each.field
        expect:
          - oneOf:
              - [{ link: dut -> dst, packet: [{ ipv6: { hopLimit: 19 } }, { udp: {} }] }]
              - [{ link: dut -> alt, packet: [{ ipv6: { hopLimit: 19 } }, { udp: {} }] }]
        spread: { links: [dut -> dst, dut -> alt] }

  - id: End.DX4-flowLabel
    title: End.DX4 spreads flows over two adjacencies by the outer flow label
    covers: [rfc8986/7/hash]
    configure: { dut: { sids: { sid: { sid: "2001:db8:d::1", behavior: End.DX4, via: [dst, alt] } } } }
    steps:
      - from: src
        send:
          - ipv6: { src: "2001:db8:c::1", dst: $dut.sid, flowLabel: 1 }
          - ipv4: { src: 192.0.2.1, dst: 203.0.113.1, ttl: 20 }
          - udp: {}
        vary: ipv6.flowLabel
        expect:
          - oneOf:
              - [{ link: dut -> dst, packet: [{ ipv4: { ttl: 19 } }, { udp: {} }] }]
              - [{ link: dut -> alt, packet: [{ ipv4: { ttl: 19 } }, { udp: {} }] }]
        spread: { links: [dut -> dst, dut -> alt] }

  - id: transit-flowLabel
    title: A transit node spreads flows over two ways by their flow label
    covers: [rfc8754/5.5/transit-label, rfc8986/7/transit]
    configure: { dut: { routes: [{ prefix: "2001:db8:f::/48", via: [dst, alt] }] } }
    steps:
      - from: src
        send:
          - ipv6: { dst: "2001:db8:f::1", flowLabel: 1, hopLimit: 64 }
          - srh: { segmentList: ["2001:db8:e::1"], segmentsLeft: 1 }
          - udp: {}
        vary: ipv6.flowLabel
        expect:
          - oneOf:
              - [{ link: dut -> dst, packet: [{ ipv6: { hopLimit: 63 } }, { srh: {} }, { udp: {} }] }]
              - [{ link: dut -> alt, packet: [{ ipv6: { hopLimit: 63 } }, { srh: {} }, { udp: {} }] }]
        spread: { links: [dut -> dst, dut -> alt] }

  - id: transit-dst
    title: A transit node spreads flows over two ways by their destination address
    covers: [rfc8986/7/hash]
    configure: { dut: { routes: [{ prefix: "2001:db8:f::/48", via: [dst, alt] }] } }
    steps:
      - from: src
        send:
          - ipv6: { dst: "2001:db8:f::1", flowLabel: 1, hopLimit: 64 }
          - srh: { segmentList: ["2001:db8:e::1"], segmentsLeft: 1 }
          - udp: {}
        vary: ipv6.dst
        expect:
          - oneOf:
              - [{ link: dut -> dst, packet: [{ ipv6: { hopLimit: 63 } }, { srh: {} }, { udp: {} }] }]
              - [{ link: dut -> alt, packet: [{ ipv6: { hopLimit: 63 } }, { srh: {} }, { udp: {} }] }]
        spread: { links: [dut -> dst, dut -> alt] }
