# The router is a border router: dst is in its level-1 area, and alt is in the backbone.
suite: rfc9352/levels
title: Locators that cross from level 1 to level 2
lab: fork
tags: [control-plane, isis]

configure:
  dut:
    locator: "2001:db8:a:1::/64"
    isis: { system: 1, srv6: true, links: [{ via: dst }, { via: alt }] }
    isisOptions: { level1: [dst] }

cases:
  - id: leaked
    title: A locator that is leaked upwards gets Prefix Attribute Flags, and keeps its A flag
    covers: [rfc9352/7/leaked-flags]
    steps:
      - from: dst
        lsp:
          tlvs:
            - capability: { routerId: 192.0.2.2, tlvs: [srv6Capabilities: {}] }
            - locators: { locators: [{ prefix: "2001:db8:e::/48" }, { prefix: "2001:db8:f::/48", tlvs: [prefixFlags: { a: 1 }] }] }
            - ipv6Prefixes: [{ prefix: "2001:db8:e::/48" }, { prefix: "2001:db8:f::/48", tlvs: [prefixFlags: { a: 1 }] }]
      - within: 120000
        observe:
          - link: dut -> alt
            system: 1
            lsp: { including: [{ locators: { locators: { including: [{ prefix: "2001:db8:e::/48", tlvs: { including: [{ prefixFlags: any }] } }] } } }] }
          - link: dut -> alt
            system: 1
            covers: [rfc9352/6/leaked]
            lsp:
              including:
                - locators: { locators: { including: [{ prefix: "2001:db8:f::/48", tlvs: { including: [{ prefixFlags: { a: 1 } }] } }] } }
                - ipv6Prefixes: { including: [{ prefix: "2001:db8:f::/48", tlvs: { including: [{ prefixFlags: { a: 1 } }] } }] }
