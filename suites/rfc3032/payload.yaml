suite: rfc3032/payload
lab: line
tags: [mpls]

cases:
  - id: unknown-protocol
    title: An egress that finds no IP packet under the last label discards it in silence
    covers: [rfc3032/2.2/unknown]
    configure: { dut: { labels: { end: { label: 100, payload: ipv4 } } } }
    steps:
      - from: src
        send: [{ mpls: { label: $dut.end } }, { ipv4: { version: 5, dst: $dst.ipv4 } }, { udp: {} }]
        expect: []
        twin: { without: [ipv4.version], reaches: dst }

  - id: ipv4-only
    title: A router without IPv6 addresses swaps a label that carries IPv6
    covers: [rfc3032/2.1/bottom, rfc8660/2.11/continue]
    configure: { dut: { ipv4Only: true, labels: { swap: { label: 101, swap: [200], via: dst } } } }
    steps:
      - from: src
        send: [{ mpls: { label: $dut.swap } }, { ipv6: { dst: "2001:db8:e::1" } }, { udp: {} }]
        expect:
          - { link: dut -> dst, packet: [{ mpls: { label: 200, ttl: any } }, { ipv6: {} }, { udp: {} }] }
