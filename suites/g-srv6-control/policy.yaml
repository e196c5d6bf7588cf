suite: g-srv6-control/policy
title: The SID Encoding sub-TLV
lab: peers
anyForm: true
tags: [control-plane]
provisional: The SID Encoding sub-TLV has no assigned type.

configure:
  dut:
    routes: [{ prefix: "2001:db8:f::/48", via: third }]
    speaker: { as: 65000, routerId: 192.0.2.1, neighbors: { first: { families: [ipv6, ipv6-policy] } } }
    bgpHeadEnd: {}

anchors:
  - &nlri { distinguisher: 1, color: 100, endpoint: "2001:db8:f::5" }
  - &target { extendedCommunities: [{ routeTarget: "192.0.2.1:0" }] }
  - &route
    from: first
    update: { family: ipv6, announce: ["2001:db8:e::/48"], nextHop: "2001:db8:f::5", attributes: [{ extendedCommunities: [{ color: { value: 100 } }] }] }
  - &first { typeB: { sid: "2001:db8:f:0:1:a::" } }
  - &second { typeB: { sid: "2001:db8:f:0:2:b::" } }
  - &probe [{ ipv6: { dst: "2001:db8:e::1" } }, { udp: {} }]
  - &outer { ipv6: { dst: "2001:db8:f:0:1:a::" } }
  - &inner { ipv6: { hopLimit: any } }

cases:
  - id: packs-$each.id
    title: The head-end packs $each.what
    covers: [g-srv6-control/3.2.3/encoding, $each.covers]
    each:
      - id: five
        what: five G-SIDs into two containers, from the last octets on, and a whole SID after them
        covers: g-srv6-control/3.2.3/whole
        tlvs:
          - sidEncoding: { block: 64, sidLength: 32 }
          - *second
          - typeB: { sid: "2001:db8:f:0:3:c::" }
          - typeB: { sid: "2001:db8:f:0:4:d::" }
          - typeB: { sid: "2001:db8:f:0:5:e::" }
          - typeB: { sid: "2001:db8:f:0:6:f::" }
          - sidEncoding: { block: 0, sidLength: 128 }
          - typeB: { sid: "2001:db8:f::5" }
        srh: { segmentList: ["2001:db8:f::5", "::6:f", "5:e:4:d:3:c:2:b", "2001:db8:f:0:1:a::"], segmentsLeft: 3 }
      - id: longest-block
        what: the 32 bits after a block of 88, whatever the reserved fields hold
        covers: [g-srv6-control/3.2.3/block, g-srv6-control/3.2.3/reserved]
        tlvs: [{ sidEncoding: { flags: 0xff, reserved: 0xff, block: 88, sidLength: 32, reserved2: 0xffff } }, { typeB: { sid: "2001:db8:f:0:1:12:3456:7800" } }]
        srh: { segmentList: ["::1234:5678", "2001:db8:f:0:1:a::"], segmentsLeft: 1 }
    steps:
      - *route
      - { from: first, update: { family: ipv6-policy, announce: [*nlri], attributes: [*target, { tunnel: [{ srPolicy: [{ segmentList: { tlvs: [*first, $each.tlvs] } }] }] }] } }
      - { from: second, send: *probe, expect: [{ link: dut -> third, packet: [*outer, { srh: $each.srh }, *inner, { udp: {} }] }] }

  - id: withdraws-$each.id
    title: $each.what withdraws the path, and traffic falls back
    covers: [$each.covers]
    each:
      - { id: length, what: A G-SID length of 16, covers: [g-srv6-control/3.2.3/length, g-srv6/3.2/sid-encoding], encoding: { block: 64, sidLength: 16 } }
      - { id: block, what: A block of 89 bits, covers: g-srv6-control/3.2.3/block, encoding: { block: 89, sidLength: 32 } }
    steps:
      - *route
      - { from: first, update: { family: ipv6-policy, announce: [*nlri], attributes: [*target, { tunnel: [{ srPolicy: [{ segmentList: { tlvs: [*first, { sidEncoding: { block: 64, sidLength: 32 } }, *second] } }] }] }] } }
      - from: second
        send: *probe
        expect: [{ link: dut -> third, packet: [*outer, { srh: { segmentList: ["::2:b", "2001:db8:f:0:1:a::"], segmentsLeft: 1 } }, *inner, { udp: {} }] }]
      - { from: first, update: { family: ipv6-policy, announce: [*nlri], attributes: [*target, { tunnel: [{ srPolicy: [{ segmentList: { tlvs: [*first, { sidEncoding: $each.encoding }, *second] } }] }] }] } }
      - { from: second, send: *probe, expect: [{ link: dut -> third, packet: [*inner, { udp: {} }] }] }
