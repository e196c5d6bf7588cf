# First and third are remote PEs, with the locators 2001:db8:a::/48 and 2001:db8:b::/48. Second is a customer in the table red.
suite: rfc9252/withdrawal
title: VPN routes that change and go
lab: peers
tags: [control-plane, l3vpn]
anyForm: true

configure:
  dut:
    ports: { second: { table: red } }
    routes: [{ prefix: "2001:db8:a::/48", via: first }, { prefix: "2001:db8:b::/48", via: third }]
    speaker:
      as: 65000
      routerId: 192.0.2.1
      neighbors: { first: { families: [ipv4-vpn, ipv6-vpn] }, third: { families: [ipv4-vpn, ipv6-vpn] } }
    bgpHeadEnd: { imports: { red: "65000:7" } }

cases:
  - id: withdrawn-ipv6
    title: A withdrawn IPv6 route carries no more traffic, its neighbour stays, and it can come back
    covers: [rfc4271/3.1/withdrawn]
    steps:
      - from: first
        update:
          family: ipv6-vpn
          announce: [{ rd: "65000:1", prefix: "2001:db8:e::/48", label: 3 }, { rd: "65000:1", prefix: "2001:db8:c::/48", label: 3 }]
          attributes: [extendedCommunities: [routeTarget: "65000:7"], prefixSid: [l3Service: { tlvs: [sid: { sid: "2001:db8:a::d", behavior: End.DT46 }] }]]
      - from: second
        covers: [rfc9252/5/encapsulate]
        send: [ipv6: { dst: "2001:db8:e::1" }, udp: {}]
        expect: [{ link: dut -> first, packet: [ipv6: { dst: "2001:db8:a::d" }, srh: { segmentList: ["2001:db8:a::d"] }, ipv6: { hopLimit: any }, udp: {}] }]
      - { from: first, update: { family: ipv6-vpn, withdraw: [{ rd: "65000:1", prefix: "2001:db8:e::/48", label: 3 }] } }
      - from: second
        send: [ipv6: { dst: "2001:db8:e::1" }, udp: {}]
        expect: [{ link: dut -> second, icmpv6: { type: 1, code: any }, optional: true }]
      - from: second
        send: [ipv6: { dst: "2001:db8:c::1" }, udp: {}]
        expect: [{ link: dut -> first, packet: [ipv6: { dst: "2001:db8:a::d" }, srh: { segmentList: ["2001:db8:a::d"] }, ipv6: { hopLimit: any }, udp: {}] }]
      - from: first
        update:
          family: ipv6-vpn
          announce: [{ rd: "65000:1", prefix: "2001:db8:e::/48", label: 3 }]
          attributes: [extendedCommunities: [routeTarget: "65000:7"], prefixSid: [l3Service: { tlvs: [sid: { sid: "2001:db8:a::d", behavior: End.DT46 }] }]]
      - from: second
        covers: [rfc9252/5/encapsulate]
        send: [ipv6: { dst: "2001:db8:e::1" }, udp: {}]
        expect: [{ link: dut -> first, packet: [ipv6: { dst: "2001:db8:a::d" }, srh: { segmentList: ["2001:db8:a::d"] }, ipv6: { hopLimit: any }, udp: {}] }]

  - id: replaced-ipv6
    title: An IPv6 route that is sent again with another SID uses that one, and its neighbour keeps the old
    covers: [rfc4271/3.1/replaced]
    steps:
      - from: first
        update:
          family: ipv6-vpn
          announce: [{ rd: "65000:1", prefix: "2001:db8:e::/48", label: 3 }, { rd: "65000:1", prefix: "2001:db8:c::/48", label: 3 }]
          attributes: [extendedCommunities: [routeTarget: "65000:7"], prefixSid: [l3Service: { tlvs: [sid: { sid: "2001:db8:a::d", behavior: End.DT46 }] }]]
      - from: second
        covers: [rfc9252/5/encapsulate]
        send: [ipv6: { dst: "2001:db8:e::1" }, udp: {}]
        expect: [{ link: dut -> first, packet: [ipv6: { dst: "2001:db8:a::d" }, srh: { segmentList: ["2001:db8:a::d"] }, ipv6: { hopLimit: any }, udp: {}] }]
      - from: first
        update:
          family: ipv6-vpn
          announce: [{ rd: "65000:1", prefix: "2001:db8:e::/48", label: 3 }]
          attributes: [extendedCommunities: [routeTarget: "65000:7"], prefixSid: [l3Service: { tlvs: [sid: { sid: "2001:db8:a::2", behavior: End.DT46 }] }]]
      - from: second
        send: [ipv6: { dst: "2001:db8:e::1" }, udp: {}]
        expect: [{ link: dut -> first, packet: [ipv6: { dst: "2001:db8:a::2" }, srh: { segmentList: ["2001:db8:a::2"] }, ipv6: { hopLimit: any }, udp: {}] }]
      - from: second
        send: [ipv6: { dst: "2001:db8:c::1" }, udp: {}]
        expect: [{ link: dut -> first, packet: [ipv6: { dst: "2001:db8:a::d" }, srh: { segmentList: ["2001:db8:a::d"] }, ipv6: { hopLimit: any }, udp: {}] }]

  - id: withdrawn-ipv4
    title: A withdrawn IPv4 route carries no more traffic, its neighbour stays, and it can come back
    covers: [rfc4271/3.1/withdrawn]
    steps:
      - from: first
        update:
          family: ipv4-vpn
          announce: [{ rd: "65000:1", prefix: 203.0.113.0/24, label: 3 }, { rd: "65000:1", prefix: 198.51.100.0/24, label: 3 }]
          attributes: [extendedCommunities: [routeTarget: "65000:7"], prefixSid: [l3Service: { tlvs: [sid: { sid: "2001:db8:a::d", behavior: End.DT46 }] }]]
      - from: second
        covers: [rfc9252/5/encapsulate]
        send: [ipv4: { dst: 203.0.113.1 }, udp: {}]
        expect: [{ link: dut -> first, packet: [ipv6: { dst: "2001:db8:a::d" }, srh: { segmentList: ["2001:db8:a::d"] }, ipv4: { ttl: any }, udp: {}] }]
      - { from: first, update: { family: ipv4-vpn, withdraw: [{ rd: "65000:1", prefix: 203.0.113.0/24, label: 3 }] } }
      - from: second
        send: [ipv4: { dst: 203.0.113.1 }, udp: {}]
        expect: [{ link: dut -> second, icmp: { type: 3, code: any }, optional: true }]
      - from: second
        send: [ipv4: { dst: 198.51.100.1 }, udp: {}]
        expect: [{ link: dut -> first, packet: [ipv6: { dst: "2001:db8:a::d" }, srh: { segmentList: ["2001:db8:a::d"] }, ipv4: { ttl: any }, udp: {}] }]
      - from: first
        update:
          family: ipv4-vpn
          announce: [{ rd: "65000:1", prefix: 203.0.113.0/24, label: 3 }]
          attributes: [extendedCommunities: [routeTarget: "65000:7"], prefixSid: [l3Service: { tlvs: [sid: { sid: "2001:db8:a::d", behavior: End.DT46 }] }]]
      - from: second
        covers: [rfc9252/5/encapsulate]
        send: [ipv4: { dst: 203.0.113.1 }, udp: {}]
        expect: [{ link: dut -> first, packet: [ipv6: { dst: "2001:db8:a::d" }, srh: { segmentList: ["2001:db8:a::d"] }, ipv4: { ttl: any }, udp: {}] }]

  - id: replaced-ipv4
    title: An IPv4 route that is sent again with another SID uses that one, and its neighbour keeps the old
    covers: [rfc4271/3.1/replaced]
    steps:
      - from: first
        update:
          family: ipv4-vpn
          announce: [{ rd: "65000:1", prefix: 203.0.113.0/24, label: 3 }, { rd: "65000:1", prefix: 198.51.100.0/24, label: 3 }]
          attributes: [extendedCommunities: [routeTarget: "65000:7"], prefixSid: [l3Service: { tlvs: [sid: { sid: "2001:db8:a::d", behavior: End.DT46 }] }]]
      - from: second
        covers: [rfc9252/5/encapsulate]
        send: [ipv4: { dst: 203.0.113.1 }, udp: {}]
        expect: [{ link: dut -> first, packet: [ipv6: { dst: "2001:db8:a::d" }, srh: { segmentList: ["2001:db8:a::d"] }, ipv4: { ttl: any }, udp: {}] }]
      - from: first
        update:
          family: ipv4-vpn
          announce: [{ rd: "65000:1", prefix: 203.0.113.0/24, label: 3 }]
          attributes: [extendedCommunities: [routeTarget: "65000:7"], prefixSid: [l3Service: { tlvs: [sid: { sid: "2001:db8:a::2", behavior: End.DT46 }] }]]
      - from: second
        send: [ipv4: { dst: 203.0.113.1 }, udp: {}]
        expect: [{ link: dut -> first, packet: [ipv6: { dst: "2001:db8:a::2" }, srh: { segmentList: ["2001:db8:a::2"] }, ipv4: { ttl: any }, udp: {}] }]
      - from: second
        send: [ipv4: { dst: 198.51.100.1 }, udp: {}]
        expect: [{ link: dut -> first, packet: [ipv6: { dst: "2001:db8:a::d" }, srh: { segmentList: ["2001:db8:a::d"] }, ipv4: { ttl: any }, udp: {}] }]

  - id: withdrawn-with-any-label
    title: A withdrawal need not repeat the label, which held a part of the SID
    covers: [rfc4271/3.1/withdrawn]
    steps:
      - from: first
        update:
          family: ipv6-vpn
          announce: [{ rd: "65000:1", prefix: "2001:db8:e::/48", label: 0xabcd0 }]
          attributes: [extendedCommunities: [routeTarget: "65000:7"], prefixSid: [l3Service: { tlvs: [sid: { sid: "2001:db8:a:1::", behavior: End.DT46, tlvs: [structure: { block: 48, node: 16, function: 16, transposedLength: 16, transposedOffset: 64 }] }] }]]
      - from: second
        covers: [rfc9252/5/encapsulate]
        send: [ipv6: { dst: "2001:db8:e::1" }, udp: {}]
        expect: [{ link: dut -> first, packet: [ipv6: { dst: "2001:db8:a:1:abcd::" }, srh: { segmentList: ["2001:db8:a:1:abcd::"] }, ipv6: { hopLimit: any }, udp: {}] }]
      - { from: first, update: { family: ipv6-vpn, withdraw: [{ rd: "65000:1", prefix: "2001:db8:e::/48", label: 0x80000 }] } }
      - from: second
        send: [ipv6: { dst: "2001:db8:e::1" }, udp: {}]
        expect: [{ link: dut -> second, icmpv6: { type: 1, code: any }, optional: true }]

  - id: session-$each.close
    title: When a session ends by $each.close, its routes carry no more traffic and another PE's stay
    covers: [rfc4271/3/closed]
    each:
      - { close: notification }
      - { close: reset }
    steps:
      - from: first
        update:
          family: ipv6-vpn
          announce: [{ rd: "65000:1", prefix: "2001:db8:e::/48", label: 3 }]
          attributes: [extendedCommunities: [routeTarget: "65000:7"], prefixSid: [l3Service: { tlvs: [sid: { sid: "2001:db8:a::d", behavior: End.DT46 }] }]]
      - from: first
        update:
          family: ipv4-vpn
          announce: [{ rd: "65000:1", prefix: 203.0.113.0/24, label: 3 }]
          attributes: [extendedCommunities: [routeTarget: "65000:7"], prefixSid: [l3Service: { tlvs: [sid: { sid: "2001:db8:a::d", behavior: End.DT46 }] }]]
      - from: third
        update:
          family: ipv6-vpn
          announce: [{ rd: "65000:2", prefix: "2001:db8:c::/48", label: 3 }]
          attributes: [extendedCommunities: [routeTarget: "65000:7"], prefixSid: [l3Service: { tlvs: [sid: { sid: "2001:db8:b::d", behavior: End.DT46 }] }]]
      - from: second
        covers: [rfc9252/5/encapsulate]
        send: [ipv6: { dst: "2001:db8:e::1" }, udp: {}]
        expect: [{ link: dut -> first, packet: [ipv6: { dst: "2001:db8:a::d" }, srh: { segmentList: ["2001:db8:a::d"] }, ipv6: { hopLimit: any }, udp: {}] }]
      - from: second
        covers: [rfc9252/5/encapsulate]
        send: [ipv4: { dst: 203.0.113.1 }, udp: {}]
        expect: [{ link: dut -> first, packet: [ipv6: { dst: "2001:db8:a::d" }, srh: { segmentList: ["2001:db8:a::d"] }, ipv4: { ttl: any }, udp: {}] }]
      - { from: first, close: $each.close }
      - from: second
        send: [ipv6: { dst: "2001:db8:e::1" }, udp: {}]
        expect: [{ link: dut -> second, icmpv6: { type: 1, code: any }, optional: true }]
      - from: second
        send: [ipv4: { dst: 203.0.113.1 }, udp: {}]
        expect: [{ link: dut -> second, icmp: { type: 3, code: any }, optional: true }]
      - from: second
        send: [ipv6: { dst: "2001:db8:c::1" }, udp: {}]
        expect: [{ link: dut -> third, packet: [ipv6: { dst: "2001:db8:b::d" }, srh: { segmentList: ["2001:db8:b::d"] }, ipv6: { hopLimit: any }, udp: {}] }]

  - id: session-returns
    title: A session that comes back has only the routes that it sends again
    covers: [rfc4271/3/closed]
    steps:
      - from: first
        update:
          family: ipv6-vpn
          announce: [{ rd: "65000:1", prefix: "2001:db8:e::/48", label: 3 }, { rd: "65000:1", prefix: "2001:db8:c::/48", label: 3 }]
          attributes: [extendedCommunities: [routeTarget: "65000:7"], prefixSid: [l3Service: { tlvs: [sid: { sid: "2001:db8:a::d", behavior: End.DT46 }] }]]
      - from: second
        covers: [rfc9252/5/encapsulate]
        send: [ipv6: { dst: "2001:db8:e::1" }, udp: {}]
        expect: [{ link: dut -> first, packet: [ipv6: { dst: "2001:db8:a::d" }, srh: { segmentList: ["2001:db8:a::d"] }, ipv6: { hopLimit: any }, udp: {}] }]
      - { from: first, close: notification }
      - from: first
        update:
          family: ipv6-vpn
          announce: [{ rd: "65000:1", prefix: "2001:db8:e::/48", label: 3 }]
          attributes: [extendedCommunities: [routeTarget: "65000:7"], prefixSid: [l3Service: { tlvs: [sid: { sid: "2001:db8:a::2", behavior: End.DT46 }] }]]
      - from: second
        covers: [rfc9252/5/encapsulate]
        send: [ipv6: { dst: "2001:db8:e::1" }, udp: {}]
        expect: [{ link: dut -> first, packet: [ipv6: { dst: "2001:db8:a::2" }, srh: { segmentList: ["2001:db8:a::2"] }, ipv6: { hopLimit: any }, udp: {}] }]
      - from: second
        send: [ipv6: { dst: "2001:db8:c::1" }, udp: {}]
        expect: [{ link: dut -> second, icmpv6: { type: 1, code: any }, optional: true }]

  - id: malformed
    title: A route that is sent again with a malformed Service TLV carries no more traffic
    covers: [rfc9252/7/malformed]
    steps:
      - from: first
        update:
          family: ipv6-vpn
          announce: [{ rd: "65000:1", prefix: "2001:db8:e::/48", label: 3 }]
          attributes: [extendedCommunities: [routeTarget: "65000:7"], prefixSid: [l3Service: { tlvs: [sid: { sid: "2001:db8:a::d", behavior: End.DT46 }] }]]
      - from: second
        covers: [rfc9252/5/encapsulate]
        send: [ipv6: { dst: "2001:db8:e::1" }, udp: {}]
        expect: [{ link: dut -> first, packet: [ipv6: { dst: "2001:db8:a::d" }, srh: { segmentList: ["2001:db8:a::d"] }, ipv6: { hopLimit: any }, udp: {}] }]
      - from: first
        update:
          family: ipv6-vpn
          announce: [{ rd: "65000:1", prefix: "2001:db8:e::/48", label: 3 }]
          attributes: [extendedCommunities: [routeTarget: "65000:7"], prefixSid: [malformed: { type: 5, value: "" }]]
      - from: second
        send: [ipv6: { dst: "2001:db8:e::1" }, udp: {}]
        expect: [{ link: dut -> second, icmpv6: { type: 1, code: any }, optional: true }]
