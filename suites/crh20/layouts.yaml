# Octets laid out from section 2 of the draft go through the router, and each field is then read by its name.
suite: crh20/layouts
title: The layout of CRH-20
lab: line
tags: [layout]
provisional: The routing type is unassigned, and the order of the fields after Segments Left is assumed.

configure:
  dut:
    crh20: { fib: [{ sidType: label, sid: 0x80005, address: "2001:db8:f::1", via: dst }], slices: [{ id: 0x801, priority: 1 }] }

cases:
  - id: header
    title: A node reads a CRH-20 with every field in its place
    covers: [crh20/2/reverse, crh20/2/padding, crh20/2/sid-types]
    steps:
      - from: src
        send:
          - ipv6: { dst: $dut.address }
          - routing: { routingType: $codePoint.crh20, segmentsLeft: 1, data: "2e 810203 80005801 00000000" }
          - udp: { checksumDestination: "2001:db8:f::1" }
        expect:
          - link: dut -> dst
            packet:
              - ipv6: { dst: "2001:db8:f::1", hopLimit: 63 }
              - crh20: { segmentsLeft: 0, sidType: 1, resourceType: 3, pad: 1, reserved: 0, commonRi: 0x810203, segmentList: [{ sid: 0x80005, ri: 0x801 }] }
              - udp: {}
