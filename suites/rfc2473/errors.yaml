# dst plays a router inside the tunnel: it gets the tunnel packet, then sends the head-end an error about it.
suite: rfc2473/errors
lab: fork
anyForm: true

configure:
  dut: { encapsulationSource: "2001:db8:d::100", routes: [{ prefix: "2001:db8:f::/48", via: dst }] }

anchors:
  h-encaps: &h-encaps
    dut:
      routes:
        - { prefix: 203.0.113.0/24, behavior: H.Encaps, segments: ["2001:db8:f::1", "2001:db8:f::2"] }
        - { prefix: 0.0.0.0/0, via: src }

cases:
  - id: ipv6-unreachable
    title: The head-end relays Destination Unreachable to the ipv6 source
    covers: [rfc2473/8.2/unreachable, rfc8754/5.4/as-tunnel]
    configure:
      dut: { routes: [{ prefix: "2001:db8:e::/48", behavior: H.Encaps, segments: ["2001:db8:f::1", "2001:db8:f::2"] }] }
    steps:
      - from: src
        covers: [rfc8986/5.1/S01]
        send: [{ ipv6: { src: $src.address, dst: "2001:db8:e::1" } }, { udp: {} }]
        expect:
          - link: dut -> dst
            packet:
              - ipv6: { src: "2001:db8:d::100", dst: "2001:db8:f::1" }
              - srh: { segmentList: ["2001:db8:f::2", "2001:db8:f::1"] }
              - ipv6: { hopLimit: any }
              - udp: {}
      - from: dst
        send:
          - ipv6: { dst: "2001:db8:d::100" }
          - icmpv6: { type: 1 }
          - ipv6: { src: "2001:db8:d::100", dst: "2001:db8:f::1" }
          - srh: { segmentList: ["2001:db8:f::2", "2001:db8:f::1"] }
          - ipv6: { src: $src.address, dst: "2001:db8:e::1" }
          - udp: {}
        expect: [{ link: dut -> src, icmpv6: { type: 1, code: 3 }, to: $src.address }]

  - id: ipv6-time-exceeded
    title: The head-end relays Time Exceeded to the ipv6 source
    covers: [rfc2473/8.2/unreachable, rfc8754/5.4/as-tunnel]
    configure:
      dut: { routes: [{ prefix: "2001:db8:e::/48", behavior: H.Encaps, segments: ["2001:db8:f::1", "2001:db8:f::2"] }] }
    steps:
      - from: src
        covers: [rfc8986/5.1/S01]
        send: [{ ipv6: { src: $src.address, dst: "2001:db8:e::1" } }, { udp: {} }]
        expect:
          - link: dut -> dst
            packet:
              - ipv6: { src: "2001:db8:d::100", dst: "2001:db8:f::1" }
              - srh: { segmentList: ["2001:db8:f::2", "2001:db8:f::1"] }
              - ipv6: { hopLimit: any }
              - udp: {}
      - from: dst
        send:
          - ipv6: { dst: "2001:db8:d::100" }
          - icmpv6: { type: 3 }
          - ipv6: { src: "2001:db8:d::100", dst: "2001:db8:f::1" }
          - srh: { segmentList: ["2001:db8:f::2", "2001:db8:f::1"] }
          - ipv6: { src: $src.address, dst: "2001:db8:e::1" }
          - udp: {}
        expect: [{ link: dut -> src, icmpv6: { type: 1, code: 3 }, to: $src.address }]

  - id: ipv4-time-exceeded
    title: The head-end relays Time Exceeded to the ipv4 source
    covers: [rfc2473/8.3/unreachable, rfc8754/5.4/as-tunnel]
    configure: { dut: { routes: [{ prefix: 203.0.113.0/24, behavior: H.Encaps, segments: ["2001:db8:f::1", "2001:db8:f::2"] }] } }
    steps:
      - from: src
        covers: [rfc8986/5.1/S01]
        send: [{ ipv4: { src: $src.ipv4, dst: 203.0.113.1 } }, { udp: {} }]
        expect:
          - link: dut -> dst
            packet:
              - ipv6: { src: "2001:db8:d::100", dst: "2001:db8:f::1" }
              - srh: { segmentList: ["2001:db8:f::2", "2001:db8:f::1"] }
              - ipv4: { ttl: any }
              - udp: {}
      - from: dst
        send:
          - ipv6: { dst: "2001:db8:d::100" }
          - icmpv6: { type: 3 }
          - ipv6: { src: "2001:db8:d::100", dst: "2001:db8:f::1" }
          - srh: { segmentList: ["2001:db8:f::2", "2001:db8:f::1"] }
          - ipv4: { src: $src.ipv4, dst: 203.0.113.1 }
          - udp: {}
        expect: [{ link: dut -> src, icmp: { type: 3, code: 1 }, to: $src.ipv4 }]

  - id: tenant
    title: The head-end relays an error into the table of the policy that Segment List[0] names
    covers: [rfc8754/5.4/ultimate-destination, rfc2473/8.3/unreachable]
    configure:
      dut:
        ports: { src: { table: blue }, alt: { table: red } }
        routes:
          - { prefix: 203.0.113.0/24, table: blue, behavior: H.Encaps, segments: ["2001:db8:f::1", "2001:db8:f::2"] }
          - { prefix: 203.0.113.0/24, table: red, behavior: H.Encaps, segments: ["2001:db8:f::1", "2001:db8:f::3"] }
          - { prefix: 192.0.2.0/24, table: blue, via: src }
          - { prefix: 192.0.2.0/24, table: red, via: alt }
    steps:
      - from: dst
        send:
          - ipv6: { dst: "2001:db8:d::100" }
          - icmpv6: { type: 1 }
          - ipv6: { src: "2001:db8:d::100", dst: "2001:db8:f::1" }
          - srh: { segmentList: ["2001:db8:f::3", "2001:db8:f::1"] }
          - ipv4: { src: 192.0.2.1, dst: 203.0.113.1 }
          - udp: {}
        expect: [{ link: dut -> alt, icmp: { type: 3, code: 1 }, to: 192.0.2.1 }]
        twin: { from: alt, send: [{ ipv4: { src: 192.0.2.1, dst: 203.0.113.1 } }, { udp: {} }], reaches: dst }

  - id: without-srh
    title: The head-end relays an error about a tunnel packet that has no SRH of its own
    covers: [rfc2473/8.2/unreachable]
    anyForm: false
    configure: { dut: { routes: [{ prefix: "2001:db8:e::/48", behavior: H.Encaps.Red, segments: ["2001:db8:f::1"] }] } }
    steps:
      - from: dst
        send:
          - ipv6: { dst: "2001:db8:d::100" }
          - icmpv6: { type: 1 }
          - ipv6: { src: "2001:db8:d::100", dst: "2001:db8:f::1" }
          - ipv6: { src: $src.address, dst: "2001:db8:e::1" }
          - srh: { segmentList: ["2001:db8:e::2", "2001:db8:e::1"] }
          - udp: {}
        expect: [{ link: dut -> src, icmpv6: { type: 1, code: 3 }, to: $src.address }]
        twin: { from: src, send: [{ ipv6: { src: $src.address, dst: "2001:db8:e::1" } }, { udp: {} }], reaches: dst }

  # The quote is the start of a tunnel packet of 1500 octets.
  - id: ipv6-too-big
    title: The head-end relays Packet Too Big to the ipv6 source, less the octets that it adds
    covers: [rfc2473/8.2/too-big, rfc8754/5.4/as-tunnel]
    configure:
      dut: { routes: [{ prefix: "2001:db8:e::/48", behavior: H.Encaps, segments: ["2001:db8:f::1", "2001:db8:f::2"] }] }
    steps:
      - from: src
        covers: [rfc8986/5.1/S01]
        send: [{ ipv6: { src: $src.address, dst: "2001:db8:e::1" } }, { udp: {} }]
        expect:
          - link: dut -> dst
            packet:
              - ipv6: { src: "2001:db8:d::100", dst: "2001:db8:f::1" }
              - srh: { segmentList: ["2001:db8:f::2", "2001:db8:f::1"] }
              - ipv6: { hopLimit: any }
              - udp: {}
      - from: dst
        send:
          - ipv6: { dst: "2001:db8:d::100" }
          - icmpv6: { type: 2, mtu: 1400 }
          - ipv6: { src: "2001:db8:d::100", dst: "2001:db8:f::1", payloadLength: 1460 }
          - srh: { segmentList: ["2001:db8:f::2", "2001:db8:f::1"] }
          - ipv6: { src: $src.address, dst: "2001:db8:e::1", payloadLength: { full: 1380, reduced: 1396 } }
          - udp: {}
        expect: [{ link: dut -> src, icmpv6: { type: 2, code: 0, mtu: { full: 1320, reduced: 1336 } }, to: $src.address }]

  - id: ipv4-too-big
    title: The head-end relays Packet Too Big to the ipv4 source, less the octets that it adds
    covers: [rfc2473/8.3/too-big, rfc8754/5.4/as-tunnel]
    configure: { dut: { routes: [{ prefix: 203.0.113.0/24, behavior: H.Encaps, segments: ["2001:db8:f::1", "2001:db8:f::2"] }] } }
    steps:
      - from: src
        covers: [rfc8986/5.1/S01]
        send: [{ ipv4: { src: $src.ipv4, dst: 203.0.113.1 } }, { udp: {} }]
        expect:
          - link: dut -> dst
            packet:
              - ipv6: { src: "2001:db8:d::100", dst: "2001:db8:f::1" }
              - srh: { segmentList: ["2001:db8:f::2", "2001:db8:f::1"] }
              - ipv4: { ttl: any }
              - udp: {}
      - from: dst
        send:
          - ipv6: { dst: "2001:db8:d::100" }
          - icmpv6: { type: 2, mtu: 1400 }
          - ipv6: { src: "2001:db8:d::100", dst: "2001:db8:f::1", payloadLength: 1460 }
          - srh: { segmentList: ["2001:db8:f::2", "2001:db8:f::1"] }
          - ipv4: { src: $src.ipv4, dst: 203.0.113.1, totalLength: { full: 1420, reduced: 1436 }, dontFragment: 1 }
          - udp: {}
        expect: [{ link: dut -> src, icmp: { type: 3, code: 4, mtu: { full: 1320, reduced: 1336 } }, to: $src.ipv4 }]

  - id: silent-about-fragmentable
    title: The head-end does not relay Packet Too Big about IPv4 without DF
    covers: [rfc2473/8.3/too-big]
    configure: { dut: { routes: [{ prefix: 203.0.113.0/24, behavior: H.Encaps, segments: ["2001:db8:f::1", "2001:db8:f::2"] }] } }
    steps:
      - from: dst
        send:
          - ipv6: { dst: "2001:db8:d::100" }
          - icmpv6: { type: 2, mtu: 1400 }
          - ipv6: { src: "2001:db8:d::100", dst: "2001:db8:f::1" }
          - srh: { segmentList: ["2001:db8:f::2", "2001:db8:f::1"] }
          - ipv4: { src: $src.ipv4, dst: 203.0.113.1 }
          - udp: {}
        expect: []
        twin:
          send:
            - ipv6: { dst: "2001:db8:d::100" }
            - icmpv6: { type: 1 }
            - ipv6: { src: "2001:db8:d::100", dst: "2001:db8:f::1" }
            - srh: { segmentList: ["2001:db8:f::2", "2001:db8:f::1"] }
            - ipv4: { src: $src.ipv4, dst: 203.0.113.1 }
            - udp: {}
          covers: [rfc2473/8.3/unreachable]
          expect: [{ link: dut -> src, icmp: { type: 3, code: 1 }, to: $src.ipv4 }]

  - id: silent-about-small
    title: The head-end does not relay Packet Too Big about IPv6 under 1280 octets
    covers: [rfc2473/8.2/too-big]
    configure:
      dut: { routes: [{ prefix: "2001:db8:e::/48", behavior: H.Encaps, segments: ["2001:db8:f::1", "2001:db8:f::2"] }] }
    steps:
      - from: dst
        send:
          - ipv6: { dst: "2001:db8:d::100" }
          - icmpv6: { type: 2, mtu: 1280 }
          - ipv6: { src: "2001:db8:d::100", dst: "2001:db8:f::1" }
          - srh: { segmentList: ["2001:db8:f::2", "2001:db8:f::1"] }
          - ipv6: { src: $src.address, dst: "2001:db8:e::1" }
          - udp: {}
        expect: []
        twin:
          send:
            - ipv6: { dst: "2001:db8:d::100" }
            - icmpv6: { type: 1 }
            - ipv6: { src: "2001:db8:d::100", dst: "2001:db8:f::1" }
            - srh: { segmentList: ["2001:db8:f::2", "2001:db8:f::1"] }
            - ipv6: { src: $src.address, dst: "2001:db8:e::1" }
            - udp: {}
          covers: [rfc2473/8.2/unreachable]
          expect: [{ link: dut -> src, icmpv6: { type: 1, code: 3 }, to: $src.address }]

  - id: silent-about-informational
    title: The head-end does not relay a message that is no error
    covers: [rfc4443/2.4/b]
    configure:
      dut: { routes: [{ prefix: "2001:db8:e::/48", behavior: H.Encaps, segments: ["2001:db8:f::1", "2001:db8:f::2"] }] }
    steps:
      - from: dst
        send:
          - ipv6: { dst: "2001:db8:d::100" }
          - icmpv6: { type: 200 }
          - ipv6: { src: "2001:db8:d::100", dst: "2001:db8:f::1" }
          - srh: { segmentList: ["2001:db8:f::2", "2001:db8:f::1"] }
          - ipv6: { src: $src.address, dst: "2001:db8:e::1" }
          - udp: {}
        expect: []
        twin:
          send:
            - ipv6: { dst: "2001:db8:d::100" }
            - icmpv6: { type: 1 }
            - ipv6: { src: "2001:db8:d::100", dst: "2001:db8:f::1" }
            - srh: { segmentList: ["2001:db8:f::2", "2001:db8:f::1"] }
            - ipv6: { src: $src.address, dst: "2001:db8:e::1" }
            - udp: {}
          covers: [rfc2473/8.2/unreachable]
          expect: [{ link: dut -> src, icmpv6: { type: 1, code: 3 }, to: $src.address }]

  - id: silent-about-foreign
    title: The head-end does not relay an error about another node's tunnel
    covers: [rfc8754/5.4/as-tunnel]
    configure:
      dut: { routes: [{ prefix: "2001:db8:e::/48", behavior: H.Encaps, segments: ["2001:db8:f::1", "2001:db8:f::2"] }] }
    steps:
      - from: dst
        send:
          - ipv6: { dst: "2001:db8:d::100" }
          - icmpv6: { type: 1 }
          - ipv6: { src: "2001:db8:c::9", dst: "2001:db8:f::1" }
          - srh: { segmentList: ["2001:db8:f::2", "2001:db8:f::1"] }
          - ipv6: { src: $src.address, dst: "2001:db8:e::1" }
          - udp: {}
        expect: []
        twin:
          send:
            - ipv6: { dst: "2001:db8:d::100" }
            - icmpv6: { type: 1 }
            - ipv6: { src: "2001:db8:d::100", dst: "2001:db8:f::1" }
            - srh: { segmentList: ["2001:db8:f::2", "2001:db8:f::1"] }
            - ipv6: { src: $src.address, dst: "2001:db8:e::1" }
            - udp: {}
          covers: [rfc2473/8.2/unreachable]
          expect: [{ link: dut -> src, icmpv6: { type: 1, code: 3 }, to: $src.address }]

  - id: silent-to-loopback
    title: The head-end relays nothing about a packet from network 127
    covers: [rfc1812/4.3.2.7/source]
    configure: *h-encaps
    steps:
      - from: dst
        send:
          - ipv6: { dst: "2001:db8:d::100" }
          - icmpv6: { type: 1 }
          - ipv6: { src: "2001:db8:d::100", dst: "2001:db8:f::1" }
          - srh: { segmentList: ["2001:db8:f::2", "2001:db8:f::1"] }
          - ipv4: { src: 127.0.0.1, dst: 203.0.113.1 }
          - udp: {}
        expect: []
        twin:
          send:
            - ipv6: { dst: "2001:db8:d::100" }
            - icmpv6: { type: 1 }
            - ipv6: { src: "2001:db8:d::100", dst: "2001:db8:f::1" }
            - srh: { segmentList: ["2001:db8:f::2", "2001:db8:f::1"] }
            - ipv4: { src: $src.ipv4, dst: 203.0.113.1 }
            - udp: {}
          covers: [rfc2473/8.3/unreachable]
          expect: [{ link: dut -> src, icmp: { type: 3, code: 1 }, to: $src.ipv4 }]

  - id: silent-to-group
    title: The head-end relays nothing about a packet from a multicast address
    covers: [rfc1812/4.3.2.7/source]
    configure: *h-encaps
    steps:
      - from: dst
        send:
          - ipv6: { dst: "2001:db8:d::100" }
          - icmpv6: { type: 1 }
          - ipv6: { src: "2001:db8:d::100", dst: "2001:db8:f::1" }
          - srh: { segmentList: ["2001:db8:f::2", "2001:db8:f::1"] }
          - ipv4: { src: 224.0.1.20, dst: 203.0.113.1 }
          - udp: {}
        expect: []
        twin:
          send:
            - ipv6: { dst: "2001:db8:d::100" }
            - icmpv6: { type: 1 }
            - ipv6: { src: "2001:db8:d::100", dst: "2001:db8:f::1" }
            - srh: { segmentList: ["2001:db8:f::2", "2001:db8:f::1"] }
            - ipv4: { src: $src.ipv4, dst: 203.0.113.1 }
            - udp: {}
          covers: [rfc2473/8.3/unreachable]
          expect: [{ link: dut -> src, icmp: { type: 3, code: 1 }, to: $src.ipv4 }]

  - id: silent-to-ipv4-multicast
    title: The head-end relays nothing about a packet for an IPv4 group
    covers: [rfc1812/4.3.2.7/multicast]
    configure: *h-encaps
    steps:
      - from: dst
        send:
          - ipv6: { dst: "2001:db8:d::100" }
          - icmpv6: { type: 1 }
          - ipv6: { src: "2001:db8:d::100", dst: "2001:db8:f::1" }
          - srh: { segmentList: ["2001:db8:f::2", "2001:db8:f::1"] }
          - ipv4: { src: $src.ipv4, dst: 224.0.1.20 }
          - udp: {}
        expect: []
        twin:
          send:
            - ipv6: { dst: "2001:db8:d::100" }
            - icmpv6: { type: 1 }
            - ipv6: { src: "2001:db8:d::100", dst: "2001:db8:f::1" }
            - srh: { segmentList: ["2001:db8:f::2", "2001:db8:f::1"] }
            - ipv4: { src: $src.ipv4, dst: 203.0.113.1 }
            - udp: {}
          covers: [rfc2473/8.3/unreachable]
          expect: [{ link: dut -> src, icmp: { type: 3, code: 1 }, to: $src.ipv4 }]

  - id: silent-to-ipv6-multicast
    title: The head-end relays nothing about a packet for an IPv6 group
    covers: [rfc4443/2.4/e.3]
    configure:
      dut:
        routes:
          - { prefix: "2001:db8:e::/48", behavior: H.Encaps, segments: ["2001:db8:f::1", "2001:db8:f::2"] }
          - { prefix: 0.0.0.0/0, via: src }
    steps:
      - from: dst
        send:
          - ipv6: { dst: "2001:db8:d::100" }
          - icmpv6: { type: 1 }
          - ipv6: { src: "2001:db8:d::100", dst: "2001:db8:f::1" }
          - srh: { segmentList: ["2001:db8:f::2", "2001:db8:f::1"] }
          - ipv6: { src: $src.address, dst: "ff0e::db8:1" }
          - udp: {}
        expect: []
        twin:
          send:
            - ipv6: { dst: "2001:db8:d::100" }
            - icmpv6: { type: 1 }
            - ipv6: { src: "2001:db8:d::100", dst: "2001:db8:f::1" }
            - srh: { segmentList: ["2001:db8:f::2", "2001:db8:f::1"] }
            - ipv6: { src: $src.address, dst: "2001:db8:e::1" }
            - udp: {}
          covers: [rfc2473/8.2/unreachable]
          expect: [{ link: dut -> src, icmpv6: { type: 1, code: 3 }, to: $src.address }]
