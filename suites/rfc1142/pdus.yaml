# The octets are laid out from section 9. Dst is system 0000.0000.1002.
suite: rfc1142/pdus
title: LSPs and sequence numbers PDUs, octet by octet
lab: fork
tags: [control-plane, isis, layout]

configure:
  dut:
    isis: { system: 1, links: [{ via: dst }] }

cases:
  - id: level-$each.level
    title: At level $each.level, an LSP is used and acknowledged, and sequence numbers draw a request or a newer version
    covers: [rfc1142/7.3.15.1/acknowledge, rfc1142/9.9/format]
    each:
      - { level: 2, dut: {}, lsp: "14", checksum: "3c74", flags: "03", csnp: "19", psnp: "1b" }
      - { level: 1, dut: { isisOptions: { level1: [dst] } }, lsp: "12", checksum: "3a78", flags: "01", csnp: "18", psnp: "1a" }
    configure: { dut: $each.dut }
    steps:
      # Length, lifetime, ID, sequence number, checksum and flags; then 2001:db8:f::/48 in TLV 236.
      - from: dst
        pdu: { raw: "831b0100 $each.lsp 010000  0029 04b0 0000000010020007 01020304 $each.checksum $each.flags  ec0c 0000000a 00 30 20010db8000f" }
        reply: { psnp: { level: $each.level, tlvs: { including: [{ lspEntries: { including: [{ id: 0000.0000.1002.00-07, sequence: 0x01020304 }] } }] } } }
      - covers: [rfc1142/9.9/format]
        from: src
        send: [ipv6: { dst: "2001:db8:f::1" }, udp: {}]
        expect: [{ link: dut -> dst, packet: [ipv6: { hopLimit: any }, udp: {}] }]
      # Length, source, first and last ID; then one entry: lifetime, ID, sequence number and checksum.
      - covers: [rfc1142/7.3.15.2/request]
        from: dst
        pdu: { raw: "83210100 $each.csnp 010000  0033 00000000100200 0000000000090000 000000000009ffff  0910 04b0 0000000000090100 00000005 abcd" }
        reply: { psnp: { tlvs: { including: [{ lspEntries: { including: [{ id: 0000.0000.0009.01-00, sequence: { max: 4 } }] } }] } } }
      # A range with no entry says that dst has none of those LSPs.
      - covers: [rfc1142/7.3.15.2/unlisted]
        from: dst
        pdu: { raw: "83210100 $each.csnp 010000  0021 00000000100200 0000000010020006 0000000010020008" }
        reply: { lsp: { level: $each.level, id: 0000.0000.1002.00-07, lifetime: { min: 600, max: 65535 }, sequence: 0x01020304, flags: { min: 1, max: 3 } } }
      - covers: [rfc1142/7.3.15.2/older]
        from: dst
        pdu: { raw: "83110100 $each.psnp 010000  0023 00000000100200  0910 04b0 0000000010020007 01020303 abcd" }
        reply: { lsp: { id: 0000.0000.1002.00-07, sequence: 0x01020304 } }
      - covers: [rfc1142/7.3.15.1/older]
        from: dst
        pdu: { lsp: { level: $each.level, id: 0000.0000.1002.00-07, sequence: 1, lifetime: 1200, flags: 3 } }
        reply: { lsp: { id: 0000.0000.1002.00-07, sequence: 0x01020304 } }
      - covers: [rfc1142/7.3.16.1/own]
        from: dst
        pdu: { lsp: { level: $each.level, id: 0000.0000.0001.00-00, sequence: 1000000, lifetime: 1200, flags: 3 } }
        reply: { lsp: { id: 0000.0000.0001.00-00, sequence: { min: 1000001 }, lifetime: { min: 1 } } }

  - id: known-lsp
    title: A duplicate is acknowledged, a newer entry draws a request, and a range of one ID draws that LSP
    covers: [rfc1142/7.3.17/duplicate]
    steps:
      - { from: dst, lsp: { fragment: 98, sequence: 5 } }
      - from: dst
        pdu: { lsp: { level: 2, id: 0000.0000.1002.00-62, sequence: 5, lifetime: 1200, flags: 3 } }
        reply: { psnp: { tlvs: { including: [lspEntries: { including: [{ id: 0000.0000.1002.00-62, sequence: 5 }] }] } } }
      - covers: [rfc1142/7.3.15.2/newer]
        from: dst
        pdu:
          csnp:
            level: 2
            source: 0000.0000.1002.00
            start: 0000.0000.1002.00-62
            end: 0000.0000.1002.00-62
            tlvs: [lspEntries: [{ id: 0000.0000.1002.00-62, sequence: 6, lifetime: 1200, checksum: 0xabcd }]]
        reply: { psnp: { tlvs: { including: [lspEntries: { including: [{ id: 0000.0000.1002.00-62, sequence: { max: 5 } }] }] } } }
      - covers: [rfc1142/7.3.15.2/unlisted]
        from: dst
        pdu: { csnp: { level: 2, source: 0000.0000.1002.00, start: 0000.0000.1002.00-62, end: 0000.0000.1002.00-62 } }
        reply: { lsp: { id: 0000.0000.1002.00-62, sequence: 5 } }

  # A router that kept the purge would take the later LSP, with its lower number, for an old one.
  - id: unknown-purge
    title: A purge of an unknown LSP is acknowledged and forgotten
    covers: [rfc1142/7.3.16.4/unknown]
    steps:
      - from: dst
        pdu: { lsp: { level: 2, id: 0000.0000.1002.00-63, sequence: 9000000, lifetime: 0, flags: 3 } }
        reply: { psnp: { tlvs: { including: [lspEntries: { including: [{ id: 0000.0000.1002.00-63, sequence: 9000000 }] }] } } }
      - { from: dst, lsp: { fragment: 99, sequence: 8000000, tlvs: [ipv6Prefixes: [prefix: "2001:db8:f::/48"]] } }
      - { from: src, send: [ipv6: { dst: "2001:db8:f::1" }, udp: {}], expect: [{ link: dut -> dst, packet: [ipv6: { hopLimit: any }, udp: {}] }] }
