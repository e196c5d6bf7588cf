# Dst is system 0000.0000.1002, and alt is 0000.0000.1003.
suite: rfc1142/own-lsp
title: What a router's own LSP holds, and when it makes a new one
lab: fork
tags: [control-plane, isis]

configure:
  dut:
    isis: { system: 1, links: [{ via: dst, metric: 15 }, { via: alt, metric: 25 }] }

anchors:
  - &both-links
    within: 120000
    observe:
      - link: dut -> dst
        system: 1
        lsp:
          including:
            - neighbors: { including: [{ neighbor: 0000.0000.1002.00, metric: 15 }] }
            - neighbors: { including: [{ neighbor: 0000.0000.1003.00, metric: 25 }] }

cases:
  - id: contents
    title: The LSP holds the area, the protocols and an address, and no link has a wrong address
    covers: [rfc1142/9.9/format]
    steps:
      - *both-links
      - within: 1
        observe:
          - { link: dut -> dst, system: 1, covers: [rfc1142/9.9/area], lsp: { including: [areas: { including: ["490001"] }] } }
          - link: dut -> dst
            system: 1
            covers: [rfc1195/5.2/protocols, rfc5308/4/nlpid]
            lsp: { including: [protocols: { including: [ipv4, ipv6] }] }
          - { link: dut -> dst, system: 1, covers: [rfc1195/5.2/lsp-address], lsp: { including: [ipv4Addresses: { including: [any] }] } }
          - link: dut -> dst
            system: 1
            covers: [rfc5305/3.2/own]
            lsp: { including: [neighbors: { including: [{ neighbor: 0000.0000.1002.00, tlvs: { every: [ipv4Interface: $dut.ipv4.dst] } }] }] }
          - link: dut -> dst
            system: 1
            covers: [rfc5305/3.3/neighbor]
            lsp: { including: [neighbors: { including: [{ neighbor: 0000.0000.1002.00, tlvs: { every: [ipv4Neighbor: $dst.ipv4] } }] }] }

  - id: link-down
    title: A link that goes down leaves the LSP, and comes back with its adjacency
    covers: [rfc1142/7.3.6/event]
    steps:
      - *both-links
      - { link: dut -> alt, state: down }
      - within: 120000
        observe:
          - link: dut -> dst
            system: 1
            lsp:
              including: [neighbors: { including: [neighbor: 0000.0000.1002.00] }]
              excluding: [neighbors: { including: [neighbor: 0000.0000.1003.00] }]
      - { link: dut -> alt, state: up }
      - { from: alt, lsp: {} }
      - *both-links

  - id: links-changed
    title: A new metric is advertised, and a link that is taken out of IS-IS no longer carries its routes
    covers: [rfc1142/7.3.6/event]
    steps:
      - { from: alt, lsp: { tlvs: [ipv6Prefixes: [prefix: "2001:db8:f::/48"]] } }
      - { from: dst, lsp: { tlvs: [ipv6Prefixes: [{ prefix: "2001:db8:f::/48", metric: 100 }]] } }
      - covers: [rfc1142/7.2.6/shortest]
        from: src
        send: [ipv6: { dst: "2001:db8:f::1" }, udp: {}]
        expect: [{ link: dut -> alt, packet: [ipv6: { hopLimit: any }, udp: {}] }]
      - configure: { dut: { isis: { links: [{ via: dst, metric: 35 }] } } }
      - within: 120000
        observe:
          - link: dut -> dst
            system: 1
            lsp:
              including: [neighbors: { including: [{ neighbor: 0000.0000.1002.00, metric: 35 }] }]
              excluding: [neighbors: { including: [neighbor: 0000.0000.1003.00] }]
      - converge: {}
        from: src
        send: [ipv6: { dst: "2001:db8:f::1" }, udp: {}]
        expect: [{ link: dut -> dst, packet: [ipv6: { hopLimit: any }, udp: {}] }]

  # The high sequence numbers put each copy ahead of what the router has made so far.
  - id: other-checksum
    title: A copy with the present sequence number and another content is superseded
    covers: [rfc1142/7.3.16.2/own]
    steps:
      - *both-links
      - covers: [rfc1142/7.3.16.1/own]
        from: dst
        pdu: { lsp: { level: 2, id: 0000.0000.0001.00-00, sequence: 2000000, lifetime: 1200, flags: 3 } }
        reply: { lsp: { id: 0000.0000.0001.00-00, sequence: { min: 2000001, save: present } } }
      - from: dst
        pdu: { lsp: { level: 2, id: 0000.0000.0001.00-00, sequence: $saved.present, lifetime: 1200, flags: 3 } }
        reply: { lsp: { id: 0000.0000.0001.00-00, sequence: { min: $saved.present, not: $saved.present }, lifetime: { min: 1 } } }

  - id: purged
    title: A purge of the router's LSP draws a new version
    covers: [rfc1142/7.3.16.4/own]
    steps:
      - *both-links
      - from: dst
        pdu: { lsp: { level: 2, id: 0000.0000.0001.00-00, sequence: 3000000, lifetime: 0, flags: 3 } }
        reply: { lsp: { id: 0000.0000.0001.00-00, sequence: { min: 3000001 }, lifetime: { min: 1 } } }

  - id: from-before-restart
    title: An LSP in the router's name that it does not generate is purged
    covers: [rfc1142/7.3.15.1/stale]
    steps:
      - from: dst
        pdu:
          lsp: { level: 2, id: 0000.0000.0001.00-c8, sequence: 77, lifetime: 1200, flags: 3, tlvs: [ipv6Prefixes: [prefix: "2001:db8:f::/48"]] }
        reply: { lsp: { id: 0000.0000.0001.00-c8, sequence: { min: 77 }, lifetime: 0 } }
