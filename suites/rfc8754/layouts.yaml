# Octets laid out from RFC 8754 section 2 go through the router, and each field is then read by its name.
suite: rfc8754/layouts
title: The layouts of the SRH and its TLVs
lab: line
tags: [layout]

configure:
  dut:
    sids: { end: { sid: "2001:db8:d::1", behavior: End } }
    routes: [{ prefix: "2001:db8:f::/48", via: dst }]

cases:
  - id: srh
    title: End reads a reduced SRH with every field in its place
    covers: [rfc8754/2/format]
    steps:
      - from: src
        send:
          - ipv6: { dst: $dut.end, nextHeader: 43 }
          - raw: "11 06 04 03 02 01 8103 20010db8000f00000000000000000001 20010db8000f0000000000000000000b 20010db8000f0000000000000000000a"
          - udp: { checksumDestination: "2001:db8:f::1" }
        expect:
          - link: dut -> dst
            packet:
              - ipv6: { dst: "2001:db8:f::a", hopLimit: 63 }
              - srh: { nextHeader: 17, hdrExtLen: 6, routingType: 4, segmentsLeft: 2, lastEntry: 2, flags: 1, tag: 0x8103, segmentList: ["2001:db8:f::1", "2001:db8:f::b", "2001:db8:f::a"] }
              - udp: {}

  - id: tlvs
    title: End leaves padding and an HMAC TLV that it does not check as they are
    covers: [rfc8754/2.1/ignored-by-default]
    steps:
      - from: src
        send:
          - ipv6: { dst: $dut.end, nextHeader: 43 }
          - raw: "11 05 04 01 00 00 0000 20010db8000f00000000000000000001 00 0405 0000000000 050e 8000 81020305 0102030405060708"
          - udp: { checksumDestination: "2001:db8:f::1" }
        expect:
          - link: dut -> dst
            packet:
              - ipv6: { dst: "2001:db8:f::1", hopLimit: 63 }
              - srh: { segmentsLeft: 0, tlvs: [pad1: {}, padN: { length: 5 }, hmac: { length: 14, d: 1, reserved: 0, keyId: 0x81020305, hmac: "0102030405060708" }] }
              - udp: {}
