# Dst floods what is broken, in the name of system 3. The router must go on routing by alt's sound LSP.
suite: rfc1142/malformed
title: LSPs and hellos that cannot be read
lab: fork
tags: [control-plane, isis]

configure:
  dut:
    isis: { system: 1, links: [{ via: dst }, { via: alt }] }

cases:
  - id: survived
    title: TLVs that are cut short or run over, and PDUs that end too soon, leave the other routes in place
    covers: [rfc1142/7.3.14/invalid]
    steps:
      - { from: alt, lsp: { tlvs: [ipv6Prefixes: [{ prefix: "2001:db8:f::/48" }]] } }
      - { from: dst, control: alt, lsp: { system: 3 } }
      # A TLV that runs past the end of its LSP.
      - { from: dst, control: alt, lsp: { system: 3, fragment: 1, tlvs: [raw: "ec 40 0000000a"] } }
      # A Prefix-SID of one octet, an SRGB without its first label, and an Adj-SID that runs past its neighbour.
      - { from: dst, control: alt, lsp: { system: 3, fragment: 2, tlvs: [raw: "87 0d 0000000a 60 cb007107 03 03 01 00"] } }
      - { from: dst, control: alt, lsp: { system: 3, fragment: 3, tlvs: [raw: "f2 0b c0000203 00 02 04 c0 0003e8"] } }
      - { from: dst, control: alt, lsp: { system: 3, fragment: 4, tlvs: [raw: "16 0e 00000000100200 00000a 03 1f 05 30"] } }
      # An End SID of four octets, and a SID Structure of one.
      - { from: dst, control: alt, lsp: { system: 3, fragment: 5, tlvs: [raw: "1b 16 0000 0000000a 00 00 30 20010db8000e 06 05 04 00 0001 20"] } }
      - from: dst
        control: alt
        lsp: { system: 3, fragment: 6, tlvs: [raw: "1b 29 0000 0000000a 00 00 30 20010db8000e 19 05 17 00 0001 20010db8000e00010000000000000000 03 01 01 20"] }
      # An LSP and a hello whose lengths lie beyond their frames, and a PDU that ends inside its header.
      - { from: dst, control: alt, pdu: { lsp: { id: 0000.0000.0003.00-07, sequence: 1, lifetime: 1200, length: 1400 } } }
      - { from: dst, control: alt, pdu: { hello: { levels: 2, source: 0000.0000.1002, holdingTime: 65535, length: 1400 } } }
      - { from: dst, control: alt, pdu: { raw: "831b0100 14" } }
      - from: src
        send: [ipv6: { dst: "2001:db8:f::1" }, udp: {}]
        expect: [{ link: dut -> alt, packet: [ipv6: { hopLimit: any }, udp: {}] }]
