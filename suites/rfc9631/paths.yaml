# Whether the ingress lowers the inner hop limit is a matter for RFC 8986.
suite: rfc9631/paths
lab: chain
tags: [compression]

configure:
  r1:
    crh:
      fib:
        - { sid: 2, address: $r2.address }
        - { sid: 3, address: $r3.address }
        - { sid: 4, address: $r4.address }
        - { sid: 0xd6, address: "fd00:4::d6" }
  r2:
    crh:
      fib:
        - { sid: 2, address: $r2.address }
        - { sid: 3, address: $r3.address }
        - { sid: 4, address: $r4.address }
        - { sid: 0xd6, address: "fd00:4::d6" }
  r3:
    crh:
      fib:
        - { sid: 2, address: $r2.address }
        - { sid: 3, address: $r3.address }
        - { sid: 4, address: $r4.address }
        - { sid: 0xd6, address: "fd00:4::d6" }
  r4:
    crh:
      fib:
        - { sid: 2, address: $r2.address }
        - { sid: 3, address: $r3.address }
        - { sid: 4, address: $r4.address }
        - { sid: 0xd6, address: "fd00:4::d6" }

cases:
  - id: CRH-16-to-service-sid
    title: CRH-16 leads over two nodes to the egress, whose last entry is an SRv6 service SID
    covers: [rfc9631/3/format, rfc9631/3/padding, rfc9631/6/immutable]
    configure:
      r1:
        routes:
          - prefix: $dst.subnet
            behavior: H.Encaps.Red
            compress: crh-16
            segments: [$r2.address, $r3.address, $r4.address, $r4.vpn]
      r4: { sids: { vpn: { sid: "fd00:4::d6", behavior: End.DT6, table: main } } }
    steps:
      - from: src
        send: [{ ipv6: { dst: $dst.address, hopLimit: 30 } }, { udp: {} }]
        expect:
          - link: r1 -> r2
            packet:
              - ipv6: { dst: $r2.address }
              - crh16: { segmentsLeft: 3, sids: [0xd6, 4, 3] }
              - ipv6: { hopLimit: { oneOf: [29, 30] } }
              - udp: {}
          - link: r2 -> r3
            packet:
              - ipv6: { dst: $r3.address }
              - crh16: { segmentsLeft: 2, sids: [0xd6, 4, 3] }
              - ipv6: { hopLimit: { oneOf: [29, 30] } }
              - udp: {}
          - link: r3 -> r4
            packet:
              - ipv6: { dst: $r4.address }
              - crh16: { segmentsLeft: 1, sids: [0xd6, 4, 3] }
              - ipv6: { hopLimit: { oneOf: [29, 30] } }
              - udp: {}
          - { link: r4 -> dst, packet: [{ ipv6: { hopLimit: { oneOf: [28, 29] } } }, { udp: {} }] }

  - id: CRH-32-to-service-sid
    title: CRH-32 leads over two nodes to the egress, whose last entry is an SRv6 service SID
    covers: [rfc9631/3/format, rfc9631/3/padding, rfc9631/6/immutable]
    configure:
      r1:
        routes:
          - prefix: $dst.subnet
            behavior: H.Encaps
            compress: crh-32
            segments: [$r2.address, $r3.address, $r4.address, $r4.vpn]
      r4: { sids: { vpn: { sid: "fd00:4::d6", behavior: End.DT6, table: main } } }
    steps:
      - from: src
        send: [{ ipv6: { dst: $dst.address, hopLimit: 30 } }, { udp: {} }]
        expect:
          - link: r1 -> r2
            packet:
              - ipv6: { dst: $r2.address }
              - crh32: { segmentsLeft: 3, sids: [0xd6, 4, 3, 2] }
              - ipv6: { hopLimit: { oneOf: [29, 30] } }
              - udp: {}
          - link: r2 -> r3
            packet:
              - ipv6: { dst: $r3.address }
              - crh32: { segmentsLeft: 2, sids: [0xd6, 4, 3, 2] }
              - ipv6: { hopLimit: { oneOf: [29, 30] } }
              - udp: {}
          - link: r3 -> r4
            packet:
              - ipv6: { dst: $r4.address }
              - crh32: { segmentsLeft: 1, sids: [0xd6, 4, 3, 2] }
              - ipv6: { hopLimit: { oneOf: [29, 30] } }
              - udp: {}
          - { link: r4 -> dst, packet: [{ ipv6: { hopLimit: { oneOf: [28, 29] } } }, { udp: {} }] }

  - id: with-vpn-service
    title: The VPN Service Option rides behind a CRH, untouched until the egress
    covers: [rfc9837/8/ends-only, rfc9837/4/headers, rfc9631/5/spent]
    configure:
      r1:
        routes:
          - prefix: $dst.subnet
            behavior: H.Encaps.Red
            compress: crh-16
            segments: [$r2.address, $r3.address, $r4.address]
            vpnService: 0x10002
      r3: { vpnServices: [{ service: 0x10002, via: r2 }] }
      r4: { vpnServices: [{ service: 0x10002, via: dst }] }
    steps:
      - from: src
        send: [{ ipv6: { dst: $dst.address, hopLimit: 30 } }, { udp: {} }]
        expect:
          - link: r1 -> r2
            packet:
              - ipv6: { dst: $r2.address }
              - crh16: { segmentsLeft: 2, sids: [4, 3] }
              - destinationOptions: { options: [{ vpnService: { service: 0x10002 } }] }
              - ipv6: { hopLimit: { oneOf: [29, 30] } }
              - udp: {}
          - link: r2 -> r3
            packet:
              - ipv6: { dst: $r3.address }
              - crh16: { segmentsLeft: 1, sids: [4, 3] }
              - destinationOptions: { options: [{ vpnService: { service: 0x10002 } }] }
              - ipv6: { hopLimit: { oneOf: [29, 30] } }
              - udp: {}
          - link: r3 -> r4
            packet:
              - ipv6: { dst: $r4.address }
              - crh16: { segmentsLeft: 0, sids: [4, 3] }
              - destinationOptions: { options: [{ vpnService: { service: 0x10002 } }] }
              - ipv6: { hopLimit: { oneOf: [29, 30] } }
              - udp: {}
          - { link: r4 -> dst, packet: [{ ipv6: { hopLimit: { oneOf: [28, 29] } } }, { udp: {} }] }
