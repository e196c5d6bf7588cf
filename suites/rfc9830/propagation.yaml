suite: rfc9830/propagation
title: SR Policies through a route reflector
lab: peers
tags: [control-plane]

configure:
  dut:
    speaker:
      as: 65000
      routerId: 192.0.2.1
      neighbors:
        first: { families: [ipv6-policy], client: true }
        second: { families: [ipv6-policy], client: true }

anchors:
  - &nlri { distinguisher: 1, color: 100, endpoint: "2001:db8:f::5" }
  - &target { extendedCommunities: [{ routeTarget: "192.0.2.9:0" }] }
  - &preference { preference: { value: 200 } }
  - &list { segmentList: { tlvs: [{ weight: { value: 3 } }, { typeB: { sid: "2001:db8:f::a" } }, { typeB: { sid: "2001:db8:f::b" } }] } }
  - &policy { srPolicy: [*preference, *list] }
  - &sound
    from: first
    covers: [rfc4456/6/client]
    update: { family: ipv6-policy, announce: [*nlri], attributes: [*target, { tunnel: [*policy] }] }
    expect: [{ link: dut -> second, announced: *nlri }]

cases:
  - id: unaltered-$each.id
    title: $each.what passed on unaltered
    covers: [rfc9830/4.2.3/unaltered, $each.covers]
    each:
      - { id: segments, what: A preference and a weighted list of SIDs are, covers: rfc9830/2.1/nlri, tlvs: [*preference, *list] }
      - { id: binding-sid, what: All 16 octets of a Binding SID are, covers: rfc9830/2.4/binding-sid, tlvs: [{ bindingSid: { sid: "2001:db8::1" } }, *list] }
      - id: srv6-binding-sid
        what: An SRv6 Binding SID with its structure is
        covers: rfc9830/2.4/binding-sid
        tlvs:
          - srv6BindingSid: { flags: { b: 1 }, sid: "2001:db8::1", structure: { behavior: End.B6.Encaps, block: 32, node: 16, function: 80 } }
          - *list
      - id: labels
        what: Labels, names, a priority and an Explicit NULL policy are
        covers: []
        tlvs:
          - bindingSid: { mpls: { label: 24001 } }
          - explicitNull: { value: 4 }
          - priority: { value: 7 }
          - pathName: { name: primary }
          - segmentList: { tlvs: [{ weight: { value: 1 } }, { typeA: { label: 16002, ttl: 255 } }, { typeA: { label: 16005, ttl: 255 } }] }
      - id: structure
        what: A segment's behaviour and structure are
        covers: []
        tlvs:
          - segmentList: { tlvs: [{ typeB: { flags: { b: 1 }, sid: "2001:db8:f::a", structure: { behavior: End+PSP, block: 32, node: 16, function: 80 } } }] }
      - id: senseless
        what: A list of weight 0 and an Explicit NULL policy of 9 are
        covers: rfc9830/5/no-semantics
        tlvs: [{ explicitNull: { value: 9 } }, { segmentList: { tlvs: [{ weight: { value: 0 } }, { typeB: { sid: "2001:db8:f::a" } }] } }]
    steps:
      - from: first
        update: { family: ipv6-policy, announce: [*nlri], attributes: [*target, { tunnel: [{ srPolicy: $each.tlvs }] }] }
        expect:
          - { link: dut -> second, announced: *nlri, attributes: [{ tunnel: [{ srPolicy: { inAnyOrder: $each.tlvs } }] }] }

  - id: unaltered-repeated
    title: Two preferences are passed on in their order
    covers: [rfc9830/4.2.3/unaltered, rfc9830/2.4/first-instance]
    steps:
      - from: first
        update: { family: ipv6-policy, announce: [*nlri], attributes: [*target, { tunnel: [{ srPolicy: [*preference, { preference: { value: 5 } }, *list] }] }] }
        expect: [{ link: dut -> second, announced: sent, attributes: [{ extendedCommunities: any }] }]

  # Section 2.3 lets a speaker remove a sub-TLV that has no defined use in an SR Policy.
  - id: unaltered-unknown
    title: A policy with a sub-TLV of an unknown type is passed on, with that sub-TLV unaltered or removed
    covers: [rfc9830/4.2.3/unaltered, rfc9830/2.3/ignored]
    steps:
      - from: first
        update: { family: ipv6-policy, announce: [*nlri], attributes: [*target, { tunnel: [{ srPolicy: [*list, { unknown: { type: 254, value: c0ffee } }] }] }] }
        expect:
          - { link: dut -> second, announced: *nlri, attributes: [{ tunnel: [{ srPolicy: { including: [*list], every: [{ unknown: { type: 254, value: c0ffee } }] } }] }] }

  - id: ipv4
    title: An IPv4 policy is passed on with its target and the mandatory attributes, and so is its withdrawal
    covers: [rfc9830/2.1/nlri, rfc9830/2.1/mandatory]
    configure:
      dut:
        speaker:
          as: 65000
          routerId: 192.0.2.1
          neighbors:
            first: { families: [ipv4-policy], client: true }
            second: { families: [ipv4-policy], client: true }
    steps:
      - from: first
        update: { family: ipv4-policy, announce: [&ipv4 { distinguisher: 1, color: 100, endpoint: 192.0.2.5 }], attributes: [*target, { tunnel: [*policy] }] }
        expect:
          - { link: dut -> second, announced: *ipv4, attributes: [{ origin: 0 }, { asPath: [] }, { localPref: any }] }
          - { link: dut -> second, announced: *ipv4, attributes: [*target], covers: [rfc9830/4.2.3/keep-target] }
      - from: first
        update: { family: ipv4-policy, withdraw: [*ipv4] }
        expect: [{ link: dut -> second, absent: sent }]

  - id: withdraws-$each.id
    title: $each.what withdraws the route and spares the session
    covers: [$each.covers]
    each:
      - { id: no-target, what: A lack of both route target and NO_ADVERTISE, covers: [rfc9830/4.2.1/addressed], attributes: [{ tunnel: [*policy] }] }
      - { id: as-target, what: A route target in AS form alone, covers: [rfc9830/4.2.1/addressed], attributes: [{ extendedCommunities: [{ routeTarget: "65000:9" }] }, { tunnel: [*policy] }] }
      - { id: no-tunnel, what: A missing Tunnel Encapsulation Attribute, covers: [rfc9830/4.2.1/tunnel], attributes: [*target] }
      - { id: other-tunnel, what: A tunnel of another type, covers: [rfc9830/2.2/tunnel-type], attributes: [*target, { tunnel: [{ unknown: { type: 7, value: "0408030b000000000064" } }] }] }
      - { id: two-policies, what: A second SR Policy TLV, covers: [rfc9830/2.2/one-tlv], attributes: [*target, { tunnel: [*policy, *policy] }] }
      - id: preference-length
        what: A Preference of five octets
        covers: [rfc9830/5/withdraw, rfc9830/2.4/lengths]
        attributes: [*target, { tunnel: [{ srPolicy: [{ malformed: { type: 12, value: "00000000c8" } }, *list] }] }]
      - id: segment-length
        what: A Type B segment of 17 octets
        covers: [rfc9830/5/withdraw, rfc9830/2.4/lengths]
        attributes: [*target, { tunnel: [{ srPolicy: [{ segmentList: { tlvs: [{ malformed: { type: 13, value: "0000 20010db8000f000000000000000000" } }] } }] }] }]
      - { id: overrun, what: A sub-TLV that overruns its TLV, covers: [rfc9830/5/withdraw], attributes: [*target, { tunnel: [{ srPolicy: [*list, { raw: "0c060000" }] }] }] }
    steps:
      - *sound
      - from: first
        update: { family: ipv6-policy, announce: [*nlri], attributes: $each.attributes }
        expect: [{ link: dut -> second, absent: sent }]

  - id: no-advertise
    title: A policy with NO_ADVERTISE is not passed on
    covers: [rfc9830/4.2.3/no-advertise]
    steps:
      - from: first
        update: { family: ipv6-policy, announce: [*nlri], attributes: [{ communities: [noAdvertise] }, { tunnel: [*policy] }] }
        expect: [{ link: dut -> second, absent: sent }]
      - twin: [*sound]

  - id: external
    title: A policy is passed to an internal peer, and not to an external one
    covers: [rfc9830/4.2.3/external-family]
    configure:
      dut:
        speaker:
          as: 65000
          routerId: 192.0.2.1
          neighbors:
            first: { families: [ipv6, ipv6-policy] }
            second: { as: 64500, families: [ipv6, ipv6-policy] }
            third: { families: [ipv6-policy], client: true }
    steps:
      - from: first
        update: { family: ipv6-policy, announce: [*nlri], attributes: [*target, { tunnel: [*policy] }] }
        control: ipv6
        expect: [{ link: dut -> second, absent: sent }]
      - twin:
          - observe: [{ link: dut -> third, family: ipv6-policy, announced: *nlri, covers: [rfc4456/6/non-client] }]

  - id: unreadable
    title: An NLRI that overruns its attribute resets a session that carries only SR Policy
    covers: [rfc9830/5/reset]
    steps:
      - *sound
      - from: first
        update: { family: ipv6-policy, announce: [{ raw: "c0 00000001 00000064 20010db8" }], attributes: [*target, { tunnel: [*policy] }] }
        expect:
          - { link: dut -> first, message: { notification: { code: 3 } } }
          - { link: dut -> second, absent: *nlri }
