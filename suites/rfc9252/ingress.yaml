# First is the egress PE's speaker, second a customer in the table red, and third the core.
suite: rfc9252/ingress
title: What an ingress PE does with service SIDs
lab: peers
tags: [control-plane, l3vpn]
anyForm: true

configure:
  dut:
    ports: { second: { table: red } }
    routes: [{ prefix: "2001:db8:f::/48", via: third }]
    speaker: { as: 65000, routerId: 192.0.2.1, neighbors: { first: { families: [ipv4-vpn, ipv6-vpn] } } }
    bgpHeadEnd: { imports: { red: "65000:7" } }

anchors:
  - &lengths { block: 48, node: 16, function: 16 }
  - &carried
    from: second
    covers: [rfc9252/5/encapsulate]
    send: [ipv6: { dst: "2001:db8:e::1" }, udp: {}]
    expect:
      - link: dut -> third
        packet:
          - ipv6: { dst: "2001:db8:f:5:abcd::" }
          - srh: { segmentList: ["2001:db8:f:5:abcd::"], segmentsLeft: 0 }
          - ipv6: { hopLimit: any }
          - udp: {}
  - &refused
    from: second
    send: [ipv6: { dst: "2001:db8:e::1" }, udp: {}]
    expect: [{ link: dut -> second, icmpv6: { type: 1, code: any }, optional: true }]
  - &sound
    from: first
    update:
      family: ipv6-vpn
      announce: [{ rd: "65000:1", prefix: "2001:db8:e::/48", label: 3 }]
      nextHop: "2001:db8:f::5"
      attributes:
        - extendedCommunities: [routeTarget: "65000:7"]
        - prefixSid: [l3Service: { tlvs: [sid: { sid: "2001:db8:f:5:abcd::", behavior: End.DT46 }] }]

cases:
  - id: uses-transposed
    title: Traffic goes to the service SID that is made whole from the label
    covers: [rfc9252/5/encapsulate, rfc9252/3.2.1/sum]
    steps:
      - from: first
        update:
          family: ipv6-vpn
          announce: [{ rd: "65000:1", prefix: "2001:db8:e::/48", label: 0xabcd0 }]
          nextHop: "2001:db8:f::5"
          attributes:
            - extendedCommunities: [routeTarget: "65000:7"]
            - prefixSid:
                - l3Service:
                    tlvs:
                      - sid:
                          sid: "2001:db8:f:5::"
                          behavior: End.DT6
                          tlvs: [structure: { block: 48, node: 16, function: 16, transposedLength: 16, transposedOffset: 64 }]
      - from: second
        send: [ipv6: { dst: "2001:db8:e::1" }, udp: {}]
        expect:
          - link: dut -> third
            packet:
              - ipv6: { dst: "2001:db8:f:5:abcd::" }
              - srh: { segmentList: ["2001:db8:f:5:abcd::"], segmentsLeft: 0 }
              - ipv6: { hopLimit: any }
              - udp: {}

  - id: uses-partly-transposed
    title: Traffic goes to the service SID whose first eight bits of function are the first eight of the label
    covers: [rfc9252/5/encapsulate]
    steps:
      - from: first
        update:
          family: ipv6-vpn
          announce: [{ rd: "65000:1", prefix: "2001:db8:e::/48", label: 0xabcd0 }]
          nextHop: "2001:db8:f::5"
          attributes:
            - extendedCommunities: [routeTarget: "65000:7"]
            - prefixSid:
                - l3Service:
                    tlvs:
                      - sid:
                          sid: "2001:db8:f:5:cd::"
                          behavior: End.DT6
                          tlvs: [structure: { block: 48, node: 16, function: 16, transposedLength: 8, transposedOffset: 64 }]
      - from: second
        send: [ipv6: { dst: "2001:db8:e::1" }, udp: {}]
        expect:
          - link: dut -> third
            packet:
              - ipv6: { dst: "2001:db8:f:5:abcd::" }
              - srh: { segmentList: ["2001:db8:f:5:abcd::"], segmentsLeft: 0 }
              - ipv6: { hopLimit: any }
              - udp: {}

  - id: uses-unknown-parts
    title: Traffic goes to the service SID despite an unknown sub-TLV and sub-sub-TLV
    covers: [rfc9252/7/unknown]
    steps:
      - from: first
        update:
          family: ipv6-vpn
          announce: [{ rd: "65000:1", prefix: "2001:db8:e::/48", label: 3 }]
          nextHop: "2001:db8:f::5"
          attributes:
            - extendedCommunities: [routeTarget: "65000:7"]
            - prefixSid:
                - l3Service:
                    tlvs:
                      - unknown: { type: 200, value: "00" }
                      - sid: { sid: "2001:db8:f:5:abcd::", behavior: End.DT6, tlvs: [unknown: { type: 200, value: "00" }] }
      - from: second
        send: [ipv6: { dst: "2001:db8:e::1" }, udp: {}]
        expect:
          - link: dut -> third
            packet:
              - ipv6: { dst: "2001:db8:f:5:abcd::" }
              - srh: { segmentList: ["2001:db8:f:5:abcd::"], segmentsLeft: 0 }
              - ipv6: { hopLimit: any }
              - udp: {}

  - id: uses-unknown-behavior
    title: Traffic goes to the service SID despite an unknown behaviour
    covers: [rfc9252/3.1/unknown-behavior]
    steps:
      - from: first
        update:
          family: ipv6-vpn
          announce: [{ rd: "65000:1", prefix: "2001:db8:e::/48", label: 3 }]
          nextHop: "2001:db8:f::5"
          attributes:
            - extendedCommunities: [routeTarget: "65000:7"]
            - prefixSid:
                - l3Service:
                    tlvs: [sid: { sid: "2001:db8:f:5:abcd::", behavior: 0x7ff0 }]
      - from: second
        send: [ipv6: { dst: "2001:db8:e::1" }, udp: {}]
        expect:
          - link: dut -> third
            packet:
              - ipv6: { dst: "2001:db8:f:5:abcd::" }
              - srh: { segmentList: ["2001:db8:f:5:abcd::"], segmentsLeft: 0 }
              - ipv6: { hopLimit: any }
              - udp: {}

  - id: uses-reserved-bits
    title: Traffic goes to the service SID despite reserved bits and unknown flags
    covers: [rfc9252/2/ignored]
    steps:
      - from: first
        update:
          family: ipv6-vpn
          announce: [{ rd: "65000:1", prefix: "2001:db8:e::/48", label: 3 }]
          nextHop: "2001:db8:f::5"
          attributes:
            - extendedCommunities: [routeTarget: "65000:7"]
            - prefixSid:
                - l3Service:
                    reserved: 0xff
                    tlvs: [sid: { reserved: 0xff, sid: "2001:db8:f:5:abcd::", flags: 0xff, behavior: End.DT6, reserved2: 0xff }]
      - from: second
        send: [ipv6: { dst: "2001:db8:e::1" }, udp: {}]
        expect:
          - link: dut -> third
            packet:
              - ipv6: { dst: "2001:db8:f:5:abcd::" }
              - srh: { segmentList: ["2001:db8:f:5:abcd::"], segmentsLeft: 0 }
              - ipv6: { hopLimit: any }
              - udp: {}

  - id: uses-first-sid
    title: Traffic goes to the service SID that comes first in its TLV
    covers: [rfc9252/3.1/first-sid]
    steps:
      - from: first
        update:
          family: ipv6-vpn
          announce: [{ rd: "65000:1", prefix: "2001:db8:e::/48", label: 3 }]
          nextHop: "2001:db8:f::5"
          attributes:
            - extendedCommunities: [routeTarget: "65000:7"]
            - prefixSid:
                - l3Service:
                    tlvs: [sid: { sid: "2001:db8:f:5:abcd::", behavior: End.DT46 }, sid: { sid: "2001:db8:f:5:9999::", behavior: End.DT46 }]
      - from: second
        send: [ipv6: { dst: "2001:db8:e::1" }, udp: {}]
        expect:
          - link: dut -> third
            packet:
              - ipv6: { dst: "2001:db8:f:5:abcd::" }
              - srh: { segmentList: ["2001:db8:f:5:abcd::"], segmentsLeft: 0 }
              - ipv6: { hopLimit: any }
              - udp: {}

  - id: uses-first-tlv
    title: Traffic goes to the service SID of the first Service TLV
    covers: [rfc9252/7/first-tlv]
    steps:
      - from: first
        update:
          family: ipv6-vpn
          announce: [{ rd: "65000:1", prefix: "2001:db8:e::/48", label: 3 }]
          nextHop: "2001:db8:f::5"
          attributes:
            - extendedCommunities: [routeTarget: "65000:7"]
            - prefixSid:
                - l3Service: { tlvs: [sid: { sid: "2001:db8:f:5:abcd::", behavior: End.DT46 }] }
                - l3Service: { tlvs: [sid: { sid: "2001:db8:f:5:9999::", behavior: End.DT46 }] }
      - from: second
        send: [ipv6: { dst: "2001:db8:e::1" }, udp: {}]
        expect:
          - link: dut -> third
            packet:
              - ipv6: { dst: "2001:db8:f:5:abcd::" }
              - srh: { segmentList: ["2001:db8:f:5:abcd::"], segmentsLeft: 0 }
              - ipv6: { hopLimit: any }
              - udp: {}

  - id: ipv4
    title: IPv4 goes to its service SID while the route has the table's target
    covers: [rfc9252/5/encapsulate]
    steps:
      - from: first
        update:
          family: ipv4-vpn
          announce: [{ rd: "65000:1", prefix: 203.0.113.0/24, label: 3 }]
          nextHop: "2001:db8:f::5"
          attributes:
            - extendedCommunities: [routeTarget: "65000:7"]
            - prefixSid: [l3Service: { tlvs: [sid: { sid: "2001:db8:f:5:abcd::", behavior: End.DT46 }] }]
      - from: second
        send: [ipv4: { dst: 203.0.113.1 }, udp: {}]
        expect:
          - link: dut -> third
            packet:
              - ipv6: { dst: "2001:db8:f:5:abcd::" }
              - srh: { segmentList: ["2001:db8:f:5:abcd::"], segmentsLeft: 0 }
              - ipv4: { ttl: any }
              - udp: {}
      - from: first
        update:
          family: ipv4-vpn
          announce: [{ rd: "65000:1", prefix: 203.0.113.0/24, label: 3 }]
          nextHop: "2001:db8:f::5"
          attributes:
            - extendedCommunities: [routeTarget: "65000:8"]
            - prefixSid: [l3Service: { tlvs: [sid: { sid: "2001:db8:f:5:abcd::", behavior: End.DT46 }] }]
      - from: second
        covers: [rfc4364/4.3.1/import]
        send: [ipv4: { dst: 203.0.113.1 }, udp: {}]
        expect: [{ link: dut -> second, icmp: { type: 3, code: any }, optional: true }]

  - id: also-egress
    title: A PE that advertises a prefix of its own VPN sends other prefixes to their SIDs, and not its own
    covers: [rfc9252/5/encapsulate]
    configure:
      dut:
        sids: { vpn: { sid: "2001:db8:f:1:1::", behavior: End.DT46, table: red } }
        routes: [{ prefix: "2001:db8:c::/48", table: red, via: second }]
        serviceRoutes:
          structure: { <<: *lengths, argument: 0 }
          routes: [{ sid: vpn, prefix: "2001:db8:c::/48", rd: "65000:2", target: "65000:7" }]
    steps:
      - *sound
      - *carried
      - from: third
        send: [{ ipv6: { dst: $dut.vpn } }, { ipv6: { src: "2001:db8:e::1", dst: "2001:db8:c::1" } }, udp: {}]
        expect: [{ link: dut -> second, packet: [ipv6: { hopLimit: any }, udp: {}] }]

  - id: refuses-bits-left
    title: A route is given up when it is sent again with its transposed bits left in the SID
    covers: [rfc9252/3.2.1/shifted-out, rfc9252/7/ineligible]
    steps:
      - *sound
      - *carried
      - from: first
        update:
          family: ipv6-vpn
          announce: [{ rd: "65000:1", prefix: "2001:db8:e::/48", label: 0xabcd0 }]
          nextHop: "2001:db8:f::5"
          attributes:
            - extendedCommunities: [routeTarget: "65000:7"]
            - prefixSid:
                - l3Service:
                    tlvs:
                      - sid:
                          sid: "2001:db8:f:5:abcd::"
                          behavior: End.DT6
                          tlvs: [structure: { block: 48, node: 16, function: 16, transposedLength: 16, transposedOffset: 64 }]
      - *refused

  - id: refuses-offset
    title: A route is given up when it is sent again with an offset and no length
    covers: [rfc9252/3.2.1/no-transposition, rfc9252/7/ineligible]
    steps:
      - *sound
      - *carried
      - from: first
        update:
          family: ipv6-vpn
          announce: [{ rd: "65000:1", prefix: "2001:db8:e::/48", label: 3 }]
          nextHop: "2001:db8:f::5"
          attributes:
            - extendedCommunities: [routeTarget: "65000:7"]
            - prefixSid:
                - l3Service:
                    tlvs:
                      - sid:
                          sid: "2001:db8:f:5:abcd::"
                          behavior: End.DT6
                          tlvs: [structure: { block: 48, node: 16, function: 16, transposedOffset: 64 }]
      - *refused

  - id: refuses-sum
    title: A route is given up when it is sent again with a structure of 129 bits
    covers: [rfc9252/3.2.1/sum, rfc9252/7/ineligible]
    steps:
      - *sound
      - *carried
      - from: first
        update:
          family: ipv6-vpn
          announce: [{ rd: "65000:1", prefix: "2001:db8:e::/48", label: 3 }]
          nextHop: "2001:db8:f::5"
          attributes:
            - extendedCommunities: [routeTarget: "65000:7"]
            - prefixSid:
                - l3Service:
                    tlvs: [sid: { sid: "2001:db8:f:5:abcd::", behavior: End.DT6, tlvs: [structure: { block: 48, node: 16, function: 65 }] }]
      - *refused

  - id: refuses-beyond
    title: A route is given up when it is sent again with a transposition beyond its structure
    covers: [rfc9252/3.2.1/sum, rfc9252/7/ineligible]
    steps:
      - *sound
      - *carried
      - from: first
        update:
          family: ipv6-vpn
          announce: [{ rd: "65000:1", prefix: "2001:db8:e::/48", label: 0xabcd0 }]
          nextHop: "2001:db8:f::5"
          attributes:
            - extendedCommunities: [routeTarget: "65000:7"]
            - prefixSid:
                - l3Service:
                    tlvs:
                      - sid:
                          sid: "2001:db8:f:5::"
                          behavior: End.DT6
                          tlvs: [structure: { block: 48, node: 16, function: 16, transposedLength: 16, transposedOffset: 65 }]
      - *refused

  - id: refuses-wide
    title: A route is given up when it is sent again with 21 transposed bits
    covers: [rfc9252/5/length, rfc9252/7/ineligible]
    steps:
      - *sound
      - *carried
      - from: first
        update:
          family: ipv6-vpn
          announce: [{ rd: "65000:1", prefix: "2001:db8:e::/48", label: 0xabcd0 }]
          nextHop: "2001:db8:f::5"
          attributes:
            - extendedCommunities: [routeTarget: "65000:7"]
            - prefixSid:
                - l3Service:
                    tlvs:
                      - sid:
                          sid: "2001:db8:f:5::"
                          behavior: End.DT6
                          tlvs: [structure: { block: 48, node: 16, function: 24, transposedLength: 21, transposedOffset: 64 }]
      - *refused

  - id: refuses-argument
    title: A route is given up when it is sent again with an argument on End.DT6
    covers: [rfc9252/3.2.1/validate-argument, rfc9252/7/ineligible]
    steps:
      - *sound
      - *carried
      - from: first
        update:
          family: ipv6-vpn
          announce: [{ rd: "65000:1", prefix: "2001:db8:e::/48", label: 3 }]
          nextHop: "2001:db8:f::5"
          attributes:
            - extendedCommunities: [routeTarget: "65000:7"]
            - prefixSid:
                - l3Service:
                    tlvs:
                      - sid: { sid: "2001:db8:f:5:abcd::", behavior: End.DT6, tlvs: [structure: { block: 48, node: 16, function: 16, argument: 8 }] }
      - *refused

  - id: refuses-unknown-argument
    title: A route is given up when it is sent again with an argument on an unknown behaviour
    covers: [rfc9252/3.2.1/validate-argument, rfc9252/7/ineligible]
    steps:
      - *sound
      - *carried
      - from: first
        update:
          family: ipv6-vpn
          announce: [{ rd: "65000:1", prefix: "2001:db8:e::/48", label: 3 }]
          nextHop: "2001:db8:f::5"
          attributes:
            - extendedCommunities: [routeTarget: "65000:7"]
            - prefixSid:
                - l3Service:
                    tlvs:
                      - sid: { sid: "2001:db8:f:5:abcd::", behavior: 0x7ff0, tlvs: [structure: { block: 48, node: 16, function: 16, argument: 8 }] }
      - *refused

  # The longer prefix would win if it were installed, so traffic shows that it was left out of the decision.
  - id: passes-over-unresolved
    title: A route whose SID does not resolve does not take traffic from a shorter prefix
    covers: [rfc9252/5/resolvable]
    configure:
      dut:
        speaker: { as: 65000, routerId: 192.0.2.1, neighbors: { first: { families: [ipv6-vpn] } } }
        bgpHeadEnd: { imports: { red: "65000:7" }, global: false }
    steps:
      - from: first
        update:
          family: ipv6-vpn
          announce: [{ rd: "65000:1", prefix: "2001:db8:e::/48", label: 3 }]
          nextHop: "2001:db8:f::5"
          attributes:
            - extendedCommunities: [routeTarget: "65000:7"]
            - prefixSid: [l3Service: { tlvs: [sid: { sid: "2001:db8:f:5:abcd::", behavior: End.DT46 }] }]
      - from: first
        update:
          family: ipv6-vpn
          announce: [{ rd: "65000:1", prefix: "2001:db8:e::/64", label: 3 }]
          nextHop: "2001:db8:f::5"
          attributes:
            - extendedCommunities: [routeTarget: "65000:7"]
            - prefixSid: [l3Service: { tlvs: [sid: { sid: "2001:db8:dead::1", behavior: End.DT6 }] }]
      - from: second
        send: [ipv6: { dst: "2001:db8:e::1" }, udp: {}]
        expect:
          - link: dut -> third
            packet:
              - ipv6: { dst: "2001:db8:f:5:abcd::" }
              - srh: { segmentList: ["2001:db8:f:5:abcd::"], segmentsLeft: 0 }
              - ipv6: { hopLimit: any }
              - udp: {}
      # The same route with a sound SID does take the traffic.
      - from: first
        update:
          family: ipv6-vpn
          announce: [{ rd: "65000:1", prefix: "2001:db8:e::/64", label: 3 }]
          nextHop: "2001:db8:f::5"
          attributes:
            - extendedCommunities: [routeTarget: "65000:7"]
            - prefixSid: [l3Service: { tlvs: [sid: { sid: "2001:db8:f:5:9999::", behavior: End.DT46 }] }]
      - from: second
        covers: [rfc9252/5/encapsulate]
        send: [ipv6: { dst: "2001:db8:e::1" }, udp: {}]
        expect: [{ link: dut -> third, packet: [ipv6: { dst: "2001:db8:f:5:9999::" }, srh: { segmentList: ["2001:db8:f:5:9999::"] }, ipv6: { hopLimit: any }, udp: {}] }]

  - id: passes-over-evpn-unresolved
    title: An EVPN prefix route whose SID does not resolve does not take traffic from a shorter prefix
    covers: [rfc9252/6/resolvable]
    configure:
      dut:
        speaker: { as: 65000, routerId: 192.0.2.1, neighbors: { first: { families: [evpn] } } }
        bgpHeadEnd: { imports: { red: "65000:7" }, global: false }
    steps:
      - from: first
        update:
          family: evpn
          announce: [ipPrefix: { rd: "65000:1", ipv6: { length: 48, address: "2001:db8:e::", label: 0x30 } }]
          nextHop: "2001:db8:f::5"
          attributes:
            - extendedCommunities: [routeTarget: "65000:7"]
            - prefixSid: [l3Service: { tlvs: [sid: { sid: "2001:db8:f:5:abcd::", behavior: End.DT46 }] }]
      - from: first
        update:
          family: evpn
          announce: [ipPrefix: { rd: "65000:1", ipv6: { length: 64, address: "2001:db8:e::", label: 0x30 } }]
          nextHop: "2001:db8:f::5"
          attributes:
            - extendedCommunities: [routeTarget: "65000:7"]
            - prefixSid: [l3Service: { tlvs: [sid: { sid: "2001:db8:dead::1", behavior: End.DT6 }] }]
      - from: second
        send: [ipv6: { dst: "2001:db8:e::1" }, udp: {}]
        expect:
          - link: dut -> third
            packet:
              - ipv6: { dst: "2001:db8:f:5:abcd::" }
              - srh: { segmentList: ["2001:db8:f:5:abcd::"], segmentsLeft: 0 }
              - ipv6: { hopLimit: any }
              - udp: {}
      # The same route with a sound SID does take the traffic.
      - from: first
        update:
          family: evpn
          announce: [ipPrefix: { rd: "65000:1", ipv6: { length: 64, address: "2001:db8:e::", label: 0x30 } }]
          nextHop: "2001:db8:f::5"
          attributes:
            - extendedCommunities: [routeTarget: "65000:7"]
            - prefixSid: [l3Service: { tlvs: [sid: { sid: "2001:db8:f:5:9999::", behavior: End.DT46 }] }]
      - from: second
        covers: [rfc9252/6/encapsulate]
        send: [ipv6: { dst: "2001:db8:e::1" }, udp: {}]
        expect: [{ link: dut -> third, packet: [ipv6: { dst: "2001:db8:f:5:9999::" }, srh: { segmentList: ["2001:db8:f:5:9999::"] }, ipv6: { hopLimit: any }, udp: {}] }]

  - id: passes-over-global-transposed
    title: A global route that claims a transposition does not take traffic from a shorter prefix
    covers: [rfc9252/7/no-label]
    configure:
      dut:
        speaker: { as: 65000, routerId: 192.0.2.1, neighbors: { first: { families: [ipv6] } } }
        bgpHeadEnd: { imports: { red: "65000:7" }, global: true }
    steps:
      - from: first
        update:
          family: ipv6
          announce: ["2001:db8:e::/48"]
          nextHop: "2001:db8:f::5"
          attributes:
            - extendedCommunities: [routeTarget: "65000:7"]
            - prefixSid: [l3Service: { tlvs: [sid: { sid: "2001:db8:f:5:abcd::", behavior: End.DT46 }] }]
      - from: first
        update:
          family: ipv6
          announce: ["2001:db8:e::/64"]
          nextHop: "2001:db8:f::5"
          attributes:
            - extendedCommunities: [routeTarget: "65000:7"]
            - prefixSid:
                - l3Service:
                    tlvs:
                      - sid:
                          sid: "2001:db8:f:5::"
                          behavior: End.DT6
                          tlvs: [structure: { block: 48, node: 16, function: 16, transposedLength: 16, transposedOffset: 64 }]
      - from: first
        send: [ipv6: { dst: "2001:db8:e::1" }, udp: {}]
        expect:
          - link: dut -> third
            packet:
              - ipv6: { dst: "2001:db8:f:5:abcd::" }
              - srh: { segmentList: ["2001:db8:f:5:abcd::"], segmentsLeft: 0 }
              - ipv6: { hopLimit: any }
              - udp: {}
      # The same route with a sound SID does take the traffic.
      - from: first
        update:
          family: ipv6
          announce: ["2001:db8:e::/64"]
          nextHop: "2001:db8:f::5"
          attributes:
            - extendedCommunities: [routeTarget: "65000:7"]
            - prefixSid: [l3Service: { tlvs: [sid: { sid: "2001:db8:f:5:9999::", behavior: End.DT46 }] }]
      - from: first
        covers: [rfc9252/5/encapsulate]
        send: [ipv6: { dst: "2001:db8:e::1" }, udp: {}]
        expect: [{ link: dut -> third, packet: [ipv6: { dst: "2001:db8:f:5:9999::" }, srh: { segmentList: ["2001:db8:f:5:9999::"] }, ipv6: { hopLimit: any }, udp: {}] }]
