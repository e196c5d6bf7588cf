# Alt floods octets that are laid out from the figures, and the router must pass on what they mean.
suite: rfc9352/layouts
title: The TLVs of SRv6, octet by octet
lab: fork
tags: [control-plane, isis, layout]

configure:
  dut:
    locator: "2001:db8:a:1::/64"
    isis: { system: 1, srv6: true, links: [{ via: dst }, { via: alt }] }

cases:
  - id: flooded
    title: Capabilities, depths, locators, End SIDs and End.X SIDs are flooded as they came
    covers: [rfc1142/7.3.14/flood]
    steps:
      - from: alt
        lsp:
          tlvs:
            - raw: "f2 17 c0000203 00  19 02 4000  17 0c 0109 2901 2a02 2b03 2c04 2d05"
            - raw: "1b 2f 0000  0000000a 00 00 30 20010db8000f 1f  04 01 88  05 1a 00 0002 20010db8000f00010000000000000000 06 01 04 20101101"
            - raw: "1b 22 0102  0000000b 80 01 28 20010db801 03 04 01 50  0000000c 00 80 28 20010db802 03 04 01 20"
            - raw: >-
                16 63 00000000000301 00000d 58  0f 02 2c06
                2b 1c 80 00 02 0005 20010db8000f000e0000000000000000 06 01 04 20101200
                2b 16 40 01 03 0010 20010db80100000e0000000000000000 00
                2c 1c 000000000004 20 80 04 0006 20010db80200000e0000000000000000 00
      - observe:
          - link: dut -> dst
            system: 1003
            covers: [rfc9352/2/capabilities, rfc9352/4/msd]
            lsp:
              including:
                - capability:
                    tlvs:
                      - srv6Capabilities: { flags: { o: 1, reserved: 0 } }
                      - nodeMsd:
                          - { type: labels, value: 9 }
                          - { type: segmentsLeft, value: 1 }
                          - { type: endPop, value: 2 }
                          - { type: any, value: 3 }
                          - { type: encaps, value: 4 }
                          - { type: endD, value: 5 }
          - link: dut -> dst
            system: 1003
            covers: [rfc9352/7/format, rfc9352/9/format]
            lsp:
              including:
                - locators:
                    topology: 0
                    locators:
                      - metric: 10
                        flags: { d: 0 }
                        algorithm: 0
                        prefix: "2001:db8:f::/48"
                        tlvs:
                          - prefixFlags: { x: 1, r: 0, n: 0, e: 0, a: 1 }
                          - end: { behavior: End+PSP, sid: "2001:db8:f:1::", tlvs: [structure: { block: 32, node: 16, function: 17, argument: 1 }] }
                - locators:
                    topology: 258
                    locators:
                      - { metric: 11, flags: { d: 1 }, algorithm: 1, prefix: "2001:db8:100::/40", tlvs: [prefixFlags: { x: 0, r: 1, n: 0, e: 1, a: 0 }] }
                      - { metric: 12, algorithm: 128, prefix: "2001:db8:200::/40", tlvs: [prefixFlags: { x: 0, r: 0, n: 1, e: 0, a: 0 }] }
          - link: dut -> dst
            system: 1003
            covers: [rfc9352/8/format]
            lsp:
              including:
                - neighbors:
                    - tlvs:
                        - linkMsd: [{ type: encaps, value: 6 }]
                        - endX: { flags: { b: 1, s: 0, p: 0 }, algorithm: 0, weight: 2, behavior: End.X, sid: "2001:db8:f:e::", tlvs: [structure: { function: 18 }] }
                        - endX: { flags: { b: 0, s: 1, p: 0 }, algorithm: 1, weight: 3, behavior: End.DX6, sid: "2001:db8:100:e::" }
                        - lanEndX: { neighbor: 0000.0000.0004, flags: { b: 0, s: 0, p: 1 }, algorithm: 128, weight: 4, behavior: End.X+PSP, sid: "2001:db8:200:e::" }
