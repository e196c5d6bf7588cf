# The static route is there to ask for a router that has multipath, since the rule binds no other.
suite: rfc5308/equal-cost
title: Several best paths to one prefix
lab: fork
tags: [control-plane, isis]

configure:
  dut:
    isis: { system: 1, links: [{ via: dst }, { via: alt }] }
    routes: [{ prefix: "2001:db8:7::/48", via: [dst, alt] }]

cases:
  - id: two-owners
    title: Flows go to both owners of a prefix, and to the nearer alone when the other's metric rises
    covers: [rfc1142/7.2.6/shortest]
    steps:
      - { from: dst, lsp: { tlvs: [ipv6Prefixes: [{ prefix: "2001:db8:f::/48", metric: 10 }]] } }
      - { from: alt, lsp: { tlvs: [ipv6Prefixes: [{ prefix: "2001:db8:f::/48", metric: 10 }]] } }
      - covers: [rfc5308/5/equal-cost]
        from: src
        send: [ipv6: { dst: "2001:db8:f::1" }, udp: {}]
        vary: ipv6.dst
        expect:
          - oneOf:
              - [{ link: dut -> dst, packet: [ipv6: { hopLimit: any }, udp: {}] }]
              - [{ link: dut -> alt, packet: [ipv6: { hopLimit: any }, udp: {}] }]
        spread: { links: [dut -> dst, dut -> alt] }
      - { from: alt, lsp: { tlvs: [ipv6Prefixes: [{ prefix: "2001:db8:f::/48", metric: 11 }]] } }
      - { from: src, send: [ipv6: { dst: "2001:db8:f::1" }, udp: {}], expect: [{ link: dut -> dst, packet: [ipv6: { hopLimit: any }, udp: {}] }] }
      - { from: src, send: [ipv6: { dst: "2001:db8:f::2" }, udp: {}], expect: [{ link: dut -> dst, packet: [ipv6: { hopLimit: any }, udp: {}] }] }
      - { from: src, send: [ipv6: { dst: "2001:db8:f::3" }, udp: {}], expect: [{ link: dut -> dst, packet: [ipv6: { hopLimit: any }, udp: {}] }] }
      - { from: src, send: [ipv6: { dst: "2001:db8:f::4" }, udp: {}], expect: [{ link: dut -> dst, packet: [ipv6: { hopLimit: any }, udp: {}] }] }

  # System 3 lies behind both dst and alt, and system 4 behind system 3.
  - id: paths-that-meet
    title: Flows take both ways to a system behind the one where they meet, and the way that is left when a link fails
    covers: [rfc1142/7.2.6/shortest]
    steps:
      - from: dst
        lsp:
          system: 3
          tlvs: [neighbors: [{ neighbor: 0000.0000.1002.00, metric: 10 }, { neighbor: 0000.0000.1003.00, metric: 10 }, { neighbor: 0000.0000.0004.00, metric: 10 }]]
      - { from: dst, lsp: { system: 4, tlvs: [neighbors: [{ neighbor: 0000.0000.0003.00, metric: 10 }], ipv6Prefixes: [prefix: "2001:db8:f::/48"]] } }
      - { from: alt, lsp: { fragment: 1, tlvs: [neighbors: [{ neighbor: 0000.0000.0003.00, metric: 10 }]] } }
      - covers: [rfc5308/5/equal-cost]
        from: src
        send: [ipv6: { dst: "2001:db8:f::1" }, udp: {}]
        vary: ipv6.dst
        expect:
          - oneOf:
              - [{ link: dut -> dst, packet: [ipv6: { hopLimit: any }, udp: {}] }]
              - [{ link: dut -> alt, packet: [ipv6: { hopLimit: any }, udp: {}] }]
        spread: { links: [dut -> dst, dut -> alt] }
      - { link: dut -> dst, state: down }
      - { from: alt, lsp: {} }
      - { from: src, send: [ipv6: { dst: "2001:db8:f::1" }, udp: {}], expect: [{ link: dut -> alt, packet: [ipv6: { hopLimit: any }, udp: {}] }] }
      - { from: src, send: [ipv6: { dst: "2001:db8:f::2" }, udp: {}], expect: [{ link: dut -> alt, packet: [ipv6: { hopLimit: any }, udp: {}] }] }
      - { from: src, send: [ipv6: { dst: "2001:db8:f::3" }, udp: {}], expect: [{ link: dut -> alt, packet: [ipv6: { hopLimit: any }, udp: {}] }] }
      - { from: src, send: [ipv6: { dst: "2001:db8:f::4" }, udp: {}], expect: [{ link: dut -> alt, packet: [ipv6: { hopLimit: any }, udp: {}] }] }
