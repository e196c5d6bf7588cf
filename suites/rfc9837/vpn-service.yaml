suite: rfc9837/vpn-service
lab: fork
tags: [compression]

anchors:
  egress: &egress
    dut:
      ports: { dst: { table: blue } }
      vpnServices: [{ service: 0x10001, table: blue }, { service: 1, via: alt }]
      routes:
        - { prefix: "2001:db8:e::/48", via: dst, table: blue }
        - { prefix: 203.0.113.0/24, via: dst, table: blue }
        - { prefix: "2001:db8:e::/48", via: src }

cases:
  - id: ingress-ipv6
    title: The ingress puts one option between the IPv6 header and ipv6 customer data
    covers: [rfc9837/4/headers, rfc9837/4/next-header, rfc9837/4/exactly-one, rfc9837/3/type, rfc9837/3/length, rfc9837/3/place]
    anyForm: true
    configure:
      dut:
        encapsulationSource: "2001:db8:d::a"
        routes: [{ prefix: "2001:db8:e::/48", behavior: H.Encaps.Red, segments: [$dst.address], vpnService: 0xdeadbeef }]
    steps:
      - from: src
        send: [{ ipv6: { dst: "2001:db8:e::1", hopLimit: 20 } }, { udp: {} }]
        expect:
          - link: dut -> dst
            packet:
              - ipv6: { src: "2001:db8:d::a", dst: $dst.address }
              - srh: { segmentList: [$dst.address], segmentsLeft: 0 }
              - destinationOptions: { nextHeader: 41, options: [{ vpnService: { length: 4, service: 0xdeadbeef } }] }
              - ipv6: { hopLimit: { oneOf: [19, 20] } }
              - udp: {}

  - id: ingress-ipv4
    title: The ingress puts one option between the IPv6 header and ipv4 customer data
    covers: [rfc9837/4/headers, rfc9837/4/next-header, rfc9837/4/exactly-one, rfc9837/3/type, rfc9837/3/length, rfc9837/3/place]
    anyForm: true
    configure:
      dut:
        encapsulationSource: "2001:db8:d::a"
        routes: [{ prefix: 203.0.113.0/24, behavior: H.Encaps.Red, segments: [$dst.address], vpnService: 0xdeadbeef }]
    steps:
      - from: src
        send: [{ ipv4: { dst: 203.0.113.1, ttl: 20 } }, { udp: {} }]
        expect:
          - link: dut -> dst
            packet:
              - ipv6: { src: "2001:db8:d::a", dst: $dst.address }
              - srh: { segmentList: [$dst.address], segmentsLeft: 0 }
              - destinationOptions: { nextHeader: 4, options: [{ vpnService: { length: 4, service: 0xdeadbeef } }] }
              - ipv4: { ttl: { oneOf: [19, 20] } }
              - udp: {}

  - id: ingress-source
    title: With no source configured, the ingress sends from its address on the outgoing link
    covers: [rfc9837/4/source]
    anyForm: true
    configure:
      dut:
        routes:
          - { prefix: "2001:db8:e::1/128", behavior: H.Encaps.Red, segments: [$dst.address], vpnService: 1 }
          - { prefix: "2001:db8:e::2/128", behavior: H.Encaps.Red, segments: ["2001:db8:f::1"], vpnService: 1 }
          - { prefix: "2001:db8:f::/48", via: alt }
    steps:
      - from: src
        send: [{ ipv6: { src: "2001:db8:a::1", dst: "2001:db8:e::1", hopLimit: 20 } }, { udp: {} }]
        expect:
          - link: dut -> dst
            packet:
              - ipv6: { src: $dut.address.dst }
              - srh: { segmentList: [$dst.address] }
              - destinationOptions: {}
              - ipv6: { hopLimit: any }
              - udp: {}
      - from: src
        send: [{ ipv6: { dst: "2001:db8:e::2", hopLimit: 20 } }, { udp: {} }]
        expect:
          - link: dut -> alt
            packet:
              - ipv6: { src: $dut.address.alt }
              - srh: { segmentList: ["2001:db8:f::1"] }
              - destinationOptions: {}
              - ipv6: { hopLimit: any }
              - udp: {}

  - id: egress
    title: The egress forwards customer data by the service's entry
    covers: [rfc9837/1/forward]
    configure: *egress
    steps:
      - from: src
        send:
          - ipv6: { dst: $dut.address }
          - destinationOptions: { options: [{ vpnService: { service: 0x10001 } }] }
          - ipv6: { src: "2001:db8:a::1", dst: "2001:db8:e::1", hopLimit: 20 }
          - udp: {}
        expect:
          - { link: dut -> dst, packet: [{ ipv6: { hopLimit: 19 } }, { udp: {} }] }
      - from: src
        send:
          - ipv6: { dst: $dut.address }
          - destinationOptions: { options: [{ vpnService: { service: 0x10001 } }] }
          - ipv4: { src: 192.0.2.1, dst: 203.0.113.1, ttl: 20 }
          - udp: {}
        expect:
          - { link: dut -> dst, packet: [{ ipv4: { ttl: 19 } }, { udp: {} }] }
      - from: src
        send:
          - ipv6: { dst: $dut.address }
          - destinationOptions: { options: [{ vpnService: { service: 1 } }] }
          - ipv6: { src: "2001:db8:a::1", dst: "2001:db8:e::1", hopLimit: 20 }
          - udp: {}
        expect:
          - { link: dut -> alt, packet: [{ ipv6: { hopLimit: 19 } }, { udp: {} }] }
      - from: src
        covers: [rfc9837/1/unknown]
        send:
          - ipv6: { dst: $dut.address }
          - destinationOptions: { options: [{ vpnService: { service: 2 } }] }
          - ipv6: { src: "2001:db8:a::1", dst: "2001:db8:e::1", hopLimit: 20 }
          - udp: {}
        expect: [{ link: dut -> src, icmpv6: { type: any }, optional: true }]

  - id: among-others
    title: The egress finds the option among other options and headers, and those keep their effect
    covers: [rfc9837/1/forward, rfc9837/4/other-options]
    configure: *egress
    steps:
      - from: src
        send:
          - ipv6: { dst: $dut.address }
          - hopByHop: {}
          - destinationOptions:
              options:
                - { padN: { length: 2 } }
                - { vpnService: { service: 0x10001 } }
                - { pad1: {} }
                - { unknown: { type: 0x1e, value: "5e5e5e" } }
          - ipv6: { src: "2001:db8:a::1", dst: "2001:db8:e::1", hopLimit: 20 }
          - udp: {}
        expect:
          - { link: dut -> dst, packet: [{ ipv6: { hopLimit: 19 } }, { udp: {} }] }
      - from: src
        send:
          - ipv6: { dst: $dut.address }
          - destinationOptions: { options: [{ vpnService: { service: 0x10001 } }, { unknown: { type: 0x9e, value: "0000" } }] }
          - ipv6: { src: "2001:db8:a::1", dst: "2001:db8:e::1", hopLimit: 20 }
          - udp: {}
        expect: [{ link: dut -> src, icmpv6: { type: 4, code: 2, pointer: 48 } }]

  - id: elsewhere
    title: The egress discards a packet with the option in any other header
    covers: [rfc9837/3/elsewhere]
    configure: *egress
    steps:
      - from: src
        send:
          - ipv6: { dst: $dut.address }
          - destinationOptions: { options: [{ vpnService: { service: 0x10001 } }] }
          - srh: { segmentList: [$dut.address], segmentsLeft: 0 }
          - ipv6: { src: "2001:db8:a::1", dst: "2001:db8:e::1", hopLimit: 20 }
          - udp: {}
        expect: []
        twin: { without: [srh], reaches: dst }
      - from: src
        send:
          - ipv6: { dst: $dut.address }
          - destinationOptions: { options: [{ vpnService: { service: 0x10001 } }] }
          - destinationOptions: {}
          - ipv6: { src: "2001:db8:a::1", dst: "2001:db8:e::1", hopLimit: 20 }
          - udp: {}
        expect: []
      # A node that skips Hop-by-Hop options (RFC 8200 section 4.3) may refuse the payload instead.
      - from: src
        send:
          - ipv6: { dst: $dut.address }
          - hopByHop: { options: [{ vpnService: { service: 0x10001 } }] }
          - ipv6: { src: "2001:db8:a::1", dst: "2001:db8:e::1", hopLimit: 20 }
          - udp: {}
        expect: [{ link: dut -> src, icmpv6: { type: any }, optional: true }]

  - id: in-exposed-packet
    title: The egress discards a packet that comes out of an SRv6 tunnel with the option in its Hop-by-Hop header
    covers: [rfc9837/3/elsewhere]
    configure:
      dut:
        vpnServices: [{ service: 0x10001, via: dst }]
        sids: { vpn: { sid: "2001:db8:d::6", behavior: End.DT6, table: main } }
    steps:
      - from: src
        send:
          - ipv6: { dst: $dut.vpn }
          - ipv6: { dst: $dut.address }
          - hopByHop: { options: [{ vpnService: { service: 0x10001 } }] }
          - ipv6: { src: "2001:db8:a::1", dst: "2001:db8:e::1", hopLimit: 20 }
          - udp: {}
        expect: [{ link: dut -> src, icmpv6: { type: any }, optional: true }]
        twin:
          send:
            - ipv6: { dst: $dut.vpn }
            - ipv6: { dst: $dut.address }
            - destinationOptions: { options: [{ vpnService: { service: 0x10001 } }] }
            - ipv6: { src: "2001:db8:a::1", dst: "2001:db8:e::1", hopLimit: 20 }
            - udp: {}
          reaches: dst

  - id: wrong-length
    title: The egress takes no service from an option whose data is not 4 octets
    covers: [rfc9837/3/length]
    configure: *egress
    steps:
      - from: src
        send:
          - ipv6: { dst: $dut.address }
          - destinationOptions: { options: [{ unknown: { type: 0x5e, value: "000100010000" } }] }
          - ipv6: { src: "2001:db8:a::1", dst: "2001:db8:e::1", hopLimit: 20 }
          - udp: {}
        expect: [{ link: dut -> src, icmpv6: { type: any }, optional: true }]
        twin: { change: { destinationOptions: { options: [{ vpnService: { service: 0x10001 } }] } }, reaches: dst }

  - id: disabled
    title: A node that is not configured for the option discards the packet
    covers: [rfc9837/8/disabled]
    configure: { dut: { routes: [{ prefix: "2001:db8:e::/48", via: dst }] } }
    steps:
      - from: src
        send:
          - ipv6: { dst: $dut.address }
          - destinationOptions: { options: [{ vpnService: { service: 0x10001 } }] }
          - ipv6: { src: "2001:db8:a::1", dst: "2001:db8:e::1", hopLimit: 20 }
          - udp: {}
        expect: []

  - id: edge-discards
    title: An edge port discards the option on its way into the domain, wherever in the chain it is
    covers: [rfc9837/7/edge]
    configure:
      dut:
        ports: { src: { vpnServiceEdge: ["2001:db8:f::/48"] } }
        routes: [{ prefix: "2001:db8:f::/48", via: dst }, { prefix: "2001:db8:99::/48", via: dst }]
    steps:
      - from: src
        send:
          - ipv6: { dst: "2001:db8:f::1", hopLimit: 30 }
          - destinationOptions: { options: [{ vpnService: { service: 0x10001 } }] }
          - ipv6: { src: "2001:db8:a::1", dst: "2001:db8:e::1", hopLimit: 20 }
          - udp: {}
        expect: [{ link: dut -> src, icmpv6: { type: 1 }, optional: true }]
        twin: { from: alt, reaches: dst }
      - from: src
        send:
          - ipv6: { dst: "2001:db8:f::1", hopLimit: 30 }
          - hopByHop: {}
          - crh16: { segmentsLeft: 0, sids: [1, 2, 3] }
          - fragment: { reserved: 0xff, moreFragments: 1, identification: 7 }
          - destinationOptions:
              options:
                - { pad1: {} }
                - { unknown: { type: 0x1e, value: ffffff } }
                - { pad1: {} }
                - { vpnService: { service: 0x10001 } }
          - ipv6: { src: "2001:db8:a::1", dst: "2001:db8:e::1", hopLimit: 20 }
          - udp: {}
        expect: [{ link: dut -> src, icmpv6: { type: 1 }, optional: true }]

  - id: edge-passes
    title: An edge port passes other options and other destinations, and an inner port passes the option
    covers: [rfc9837/7/edge, rfc9837/8/ends-only]
    configure:
      dut:
        ports: { src: { vpnServiceEdge: ["2001:db8:f::/48"] } }
        routes: [{ prefix: "2001:db8:f::/48", via: dst }, { prefix: "2001:db8:99::/48", via: dst }]
    steps:
      - from: src
        send:
          - ipv6: { dst: "2001:db8:f::1", hopLimit: 30 }
          - destinationOptions: { options: [{ unknown: { type: 0x1e, value: "5e045e04" } }] }
          - udp: { srcPort: 0x5e04, dstPort: 0x5e04 }
        expect:
          - link: dut -> dst
            packet: [{ ipv6: { hopLimit: 29 } }, { destinationOptions: {} }, { udp: {} }]
      - from: src
        send:
          - ipv6: { dst: "2001:db8:f::1", hopLimit: 30 }
          - crh16: { segmentsLeft: 0, sids: [0x5e04] }
          - udp: {}
        expect:
          - { link: dut -> dst, packet: [{ ipv6: { hopLimit: 29 } }, { crh16: {} }, { udp: {} }] }
      - from: src
        send:
          - ipv6: { dst: "2001:db8:99::1", hopLimit: 30 }
          - destinationOptions: { options: [{ vpnService: { service: 0x10001 } }] }
          - ipv6: { src: "2001:db8:a::1", dst: "2001:db8:e::1", hopLimit: 20 }
          - udp: {}
        expect:
          - link: dut -> dst
            packet:
              - ipv6: { hopLimit: 29 }
              - destinationOptions: {}
              - ipv6: {}
              - udp: {}
      - from: alt
        send:
          - ipv6: { dst: "2001:db8:f::1", hopLimit: 30 }
          - destinationOptions: { options: [{ vpnService: { service: 0x10001 } }] }
          - ipv6: { src: "2001:db8:a::1", dst: "2001:db8:e::1", hopLimit: 20 }
          - udp: {}
        expect:
          - link: dut -> dst
            packet:
              - ipv6: { hopLimit: 29 }
              - destinationOptions: {}
              - ipv6: {}
              - udp: {}
        twin: { from: src, expect: [{ link: dut -> src, icmpv6: { type: 1 }, optional: true }] }
