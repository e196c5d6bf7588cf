# H.Encaps.L2 and H.Encaps.L2.Red. The RFC leaves steering open: by the port (`circuit`), or by a route.
suite: rfc8986/layer2-headend
lab: fork

configure:
  dut:
    encapsulationSource: "2001:db8:d::100"
    routes: [{ prefix: "2001:db8:f:1::/64", via: dst }, { prefix: "2001:db8:f::/48", via: alt }]

cases:
  - id: H.Encaps.L2-circuit
    title: H.Encaps.L2 carries every frame of a port unchanged, its VLAN tag included
    covers: [rfc8986/5.3/encapsulate, rfc8986/5.3/next-header, rfc8986/5.3/fcs]
    configure:
      dut:
        ports:
          src: { circuit: { behavior: H.Encaps.L2, segments: ["2001:db8:f:1::a", "2001:db8:f:2::b", "2001:db8:f:3::c"] } }
    steps:
      - from: src
        send:
          - ethernet: { dst: "02:00:00:bb:00:02" }
          - vlan: { id: 10, priority: 5 }
          - ipv4: { dst: 192.0.2.2, ttl: 1 }
          - udp: {}
        expect:
          - link: dut -> dst
            packet:
              - ipv6: { src: "2001:db8:d::100", dst: "2001:db8:f:1::a" }
              - srh: { segmentList: ["2001:db8:f:3::c", "2001:db8:f:2::b", "2001:db8:f:1::a"], segmentsLeft: 2, lastEntry: 2, nextHeader: 143 }
              - ethernet: {}
              - vlan: {}
              - ipv4: {}
              - udp: {}
      - from: src
        send: [{ ethernet: { dst: "ff:ff:ff:ff:ff:ff" } }, { payload: { length: 46 } }]
        expect:
          - link: dut -> dst
            packet:
              - ipv6: { src: "2001:db8:d::100", dst: "2001:db8:f:1::a" }
              - srh: { segmentList: ["2001:db8:f:3::c", "2001:db8:f:2::b", "2001:db8:f:1::a"], segmentsLeft: 2, lastEntry: 2, nextHeader: 143 }
              - ethernet: {}
      # To the router's own MAC, and to an address that it has a route for.
      - from: src
        send: [{ ipv6: { dst: "2001:db8:f:9::1" } }, { udp: {} }]
        expect:
          - link: dut -> dst
            packet:
              - ipv6: { src: "2001:db8:d::100", dst: "2001:db8:f:1::a" }
              - srh: { segmentList: ["2001:db8:f:3::c", "2001:db8:f:2::b", "2001:db8:f:1::a"], segmentsLeft: 2, lastEntry: 2, nextHeader: 143 }
              - ethernet: {}
              - ipv6: {}
              - udp: {}

  - id: H.Encaps.L2.Red-circuit
    title: H.Encaps.L2.Red carries every frame of a port unchanged, its VLAN tag included
    covers: [rfc8986/5.4/reduced, rfc8986/5.3/encapsulate, rfc8986/5.3/next-header, rfc8986/5.3/fcs]
    configure:
      dut:
        ports:
          src: { circuit: { behavior: H.Encaps.L2.Red, segments: ["2001:db8:f:1::a", "2001:db8:f:2::b", "2001:db8:f:3::c"] } }
    steps:
      - from: src
        send:
          - ethernet: { dst: "02:00:00:bb:00:02" }
          - vlan: { id: 10, priority: 5 }
          - ipv4: { dst: 192.0.2.2, ttl: 1 }
          - udp: {}
        expect:
          - link: dut -> dst
            packet:
              - ipv6: { src: "2001:db8:d::100", dst: "2001:db8:f:1::a" }
              - srh: { segmentList: ["2001:db8:f:3::c", "2001:db8:f:2::b"], segmentsLeft: 2, lastEntry: 1, nextHeader: 143 }
              - ethernet: {}
              - vlan: {}
              - ipv4: {}
              - udp: {}
      - from: src
        send: [{ ethernet: { dst: "ff:ff:ff:ff:ff:ff" } }, { payload: { length: 46 } }]
        expect:
          - link: dut -> dst
            packet:
              - ipv6: { src: "2001:db8:d::100", dst: "2001:db8:f:1::a" }
              - srh: { segmentList: ["2001:db8:f:3::c", "2001:db8:f:2::b"], segmentsLeft: 2, lastEntry: 1, nextHeader: 143 }
              - ethernet: {}
      # To the router's own MAC, and to an address that it has a route for.
      - from: src
        send: [{ ipv6: { dst: "2001:db8:f:9::1" } }, { udp: {} }]
        expect:
          - link: dut -> dst
            packet:
              - ipv6: { src: "2001:db8:d::100", dst: "2001:db8:f:1::a" }
              - srh: { segmentList: ["2001:db8:f:3::c", "2001:db8:f:2::b"], segmentsLeft: 2, lastEntry: 1, nextHeader: 143 }
              - ethernet: {}
              - ipv6: {}
              - udp: {}

  - id: H.Encaps.L2-route
    title: H.Encaps.L2 on a route carries the whole frame, and leaves its hop limit alone
    covers: [rfc8986/5.3/encapsulate, rfc8986/5.3/next-header]
    configure:
      dut:
        routes:
          - prefix: "2001:db8:e::/48"
            behavior: H.Encaps.L2
            segments: ["2001:db8:f:1::a", "2001:db8:f:2::b", "2001:db8:f:3::c"]
    steps:
      - from: src
        send: [{ ipv6: { dst: "2001:db8:e::1" } }, { udp: {} }]
        expect:
          - link: dut -> dst
            packet:
              - ipv6: { src: "2001:db8:d::100", dst: "2001:db8:f:1::a" }
              - srh: { segmentList: ["2001:db8:f:3::c", "2001:db8:f:2::b", "2001:db8:f:1::a"], segmentsLeft: 2, lastEntry: 2, nextHeader: 143 }
              - ethernet: {}
              - ipv6: {}
              - udp: {}

  - id: H.Encaps.L2.Red-route
    title: H.Encaps.L2.Red on a route carries the whole frame, and leaves its hop limit alone
    covers: [rfc8986/5.4/reduced, rfc8986/5.3/encapsulate, rfc8986/5.3/next-header]
    configure:
      dut:
        routes:
          - prefix: "2001:db8:e::/48"
            behavior: H.Encaps.L2.Red
            segments: ["2001:db8:f:1::a", "2001:db8:f:2::b", "2001:db8:f:3::c"]
    steps:
      - from: src
        send: [{ ipv6: { dst: "2001:db8:e::1" } }, { udp: {} }]
        expect:
          - link: dut -> dst
            packet:
              - ipv6: { src: "2001:db8:d::100", dst: "2001:db8:f:1::a" }
              - srh: { segmentList: ["2001:db8:f:3::c", "2001:db8:f:2::b"], segmentsLeft: 2, lastEntry: 1, nextHeader: 143 }
              - ethernet: {}
              - ipv6: {}
              - udp: {}

  - id: $each.name-one-segment
    title: $each.name with one segment carries the frame with an SRH or with none
    covers: [rfc8986/5.3/next-header, $each.single]
    each:
      - { name: H.Encaps.L2, single: rfc8986/5.3/omit-srh }
      - { name: H.Encaps.L2.Red, single: rfc8986/5.4/omit-srh }
    configure: { dut: { routes: [{ prefix: 203.0.113.0/24, behavior: $each.name, segments: ["2001:db8:f:1::a"] }] } }
    steps:
      - from: src
        send: [{ ipv4: { dst: 203.0.113.1 } }, { udp: {} }]
        expect:
          - oneOf:
              - - link: dut -> dst
                  packet:
                    - ipv6: { src: "2001:db8:d::100", dst: "2001:db8:f:1::a" }
                    - ethernet: {}
                    - ipv4: {}
                    - udp: {}
              - - link: dut -> dst
                  packet:
                    - ipv6: { src: "2001:db8:d::100", dst: "2001:db8:f:1::a" }
                    - srh: { segmentList: ["2001:db8:f:1::a"], segmentsLeft: 0 }
                    - ethernet: {}
                    - ipv4: {}
                    - udp: {}

  - id: ipv6-flow-label
    title: H.Encaps.L2 labels the ipv6 flows of different stations steadily, and differently
    covers: [rfc8754/5.5/interdomain-label]
    anyForm: true
    configure:
      dut:
        ports:
          src: { circuit: { behavior: H.Encaps.L2, segments: ["2001:db8:f:1::a", "2001:db8:f:2::b", "2001:db8:f:3::c"] } }
    steps:
      # The hash may take the frame's addresses or the packet's, so the flows differ in both.
      - from: src
        send:
          - ethernet: { src: "02:00:00:aa:00:01", dst: "02:00:00:bb:00:02" }
          - ipv6: { src: "2001:db8:a::1", dst: "2001:db8:e::1" }
          - udp: {}
        vary: [ethernet.src, ipv6.src]
        flows: 8
        expect:
          - link: dut -> dst
            packet:
              - ipv6: { src: "2001:db8:d::100", dst: "2001:db8:f:1::a" }
              - srh: {}
              - ethernet: {}
              - ipv6: {}
              - udp: {}
        spread: { field: ipv6.flowLabel }

  - id: ipv4-flow-label
    title: H.Encaps.L2 labels the ipv4 flows of different stations steadily, and differently
    covers: [rfc8754/5.5/interdomain-label]
    anyForm: true
    configure:
      dut:
        ports:
          src: { circuit: { behavior: H.Encaps.L2, segments: ["2001:db8:f:1::a", "2001:db8:f:2::b", "2001:db8:f:3::c"] } }
    steps:
      # The hash may take the frame's addresses or the packet's, so the flows differ in both.
      - from: src
        send:
          - ethernet: { src: "02:00:00:aa:00:01", dst: "02:00:00:bb:00:02" }
          - ipv4: { src: 192.0.2.1, dst: 203.0.113.1 }
          - udp: {}
        vary: [ethernet.src, ipv4.src]
        flows: 8
        expect:
          - link: dut -> dst
            packet:
              - ipv6: { src: "2001:db8:d::100", dst: "2001:db8:f:1::a" }
              - srh: {}
              - ethernet: {}
              - ipv4: {}
              - udp: {}
        spread: { field: ipv6.flowLabel }
