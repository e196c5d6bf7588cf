suite: rfc9252/egress
title: The service routes that an egress PE advertises
lab: peers
tags: [control-plane, l3vpn]

configure:
  dut:
    ports: { third: { table: red } }
    sids:
      vpn: { sid: "2001:db8:d:1:abcd::", behavior: End.DT46, table: red }
    speaker:
      as: 65000
      routerId: 192.0.2.1
      neighbors:
        first: { families: [ipv4, ipv6, ipv4-vpn, ipv6-vpn] }
        second: { families: [ipv6] }

anchors:
  - &structure { block: 48, node: 16, function: 16, argument: 0 }

cases:
  - id: transposed-$each.family
    title: A route of $each.family carries its SID's function in the label, and zeros in its place
    covers: [rfc9252/3.2.1/shifted-out, rfc9252/5/label, rfc9252/5/length, rfc9252/3.2.1/sum]
    each:
      - { family: ipv4-vpn, prefix: 203.0.113.0/24, behaviors: [End.DX4, End.DT4, End.DT46] }
      - { family: ipv6-vpn, prefix: "2001:db8:e::/48", behaviors: [End.DX6, End.DT6, End.DT46] }
    configure:
      dut:
        serviceRoutes: { structure: *structure, routes: [{ sid: vpn, prefix: $each.prefix, rd: "65000:1", target: "65000:7", transpose: true }] }
    steps:
      - observe:
          - link: dut -> first
            family: $each.family
            announced: { rd: "65000:1", prefix: $each.prefix, label: 0xabcd0 }
            attributes:
              - extendedCommunities: { including: [routeTarget: "65000:7"] }
              - prefixSid:
                  - l3Service:
                      tlvs:
                        - sid:
                            sid: "2001:db8:d:1::"
                            tlvs: [structure: { block: 48, node: 16, function: 16, argument: 0, transposedLength: 16, transposedOffset: 64 }]
          - link: dut -> first
            covers: [rfc9252/5/behavior, rfc9252/4/transposition]
            family: $each.family
            announced: { prefix: $each.prefix }
            attributes: [prefixSid: [l3Service: { tlvs: [sid: { behavior: { oneOf: $each.behaviors }, tlvs: [structure: { transposedLength: { min: 1 } }] }] }]]

  # A router may transpose without being asked to, as the RFC recommends.
  - id: whole
    title: A global route carries its SID whole, a VPN route a valid one, and only neighbours with the family hear of a service
    covers: [rfc9252/3.2.1/no-transposition, rfc9252/2/reserved, rfc9252/3.2.1/argument, rfc9252/7/no-label]
    configure:
      dut:
        sids:
          global: { sid: "2001:db8:d:1:6::", behavior: End.DT46, table: main }
        serviceRoutes:
          structure: { <<: *structure, argument: 16 }
          routes:
            - { sid: vpn, prefix: "2001:db8:e::/48", rd: "192.0.2.1:1", target: "65000:7", color: 100 }
            - { sid: global, prefix: "2001:db8:c::/48" }
            - { sid: global, prefix: 198.51.100.0/24 }
    steps:
      - { from: second, open: { families: [ipv6, ipv6-vpn] } }
      - observe:
          - link: dut -> first
            family: ipv6-vpn
            announced: { rd: "192.0.2.1:1", prefix: "2001:db8:e::/48" }
            validSids: true
            attributes:
              - extendedCommunities: { including: [color: { value: 100 }] }
              - prefixSid:
                  - l3Service:
                      reserved: 0
                      tlvs: [sid: { reserved: 0, sid: { inside: "2001:db8:d:1::/64" }, flags: 0, reserved2: 0, tlvs: { every: [structure: { argument: 0 }] } }]
          - link: dut -> first
            family: ipv4
            announced: 198.51.100.0/24
            attributes:
              - prefixSid: [l3Service: { tlvs: [sid: { sid: $dut.global, tlvs: { every: [structure: { argument: 0, transposedLength: 0, transposedOffset: 0 }] } }] }]
          - link: dut -> second
            family: ipv6
            announced: "2001:db8:c::/48"
            attributes:
              - prefixSid: [l3Service: { tlvs: [sid: { sid: $dut.global, tlvs: { every: [structure: { argument: 0, transposedLength: 0, transposedOffset: 0 }] } }] }]
          - { link: dut -> second, family: ipv6-vpn, absent: any, covers: [rfc9252/3.2.1/control] }

  - id: evpn
    title: Each type of EVPN route carries the SID that suits it, with the transposed bits in its own label field
    covers: [rfc9252/6/length, rfc9252/3.2.1/shifted-out]
    configure:
      dut:
        l2Tables: { blue: { ports: [second] } }
        sids:
          unicast: { sid: "2001:db8:d:1:21::", behavior: End.DT2U, l2Table: blue }
          flood: { sid: "2001:db8:d:1:22::", behavior: End.DT2M, l2Table: blue, prefixLength: 80 }
        speaker: { as: 65000, routerId: 192.0.2.1, neighbors: { first: { families: [evpn] } } }
        serviceRoutes:
          structure: { <<: *structure, argument: 16 }
          routes:
            - { evpn: perSegment, sid: flood, rd: "192.0.2.1:1", segment: &segment "00112233445566778899", filterArgument: 0xaaaa, transpose: true }
            - { evpn: perInstance, sid: unicast, rd: "192.0.2.1:2", segment: *segment, transpose: true }
            - { evpn: mac, sid: unicast, l3Sid: vpn, rd: "192.0.2.1:2", mac: "02:00:00:00:00:09", address: 203.0.113.9, transpose: true }
            - { evpn: multicast, sid: flood, rd: "192.0.2.1:2", transpose: true }
            - { evpn: prefix, sid: vpn, rd: "192.0.2.1:3", prefix: "2001:db8:e::/48", transpose: true }
    steps:
      - observe:
          - link: dut -> first
            family: evpn
            announced: { autoDiscovery: { segment: "00112233445566778899", tag: 0xffffffff, label: 0 } }
            attributes:
              - extendedCommunities: { including: [esiLabel: { label: 0xaaaa00 }] }
              - prefixSid: [l2Service: { tlvs: [sid: { sid: "::", tlvs: [structure: { argument: 16, transposedLength: 16, transposedOffset: 80 }] }] }]
          - link: dut -> first
            family: evpn
            announced: { autoDiscovery: { rd: "192.0.2.1:2", segment: "00112233445566778899", label: 0x002100 } }
            attributes: [prefixSid: [l2Service: { tlvs: [sid: { sid: "2001:db8:d:1::", tlvs: [structure: { function: 16, transposedLength: 16, transposedOffset: 64 }] }] }]]
          - link: dut -> first
            family: evpn
            announced: { macIp: { mac: "020000000009", address: 203.0.113.9, label: 0x002100, label2: 0xabcd00 } }
            attributes:
              - prefixSid:
                  including:
                    - l2Service:
                        tlvs: [sid: { sid: "2001:db8:d:1::", tlvs: [structure: { function: 16, transposedLength: 16, transposedOffset: 64 }] }]
                    - l3Service:
                        tlvs: [sid: { sid: "2001:db8:d:1::", tlvs: [structure: { function: 16, transposedLength: 16, transposedOffset: 64 }] }]
          - link: dut -> first
            family: evpn
            announced: { multicast: { rd: "192.0.2.1:2" } }
            attributes:
              - pmsiTunnel: { type: 6, label: 0x002200 }
              - prefixSid:
                  - l2Service:
                      tlvs: [sid: { sid: "2001:db8:d:1::", tlvs: [structure: { function: 16, transposedLength: 16, transposedOffset: 64 }] }]
          - link: dut -> first
            family: evpn
            announced: { ipPrefix: { ipv6: { length: 48, address: "2001:db8:e::", label: 0xabcd00 } } }
            attributes:
              - prefixSid:
                  - l3Service:
                      tlvs: [sid: { sid: "2001:db8:d:1::", tlvs: [structure: { function: 16, transposedLength: 16, transposedOffset: 64 }] }]
      - covers: [rfc9252/6/behavior]
        observe:
          - link: dut -> first
            family: evpn
            announced: { autoDiscovery: { segment: "00112233445566778899", tag: 0xffffffff, label: 0 } }
            attributes: [prefixSid: [l2Service: { tlvs: [sid: { behavior: End.DT2M }] }]]
          - link: dut -> first
            family: evpn
            announced: { multicast: any }
            attributes: [prefixSid: [l2Service: { tlvs: [sid: { behavior: End.DT2M }] }]]
          - link: dut -> first
            family: evpn
            announced: { macIp: { mac: "020000000009", address: 203.0.113.9, label: 0x002100, label2: 0xabcd00 } }
            attributes:
              - prefixSid:
                  including:
                    - l2Service: { tlvs: [sid: { behavior: { oneOf: [End.DX2, End.DT2U] } }] }
                    - l3Service: { tlvs: [sid: { behavior: { oneOf: [End.DT46, End.DT4, End.DX4] } }] }

  - id: evpn-ipv4-prefix
    title: An EVPN route for an IPv4 prefix has the short form, and Implicit NULL as its label when nothing is transposed
    covers: [rfc9252/6/implicit-null]
    configure:
      dut:
        speaker: { as: 65000, routerId: 192.0.2.1, neighbors: { first: { families: [evpn] } } }
        serviceRoutes: { structure: *structure, routes: [{ evpn: prefix, sid: vpn, rd: "192.0.2.1:3", prefix: 203.0.113.0/24 }] }
    steps:
      - observe:
          - link: dut -> first
            family: evpn
            announced: { ipPrefix: { rd: "192.0.2.1:3", ipv4: { length: 24, address: 203.0.113.0, label: 0x000030 } } }
            attributes: [prefixSid: [l3Service: { tlvs: [sid: { sid: $dut.vpn }] }]]
