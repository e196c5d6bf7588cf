# r2 knows nothing of SRv6. Each error must quote the probe as its node got it, with the SRH.
suite: rfc9259/traceroute
lab: chain
tags: [oam]

cases:
  - id: segment-list
    title: A traceroute through End, a plain router and End.X shows each hop
    covers: [rfc4443/3.3/time-exceeded, rfc9259/A.2.1/each-hop]
    configure:
      r1: { locator: "2001:db8:a:1::/64", sids: { node: { sid: "2001:db8:a:1::1", behavior: End } } }
      r3: { locator: "2001:db8:a:3::/64", sids: { adjacency: { sid: "2001:db8:a:3::4", behavior: End.X, via: r4 } } }
    steps:
      - from: src
        send: [ipv6: { dst: $r1.node, hopLimit: 1 }, srh: { segmentList: [$dst.address, $r3.adjacency, $r1.node] }, udp: { dstPort: 33434 }]
        expect:
          - { link: r1 -> src, icmpv6: { type: 3, code: 0 } }
      - from: src
        send: [ipv6: { dst: $r1.node, hopLimit: 2 }, srh: { segmentList: [$dst.address, $r3.adjacency, $r1.node] }, udp: { dstPort: 33435 }]
        expect:
          - { link: r1 -> r2, packet: [ipv6: { dst: $r3.adjacency, hopLimit: 1 }, srh: { segmentsLeft: 1 }, udp: {}] }
          - { link: r2 -> r1, icmpv6: { type: 3, code: 0 } }
          - { link: r1 -> src, icmpv6: { type: 3, code: 0 } }
      - from: src
        send: [ipv6: { dst: $r1.node, hopLimit: 3 }, srh: { segmentList: [$dst.address, $r3.adjacency, $r1.node] }, udp: { dstPort: 33436 }]
        expect:
          - { link: r1 -> r2, packet: [ipv6: { dst: $r3.adjacency, hopLimit: 2 }, srh: { segmentsLeft: 1 }, udp: {}] }
          - { link: r2 -> r3, packet: [ipv6: { dst: $r3.adjacency, hopLimit: 1 }, srh: { segmentsLeft: 1 }, udp: {}] }
          - { link: r3 -> r2, icmpv6: { type: 3, code: 0 } }
          - { link: r2 -> r1, icmpv6: { type: 3, code: 0 } }
          - { link: r1 -> src, icmpv6: { type: 3, code: 0 } }
      - from: src
        send: [ipv6: { dst: $r1.node, hopLimit: 4 }, srh: { segmentList: [$dst.address, $r3.adjacency, $r1.node] }, udp: { dstPort: 33437 }]
        expect:
          - { link: r1 -> r2, packet: [ipv6: { dst: $r3.adjacency, hopLimit: 3 }, srh: { segmentsLeft: 1 }, udp: {}] }
          - { link: r2 -> r3, packet: [ipv6: { dst: $r3.adjacency, hopLimit: 2 }, srh: { segmentsLeft: 1 }, udp: {}] }
          - { link: r3 -> r4, packet: [ipv6: { dst: $dst.address, hopLimit: 1 }, srh: { segmentsLeft: 0 }, udp: {}] }
          - { link: r4 -> r3, icmpv6: { type: 3, code: 0 } }
          - { link: r3 -> r2, icmpv6: { type: 3, code: 0 } }
          - { link: r2 -> r1, icmpv6: { type: 3, code: 0 } }
          - { link: r1 -> src, icmpv6: { type: 3, code: 0 } }
        twin: { change: { ipv6: { hopLimit: 5 } }, reaches: dst }

  - id: usid
    title: A traceroute along a uSID container shows each hop, and ends at the last uN
    covers: [rfc9800/4.1.1/N03, rfc9259/A.2.2/port-unreachable]
    tags: [usid]
    configure:
      r1: { locator: "fcbb:bb00:100::/48", sids: { node: { sid: "fcbb:bb00:100::", behavior: uN, flavors: [] } } }
      r3: { locator: "fcbb:bb00:300::/48", sids: { node: { sid: "fcbb:bb00:300::", behavior: uN, flavors: [] } } }
      r4: { locator: "fcbb:bb00:400::/48", upperLayers: [17, 58], sids: { node: { sid: "fcbb:bb00:400::", behavior: uN, flavors: [] } } }
    steps:
      - from: src
        send: [ipv6: { dst: "fcbb:bb00:100:300:400::", hopLimit: 1 }, udp: { dstPort: 33434, checksumDestination: $r4.node }]
        expect:
          - { link: r1 -> src, icmpv6: { type: 3, code: 0 }, quotedDestination: "fcbb:bb00:300:400::" }
      - from: src
        send: [ipv6: { dst: "fcbb:bb00:100:300:400::", hopLimit: 2 }, udp: { dstPort: 33435, checksumDestination: $r4.node }]
        expect:
          - { link: r1 -> r2, packet: [ipv6: { dst: "fcbb:bb00:300:400::", hopLimit: 1 }, udp: {}] }
          - { link: r2 -> r1, icmpv6: { type: 3, code: 0 } }
          - { link: r1 -> src, icmpv6: { type: 3, code: 0 } }
      - from: src
        send: [ipv6: { dst: "fcbb:bb00:100:300:400::", hopLimit: 3 }, udp: { dstPort: 33436, checksumDestination: $r4.node }]
        expect:
          - { link: r1 -> r2, packet: [ipv6: { dst: "fcbb:bb00:300:400::", hopLimit: 2 }, udp: {}] }
          - { link: r2 -> r3, packet: [ipv6: { dst: "fcbb:bb00:300:400::", hopLimit: 1 }, udp: {}] }
          - { link: r3 -> r2, icmpv6: { type: 3, code: 0 }, quotedDestination: $r4.node }
          - { link: r2 -> r1, icmpv6: { type: 3, code: 0 }, quotedDestination: $r4.node }
          - { link: r1 -> src, icmpv6: { type: 3, code: 0 }, quotedDestination: $r4.node }
      - from: src
        covers: [rfc9259/A.2.2/port-unreachable]
        send: [ipv6: { dst: "fcbb:bb00:100:300:400::", hopLimit: 4 }, udp: { dstPort: 33437, checksumDestination: $r4.node }]
        expect:
          - { link: r1 -> r2, packet: [ipv6: { dst: "fcbb:bb00:300:400::", hopLimit: 3 }, udp: {}] }
          - { link: r2 -> r3, packet: [ipv6: { dst: "fcbb:bb00:300:400::", hopLimit: 2 }, udp: {}] }
          - { link: r3 -> r4, packet: [ipv6: { dst: $r4.node, hopLimit: 1 }, udp: {}] }
          - { link: r4 -> r3, icmpv6: { type: 1, code: 4 } }
          - { link: r3 -> r2, icmpv6: { type: 1, code: 4 } }
          - { link: r2 -> r1, icmpv6: { type: 1, code: 4 } }
          - { link: r1 -> src, icmpv6: { type: 1, code: 4 } }
        twin: { send: [ipv6: { dst: "fcbb:bb00:100:300:400::" }, icmpv6: { type: 128, checksumDestination: $r4.node }], reaches: src }

  # An inserted SRH leaves the packet its own hop limit, so a host that knows nothing of SRv6 sees each hop.
  - id: steered
    title: A host's traceroute follows the path that the head-end steers it onto, not the shortest one
    covers: [rfc4443/3.3/time-exceeded, rfc9259/A.2.1/each-hop]
    lab: triangle
    anyForm: true
    configure:
      head: { routes: [{ prefix: $dst.subnet, behavior: H.Insert, segments: [$mid.node, $tail.node] }] }
      mid: { locator: "2001:db8:a:2::/64", upperLayers: [17, 58], sids: { node: { sid: "2001:db8:a:2::1", behavior: End } } }
      tail: { locator: "2001:db8:a:3::/64", upperLayers: [17, 58], sids: { node: { sid: "2001:db8:a:3::1", behavior: End, flavors: [PSP] } } }
    steps:
      - from: src
        send: [ipv6: { dst: $dst.address, hopLimit: 2 }, udp: { dstPort: 33435 }]
        expect:
          - { link: head -> mid, packet: [ipv6: { dst: $mid.node, hopLimit: 1 }, srh: { segmentsLeft: 2 }, udp: {}] }
          - { link: mid -> head, icmpv6: { type: 3, code: 0 } }
          - { link: head -> src, icmpv6: { type: 3, code: 0 } }
        twin: { change: { ipv6: { hopLimit: 4 } }, reaches: dst }
