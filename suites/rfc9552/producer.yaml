# First is the consumer. Second stands for a neighbour in the domain.
# The AS of a node and all TLVs of the attribute are optional, so `every` and `ordered` judge only those that come.
suite: rfc9552/producer
title: How a router describes itself
lab: peers
tags: [control-plane]

configure:
  dut:
    speaker: { as: 65000, routerId: 192.0.2.1, neighbors: { first: { families: [ipv6, link-state] } } }

cases:
  - id: describes
    title: Node, link and prefix share one node key, and hold their descriptors in order
    covers: [rfc9552/5.2/keys, rfc9552/5.2/family, rfc9552/5.1/format]
    configure:
      dut:
        linkState:
          topologies:
            0: { locator: "2001:db8:a0::/44", links: { second: { routerId: 192.0.2.2, metric: 30, bandwidth: 125000000 } } }
    steps:
      - covers: [rfc9552/5.2/keys]
        observe:
          - link: dut -> first
            family: link-state
            announced: { node: { descriptors: [{ localNode: { including: [{ igpRouterId: { save: id } }] } }] } }
      - observe:
          - link: dut -> first
            covers: [rfc9552/5.2/keys]
            family: link-state
            announced:
              link:
                descriptors:
                  including: [{ localNode: { including: [{ igpRouterId: $saved.id }] } }, { remoteNode: { including: [{ igpRouterId: { not: $saved.id } }] } }]
          - link: dut -> first
            covers: [rfc9552/5.1/nlri-order]
            family: link-state
            announced: { link: { descriptors: { ordered: [localNode, remoteNode, linkIds, ipv4Interface, ipv4Neighbor, ipv6Interface, ipv6Neighbor, topologies] } } }
          - link: dut -> first
            covers: [rfc9552/5.2/node-order]
            family: link-state
            announced: { node: { descriptors: [{ localNode: { ordered: [as, bgpLsId, ospfArea, igpRouterId, bgpRouterId, memberAs] } }] } }
          - link: dut -> first
            covers: [rfc9552/5.2/addresses]
            family: link-state
            announced: { link: { descriptors: { including: [{ ipv6Interface: $dut.address.second }, { ipv6Neighbor: $second.address }], excluding: [{ linkIds: any }] } } }
          - link: dut -> first
            covers: [rfc9552/5.2/router-ids]
            family: link-state
            announced: { link: any }
            attributes: [{ linkState: { every: [{ ipv4RouterId: 192.0.2.1 }, { remoteIpv4RouterId: 192.0.2.2 }] } }]
          - link: dut -> first
            covers: [rfc9552/5.1/format]
            family: link-state
            announced: { link: any }
            attributes: [{ linkState: { every: [{ maxBandwidth: 125000000 }, { igpMetric: { oneOf: [{ small: 30 }, { ospf: 30 }, { wide: 30 }] } }] } }]
          - link: dut -> first
            covers: [rfc9552/5.2/prefix]
            family: link-state
            announced: { ipv6Prefix: { descriptors: { including: [{ localNode: { including: [{ igpRouterId: $saved.id }] } }, { prefix: "2001:db8:a0::/44" }] } } }
      - observe:
          - { link: dut -> first, family: link-state, announced: { node: { protocol: { oneOf: [direct, static] } } }, covers: [rfc9552/5.2/direct] }
          - { link: dut -> first, family: link-state, announced: { node: { instance: 0 } }, covers: [rfc9552/5.2/instance] }
          - { link: dut -> first, family: link-state, announced: { node: { descriptors: [{ localNode: { every: [{ as: 65000 }] } }] } }, covers: [rfc9552/5.2/as] }
          - { link: dut -> first, family: link-state, announced: { node: any }, nextHop: { inside: "::/0" }, covers: [rfc9552/5.5/version] }
          - link: dut -> first
            covers: [rfc9552/5.1/attribute-order]
            family: link-state
            announced: { link: any }
            attributes: [{ linkState: { ordered: [ipv4RouterId, remoteIpv4RouterId, maxBandwidth, igpMetric] } }]

  - id: only-link-state
    title: The router's other routes carry no BGP-LS Attribute
    covers: [rfc9552/5.3/only-link-state]
    configure:
      dut:
        sids: { global: { sid: "2001:db8:a0::6", behavior: End.DT6, table: main } }
        serviceRoutes: { structure: { block: 32, node: 12, function: 84, argument: 0 }, routes: [{ sid: global, prefix: "2001:db8:e::/48" }] }
        linkState: { topologies: { 0: { locator: "2001:db8:a0::/44" } } }
    steps:
      - observe:
          - { link: dut -> first, family: link-state, announced: { ipv6Prefix: any }, covers: [rfc9552/5.2/family] }
          - { link: dut -> first, family: ipv6, announced: "2001:db8:e::/48", without: [linkState] }

  - id: instance
    title: The configured Instance-ID stands in the NLRI
    covers: [rfc9552/8.2.3/instance]
    configure:
      dut:
        linkState: { instance: 0x123456789a, topologies: { 0: {} } }
    steps:
      - observe: [{ link: dut -> first, family: link-state, announced: { node: { instance: 0x123456789a } } }]
