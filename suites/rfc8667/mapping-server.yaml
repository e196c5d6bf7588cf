# Dst advertises prefixes without SIDs, and alt is the mapping server that gives them some.
suite: rfc8667/mapping-server
title: What a router does with Binding TLVs
lab: fork
tags: [control-plane, isis, mpls]

configure:
  dut:
    isis: { system: 1, srgb: { first: 16000, last: 16999 }, links: [{ via: dst }, { via: alt }] }
    isisOptions: { mappings: true }

cases:
  - id: range-$each.name
    title: A range of $each.name maps its last prefix and not the next, as in the example of section 2.4.6
    covers: [rfc8667/2.4.2/consecutive, rfc8667/2.4/format, rfc8667/2.4.1/family]
    tags: [layout]
    each:
      - name: addresses
        binding: "95 11 00 00 0004 20 c0000201 0306 00 00 00000001"
        ip: ipv4
        options: {}
        tlv: ipv4Prefixes
        last: 192.0.2.4
        next: 192.0.2.5
        length: 32
        label: 16004
        sent: 20004
        beyond: 16005
      - name: ipv4-subnets
        binding: "95 10 00 00 0007 18 0a0101 0306 00 00 00000033"
        ip: ipv4
        options: {}
        tlv: ipv4Prefixes
        last: 10.1.7.0
        next: 10.1.8.0
        length: 24
        label: 16057
        sent: 20057
        beyond: 16058
      - name: ipv6-subnets
        binding: "95 13 80 00 0004 30 20010db80001 0306 00 00 00000097"
        ip: ipv6
        options: { ipv6Labels: true }
        tlv: ipv6Prefixes
        last: "2001:db8:4::"
        next: "2001:db8:5::"
        length: 48
        label: 16154
        sent: 20154
        beyond: 16155
    configure: { dut: { isisOptions: $each.options } }
    steps:
      - from: dst
        lsp: { tlvs: [capability: { routerId: 192.0.2.2, tlvs: [srgb: { flags: { i: 1, v: 1 }, ranges: [{ first: 20000, size: 1000 }] }] }] }
      - from: dst
        lsp:
          system: 3
          tlvs:
            - capability: { routerId: 192.0.2.9, tlvs: [srgb: { flags: { i: 1, v: 1 }, ranges: [{ first: 40000, size: 1000 }] }] }
            - $each.tlv: [prefix: $each.last/$each.length, prefix: $each.next/$each.length]
      - from: alt
        lsp:
          tlvs:
            - capability: { routerId: 192.0.2.3, tlvs: [srgb: { flags: { i: 1, v: 1 }, ranges: [{ first: 30000, size: 1000 }] }] }
            - raw: $each.binding
      - from: src
        send: [mpls: { label: $each.label }, $each.ip: { dst: $each.last }, udp: {}]
        expect: [{ link: dut -> dst, packet: [mpls: { label: $each.sent, ttl: any }, $each.ip: {}, udp: {}] }]
      - { from: src, send: [mpls: { label: $each.beyond }, $each.ip: { dst: $each.next }, udp: {}], expect: [] }

  - id: attached
    title: With the A flag, the label of a mapped prefix is popped before its owner
    covers: [rfc8667/2.4.4.2/attached]
    steps:
      - from: dst
        lsp:
          tlvs:
            - capability: { routerId: 192.0.2.2, tlvs: [srgb: { flags: { i: 1, v: 1 }, ranges: [{ first: 20000, size: 1000 }] }] }
            - ipv4Prefixes: [prefix: 203.0.113.7/32]
      - from: alt
        lsp:
          tlvs:
            - capability: { routerId: 192.0.2.3, tlvs: [srgb: { flags: { i: 1, v: 1 }, ranges: [{ first: 30000, size: 1000 }] }] }
            - binding: { flags: { a: 1 }, range: 1, prefix: 203.0.113.7/32, tlvs: [prefixSid: { index: 7 }] }
      - from: src
        send: [mpls: { label: 16007 }, ipv4: { dst: 203.0.113.7 }, udp: {}]
        expect: [{ link: dut -> dst, packet: [ipv4: { ttl: any }, udp: {}] }]

  - id: readvertised
    title: The label of a mapped prefix that has the R flag is kept, whatever the A flag says
    covers: [rfc8667/2.4.4.2/attribute-flags]
    steps:
      - from: dst
        lsp:
          tlvs:
            - capability: { routerId: 192.0.2.2, tlvs: [srgb: { flags: { i: 1, v: 1 }, ranges: [{ first: 20000, size: 1000 }] }] }
            - ipv4Prefixes: [{ prefix: 203.0.113.7/32, tlvs: [prefixFlags: { r: 1 }] }]
      - from: alt
        lsp:
          tlvs:
            - capability: { routerId: 192.0.2.3, tlvs: [srgb: { flags: { i: 1, v: 1 }, ranges: [{ first: 30000, size: 1000 }] }] }
            - binding: { flags: { a: 1 }, range: 1, prefix: 203.0.113.7/32, tlvs: [prefixSid: { index: 7 }] }
      - from: src
        send: [mpls: { label: 16007 }, ipv4: { dst: 203.0.113.7 }, udp: {}]
        expect: [{ link: dut -> dst, packet: [mpls: { label: 20007, ttl: any }, ipv4: {}, udp: {}] }]

  - id: sid-flags
    title: The P and E flags of a mapped SID are ignored
    covers: [rfc8667/2.4.4.1/ignore-flags]
    steps:
      - from: dst
        lsp:
          tlvs:
            - capability: { routerId: 192.0.2.2, tlvs: [srgb: { flags: { i: 1, v: 1 }, ranges: [{ first: 20000, size: 1000 }] }] }
            - ipv4Prefixes: [prefix: 203.0.113.7/32]
      - from: alt
        lsp:
          tlvs:
            - capability: { routerId: 192.0.2.3, tlvs: [srgb: { flags: { i: 1, v: 1 }, ranges: [{ first: 30000, size: 1000 }] }] }
            - binding: { flags: { a: 1 }, range: 1, prefix: 203.0.113.7/32, tlvs: [prefixSid: { flags: { r: 1, p: 1, e: 1 }, index: 7 }] }
      - from: src
        send: [mpls: { label: 16007 }, ipv4: { dst: 203.0.113.7 }, udp: {}]
        expect: [{ link: dut -> dst, packet: [ipv4: { ttl: any }, udp: {}] }]

  - id: reserved
    title: The reserved octet and the unassigned flags of a Binding TLV are ignored
    covers: [rfc8667/2.4/ignore-reserved, rfc8667/2.4.1/ignore-reserved]
    steps:
      - from: dst
        lsp:
          tlvs:
            - capability: { routerId: 192.0.2.2, tlvs: [srgb: { flags: { i: 1, v: 1 }, ranges: [{ first: 20000, size: 1000 }] }] }
            - ipv4Prefixes: [prefix: 203.0.113.7/32]
      - from: alt
        lsp:
          tlvs:
            - capability: { routerId: 192.0.2.3, tlvs: [srgb: { flags: { i: 1, v: 1 }, ranges: [{ first: 30000, size: 1000 }] }] }
            - binding: { flags: { a: 1, reserved: 7 }, unused: 255, range: 1, prefix: 203.0.113.7/32, tlvs: [prefixSid: { index: 7 }] }
      - from: src
        send: [mpls: { label: 16007 }, ipv4: { dst: 203.0.113.7 }, udp: {}]
        expect: [{ link: dut -> dst, packet: [ipv4: { ttl: any }, udp: {}] }]

  - id: topology-zero
    title: A Multi-Topology Binding TLV for topology 0 is ignored
    covers: [rfc8667/2.5/ignore-zero]
    steps:
      - from: dst
        lsp:
          tlvs:
            - capability: { routerId: 192.0.2.2, tlvs: [srgb: { flags: { i: 1, v: 1 }, ranges: [{ first: 20000, size: 1000 }] }] }
            - ipv4Prefixes: [prefix: 203.0.113.7/32]
      - from: alt
        lsp:
          tlvs:
            - capability: { routerId: 192.0.2.3, tlvs: [srgb: { flags: { i: 1, v: 1 }, ranges: [{ first: 30000, size: 1000 }] }] }
            - topologyBinding: { topology: 0, range: 1, prefix: 203.0.113.7/32, tlvs: [prefixSid: { index: 7 }] }
      - { from: src, send: [mpls: { label: 16007 }, ipv4: { dst: 203.0.113.7 }, udp: {}], expect: [] }
      - twin:
          - from: alt
            lsp:
              tlvs:
                - capability: { routerId: 192.0.2.3, tlvs: [srgb: { flags: { i: 1, v: 1 }, ranges: [{ first: 30000, size: 1000 }] }] }
                - binding: { range: 1, prefix: 203.0.113.7/32, tlvs: [prefixSid: { index: 7 }] }
          - { from: src, send: [mpls: { label: 16007 }, ipv4: { dst: 203.0.113.7 }, udp: {}], reaches: dst, covers: [rfc8667/2.4/format] }

  - id: external
    title: The label of a mapped prefix that has the X flag is kept, whatever the A flag says
    covers: [rfc8667/2.4.4.2/attribute-flags]
    steps:
      - from: dst
        lsp:
          tlvs:
            - capability: { routerId: 192.0.2.2, tlvs: [srgb: { flags: { i: 1, v: 1 }, ranges: [{ first: 20000, size: 1000 }] }] }
            - ipv4Prefixes: [{ prefix: 203.0.113.7/32, tlvs: [prefixFlags: { x: 1 }] }]
      - from: alt
        lsp:
          tlvs:
            - capability: { routerId: 192.0.2.3, tlvs: [srgb: { flags: { i: 1, v: 1 }, ranges: [{ first: 30000, size: 1000 }] }] }
            - binding: { flags: { a: 1 }, range: 1, prefix: 203.0.113.7/32, tlvs: [prefixSid: { index: 7 }] }
      - from: src
        send: [mpls: { label: 16007 }, ipv4: { dst: 203.0.113.7 }, udp: {}]
        expect: [{ link: dut -> dst, packet: [mpls: { label: 20007, ttl: any }, ipv4: {}, udp: {}] }]
