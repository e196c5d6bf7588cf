# Octets laid out from RFC 8964 section 4.2.1 go through the router, and each field is then read by its name.
suite: rfc8964/layouts
title: The layout of the control word
lab: line
tags: [layout]

configure:
  dut:
    mplsServices: { flow: { sLabels: [100], sequenceBits: 28, replicate: { members: [{ sLabel: 200, via: dst }] } } }

cases:
  - id: control-word
    title: A relay keeps the 28 bits that follow the four zeros
    covers: [rfc8964/4.2.1/present, rfc8964/4.5.2/preserved]
    steps:
      - from: src
        send:
          - mpls: { label: 100 }
          - raw: "08070605"
          - ipv6: { dst: "2001:db8:f::1" }
          - udp: {}
        expect:
          - link: dut -> dst
            packet:
              - mpls: { label: 200, ttl: any }
              - controlWord: { zero: 0, sequence: 0x8070605 }
              - ipv6: { dst: "2001:db8:f::1" }
              - udp: {}
              - payload: { bytes: any }
