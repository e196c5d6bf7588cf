# Dst is system 0000.0000.1002 on its circuit 1. A hello with the state Down makes the router start the adjacency again.
suite: rfc1142/adjacencies
title: What a router says as an adjacency starts, and how one ends
lab: fork
tags: [control-plane, isis]

configure:
  dut:
    isis: { system: 1, links: [{ via: dst }, { via: alt }] }

anchors:
  - &restart
    hello:
      levels: 2
      source: 0000.0000.1002
      holdingTime: 65535
      circuit: 1
      tlvs:
        - areas: ["490001"]
        - protocols: [ipv4, ipv6]
        - ipv4Addresses: [$dst.ipv4]
        - ipv6Addresses: ["fe80::1002"]
        - threeWay: { state: down, circuit: 1 }

cases:
  - id: hello
    title: A hello holds the area, both protocols and the addresses of its interface
    covers: [rfc1142/8.2.4.2/area]
    steps:
      - { from: dst, pdu: *restart, reply: { hello: { tlvs: { including: [areas: { including: ["490001"] }] } } } }
      - covers: [rfc1195/5.2/protocols, rfc5308/4/nlpid]
        from: dst
        pdu: *restart
        reply: { hello: { tlvs: { including: [protocols: { including: [ipv4, ipv6] }] } } }
      - covers: [rfc1195/5.2/hello-address]
        from: dst
        pdu: *restart
        reply: { hello: { tlvs: { including: [ipv4Addresses: { including: [$dut.ipv4.dst] }] } } }
      - covers: [rfc5308/3/link-local]
        from: dst
        pdu: *restart
        reply: { hello: { tlvs: { excluding: [ipv6Addresses: { including: [not: { inside: "fe80::/10" }] }] } } }

  - id: describes-database
    title: A new adjacency is sent a sorted list of all LSPs
    covers: [rfc1142/7.3.17/restart]
    steps:
      - { from: alt, lsp: { system: 75 } }
      - { from: alt, lsp: { system: 71 } }
      - { from: alt, lsp: { system: 73 } }
      - from: dst
        pdu: *restart
        reply:
          csnp:
            level: 2
            start: 0000.0000.0000.00-00
            tlvs: { including: [lspEntries: { including: [{ id: 0000.0000.0071.00-00, sequence: { min: 1 }, lifetime: { min: 1 } }] }] }
      - { from: dst, pdu: *restart, reply: { csnp: { end: ffff.ffff.ffff.ff-ff } } }
      - covers: [rfc1142/9.11/sorted]
        from: dst
        pdu: *restart
        reply:
          csnp:
            tlvs:
              including: [lspEntries: { including: [id: 0000.0000.0073.00-00] }]
              excluding:
                - lspEntries: { inOrder: [id: 0000.0000.0073.00-00, id: 0000.0000.0071.00-00] }
                - lspEntries: { inOrder: [id: 0000.0000.0075.00-00, id: 0000.0000.0073.00-00] }

  - id: holding-time
    title: An adjacency goes down when the neighbour is silent for its holding time
    covers: [rfc1142/8.2.5/holding]
    steps:
      - from: dst
        pdu:
          hello:
            levels: 2
            source: 0000.0000.1002
            holdingTime: 2
            circuit: 1
            tlvs:
              - areas: ["490001"]
              - protocols: [ipv4, ipv6]
              - ipv4Addresses: [$dst.ipv4]
              - ipv6Addresses: ["fe80::1002"]
              - threeWay: { state: up, circuit: 1 }
        reply: { hello: { tlvs: { including: [threeWay: { state: down }] } } }
