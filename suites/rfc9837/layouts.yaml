# The option is sent as octets laid out from RFC 9837 section 3.
suite: rfc9837/layouts
title: The layout of the VPN Service Option
lab: line
tags: [compression, layout]

configure:
  dut:
    vpnServices: [{ service: 0x81020305, via: dst }]

cases:
  - id: option
    title: The egress reads the service from an option of type 0x5E
    covers: [rfc9837/3/type, rfc9837/3/length]
    steps:
      - from: src
        send:
          - ipv6: { dst: $dut.address, nextHeader: 60 }
          - raw: "29 00 5e 04 81020305"
          - ipv6: { dst: "2001:db8:f::1" }
          - udp: {}
        expect:
          - link: dut -> dst
            packet:
              - ipv6: { hopLimit: 63 }
              - udp: {}
