# Octets laid out from RFC 4271 section 4, and from the RFC of each later attribute, go through a reflector, and each field is then read by its name.
# The next hops are the addresses of first: 198.18.1.1 and 2001:db8:1ab:1::1.
suite: rfc4271/layouts
title: The types and layouts of BGP messages and attributes
lab: peers
tags: [control-plane, layout]

configure:
  dut:
    speaker:
      as: 65000
      routerId: 192.0.2.1
      neighbors:
        first: { families: [ipv4, ipv6], client: true }
        second: { families: [ipv4, ipv6], client: true }

cases:
  - id: open
    title: An OPEN with its capabilities is answered by a KEEPALIVE
    covers: [rfc4271/4/format]
    steps:
      - from: first
        open:
          message: { raw: "ffffffffffffffffffffffffffffffff 003b 01 04 fde8 005a c000020b 1e 02 1c 01 04 0001 00 01 01 04 0002 00 01 02 00 05 06 0001 0001 0002 41 04 0000fde8" }
      - observe:
          - link: first -> dut
            message:
              open:
                version: 4
                as: 65000
                holdTime: 90
                routerId: 192.0.2.11
                parameters:
                  - capabilities:
                      - multiprotocol: { afi: 1, reserved: 0, safi: 1 }
                      - multiprotocol: { afi: 2, reserved: 0, safi: 1 }
                      - routeRefresh: {}
                      - extendedNextHop: [{ afi: 1, safi: 1, nextHopAfi: 2 }]
                      - fourOctetAs: 65000
          - { link: dut -> first, message: { open: { version: 4, as: 65000, routerId: 192.0.2.1 } } }
          - { link: dut -> first, message: { raw: "ffffffffffffffffffffffffffffffff 0013 04" } }

  - id: notification
    title: A NOTIFICATION holds its code, subcode and data
    covers: [rfc4271/6.1/type]
    steps:
      - from: first
        message: { raw: "ffffffffffffffffffffffffffffffff 0013 c8" }
        expect:
          - { link: dut -> first, message: { notification: { code: 1, subcode: 3, data: c8 } } }
          - { link: dut -> first, message: { raw: "ffffffffffffffffffffffffffffffff 0016 03 01 03 c8" } }

  - id: route-refresh
    title: A ROUTE-REFRESH in place of the OPEN draws a NOTIFICATION
    covers: [rfc4271/6.6/out-of-turn]
    steps:
      - { from: first, open: { message: { raw: "ffffffffffffffffffffffffffffffff 0017 05 0002 00 01" } } }
      - observe:
          - { link: first -> dut, message: { routeRefresh: { afi: 2, safi: 1 } } }
          # A speaker without RFC 2918 does not know the type.
          - { link: dut -> first, message: { notification: { oneOf: [{ code: 5 }, { code: 1, subcode: 3 }] } } }

  - id: update
    title: An IPv4 route is reflected with each of its attributes, and then withdrawn
    covers: [rfc4271/4/format]
    steps:
      - from: first
        message:
          raw: >-
            ffffffffffffffffffffffffffffffff 008b 02
            0000 0070
            40 01 01 01
            40 02 0a 02 02 0000fbf4 0000fbf5
            40 03 04 c6120101
            80 04 04 0000000a
            40 05 04 000000c8
            40 06 00
            c0 07 08 0000fbf5 c0000263
            c0 08 08 fde80001 ffffff01
            80 09 04 c000020b
            80 0a 04 c0000209
            c0 10 20 0002fde800000007 0102c00002090008 02020001000b0009 030b400000000064
            18 cb0071
        expect:
          - link: dut -> second
            family: ipv4
            announced: 203.0.113.0/24
            attributes:
              - origin: 1
              - asPath: [{ type: sequence, path: [64500, 64501] }]
              - nextHop: $first.ipv4
              - med: 10
              - localPref: 200
              - atomicAggregate: {}
              - aggregator: { as: 64501, address: 192.0.2.99 }
              - communities: { including: [0xfde80001, noExport] }
              - originatorId: 192.0.2.11
              - clusterList: [192.0.2.1, 192.0.2.9]
              - extendedCommunities:
                  including: [{ routeTarget: "65000:7" }, { routeTarget: "192.0.2.9:8" }, { routeTarget: "65547:9" }, { color: { value: 100 } }]
      - from: first
        message:
          raw: >-
            ffffffffffffffffffffffffffffffff 001b 02
            0004 18 cb0071 0000
        expect: [{ link: dut -> second, family: ipv4, absent: 203.0.113.0/24 }]

  - id: multiprotocol
    title: An IPv6 route is reflected from MP_REACH_NLRI, and withdrawn by MP_UNREACH_NLRI
    covers: [rfc4271/4/format]
    steps:
      - from: first
        message:
          raw: >-
            ffffffffffffffffffffffffffffffff 0044 02
            0000 002d
            80 0e 1c 0002 01 10 20010db801ab00010000000000000001 00 30 20010db8000a
            40 01 01 00
            40 02 00
            40 05 04 00000064
        expect:
          - link: dut -> second
            family: ipv6
            announced: "2001:db8:a::/48"
            nextHop: $first.address
      - from: first
        message:
          raw: >-
            ffffffffffffffffffffffffffffffff 0024 02
            0000 000d
            80 0f 0a 0002 01 30 20010db8000a
        expect: [{ link: dut -> second, family: ipv6, absent: "2001:db8:a::/48" }]
      - from: first
        message:
          raw: >-
            ffffffffffffffffffffffffffffffff 0054 02
            0000 003d
            80 0e 2c 0002 01 20 20010db801ab00010000000000000001 fe800000000000000000000000000001 00 30 20010db8000b
            40 01 01 00
            40 02 00
            40 05 04 00000064
        expect:
          - link: dut -> second
            family: ipv6
            announced: "2001:db8:b::/48"
            nextHop: $first.address

  - id: families
    title: Link-state routes and SR Policies are reflected under their own AFI and SAFI
    covers: [rfc9552/5.2/family, rfc9830/2.1/nlri, rfc9552/5.5/encoding]
    configure:
      dut:
        speaker: { as: 65000, routerId: 192.0.2.1, neighbors: { first: { families: [link-state, ipv4-policy, ipv6-policy], client: true }, second: { families: [link-state, ipv4-policy, ipv6-policy], client: true } } }
    steps:
      - from: first
        message:
          raw: >-
            ffffffffffffffffffffffffffffffff 006a 02
            0000 0053
            80 0e 38 4004 47 10 20010db801ab00010000000000000001 00 0001 001f 02 0000000000000000 0100 0012 0200 0004 0000fde8 0203 0006 000000000001
            40 01 01 00
            40 02 00
            40 05 04 00000064
            80 1d 07 0402 0003 6f6e65
        covers: [rfc9552/5.2/family, rfc9552/5.5/encoding]
        expect:
          - link: dut -> second
            family: link-state
            announced: { node: { protocol: isis2 } }
            nextHop: $first.address
            attributes:
              - linkState: [{ nodeName: one }]
      - from: first
        message:
          raw: >-
            ffffffffffffffffffffffffffffffff 0088 02
            0000 0071
            80 0e 2e 0002 49 10 20010db801ab00010000000000000001 00 c0 00000001 00000064 20010db8000f00000000000000000005
            40 01 01 00
            40 02 00
            40 05 04 00000064
            c0 10 08 0102 c0000209 0000
            c0 17 24 000f 0020 80 001d 00 09 06 00 00 00000003 0d 12 00 00 20010db8000f0000000000000000000a
        covers: [rfc9830/2.1/nlri]
        expect:
          - link: dut -> second
            family: ipv6-policy
            announced: { distinguisher: 1, color: 100, endpoint: "2001:db8:f::5" }
            attributes:
              - tunnel: [{ srPolicy: [{ segmentList: any }] }]
      - from: first
        message:
          raw: >-
            ffffffffffffffffffffffffffffffff 0070 02
            0000 0059
            80 0e 16 0001 49 04 c6120101 00 60 00000001 00000064 c0000205
            40 01 01 00
            40 02 00
            40 05 04 00000064
            c0 10 08 0102 c0000209 0000
            c0 17 24 000f 0020 80 001d 00 09 06 00 00 00000003 0d 12 00 00 20010db8000f0000000000000000000a
        covers: [rfc9830/2.1/nlri]
        expect:
          - link: dut -> second
            family: ipv4-policy
            announced: { distinguisher: 1, color: 100, endpoint: 192.0.2.5 }
            nextHop: $first.ipv4
