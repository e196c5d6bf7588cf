suite: rfc4443/errors
lab: line

configure:
  dut: { routes: [{ prefix: "2001:db8:f::/48", via: dst }] }

cases:
  - id: quote
    title: An error quotes a packet of 1232 octets whole, and cuts a longer one there
    covers: [rfc4443/2.4/c]
    configure: { dut: { sids: { end: { sid: "2001:db8:d::1", behavior: End } } } }
    steps:
      - from: src
        send:
          - ipv6: { dst: $dut.end, hopLimit: 1 }
          - srh: { segmentList: ["2001:db8:f::1", $dut.end], segmentsLeft: 1 }
          - udp: {}
          - payload: { length: 1144 }
        expect: [{ link: dut -> src, icmpv6: { type: 3, code: 0 } }]
        twin: { change: { ipv6: { hopLimit: 2 } }, reaches: dst }
      - from: src
        send:
          - ipv6: { dst: $dut.end, hopLimit: 1 }
          - srh: { segmentList: ["2001:db8:f::1", $dut.end], segmentsLeft: 1 }
          - udp: {}
          - payload: { length: 1400 }
        expect: [{ link: dut -> src, icmpv6: { type: 3, code: 0 } }]

  - id: too-big
    title: End forwards a packet that fills the next link, and reports one that is an octet longer
    covers: [rfc4443/3.2/too-big, rfc8200/4.4/too-big]
    configure: { dut: { sids: { end: { sid: "2001:db8:d::1", behavior: End } } } }
    steps:
      - { link: dut -> dst, mtu: 1400 }
      - from: src
        send:
          - ipv6: { dst: $dut.end, hopLimit: 64 }
          - srh: { segmentList: ["2001:db8:f::2", "2001:db8:f::1"], segmentsLeft: 2 }
          - udp: {}
          - payload: { length: 1312 }
        expect:
          - link: dut -> dst
            packet:
              - ipv6: { dst: "2001:db8:f::1", hopLimit: 63 }
              - srh: { segmentsLeft: 1 }
              - udp: {}
      - from: src
        send:
          - ipv6: { dst: $dut.end, hopLimit: 64 }
          - srh: { segmentList: ["2001:db8:f::2", "2001:db8:f::1"], segmentsLeft: 2 }
          - udp: {}
          - payload: { length: 1313 }
        expect: [{ link: dut -> src, icmpv6: { type: 2, code: 0, mtu: 1400 } }]

  - id: next-segment-unreachable
    title: End reports a next segment that it has no route to
    covers: [rfc4443/3.1/no-route]
    configure: { dut: { sids: { end: { sid: "2001:db8:d::1", behavior: End } } } }
    steps:
      - from: src
        send:
          - ipv6: { dst: $dut.end, hopLimit: 64 }
          - srh: { segmentList: ["2001:db8:e::2", "2001:db8:e::1"], segmentsLeft: 2 }
          - udp: {}
        expect: [{ link: dut -> src, icmpv6: { type: 1, code: 0 } }]
        twin: { change: { srh: { segmentList: ["2001:db8:f::2", "2001:db8:f::1"] } }, reaches: dst }

  - id: silent-about-error
    title: End sends no Time Exceeded about an error under the SRH
    covers: [rfc4443/2.4/e.1]
    configure: { dut: { sids: { end: { sid: "2001:db8:d::1", behavior: End } } } }
    steps:
      - from: src
        send:
          - ipv6: { dst: $dut.end, hopLimit: 1 }
          - srh: { segmentList: ["2001:db8:f::1", $dut.end], segmentsLeft: 1 }
          - icmpv6: { type: 1 }
          - ipv6: { src: "2001:db8:f::1", dst: "2001:db8:a::1" }
          - udp: {}
        expect: []
        twin:
          send:
            - ipv6: { dst: $dut.end, hopLimit: 1 }
            - srh: { segmentList: ["2001:db8:f::1", $dut.end], segmentsLeft: 1 }
            - udp: {}
          covers: [rfc4443/3.3/time-exceeded]
          expect: [{ link: dut -> src, icmpv6: { type: 3, code: 0 } }]

  - id: silent-about-deep-error
    title: End sends no Time Exceeded about an error under options and a Fragment header
    covers: [rfc4443/2.4/e.1]
    configure: { dut: { sids: { end: { sid: "2001:db8:d::1", behavior: End } } } }
    steps:
      - from: src
        send:
          - ipv6: { dst: $dut.end, hopLimit: 1 }
          - hopByHop: {}
          - srh: { segmentList: ["2001:db8:f::1", $dut.end], segmentsLeft: 1 }
          - destinationOptions: {}
          - fragment: { moreFragments: 1, reserved: 1 }
          - icmpv6: { type: 1 }
          - ipv6: { src: "2001:db8:f::1", dst: "2001:db8:a::1" }
          - udp: {}
        expect: []
        twin:
          send:
            - ipv6: { dst: $dut.end, hopLimit: 1 }
            - srh: { segmentList: ["2001:db8:f::1", $dut.end], segmentsLeft: 1 }
            - udp: {}
          covers: [rfc4443/3.3/time-exceeded]
          expect: [{ link: dut -> src, icmpv6: { type: 3, code: 0 } }]

  - id: silent-about-redirect
    title: End sends no Time Exceeded about a redirect
    covers: [rfc4443/2.4/e.2]
    configure: { dut: { sids: { end: { sid: "2001:db8:d::1", behavior: End } } } }
    steps:
      - from: src
        send:
          - ipv6: { dst: $dut.end, hopLimit: 1 }
          - srh: { segmentList: ["2001:db8:f::1", $dut.end], segmentsLeft: 1 }
          - icmpv6: { type: 137 }
        expect: []
        twin:
          send:
            - ipv6: { dst: $dut.end, hopLimit: 1 }
            - srh: { segmentList: ["2001:db8:f::1", $dut.end], segmentsLeft: 1 }
            - udp: {}
          covers: [rfc4443/3.3/time-exceeded]
          expect: [{ link: dut -> src, icmpv6: { type: 3, code: 0 } }]

  - id: silent-about-link-multicast
    title: End sends no Time Exceeded about a link-layer multicast
    covers: [rfc4443/2.4/e.4]
    configure: { dut: { sids: { end: { sid: "2001:db8:d::1", behavior: End } } } }
    steps:
      - from: src
        send:
          - ethernet: { dst: "33:33:00:00:00:01" }
          - ipv6: { dst: $dut.end, hopLimit: 1 }
          - srh: { segmentList: ["2001:db8:f::1", $dut.end], segmentsLeft: 1 }
          - udp: {}
        expect: []
        twin:
          send:
            - ipv6: { dst: $dut.end, hopLimit: 1 }
            - srh: { segmentList: ["2001:db8:f::1", $dut.end], segmentsLeft: 1 }
            - udp: {}
          covers: [rfc4443/3.3/time-exceeded]
          expect: [{ link: dut -> src, icmpv6: { type: 3, code: 0 } }]

  - id: silent-about-link-broadcast
    title: End sends no Time Exceeded about a link-layer broadcast
    covers: [rfc4443/2.4/e.4]
    configure: { dut: { sids: { end: { sid: "2001:db8:d::1", behavior: End } } } }
    steps:
      - from: src
        send:
          - ethernet: { dst: "ff:ff:ff:ff:ff:ff" }
          - ipv6: { dst: $dut.end, hopLimit: 1 }
          - srh: { segmentList: ["2001:db8:f::1", $dut.end], segmentsLeft: 1 }
          - udp: {}
        expect: []
        twin:
          send:
            - ipv6: { dst: $dut.end, hopLimit: 1 }
            - srh: { segmentList: ["2001:db8:f::1", $dut.end], segmentsLeft: 1 }
            - udp: {}
          covers: [rfc4443/3.3/time-exceeded]
          expect: [{ link: dut -> src, icmpv6: { type: 3, code: 0 } }]

  - id: no-parameter-problem-about-link-multicast
    title: End sends no Parameter Problem, code 0, about a link-layer multicast
    covers: [rfc4443/2.4/e.4]
    configure: { dut: { sids: { end: { sid: "2001:db8:d::1", behavior: End } } } }
    steps:
      - from: src
        send:
          - ethernet: { dst: "33:33:00:00:00:01" }
          - ipv6: { dst: $dut.end, hopLimit: 64 }
          - srh: { segmentList: ["2001:db8:f::1"], segmentsLeft: 2 }
          - udp: {}
        expect: []
        twin: { without: [ethernet], covers: [rfc8754/4.3.1.1/S12], expect: [{ link: dut -> src, icmpv6: { type: 4, code: 0 } }] }

  - id: silent-about-error-for-itself
    title: The router does not answer an error that is addressed to it
    covers: [rfc4443/2.4/e.1]
    steps:
      - from: src
        send:
          - ipv6: { dst: $dut.address }
          - icmpv6: { type: 1 }
          - ipv6: { src: "2001:db8:f::1", dst: "2001:db8:a::1" }
          - udp: {}
        expect: []
        twin: { send: [{ ipv6: { dst: $dut.address } }, { icmpv6: { type: 128 } }], covers: [rfc4443/4.2/echo], reaches: src }

  - id: own-source-address
    title: An error about a transit packet does not come from that packet's destination
    covers: [rfc4443/2.2/own-address]
    steps:
      - from: src
        send: [{ ipv6: { dst: "2001:db8:f::1", hopLimit: 1 } }, { udp: {} }]
        expect:
          - link: dut -> src
            packet:
              - ipv6: { src: { not: "2001:db8:f::1" }, dst: $src.address }
              - icmpv6: { type: 3, code: 0 }
              - ipv6: { hopLimit: { max: 1 } }
              - udp: {}

  - id: silent-about-$each.name-source
    title: End sends no Time Exceeded to the $each.name address, even by a default route
    covers: [rfc4443/2.4/e.6]
    each:
      - { name: unspecified, src: "::" }
      - { name: multicast, src: "ff0e::db8:1" }
    configure: { dut: { routes: [{ prefix: "::/0", via: src }], sids: { end: { sid: "2001:db8:d::1", behavior: End } } } }
    steps:
      - from: src
        send:
          - ipv6: { src: $each.src, dst: $dut.end, hopLimit: 1 }
          - srh: { segmentList: ["2001:db8:f::1", $dut.end], segmentsLeft: 1 }
          - udp: {}
        expect: []
        twin:
          without: [ipv6.src]
          covers: [rfc4443/3.3/time-exceeded]
          expect: [{ link: dut -> src, icmpv6: { type: 3, code: 0 } }]

  - id: silent-about-multicast-destination
    title: A packet for a multicast address draws no error, not even for an unknown 11 option
    covers: [rfc4443/2.4/e.3]
    steps:
      - from: src
        send: [{ ipv6: { dst: "ff0e::db8:1", hopLimit: 1 } }, { udp: {} }]
        expect: []
        twin:
          change: { ipv6: { dst: "2001:db8:f::1" } }
          covers: [rfc4443/3.3/time-exceeded]
          expect: [{ link: dut -> src, icmpv6: { type: 3, code: 0 } }]
      - from: src
        send:
          - ipv6: { dst: "ff02::1" }
          - hopByHop: { options: [{ unknown: { type: 0xde, value: "01020304" } }] }
          - udp: {}
        expect: []

  - id: reports-echo
    title: End does send Time Exceeded about an echo request
    covers: [rfc4443/3.3/time-exceeded]
    configure: { dut: { sids: { end: { sid: "2001:db8:d::1", behavior: End } } } }
    steps:
      - from: src
        send:
          - ipv6: { dst: $dut.end, hopLimit: 1 }
          - srh: { segmentList: ["2001:db8:f::1", $dut.end], segmentsLeft: 1 }
          - icmpv6: { type: 128 }
        expect: [{ link: dut -> src, icmpv6: { type: 3, code: 0 } }]
        twin: { change: { ipv6: { hopLimit: 2 } }, reaches: dst }

  # In the next three, the octets behind the last extension header could be mistaken for an error's.
  - id: reports-later-fragment
    title: End does send Time Exceeded about a later fragment
    covers: [rfc4443/3.3/time-exceeded]
    configure: { dut: { sids: { end: { sid: "2001:db8:d::1", behavior: End } } } }
    steps:
      - from: src
        send:
          - ipv6: { dst: $dut.end, hopLimit: 1 }
          - srh: { segmentList: ["2001:db8:f::1", $dut.end], segmentsLeft: 1 }
          - fragment: { fragmentOffset: 1, nextHeader: 58 }
          - raw: "0100000000000000"
          - payload: {}
        expect: [{ link: dut -> src, icmpv6: { type: 3, code: 0 } }]
        twin: { change: { ipv6: { hopLimit: 2 } }, reaches: dst }

  - id: reports-udp
    title: End does send Time Exceeded about UDP
    covers: [rfc4443/3.3/time-exceeded]
    configure: { dut: { sids: { end: { sid: "2001:db8:d::1", behavior: End } } } }
    steps:
      - from: src
        send:
          - ipv6: { dst: $dut.end, hopLimit: 1 }
          - srh: { segmentList: ["2001:db8:f::1", $dut.end], segmentsLeft: 1 }
          - udp: { srcPort: 0x3a00, dstPort: 0 }
          - raw: "0100000000000000"
          - payload: {}
        expect: [{ link: dut -> src, icmpv6: { type: 3, code: 0 } }]
        twin: { change: { ipv6: { hopLimit: 2 } }, reaches: dst }

  - id: reports-tunnelled-error
    title: End does send Time Exceeded about a tunnel packet that holds an error
    covers: [rfc4443/3.3/time-exceeded]
    configure: { dut: { sids: { end: { sid: "2001:db8:d::1", behavior: End } } } }
    steps:
      - from: src
        send:
          - ipv6: { dst: $dut.end, hopLimit: 1 }
          - srh: { segmentList: ["2001:db8:f::1", $dut.end], segmentsLeft: 1 }
          - ipv6: { src: "2001:db8:f::1", dst: "2001:db8:a::1" }
          - icmpv6: { type: 1 }
          - ipv6: { src: "2001:db8:f::1", dst: "2001:db8:a::1" }
          - udp: {}
        expect: [{ link: dut -> src, icmpv6: { type: 3, code: 0 } }]
        twin: { change: { ipv6: { hopLimit: 2 } }, reaches: dst }

  - id: source-address
    title: An error about a packet for the router's far interface comes from that address
    covers: [rfc4443/2.2/same-address]
    steps:
      - from: src
        send:
          - ipv6: { dst: $dut.address.dst }
          - routing: { routingType: 200, segmentsLeft: 1 }
          - udp: {}
        expect:
          - link: dut -> src
            packet:
              - ipv6: { src: $dut.address.dst, dst: $src.address }
              - icmpv6: { type: 4, code: 0, pointer: 42 }
              - ipv6: { hopLimit: any }
              - routing: {}
              - udp: {}

  - id: echo
    title: The router answers an echo request, unless its checksum is for another address
    covers: [rfc4443/4.2/echo, rfc4443/2.3/checksum]
    steps:
      - from: src
        send:
          - ipv6: { dst: $dut.address }
          - icmpv6: { type: 128, identifier: 0x102, sequence: 0x304 }
        expect:
          - link: dut -> src
            packet:
              - ipv6: { src: $dut.address, dst: $src.address, hopLimit: any, flowLabel: any, trafficClass: any }
              - icmpv6: { type: 129 }
      - from: src
        send:
          - ipv6: { dst: $dut.address }
          - icmpv6: { type: 128, checksumDestination: "2001:db8:c::9" }
        expect: []

  - id: unknown-message
    title: The router discards an informational message of unknown type
    covers: [rfc4443/2.4/b]
    steps:
      - from: src
        send: [{ ipv6: { dst: $dut.address } }, { icmpv6: { type: 200 } }]
        expect: []
        twin: { send: [{ ipv6: { dst: $dut.address } }, { icmpv6: { type: 128 } }], covers: [rfc4443/4.2/echo], reaches: src }
