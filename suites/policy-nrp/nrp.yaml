suite: policy-nrp/nrp
title: The NRP sub-TLV
lab: peers
anyForm: true
tags: [control-plane]

anchors:
  - &nlri { distinguisher: 1, color: 100, endpoint: "2001:db8:f::5" }
  - &target { extendedCommunities: [{ routeTarget: "192.0.2.1:0" }] }
  - &list { segmentList: { tlvs: [{ weight: { value: 1 } }, { typeB: { sid: "2001:db8:f::a" } }, { typeB: { sid: "2001:db8:f::5" } }] } }
  - &headEnd
    dut:
      routes: [{ prefix: "2001:db8:f::/48", via: third }]
      speaker: { as: 65000, routerId: 192.0.2.1, neighbors: { first: { families: [ipv6, ipv6-policy] } } }
      bgpHeadEnd: {}
  - &route
    from: first
    update: { family: ipv6, announce: ["2001:db8:e::/48"], nextHop: "2001:db8:f::5", attributes: [{ extendedCommunities: [{ color: { value: 100 } }] }] }
  - &probe [{ ipv6: { dst: "2001:db8:e::1" } }, { udp: {} }]
  - &inner { ipv6: { hopLimit: any } }
  - &outer { ipv6: { dst: "2001:db8:f::a" } }
  - &srh { srh: { segmentList: ["2001:db8:f::5", "2001:db8:f::a"], segmentsLeft: 1 } }
  - &inSlice
    from: second
    send: *probe
    expect: [{ link: dut -> third, packet: [*outer, { hopByHop: { options: [{ nrp: { id: 0x01020304 } }] } }, *srh, *inner, { udp: {} }] }]
  - &assumed The type and layout of the Hop-by-Hop option that carries the NRP-ID are assumed.

cases:
  - id: reflected
    title: A route reflector passes the NRP sub-TLV on unaltered
    covers: [policy-nrp/2/reflected]
    configure:
      dut:
        speaker:
          as: 65000
          routerId: 192.0.2.2
          neighbors: { first: { families: [ipv6-policy], client: true }, second: { families: [ipv6-policy], client: true } }
    steps:
      - from: first
        update: { family: ipv6-policy, announce: [*nlri], attributes: [*target, { tunnel: [{ srPolicy: [{ nrp: { id: 0x01020304 } }, *list] }] }] }
        expect: [{ link: dut -> second, announced: sent }]

  - id: encapsulates
    title: Packets carry the NRP-ID of the active path, and none once a path outside any NRP is preferred
    covers: [policy-nrp/3/encapsulate]
    provisional: *assumed
    configure: *headEnd
    steps:
      - *route
      - &sliced { from: first, update: { family: ipv6-policy, announce: [*nlri], attributes: [*target, { tunnel: [{ srPolicy: [{ nrp: { id: 0x01020304 } }, *list] }] }] } }
      - *inSlice
      - from: first
        update:
          family: ipv6-policy
          announce: [{ distinguisher: 2, color: 100, endpoint: "2001:db8:f::5" }]
          attributes: [*target, { tunnel: [{ srPolicy: [{ preference: { value: 200 } }, *list] }] }]
      - { from: second, send: *probe, expect: [{ link: dut -> third, packet: [*outer, *srh, *inner, { udp: {} }] }] }

  - id: highest-id
    title: The highest NRP-ID that is not reserved goes into the Hop-by-Hop header
    covers: [policy-nrp/2/format, policy-nrp/3/encapsulate]
    provisional: *assumed
    configure: *headEnd
    steps:
      - *route
      # Type 123, length 6, flags, a reserved octet and the NRP-ID.
      - { from: first, update: { family: ipv6-policy, announce: [*nlri], attributes: [*target, { tunnel: [{ srPolicy: [{ raw: "7b 06 00 00 fffffffe" }, *list] }] }] } }
      - from: second
        send: *probe
        expect: [{ link: dut -> third, packet: [*outer, { hopByHop: { options: [{ nrp: { id: 0xfffffffe } }] } }, *srh, *inner, { udp: {} }] }]

  - id: labels
    title: A list of labels carries the NRP-ID in an MPLS extension header, also for packets that come by its binding label
    covers: [policy-nrp/3/encapsulate]
    provisional: The layout of the MPLS extension header and its indicator label are assumed.
    configure:
      dut:
        routes: [{ prefix: "2001:db8:f::/48", via: third }]
        prefixSids: { far: { prefix: 192.0.2.5/32, index: 5, via: third } }
        speaker: { as: 65000, routerId: 192.0.2.1, neighbors: { first: { families: [ipv6, ipv6-policy] } } }
        bgpHeadEnd: {}
    steps:
      - *route
      - from: first
        update:
          family: ipv6-policy
          announce: [*nlri]
          attributes:
            - *target
            - tunnel: [{ srPolicy: [{ nrp: { id: 17 } }, { bindingSid: { mpls: { label: 15100 } } }, { segmentList: { tlvs: [{ typeA: { label: $dut.far } }] } }] }]
      - from: second
        send: *probe
        expect:
          - link: dut -> third
            packet: [mpls: { label: $dut.far }, mpls: { label: $codePoint.extensionIndicator }, mplsExtensions: {}, nrpHeader: { id: 17 }, *inner, udp: {}]
      - from: second
        send: [mpls: { label: 15100 }, mpls: { label: 7000 }, ipv6: { dst: "2001:db8:e::1" }, udp: {}]
        expect:
          - link: dut -> third
            packet:
              - mpls: { label: $dut.far }
              - mpls: { label: 7000, ttl: any }
              - mpls: { label: $codePoint.extensionIndicator, ttl: any }
              - mplsExtensions: {}
              - nrpHeader: { id: 17 }
              - ipv6: {}
              - udp: {}

  - id: ignores-flags
    title: The flags and the reserved octet change nothing
    covers: [policy-nrp/2/ignored]
    provisional: *assumed
    configure: *headEnd
    steps:
      - *route
      - from: first
        update: { family: ipv6-policy, announce: [*nlri], attributes: [*target, { tunnel: [{ srPolicy: [{ nrp: { flags: 0xff, reserved: 0xff, id: 0x01020304 } }, *list] }] }] }
      - *inSlice

  - id: withdraws-$each.id
    title: $each.what withdraws the path, and traffic falls back
    covers: [$each.covers]
    provisional: *assumed
    each:
      - { id: twice, what: A second NRP sub-TLV, covers: policy-nrp/2/once, tlvs: [{ nrp: { id: 0x01020304 } }, { nrp: { id: 0x01020304 } }] }
      - { id: length, what: An NRP sub-TLV of four octets, covers: policy-nrp/2/format, tlvs: [{ malformed: { type: 123, value: "01020304" } }] }
    configure: *headEnd
    steps:
      - *route
      - *sliced
      - *inSlice
      - { from: first, update: { family: ipv6-policy, announce: [*nlri], attributes: [*target, { tunnel: [{ srPolicy: [$each.tlvs, *list] }] }] } }
      - { from: second, send: *probe, expect: [{ link: dut -> third, packet: [*inner, { udp: {} }] }] }
