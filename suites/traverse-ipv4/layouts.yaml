# Octets laid out from section 3.2 of the draft and RFC 7348 go through the router, and each field is then read by its name.
suite: traverse-ipv4/layouts
title: The layouts of the tunnel entry and of VXLAN
lab: line
tags: [layout]
provisional: The tunnel entry's layout is assumed, and its type octet is the default for VXLAN, 3.

configure:
  dut:
    sids: { carried: { sid: "2001:db8:d::1", behavior: End.4, flavors: [TC] } }
    routes: [{ prefix: 192.168.0.0/24, via: dst }]

cases:
  - id: tlv
    title: End.4 reads a VXLAN tunnel from a TLV with every field in its place
    covers: [traverse-ipv4/3.2.2/tlv, traverse-ipv4/3.2.1.1/vxlan]
    tags: [default-code-points]
    steps:
      - from: src
        send:
          - ipv6: { dst: $dut.carried }
          - srh: { segmentList: ["2001:db8:f::1", $dut.carried], tlvs: [padN: { length: 2 }, unknown: { type: $codePoint.ipv4TunnelTlv, value: "0000 03 810203 c0a80001 c0a80002 c351 12b5" }] }
          - tcp: {}
        expect:
          - link: dut -> dst
            packet:
              - ipv4: { src: 192.168.0.1, dst: 192.168.0.2 }
              - udp: { srcPort: 0xc351, dstPort: 4789 }
              - vxlan: { flags: 8, vni: 0x810203 }
              - ethernet: { src: any, dst: any }
              - ipv6: { dst: "2001:db8:f::1", hopLimit: 63 }
              - srh: { segmentsLeft: 0, tlvs: [padN: {}, ipv4Tunnel: { reserved: 0, type: 3, vni: 0x810203, srcPort: 0xc351, dstPort: 4789 }] }
              - tcp: {}
      - from: src
        send:
          - ipv4: { dst: 192.168.0.2 }
          - udp: { dstPort: 4789 }
          - raw: "08 000000 810203 00"
          - ethernet: {}
          - payload: {}
        expect:
          - link: dut -> dst
            packet:
              - ipv4: { ttl: 63 }
              - udp: {}
              - vxlan: { flags: 8, reserved: 0, vni: 0x810203, reserved2: 0 }
              - ethernet: {}
