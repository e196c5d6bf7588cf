# The router is a border router: dst is in its level-1 area, and alt is in the backbone.
suite: rfc8667/levels
title: Prefix-SIDs that cross from level 1 to level 2
lab: fork
tags: [control-plane, isis, mpls]

configure:
  dut:
    isis:
      system: 1
      srgb: { first: 16000, last: 16999 }
      links: [{ via: dst }, { via: alt }]
      loopbacks: [192.0.2.1/32]
      prefixSids: [{ prefix: 192.0.2.1/32, index: 1 }]
    isisOptions: { level1: [dst] }

cases:
  - id: propagated-$each.ip
    title: The SID of an $each.ip prefix goes up with R and P set and E clear, and its label leads across the border
    covers: [rfc8667/2.1.2/included, rfc8402/3.5/attached]
    each:
      - { ip: ipv4, options: {}, tlv: ipv4Prefixes, address: 203.0.113.7, length: 32, explicitNull: 0 }
      - { ip: ipv6, options: { ipv6Labels: true }, tlv: ipv6Prefixes, address: "2001:db8::2:1", length: 128, explicitNull: 2 }
    configure: { dut: { isisOptions: $each.options } }
    steps:
      - from: dst
        lsp:
          tlvs:
            - capability: { routerId: 192.0.2.2, tlvs: [srgb: { flags: { i: 1, v: 1 }, ranges: [{ first: 20000, size: 1000 }] }] }
            - $each.tlv: [{ prefix: $each.address/$each.length, tlvs: [prefixSid: { flags: { n: 1, p: 1, e: 1 }, index: 150 }] }]
      - within: 120000
        observe:
          - link: dut -> alt
            system: 1
            lsp: { including: [$each.tlv: { including: [{ prefix: $each.address/$each.length, tlvs: { including: [prefixSid: { index: 150 }] } }] }] }
      - within: 1
        observe:
          - link: dut -> alt
            system: 1
            covers: [rfc8667/2.1.1.3/propagated]
            lsp: { including: [$each.tlv: { including: [tlvs: { including: [prefixSid: { flags: { p: 1, e: 0 }, index: 150 }] }] }] }
          - link: dut -> alt
            system: 1
            covers: [rfc8667/2.1.1.2/readvertised]
            lsp: { including: [$each.tlv: { including: [tlvs: { including: [prefixSid: { flags: { r: 1 }, index: 150 }] }] }] }
          - link: dut -> alt
            system: 1
            covers: [rfc8667/2.1.2/unchanged]
            lsp: { including: [$each.tlv: { including: [tlvs: { including: [prefixSid: { flags: { n: 1, v: 0, l: 0 }, algorithm: 0, index: 150 }] }] }] }
          - link: dut -> alt
            system: 1
            covers: [rfc8667/2.1.1.2/own-prefix]
            lsp: { including: [ipv4Prefixes: { including: [tlvs: { including: [prefixSid: { flags: { r: 0 }, index: 1 }] }] }] }
      - covers: [rfc8402/3.5/forwarded]
        from: alt
        send: [mpls: { label: 16150 }, $each.ip: { dst: $each.address }, udp: {}]
        expect: [{ link: dut -> dst, packet: [mpls: { label: $each.explicitNull, ttl: any }, $each.ip: {}, udp: {}] }]

  - id: kept-in-level
    title: A prefix goes up with the P flag set, and its owner's capabilities, its bindings and what came down stay behind
    covers: [rfc8667/2.1.1.3/propagated]
    steps:
      - from: dst
        lsp:
          tlvs:
            - capability:
                routerId: 192.0.2.2
                tlvs: [srgb: { flags: { i: 1, v: 1 }, ranges: [{ first: 20000, size: 1000 }] }, algorithms: [0, 200]]
            - binding: { range: 1, prefix: 198.51.100.1/32, tlvs: [prefixSid: { index: 21 }] }
            - binding: { flags: { s: 1, d: 1 }, range: 1, prefix: 198.51.100.2/32, tlvs: [prefixSid: { index: 22 }] }
            - ipv4Prefixes: [{ prefix: 203.0.113.7/32, tlvs: [prefixSid: { index: 7 }] }, { prefix: 203.0.113.8/32, flags: { down: 1 } }]
      - within: 120000
        observe:
          - link: dut -> alt
            system: 1
            lsp: { including: [ipv4Prefixes: { including: [tlvs: { including: [prefixSid: { flags: { p: 1 }, index: 7 }] }] }] }
      - within: 1
        observe:
          - { link: dut -> alt, system: 1, covers: [rfc8667/3.1/scope, rfc8667/3.2/scope], lsp: { excluding: [capability: { routerId: 192.0.2.2 }] } }
          - { link: dut -> alt, system: 1, covers: [rfc8667/2.4.1/not-leaked], lsp: { excluding: [binding: { prefix: 198.51.100.1/32 }] } }
          - { link: dut -> alt, system: 1, covers: [rfc8667/2.4.1/not-up-again], lsp: { excluding: [binding: { prefix: 198.51.100.2/32 }] } }
          - link: dut -> alt
            system: 1
            covers: [rfc5305/4.1/not-up-again]
            lsp: { excluding: [ipv4Prefixes: { including: [prefix: 203.0.113.8/32] }] }

  - id: preference
    title: Level 1 is preferred to a nearer owner in level 2, unless the prefix came down
    covers: [rfc5308/5/preference]
    steps:
      - { from: alt, lsp: { tlvs: [ipv6Prefixes: [{ prefix: "2001:db8:e::/48", metric: 20 }, { prefix: "2001:db8:f::/48", metric: 20 }]] } }
      - { from: dst, lsp: { tlvs: [ipv6Prefixes: [{ prefix: "2001:db8:e::/48", metric: 30 }, { prefix: "2001:db8:f::/48", metric: 10, flags: { down: 1 } }]] } }
      - { from: src, send: [ipv6: { dst: "2001:db8:e::1" }, udp: {}], expect: [{ link: dut -> dst, packet: [ipv6: { hopLimit: any }, udp: {}] }] }
      - { from: src, send: [ipv6: { dst: "2001:db8:f::1" }, udp: {}], expect: [{ link: dut -> alt, packet: [ipv6: { hopLimit: any }, udp: {}] }] }

  # Prefix Attribute Flags override those of a Prefix-SID (section 2.1.1.2), so any that the router adds must agree.
  - id: node-flag
    title: A prefix goes up as a Node-SID if it was one, and only then
    covers: [rfc8667/2.1.2/unchanged]
    steps:
      - from: dst
        lsp:
          tlvs:
            - capability: { routerId: 192.0.2.2, tlvs: [srgb: { flags: { i: 1, v: 1 }, ranges: [{ first: 20000, size: 1000 }] }] }
            - ipv4Prefixes:
                - { prefix: 203.0.113.7/32, tlvs: [prefixSid: { flags: { n: 1 }, index: 7 }] }
                - { prefix: 203.0.113.8/32, tlvs: [prefixSid: { flags: { n: 0 }, index: 8 }] }
      - within: 120000
        observe:
          - link: dut -> alt
            system: 1
            lsp:
              including:
                - ipv4Prefixes: { including: [tlvs: { including: [prefixSid: { flags: { n: 1 }, index: 7 }], every: [prefixFlags: { n: 1 }] }] }
                - ipv4Prefixes: { including: [tlvs: { including: [prefixSid: { flags: { n: 0 }, index: 8 }], every: [prefixFlags: { n: 0 }] }] }
