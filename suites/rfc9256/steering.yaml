# The shortest path to the next hops leads to alt; every policy leaves by dst.
suite: rfc9256/steering
lab: fork
anyForm: true
tags: [policy]

configure:
  dut: { routes: [{ prefix: "2001:db8:d::/48", via: dst }, { prefix: "2001:db8:b::/48", via: alt }] }

cases:
  - id: color-and-endpoint
    title: A route takes the policy of its colour and its next hop, not one that shares only either
    covers: [rfc9256/8.4/steer, rfc9256/2.1/tuple]
    configure:
      dut:
        routes: [{ prefix: "2001:db8:e::/48", behavior: Steer, color: 100, nextHop: "2001:db8:b::4" }]
        policies:
          a:
            color: 200
            endpoint: "2001:db8:b::4"
            candidatePaths: [{ segmentLists: [{ segments: ["2001:db8:d::bad", "2001:db8:b::d"] }] }]
          b:
            color: 100
            endpoint: "2001:db8:b::5"
            candidatePaths: [{ segmentLists: [{ segments: ["2001:db8:d::bad", "2001:db8:b::d"] }] }]
          c:
            color: 100
            endpoint: "2001:db8:b::4"
            candidatePaths: [{ segmentLists: [{ segments: ["2001:db8:d::1", "2001:db8:b::d"] }] }]
          d:
            color: 100
            endpoint: "::"
            candidatePaths: [{ segmentLists: [{ segments: ["2001:db8:d::bad", "2001:db8:b::d"] }] }]
    steps:
      - from: src
        send: [{ ipv6: { dst: "2001:db8:e::1" } }, { udp: {} }]
        expect:
          - link: dut -> dst
            packet:
              - ipv6: { dst: "2001:db8:d::1" }
              - srh: { segmentList: ["2001:db8:b::d", "2001:db8:d::1"], segmentsLeft: 1 }
              - ipv6: { hopLimit: any }
              - udp: {}

  - id: highest-color
    title: Of a route's colours, the highest with a valid policy counts
    covers: [rfc9256/8.4.1/highest]
    configure:
      dut:
        routes: [{ prefix: "2001:db8:e::/48", behavior: Steer, color: [100, 4000, 300, 20], nextHop: "2001:db8:b::4" }]
        policies:
          a:
            color: 100
            endpoint: "2001:db8:b::4"
            candidatePaths: [{ segmentLists: [{ segments: ["2001:db8:d::bad", "2001:db8:b::d"] }] }]
          b:
            color: 300
            endpoint: "2001:db8:b::4"
            candidatePaths: [{ segmentLists: [{ segments: ["2001:db8:d::1", "2001:db8:b::d"] }] }]
          c: { color: 4000, endpoint: "2001:db8:b::4", candidatePaths: [{ segmentLists: [{ segments: ["2001:db8:c::1"] }] }] }
          d:
            color: 20
            endpoint: "2001:db8:b::4"
            candidatePaths: [{ segmentLists: [{ segments: ["2001:db8:d::bad", "2001:db8:b::d"] }] }]
    steps:
      - from: src
        send: [{ ipv6: { dst: "2001:db8:e::1" } }, { udp: {} }]
        expect:
          - link: dut -> dst
            packet:
              - ipv6: { dst: "2001:db8:d::1" }
              - srh: { segmentList: ["2001:db8:b::d", "2001:db8:d::1"], segmentsLeft: 1 }
              - ipv6: { hopLimit: any }
              - udp: {}

  - id: invalid-policy
    title: The route of an invalid policy follows the shortest path to its next hop
    covers: [rfc9256/8.1/shortest-path]
    configure:
      dut:
        routes:
          - { prefix: "2001:db8:e::/48", behavior: Steer, color: 100, nextHop: "2001:db8:b::4" }
          - { prefix: "2001:db8:ee::/48", behavior: Steer, color: 900, nextHop: "2001:db8:b::4" }
        policies:
          a: { color: 100, endpoint: "2001:db8:b::4", candidatePaths: [{ segmentLists: [{ segments: ["2001:db8:c::1"] }] }] }
          valid:
            color: 900
            endpoint: "2001:db8:b::4"
            candidatePaths: [{ segmentLists: [{ segments: ["2001:db8:d::1", "2001:db8:b::d"] }] }]
    steps:
      - from: src
        send: [{ ipv6: { dst: "2001:db8:e::1" } }, { udp: {} }]
        expect:
          - { link: dut -> alt, packet: [{ ipv6: { hopLimit: 63 } }, { udp: {} }] }
        twin: { change: { ipv6: { dst: "2001:db8:ee::1" } }, reaches: dst }

  - id: drop-upon-invalid
    title: With Drop-upon-Invalid, the route of an invalid policy drops its packets
    covers: [rfc9256/8.2/drop]
    configure:
      dut:
        routes:
          - { prefix: "2001:db8:e::/48", behavior: Steer, color: 100, nextHop: "2001:db8:b::4" }
          - { prefix: "2001:db8:ee::/48", behavior: Steer, color: 900, nextHop: "2001:db8:b::4" }
        policies:
          a:
            color: 100
            endpoint: "2001:db8:b::4"
            dropUponInvalid: true
            candidatePaths: [{ segmentLists: [{ segments: ["2001:db8:c::1"] }] }]
          valid:
            color: 900
            endpoint: "2001:db8:b::4"
            candidatePaths: [{ segmentLists: [{ segments: ["2001:db8:d::1", "2001:db8:b::d"] }] }]
    steps:
      - from: src
        send: [{ ipv6: { dst: "2001:db8:e::1" } }, { udp: {} }]
        expect: [{ link: dut -> src, icmpv6: { type: 1 }, optional: true }]
        twin: { change: { ipv6: { dst: "2001:db8:ee::1" } }, reaches: dst }

  - id: type-0
    title: Type 0 takes no policy to a null endpoint
    covers: [rfc9256/8.8.1/type-0]
    configure:
      dut:
        routes:
          - { prefix: "2001:db8:e::/48", behavior: Steer, color: 100, nextHop: "2001:db8:b::4" }
          - { prefix: "2001:db8:ee::/48", behavior: Steer, color: 900, nextHop: "2001:db8:b::4" }
        policies:
          a:
            color: 100
            endpoint: "::"
            candidatePaths: [{ segmentLists: [{ segments: ["2001:db8:d::bad", "2001:db8:b::d"] }] }]
          valid:
            color: 900
            endpoint: "2001:db8:b::4"
            candidatePaths: [{ segmentLists: [{ segments: ["2001:db8:d::1", "2001:db8:b::d"] }] }]
    steps:
      - from: src
        send: [{ ipv6: { dst: "2001:db8:e::1" } }, { udp: {} }]
        expect:
          - { link: dut -> alt, packet: [{ ipv6: { hopLimit: 63 } }, { udp: {} }] }
        twin: { change: { ipv6: { dst: "2001:db8:ee::1" } }, reaches: dst }

  - id: type-1-exact
    title: Type 1 takes the next hop's policy before a null endpoint
    covers: [rfc9256/8.8.1/type-1]
    configure:
      dut:
        routes:
          - { prefix: "2001:db8:e::/48", behavior: Steer, color: 100, nextHop: "2001:db8:b::4", colorOnly: 1 }
          - { prefix: "2001:db8:ee::/48", behavior: Steer, color: 100, nextHop: "2001:db8:b::5", colorOnly: 1 }
        policies:
          a:
            color: 100
            endpoint: "::"
            candidatePaths: [{ segmentLists: [{ segments: ["2001:db8:d::bad", "2001:db8:b::d"] }] }]
          b:
            color: 100
            endpoint: "2001:db8:b::4"
            candidatePaths: [{ segmentLists: [{ segments: ["2001:db8:d::1", "2001:db8:b::d"] }] }]
    steps:
      - from: src
        send: [{ ipv6: { dst: "2001:db8:e::1" } }, { udp: {} }]
        expect:
          - link: dut -> dst
            packet:
              - ipv6: { dst: "2001:db8:d::1" }
              - srh: { segmentList: ["2001:db8:b::d", "2001:db8:d::1"], segmentsLeft: 1 }
              - ipv6: { hopLimit: any }
              - udp: {}
        twin: { change: { ipv6: { dst: "2001:db8:ee::1" } }, reaches: dst }

  - id: type-1-same-family
    title: Type 1 takes the null endpoint of the next hop's family before the other
    covers: [rfc9256/8.8.1/type-1]
    configure:
      dut:
        routes: [{ prefix: "2001:db8:e::/48", behavior: Steer, color: 100, nextHop: "2001:db8:b::4", colorOnly: 1 }]
        policies:
          a:
            color: 100
            endpoint: 0.0.0.0
            candidatePaths: [{ segmentLists: [{ segments: ["2001:db8:d::bad", "2001:db8:b::d"] }] }]
          b:
            color: 100
            endpoint: "::"
            candidatePaths: [{ segmentLists: [{ segments: ["2001:db8:d::1", "2001:db8:b::d"] }] }]
    steps:
      - from: src
        send: [{ ipv6: { dst: "2001:db8:e::1" } }, { udp: {} }]
        expect:
          - link: dut -> dst
            packet:
              - ipv6: { dst: "2001:db8:d::1" }
              - srh: { segmentList: ["2001:db8:b::d", "2001:db8:d::1"], segmentsLeft: 1 }
              - ipv6: { hopLimit: any }
              - udp: {}

  - id: type-1-other-family
    title: Type 1 takes the null endpoint of the other family
    covers: [rfc9256/8.8.1/type-1]
    configure:
      dut:
        routes: [{ prefix: "2001:db8:e::/48", behavior: Steer, color: 100, nextHop: "2001:db8:b::4", colorOnly: 1 }]
        policies:
          a:
            color: 100
            endpoint: "2001:db8:b::5"
            candidatePaths: [{ segmentLists: [{ segments: ["2001:db8:d::bad", "2001:db8:b::d"] }] }]
          b:
            color: 100
            endpoint: 0.0.0.0
            candidatePaths: [{ segmentLists: [{ segments: ["2001:db8:d::1", "2001:db8:b::d"] }] }]
    steps:
      - from: src
        send: [{ ipv6: { dst: "2001:db8:e::1" } }, { udp: {} }]
        expect:
          - link: dut -> dst
            packet:
              - ipv6: { dst: "2001:db8:d::1" }
              - srh: { segmentList: ["2001:db8:b::d", "2001:db8:d::1"], segmentsLeft: 1 }
              - ipv6: { hopLimit: any }
              - udp: {}

  - id: type-1-no-other
    title: Type 1 takes no policy to another node
    covers: [rfc9256/8.8.1/type-1]
    configure:
      dut:
        routes:
          - { prefix: "2001:db8:e::/48", behavior: Steer, color: 100, nextHop: "2001:db8:b::4", colorOnly: 1 }
          - { prefix: "2001:db8:ee::/48", behavior: Steer, color: 900, nextHop: "2001:db8:b::4", colorOnly: 1 }
        policies:
          a:
            color: 100
            endpoint: "2001:db8:b::5"
            candidatePaths: [{ segmentLists: [{ segments: ["2001:db8:d::bad", "2001:db8:b::d"] }] }]
          valid:
            color: 900
            endpoint: "::"
            candidatePaths: [{ segmentLists: [{ segments: ["2001:db8:d::1", "2001:db8:b::d"] }] }]
    steps:
      - from: src
        send: [{ ipv6: { dst: "2001:db8:e::1" } }, { udp: {} }]
        expect:
          - { link: dut -> alt, packet: [{ ipv6: { hopLimit: 63 } }, { udp: {} }] }
        twin: { change: { ipv6: { dst: "2001:db8:ee::1" } }, reaches: dst }

  - id: type-2-null-first
    title: Type 2 takes any null endpoint before another node
    covers: [rfc9256/8.8.1/type-2]
    configure:
      dut:
        routes: [{ prefix: "2001:db8:e::/48", behavior: Steer, color: 100, nextHop: "2001:db8:b::4", colorOnly: 2 }]
        policies:
          a:
            color: 100
            endpoint: "2001:db8:b::5"
            candidatePaths: [{ segmentLists: [{ segments: ["2001:db8:d::bad", "2001:db8:b::d"] }] }]
          b:
            color: 100
            endpoint: 0.0.0.0
            candidatePaths: [{ segmentLists: [{ segments: ["2001:db8:d::1", "2001:db8:b::d"] }] }]
    steps:
      - from: src
        send: [{ ipv6: { dst: "2001:db8:e::1" } }, { udp: {} }]
        expect:
          - link: dut -> dst
            packet:
              - ipv6: { dst: "2001:db8:d::1" }
              - srh: { segmentList: ["2001:db8:b::d", "2001:db8:d::1"], segmentsLeft: 1 }
              - ipv6: { hopLimit: any }
              - udp: {}

  - id: type-2-same-family
    title: Type 2 takes another node of the next hop's family before one of the other
    covers: [rfc9256/8.8.1/type-2]
    configure:
      dut:
        routes: [{ prefix: "2001:db8:e::/48", behavior: Steer, color: 100, nextHop: "2001:db8:b::4", colorOnly: 2 }]
        policies:
          a:
            color: 100
            endpoint: 192.0.2.5
            candidatePaths: [{ segmentLists: [{ segments: ["2001:db8:d::bad", "2001:db8:b::d"] }] }]
          b:
            color: 100
            endpoint: "2001:db8:b::5"
            candidatePaths: [{ segmentLists: [{ segments: ["2001:db8:d::1", "2001:db8:b::d"] }] }]
    steps:
      - from: src
        send: [{ ipv6: { dst: "2001:db8:e::1" } }, { udp: {} }]
        expect:
          - link: dut -> dst
            packet:
              - ipv6: { dst: "2001:db8:d::1" }
              - srh: { segmentList: ["2001:db8:b::d", "2001:db8:d::1"], segmentsLeft: 1 }
              - ipv6: { hopLimit: any }
              - udp: {}

  - id: type-2-any
    title: Type 2 takes any endpoint of its colour in the end
    covers: [rfc9256/8.8.1/type-2]
    configure:
      dut:
        routes: [{ prefix: "2001:db8:e::/48", behavior: Steer, color: 100, nextHop: "2001:db8:b::4", colorOnly: 2 }]
        policies:
          a:
            color: 100
            endpoint: 192.0.2.5
            candidatePaths: [{ segmentLists: [{ segments: ["2001:db8:d::1", "2001:db8:b::d"] }] }]
    steps:
      - from: src
        send: [{ ipv6: { dst: "2001:db8:e::1" } }, { udp: {} }]
        expect:
          - link: dut -> dst
            packet:
              - ipv6: { dst: "2001:db8:d::1" }
              - srh: { segmentList: ["2001:db8:b::d", "2001:db8:d::1"], segmentsLeft: 1 }
              - ipv6: { hopLimit: any }
              - udp: {}

  - id: color-before-endpoint
    title: The null endpoint of a higher colour comes before the exact one of a lower
    covers: [rfc9256/8.8.2/color-first]
    configure:
      dut:
        routes: [{ prefix: "2001:db8:e::/48", behavior: Steer, color: [100, 200], nextHop: "2001:db8:b::4", colorOnly: 1 }]
        policies:
          a:
            color: 100
            endpoint: "2001:db8:b::4"
            candidatePaths: [{ segmentLists: [{ segments: ["2001:db8:d::bad", "2001:db8:b::d"] }] }]
          b:
            color: 200
            endpoint: "::"
            candidatePaths: [{ segmentLists: [{ segments: ["2001:db8:d::1", "2001:db8:b::d"] }] }]
    steps:
      - from: src
        send: [{ ipv6: { dst: "2001:db8:e::1" } }, { udp: {} }]
        expect:
          - link: dut -> dst
            packet:
              - ipv6: { dst: "2001:db8:d::1" }
              - srh: { segmentList: ["2001:db8:b::d", "2001:db8:d::1"], segmentsLeft: 1 }
              - ipv6: { hopLimit: any }
              - udp: {}

  - id: service-sid
    title: A VPN route's SID follows the policy's segments, and stands alone once the policy is invalid
    covers: [rfc9256/8.4/service, rfc9256/8.1/shortest-path]
    configure:
      dut:
        ports: { src: { table: red } }
        routes:
          - prefix: 203.0.113.0/24
            behavior: Steer
            color: 100
            nextHop: "2001:db8:b::4"
            table: red
            serviceSid: "2001:db8:b::d4"
        policies:
          gold:
            color: 100
            endpoint: "2001:db8:b::4"
            candidatePaths: [{ segmentLists: [{ segments: ["2001:db8:d::1", "2001:db8:d::2"] }] }]
    steps:
      - from: src
        send: [{ ipv4: { dst: 203.0.113.1 } }, { udp: {} }]
        expect:
          - link: dut -> dst
            packet:
              - ipv6: { dst: "2001:db8:d::1" }
              - srh: { segmentList: ["2001:db8:b::d4", "2001:db8:d::2", "2001:db8:d::1"], segmentsLeft: 2 }
              - ipv4: { ttl: any }
              - udp: {}
      - { link: dut -> dst, state: down }
      - from: src
        send: [{ ipv4: { dst: 203.0.113.1 } }, { udp: {} }]
        expect:
          - link: dut -> alt
            packet:
              - ipv6: { dst: "2001:db8:b::d4" }
              - srh: { segmentList: ["2001:db8:b::d4"], segmentsLeft: 0 }
              - ipv4: { ttl: any }
              - udp: {}

  - id: service-label
    title: A VPN route's label follows the policy's labels, or the next hop's Prefix-SID once the policy is invalid
    covers: [rfc9256/8.4/service, rfc9256/8.1/shortest-path]
    tags: [mpls]
    configure:
      dut:
        prefixSids:
          first: { prefix: 192.0.2.2/32, index: 2, via: dst }
          endpoint: { prefix: 192.0.2.4/32, index: 4, via: alt }
          other: { prefix: 192.0.2.5/32, index: 5, via: alt }
          wider: { prefix: 192.0.2.0/24, index: 6, via: alt }
        routes: [{ prefix: "2001:db8:e::/48", behavior: Steer, color: 100, nextHop: 192.0.2.4, serviceLabel: 777 }]
        policies: { gold: { color: 100, endpoint: 192.0.2.4, candidatePaths: [{ segmentLists: [{ labels: [16002, 16004] }] }] } }
    steps:
      - from: src
        send: [{ ipv6: { dst: "2001:db8:e::1" } }, { udp: {} }]
        expect:
          - link: dut -> dst
            packet:
              - mpls: { label: 16002 }
              - mpls: { label: 16004 }
              - mpls: { label: 777 }
              - ipv6: { hopLimit: any }
              - udp: {}
      - { link: dut -> dst, state: down }
      - from: src
        send: [{ ipv6: { dst: "2001:db8:e::1" } }, { udp: {} }]
        expect:
          - link: dut -> alt
            packet:
              - mpls: { label: 16004 }
              - mpls: { label: 777 }
              - ipv6: { hopLimit: any }
              - udp: {}

  - id: explicit-null-added
    title: IPv6 on IPv4 segments gets an Explicit NULL
    covers: [rfc9256/4.1/impose]
    tags: [mpls]
    configure:
      dut:
        prefixSids: { endpoint: { prefix: 192.0.2.4/32, index: 4, via: dst } }
        routes:
          - { prefix: "2001:db8:e::/48", behavior: Steer, color: 100, nextHop: 192.0.2.4 }
          - { prefix: 203.0.113.0/24, behavior: Steer, color: 100, nextHop: 192.0.2.4 }
        policies: { gold: { color: 100, endpoint: 192.0.2.4, candidatePaths: [{ segmentLists: [{ labels: [16004] }] }] } }
    steps:
      - from: src
        send: [{ ipv6: { dst: "2001:db8:e::1", hopLimit: 20 } }, { udp: {} }]
        expect:
          - link: dut -> dst
            packet:
              - mpls: { label: 16004 }
              - mpls: { label: 2 }
              - ipv6: { hopLimit: any }
              - udp: {}

  - id: explicit-null-listed
    title: A list that ends in Explicit NULL gets no second one
    covers: [rfc9256/4.1/impose]
    tags: [mpls]
    configure:
      dut:
        prefixSids: { endpoint: { prefix: 192.0.2.4/32, index: 4, via: dst } }
        routes:
          - { prefix: "2001:db8:e::/48", behavior: Steer, color: 100, nextHop: 192.0.2.4 }
          - { prefix: 203.0.113.0/24, behavior: Steer, color: 100, nextHop: 192.0.2.4 }
        policies: { gold: { color: 100, endpoint: 192.0.2.4, candidatePaths: [{ segmentLists: [{ labels: [16004, 777, 2] }] }] } }
    steps:
      - from: src
        send: [{ ipv6: { dst: "2001:db8:e::1", hopLimit: 20 } }, { udp: {} }]
        expect:
          - link: dut -> dst
            packet:
              - mpls: { label: 16004 }
              - mpls: { label: 777 }
              - mpls: { label: 2 }
              - ipv6: { hopLimit: any }
              - udp: {}

  - id: explicit-null-ipv4
    title: IPv4 on IPv4 segments gets just the list
    covers: [rfc9256/8.4/steer]
    tags: [mpls]
    configure:
      dut:
        prefixSids: { endpoint: { prefix: 192.0.2.4/32, index: 4, via: dst } }
        routes:
          - { prefix: "2001:db8:e::/48", behavior: Steer, color: 100, nextHop: 192.0.2.4 }
          - { prefix: 203.0.113.0/24, behavior: Steer, color: 100, nextHop: 192.0.2.4 }
        policies: { gold: { color: 100, endpoint: 192.0.2.4, candidatePaths: [{ segmentLists: [{ labels: [16004] }] }] } }
    steps:
      - from: src
        send: [{ ipv4: { dst: 203.0.113.1, ttl: 20 } }, { udp: {} }]
        expect:
          - link: dut -> dst
            packet: [{ mpls: { label: 16004 } }, { ipv4: { ttl: any } }, { udp: {} }]

  - id: explicit-null-ipv6
    title: IPv6 on IPv6 segments gets just the list
    covers: [rfc9256/8.4/steer]
    tags: [mpls]
    configure:
      dut:
        prefixSids: { endpoint: { prefix: "2001:db8:b::4/128", index: 4, via: dst } }
        routes:
          - { prefix: "2001:db8:e::/48", behavior: Steer, color: 100, nextHop: "2001:db8:b::4" }
          - { prefix: 203.0.113.0/24, behavior: Steer, color: 100, nextHop: "2001:db8:b::4" }
        policies: { gold: { color: 100, endpoint: "2001:db8:b::4", candidatePaths: [{ segmentLists: [{ labels: [16004] }] }] } }
    steps:
      - from: src
        send: [{ ipv6: { dst: "2001:db8:e::1", hopLimit: 20 } }, { udp: {} }]
        expect:
          - link: dut -> dst
            packet: [{ mpls: { label: 16004 } }, { ipv6: { hopLimit: any } }, { udp: {} }]

  - id: ipv4-next-hop
    title: A route with an IPv4 next hop prefers the IPv4 null endpoint, then the shortest path, and goes nowhere without one
    covers: [rfc9256/8.8.1/type-1, rfc9256/8.1/shortest-path]
    configure:
      dut:
        routes:
          - { prefix: 192.0.2.0/24, via: alt }
          - { prefix: 203.0.113.0/24, behavior: Steer, color: 100, nextHop: 192.0.2.4, colorOnly: 1 }
        policies:
          a:
            color: 100
            endpoint: "::"
            candidatePaths: [{ segmentLists: [{ segments: ["2001:db8:d::bad", "2001:db8:b::d"] }] }]
          b:
            color: 100
            endpoint: 0.0.0.0
            candidatePaths: [{ segmentLists: [{ segments: ["2001:db8:d::1", "2001:db8:b::d"] }] }]
    steps:
      - from: src
        send: [{ ipv4: { dst: 203.0.113.1 } }, { udp: {} }]
        expect:
          - link: dut -> dst
            packet:
              - ipv6: { dst: "2001:db8:d::1" }
              - srh: { segmentsLeft: 1 }
              - ipv4: { ttl: any }
              - udp: {}
      - { link: dut -> dst, state: down }
      - from: src
        send: [{ ipv4: { dst: 203.0.113.1 } }, { udp: {} }]
        expect:
          - { link: dut -> alt, packet: [{ ipv4: { ttl: 63 } }, { udp: {} }] }
      - { link: dut -> alt, state: down }
      - from: src
        send: [{ ipv4: { dst: 203.0.113.1 } }, { udp: {} }]
        expect: [{ link: dut -> src, icmp: { type: 3 }, optional: true }]

  - id: no-way-recursive
    title: With no valid policy, a route whose next hop lies in the route itself carries nothing
    covers: [rfc9256/8.1/shortest-path]
    configure:
      dut:
        routes:
          - { prefix: "2001:db8:e::/48", behavior: Steer, color: 100, nextHop: "2001:db8:e::4" }
          - { prefix: "2001:db8:ee::/48", behavior: Steer, color: 900, nextHop: "2001:db8:b::4" }
        policies:
          valid:
            color: 900
            endpoint: "2001:db8:b::4"
            candidatePaths: [{ segmentLists: [{ segments: ["2001:db8:d::1", "2001:db8:b::d"] }] }]
    steps:
      - from: src
        send: [{ ipv6: { dst: "2001:db8:e::1" } }, { udp: {} }]
        expect: [{ link: dut -> src, icmpv6: { type: 1 }, optional: true }]
        twin: { change: { ipv6: { dst: "2001:db8:ee::1" } }, reaches: dst }

  - id: no-way-unlabelled
    title: With no valid policy, a route whose next hop has no label to carry the VPN label carries nothing
    covers: [rfc9256/8.1/shortest-path]
    configure:
      dut:
        routes:
          - { prefix: "2001:db8:e::/48", behavior: Steer, color: 100, nextHop: 192.0.2.4, serviceLabel: 777 }
          - { prefix: "2001:db8:ee::/48", behavior: Steer, color: 900, nextHop: "2001:db8:b::4" }
        policies:
          valid:
            color: 900
            endpoint: "2001:db8:b::4"
            candidatePaths: [{ segmentLists: [{ segments: ["2001:db8:d::1", "2001:db8:b::d"] }] }]
    steps:
      - from: src
        send: [{ ipv6: { dst: "2001:db8:e::1" } }, { udp: {} }]
        expect: [{ link: dut -> src, icmpv6: { type: 1 }, optional: true }]
        twin: { change: { ipv6: { dst: "2001:db8:ee::1" } }, reaches: dst }
