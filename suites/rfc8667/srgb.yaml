# Dst owns the prefixes and asks for its label to be kept, so the label that it is sent shows how its SRGB was read.
suite: rfc8667/srgb
title: What a router does with the SRGB of its neighbour
lab: fork
tags: [control-plane, isis, mpls]

configure:
  dut:
    isis: { system: 1, srgb: { first: 16000, last: 16999 }, links: [{ via: dst }, { via: alt }] }

anchors:
  - &index7 { from: dst, lsp: { fragment: 9, tlvs: [ipv4Prefixes: [{ prefix: 203.0.113.7/32, tlvs: [prefixSid: { flags: { p: 1 }, index: 7 }] }]] } }

cases:
  - id: moves
    title: When the neighbour's SRGB moves, the labels that it is sent move with it
    covers: [rfc8667/2.1/index, rfc8660/2.10.1/continue]
    steps:
      - from: dst
        lsp: { tlvs: [capability: { routerId: 192.0.2.2, tlvs: [srgb: { flags: { i: 1, v: 1 }, ranges: [{ first: 16000, size: 1000 }] }] }] }
      - *index7
      - from: src
        send: [mpls: { label: 16007 }, ipv4: { dst: 203.0.113.7 }, udp: {}]
        expect: [{ link: dut -> dst, packet: [mpls: { label: 16007, ttl: any }, ipv4: {}, udp: {}] }]
      - from: dst
        lsp: { tlvs: [capability: { routerId: 192.0.2.2, tlvs: [srgb: { flags: { i: 1, v: 1 }, ranges: [{ first: 20000, size: 1000 }] }] }] }
      - from: src
        send: [mpls: { label: 16007 }, ipv4: { dst: 203.0.113.7 }, udp: {}]
        expect: [{ link: dut -> dst, packet: [mpls: { label: 20007, ttl: any }, ipv4: {}, udp: {}] }]
      - covers: [rfc8667/2.1/index, rfc8660/2.10.1/push]
        from: src
        send: [ipv4: { dst: 203.0.113.7 }, udp: {}]
        expect: [{ link: dut -> dst, packet: [mpls: { label: 20007 }, ipv4: { ttl: any }, udp: {}] }]

  - id: several-ranges
    title: An index is counted through the ranges in their order, as in the example of section 3.1
    covers: [rfc8667/3.1/ordered, rfc8660/2.4/ranges]
    steps:
      - from: dst
        lsp:
          tlvs:
            - capability:
                routerId: 192.0.2.2
                tlvs: [srgb: { flags: { i: 1, v: 1 }, ranges: [{ first: 100, size: 100 }, { first: 1000, size: 100 }, { first: 500, size: 100 }] }]
            - ipv4Prefixes:
                - { prefix: 203.0.113.99/32, tlvs: [prefixSid: { flags: { p: 1 }, index: 99 }] }
                - { prefix: 203.0.113.100/32, tlvs: [prefixSid: { flags: { p: 1 }, index: 100 }] }
                - { prefix: 203.0.113.200/32, tlvs: [prefixSid: { flags: { p: 1 }, index: 200 }] }
      - from: src
        send: [mpls: { label: 16099 }, ipv4: { dst: 203.0.113.7 }, udp: {}]
        expect: [{ link: dut -> dst, packet: [mpls: { label: 199, ttl: any }, ipv4: {}, udp: {}] }]
      - from: src
        send: [mpls: { label: 16100 }, ipv4: { dst: 203.0.113.7 }, udp: {}]
        expect: [{ link: dut -> dst, packet: [mpls: { label: 1000, ttl: any }, ipv4: {}, udp: {}] }]
      - from: src
        send: [mpls: { label: 16200 }, ipv4: { dst: 203.0.113.7 }, udp: {}]
        expect: [{ link: dut -> dst, packet: [mpls: { label: 500, ttl: any }, ipv4: {}, udp: {}] }]

  - id: first-counts
    title: Of several SRGBs, the first in the lowest-numbered LSP counts, though it comes last
    covers: [rfc8667/3.1/first]
    steps:
      - *index7
      - from: dst
        lsp:
          fragment: 2
          tlvs: [capability: { routerId: 192.0.2.2, tlvs: [srgb: { flags: { i: 1, v: 1 }, ranges: [{ first: 40000, size: 1000 }] }] }]
      - from: dst
        lsp:
          tlvs:
            - capability:
                routerId: 192.0.2.2
                tlvs:
                  - srgb: { flags: { i: 1, v: 1 }, ranges: [{ first: 20000, size: 1000 }] }
                  - srgb: { flags: { i: 1, v: 1 }, ranges: [{ first: 30000, size: 1000 }] }
      - from: src
        send: [mpls: { label: 16007 }, ipv4: { dst: 203.0.113.7 }, udp: {}]
        expect: [{ link: dut -> dst, packet: [mpls: { label: 20007, ttl: any }, ipv4: {}, udp: {}] }]

  - id: label-bits
    title: The four bits before the first label of a range are no part of it
    covers: [rfc8667/2.3/label]
    steps:
      # 20000 is 04e20.
      - from: dst
        lsp: { tlvs: [capability: { routerId: 192.0.2.2, tlvs: [srgb: { flags: { i: 1, v: 1 }, ranges: [{ first: 0xf04e20, size: 1000 }] }] }] }
      - *index7
      - from: src
        send: [mpls: { label: 16007 }, ipv4: { dst: 203.0.113.7 }, udp: {}]
        expect: [{ link: dut -> dst, packet: [mpls: { label: 20007, ttl: any }, ipv4: {}, udp: {}] }]

  # RFC 8660 lets the router fall back on other means of reaching the prefix, so the packet may also come unlabelled.
  - id: too-small
    title: A neighbour whose SRGB ends before the index is sent no label
    covers: [rfc8660/2.4/in-range]
    steps:
      - from: dst
        lsp: { tlvs: [capability: { routerId: 192.0.2.2, tlvs: [srgb: { flags: { i: 1, v: 1 }, ranges: [{ first: 20000, size: 7 }] }] }] }
      - *index7
      - from: src
        send: [mpls: { label: 16007 }, ipv4: { dst: 203.0.113.7 }, udp: {}]
        expect: [{ link: dut -> dst, packet: [ipv4: { ttl: any }, udp: {}], optional: true }]
      - twin:
          - from: dst
            lsp: { tlvs: [capability: { routerId: 192.0.2.2, tlvs: [srgb: { flags: { i: 1, v: 1 }, ranges: [{ first: 20000, size: 8 }] }] }] }
          - from: src
            send: [mpls: { label: 16007 }, ipv4: { dst: 203.0.113.7 }, udp: {}]
            expect: [{ link: dut -> dst, packet: [mpls: { label: 20007, ttl: any }, ipv4: {}, udp: {}] }]
            covers: [rfc8667/2.1/index]

  - id: overlapping
    title: A neighbour whose SRGB has ranges that overlap is sent no label
    covers: [rfc8667/3.1/overlap, rfc8660/2.3/ignore-invalid]
    steps:
      - from: dst
        lsp:
          tlvs:
            - capability:
                routerId: 192.0.2.2
                tlvs: [srgb: { flags: { i: 1, v: 1 }, ranges: [{ first: 20000, size: 100 }, { first: 20099, size: 100 }] }]
      - *index7
      - from: src
        send: [mpls: { label: 16007 }, ipv4: { dst: 203.0.113.7 }, udp: {}]
        expect: [{ link: dut -> dst, packet: [ipv4: { ttl: any }, udp: {}], optional: true }]
      - twin:
          - from: dst
            lsp: { tlvs: [capability: { routerId: 192.0.2.2, tlvs: [srgb: { flags: { i: 1, v: 1 }, ranges: [{ first: 20000, size: 8 }] }] }] }
          - from: src
            send: [mpls: { label: 16007 }, ipv4: { dst: 203.0.113.7 }, udp: {}]
            expect: [{ link: dut -> dst, packet: [mpls: { label: 20007, ttl: any }, ipv4: {}, udp: {}] }]
            covers: [rfc8667/2.1/index]

  - id: reserved-labels
    title: A neighbour whose SRGB starts among the reserved labels is sent no label
    covers: [rfc8660/2.3/ignore-invalid]
    steps:
      - from: dst
        lsp: { tlvs: [capability: { routerId: 192.0.2.2, tlvs: [srgb: { flags: { i: 1, v: 1 }, ranges: [{ first: 15, size: 100 }] }] }] }
      - *index7
      - from: src
        send: [mpls: { label: 16007 }, ipv4: { dst: 203.0.113.7 }, udp: {}]
        expect: [{ link: dut -> dst, packet: [ipv4: { ttl: any }, udp: {}], optional: true }]
      - twin:
          - from: dst
            lsp: { tlvs: [capability: { routerId: 192.0.2.2, tlvs: [srgb: { flags: { i: 1, v: 1 }, ranges: [{ first: 20000, size: 8 }] }] }] }
          - from: src
            send: [mpls: { label: 16007 }, ipv4: { dst: 203.0.113.7 }, udp: {}]
            expect: [{ link: dut -> dst, packet: [mpls: { label: 20007, ttl: any }, ipv4: {}, udp: {}] }]
            covers: [rfc8667/2.1/index]

  - id: reserved-second-range
    title: A neighbour whose second SRGB range holds a reserved label is sent no label
    covers: [rfc8660/2.3/ignore-invalid]
    steps:
      - from: dst
        lsp: { tlvs: [capability: { routerId: 192.0.2.2, tlvs: [srgb: { flags: { i: 1, v: 1 }, ranges: [{ first: 20000, size: 100 }, { first: 15, size: 100 }] }] }] }
      - *index7
      - from: src
        send: [mpls: { label: 16007 }, ipv4: { dst: 203.0.113.7 }, udp: {}]
        expect: [{ link: dut -> dst, packet: [ipv4: { ttl: any }, udp: {}], optional: true }]
      - twin:
          - from: dst
            lsp: { tlvs: [capability: { routerId: 192.0.2.2, tlvs: [srgb: { flags: { i: 1, v: 1 }, ranges: [{ first: 20000, size: 100 }] }] }] }
          - from: src
            send: [mpls: { label: 16007 }, ipv4: { dst: 203.0.113.7 }, udp: {}]
            expect: [{ link: dut -> dst, packet: [mpls: { label: 20007, ttl: any }, ipv4: {}, udp: {}] }]
            covers: [rfc8667/2.1/index]

  - id: beyond-last-label
    title: A neighbour whose SRGB goes beyond the last label is sent no label
    covers: [rfc8660/2.3/ignore-invalid]
    steps:
      - from: dst
        lsp: { tlvs: [capability: { routerId: 192.0.2.2, tlvs: [srgb: { flags: { i: 1, v: 1 }, ranges: [{ first: 1048000, size: 1000 }] }] }] }
      - *index7
      - from: src
        send: [mpls: { label: 16007 }, ipv4: { dst: 203.0.113.7 }, udp: {}]
        expect: [{ link: dut -> dst, packet: [ipv4: { ttl: any }, udp: {}], optional: true }]
      - twin:
          - from: dst
            lsp: { tlvs: [capability: { routerId: 192.0.2.2, tlvs: [srgb: { flags: { i: 1, v: 1 }, ranges: [{ first: 1048000, size: 500 }] }] }] }
          - from: src
            send: [mpls: { label: 16007 }, ipv4: { dst: 203.0.113.7 }, udp: {}]
            expect: [{ link: dut -> dst, packet: [mpls: { label: 1048007, ttl: any }, ipv4: {}, udp: {}] }]
            covers: [rfc8667/2.1/index]
