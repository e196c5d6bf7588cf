# First is a remote PE with the locator 2001:db8:a::/48. Second is a customer in the table red, and third one in blue.
suite: rfc4364/import
title: Route distinguishers and route targets
lab: peers
tags: [control-plane, l3vpn]
anyForm: true

configure:
  dut:
    ports: { second: { table: red }, third: { table: blue } }
    routes: [{ prefix: "2001:db8:a::/48", via: first }]
    speaker:
      as: 65000
      routerId: 192.0.2.1
      neighbors: { first: { families: [ipv4-vpn, ipv6-vpn] } }
    bgpHeadEnd: { imports: { red: "65000:7", blue: "65000:8" } }

cases:
  - id: overlapping-ipv6
    title: Two VPNs use one IPv6 prefix, each with its own SID, and one withdraws it alone
    covers: [rfc4364/4/address-spaces, rfc4364/4.1/distinct]
    steps:
      - from: first
        update:
          family: ipv6-vpn
          announce: [{ rd: "65000:1", prefix: "2001:db8:e::/48", label: 3 }]
          attributes: [extendedCommunities: [routeTarget: "65000:7"], prefixSid: [l3Service: { tlvs: [sid: { sid: "2001:db8:a::d", behavior: End.DT46 }] }]]
      - from: first
        update:
          family: ipv6-vpn
          announce: [{ rd: "65000:2", prefix: "2001:db8:e::/48", label: 3 }]
          attributes: [extendedCommunities: [routeTarget: "65000:8"], prefixSid: [l3Service: { tlvs: [sid: { sid: "2001:db8:a::2", behavior: End.DT46 }] }]]
      - from: second
        send: [ipv6: { dst: "2001:db8:e::1" }, udp: {}]
        expect: [{ link: dut -> first, packet: [ipv6: { dst: "2001:db8:a::d" }, srh: { segmentList: ["2001:db8:a::d"] }, ipv6: { hopLimit: any }, udp: {}] }]
      - from: third
        send: [ipv6: { dst: "2001:db8:e::1" }, udp: {}]
        expect: [{ link: dut -> first, packet: [ipv6: { dst: "2001:db8:a::2" }, srh: { segmentList: ["2001:db8:a::2"] }, ipv6: { hopLimit: any }, udp: {}] }]
      - { from: first, update: { family: ipv6-vpn, withdraw: [{ rd: "65000:1", prefix: "2001:db8:e::/48", label: 3 }] } }
      - from: third
        send: [ipv6: { dst: "2001:db8:e::1" }, udp: {}]
        expect: [{ link: dut -> first, packet: [ipv6: { dst: "2001:db8:a::2" }, srh: { segmentList: ["2001:db8:a::2"] }, ipv6: { hopLimit: any }, udp: {}] }]
      - from: second
        covers: [rfc4271/3.1/withdrawn]
        send: [ipv6: { dst: "2001:db8:e::1" }, udp: {}]
        expect: [{ link: dut -> second, icmpv6: { type: 1, code: any }, optional: true }]

  - id: overlapping-ipv4
    title: Two VPNs use one IPv4 prefix, each with its own SID, and one withdraws it alone
    covers: [rfc4364/4/address-spaces, rfc4364/4.1/distinct]
    steps:
      - from: first
        update:
          family: ipv4-vpn
          announce: [{ rd: "65000:1", prefix: 203.0.113.0/24, label: 3 }]
          attributes: [extendedCommunities: [routeTarget: "65000:7"], prefixSid: [l3Service: { tlvs: [sid: { sid: "2001:db8:a::d", behavior: End.DT46 }] }]]
      - from: first
        update:
          family: ipv4-vpn
          announce: [{ rd: "65000:2", prefix: 203.0.113.0/24, label: 3 }]
          attributes: [extendedCommunities: [routeTarget: "65000:8"], prefixSid: [l3Service: { tlvs: [sid: { sid: "2001:db8:a::2", behavior: End.DT46 }] }]]
      - from: second
        send: [ipv4: { dst: 203.0.113.1 }, udp: {}]
        expect: [{ link: dut -> first, packet: [ipv6: { dst: "2001:db8:a::d" }, srh: { segmentList: ["2001:db8:a::d"] }, ipv4: { ttl: any }, udp: {}] }]
      - from: third
        send: [ipv4: { dst: 203.0.113.1 }, udp: {}]
        expect: [{ link: dut -> first, packet: [ipv6: { dst: "2001:db8:a::2" }, srh: { segmentList: ["2001:db8:a::2"] }, ipv4: { ttl: any }, udp: {}] }]
      - { from: first, update: { family: ipv4-vpn, withdraw: [{ rd: "65000:1", prefix: 203.0.113.0/24, label: 3 }] } }
      - from: third
        send: [ipv4: { dst: 203.0.113.1 }, udp: {}]
        expect: [{ link: dut -> first, packet: [ipv6: { dst: "2001:db8:a::2" }, srh: { segmentList: ["2001:db8:a::2"] }, ipv4: { ttl: any }, udp: {}] }]
      - from: second
        covers: [rfc4271/3.1/withdrawn]
        send: [ipv4: { dst: 203.0.113.1 }, udp: {}]
        expect: [{ link: dut -> second, icmp: { type: 3, code: any }, optional: true }]

  - id: targets
    title: A route goes into the VRFs of its targets, whatever its RD says, and moves when they change
    covers: [rfc4364/4.3.1/import, rfc4364/4.1/no-meaning]
    steps:
      - from: first
        update:
          family: ipv4-vpn
          announce: [{ rd: "65000:8", prefix: 203.0.113.0/24, label: 3 }]
          attributes: [extendedCommunities: [routeTarget: "65000:7"], prefixSid: [l3Service: { tlvs: [sid: { sid: "2001:db8:a::d", behavior: End.DT46 }] }]]
      - from: second
        send: [ipv4: { dst: 203.0.113.1 }, udp: {}]
        expect: [{ link: dut -> first, packet: [ipv6: { dst: "2001:db8:a::d" }, srh: { segmentList: ["2001:db8:a::d"] }, ipv4: { ttl: any }, udp: {}] }]
      - from: third
        send: [ipv4: { dst: 203.0.113.1 }, udp: {}]
        expect: [{ link: dut -> third, icmp: { type: 3, code: any }, optional: true }]
      - from: first
        update:
          family: ipv4-vpn
          announce: [{ rd: "65000:8", prefix: 203.0.113.0/24, label: 3 }]
          attributes: [extendedCommunities: [routeTarget: "65000:9", routeTarget: "65000:8", routeTarget: "65000:7"], prefixSid: [l3Service: { tlvs: [sid: { sid: "2001:db8:a::d", behavior: End.DT46 }] }]]
      - from: second
        send: [ipv4: { dst: 203.0.113.1 }, udp: {}]
        expect: [{ link: dut -> first, packet: [ipv6: { dst: "2001:db8:a::d" }, srh: { segmentList: ["2001:db8:a::d"] }, ipv4: { ttl: any }, udp: {}] }]
      - from: third
        send: [ipv4: { dst: 203.0.113.1 }, udp: {}]
        expect: [{ link: dut -> first, packet: [ipv6: { dst: "2001:db8:a::d" }, srh: { segmentList: ["2001:db8:a::d"] }, ipv4: { ttl: any }, udp: {}] }]
      - from: first
        update:
          family: ipv4-vpn
          announce: [{ rd: "65000:8", prefix: 203.0.113.0/24, label: 3 }]
          attributes: [extendedCommunities: [routeTarget: "65000:8"], prefixSid: [l3Service: { tlvs: [sid: { sid: "2001:db8:a::d", behavior: End.DT46 }] }]]
      - from: second
        send: [ipv4: { dst: 203.0.113.1 }, udp: {}]
        expect: [{ link: dut -> second, icmp: { type: 3, code: any }, optional: true }]
      - from: third
        send: [ipv4: { dst: 203.0.113.1 }, udp: {}]
        expect: [{ link: dut -> first, packet: [ipv6: { dst: "2001:db8:a::d" }, srh: { segmentList: ["2001:db8:a::d"] }, ipv4: { ttl: any }, udp: {}] }]

  - id: not-in-default-table
    title: A VPN route stays out of the default table
    covers: [rfc4364/3.1/default-table]
    steps:
      - from: first
        update:
          family: ipv4-vpn
          announce: [{ rd: "65000:1", prefix: 203.0.113.0/24, label: 3 }]
          attributes: [extendedCommunities: [routeTarget: "65000:7"], prefixSid: [l3Service: { tlvs: [sid: { sid: "2001:db8:a::d", behavior: End.DT46 }] }]]
      - from: second
        covers: [rfc9252/5/encapsulate]
        send: [ipv4: { dst: 203.0.113.1 }, udp: {}]
        expect: [{ link: dut -> first, packet: [ipv6: { dst: "2001:db8:a::d" }, srh: { segmentList: ["2001:db8:a::d"] }, ipv4: { ttl: any }, udp: {}] }]
      - from: first
        send: [ipv4: { dst: 203.0.113.1 }, udp: {}]
        expect: [{ link: dut -> first, icmp: { type: 3, code: any }, optional: true }]

  - id: rd-type-$each.type
    title: A route with an RD of type $each.type is imported and withdrawn
    covers: [rfc4364/4.2/types]
    each:
      - { type: 0, rd: "65000:4294967295" }
      - { type: 1, rd: "192.0.2.9:65535" }
      - { type: 2, rd: "4200000000:1" }
    steps:
      - from: first
        update:
          family: ipv4-vpn
          announce: [{ rd: $each.rd, prefix: 203.0.113.0/24, label: 3 }]
          attributes: [extendedCommunities: [routeTarget: "65000:7"], prefixSid: [l3Service: { tlvs: [sid: { sid: "2001:db8:a::d", behavior: End.DT46 }] }]]
      - from: second
        send: [ipv4: { dst: 203.0.113.1 }, udp: {}]
        expect: [{ link: dut -> first, packet: [ipv6: { dst: "2001:db8:a::d" }, srh: { segmentList: ["2001:db8:a::d"] }, ipv4: { ttl: any }, udp: {}] }]
      - { from: first, update: { family: ipv4-vpn, withdraw: [{ rd: $each.rd, prefix: 203.0.113.0/24, label: 3 }] } }
      - from: second
        covers: [rfc4271/3.1/withdrawn]
        send: [ipv4: { dst: 203.0.113.1 }, udp: {}]
        expect: [{ link: dut -> second, icmp: { type: 3, code: any }, optional: true }]

  - id: join-and-prune
    title: A VRF that gains another's import target gets its routes, and loses them with the target
    covers: [rfc4364/4.3.2/join]
    steps:
      - from: first
        update:
          family: ipv4-vpn
          announce: [{ rd: "65000:1", prefix: 203.0.113.0/24, label: 3 }]
          attributes: [extendedCommunities: [routeTarget: "65000:7"], prefixSid: [l3Service: { tlvs: [sid: { sid: "2001:db8:a::d", behavior: End.DT46 }] }]]
      - from: second
        covers: [rfc9252/5/encapsulate]
        send: [ipv4: { dst: 203.0.113.1 }, udp: {}]
        expect: [{ link: dut -> first, packet: [ipv6: { dst: "2001:db8:a::d" }, srh: { segmentList: ["2001:db8:a::d"] }, ipv4: { ttl: any }, udp: {}] }]
      - configure: { dut: { bgpHeadEnd: { imports: { red: "65000:7", blue: "65000:7" } } } }
      - from: third
        send: [ipv4: { dst: 203.0.113.1 }, udp: {}]
        expect: [{ link: dut -> first, packet: [ipv6: { dst: "2001:db8:a::d" }, srh: { segmentList: ["2001:db8:a::d"] }, ipv4: { ttl: any }, udp: {}] }]
      - configure: { dut: { bgpHeadEnd: { imports: { red: "65000:7", blue: "65000:8" } } } }
      - from: third
        send: [ipv4: { dst: 203.0.113.1 }, udp: {}]
        expect: [{ link: dut -> third, icmp: { type: 3, code: any }, optional: true }]
      - from: second
        send: [ipv4: { dst: 203.0.113.1 }, udp: {}]
        expect: [{ link: dut -> first, packet: [ipv6: { dst: "2001:db8:a::d" }, srh: { segmentList: ["2001:db8:a::d"] }, ipv4: { ttl: any }, udp: {}] }]
