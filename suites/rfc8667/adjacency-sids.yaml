# The router chooses its Adj-SIDs, and the cases read them from its LSP. Routing would send every packet to alt.
suite: rfc8667/adjacency-sids
title: Adj-SIDs that IS-IS allocates
lab: fork
tags: [control-plane, isis, mpls]

configure:
  dut:
    isis: { system: 1, srgb: { first: 16000, last: 16999 }, links: [{ via: dst }, { via: alt }] }
    learn:
      toDst: { label: Adj-SID, neighbor: 1002 }

cases:
  - id: next
    title: An Adj-SID is popped and takes its link, over IPv4 and over another label, until its TTL runs out
    covers: [rfc8402/3.4/next, rfc8660/2.11/next]
    steps:
      - { from: alt, lsp: { tlvs: [ipv4Prefixes: [prefix: 203.0.113.0/24], ipv6Prefixes: [prefix: "2001:db8:f::/48"]] } }
      - from: src
        send: [mpls: { label: $dut.toDst }, ipv4: { dst: 203.0.113.7 }, udp: {}]
        expect: [{ link: dut -> dst, packet: [ipv4: { ttl: any }, udp: {}] }]
      - from: src
        send: [mpls: { label: $dut.toDst }, mpls: { label: 999 }, ipv4: { dst: 203.0.113.7 }, udp: {}]
        expect: [{ link: dut -> dst, packet: [mpls: { label: 999, ttl: any }, ipv4: {}, udp: {}] }]
      - covers: [rfc3032/2.4.2/expiry]
        from: src
        send: [mpls: { label: $dut.toDst, ttl: 1 }, ipv4: { dst: 203.0.113.7, ttl: 1 }, udp: {}]
        expect:
          - oneOf:
              - []
              - [{ link: dut -> src, icmp: { type: 11, code: 0 } }]
              - [{ link: dut -> dst, icmp: { type: 11, code: 0 } }]

  - id: advertised
    title: Each adjacency has a local Adj-SID outside the SRGB, and the one with the F flag carries IPv6
    covers: [rfc8667/2.2.1/format]
    steps:
      - { from: alt, lsp: { tlvs: [ipv4Prefixes: [prefix: 203.0.113.0/24], ipv6Prefixes: [prefix: "2001:db8:f::/48"]] } }
      - within: 120000
        observe:
          - link: dut -> dst
            system: 1
            covers: [rfc8402/3.4/one-each, rfc8402/3.4/local-scope]
            lsp:
              including:
                - neighbors: { including: [{ neighbor: 0000.0000.1002.00, tlvs: { including: [adjSid: { flags: { l: 1 } }] } }] }
                - neighbors: { including: [{ neighbor: 0000.0000.1003.00, tlvs: { including: [adjSid: { flags: { l: 1 } }] } }] }
      - within: 1
        observe:
          - link: dut -> dst
            system: 1
            covers: [rfc8667/2.2.1/reserved]
            lsp: { excluding: [neighbors: { including: [tlvs: { including: [adjSid: { flags: { reserved: { not: 0 } } }] }] }] }
          - link: dut -> dst
            system: 1
            covers: [rfc8667/2.1.1.1/valid]
            lsp: { excluding: [neighbors: { including: [tlvs: { including: [adjSid: { flags: { oneOf: [{ v: 1, l: 0 }, { v: 0, l: 1 }] } }] }] }] }
          - link: dut -> dst
            system: 1
            covers: [rfc8660/2.3/only-global]
            lsp: { excluding: [neighbors: { including: [tlvs: { including: [adjSid: { label: { min: 16000, max: 16999 } }] }] }] }
          - link: dut -> dst
            system: 1
            covers: [rfc8660/2.2/not-special]
            lsp: { excluding: [neighbors: { including: [tlvs: { including: [adjSid: { label: { max: 15 } }] }] }] }

  - id: ipv6
    title: The Adj-SID with the F flag carries IPv6 over its link
    covers: [rfc8667/2.2.1/family, rfc8402/3.4/next]
    configure:
      dut:
        isisOptions: { ipv6Labels: true }
        learn: { toDst: { label: Adj-SID, neighbor: 1002, ipv6: true } }
    steps:
      - { from: alt, lsp: { tlvs: [ipv4Prefixes: [prefix: 203.0.113.0/24], ipv6Prefixes: [prefix: "2001:db8:f::/48"]] } }
      - from: src
        send: [mpls: { label: $dut.toDst }, ipv6: { dst: "2001:db8:f::1" }, udp: {}]
        expect: [{ link: dut -> dst, packet: [ipv6: { hopLimit: any }, udp: {}] }]

  - id: persistent
    title: A persistent Adj-SID is the same after its link has been down
    covers: [rfc8667/2.2.1/persistent]
    configure: { dut: { isisOptions: { persistent: true } } }
    steps:
      - { link: dut -> dst, state: down }
      - { link: dut -> dst, state: up }
      - { from: dst, lsp: {} }
      - within: 120000
        observe:
          - link: dut -> dst
            system: 1
            lsp: { including: [neighbors: { including: [tlvs: { including: [adjSid: { flags: { p: 1 }, label: $dut.toDst }] }] }] }
      - from: src
        send: [mpls: { label: $dut.toDst }, ipv4: { dst: 203.0.113.7 }, udp: {}]
        expect: [{ link: dut -> dst, packet: [ipv4: { ttl: any }, udp: {}] }]

  - id: protected
    title: A protected Adj-SID takes its link, and another way to the same neighbour when that is down
    covers: [rfc8667/2.2.1/backup, rfc8402/3.4/next]
    configure:
      dut:
        isisOptions: { protect: true }
        learn: { backed: { label: Adj-SID, neighbor: 1002, protected: true } }
    steps:
      # Dst and alt have a link between them, and dst has a Node-SID.
      - from: dst
        lsp:
          tlvs:
            - capability: { routerId: 192.0.2.2, tlvs: [srgb: { flags: { i: 1, v: 1 }, ranges: [{ first: 20000, size: 1000 }] }] }
            - neighbors: [{ neighbor: 0000.0000.0001.00, metric: 10 }, { neighbor: 0000.0000.1003.00, metric: 10 }]
            - ipv4Prefixes: [{ prefix: 192.0.2.2/32, tlvs: [prefixSid: { flags: { n: 1 }, index: 2 }] }]
      - &alt
        from: alt
        lsp:
          tlvs:
            - capability: { routerId: 192.0.2.3, tlvs: [srgb: { flags: { i: 1, v: 1 }, ranges: [{ first: 30000, size: 1000 }] }] }
            - neighbors: [{ neighbor: 0000.0000.0001.00, metric: 10 }, { neighbor: 0000.0000.1002.00, metric: 10 }]
      - from: src
        send: [mpls: { label: $dut.backed }, ipv4: { dst: 203.0.113.7 }, udp: {}]
        expect: [{ link: dut -> dst, packet: [ipv4: { ttl: any }, udp: {}] }]
      - within: 1
        observe:
          - link: dut -> dst
            system: 1
            covers: [rfc8667/2.2.1/several]
            lsp: { including: [neighbors: { including: [tlvs: { including: [adjSid: { flags: { b: 0 }, label: $dut.toDst }] }] }] }
      - { link: dut -> dst, state: down }
      - *alt
      - covers: [rfc8402/3.4/protection]
        from: src
        send: [mpls: { label: $dut.backed }, ipv4: { dst: 203.0.113.7 }, udp: {}]
        expect: [{ link: dut -> alt, packet: [mpls: { label: 30002, ttl: any }, ipv4: { ttl: any }, udp: {}] }]

  # System 3 behind alt has the second prefix too, and is as near as dst. A repair by that SID could end there.
  - id: repair-avoids-$each.name
    title: The repair of an Adj-SID does not take $each.what for a Node-SID
    covers: [$each.covers]
    each:
      - { name: subnet, what: a subnet with the N flag, covers: rfc8667/2.1.1.2/ignore-node, prefix: 203.0.113.0/24, attributes: [] }
      - name: overridden
        what: a prefix whose attribute flags lack N
        covers: rfc8667/2.1.1.2/attribute-flags
        prefix: 203.0.113.9/32
        attributes: [prefixFlags: { n: 0 }]
      - { name: anycast, what: an anycast prefix, covers: rfc9352/6/ignore-node, prefix: 203.0.113.9/32, attributes: [prefixFlags: { n: 1, a: 1 }] }
    configure:
      dut:
        isisOptions: { protect: true }
        learn: { backed: { label: Adj-SID, neighbor: 1002, protected: true } }
    steps:
      - from: dst
        lsp:
          tlvs:
            - capability: { routerId: 192.0.2.2, tlvs: [srgb: { flags: { i: 1, v: 1 }, ranges: [{ first: 20000, size: 1000 }] }] }
            - neighbors: [{ neighbor: 0000.0000.0001.00, metric: 10 }, { neighbor: 0000.0000.1003.00, metric: 10 }]
            - ipv4Prefixes:
                - { prefix: 192.0.2.2/32, tlvs: [prefixSid: { flags: { n: 1 }, index: 2 }] }
                - { prefix: $each.prefix, tlvs: [$each.attributes, prefixSid: { flags: { n: 1 }, index: 9 }] }
      - &between
        from: alt
        lsp:
          tlvs:
            - capability: { routerId: 192.0.2.3, tlvs: [srgb: { flags: { i: 1, v: 1 }, ranges: [{ first: 30000, size: 1000 }] }] }
            - neighbors: [{ neighbor: 0000.0000.0001.00, metric: 10 }, { neighbor: 0000.0000.1002.00, metric: 10 }]
      - from: alt
        lsp:
          system: 3
          tlvs:
            - capability: { routerId: 192.0.2.4, tlvs: [srgb: { flags: { i: 1, v: 1 }, ranges: [{ first: 40000, size: 1000 }] }] }
            - ipv4Prefixes: [{ prefix: $each.prefix, tlvs: [$each.attributes, prefixSid: { flags: { n: 1 }, index: 9 }] }]
      - { link: dut -> dst, state: down }
      - *between
      - from: src
        send: [mpls: { label: $dut.backed }, ipv4: { dst: 198.51.100.7 }, udp: {}]
        expect: [{ link: dut -> alt, packet: [mpls: { label: 30002, ttl: any }, ipv4: { ttl: any }, udp: {}] }]

  - id: parallel-links
    title: Each of two links to one neighbour is advertised
    covers: [rfc8402/3.4/no-suppression]
    lab: twin-links
    configure:
      dut:
        isis: { links: [{ via: dst, metric: 10 }, { via: dst/2, metric: 20 }] }
    steps:
      - within: 120000
        observe:
          - link: dut -> dst
            system: 1
            lsp:
              including:
                - neighbors: { including: [{ neighbor: 0000.0000.1002.00, metric: 10 }] }
                - neighbors: { including: [{ neighbor: 0000.0000.1002.00, metric: 20 }] }
