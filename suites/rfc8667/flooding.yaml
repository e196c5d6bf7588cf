suite: rfc8667/flooding
title: What a router floods about SR-MPLS
lab: fork
tags: [control-plane, isis, mpls]

configure:
  dut:
    isis:
      system: 1
      srgb: { first: 16000, last: 16999 }
      links: [{ via: dst }, { via: alt }]
      passive: [src]
      loopbacks: [192.0.2.1/32]
      prefixSids: [{ prefix: 192.0.2.1/32, index: 1 }, { prefix: $src.ipv4Subnet, index: 2 }]

cases:
  - id: lsp
    title: The LSP holds the SRGB and the Prefix-SIDs, each once and with valid flags
    covers: [rfc8667/3.1/format, rfc8667/2.1/format]
    steps:
      - within: 120000
        observe:
          - link: dut -> dst
            system: 1
            lsp:
              including:
                - capability: { tlvs: { including: [srgb: { ranges: [{ first: 16000, size: 1000 }] }] } }
                - ipv4Prefixes: { including: [{ prefix: 192.0.2.1/32, tlvs: { including: [prefixSid: { index: 1 }] } }] }
                - ipv4Prefixes: { including: [{ prefix: $src.ipv4Subnet, tlvs: { including: [prefixSid: { index: 2 }] } }] }
      - within: 1
        observe:
          - link: dut -> dst
            system: 1
            covers: [rfc8667/3.1/once, rfc8667/3.1/size, rfc8667/3.1/scope]
            lsp: { including: [capability: { flags: 0, tlvs: { once: [srgb] } }] }
          - link: dut -> dst
            system: 1
            covers: [rfc8667/3.2/zero, rfc8667/3.2/once, rfc8667/3.2/scope]
            lsp:
              excluding:
                - capability: { flags: { not: 0 }, tlvs: { including: [algorithms: any] } }
                - capability: { tlvs: { including: [algorithms: { excluding: [0] }] } }
                - capability: { tlvs: { not: { oneOf: [once: [algorithms], excluding: [algorithms: any]] } } }
          - link: dut -> dst
            system: 1
            covers: [rfc8667/3.3/size, rfc8667/3.3/once]
            lsp:
              excluding:
                - capability: { tlvs: { including: [srlb: { ranges: { including: [size: 0] } }] } }
                - capability: { tlvs: { not: { oneOf: [once: [srlb], excluding: [srlb: any]] } } }
          - link: dut -> dst
            system: 1
            covers: [rfc8667/2.1/reserved, rfc8667/2.1/algorithm, rfc8667/2.1.1.1/valid]
            lsp:
              including:
                - ipv4Prefixes: { including: [tlvs: { including: [prefixSid: { flags: { v: 0, l: 0, reserved: 0 }, algorithm: 0, index: 1 }] }] }
          - link: dut -> dst
            system: 1
            covers: [rfc8667/2.1.1.2/node]
            lsp: { including: [ipv4Prefixes: { including: [tlvs: { including: [prefixSid: { flags: { n: 0 }, index: 2 }] }] }] }

  - id: passed-on
    title: A neighbour's SRGB and algorithms are flooded on as they came
    covers: [rfc8667/3.1/flooded, rfc8667/3.2/flooded, rfc1142/7.3.14/flood]
    steps:
      - from: alt
        lsp:
          tlvs:
            - capability: { routerId: 192.0.2.3, flags: 0, tlvs: [srgb: { flags: { i: 1, v: 0 }, ranges: [{ first: 30000, size: 8 }] }, algorithms: [0, 1, 200]] }
      - observe:
          - link: dut -> dst
            system: 1003
            lsp:
              including:
                - capability: { routerId: 192.0.2.3, flags: 0, tlvs: [srgb: { flags: { i: 1, v: 0 }, ranges: [{ first: 30000, size: 8 }] }, algorithms: [0, 1, 200]] }

  - id: changes
    title: A changed SRGB and a changed index are advertised, and the labels follow
    covers: [rfc8667/2.1/index]
    steps:
      - from: dst
        lsp:
          tlvs:
            - capability: { routerId: 192.0.2.2, tlvs: [srgb: { flags: { i: 1, v: 1 }, ranges: [{ first: 20000, size: 1000 }] }] }
            - ipv4Prefixes: [{ prefix: 203.0.113.7/32, tlvs: [prefixSid: { flags: { p: 1 }, index: 7 }] }]
      - configure: { dut: { isis: { srgb: { first: 18000, last: 18499 }, prefixSids: [{ prefix: 192.0.2.1/32, index: 5 }] } } }
      - within: 120000
        observe:
          - link: dut -> dst
            system: 1
            lsp:
              including:
                - capability: { tlvs: { including: [srgb: { ranges: [{ first: 18000, size: 500 }] }] } }
                - ipv4Prefixes: { including: [{ prefix: 192.0.2.1/32, tlvs: { including: [prefixSid: { index: 5 }] } }] }
              excluding:
                - ipv4Prefixes: { including: [tlvs: { including: [prefixSid: { index: { oneOf: [1, 2] } }] }] }
      - converge: {}
        from: src
        send: [mpls: { label: 18007 }, ipv4: { dst: 203.0.113.7 }, udp: {}]
        expect: [{ link: dut -> dst, packet: [mpls: { label: 20007, ttl: any }, ipv4: {}, udp: {}] }]
      - { from: src, send: [mpls: { label: 16007 }, ipv4: { dst: 203.0.113.7 }, udp: {}], expect: [], covers: [rfc8402/3.1.2/no-entry] }

  - id: router-id
    title: The Router Capability TLV of a router with IPv4 addresses has a Router ID
    covers: [rfc7981/3/router-id]
    steps:
      - within: 120000
        observe:
          - { link: dut -> dst, system: 1, lsp: { including: [capability: { routerId: { not: 0.0.0.0 }, tlvs: { including: [srgb: any] } }] } }
