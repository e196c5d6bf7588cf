# Octets laid out from section 4 of the draft go through the router, and each field is then read by its name.
suite: redundancy/layouts
title: The layouts of the redundancy TLVs
lab: line
tags: [layout]
provisional: The TLV types are unassigned, and Length is taken to count the value alone.

configure:
  dut:
    routes: [{ prefix: "2001:db8:f::/48", via: dst }]
    sids: { merge: { sid: "2001:db8:d::1", behavior: Merging, services: { flow: { flowIds: [0x81235], eliminate: { history: 64, resetAfter: 60000 } } } } }

cases:
  - id: separate
    title: The merging node reads the flow and the number from two TLVs
    covers: [redundancy/4.1/format]
    steps:
      - from: src
        send:
          - ipv6: { dst: $dut.merge }
          - srh: { segmentList: ["2001:db8:f::1", $dut.merge], tlvs: [unknown: { type: $codePoint.flowIdTlv, value: "000000081235" }, unknown: { type: $codePoint.sequenceTlv, value: "000008070605" }] }
          - ipv6: { dst: "2001:db8:f::1" }
          - udp: {}
        expect:
          - link: dut -> dst
            packet:
              - ipv6: { dst: "2001:db8:f::1", hopLimit: 63 }
              - srh: { segmentsLeft: 0, tlvs: [flowId: { reserved: 0, flowId: 0x81235 }, sequence: { reserved: 0, sequence: 0x8070605 }] }
              - ipv6: {}
              - udp: {}

  - id: unified
    title: The merging node reads the flow and the number from one TLV
    covers: [redundancy/4.2/format]
    steps:
      - from: src
        send:
          - ipv6: { dst: $dut.merge }
          - srh: { segmentList: ["2001:db8:f::1", $dut.merge], tlvs: [unknown: { type: $codePoint.redundancyTlv, value: "812358070605 00000000" }, padN: { length: 2 }] }
          - ipv6: { dst: "2001:db8:f::1" }
          - udp: {}
        expect:
          - link: dut -> dst
            packet:
              - ipv6: { dst: "2001:db8:f::1", hopLimit: 63 }
              - srh: { segmentsLeft: 0, tlvs: [redundancy: { flowId: 0x81235, sequence: 0x8070605, reserved: 0 }, padN: {}] }
              - ipv6: {}
              - udp: {}
