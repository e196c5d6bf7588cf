# The policy has two segments, so H.Encaps adds 80 octets and H.Encaps.Red 64.
suite: rfc2473/entry
lab: line

configure:
  dut: { encapsulationSource: "2001:db8:d::100", routes: [{ prefix: "2001:db8:f::/48", via: dst }] }

cases:
  - id: H.Encaps-ipv6-too-big
    title: H.Encaps carries ipv6 that fills the tunnel MTU, and reports one octet more to the inner source
    covers: [rfc2473/7.1/a, rfc8754/5.3/as-tunnel]
    configure:
      dut: { routes: [{ prefix: "2001:db8:e::/48", behavior: H.Encaps, segments: ["2001:db8:f::1", "2001:db8:f::2"] }] }
    steps:
      - { link: dut -> dst, mtu: 1500 }
      - from: src
        send:
          - ipv6: { dst: "2001:db8:e::1", hopLimit: 20 }
          - udp: {}
          - payload: { length: 1372 }
        expect:
          - link: dut -> dst
            packet:
              - ipv6: { src: "2001:db8:d::100", dst: "2001:db8:f::1" }
              - srh: { segmentsLeft: 1 }
              - ipv6: { hopLimit: { oneOf: [19, 20] } }
              - udp: {}
      - from: src
        send:
          - ipv6: { dst: "2001:db8:e::1", hopLimit: 20 }
          - udp: {}
          - payload: { length: 1373 }
        expect: [{ link: dut -> src, icmpv6: { type: 2, code: 0, mtu: 1420 } }]

  - id: H.Encaps.Red-ipv6-too-big
    title: H.Encaps.Red carries ipv6 that fills the tunnel MTU, and reports one octet more to the inner source
    covers: [rfc2473/7.1/a, rfc8754/5.3/as-tunnel]
    configure:
      dut: { routes: [{ prefix: "2001:db8:e::/48", behavior: H.Encaps.Red, segments: ["2001:db8:f::1", "2001:db8:f::2"] }] }
    steps:
      - { link: dut -> dst, mtu: 1500 }
      - from: src
        send:
          - ipv6: { dst: "2001:db8:e::1", hopLimit: 20 }
          - udp: {}
          - payload: { length: 1388 }
        expect:
          - link: dut -> dst
            packet:
              - ipv6: { src: "2001:db8:d::100", dst: "2001:db8:f::1" }
              - srh: { segmentsLeft: 1 }
              - ipv6: { hopLimit: { oneOf: [19, 20] } }
              - udp: {}
      - from: src
        send:
          - ipv6: { dst: "2001:db8:e::1", hopLimit: 20 }
          - udp: {}
          - payload: { length: 1389 }
        expect: [{ link: dut -> src, icmpv6: { type: 2, code: 0, mtu: 1436 } }]

  - id: H.Encaps-ipv4-too-big
    title: H.Encaps carries ipv4 that fills the tunnel MTU, and reports one octet more to the inner source
    covers: [rfc2473/7.2/a, rfc8754/5.3/as-tunnel]
    configure: { dut: { routes: [{ prefix: 203.0.113.0/24, behavior: H.Encaps, segments: ["2001:db8:f::1", "2001:db8:f::2"] }] } }
    steps:
      - { link: dut -> dst, mtu: 1500 }
      - from: src
        send:
          - ipv4: { dst: 203.0.113.1, ttl: 20, dontFragment: 1 }
          - udp: {}
          - payload: { length: 1392 }
        expect:
          - link: dut -> dst
            packet:
              - ipv6: { src: "2001:db8:d::100", dst: "2001:db8:f::1" }
              - srh: { segmentsLeft: 1 }
              - ipv4: { ttl: { oneOf: [19, 20] } }
              - udp: {}
      - from: src
        send:
          - ipv4: { dst: 203.0.113.1, ttl: 20, dontFragment: 1 }
          - udp: {}
          - payload: { length: 1393 }
        expect: [{ link: dut -> src, icmp: { type: 3, code: 4, mtu: 1420 } }]

  - id: H.Encaps.Red-ipv4-too-big
    title: H.Encaps.Red carries ipv4 that fills the tunnel MTU, and reports one octet more to the inner source
    covers: [rfc2473/7.2/a, rfc8754/5.3/as-tunnel]
    configure:
      dut: { routes: [{ prefix: 203.0.113.0/24, behavior: H.Encaps.Red, segments: ["2001:db8:f::1", "2001:db8:f::2"] }] }
    steps:
      - { link: dut -> dst, mtu: 1500 }
      - from: src
        send:
          - ipv4: { dst: 203.0.113.1, ttl: 20, dontFragment: 1 }
          - udp: {}
          - payload: { length: 1408 }
        expect:
          - link: dut -> dst
            packet:
              - ipv6: { src: "2001:db8:d::100", dst: "2001:db8:f::1" }
              - srh: { segmentsLeft: 1 }
              - ipv4: { ttl: { oneOf: [19, 20] } }
              - udp: {}
      - from: src
        send:
          - ipv4: { dst: 203.0.113.1, ttl: 20, dontFragment: 1 }
          - udp: {}
          - payload: { length: 1409 }
        expect: [{ link: dut -> src, icmp: { type: 3, code: 4, mtu: 1436 } }]

  - id: End.B6.Encaps-too-big
    title: End.B6.Encaps reports a packet one octet over the tunnel MTU to its source
    covers: [rfc2473/7.1/a, rfc8754/5.3/as-tunnel]
    anyForm: true
    configure:
      dut: { sids: { sid: { sid: "2001:db8:d::b", behavior: End.B6.Encaps, segments: ["2001:db8:f::1", "2001:db8:f::2"] } } }
    steps:
      - { link: dut -> dst, mtu: 1500 }
      - from: src
        send:
          - ipv6: { dst: $dut.sid }
          - srh: { segmentList: ["2001:db8:e::1", $dut.sid] }
          - udp: {}
          - payload: { length: { full: 1333, reduced: 1349 } }
        expect: [{ link: dut -> src, icmpv6: { type: 2, code: 0, mtu: { full: 1420, reduced: 1436 } } }]
        twin: { change: { payload: { length: 1332 } }, reaches: dst }

  - id: never-below-1280
    title: H.Encaps reports an MTU of 1280 where the tunnel has less
    covers: [rfc2473/7.1/a]
    anyForm: true
    configure:
      dut: { routes: [{ prefix: "2001:db8:e::/48", behavior: H.Encaps, segments: ["2001:db8:f::1", "2001:db8:f::2"] }] }
    steps:
      - { link: dut -> dst, mtu: 1300 }
      - from: src
        send:
          - ipv6: { dst: "2001:db8:e::1", hopLimit: 20 }
          - udp: {}
          - payload: { length: 1233 }
        expect: [{ link: dut -> src, icmpv6: { type: 2, code: 0, mtu: 1280 } }]
        twin: { change: { payload: { length: 1172 } }, reaches: dst }

  - id: ipv6-fragmented
    title: H.Encaps fragments the tunnel packet around IPv6 of 1280 octets
    covers: [rfc2473/7.1/b, rfc8754/5.3/as-tunnel]
    anyForm: true
    configure:
      dut: { routes: [{ prefix: "2001:db8:e::/48", behavior: H.Encaps, segments: ["2001:db8:f::1", "2001:db8:f::2"] }] }
    steps:
      - { link: dut -> dst, mtu: 1300 }
      - from: src
        send:
          - ipv6: { dst: "2001:db8:e::1", hopLimit: 20 }
          - udp: {}
          - payload: { length: 1232 }
        expect:
          - link: dut -> dst
            fragmented: true
            packet:
              - ipv6: { src: "2001:db8:d::100", dst: "2001:db8:f::1" }
              - srh: { segmentsLeft: 1 }
              - ipv6: { hopLimit: { oneOf: [19, 20] } }
              - udp: {}

  # Two fragments of 1208 octets, with nothing left over.
  - id: ipv4-fragmented
    title: H.Encaps fragments the tunnel packet around IPv4 without DF
    covers: [rfc2473/7.2/b, rfc8754/5.3/as-tunnel]
    anyForm: true
    configure: { dut: { routes: [{ prefix: 203.0.113.0/24, behavior: H.Encaps, segments: ["2001:db8:f::1", "2001:db8:f::2"] }] } }
    steps:
      - { link: dut -> dst, mtu: 1300 }
      - from: src
        send: [{ ipv4: { dst: 203.0.113.1, ttl: 20 } }, { udp: {} }, { payload: { length: 2388 } }]
        expect:
          - link: dut -> dst
            fragmented: true
            packet:
              - ipv6: { src: "2001:db8:d::100", dst: "2001:db8:f::1" }
              - srh: { segmentsLeft: 1 }
              - ipv4: { ttl: { oneOf: [19, 20] } }
              - udp: {}

  - id: ipv6-outer-hop-limit
    title: H.Encaps gives ipv6 the same outer hop limit, whatever the inner one
    covers: [rfc2473/6.3/independent]
    anyForm: true
    configure:
      dut: { routes: [{ prefix: "2001:db8:e::/48", behavior: H.Encaps, segments: ["2001:db8:f::1", "2001:db8:f::2"] }] }
    steps:
      - from: src
        send: [{ ipv6: { dst: "2001:db8:e::1", hopLimit: 200 } }, { udp: {} }]
        expect:
          - link: dut -> dst
            packet:
              - ipv6: { hopLimit: { save: outer } }
              - srh: {}
              - ipv6: { hopLimit: any }
              - udp: {}
      - from: src
        send: [{ ipv6: { dst: "2001:db8:e::1", hopLimit: 3 } }, { udp: {} }]
        expect:
          - link: dut -> dst
            packet:
              - ipv6: { hopLimit: $saved.outer }
              - srh: {}
              - ipv6: { hopLimit: any }
              - udp: {}

  - id: ipv4-outer-hop-limit
    title: H.Encaps gives ipv4 the same outer hop limit, whatever the inner one
    covers: [rfc2473/6.3/independent]
    anyForm: true
    configure: { dut: { routes: [{ prefix: 203.0.113.0/24, behavior: H.Encaps, segments: ["2001:db8:f::1", "2001:db8:f::2"] }] } }
    steps:
      - from: src
        send: [{ ipv4: { dst: 203.0.113.1, ttl: 200 } }, { udp: {} }]
        expect:
          - link: dut -> dst
            packet:
              - ipv6: { hopLimit: { save: outer } }
              - srh: {}
              - ipv4: { ttl: any }
              - udp: {}
      - from: src
        send: [{ ipv4: { dst: 203.0.113.1, ttl: 3 } }, { udp: {} }]
        expect:
          - link: dut -> dst
            packet:
              - ipv6: { hopLimit: $saved.outer }
              - srh: {}
              - ipv4: { ttl: any }
              - udp: {}

  - id: ipv6-no-way-in
    title: H.Encaps tells the ipv6 source when it has no route to the first segment
    covers: [rfc4443/3.1/no-route]
    anyForm: true
    configure:
      dut:
        routes:
          - { prefix: "2001:db8:e::/48", behavior: H.Encaps, segments: ["2001:db8:c::1", "2001:db8:f::2"] }
          - { prefix: "2001:db8:ee::/48", behavior: H.Encaps, segments: ["2001:db8:f::1", "2001:db8:f::2"] }
    steps:
      - from: src
        send: [{ ipv6: { dst: "2001:db8:e::1", hopLimit: 20 } }, { udp: {} }]
        expect: [{ link: dut -> src, icmpv6: { type: 1 } }]
        twin: { change: { ipv6: { dst: "2001:db8:ee::1" } }, reaches: dst }

  - id: ipv4-no-way-in
    title: H.Encaps tells the ipv4 source when it has no route to the first segment
    covers: [rfc1812/5.2.7.1/no-route]
    anyForm: true
    configure:
      dut:
        routes:
          - { prefix: 203.0.113.0/24, behavior: H.Encaps, segments: ["2001:db8:c::1", "2001:db8:f::2"] }
          - { prefix: 198.51.100.0/24, behavior: H.Encaps, segments: ["2001:db8:f::1", "2001:db8:f::2"] }
    steps:
      - from: src
        send: [{ ipv4: { dst: 203.0.113.1, ttl: 20, dontFragment: 1 } }, { udp: {} }]
        expect: [{ link: dut -> src, icmp: { type: 3 } }]
        twin: { change: { ipv4: { dst: 198.51.100.1 } }, reaches: dst }
