suite: rfc7606/attributes
title: Malformed attributes at a route reflector
lab: peers
tags: [control-plane]

configure:
  dut:
    speaker:
      as: 65000
      routerId: 192.0.2.1
      neighbors:
        first: { families: [ipv4], client: true }
        second: { families: [ipv4], client: true }

anchors:
  - &sound
    from: first
    covers: [rfc4456/6/client]
    update: { family: ipv4, announce: [203.0.113.0/24] }
    expect: [{ link: dut -> second, announced: sent }]

cases:
  - id: withdraws-$each.id
    title: $each.what withdraws the route and spares the session
    covers: [$each.covers, rfc7606/2/withdraw]
    each:
      - { id: origin-length, what: An ORIGIN of two octets, covers: [rfc7606/7/origin, rfc7606/3/e], omit: [], bad: [{ malformed: { type: 1, value: "0000" } }] }
      - { id: origin-value, what: ORIGIN 3, covers: [rfc7606/7/origin], omit: [], bad: [{ origin: 3 }] }
      - { id: segment-type, what: An AS_PATH segment of type 9, covers: [rfc7606/7/as-path], omit: [], bad: [{ asPath: [{ type: 9, path: [64500] }] }] }
      - { id: segment-empty, what: An empty AS_PATH segment, covers: [rfc7606/7/as-path], omit: [], bad: [{ asPath: [{ type: sequence, path: [] }] }] }
      - { id: segment-overrun, what: An AS_PATH segment that overruns, covers: [rfc7606/7/as-path], omit: [], bad: [{ malformed: { type: 2, value: "02020000fbf4" } }] }
      - { id: next-hop, what: A NEXT_HOP of five octets, covers: [rfc7606/7/next-hop], omit: [], bad: [{ malformed: { type: 3, value: "c612000100" } }] }
      - { id: med, what: A MULTI_EXIT_DISC of three octets, covers: [rfc7606/7/med], omit: [], bad: [{ malformed: { type: 4, value: "000001" } }] }
      - { id: local-pref, what: A LOCAL_PREF of three octets, covers: [rfc7606/7/local-pref], omit: [], bad: [{ malformed: { type: 5, value: "000064" } }] }
      - { id: communities, what: A community of five octets, covers: [rfc7606/7/community], omit: [], bad: [{ malformed: { type: 8, value: "fde8000100" } }] }
      - { id: no-communities, what: An empty list of communities, covers: [rfc7606/4/zero, rfc7606/7/community], omit: [], bad: [{ communities: [] }] }
      - { id: originator-id, what: An ORIGINATOR_ID of three octets, covers: [rfc7606/7/originator-id], omit: [], bad: [{ malformed: { type: 9, value: "c00002" } }] }
      - { id: cluster-list, what: A CLUSTER_LIST of five octets, covers: [rfc7606/7/cluster-list], omit: [], bad: [{ malformed: { type: 10, value: "c000026300" } }] }
      - { id: extended-communities, what: An extended community of seven octets, covers: [rfc7606/7/extended-community], omit: [], bad: [{ malformed: { type: 16, value: "0002fde8000000" } }] }
      - { id: no-clusters, what: An empty CLUSTER_LIST, covers: [rfc7606/4/zero, rfc7606/7/cluster-list], omit: [], bad: [{ clusterList: [] }] }
      - { id: no-extended-communities, what: An empty list of extended communities, covers: [rfc7606/4/zero, rfc7606/7/extended-community], omit: [], bad: [{ extendedCommunities: [] }] }
      - { id: no-as-path, what: A missing AS_PATH, covers: [rfc7606/3/d], omit: [asPath], bad: [] }
      - { id: flags, what: An ORIGIN marked optional, covers: [rfc7606/3/c], omit: [], bad: [{ origin: 0, flags: 0xc0 }] }
      - { id: no-origin, what: A missing ORIGIN, covers: [rfc7606/3/d], omit: [origin], bad: [] }
      - { id: no-next-hop, what: A missing NEXT_HOP, covers: [rfc7606/3/d], omit: [nextHop], bad: [] }
      - { id: overrun, what: A last attribute that overruns the list, covers: [rfc7606/4/overrun], omit: [], bad: [{ raw: "c00808fde80001" }] }
      - { id: underrun, what: A list with two octets left over, covers: [rfc7606/4/overrun], omit: [], bad: [{ raw: "c008" }] }
      - id: strongest
        what: A bad AGGREGATOR together with a bad community
        covers: [rfc7606/3/h]
        omit: []
        bad: [{ malformed: { type: 7, value: "00" } }, { malformed: { type: 8, value: "00" } }]
    steps:
      - *sound
      - from: first
        update: { family: ipv4, announce: [203.0.113.0/24], attributes: $each.bad, omit: $each.omit }
        expect: [{ link: dut -> second, absent: sent }]

  - id: discards-$each.id
    title: A malformed $each.what is discarded, and the route stands
    covers: [$each.covers, rfc7606/3/f, rfc7606/2/discard]
    each:
      - { id: atomic-aggregate, what: ATOMIC_AGGREGATE, name: atomicAggregate, covers: rfc7606/7/atomic-aggregate, type: 6, value: "00", sound: {} }
      - { id: aggregator, what: AGGREGATOR, name: aggregator, covers: rfc7606/7/aggregator, type: 7, value: "0000fde8c00002", sound: { as: 65000, address: 192.0.2.9 } }
    steps:
      - from: first
        update: { family: ipv4, announce: [203.0.113.0/24], attributes: [{ malformed: { type: $each.type, value: $each.value } }] }
        expect: [{ link: dut -> second, announced: sent, without: [$each.name] }]
      - twin:
          - from: first
            covers: [rfc4456/6/client]
            update: { family: ipv4, announce: [198.51.100.0/24], attributes: [{ $each.name: $each.sound }] }
            expect: [{ link: dut -> second, announced: sent }]

  - id: repeated
    title: Of two MULTI_EXIT_DISC attributes the first counts
    covers: [rfc7606/3/g-other]
    steps:
      - from: first
        update: { family: ipv4, announce: [203.0.113.0/24], attributes: [{ med: 10 }, { med: 20 }] }
        expect:
          - { link: dut -> second, announced: sent, attributes: [{ med: 10 }] }
          - { link: dut -> second, message: { update: { nlri: { including: [203.0.113.0/24] }, attributes: { once: [med] } } } }

  - id: no-error
    title: Empty AS_PATH and ATOMIC_AGGREGATE, and an unknown extended community, are no errors
    covers: [rfc7606/7/unknown-extended-community, rfc7606/4/zero]
    steps:
      - from: first
        update:
          family: ipv4
          announce: [203.0.113.0/24]
          attributes: [{ asPath: [] }, { atomicAggregate: {} }, { extendedCommunities: [{ unknown: { type: 0x8f7f, value: "010203040506" } }] }]
        expect: [{ link: dut -> second, announced: sent }]

  - id: external-$each.id
    title: A malformed $each.what from an external peer is discarded
    covers: [rfc7606/7/external]
    each:
      - { id: local-pref, what: LOCAL_PREF, type: 5 }
      - { id: originator-id, what: ORIGINATOR_ID, type: 9 }
      - { id: cluster-list, what: CLUSTER_LIST, type: 10 }
    configure:
      dut:
        speaker:
          as: 65000
          routerId: 192.0.2.1
          neighbors:
            first: { as: 64500, families: [ipv4] }
            second: { families: [ipv4] }
    steps:
      - twin:
          - from: first
            covers: [rfc4271/5.1.2/internal]
            update: { family: ipv4, announce: [198.51.100.0/24] }
            expect: [{ link: dut -> second, announced: sent }]
          - from: first
            covers: [rfc4271/3.1/withdrawn]
            update: { family: ipv4, withdraw: [198.51.100.0/24] }
            expect: [{ link: dut -> second, absent: sent }]
      - from: first
        update: { family: ipv4, announce: [203.0.113.0/24], attributes: [{ malformed: { type: $each.type, value: "000001" } }] }
        expect: [{ link: dut -> second, announced: 203.0.113.0/24 }]
