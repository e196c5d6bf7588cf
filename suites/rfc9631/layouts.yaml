# Octets laid out from RFC 9631 section 3 go through the router, and each field is then read by its name.
suite: rfc9631/layouts
title: The layouts of the two compact routing headers
lab: line
tags: [compression, layout]

configure:
  dut:
    routes: [{ prefix: "2001:db8:f::/48", via: dst }]
    crh: { trusted: [$src.subnet], fib: [{ sid: 0x8103, address: "2001:db8:f::1" }] }

cases:
  - id: CRH-16
    title: A node reads a CRH-16 with every field in its place
    covers: [rfc9631/3/format]
    steps:
      - from: src
        send:
          - ipv6: { dst: $dut.address, nextHeader: 43 }
          - raw: "11 00 05 01 8103 0002"
          - udp: { checksumDestination: "2001:db8:f::1" }
        expect:
          - link: dut -> dst
            packet:
              - ipv6: { dst: "2001:db8:f::1", hopLimit: 63 }
              - crh16: { nextHeader: 17, hdrExtLen: 0, routingType: 5, segmentsLeft: 0, sids: [0x8103, 2] }
              - udp: {}

  - id: CRH-32
    title: A node reads a CRH-32 with every field in its place
    covers: [rfc9631/3/format]
    steps:
      - from: src
        send:
          - ipv6: { dst: $dut.address, nextHeader: 43 }
          - raw: "11 01 06 01 00008103 80000002 00000003"
          - udp: { checksumDestination: "2001:db8:f::1" }
        expect:
          - link: dut -> dst
            packet:
              - ipv6: { dst: "2001:db8:f::1", hopLimit: 63 }
              - crh32: { nextHeader: 17, hdrExtLen: 1, routingType: 6, segmentsLeft: 0, sids: [0x8103, 0x80000002, 3] }
              - udp: {}
