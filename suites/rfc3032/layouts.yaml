# Octets laid out from RFC 3032 section 2.1 go through the router, and each field is then read by its name.
suite: rfc3032/layouts
title: The layout of a label stack entry
lab: line
tags: [mpls, layout]

configure:
  dut:
    labels: { swapped: { label: 301, swap: [401], via: dst } }

cases:
  - id: entry
    title: A router swaps the top label, and leaves the entry under it as it is
    covers: [rfc3032/2.1/format]
    steps:
      - from: src
        send:
          - ethernet: { etherType: 0x8847 }
          - raw: "0012da21"
          - raw: "83e85b81"
          - ipv6: { dst: "2001:db8:f::1" }
          - udp: {}
        expect:
          - link: dut -> dst
            packet:
              - mpls: { label: 401, trafficClass: any, bottom: 0, ttl: 32 }
              - mpls: { label: 0x83e85, trafficClass: 5, bottom: 1, ttl: 129 }
              - ipv6: {}
              - udp: {}
