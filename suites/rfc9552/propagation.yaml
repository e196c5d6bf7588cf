suite: rfc9552/propagation
title: BGP-LS through a route reflector
lab: peers
tags: [control-plane]

configure:
  dut:
    speaker:
      as: 65000
      routerId: 192.0.2.1
      neighbors:
        first: { families: [link-state], client: true }
        second: { families: [link-state], client: true }

anchors:
  - &local { localNode: [{ as: 65000 }, { bgpLsId: 0 }, { igpRouterId: "000000000001" }] }
  - &remote { remoteNode: [{ as: 65000 }, { bgpLsId: 0 }, { igpRouterId: "000000000002" }] }
  - &node { node: { protocol: isis2, descriptors: [*local] } }
  - &link { link: { protocol: isis2, descriptors: [*local, *remote, { ipv6Interface: "2001:db8:12::1" }, { ipv6Neighbor: "2001:db8:12::2" }] } }
  - &prefix { ipv6Prefix: { protocol: isis2, descriptors: [*local, { prefix: "2001:db8:a::/48" }] } }
  - &structure { structure: { block: 32, node: 16, function: 16 } }
  - &unknown { unknown: { type: 40000, value: "c0ffee" } }

cases:
  # A reflector that does not know one of these TLVs must pass it on all the same, so each row holds for every speaker.
  - id: passes-$each.id
    title: A reflector passes on $each.what
    covers: [rfc9552/5.1/unknown, $each.covers]
    each:
      - { id: node, what: a node with its name and router ID, covers: [], nlri: *node, tlvs: [{ nodeName: one }, { ipv4RouterId: 192.0.2.11 }] }
      - id: link
        what: a link with its bandwidth and metrics
        covers: []
        nlri: *link
        tlvs: [{ adminGroup: 5 }, { maxBandwidth: 125000000 }, { teMetric: 20 }, { igpMetric: { wide: 10 } }]
      - { id: sr-node, what: a node's SRGB and algorithms, covers: [], nlri: *node, tlvs: [{ srCapabilities: { flags: 0x80, ranges: [{ size: 8000, first: { sid: { label: 16000 } } }] } }, { srAlgorithms: [0, 1] }] }
      - { id: prefix-sid, what: a Prefix-SID, covers: [], nlri: *prefix, tlvs: [{ prefixSid: { flags: 0x40, index: 11 } }] }
      - { id: srv6-node, what: a node's SRv6 capabilities and depths, covers: [], nlri: *node, tlvs: [{ nodeMsd: [{ type: encaps, value: 6 }, { type: insert, value: 4 }] }, { srv6Capabilities: { flags: { o: 1 } } }] }
      - { id: end-x, what: an End.X SID with its structure, covers: [], nlri: *link, tlvs: [{ endX: { behavior: End.X, sid: "2001:db8:a:e::", tlvs: [*structure] } }] }
      - { id: locator, what: a locator, covers: [], nlri: *prefix, tlvs: [{ locator: { metric: 1 } }] }
      - id: srv6-sid
        what: an SRv6 SID of one topology
        covers: []
        nlri: { srv6Sid: { protocol: isis2, descriptors: [*local, { topologies: [{ id: 2 }] }, { sid: "2001:db8:a:1::" }] } }
        tlvs: [{ endpointBehavior: { behavior: End } }, *structure]
      - id: topology
        what: a link of one topology
        covers: [bgp-ls-nrp/2.1/one-topology]
        nlri: { link: { protocol: isis2, descriptors: [*local, *remote, { ipv6Interface: "2001:db8:12::1" }, { ipv6Neighbor: "2001:db8:12::2" }, { topologies: [{ id: 2 }] }] } }
        tlvs: [{ maxBandwidth: 1250000 }]
      - { id: delay, what: a link's delay and its variation, covers: [], nlri: *link, tlvs: [{ delay: { anomalous: 1, delay: 1500 } }, { delayRange: { least: 1000, greatest: 2000 } }, { delayVariation: { variation: 30 } }] }
      - { id: unknown-tlv, what: an unknown TLV in the attribute, covers: [], nlri: *node, tlvs: [{ nodeName: one }, *unknown] }
      - { id: unknown-descriptor, what: an unknown TLV in the NLRI, covers: [], nlri: { node: { protocol: isis2, descriptors: [*local, *unknown] } }, tlvs: [{ nodeName: one }] }
      - id: repeated-descriptor
        what: TLVs of one type in the NLRI, in ascending order of length and value
        covers: []
        nlri: { node: { protocol: isis2, descriptors: [*local, { unknown: { type: 40000, value: ff } }, { unknown: { type: 40000, value: "000000" } }, *unknown] } }
        tlvs: [{ nodeName: one }]
      - { id: unordered, what: an attribute out of order, covers: [rfc9552/5.1/unordered-attribute], nlri: *node, tlvs: [{ ipv4RouterId: 192.0.2.11 }, { nodeName: one }] }
      - id: long-structure
        what: an End.X SID whose structure has 129 bits, which only a consumer may refuse
        covers: [rfc9552/8.2.2/no-semantics]
        nlri: *link
        tlvs: [{ endX: { behavior: End.X, sid: "2001:db8:a:e::", tlvs: [{ structure: { block: 48, node: 16, function: 64, argument: 1 } }] } }]
      - { id: senseless, what: a link's TLV on a node, covers: [rfc9552/8.2.2/no-semantics], nlri: *node, tlvs: [{ maxBandwidth: 1 }] }
    steps:
      - from: first
        update: { family: link-state, announce: [$each.nlri], attributes: [{ linkState: $each.tlvs }] }
        expect: [{ link: dut -> second, announced: sent, attributes: [{ linkState: { including: $each.tlvs } }] }]

  - id: wrong-length
    title: A reflector passes on a metric of the wrong length
    covers: [rfc9552/8.2.2/fixed-length]
    steps:
      - from: first
        update: { family: link-state, announce: [*link], attributes: [{ linkState: [{ malformed: { type: 1092, value: "000001" } }] }] }
        expect: [{ link: dut -> second, announced: sent }]

  - id: unknown-type
    title: An NLRI of an unknown type is passed on as it is
    covers: [rfc9552/5.2/unknown-type]
    steps:
      - from: first
        update: { family: link-state, announce: [{ unknown: { type: 4000, value: "c0ffee" } }] }
        expect: [{ link: dut -> second, announced: sent }]

  - id: bare
    title: An NLRI without the attribute is passed on, and so is its withdrawal
    covers: [rfc9552/8.2.2/bare]
    steps:
      - { from: first, update: { family: link-state, announce: [*node] }, expect: [{ link: dut -> second, announced: sent, without: [linkState] }] }
      - { from: first, update: { family: link-state, withdraw: [*node] }, expect: [{ link: dut -> second, absent: sent }] }

  - id: discards-$each.id
    title: An NLRI with $each.what is discarded, and its neighbour stands
    covers: [$each.covers, rfc9552/8.2.2/nlri-discard]
    each:
      - { id: unordered, what: its descriptors out of order, covers: [rfc9552/5.1/unordered-nlri], descriptors: [*remote, *local] }
      - { id: unordered-values, what: two TLVs of one type in descending order, covers: [rfc9552/5.1/unordered-nlri], descriptors: [*local, *remote, *unknown, { unknown: { type: 40000, value: "000000" } }] }
      - { id: unordered-lengths, what: two TLVs of one type with the longer first, covers: [rfc9552/5.1/unordered-nlri], descriptors: [*local, *remote, *unknown, { unknown: { type: 40000, value: ff } }] }
      - { id: unordered-remote, what: its remote node's descriptors out of order, covers: [rfc9552/5.1/unordered-nlri], descriptors: [*local, { remoteNode: [{ igpRouterId: "000000000002" }, { as: 65000 }] }] }
      - { id: repeated, what: two AS numbers in one node descriptor, covers: [], descriptors: [{ localNode: [{ as: 65000 }, { as: 65001 }, { igpRouterId: "000000000001" }] }, *remote] }
    steps:
      - from: first
        update: { family: link-state, announce: [{ link: { protocol: isis2, descriptors: $each.descriptors } }, *node] }
        expect:
          - { link: dut -> second, announced: *node }
          - { link: dut -> second, absent: { link: any } }
      - twin:
          - { from: first, covers: [rfc9552/8.2.2/bare], update: { family: link-state, announce: [*link] }, expect: [{ link: dut -> second, announced: sent }] }

  - id: attribute-discard
    title: An attribute in which a TLV overruns is discarded whole, and the session stays up
    covers: [rfc9552/8.2.2/attribute-discard]
    steps:
      - from: first
        update: { family: link-state, announce: [*link], attributes: [{ linkState: [{ teMetric: 20 }, { raw: "0444 0008 0000" }] }] }
        expect:
          - { link: dut -> second, announced: sent, without: [linkState], optional: true }
          - { link: dut -> second, announced: *link, covers: [rfc9552/8.2.2/bare] }
      - twin:
          - from: first
            covers: [rfc9552/5.1/unknown]
            update: { family: link-state, announce: [*link], attributes: [{ linkState: [{ teMetric: 20 }] }] }
            expect: [{ link: dut -> second, announced: sent }]

  - id: unreadable
    title: An NLRI that overruns its attribute resets a session that carries only BGP-LS
    covers: [rfc9552/8.2.2/reset]
    steps:
      - { from: first, update: { family: link-state, announce: [*node] }, covers: [rfc9552/8.2.2/bare], expect: [{ link: dut -> second, announced: sent }] }
      - from: first
        update: { family: link-state, announce: [{ raw: "0001 0040 02 0000000000000000" }] }
        expect:
          - { link: dut -> first, message: { notification: { code: 3 } } }
          - { link: dut -> second, absent: *node }

  # The UPDATE has 4090 octets, and reflection adds 14. That of the twin comes to exactly 4096.
  - id: outgrown
    title: A reflector whose own attributes would make the UPDATE too long discards the BGP-LS Attribute
    covers: [rfc9552/5.3/outgrown]
    steps:
      - from: first
        update: { family: link-state, announce: [*node], attributes: [{ linkState: [{ opaqueNode: { zeros: 3978 } }] }] }
        expect:
          - { link: dut -> second, announced: sent, without: [linkState], optional: true }
          - { link: dut -> second, announced: *node, covers: [rfc9552/8.2.2/bare] }
      - twin:
          - from: first
            covers: [rfc9552/5.1/unknown]
            update: { family: link-state, announce: [*node], attributes: [{ linkState: [{ opaqueNode: { zeros: 3970 } }] }] }
            expect: [{ link: dut -> second, announced: sent }]

  - id: off-by-default
    title: A neighbour without the family is neither offered it nor sent its routes
    covers: [rfc9552/5.2/family]
    configure:
      dut:
        speaker:
          as: 65000
          routerId: 192.0.2.1
          neighbors: { first: { families: [ipv6, link-state], client: true }, second: { families: [ipv6], client: true }, third: { families: [link-state], client: true } }
    steps:
      - { from: second, open: { families: [ipv6, link-state] } }
      - from: first
        update: { family: link-state, announce: [*node] }
        control: ipv6
        expect:
          - { link: dut -> second, absent: any }
          - link: dut -> second
            covers: [rfc9552/8.1/off-by-default]
            message: { open: { parameters: { every: [{ capabilities: { excluding: [{ multiprotocol: { afi: 16388 } }] } }] } } }
      - twin:
          - observe: [{ link: dut -> third, family: link-state, announced: *node, covers: [rfc9552/8.2.2/bare] }]
