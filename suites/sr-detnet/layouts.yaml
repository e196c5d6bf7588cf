# Octets laid out from section 3.2.2 of the draft go through the router, and each field is then read by its name.
suite: sr-detnet/layouts
title: The layouts of the BLI TLVs
lab: line
tags: [layout]
provisional: The TLV types are unassigned, and the layout of the TLVs is assumed.

configure:
  dut:
    sids:
      list: { sid: "2001:db8:d::1", behavior: End.X.BLI, via: dst, bliType: timeResource, valueIn: bliList }
      shared: { sid: "2001:db8:d::2", behavior: End.X.BLI, via: dst, bliType: timeResource, valueIn: sharedBli }

cases:
  - id: list
    title: End.X.BLI lowers BLI Left, the first octet of a BLI List
    covers: [sr-detnet/3.2.2.1/S16]
    steps:
      - from: src
        send:
          - ipv6: { dst: $dut.list }
          - srh: { segmentList: ["2001:db8:f::1", $dut.list], tlvs: [unknown: { type: $codePoint.bliListTlv, value: "02 00 80000001 00000002 00000003" }] }
          - udp: {}
        expect:
          - link: dut -> dst
            packet:
              - ipv6: { dst: "2001:db8:f::1", hopLimit: 63 }
              - srh: { segmentsLeft: 0, tlvs: [bliList: { bliLeft: 1, reserved: 0, values: [0x80000001, 2, 3] }] }
              - udp: {}

  - id: shared
    title: End.X.BLI passes on a Shared BLI, whose value follows two reserved octets
    covers: [sr-detnet/3.2.2.2/S15]
    steps:
      - from: src
        send:
          - ipv6: { dst: $dut.shared }
          - srh: { segmentList: ["2001:db8:f::1", $dut.shared], tlvs: [unknown: { type: $codePoint.sharedBliTlv, value: "0000 80000003" }] }
          - udp: {}
        expect:
          - link: dut -> dst
            packet:
              - ipv6: { dst: "2001:db8:f::1", hopLimit: 63 }
              - srh: { segmentsLeft: 0, tlvs: [sharedBli: { reserved: 0, value: 0x80000003 }] }
              - udp: {}
