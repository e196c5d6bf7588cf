# Systems 3 and 4 lie behind dst. Alt offers the same prefixes at a high metric, so it gets what dst's side does not.
suite: rfc1142/paths
title: Which links and prefixes IS-IS routes by
lab: fork
tags: [control-plane, isis]

configure:
  dut:
    isis: { system: 1, links: [{ via: dst }, { via: alt }] }

anchors:
  - &fallback { from: alt, lsp: { tlvs: [ipv6Prefixes: [{ prefix: "2001:db8:e::/48", metric: 50000000 }, { prefix: "2001:db8:f::/48", metric: 50000000 }]] } }

cases:
  - id: links
    title: No path leads through an overloaded system, or over a link that is one-way or has the highest metric
    covers: [rfc1142/7.2.6/shortest]
    steps:
      - *fallback
      - from: dst
        lsp: { system: 3, tlvs: [neighbors: [{ neighbor: 0000.0000.1002.00, metric: 10 }, { neighbor: 0000.0000.0004.00, metric: 10 }]] }
      - { from: dst, lsp: { system: 4, tlvs: [neighbors: [{ neighbor: 0000.0000.0003.00, metric: 10 }], ipv6Prefixes: [prefix: "2001:db8:f::/48"]] } }
      - { from: src, send: [ipv6: { dst: "2001:db8:f::1" }, udp: {}], expect: [{ link: dut -> dst, packet: [ipv6: { hopLimit: any }, udp: {}] }] }
      - from: dst
        lsp:
          system: 3
          flags: 7
          tlvs:
            - neighbors: [{ neighbor: 0000.0000.1002.00, metric: 10 }, { neighbor: 0000.0000.0004.00, metric: 10 }]
            - ipv6Prefixes: [prefix: "2001:db8:e::/48"]
      - from: src
        send: [ipv6: { dst: "2001:db8:f::1" }, udp: {}]
        expect: [{ link: dut -> alt, packet: [ipv6: { hopLimit: any }, udp: {}] }]
        covers: [rfc1142/7.2.8.1/overload]
      - from: src
        send: [ipv6: { dst: "2001:db8:e::1" }, udp: {}]
        expect: [{ link: dut -> dst, packet: [ipv6: { hopLimit: any }, udp: {}] }]
        covers: [rfc1142/7.2.8.1/overload]
      - from: dst
        lsp: { system: 3, tlvs: [neighbors: [{ neighbor: 0000.0000.1002.00, metric: 10 }, { neighbor: 0000.0000.0004.00, metric: 10 }]] }
      - { from: dst, lsp: { system: 3, fragment: 1, flags: 7 } }
      - from: src
        send: [ipv6: { dst: "2001:db8:f::1" }, udp: {}]
        expect: [{ link: dut -> dst, packet: [ipv6: { hopLimit: any }, udp: {}] }]
        covers: [rfc1142/7.2.5/overload-in-zero]
      - { from: dst, lsp: { system: 4, omit: [neighbors], tlvs: [ipv6Prefixes: [prefix: "2001:db8:f::/48"]] } }
      - from: src
        send: [ipv6: { dst: "2001:db8:f::1" }, udp: {}]
        expect: [{ link: dut -> alt, packet: [ipv6: { hopLimit: any }, udp: {}] }]
        covers: [rfc1142/7.2.8.2/two-way]

  - id: highest-link-metric
    title: A link with the highest metric is not used, and one with the next lower is
    covers: [rfc5305/3/highest-metric]
    steps:
      - *fallback
      - { from: dst, lsp: { system: 3, tlvs: [ipv6Prefixes: [prefix: "2001:db8:f::/48"]] } }
      - { from: dst, lsp: { fragment: 1, tlvs: [neighbors: [{ neighbor: 0000.0000.0003.00, metric: 0xffffff }]] } }
      - { from: src, send: [ipv6: { dst: "2001:db8:f::1" }, udp: {}], expect: [{ link: dut -> alt, packet: [ipv6: { hopLimit: any }, udp: {}] }] }
      - twin:
          - { from: dst, lsp: { fragment: 1, tlvs: [neighbors: [{ neighbor: 0000.0000.0003.00, metric: 0xfffffe }]] } }
          - from: src
            send: [ipv6: { dst: "2001:db8:f::1" }, udp: {}]
            expect: [{ link: dut -> dst, packet: [ipv6: { hopLimit: any }, udp: {}] }]
            covers: [rfc1142/7.2.6/shortest]

  - id: highest-prefix-metric
    title: A prefix with a metric above 0xFE000000 is not routed, and one with an unknown sub-TLV is
    covers: [rfc5305/4/highest-metric]
    steps:
      - from: dst
        lsp:
          tlvs:
            - ipv4Prefixes: [{ prefix: 203.0.113.1/32, metric: 0xfe000001 }, { prefix: 203.0.113.2/32, metric: 0xfd000000, tlvs: [unknown: { type: 200, value: "ff" }] }]
            - ipv6Prefixes: [{ prefix: "2001:db8:e::/48", metric: 0xfe000001 }, { prefix: "2001:db8:f::/48", metric: 0xfd000000 }]
      - covers: [rfc5305/2/unknown]
        from: src
        send: [ipv4: { dst: 203.0.113.2 }, udp: {}]
        expect: [{ link: dut -> dst, packet: [ipv4: { ttl: any }, udp: {}] }]
      - { from: src, send: [ipv4: { dst: 203.0.113.1 }, udp: {}], expect: [{ link: dut -> src, icmp: { type: 3, code: any }, optional: true }] }
      - covers: [rfc5308/2/highest-metric]
        from: src
        send: [ipv6: { dst: "2001:db8:e::1" }, udp: {}]
        expect: [{ link: dut -> src, icmpv6: { type: 1, code: any }, optional: true }]
        twin:
          send: [ipv6: { dst: "2001:db8:f::1" }, udp: {}]
          expect: [{ link: dut -> dst, packet: [ipv6: { hopLimit: any }, udp: {}] }]
          covers: [rfc1142/7.2.6/shortest]

  - id: versions
    title: Only the newest sound version of an LSP counts, and only while its system's first LSP stands
    covers: [rfc1142/7.2.6/shortest]
    steps:
      - *fallback
      - { from: dst, lsp: { system: 3, fragment: 1, sequence: 5, tlvs: [ipv6Prefixes: [prefix: "2001:db8:f::/48"]] } }
      - from: src
        send: [ipv6: { dst: "2001:db8:f::1" }, udp: {}]
        expect: [{ link: dut -> alt, packet: [ipv6: { hopLimit: any }, udp: {}] }]
        covers: [rfc1142/7.2.5/fragment-zero]
      - { from: dst, lsp: { system: 3 } }
      - { from: src, send: [ipv6: { dst: "2001:db8:f::1" }, udp: {}], expect: [{ link: dut -> dst, packet: [ipv6: { hopLimit: any }, udp: {}] }] }
      - { from: dst, lsp: { system: 3, fragment: 1, sequence: 4 } }
      - from: src
        send: [ipv6: { dst: "2001:db8:f::1" }, udp: {}]
        expect: [{ link: dut -> dst, packet: [ipv6: { hopLimit: any }, udp: {}] }]
        covers: [rfc1142/7.3.15.1/older]
      - { from: dst, lsp: { system: 3, fragment: 1, sequence: 5, lifetime: 0 } }
      - from: src
        send: [ipv6: { dst: "2001:db8:f::1" }, udp: {}]
        expect: [{ link: dut -> alt, packet: [ipv6: { hopLimit: any }, udp: {}] }]
        covers: [rfc1142/7.3.16.4/purge]
      - { from: dst, lsp: { system: 3, fragment: 2, checksum: 0x1234, tlvs: [ipv6Prefixes: [prefix: "2001:db8:f::/48"]] } }
      - from: src
        send: [ipv6: { dst: "2001:db8:f::1" }, udp: {}]
        expect: [{ link: dut -> alt, packet: [ipv6: { hopLimit: any }, udp: {}] }]
        covers: [rfc1142/7.3.14/checksum]
      # The fourth octet of the header says that IDs have five octets.
      - from: dst
        pdu:
          lsp:
            header: "831b0105 14010000"
            id: 0000.0000.0003.00-03
            sequence: 1
            lifetime: 1200
            flags: 3
            tlvs: [ipv6Prefixes: [prefix: "2001:db8:f::/48"]]
      - from: src
        send: [ipv6: { dst: "2001:db8:f::1" }, udp: {}]
        expect: [{ link: dut -> alt, packet: [ipv6: { hopLimit: any }, udp: {}] }]
        covers: [rfc1142/7.3.15.1/id-length]
      - twin:
          - { from: dst, lsp: { system: 3, fragment: 3, tlvs: [ipv6Prefixes: [prefix: "2001:db8:f::/48"]] } }
          - { from: src, send: [ipv6: { dst: "2001:db8:f::1" }, udp: {}], expect: [{ link: dut -> dst, packet: [ipv6: { hopLimit: any }, udp: {}] }] }

  - id: link-to-another
    title: A link is not used if its far end reports only links to other systems
    covers: [rfc1142/7.2.8.2/two-way]
    steps:
      - *fallback
      - { from: dst, lsp: { fragment: 1, tlvs: [neighbors: [{ neighbor: 0000.0000.0003.00, metric: 10 }]] } }
      - { from: dst, lsp: { system: 3, tlvs: [ipv6Prefixes: [prefix: "2001:db8:f::/48"]] } }
      - covers: [rfc1142/7.2.6/shortest]
        from: src
        send: [ipv6: { dst: "2001:db8:f::1" }, udp: {}]
        expect: [{ link: dut -> dst, packet: [ipv6: { hopLimit: any }, udp: {}] }]
      - { from: dst, lsp: { system: 3, tlvs: [neighbors: [{ neighbor: 0000.0000.0004.00, metric: 10 }], ipv6Prefixes: [prefix: "2001:db8:f::/48"]] } }
      - { from: src, send: [ipv6: { dst: "2001:db8:f::1" }, udp: {}], expect: [{ link: dut -> alt, packet: [ipv6: { hopLimit: any }, udp: {}] }] }

  - id: first-lsp-purged
    title: A system's other LSPs stop counting when its first one is purged
    covers: [rfc1142/7.2.5/fragment-zero]
    steps:
      - *fallback
      - { from: dst, lsp: { system: 3 } }
      - from: dst
        lsp: { system: 3, fragment: 1, tlvs: [neighbors: [{ neighbor: 0000.0000.1002.00, metric: 10 }], ipv6Prefixes: [prefix: "2001:db8:f::/48"]] }
      - { from: dst, lsp: { fragment: 1, tlvs: [neighbors: [{ neighbor: 0000.0000.0003.00, metric: 10 }]] } }
      - covers: [rfc1142/7.2.6/shortest]
        from: src
        send: [ipv6: { dst: "2001:db8:f::1" }, udp: {}]
        expect: [{ link: dut -> dst, packet: [ipv6: { hopLimit: any }, udp: {}] }]
      - { from: dst, lsp: { system: 3, lifetime: 0 } }
      - { from: src, send: [ipv6: { dst: "2001:db8:f::1" }, udp: {}], expect: [{ link: dut -> alt, packet: [ipv6: { hopLimit: any }, udp: {}] }] }
