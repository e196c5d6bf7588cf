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

  # No rule says that End SIDs go up with their locator, so they are judged only if they do.
  - id: sids
    title: A leaked locator brings no End SID that is changed or invalid
    covers: [rfc9352/7/format]
    steps:
      - from: dst
        lsp:
          tlvs:
            - capability: { routerId: 192.0.2.2, tlvs: [srv6Capabilities: {}] }
            - locators:
                locators:
                  - prefix: "2001:db8:e::/48"
                    tlvs: [end: { behavior: End, sid: "2001:db8:e:1::", tlvs: [structure: { block: 32, node: 16, function: 16, argument: 0 }] }]
      - within: 120000
        observe:
          - link: dut -> alt
            system: 1
            validSids: true
            lsp:
              including:
                - locators:
                    locators:
                      including:
                        - prefix: "2001:db8:e::/48"
                          tlvs: { every: [end: { behavior: End, sid: "2001:db8:e:1::", tlvs: { every: [structure: { block: 32, node: 16, function: 16 }] } }] }

  - id: came-down
    title: A locator with the D flag does not go up again
    covers: [rfc9352/7/down]
    steps:
      - from: dst
        lsp:
          tlvs:
            - capability: { routerId: 192.0.2.2, tlvs: [srv6Capabilities: {}] }
            - locators: { locators: [{ prefix: "2001:db8:e::/48", flags: { d: 1 } }, { prefix: "2001:db8:f::/48" }] }
      - within: 120000
        observe:
          - link: dut -> alt
            system: 1
            lsp:
              including: [locators: { locators: { including: [prefix: "2001:db8:f::/48"] } }]
              excluding: [locators: { locators: { including: [prefix: "2001:db8:e::/48"] } }]
