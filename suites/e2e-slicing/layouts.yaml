# Octets laid out from this project's reading of the draft go through the router, and each field is then read by its name.
suite: e2e-slicing/layouts
title: The layouts of the two carriers of an NRP-ID
lab: line
tags: [layout]
provisional: The types and layouts of the NRP option and the MPLS extension header are assumed.

cases:
  - id: option
    title: End.B6NRP.Encaps leaves the four octets of the NRP-ID inside as they are
    covers: [e2e-slicing/3.1/S15]
    anyForm: true
    configure:
      dut:
        routes: [{ prefix: "2001:db8:f::/48", via: dst }]
        sids: { sid: { sid: "2001:db8:d::1", behavior: End.B6NRP.Encaps, nrp: 101, segments: ["2001:db8:f::a", "2001:db8:f::b"] } }
    steps:
      - from: src
        send:
          - ipv6: { dst: $dut.sid, nextHeader: 0 }
          - hopByHop: { options: [unknown: { type: $codePoint.nrpOption, value: "81020305" }] }
          - srh: { segmentList: ["2001:db8:f::1", $dut.sid] }
          - udp: {}
        expect:
          - link: dut -> dst
            packet:
              - ipv6: { dst: "2001:db8:f::a" }
              - hopByHop: { options: [nrp: { id: 101 }] }
              - srh: { segmentList: ["2001:db8:f::b", "2001:db8:f::a"] }
              - ipv6: { dst: "2001:db8:f::1", hopLimit: 63 }
              - hopByHop: { options: [nrp: { length: 4, id: 0x81020305 }] }
              - srh: { segmentsLeft: 0 }
              - udp: {}

  - id: extension-header
    title: An NRP-BE BSID overwrites the NRP-ID, the second word of its header
    covers: [e2e-slicing/4/be-mapped]
    configure:
      dut:
        labels: { onward: { label: 900, swap: [901], via: dst } }
        nrpBindings: { mapped: { label: 1003, nrp: 0x81020305 } }
    steps:
      - from: src
        send:
          - mpls: { label: $dut.mapped }
          - mpls: { label: 900 }
          - mpls: { label: $codePoint.extensionIndicator }
          - mplsExtensions: { count: 1, totalLength: 3, originalProtocol: 41, nextHeader: $codePoint.nrpHeader }
          - raw: "29 02 0000 00000007 80000009"
          - ipv6: { dst: "2001:db8:f::1" }
          - udp: {}
        expect:
          - link: dut -> dst
            packet:
              - mpls: { label: 901, ttl: any }
              - mpls: {}
              - mplsExtensions: {}
              - nrpHeader: { nextHeader: 41, length: 2, reserved: 0, id: 0x81020305, list: [0x80000009] }
              - ipv6: {}
              - udp: {}
