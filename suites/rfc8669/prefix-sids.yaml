# Each node is an AS of its own. First and second are in the router's SR domain, and third is outside it.
suite: rfc8669/prefix-sids
title: BGP Prefix-SIDs on labelled unicast routes
lab: peers
tags: [control-plane, mpls]

configure:
  dut:
    speaker:
      as: 65000
      routerId: 192.0.2.1
      neighbors:
        first: { as: 65001, families: [ipv6-labeled] }
        second: { as: 65002, families: [ipv6-labeled] }
        third: { as: 65003, families: [ipv6-labeled] }
    labeledUnicast: { srgb: { first: 16000, last: 16999 }, domain: [first, second] }

anchors:
  - &forwards
    covers: [rfc8669/5.1/local-label, rfc8669/4.1/outgoing]
    from: second
    send: [mpls: { label: $saved.label }, ipv6: { dst: "2001:db8:f::1" }, udp: {}]
    expect: [{ link: dut -> first, packet: [mpls: { label: 20007, ttl: any }, ipv6: {}, udp: {}] }]

cases:
  - id: acceptable
    title: An index gives the local label, the NLRI gives the outgoing one, and both follow each change
    covers: [rfc8669/4.1/outgoing, rfc8402/4.1/global]
    steps:
      - from: first
        update:
          family: ipv6-labeled
          announce: [{ labels: [20007], prefix: "2001:db8:f::/48" }]
          attributes: [prefixSid: [labelIndex: { index: 7 }]]
        expect:
          - { link: dut -> second, announced: { labels: [save: label], prefix: "2001:db8:f::/48" } }
          - { link: dut -> second, announced: { labels: [16007], prefix: "2001:db8:f::/48" }, covers: [rfc8669/4.1/derived] }
          - link: dut -> second
            announced: { prefix: "2001:db8:f::/48" }
            attributes: [prefixSid: [labelIndex: { index: 7 }]]
            covers: [rfc8669/5/unmodified]
      - *forwards
      - from: first
        update: { family: ipv6-labeled, announce: [{ labels: [3], prefix: "2001:db8:f::/48" }], attributes: [prefixSid: [labelIndex: { index: 7 }]] }
        expect: [{ link: dut -> second, announced: { labels: [save: label], prefix: "2001:db8:f::/48" } }]
      - covers: [rfc8669/4.1/implicit-null]
        from: second
        send: [mpls: { label: $saved.label }, ipv6: { dst: "2001:db8:f::1" }, udp: {}]
        expect: [{ link: dut -> first, packet: [ipv6: { hopLimit: any }, udp: {}] }]
      - from: first
        update: { family: ipv6-labeled, withdraw: [prefix: "2001:db8:f::/48"] }
        expect: [{ link: dut -> second, absent: { prefix: "2001:db8:f::/48" } }]
      - { from: second, send: [mpls: { label: $saved.label }, ipv6: { dst: "2001:db8:f::1" }, udp: {}], expect: [], covers: [rfc8402/3.1.2/no-entry] }

  - id: reserved
    title: The reserved octet and the flags of both TLVs are ignored
    covers: [rfc8669/3.1/ignore-reserved, rfc8669/3.2/ignore-reserved]
    steps:
      - from: first
        update:
          family: ipv6-labeled
          announce: [{ labels: [20007], prefix: "2001:db8:f::/48" }]
          attributes:
            - prefixSid: [labelIndex: { reserved: 255, flags: 0xffff, index: 7 }, originatorSrgb: { flags: 0xffff, ranges: [{ first: 20000, size: 1000 }] }]
        expect:
          - link: dut -> second
            announced: { labels: [save: label], prefix: "2001:db8:f::/48" }
            attributes: [prefixSid: { including: [labelIndex: { index: 7 }] }]
          - { link: dut -> second, announced: { labels: [16007], prefix: "2001:db8:f::/48" }, covers: [rfc8669/4.1/derived] }
      - *forwards

  - id: unknown-tlv
    title: An unknown TLV is passed on as it came
    covers: [rfc8669/6/unknown, rfc8669/3/unknown]
    steps:
      - from: first
        update:
          family: ipv6-labeled
          announce: [{ labels: [20007], prefix: "2001:db8:f::/48" }]
          attributes: [prefixSid: [labelIndex: { index: 7 }, unknown: { type: 200, value: "c0ffee" }]]
        expect:
          - link: dut -> second
            announced: { labels: [save: label], prefix: "2001:db8:f::/48" }
            attributes: [prefixSid: [labelIndex: { index: 7 }, unknown: { type: 200, value: "c0ffee" }]]
          - { link: dut -> second, announced: { labels: [16007], prefix: "2001:db8:f::/48" }, covers: [rfc8669/4.1/derived] }
      - *forwards

  - id: repeated-tlv
    title: A second Label-Index TLV is discarded
    covers: [rfc8669/6/repeated-tlv]
    steps:
      - from: first
        update:
          family: ipv6-labeled
          announce: [{ labels: [20007], prefix: "2001:db8:f::/48" }]
          attributes: [prefixSid: [labelIndex: { index: 7 }, labelIndex: { index: 8 }]]
        expect:
          - link: dut -> second
            announced: { labels: [save: label], prefix: "2001:db8:f::/48" }
            attributes: [prefixSid: [labelIndex: { index: 7 }]]
          - { link: dut -> second, announced: { labels: [16007], prefix: "2001:db8:f::/48" }, covers: [rfc8669/4.1/derived] }
      - *forwards

  - id: repeated-attribute
    title: A second Prefix-SID attribute is discarded
    covers: [rfc8669/6/repeated-attribute]
    steps:
      - from: first
        update:
          family: ipv6-labeled
          announce: [{ labels: [20007], prefix: "2001:db8:f::/48" }]
          attributes: [prefixSid: [labelIndex: { index: 7 }], prefixSid: [labelIndex: { index: 8 }]]
        expect:
          - link: dut -> second
            announced: { labels: [save: label], prefix: "2001:db8:f::/48" }
            attributes: [prefixSid: [labelIndex: { index: 7 }]]
          - { link: dut -> second, announced: { labels: [16007], prefix: "2001:db8:f::/48" }, covers: [rfc8669/4.1/derived] }
      - *forwards

  - id: no-index
    title: An attribute without a Label-Index TLV is discarded, and its prefix gets a label outside the SRGB
    covers: [rfc8669/4.1/invalid, rfc8669/6/discard, rfc8669/4.1/dynamic]
    steps:
      - from: first
        update:
          family: ipv6-labeled
          announce: [{ labels: [20007], prefix: "2001:db8:f::/48" }]
          attributes: [prefixSid: [originatorSrgb: { ranges: [{ first: 20000, size: 1000 }] }]]
        expect:
          - { link: dut -> second, announced: { labels: [save: label], prefix: "2001:db8:f::/48" } }
          - link: dut -> second
            announced: { labels: [oneOf: [{ min: 16, max: 15999 }, min: 17000]], prefix: "2001:db8:f::/48" }
            without: [prefixSid]
      - *forwards
      - twin:
          - from: first
            update:
              family: ipv6-labeled
              announce: [{ labels: [20007], prefix: "2001:db8:f::/48" }]
              attributes: [prefixSid: [labelIndex: { index: 7 }]]
            expect: [{ link: dut -> second, announced: { labels: [16007], prefix: "2001:db8:f::/48" } }]
            covers: [rfc8669/4.1/derived]

  - id: short-index
    title: An attribute whose Label-Index TLV has six octets is discarded, and its prefix gets a label outside the SRGB
    covers: [rfc8669/6/discard, rfc8669/4.1/dynamic]
    steps:
      - from: first
        update:
          family: ipv6-labeled
          announce: [{ labels: [20007], prefix: "2001:db8:f::/48" }]
          attributes: [prefixSid: [raw: "01 0006 00 0000 000007"]]
        expect:
          - { link: dut -> second, announced: { labels: [save: label], prefix: "2001:db8:f::/48" } }
          - link: dut -> second
            announced: { labels: [oneOf: [{ min: 16, max: 15999 }, min: 17000]], prefix: "2001:db8:f::/48" }
            without: [prefixSid]
      - *forwards
      - twin:
          - from: first
            update:
              family: ipv6-labeled
              announce: [{ labels: [20007], prefix: "2001:db8:f::/48" }]
              attributes: [prefixSid: [labelIndex: { index: 7 }]]
            expect: [{ link: dut -> second, announced: { labels: [16007], prefix: "2001:db8:f::/48" } }]
            covers: [rfc8669/4.1/derived]

  - id: odd-srgb
    title: An attribute whose Originator SRGB TLV has seven octets is discarded, and its prefix gets a label outside the SRGB
    covers: [rfc8669/6/discard, rfc8669/4.1/dynamic]
    steps:
      - from: first
        update:
          family: ipv6-labeled
          announce: [{ labels: [20007], prefix: "2001:db8:f::/48" }]
          attributes: [prefixSid: [labelIndex: { index: 7 }, raw: "03 0007 0000 004e20 03e8"]]
        expect:
          - { link: dut -> second, announced: { labels: [save: label], prefix: "2001:db8:f::/48" } }
          - link: dut -> second
            announced: { labels: [oneOf: [{ min: 16, max: 15999 }, min: 17000]], prefix: "2001:db8:f::/48" }
            without: [prefixSid]
      - *forwards
      - twin:
          - from: first
            update:
              family: ipv6-labeled
              announce: [{ labels: [20007], prefix: "2001:db8:f::/48" }]
              attributes: [prefixSid: [labelIndex: { index: 7 }]]
            expect: [{ link: dut -> second, announced: { labels: [16007], prefix: "2001:db8:f::/48" } }]
            covers: [rfc8669/4.1/derived]

  - id: empty-srgb
    title: An attribute whose Originator SRGB TLV has no range is discarded, and its prefix gets a label outside the SRGB
    covers: [rfc8669/6/discard, rfc8669/4.1/dynamic]
    steps:
      - from: first
        update:
          family: ipv6-labeled
          announce: [{ labels: [20007], prefix: "2001:db8:f::/48" }]
          attributes: [prefixSid: [labelIndex: { index: 7 }, raw: "03 0002 0000"]]
        expect:
          - { link: dut -> second, announced: { labels: [save: label], prefix: "2001:db8:f::/48" } }
          - link: dut -> second
            announced: { labels: [oneOf: [{ min: 16, max: 15999 }, min: 17000]], prefix: "2001:db8:f::/48" }
            without: [prefixSid]
      - *forwards
      - twin:
          - from: first
            update:
              family: ipv6-labeled
              announce: [{ labels: [20007], prefix: "2001:db8:f::/48" }]
              attributes: [prefixSid: [labelIndex: { index: 7 }]]
            expect: [{ link: dut -> second, announced: { labels: [16007], prefix: "2001:db8:f::/48" } }]
            covers: [rfc8669/4.1/derived]

  - id: overrun
    title: An attribute whose last TLV runs past its end is discarded, and its prefix gets a label outside the SRGB
    covers: [rfc8669/6/discard, rfc8669/4.1/dynamic]
    steps:
      - from: first
        update:
          family: ipv6-labeled
          announce: [{ labels: [20007], prefix: "2001:db8:f::/48" }]
          attributes: [prefixSid: [labelIndex: { index: 7 }, raw: "c8 0009 00"]]
        expect:
          - { link: dut -> second, announced: { labels: [save: label], prefix: "2001:db8:f::/48" } }
          - link: dut -> second
            announced: { labels: [oneOf: [{ min: 16, max: 15999 }, min: 17000]], prefix: "2001:db8:f::/48" }
            without: [prefixSid]
      - *forwards
      - twin:
          - from: first
            update:
              family: ipv6-labeled
              announce: [{ labels: [20007], prefix: "2001:db8:f::/48" }]
              attributes: [prefixSid: [labelIndex: { index: 7 }]]
            expect: [{ link: dut -> second, announced: { labels: [16007], prefix: "2001:db8:f::/48" } }]
            covers: [rfc8669/4.1/derived]

  - id: beyond-srgb
    title: An index beyond the SRGB gives a label outside it, and its attribute is passed on
    covers: [rfc8669/4.1/dynamic]
    steps:
      - from: first
        update:
          family: ipv6-labeled
          announce: [{ labels: [20007], prefix: "2001:db8:f::/48" }]
          attributes: [prefixSid: [labelIndex: { index: 1000 }]]
        expect:
          - { link: dut -> second, announced: { labels: [save: label], prefix: "2001:db8:f::/48" } }
          - { link: dut -> second, announced: { labels: [oneOf: [{ min: 16, max: 15999 }, min: 17000]], prefix: "2001:db8:f::/48" } }
          - link: dut -> second
            announced: { prefix: "2001:db8:f::/48" }
            attributes: [prefixSid: [labelIndex: { index: 1000 }]]
            covers: [rfc8669/4.1/propagate-conflicting]
      - *forwards
      - twin:
          - covers: [rfc8669/4.1/derived]
            from: first
            update:
              family: ipv6-labeled
              announce: [{ labels: [20007], prefix: "2001:db8:f::/48" }]
              attributes: [prefixSid: [labelIndex: { index: 999 }]]
            expect: [{ link: dut -> second, announced: { labels: [16999], prefix: "2001:db8:f::/48" } }]

  - id: same-index
    title: Two prefixes with one index both lose its label, and the one that stays gets it back
    covers: [rfc8669/4.1/same-index, rfc8669/4.1/dynamic]
    steps:
      - from: first
        update:
          family: ipv6-labeled
          announce: [{ labels: [20007], prefix: "2001:db8:f::/48" }]
          attributes: [prefixSid: [labelIndex: { index: 7 }]]
        expect: [{ link: dut -> second, announced: { labels: [16007], prefix: "2001:db8:f::/48" } }]
        covers: [rfc8669/4.1/derived]
      - from: first
        update:
          family: ipv6-labeled
          announce: [{ labels: [20008], prefix: "2001:db8:e::/48" }]
          attributes: [prefixSid: [labelIndex: { index: 7 }]]
        expect:
          - { link: dut -> second, announced: { labels: [oneOf: [{ min: 16, max: 15999 }, min: 17000]], prefix: "2001:db8:f::/48" } }
          - { link: dut -> second, announced: { labels: [save: label], prefix: "2001:db8:f::/48" } }
          - { link: dut -> second, announced: { labels: [oneOf: [{ min: 16, max: 15999 }, min: 17000]], prefix: "2001:db8:e::/48" } }
      - *forwards
      - covers: [rfc8669/4.1/revert]
        from: first
        update: { family: ipv6-labeled, withdraw: [prefix: "2001:db8:e::/48"] }
        expect: [{ link: dut -> second, announced: { labels: [16007], prefix: "2001:db8:f::/48" } }]

  - id: best-path
    title: Of two paths with different indexes, the one with the shorter AS path gives the label
    covers: [rfc8669/4.1/best-path]
    configure: { dut: { labeledUnicast: { srgb: { first: 16000, last: 16999 }, domain: [first, second, third] } } }
    steps:
      - from: third
        update:
          family: ipv6-labeled
          announce: [{ labels: [20007], prefix: "2001:db8:f::/48" }]
          attributes: [asPath: [{ type: sequence, path: [65003, 65009] }], prefixSid: [labelIndex: { index: 8 }]]
        expect: [{ link: dut -> second, announced: { labels: [16008], prefix: "2001:db8:f::/48" } }]
      - from: first
        update:
          family: ipv6-labeled
          announce: [{ labels: [20007], prefix: "2001:db8:f::/48" }]
          attributes: [prefixSid: [labelIndex: { index: 7 }]]
        expect:
          - { link: dut -> second, announced: { labels: [save: label], prefix: "2001:db8:f::/48" } }
          - { link: dut -> second, announced: { labels: [16007], prefix: "2001:db8:f::/48" } }
      - *forwards

  - id: boundary
    title: The attribute is neither sent to a neighbour outside the domain nor taken from one
    covers: [rfc8669/4/outside]
    steps:
      - from: first
        update: { family: ipv6-labeled, announce: [{ labels: [20008], prefix: "2001:db8:e::/48" }], attributes: [prefixSid: [labelIndex: { index: 8 }]] }
        expect:
          - link: dut -> second
            announced: { prefix: "2001:db8:e::/48" }
            attributes: [prefixSid: [labelIndex: { index: 8 }]]
            covers: [rfc8669/5/unmodified]
          - { link: dut -> third, announced: { prefix: "2001:db8:e::/48" }, without: [prefixSid], covers: [rfc8669/8/other-as, rfc8669/5.1/outside] }
      - from: third
        update:
          family: ipv6-labeled
          announce: [{ labels: [20007], prefix: "2001:db8:f::/48" }]
          attributes: [prefixSid: [labelIndex: { index: 7 }]]
        expect:
          - link: dut -> second
            announced: { labels: [oneOf: [{ min: 16, max: 15999 }, min: 17000]], prefix: "2001:db8:f::/48" }
            without: [prefixSid]

  - id: originates
    title: A prefix of its own has a Label-Index TLV if an index is configured, and no attribute otherwise
    covers: [rfc8669/5.1/originate, rfc8669/3.1/present]
    configure:
      dut:
        labeledUnicast: { srgb: { first: 16000, last: 16999 }, domain: [first, second], prefixes: [{ prefix: $third.subnet, index: 5 }, { prefix: $first.subnet }] }
    steps:
      - observe:
          - { link: dut -> second, family: ipv6-labeled, announced: { prefix: $third.subnet }, attributes: [prefixSid: { including: [labelIndex: { index: 5 }] }] }
          - covers: [rfc8669/3.1/reserved]
            link: dut -> second
            family: ipv6-labeled
            announced: { prefix: $third.subnet }
            attributes: [prefixSid: { including: [labelIndex: { reserved: 0, flags: 0 }] }]
          - { link: dut -> second, family: ipv6-labeled, announced: { prefix: $first.subnet }, without: [prefixSid], covers: [rfc8669/8/explicit] }

  - id: other-family
    title: An index on a route without labels gives no label
    covers: [rfc8669/3.1/other-families]
    configure:
      dut:
        speaker:
          as: 65000
          routerId: 192.0.2.1
          neighbors: { first: { as: 65001, families: [ipv6, ipv6-labeled] }, second: { as: 65002, families: [ipv6, ipv6-labeled] } }
    steps:
      - from: first
        update: { family: ipv6, announce: ["2001:db8:e::/48"], attributes: [prefixSid: [labelIndex: { index: 7 }]] }
        expect: [{ link: dut -> second, announced: "2001:db8:e::/48" }]
      - { from: second, send: [mpls: { label: 16007 }, ipv6: { dst: "2001:db8:e::1" }, udp: {}], expect: [] }
      - twin:
          - from: first
            update:
              family: ipv6-labeled
              announce: [{ labels: [20007], prefix: "2001:db8:f::/48" }]
              attributes: [prefixSid: [labelIndex: { index: 7 }]]
            expect:
              - { link: dut -> second, announced: { labels: [save: label], prefix: "2001:db8:f::/48" } }
              - { link: dut -> second, announced: { labels: [16007], prefix: "2001:db8:f::/48" } }
            covers: [rfc8669/4.1/derived]
          - *forwards

  # The octets are laid out from section 3 and from RFC 8277 section 2.2: label 20007 is 04e27, with the bottom bit after it.
  - id: layout-$each.ip
    title: A labelled $each.ip route, its index and its SRGB are read from their octets, and the SRGB is passed on
    covers: [rfc8669/3.1/format, rfc8669/3.2/format, rfc8669/3.2/unchanged]
    tags: [layout]
    each:
      - { ip: ipv6, family: ipv6-labeled, prefix: "2001:db8:f::/48", reach: "80 0e 1f 0002 04 10 20010db801ab00010000000000000001 00 48 04e271 20010db8000f" }
      - { ip: ipv4, family: ipv4-labeled, prefix: 203.0.113.0/24, reach: "80 0e 10 0001 04 04 c6120101 00 30 04e271 cb0071" }
    configure:
      dut:
        speaker: { as: 65000, routerId: 192.0.2.1, neighbors: { first: { as: 65001, families: [$each.family] }, second: { families: [$each.family] } } }
        labeledUnicast: { srgb: { first: 16000, last: 16999 }, domain: [first] }
    steps:
      - from: first
        message:
          update:
            attributes:
              - origin: 0
              - asPath: [{ type: sequence, path: [65001] }]
              - raw: "$each.reach  c0 28 1b  01 0007 00 0000 00000107  03 000e 0000 004e20 0003e8 007530 000064"
        expect:
          - link: dut -> second
            family: $each.family
            # A router that becomes the next hop gives the route the label of its index.
            announced: { labels: [oneOf: [20007, 16263]], prefix: $each.prefix }
            attributes: [prefixSid: [labelIndex: { index: 263 }, originatorSrgb: { flags: 0, ranges: [{ first: 20000, size: 1000 }, { first: 30000, size: 100 }] }]]

  - id: originates-ipv4
    title: An IPv4 prefix of its own has the configured index
    covers: [rfc8669/5.1/originate]
    configure:
      dut:
        speaker: { as: 65000, routerId: 192.0.2.1, neighbors: { second: { as: 65002, families: [ipv4-labeled] } } }
        labeledUnicast: { srgb: { first: 16000, last: 16999 }, domain: [second], prefixes: [{ prefix: $third.ipv4Subnet, index: 5 }] }
    steps:
      - observe:
          - link: dut -> second
            family: ipv4-labeled
            announced: { prefix: $third.ipv4Subnet }
            attributes: [prefixSid: { including: [labelIndex: { index: 5 }] }]
