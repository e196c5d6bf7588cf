# The policy names a link from dst to system 3 by its two addresses (RFC 9256 section 4, type K), and the router looks
# the End.X SID up in its database. In the LAN cases that link leads across the pseudonode 0000.0000.0003.01.
suite: rfc9352/adjacency-sids
title: What a router does with the End.X SIDs that it receives
lab: fork
anyForm: true
tags: [control-plane, isis]

configure:
  dut:
    locator: "2001:db8:a:1::/64"
    encapsulationSource: "2001:db8:a:1::1"
    isis: { system: 1, srv6: true, links: [{ via: dst }, { via: alt }] }
    isisOptions: { steer: [{ prefix: "2001:db8:7::/48", segments: [{ local: "2001:db8:c::2", remote: "2001:db8:c::3" }] }] }

anchors:
  # The /40 gives a SID outside the locators a route, so that only the rule keeps it from being used.
  - &node
    from: dst
    lsp:
      tlvs:
        - capability: { routerId: 192.0.2.2, tlvs: [algorithms: [0, 1], srv6Capabilities: {}] }
        - ipv6Prefixes: [{ prefix: "2001:db8:f00::/40" }]
        - locators: { locators: [{ prefix: "2001:db8:f02::/48", algorithm: 0 }, { prefix: "2001:db8:f12::/48", algorithm: 1 }] }
  - &local { ipv6Interface: "2001:db8:c::2" }
  - &remote { ipv6Neighbor: "2001:db8:c::3" }
  - &structure { structure: { block: 32, node: 16, function: 16, argument: 0 } }
  - &steered [ipv6: { dst: "2001:db8:7::1" }, udp: {}]
  - &noRoute [{ link: dut -> src, icmpv6: { type: 1, code: any }, optional: true }]
  - &toSid
    - link: dut -> dst
      packet: [ipv6: { dst: "2001:db8:f02:e::" }, srh: { segmentList: ["2001:db8:f02:e::"], segmentsLeft: 0 }, ipv6: { hopLimit: any }, udp: {}]
  - &faults
    - { name: outside, fault: outside the locators of its node, rule: rfc9352/8/ignore-outside, behavior: End.X, sid: "2001:db8:f03:e::", tlvs: [*structure] }
    - { name: other-algorithm, fault: in a locator of another algorithm, rule: rfc9352/8/ignore-outside, behavior: End.X, sid: "2001:db8:f12:e::", tlvs: [*structure] }
    - { name: two-structures, fault: with two SID Structures, rule: rfc9352/9/ignore-repeated, behavior: End.X, sid: "2001:db8:f02:e::", tlvs: [*structure, *structure] }
    - name: too-long
      fault: whose structure adds up to 129 bits
      rule: rfc9352/9/ignore-too-long
      behavior: End.X
      sid: "2001:db8:f02:e::"
      tlvs: [structure: { block: 32, node: 16, function: 16, argument: 65 }]
    - { name: unknown-behavior, fault: with an unassigned behaviour, rule: rfc9352/8/unknown-behavior, behavior: 32000, sid: "2001:db8:f02:e::", tlvs: [*structure] }

cases:
  - id: $each.name-ignored
    title: An End.X SID $each.fault is ignored
    covers: [$each.rule]
    each: *faults
    steps:
      - *node
      - { from: dst, lsp: { system: 3 } }
      - from: dst
        lsp:
          fragment: 1
          tlvs: [neighbors: [{ neighbor: 0000.0000.0003.00, metric: 10, tlvs: [*local, *remote, endX: { behavior: $each.behavior, sid: $each.sid, tlvs: $each.tlvs }] }]]
      - { from: src, send: *steered, expect: *noRoute }
      - twin:
          - from: dst
            lsp:
              fragment: 1
              tlvs: [neighbors: [{ neighbor: 0000.0000.0003.00, metric: 10, tlvs: [*local, *remote, endX: { behavior: End.X, sid: "2001:db8:f02:e::", tlvs: [*structure] }] }]]
          - { from: src, send: *steered, expect: *toSid, covers: [rfc9352/8/format] }

  - id: lan-$each.name-ignored
    title: A LAN End.X SID $each.fault is ignored
    covers: [$each.rule]
    each: *faults
    steps:
      - *node
      - { from: dst, lsp: { system: 3, pseudonode: 1, tlvs: [neighbors: [{ neighbor: 0000.0000.1002.00 }, { neighbor: 0000.0000.0003.00 }]] } }
      - { from: dst, lsp: { system: 3, tlvs: [neighbors: [{ neighbor: 0000.0000.0003.01, metric: 10, tlvs: [ipv6Interface: "2001:db8:c::3"] }]] } }
      - from: dst
        lsp:
          fragment: 1
          tlvs:
            - neighbors:
                - neighbor: 0000.0000.0003.01
                  metric: 10
                  tlvs: [*local, lanEndX: { neighbor: 0000.0000.0003, behavior: $each.behavior, sid: $each.sid, tlvs: $each.tlvs }]
      - { from: src, send: *steered, expect: *noRoute }
      - twin:
          - from: dst
            lsp:
              fragment: 1
              tlvs:
                - neighbors:
                    - neighbor: 0000.0000.0003.01
                      metric: 10
                      tlvs: [*local, lanEndX: { neighbor: 0000.0000.0003, behavior: End.X, sid: "2001:db8:f02:e::", tlvs: [*structure] }]
          - { from: src, send: *steered, expect: *toSid, covers: [rfc9352/8/format] }

  - id: $each.name-used
    title: An End.X SID $each.oddity is used
    covers: [$each.rule]
    each:
      - name: reserved-flags
        oddity: with reserved flags
        rule: rfc9352/8/ignore-reserved
        sids: [endX: { flags: { reserved: 0x0f }, behavior: End.X, sid: "2001:db8:f02:e::" }]
      - name: unknown-sub-sub-tlv
        oddity: with an unassigned sub-sub-TLV
        rule: rfc9352/8/foreign-sub-sub-tlv
        sids: [endX: { behavior: End.X, sid: "2001:db8:f02:e::", tlvs: [unknown: { type: 200, value: "ff" }, *structure] }]
      - name: second-sid
        oddity: behind one of another algorithm
        rule: rfc9352/8/several-sids
        sids: [endX: { algorithm: 1, behavior: End.X, sid: "2001:db8:f12:e::" }, endX: { behavior: End.X, sid: "2001:db8:f02:e::" }]
    steps:
      - *node
      - { from: dst, lsp: { system: 3 } }
      - { from: dst, lsp: { fragment: 1, tlvs: [neighbors: [{ neighbor: 0000.0000.0003.00, metric: 10, tlvs: [*local, *remote, $each.sids] }]] } }
      - { from: src, send: *steered, expect: *toSid }
