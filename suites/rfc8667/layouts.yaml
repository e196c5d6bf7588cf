# Alt floods octets that are laid out from the figures, and the router must pass on what they mean.
suite: rfc8667/layouts
title: The TLVs of SR-MPLS, octet by octet
lab: fork
tags: [control-plane, isis, mpls, layout]

configure:
  dut:
    isis: { system: 1, srgb: { first: 16000, last: 16999 }, links: [{ via: dst }, { via: alt }] }

cases:
  - id: flooded
    title: Capabilities, Prefix-SIDs, Adj-SIDs and bindings are flooded as they came
    covers: [rfc1142/7.3.14/flood]
    steps:
      - from: alt
        lsp:
          tlvs:
            - raw: "f2 2a c0000203 00  02 11 80 000064 0103 004e20 0000c8 0103 0003e8  13 02 0001  16 09 00 0003e8 0103 003a98  18 01 81"
            - raw: "87 22  0000000a 60 cb007107 08 03 06 a0 01 00000007  0000000b 58 c63364 07 03 05 6c 00 003e87"
            - raw: "ec 15  0000000c 20 30 20010db8000f 08 03 06 10 00 00010008"
            - raw: "16 41 00000000000301 00000d 36  1f 05 b0 02 003a99  1f 06 48 03 00000009  1f 05 34 04 003a9a  20 0b 70 05 000000000004 003a9b  20 0c 88 06 000000000005 0000000a  c8 03 010203"
            - raw: "95 11 28 00 0004 20 c0000201 03 06 00 00 00000001"
            - raw: "95 10 d0 07 0001 30 20010db80001 01 03 003a9c"
            - raw: "96 12 0002 00 00 0007 18 0a0101 03 06 00 00 00000033"
      - observe:
          - link: dut -> dst
            system: 1003
            covers: [rfc8667/3.1/format, rfc8667/3.2/format, rfc8667/3.3/format, rfc8667/3.4/format]
            lsp:
              including:
                - capability:
                    routerId: 192.0.2.3
                    flags: 0
                    tlvs:
                      - srgb: { flags: { i: 1, v: 0, reserved: 0 }, ranges: [{ size: 100, first: 20000 }, { size: 200, first: 1000 }] }
                      - algorithms: [0, 1]
                      - srlb: { flags: 0, ranges: [{ size: 1000, first: 15000 }] }
                      - mappingPreference: 129
          - link: dut -> dst
            system: 1003
            covers: [rfc8667/2.1/format]
            lsp:
              including:
                - ipv4Prefixes:
                    - { prefix: 203.0.113.7/32, metric: 10, tlvs: [prefixSid: { flags: { r: 1, n: 0, p: 1, e: 0, v: 0, l: 0 }, algorithm: 1, index: 7 }] }
                    - { prefix: 198.51.100.0/24, metric: 11, tlvs: [prefixSid: { flags: { r: 0, n: 1, p: 1, e: 0, v: 1, l: 1 }, algorithm: 0, label: 16007 }] }
                - ipv6Prefixes:
                    - { prefix: "2001:db8:f::/48", metric: 12, tlvs: [prefixSid: { flags: { r: 0, n: 0, p: 0, e: 1, v: 0, l: 0 }, index: 65544 }] }
          - link: dut -> dst
            system: 1003
            covers: [rfc8667/2.2.1/format, rfc8667/2.2.2/format]
            lsp:
              including:
                - neighbors:
                    - neighbor: 0000.0000.0003.01
                      metric: 13
                      tlvs:
                        - adjSid: { flags: { f: 1, b: 0, v: 1, l: 1, s: 0, p: 0 }, weight: 2, label: 15001 }
                        - adjSid: { flags: { f: 0, b: 1, v: 0, l: 0, s: 1, p: 0 }, weight: 3, index: 9 }
                        - adjSid: { flags: { f: 0, b: 0, v: 1, l: 1, s: 0, p: 1 }, weight: 4, label: 15002 }
                        - lanAdjSid: { flags: { f: 0, b: 1, v: 1, l: 1, s: 0, p: 0 }, weight: 5, neighbor: 0000.0000.0004, label: 15003 }
                        - lanAdjSid: { flags: { f: 1, b: 0, v: 0, l: 0, s: 1, p: 0 }, weight: 6, neighbor: 0000.0000.0005, index: 10 }
                        - unknown: { type: 200, value: "010203" }
          - link: dut -> dst
            system: 1003
            covers: [rfc8667/2.4/format, rfc8667/2.5/format]
            lsp:
              including:
                - binding: { flags: { f: 0, m: 0, s: 1, d: 0, a: 1 }, unused: 0, range: 4, prefix: 192.0.2.1/32, tlvs: [prefixSid: { index: 1 }] }
                - binding: { flags: { f: 1, m: 1, s: 0, d: 1, a: 0 }, unused: 7, range: 1, prefix: "2001:db8:1::/48", tlvs: [sid: { label: 15004 }] }
                - topologyBinding: { topology: 2, range: 7, prefix: 10.1.1.0/24, tlvs: [prefixSid: { index: 51 }] }
