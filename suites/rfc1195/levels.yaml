# The router is a border router: dst and system 3 behind it are in its level-1 area, and alt is in the backbone.
suite: rfc1195/levels
title: Prefixes that go from level 1 to level 2
lab: fork
tags: [control-plane, isis]

configure:
  dut:
    isis: { system: 1, links: [{ via: dst, metric: 15 }, { via: alt }] }
    isisOptions: { level1: [dst] }

cases:
  - id: metric
    title: A prefix goes up with the least sum of distance and metric
    covers: [rfc1195/3.2/metric]
    steps:
      - { from: dst, lsp: { tlvs: [ipv4Prefixes: [{ prefix: 203.0.113.0/24, metric: 30 }]] } }
      - { from: dst, lsp: { system: 3, tlvs: [ipv4Prefixes: [{ prefix: 203.0.113.0/24, metric: 7 }]] } }
      - within: 120000
        observe:
          - { link: dut -> alt, system: 1, lsp: { including: [ipv4Prefixes: { including: [{ prefix: 203.0.113.0/24, metric: 32 }] }] } }

  # A border router need not pass an external prefix on, but must not call it internal.
  - id: external
    title: An external IPv6 prefix does not lose its external bit
    covers: [rfc5308/2/external]
    steps:
      - { from: dst, lsp: { tlvs: [ipv6Prefixes: [{ prefix: "2001:db8:e::/48", flags: { external: 1 } }, { prefix: "2001:db8:f::/48" }]] } }
      - within: 120000
        observe:
          - link: dut -> alt
            system: 1
            lsp:
              including: [ipv6Prefixes: { including: [prefix: "2001:db8:f::/48"] }]
              excluding: [ipv6Prefixes: { including: [{ prefix: "2001:db8:e::/48", flags: { external: 0 } }] }]
