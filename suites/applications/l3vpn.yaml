# Both tenants use the same addresses, and core knows only IPv6 routes to the locators.
# Whether the ingress lowers the inner hop limit is a matter for RFC 8986.
suite: applications/l3vpn
lab: tenants
anyForm: true
tags: [multi-hop]

cases:
  - id: overlapping-ipv4
    title: Two tenants with the same ipv4 addresses each reach their own site
    covers: [applications/3.2/ingress, applications/3.2/egress, rfc8402/8.2/no-leak]
    configure:
      pe1:
        locator: "2001:db8:b:1::/64"
        encapsulationSource: "2001:db8:b:1::1"
        ports: { red1: { table: red }, blue1: { table: blue } }
        sids:
          red: { sid: "2001:db8:b:1:d1::", behavior: End.DT4, table: red }
          blue: { sid: "2001:db8:b:1:d2::", behavior: End.DT4, table: blue }
        routes:
          - { prefix: 192.0.2.0/24, table: red, via: red1 }
          - { prefix: 192.0.2.0/24, table: blue, via: blue1 }
          - { prefix: 203.0.113.0/24, table: red, behavior: H.Encaps.Red, segments: [$pe2.red] }
          - { prefix: 203.0.113.0/24, table: blue, behavior: H.Encaps.Red, segments: [$pe2.blue] }
          - { prefix: 198.51.100.0/24, table: red, behavior: H.Encaps.Red, segments: [$pe2.red] }
      pe2:
        locator: "2001:db8:b:2::/64"
        encapsulationSource: "2001:db8:b:2::1"
        ports: { red2: { table: red }, blue2: { table: blue } }
        sids:
          red: { sid: "2001:db8:b:2:d1::", behavior: End.DT4, table: red }
          blue: { sid: "2001:db8:b:2:d2::", behavior: End.DT4, table: blue }
        routes:
          - { prefix: 203.0.113.0/24, table: red, via: red2 }
          - { prefix: 203.0.113.0/24, table: blue, via: blue2 }
          - { prefix: 198.51.100.0/24, table: red, via: red2 }
          - { prefix: 192.0.2.0/24, table: blue, behavior: H.Encaps.Red, segments: [$pe1.blue] }
    steps:
      - from: red1
        send: [{ ipv4: { src: 192.0.2.1, dst: 203.0.113.1 } }, { udp: {} }]
        expect:
          - link: pe1 -> core
            packet:
              - ipv6: { src: "2001:db8:b:1::1", dst: $pe2.red }
              - srh: { segmentList: [$pe2.red], segmentsLeft: 0 }
              - ipv4: { ttl: any }
              - udp: {}
          - link: core -> pe2
            packet:
              - ipv6: { src: "2001:db8:b:1::1", dst: $pe2.red }
              - srh: { segmentList: [$pe2.red], segmentsLeft: 0 }
              - ipv4: { ttl: any }
              - udp: {}
          - { link: pe2 -> red2, packet: [{ ipv4: { ttl: any } }, { udp: {} }] }
      - from: blue1
        send: [{ ipv4: { src: 192.0.2.1, dst: 203.0.113.1 } }, { udp: {} }]
        expect:
          - link: pe1 -> core
            packet:
              - ipv6: { src: "2001:db8:b:1::1", dst: $pe2.blue }
              - srh: { segmentList: [$pe2.blue], segmentsLeft: 0 }
              - ipv4: { ttl: any }
              - udp: {}
          - link: core -> pe2
            packet:
              - ipv6: { src: "2001:db8:b:1::1", dst: $pe2.blue }
              - srh: { segmentList: [$pe2.blue], segmentsLeft: 0 }
              - ipv4: { ttl: any }
              - udp: {}
          - { link: pe2 -> blue2, packet: [{ ipv4: { ttl: any } }, { udp: {} }] }
      - from: blue2
        send: [{ ipv4: { src: 203.0.113.1, dst: 192.0.2.1 } }, { udp: {} }]
        expect:
          - link: pe2 -> core
            packet:
              - ipv6: { src: "2001:db8:b:2::1", dst: $pe1.blue }
              - srh: { segmentList: [$pe1.blue], segmentsLeft: 0 }
              - ipv4: { ttl: any }
              - udp: {}
          - link: core -> pe1
            packet:
              - ipv6: { src: "2001:db8:b:2::1", dst: $pe1.blue }
              - srh: { segmentList: [$pe1.blue], segmentsLeft: 0 }
              - ipv4: { ttl: any }
              - udp: {}
          - { link: pe1 -> blue1, packet: [{ ipv4: { ttl: any } }, { udp: {} }] }

  - id: overlapping-ipv6
    title: Two tenants with the same ipv6 addresses each reach their own site
    covers: [applications/3.2/ingress, applications/3.2/egress, rfc8402/8.2/no-leak]
    configure:
      pe1:
        locator: "2001:db8:b:1::/64"
        encapsulationSource: "2001:db8:b:1::1"
        ports: { red1: { table: red }, blue1: { table: blue } }
        sids:
          red: { sid: "2001:db8:b:1:d1::", behavior: End.DT6, table: red }
          blue: { sid: "2001:db8:b:1:d2::", behavior: End.DT6, table: blue }
        routes:
          - { prefix: "2001:db8:c::/48", table: red, via: red1 }
          - { prefix: "2001:db8:c::/48", table: blue, via: blue1 }
          - { prefix: "2001:db8:e::/48", table: red, behavior: H.Encaps.Red, segments: [$pe2.red] }
          - { prefix: "2001:db8:e::/48", table: blue, behavior: H.Encaps.Red, segments: [$pe2.blue] }
          - { prefix: "2001:db8:5::/48", table: red, behavior: H.Encaps.Red, segments: [$pe2.red] }
      pe2:
        locator: "2001:db8:b:2::/64"
        encapsulationSource: "2001:db8:b:2::1"
        ports: { red2: { table: red }, blue2: { table: blue } }
        sids:
          red: { sid: "2001:db8:b:2:d1::", behavior: End.DT6, table: red }
          blue: { sid: "2001:db8:b:2:d2::", behavior: End.DT6, table: blue }
        routes:
          - { prefix: "2001:db8:e::/48", table: red, via: red2 }
          - { prefix: "2001:db8:e::/48", table: blue, via: blue2 }
          - { prefix: "2001:db8:5::/48", table: red, via: red2 }
          - { prefix: "2001:db8:c::/48", table: blue, behavior: H.Encaps.Red, segments: [$pe1.blue] }
    steps:
      - from: red1
        send: [{ ipv6: { src: "2001:db8:c::1", dst: "2001:db8:e::1" } }, { udp: {} }]
        expect:
          - link: pe1 -> core
            packet:
              - ipv6: { src: "2001:db8:b:1::1", dst: $pe2.red }
              - srh: { segmentList: [$pe2.red], segmentsLeft: 0 }
              - ipv6: { hopLimit: any }
              - udp: {}
          - link: core -> pe2
            packet:
              - ipv6: { src: "2001:db8:b:1::1", dst: $pe2.red }
              - srh: { segmentList: [$pe2.red], segmentsLeft: 0 }
              - ipv6: { hopLimit: any }
              - udp: {}
          - { link: pe2 -> red2, packet: [{ ipv6: { hopLimit: any } }, { udp: {} }] }
      - from: blue1
        send: [{ ipv6: { src: "2001:db8:c::1", dst: "2001:db8:e::1" } }, { udp: {} }]
        expect:
          - link: pe1 -> core
            packet:
              - ipv6: { src: "2001:db8:b:1::1", dst: $pe2.blue }
              - srh: { segmentList: [$pe2.blue], segmentsLeft: 0 }
              - ipv6: { hopLimit: any }
              - udp: {}
          - link: core -> pe2
            packet:
              - ipv6: { src: "2001:db8:b:1::1", dst: $pe2.blue }
              - srh: { segmentList: [$pe2.blue], segmentsLeft: 0 }
              - ipv6: { hopLimit: any }
              - udp: {}
          - { link: pe2 -> blue2, packet: [{ ipv6: { hopLimit: any } }, { udp: {} }] }
      - from: blue2
        send: [{ ipv6: { src: "2001:db8:e::1", dst: "2001:db8:c::1" } }, { udp: {} }]
        expect:
          - link: pe2 -> core
            packet:
              - ipv6: { src: "2001:db8:b:2::1", dst: $pe1.blue }
              - srh: { segmentList: [$pe1.blue], segmentsLeft: 0 }
              - ipv6: { hopLimit: any }
              - udp: {}
          - link: core -> pe1
            packet:
              - ipv6: { src: "2001:db8:b:2::1", dst: $pe1.blue }
              - srh: { segmentList: [$pe1.blue], segmentsLeft: 0 }
              - ipv6: { hopLimit: any }
              - udp: {}
          - { link: pe1 -> blue1, packet: [{ ipv6: { hopLimit: any } }, { udp: {} }] }

  - id: apart-ipv4
    title: An ipv4 tenant reaches neither a prefix of the other, nor the provider, nor the other's SID
    covers: [applications/3.2/apart]
    configure:
      pe1:
        locator: "2001:db8:b:1::/64"
        encapsulationSource: "2001:db8:b:1::1"
        ports: { red1: { table: red }, blue1: { table: blue } }
        sids:
          red: { sid: "2001:db8:b:1:d1::", behavior: End.DT4, table: red }
          blue: { sid: "2001:db8:b:1:d2::", behavior: End.DT4, table: blue }
        routes:
          - { prefix: 192.0.2.0/24, table: red, via: red1 }
          - { prefix: 192.0.2.0/24, table: blue, via: blue1 }
          - { prefix: 203.0.113.0/24, table: red, behavior: H.Encaps.Red, segments: [$pe2.red] }
          - { prefix: 203.0.113.0/24, table: blue, behavior: H.Encaps.Red, segments: [$pe2.blue] }
          - { prefix: 198.51.100.0/24, table: red, behavior: H.Encaps.Red, segments: [$pe2.red] }
      pe2:
        locator: "2001:db8:b:2::/64"
        encapsulationSource: "2001:db8:b:2::1"
        ports: { red2: { table: red }, blue2: { table: blue } }
        sids:
          red: { sid: "2001:db8:b:2:d1::", behavior: End.DT4, table: red }
          blue: { sid: "2001:db8:b:2:d2::", behavior: End.DT4, table: blue }
        routes:
          - { prefix: 203.0.113.0/24, table: red, via: red2 }
          - { prefix: 203.0.113.0/24, table: blue, via: blue2 }
          - { prefix: 198.51.100.0/24, table: red, via: red2 }
          - { prefix: 192.0.2.0/24, table: blue, behavior: H.Encaps.Red, segments: [$pe1.blue] }
    steps:
      - from: blue1
        send: [{ ipv4: { src: 192.0.2.1, dst: 198.51.100.1 } }, { udp: {} }]
        expect: [{ link: pe1 -> blue1, icmp: { type: 3 }, optional: true }]
        twin: { from: red1, reaches: red2 }
      - from: blue1
        send: [{ ipv4: { src: 192.0.2.1, dst: $core.ipv4.pe1 } }, { udp: {} }]
        expect: [{ link: pe1 -> blue1, icmp: { type: 3 }, optional: true }]
      - from: blue1
        send: [{ ipv6: { dst: $pe1.red } }, { ipv4: { src: 203.0.113.1, dst: 192.0.2.1 } }, { udp: {} }]
        expect: [{ link: pe1 -> blue1, icmpv6: { type: 1 }, optional: true }]

  - id: apart-ipv6
    title: An ipv6 tenant reaches neither a prefix of the other, nor the provider, nor the other's SID
    covers: [applications/3.2/apart]
    configure:
      pe1:
        locator: "2001:db8:b:1::/64"
        encapsulationSource: "2001:db8:b:1::1"
        ports: { red1: { table: red }, blue1: { table: blue } }
        sids:
          red: { sid: "2001:db8:b:1:d1::", behavior: End.DT6, table: red }
          blue: { sid: "2001:db8:b:1:d2::", behavior: End.DT6, table: blue }
        routes:
          - { prefix: "2001:db8:c::/48", table: red, via: red1 }
          - { prefix: "2001:db8:c::/48", table: blue, via: blue1 }
          - { prefix: "2001:db8:e::/48", table: red, behavior: H.Encaps.Red, segments: [$pe2.red] }
          - { prefix: "2001:db8:e::/48", table: blue, behavior: H.Encaps.Red, segments: [$pe2.blue] }
          - { prefix: "2001:db8:5::/48", table: red, behavior: H.Encaps.Red, segments: [$pe2.red] }
      pe2:
        locator: "2001:db8:b:2::/64"
        encapsulationSource: "2001:db8:b:2::1"
        ports: { red2: { table: red }, blue2: { table: blue } }
        sids:
          red: { sid: "2001:db8:b:2:d1::", behavior: End.DT6, table: red }
          blue: { sid: "2001:db8:b:2:d2::", behavior: End.DT6, table: blue }
        routes:
          - { prefix: "2001:db8:e::/48", table: red, via: red2 }
          - { prefix: "2001:db8:e::/48", table: blue, via: blue2 }
          - { prefix: "2001:db8:5::/48", table: red, via: red2 }
          - { prefix: "2001:db8:c::/48", table: blue, behavior: H.Encaps.Red, segments: [$pe1.blue] }
    steps:
      - from: blue1
        send: [{ ipv6: { src: "2001:db8:c::1", dst: "2001:db8:5::1" } }, { udp: {} }]
        expect: [{ link: pe1 -> blue1, icmpv6: { type: 1 }, optional: true }]
        twin: { from: red1, reaches: red2 }
      - from: blue1
        send: [{ ipv6: { src: "2001:db8:c::1", dst: $core.address.pe1 } }, { udp: {} }]
        expect: [{ link: pe1 -> blue1, icmpv6: { type: 1 }, optional: true }]
      - from: blue1
        send:
          - ipv6: { dst: $pe1.red }
          - ipv6: { src: "2001:db8:e::1", dst: "2001:db8:c::1" }
          - udp: {}
        expect: [{ link: pe1 -> blue1, icmpv6: { type: 1 }, optional: true }]
