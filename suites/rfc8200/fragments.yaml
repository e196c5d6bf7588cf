# A head-end may fragment a tunnel packet (RFC 2473 section 7), so the SID that ends the tunnel must reassemble.
# The packet inside has 40 + 8 + 208 octets. Each case has its own Identification, since a device may keep old pieces.
suite: rfc8200/fragments
lab: line

configure:
  dut: { routes: [{ prefix: "2001:db8:f::/48", via: dst }] }

cases:
  - id: en-route
    title: End advances a first and a later fragment, each on its own
    covers: [rfc8200/4.5/en-route]
    configure: { dut: { sids: { end: { sid: "2001:db8:d::1", behavior: End } } } }
    steps:
      - from: src
        send:
          - ipv6: { dst: $dut.end, hopLimit: 64 }
          - srh: { segmentList: ["2001:db8:f::1", $dut.end] }
          - fragment: { identification: 1, moreFragments: 1 }
          - udp: {}
        expect:
          - link: dut -> dst
            packet:
              - ipv6: { dst: "2001:db8:f::1", hopLimit: 63 }
              - srh: { segmentsLeft: 0 }
              - fragment: {}
              - udp: {}
      - from: src
        send:
          - ipv6: { dst: $dut.end, hopLimit: 64 }
          - srh: { segmentList: ["2001:db8:f::1", $dut.end] }
          - fragment: { identification: 1, fragmentOffset: 5, nextHeader: 17 }
        expect:
          - link: dut -> dst
            packet:
              - ipv6: { dst: "2001:db8:f::1", hopLimit: 63 }
              - srh: { segmentsLeft: 0 }
              - fragment: {}

  - id: in-order
    title: End.DX6 exposes a packet that came in two fragments
    covers: [rfc8200/4.5/reassemble]
    configure: { dut: { sids: { exit: { sid: "2001:db8:d::6", behavior: End.DX6, via: dst } } } }
    steps:
      - from: src
        send:
          - ipv6: { dst: $dut.exit }
          - srh: { segmentList: [$dut.exit], segmentsLeft: 0 }
          - fragment: { identification: 2 }
          - ipv6: { src: "2001:db8:a::1", dst: "2001:db8:e::1", hopLimit: 20 }
          - udp: {}
          - payload: { length: 208 }
        fragments: [{ offset: 0, length: 128 }, { offset: 128 }]
        expect:
          - { link: dut -> dst, packet: [{ ipv6: { hopLimit: 19 } }, { udp: {} }] }

  - id: out-of-order
    title: End.DX6 exposes a packet that came in three fragments, the middle one last
    covers: [rfc8200/4.5/reassemble]
    configure: { dut: { sids: { exit: { sid: "2001:db8:d::6", behavior: End.DX6, via: dst } } } }
    steps:
      - from: src
        send:
          - ipv6: { dst: $dut.exit }
          - srh: { segmentList: [$dut.exit], segmentsLeft: 0 }
          - fragment: { identification: 3 }
          - ipv6: { src: "2001:db8:a::1", dst: "2001:db8:e::1", hopLimit: 20 }
          - udp: {}
          - payload: { length: 208 }
        fragments: [{ offset: 192 }, { offset: 0, length: 96 }, { offset: 96, length: 96 }]
        expect:
          - { link: dut -> dst, packet: [{ ipv6: { hopLimit: 19 } }, { udp: {} }] }

  - id: atomic
    title: End.DX6 exposes a packet that came whole under a Fragment header
    covers: [rfc8200/4.5/atomic]
    configure: { dut: { sids: { exit: { sid: "2001:db8:d::6", behavior: End.DX6, via: dst } } } }
    steps:
      - from: src
        send:
          - ipv6: { dst: $dut.exit }
          - srh: { segmentList: [$dut.exit], segmentsLeft: 0 }
          - fragment: { identification: 4 }
          - ipv6: { src: "2001:db8:a::1", dst: "2001:db8:e::1", hopLimit: 20 }
          - udp: {}
          - payload: { length: 208 }
        fragments: [{ offset: 0 }]
        expect:
          - { link: dut -> dst, packet: [{ ipv6: { hopLimit: 19 } }, { udp: {} }] }

  - id: gap
    title: End.DX6 exposes nothing of a packet with a gap
    covers: [rfc8200/4.5/reassemble]
    configure: { dut: { sids: { exit: { sid: "2001:db8:d::6", behavior: End.DX6, via: dst } } } }
    steps:
      - from: src
        send:
          - ipv6: { dst: $dut.exit }
          - srh: { segmentList: [$dut.exit], segmentsLeft: 0 }
          - fragment: { identification: 5 }
          - ipv6: { src: "2001:db8:a::1", dst: "2001:db8:e::1", hopLimit: 20 }
          - udp: {}
          - payload: { length: 208 }
        fragments: [{ offset: 0, length: 96 }, { offset: 192 }]
        expect: []
      - twin:
          - from: src
            covers: [rfc8200/4.5/reassemble]
            send:
              - ipv6: { dst: $dut.exit }
              - srh: { segmentList: [$dut.exit], segmentsLeft: 0 }
              - fragment: { identification: 16 }
              - ipv6: { src: "2001:db8:a::1", dst: "2001:db8:e::1", hopLimit: 20 }
              - udp: {}
              - payload: { length: 208 }
            fragments: [{ offset: 0, length: 128 }, { offset: 128 }]
            expect:
              - { link: dut -> dst, packet: [{ ipv6: { hopLimit: 19 } }, { udp: {} }] }

  - id: overlap
    title: End.DX6 exposes nothing of a packet with an overlap, even once it is complete
    covers: [rfc8200/4.5/overlap]
    configure: { dut: { sids: { exit: { sid: "2001:db8:d::6", behavior: End.DX6, via: dst } } } }
    steps:
      - from: src
        send:
          - ipv6: { dst: $dut.exit }
          - srh: { segmentList: [$dut.exit], segmentsLeft: 0 }
          - fragment: { identification: 6 }
          - ipv6: { src: "2001:db8:a::1", dst: "2001:db8:e::1", hopLimit: 20 }
          - udp: {}
          - payload: { length: 208 }
        fragments: [{ offset: 0, length: 128 }, { offset: 120, length: 72 }, { offset: 128 }]
        expect: []
      - twin:
          - from: src
            covers: [rfc8200/4.5/reassemble]
            send:
              - ipv6: { dst: $dut.exit }
              - srh: { segmentList: [$dut.exit], segmentsLeft: 0 }
              - fragment: { identification: 17 }
              - ipv6: { src: "2001:db8:a::1", dst: "2001:db8:e::1", hopLimit: 20 }
              - udp: {}
              - payload: { length: 208 }
            fragments: [{ offset: 0, length: 128 }, { offset: 128 }]
            expect:
              - { link: dut -> dst, packet: [{ ipv6: { hopLimit: 19 } }, { udp: {} }] }

  - id: other-packets
    title: Fragments with another Identification or source are not mixed in
    covers: [rfc8200/4.5/reassemble]
    configure: { dut: { sids: { exit: { sid: "2001:db8:d::6", behavior: End.DX6, via: dst } } } }
    steps:
      - from: src
        send:
          - ipv6: { dst: $dut.exit }
          - fragment: { identification: 7 }
          - ipv6: { src: "2001:db8:a::1", dst: "2001:db8:e::1", hopLimit: 20 }
          - udp: {}
          - payload: { length: 208 }
        fragments: [{ offset: 128 }]
        expect: []
      - from: src
        send:
          - ipv6: { dst: $dut.exit }
          - fragment: { identification: 8 }
          - ipv6: { src: "2001:db8:a::1", dst: "2001:db8:e::1", hopLimit: 20 }
          - udp: {}
          - payload: { length: 208 }
        fragments: [{ offset: 0, length: 128 }]
        expect: []
      - from: src
        send:
          - ipv6: { src: "2001:db8:a::2", dst: $dut.exit }
          - fragment: { identification: 7 }
          - ipv6: { src: "2001:db8:a::1", dst: "2001:db8:e::1", hopLimit: 20 }
          - udp: {}
          - payload: { length: 208 }
        fragments: [{ offset: 0, length: 128 }]
        expect: []
      - twin:
          - from: src
            covers: [rfc8200/4.5/reassemble]
            send:
              - ipv6: { dst: $dut.exit }
              - srh: { segmentList: [$dut.exit], segmentsLeft: 0 }
              - fragment: { identification: 18 }
              - ipv6: { src: "2001:db8:a::1", dst: "2001:db8:e::1", hopLimit: 20 }
              - udp: {}
              - payload: { length: 208 }
            fragments: [{ offset: 0, length: 128 }, { offset: 128 }]
            expect:
              - { link: dut -> dst, packet: [{ ipv6: { hopLimit: 19 } }, { udp: {} }] }

  - id: odd-length
    title: An interface address reports an early fragment of 33 octets
    covers: [rfc8200/4.5/odd-length]
    steps:
      - from: src
        send:
          - ipv6: { dst: $dut.address }
          - fragment: { identification: 9, fragmentOffset: 1, moreFragments: 1, nextHeader: 17 }
          - payload: { length: 33 }
        expect: [{ link: dut -> src, icmpv6: { type: 4, code: 0, pointer: 4 } }]

  - id: first-fragment
    title: An interface address reports a first fragment that ends before the upper-layer header
    covers: [rfc8200/4.5/first-fragment]
    steps:
      - from: src
        send:
          - ipv6: { dst: $dut.address }
          - fragment: { identification: 11, moreFragments: 1 }
          - destinationOptions: { nextHeader: 17 }
          - payload: { length: 0 }
        expect: [{ link: dut -> src, icmpv6: { type: 4, code: 3, pointer: 0 } }]

  - id: atomic-among-others
    title: A whole packet under a Fragment header is not mixed with a waiting fragment of the same Identification
    covers: [rfc8200/4.5/atomic]
    configure: { dut: { sids: { exit: { sid: "2001:db8:d::6", behavior: End.DX6, via: dst } } } }
    steps:
      - from: src
        send:
          - ipv6: { dst: $dut.exit }
          - srh: { segmentList: [$dut.exit], segmentsLeft: 0 }
          - fragment: { identification: 13 }
          - ipv6: { src: "2001:db8:a::1", dst: "2001:db8:e::1", hopLimit: 20 }
          - udp: {}
          - payload: { length: 208 }
        fragments: [{ offset: 128 }]
        expect: []
      - from: src
        send:
          - ipv6: { dst: $dut.exit }
          - srh: { segmentList: [$dut.exit], segmentsLeft: 0 }
          - fragment: { identification: 13 }
          - ipv6: { src: "2001:db8:a::1", dst: "2001:db8:e::1", hopLimit: 20 }
          - udp: {}
          - payload: { length: 208 }
        fragments: [{ offset: 0 }]
        expect:
          - { link: dut -> dst, packet: [{ ipv6: { hopLimit: 19 } }, { udp: {} }] }

  - id: longest
    title: A fragment that ends at octet 65535 draws no error, and one octet more does
    covers: [rfc8200/4.5/too-long]
    steps:
      - from: src
        send:
          - ipv6: { dst: $dut.address }
          - fragment: { identification: 14, fragmentOffset: 8188, nextHeader: 17 }
          - payload: { length: 31 }
        expect: []
      - from: src
        send:
          - ipv6: { dst: $dut.address }
          - fragment: { identification: 15, fragmentOffset: 8188, nextHeader: 17 }
          - payload: { length: 32 }
        expect: [{ link: dut -> src, icmpv6: { type: 4, code: 0, pointer: 42 } }]

  - id: own-reply
    title: The router reassembles a large ping, and fragments its reply
    covers: [rfc8200/4.5/own-packets, rfc8200/4.5/reassemble]
    steps:
      - { link: dut -> src, mtu: 1280 }
      - from: src
        send:
          - ipv6: { dst: $dut.address }
          - fragment: { identification: 12 }
          - icmpv6: { type: 128 }
          - payload: { length: 1400 }
        fragments: [{ offset: 0, length: 1024 }, { offset: 1024 }]
        expect:
          - link: dut -> src
            fragmented: true
            packet:
              - ipv6: { src: $dut.address, dst: $src.address, hopLimit: any, flowLabel: any, trafficClass: any }
              - icmpv6: { type: 129 }
