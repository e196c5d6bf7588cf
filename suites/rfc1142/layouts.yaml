# Alt floods octets that are laid out from RFC 1142, 1195, 5120, 5305 and 5308, and the router must pass on what they
# mean. They stand in the LSP of a system that nothing leads to, so the router has no use for them.
suite: rfc1142/layouts
title: The TLVs that Segment Routing builds on, octet by octet
lab: fork
tags: [control-plane, isis, layout]

configure:
  dut:
    isis: { system: 1, links: [{ via: dst }, { via: alt }] }

cases:
  - id: flooded
    title: Addresses, links and prefixes of every kind are flooded as they came
    covers: [rfc1142/7.3.14/flood]
    steps:
      - from: alt
        lsp:
          system: 3
          omit: [areas, protocols, neighbors]
          tlvs:
            - raw: "01 06 03490001 0139  81 03 cc8e81  0e 02 05d4  89 02 7233  84 04 c0000203  86 04 c0000204  e5 04 8000 4002"
            - raw: "8c 10 20010db8000000000000000000000004  e8 10 20010db8000000000000000000000003"
            - raw: "02 0c 00 0a808182 00000000000400  80 0c 8b808080 0a010000 ffff0000  82 0c 4c808080 0a020000 ffff0000"
            - raw: >-
                16 84 00000000000400 010203 79  0304 00000005  0408 00000001 00000002  0604 c0000205  0804 c0000206
                0904 3f800000  0a04 40000000  0b20 3f800000 40000000 40400000 40800000 40a00000 40c00000 40e00000 41000000
                0c10 20010db8000000000000000000000005  0d10 20010db8000000000000000000000006  1203 010014  c804 00000000
            - raw: "17 0b 00000000000500 000001 00  de 0d 0002 00000000000600 000002 00  df 0d 0003 00000000000700 000003 00"
            - raw: "87 2e  0100000a 99 c0000280  0000000b 48 0a 1e 0104 00000009 0b04 c0000207 0c10 20010db8000000000000000000000007"
            - raw: "ec 14  0100000c 80 20 20010db8  0000000d 40 20 20010db9"
            - raw: "eb 08 0003 0000000e 08 0b  ed 09 0002 0000000f 00 08 20  83 03 02 fde8"
      - observe:
          - link: dut -> dst
            system: 3
            lsp:
              - areas: ["490001", "39"]
              - protocols: [ipv4, ipv6, clnp]
              - lspBufferSize: 1492
              - hostname: r3
              - ipv4Addresses: [192.0.2.3]
              - teRouterId: 192.0.2.4
              - topologies: [{ overload: 1, attached: 0, topology: 0 }, { overload: 0, attached: 1, topology: 2 }]
              - ipv6TeRouterId: "2001:db8::4"
              - ipv6Addresses: ["2001:db8::3"]
              - narrowNeighbors: { virtual: 0, neighbors: [{ metric: 10, otherMetrics: "808182", neighbor: 0000.0000.0004.00 }] }
              - narrowPrefixes: [{ down: 1, external: 0, metric: 11, address: 10.1.0.0, mask: 255.255.0.0 }]
              - narrowExternalPrefixes: [{ down: 0, external: 1, metric: 12, address: 10.2.0.0 }]
              - neighbors:
                  - neighbor: 0000.0000.0004.00
                    metric: 0x010203
                    tlvs:
                      - adminGroup: 5
                      - linkIds: { local: 1, remote: 2 }
                      - ipv4Interface: 192.0.2.5
                      - ipv4Neighbor: 192.0.2.6
                      - bandwidth: 1
                      - reservable: 2
                      - unreserved: [1, 2, 3, 4, 5, 6, 7, 8]
                      - ipv6Interface: "2001:db8::5"
                      - ipv6Neighbor: "2001:db8::6"
                      - teMetric: 0x010014
                      - unknown: { type: 200 }
              - neighborAttributes: [{ neighbor: 0000.0000.0005.00, metric: 1 }]
              - topologyNeighbors: { topology: 2, neighbors: [{ neighbor: 0000.0000.0006.00, metric: 2 }] }
              - topologyNeighborAttributes: { topology: 3, neighbors: [{ neighbor: 0000.0000.0007.00, metric: 3 }] }
              - ipv4Prefixes:
                  - { metric: 0x0100000a, flags: { down: 1 }, prefix: 192.0.2.128/25 }
                  - { metric: 11, flags: { down: 0 }, prefix: 10.0.0.0/8, tlvs: [tags: [9], ipv4Source: 192.0.2.7, ipv6Source: "2001:db8::7"] }
              - ipv6Prefixes:
                  - { metric: 0x0100000c, flags: { down: 1, external: 0 }, prefix: "2001:db8::/32" }
                  - { metric: 13, flags: { down: 0, external: 1 }, prefix: "2001:db9::/32" }
              - topologyIpv4Prefixes: { topology: 3, prefixes: [{ metric: 14, prefix: 11.0.0.0/8 }] }
              - topologyIpv6Prefixes: { topology: 2, prefixes: [{ metric: 15, prefix: "2000::/8" }] }
              - interDomain: { type: 2, value: "fde8" }
