# First and third are remote PEs, with the locators 2001:db8:a::/48 and 2001:db8:b::/48. Second is a customer in the table red.
suite: rfc9252/two-egress-routers
title: One VPN prefix behind two PEs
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
  - id: preference-ipv6-$each.name
    title: Of two PEs with one IPv6 prefix under $each.what, the higher LOCAL_PREF wins, whichever comes last
    covers: [rfc4271/5.1.5/higher, rfc4364/4.3.1/preference]
    each:
      - { name: two-rds, what: two RDs, rd: "65000:2" }
      - { name: one-rd, what: one RD, rd: "65000:1" }
    steps:
      - from: first
        update:
          family: ipv6-vpn
          announce: [{ rd: "65000:1", prefix: "2001:db8:e::/48", label: 3 }]
          attributes: [extendedCommunities: [routeTarget: "65000:7"], localPref: 100, prefixSid: [l3Service: { tlvs: [sid: { sid: "2001:db8:a::d", behavior: End.DT46 }] }]]
      - from: third
        update:
          family: ipv6-vpn
          announce: [{ rd: $each.rd, prefix: "2001:db8:e::/48", label: 3 }]
          attributes: [extendedCommunities: [routeTarget: "65000:7"], localPref: 50, prefixSid: [l3Service: { tlvs: [sid: { sid: "2001:db8:b::d", behavior: End.DT46 }] }]]
      - from: second
        send: [ipv6: { dst: "2001:db8:e::1" }, udp: {}]
        expect: [{ link: dut -> first, packet: [ipv6: { dst: "2001:db8:a::d" }, srh: { segmentList: ["2001:db8:a::d"] }, ipv6: { hopLimit: any }, udp: {}] }]
      - from: third
        update:
          family: ipv6-vpn
          announce: [{ rd: $each.rd, prefix: "2001:db8:e::/48", label: 3 }]
          attributes: [extendedCommunities: [routeTarget: "65000:7"], localPref: 200, prefixSid: [l3Service: { tlvs: [sid: { sid: "2001:db8:b::d", behavior: End.DT46 }] }]]
      - from: second
        send: [ipv6: { dst: "2001:db8:e::1" }, udp: {}]
        expect: [{ link: dut -> third, packet: [ipv6: { dst: "2001:db8:b::d" }, srh: { segmentList: ["2001:db8:b::d"] }, ipv6: { hopLimit: any }, udp: {}] }]
      - from: third
        update:
          family: ipv6-vpn
          announce: [{ rd: $each.rd, prefix: "2001:db8:e::/48", label: 3 }]
          attributes: [extendedCommunities: [routeTarget: "65000:7"], localPref: 50, prefixSid: [l3Service: { tlvs: [sid: { sid: "2001:db8:b::d", behavior: End.DT46 }] }]]
      - from: second
        send: [ipv6: { dst: "2001:db8:e::1" }, udp: {}]
        expect: [{ link: dut -> first, packet: [ipv6: { dst: "2001:db8:a::d" }, srh: { segmentList: ["2001:db8:a::d"] }, ipv6: { hopLimit: any }, udp: {}] }]

  - id: preference-ipv4-$each.name
    title: Of two PEs with one IPv4 prefix under $each.what, the higher LOCAL_PREF wins, whichever comes last
    covers: [rfc4271/5.1.5/higher, rfc4364/4.3.1/preference]
    each:
      - { name: two-rds, what: two RDs, rd: "65000:2" }
      - { name: one-rd, what: one RD, rd: "65000:1" }
    steps:
      - from: first
        update:
          family: ipv4-vpn
          announce: [{ rd: "65000:1", prefix: 203.0.113.0/24, label: 3 }]
          attributes: [extendedCommunities: [routeTarget: "65000:7"], localPref: 100, prefixSid: [l3Service: { tlvs: [sid: { sid: "2001:db8:a::d", behavior: End.DT46 }] }]]
      - from: third
        update:
          family: ipv4-vpn
          announce: [{ rd: $each.rd, prefix: 203.0.113.0/24, label: 3 }]
          attributes: [extendedCommunities: [routeTarget: "65000:7"], localPref: 50, prefixSid: [l3Service: { tlvs: [sid: { sid: "2001:db8:b::d", behavior: End.DT46 }] }]]
      - from: second
        send: [ipv4: { dst: 203.0.113.1 }, udp: {}]
        expect: [{ link: dut -> first, packet: [ipv6: { dst: "2001:db8:a::d" }, srh: { segmentList: ["2001:db8:a::d"] }, ipv4: { ttl: any }, udp: {}] }]
      - from: third
        update:
          family: ipv4-vpn
          announce: [{ rd: $each.rd, prefix: 203.0.113.0/24, label: 3 }]
          attributes: [extendedCommunities: [routeTarget: "65000:7"], localPref: 200, prefixSid: [l3Service: { tlvs: [sid: { sid: "2001:db8:b::d", behavior: End.DT46 }] }]]
      - from: second
        send: [ipv4: { dst: 203.0.113.1 }, udp: {}]
        expect: [{ link: dut -> third, packet: [ipv6: { dst: "2001:db8:b::d" }, srh: { segmentList: ["2001:db8:b::d"] }, ipv4: { ttl: any }, udp: {}] }]
      - from: third
        update:
          family: ipv4-vpn
          announce: [{ rd: $each.rd, prefix: 203.0.113.0/24, label: 3 }]
          attributes: [extendedCommunities: [routeTarget: "65000:7"], localPref: 50, prefixSid: [l3Service: { tlvs: [sid: { sid: "2001:db8:b::d", behavior: End.DT46 }] }]]
      - from: second
        send: [ipv4: { dst: 203.0.113.1 }, udp: {}]
        expect: [{ link: dut -> first, packet: [ipv6: { dst: "2001:db8:a::d" }, srh: { segmentList: ["2001:db8:a::d"] }, ipv4: { ttl: any }, udp: {}] }]

  - id: shorter-path
    title: With equal LOCAL_PREF, the PE with the shorter AS_PATH wins, and then the one with the lower MED
    covers: [rfc4271/9.1.2.2/a, rfc4364/4.3.1/preference]
    steps:
      - from: third
        update:
          family: ipv6-vpn
          announce: [{ rd: "65000:2", prefix: "2001:db8:e::/48", label: 3 }]
          attributes: [extendedCommunities: [routeTarget: "65000:7"], asPath: [{ type: sequence, path: [64500] }], med: 20, prefixSid: [l3Service: { tlvs: [sid: { sid: "2001:db8:b::d", behavior: End.DT46 }] }]]
      - from: first
        update:
          family: ipv6-vpn
          announce: [{ rd: "65000:1", prefix: "2001:db8:e::/48", label: 3 }]
          attributes: [extendedCommunities: [routeTarget: "65000:7"], asPath: [{ type: sequence, path: [64500, 64501] }], med: 10, prefixSid: [l3Service: { tlvs: [sid: { sid: "2001:db8:a::d", behavior: End.DT46 }] }]]
      - from: second
        send: [ipv6: { dst: "2001:db8:e::1" }, udp: {}]
        expect: [{ link: dut -> third, packet: [ipv6: { dst: "2001:db8:b::d" }, srh: { segmentList: ["2001:db8:b::d"] }, ipv6: { hopLimit: any }, udp: {}] }]
      - from: first
        update:
          family: ipv6-vpn
          announce: [{ rd: "65000:1", prefix: "2001:db8:e::/48", label: 3 }]
          attributes: [extendedCommunities: [routeTarget: "65000:7"], asPath: [{ type: sequence, path: [64500] }], med: 10, prefixSid: [l3Service: { tlvs: [sid: { sid: "2001:db8:a::d", behavior: End.DT46 }] }]]
      - from: second
        covers: [rfc4271/9.1.2.2/c]
        send: [ipv6: { dst: "2001:db8:e::1" }, udp: {}]
        expect: [{ link: dut -> first, packet: [ipv6: { dst: "2001:db8:a::d" }, srh: { segmentList: ["2001:db8:a::d"] }, ipv6: { hopLimit: any }, udp: {}] }]

  - id: withdrawn
    title: When the better PE withdraws its route the other takes over, until it is back
    covers: [rfc4271/3.1/withdrawn, rfc4364/4.3.1/preference]
    steps:
      - from: third
        update:
          family: ipv6-vpn
          announce: [{ rd: "65000:2", prefix: "2001:db8:e::/48", label: 3 }]
          attributes: [extendedCommunities: [routeTarget: "65000:7"], localPref: 50, prefixSid: [l3Service: { tlvs: [sid: { sid: "2001:db8:b::d", behavior: End.DT46 }] }]]
      - from: first
        update:
          family: ipv6-vpn
          announce: [{ rd: "65000:1", prefix: "2001:db8:e::/48", label: 3 }]
          attributes: [extendedCommunities: [routeTarget: "65000:7"], localPref: 100, prefixSid: [l3Service: { tlvs: [sid: { sid: "2001:db8:a::d", behavior: End.DT46 }] }]]
      - from: second
        covers: [rfc4364/4.3.1/preference]
        send: [ipv6: { dst: "2001:db8:e::1" }, udp: {}]
        expect: [{ link: dut -> first, packet: [ipv6: { dst: "2001:db8:a::d" }, srh: { segmentList: ["2001:db8:a::d"] }, ipv6: { hopLimit: any }, udp: {}] }]
      - { from: first, update: { family: ipv6-vpn, withdraw: [{ rd: "65000:1", prefix: "2001:db8:e::/48", label: 3 }] } }
      - from: second
        send: [ipv6: { dst: "2001:db8:e::1" }, udp: {}]
        expect: [{ link: dut -> third, packet: [ipv6: { dst: "2001:db8:b::d" }, srh: { segmentList: ["2001:db8:b::d"] }, ipv6: { hopLimit: any }, udp: {}] }]
      - from: first
        update:
          family: ipv6-vpn
          announce: [{ rd: "65000:1", prefix: "2001:db8:e::/48", label: 3 }]
          attributes: [extendedCommunities: [routeTarget: "65000:7"], localPref: 100, prefixSid: [l3Service: { tlvs: [sid: { sid: "2001:db8:a::d", behavior: End.DT46 }] }]]
      - from: second
        covers: [rfc4364/4.3.1/preference]
        send: [ipv6: { dst: "2001:db8:e::1" }, udp: {}]
        expect: [{ link: dut -> first, packet: [ipv6: { dst: "2001:db8:a::d" }, srh: { segmentList: ["2001:db8:a::d"] }, ipv6: { hopLimit: any }, udp: {}] }]

  - id: backup-withdrawn
    title: When the other PE withdraws the prefix under its own RD, the better route stays
    covers: [rfc4364/4.1/distinct]
    steps:
      - from: third
        update:
          family: ipv6-vpn
          announce: [{ rd: "65000:2", prefix: "2001:db8:e::/48", label: 3 }]
          attributes: [extendedCommunities: [routeTarget: "65000:7"], localPref: 50, prefixSid: [l3Service: { tlvs: [sid: { sid: "2001:db8:b::d", behavior: End.DT46 }] }]]
      - from: first
        update:
          family: ipv6-vpn
          announce: [{ rd: "65000:1", prefix: "2001:db8:e::/48", label: 3 }]
          attributes: [extendedCommunities: [routeTarget: "65000:7"], localPref: 100, prefixSid: [l3Service: { tlvs: [sid: { sid: "2001:db8:a::d", behavior: End.DT46 }] }]]
      - from: second
        covers: [rfc4364/4.3.1/preference]
        send: [ipv6: { dst: "2001:db8:e::1" }, udp: {}]
        expect: [{ link: dut -> first, packet: [ipv6: { dst: "2001:db8:a::d" }, srh: { segmentList: ["2001:db8:a::d"] }, ipv6: { hopLimit: any }, udp: {}] }]
      - { from: third, update: { family: ipv6-vpn, withdraw: [{ rd: "65000:2", prefix: "2001:db8:e::/48", label: 3 }] } }
      - from: second
        send: [ipv6: { dst: "2001:db8:e::1" }, udp: {}]
        expect: [{ link: dut -> first, packet: [ipv6: { dst: "2001:db8:a::d" }, srh: { segmentList: ["2001:db8:a::d"] }, ipv6: { hopLimit: any }, udp: {}] }]

  - id: session-lost
    title: When the session to the better PE is lost, the other takes over
    covers: [rfc4271/3/closed]
    steps:
      - from: third
        update:
          family: ipv6-vpn
          announce: [{ rd: "65000:2", prefix: "2001:db8:e::/48", label: 3 }]
          attributes: [extendedCommunities: [routeTarget: "65000:7"], localPref: 50, prefixSid: [l3Service: { tlvs: [sid: { sid: "2001:db8:b::d", behavior: End.DT46 }] }]]
      - from: first
        update:
          family: ipv6-vpn
          announce: [{ rd: "65000:1", prefix: "2001:db8:e::/48", label: 3 }]
          attributes: [extendedCommunities: [routeTarget: "65000:7"], localPref: 100, prefixSid: [l3Service: { tlvs: [sid: { sid: "2001:db8:a::d", behavior: End.DT46 }] }]]
      - from: second
        covers: [rfc4364/4.3.1/preference]
        send: [ipv6: { dst: "2001:db8:e::1" }, udp: {}]
        expect: [{ link: dut -> first, packet: [ipv6: { dst: "2001:db8:a::d" }, srh: { segmentList: ["2001:db8:a::d"] }, ipv6: { hopLimit: any }, udp: {}] }]
      - { from: first, close: reset }
      - from: second
        send: [ipv6: { dst: "2001:db8:e::1" }, udp: {}]
        expect: [{ link: dut -> third, packet: [ipv6: { dst: "2001:db8:b::d" }, srh: { segmentList: ["2001:db8:b::d"] }, ipv6: { hopLimit: any }, udp: {}] }]

  - id: locator-lost
    title: When the SID of the better PE stops resolving the other takes over, until it resolves again
    covers: [rfc9252/5/resolvable]
    steps:
      - from: third
        update:
          family: ipv6-vpn
          announce: [{ rd: "65000:2", prefix: "2001:db8:e::/48", label: 3 }]
          attributes: [extendedCommunities: [routeTarget: "65000:7"], localPref: 50, prefixSid: [l3Service: { tlvs: [sid: { sid: "2001:db8:b::d", behavior: End.DT46 }] }]]
      - from: first
        update:
          family: ipv6-vpn
          announce: [{ rd: "65000:1", prefix: "2001:db8:e::/48", label: 3 }]
          attributes: [extendedCommunities: [routeTarget: "65000:7"], localPref: 100, prefixSid: [l3Service: { tlvs: [sid: { sid: "2001:db8:a::d", behavior: End.DT46 }] }]]
      - from: second
        covers: [rfc4364/4.3.1/preference]
        send: [ipv6: { dst: "2001:db8:e::1" }, udp: {}]
        expect: [{ link: dut -> first, packet: [ipv6: { dst: "2001:db8:a::d" }, srh: { segmentList: ["2001:db8:a::d"] }, ipv6: { hopLimit: any }, udp: {}] }]
      - configure: { dut: { remove: { routes: [{ prefix: "2001:db8:a::/48" }] } } }
      - from: second
        send: [ipv6: { dst: "2001:db8:e::1" }, udp: {}]
        expect: [{ link: dut -> third, packet: [ipv6: { dst: "2001:db8:b::d" }, srh: { segmentList: ["2001:db8:b::d"] }, ipv6: { hopLimit: any }, udp: {}] }]
      - configure: { dut: { routes: [{ prefix: "2001:db8:a::/48", via: first }] } }
      - from: second
        covers: [rfc4271/9.1.2/kept]
        send: [ipv6: { dst: "2001:db8:e::1" }, udp: {}]
        expect: [{ link: dut -> first, packet: [ipv6: { dst: "2001:db8:a::d" }, srh: { segmentList: ["2001:db8:a::d"] }, ipv6: { hopLimit: any }, udp: {}] }]

  - id: link-lost
    title: When the link to the better PE fails, the other takes over, though both routes came from one reflector
    covers: [rfc9252/5/resolvable]
    steps:
      - from: third
        update:
          family: ipv6-vpn
          announce: [{ rd: "65000:2", prefix: "2001:db8:e::/48", label: 3 }]
          nextHop: "2001:db8:b::1"
          attributes: [extendedCommunities: [routeTarget: "65000:7"], localPref: 50, prefixSid: [l3Service: { tlvs: [sid: { sid: "2001:db8:b::d", behavior: End.DT46 }] }]]
      - from: third
        update:
          family: ipv6-vpn
          announce: [{ rd: "65000:1", prefix: "2001:db8:e::/48", label: 3 }]
          nextHop: "2001:db8:a::1"
          attributes: [extendedCommunities: [routeTarget: "65000:7"], localPref: 100, prefixSid: [l3Service: { tlvs: [sid: { sid: "2001:db8:a::d", behavior: End.DT46 }] }]]
      - from: second
        covers: [rfc4364/4.3.1/preference]
        send: [ipv6: { dst: "2001:db8:e::1" }, udp: {}]
        expect: [{ link: dut -> first, packet: [ipv6: { dst: "2001:db8:a::d" }, srh: { segmentList: ["2001:db8:a::d"] }, ipv6: { hopLimit: any }, udp: {}] }]
      - { link: dut -> first, state: down }
      - from: second
        send: [ipv6: { dst: "2001:db8:e::1" }, udp: {}]
        expect: [{ link: dut -> third, packet: [ipv6: { dst: "2001:db8:b::d" }, srh: { segmentList: ["2001:db8:b::d"] }, ipv6: { hopLimit: any }, udp: {}] }]

  - id: next-hop-lost
    title: When the next hop of the better PE stops resolving the other takes over, though its SID still does
    covers: [rfc4271/9.1.2/unresolvable]
    configure: { dut: { routes: [{ prefix: "2001:db8:9::1/128", via: first }] } }
    steps:
      - from: third
        update:
          family: ipv6-vpn
          announce: [{ rd: "65000:2", prefix: "2001:db8:e::/48", label: 3 }]
          attributes: [extendedCommunities: [routeTarget: "65000:7"], localPref: 50, prefixSid: [l3Service: { tlvs: [sid: { sid: "2001:db8:b::d", behavior: End.DT46 }] }]]
      - from: first
        update:
          family: ipv6-vpn
          announce: [{ rd: "65000:1", prefix: "2001:db8:e::/48", label: 3 }]
          nextHop: "2001:db8:9::1"
          attributes: [extendedCommunities: [routeTarget: "65000:7"], localPref: 100, prefixSid: [l3Service: { tlvs: [sid: { sid: "2001:db8:a::d", behavior: End.DT46 }] }]]
      - from: second
        covers: [rfc4364/4.3.1/preference]
        send: [ipv6: { dst: "2001:db8:e::1" }, udp: {}]
        expect: [{ link: dut -> first, packet: [ipv6: { dst: "2001:db8:a::d" }, srh: { segmentList: ["2001:db8:a::d"] }, ipv6: { hopLimit: any }, udp: {}] }]
      - configure: { dut: { remove: { routes: [{ prefix: "2001:db8:9::1/128" }] } } }
      - from: second
        send: [ipv6: { dst: "2001:db8:e::1" }, udp: {}]
        expect: [{ link: dut -> third, packet: [ipv6: { dst: "2001:db8:b::d" }, srh: { segmentList: ["2001:db8:b::d"] }, ipv6: { hopLimit: any }, udp: {}] }]

  - id: multipath
    title: With multipath, flows spread over two equal PEs, each with its own SID; when one goes, the other gets all
    covers: [rfc9252/5/encapsulate]
    configure: { dut: { bgpHeadEnd: { imports: { red: "65000:7" }, multipath: true } } }
    steps:
      - from: first
        update:
          family: ipv6-vpn
          announce: [{ rd: "65000:1", prefix: "2001:db8:e::/48", label: 3 }]
          attributes: [extendedCommunities: [routeTarget: "65000:7"], prefixSid: [l3Service: { tlvs: [sid: { sid: "2001:db8:a::d", behavior: End.DT46 }] }]]
      - from: third
        update:
          family: ipv6-vpn
          announce: [{ rd: "65000:2", prefix: "2001:db8:e::/48", label: 3 }]
          attributes: [extendedCommunities: [routeTarget: "65000:7"], prefixSid: [l3Service: { tlvs: [sid: { sid: "2001:db8:b::d", behavior: End.DT46 }] }]]
      - from: second
        covers: [rfc4659/2/equal-cost]
        send: [ipv6: { dst: "2001:db8:e::1" }, udp: {}]
        vary: ipv6.dst
        expect:
          - oneOf:
              - [{ link: dut -> first, packet: [ipv6: { dst: "2001:db8:a::d" }, srh: { segmentList: ["2001:db8:a::d"] }, ipv6: { hopLimit: any }, udp: {}] }]
              - [{ link: dut -> third, packet: [ipv6: { dst: "2001:db8:b::d" }, srh: { segmentList: ["2001:db8:b::d"] }, ipv6: { hopLimit: any }, udp: {}] }]
        spread: { links: [dut -> first, dut -> third] }
      - { from: first, update: { family: ipv6-vpn, withdraw: [{ rd: "65000:1", prefix: "2001:db8:e::/48", label: 3 }] } }
      - covers: [rfc4271/3.1/withdrawn]
        from: second
        send: [ipv6: { dst: "2001:db8:e::1" }, udp: {}]
        expect: [{ link: dut -> third, packet: [ipv6: { dst: "2001:db8:b::d" }, srh: { segmentList: ["2001:db8:b::d"] }, ipv6: { hopLimit: any }, udp: {}] }]
      - from: second
        covers: [rfc4271/3.1/withdrawn]
        send: [ipv6: { dst: "2001:db8:e::2" }, udp: {}]
        expect: [{ link: dut -> third, packet: [ipv6: { dst: "2001:db8:b::d" }, srh: { segmentList: ["2001:db8:b::d"] }, ipv6: { hopLimit: any }, udp: {}] }]
      - from: second
        covers: [rfc4271/3.1/withdrawn]
        send: [ipv6: { dst: "2001:db8:e::3" }, udp: {}]
        expect: [{ link: dut -> third, packet: [ipv6: { dst: "2001:db8:b::d" }, srh: { segmentList: ["2001:db8:b::d"] }, ipv6: { hopLimit: any }, udp: {}] }]
      - from: second
        covers: [rfc4271/3.1/withdrawn]
        send: [ipv6: { dst: "2001:db8:e::4" }, udp: {}]
        expect: [{ link: dut -> third, packet: [ipv6: { dst: "2001:db8:b::d" }, srh: { segmentList: ["2001:db8:b::d"] }, ipv6: { hopLimit: any }, udp: {}] }]
      - from: second
        covers: [rfc4271/3.1/withdrawn]
        send: [ipv6: { dst: "2001:db8:e::5" }, udp: {}]
        expect: [{ link: dut -> third, packet: [ipv6: { dst: "2001:db8:b::d" }, srh: { segmentList: ["2001:db8:b::d"] }, ipv6: { hopLimit: any }, udp: {}] }]
      - from: second
        covers: [rfc4271/3.1/withdrawn]
        send: [ipv6: { dst: "2001:db8:e::6" }, udp: {}]
        expect: [{ link: dut -> third, packet: [ipv6: { dst: "2001:db8:b::d" }, srh: { segmentList: ["2001:db8:b::d"] }, ipv6: { hopLimit: any }, udp: {}] }]
