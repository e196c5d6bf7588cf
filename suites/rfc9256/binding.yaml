# Whether the inner hop limit falls is a matter for RFC 8986, and what becomes of TTLs one for RFC 3443.
suite: rfc9256/binding
lab: fork
anyForm: true
tags: [policy]

configure:
  dut: { routes: [{ prefix: "2001:db8:d::/48", via: dst }, { prefix: "2001:db8:a::/48", via: alt }] }

cases:
  - id: srv6
    title: A Binding SID follows its policy from path to path, and goes with the last
    covers: [rfc9256/8.3/srv6, rfc8402/5/steers, rfc9256/8.1/removed]
    configure:
      dut:
        # Shows that the SID has left the FIB.
        routes: [{ prefix: "2001:db8:b:1::/64", via: src }]
        policies:
          gold:
            color: 100
            endpoint: "2001:db8:b::4"
            bindingSid: "2001:db8:b:1::b1"
            candidatePaths:
              - { preference: 200, segmentLists: [{ segments: ["2001:db8:d::1", "2001:db8:b::d"] }] }
              - { segmentLists: [{ segments: ["2001:db8:a::1", "2001:db8:b::a"] }] }
    steps:
      - from: src
        send:
          - ipv6: { dst: "2001:db8:b:1::b1" }
          - srh: { segmentList: [$src.address, "2001:db8:b:1::b1"], segmentsLeft: 1 }
          - udp: {}
        expect:
          - link: dut -> dst
            packet:
              - ipv6: { dst: "2001:db8:d::1" }
              - srh: { segmentList: ["2001:db8:b::d", "2001:db8:d::1"], segmentsLeft: 1 }
              - ipv6: { dst: $src.address, hopLimit: { oneOf: [63, 64] } }
              - srh: { segmentsLeft: 0 }
              - udp: {}
      - { link: dut -> dst, state: down }
      - from: src
        send:
          - ipv6: { dst: "2001:db8:b:1::b1" }
          - srh: { segmentList: [$src.address, "2001:db8:b:1::b1"], segmentsLeft: 1 }
          - udp: {}
        expect:
          - link: dut -> alt
            packet:
              - ipv6: { dst: "2001:db8:a::1" }
              - srh: { segmentList: ["2001:db8:b::a", "2001:db8:a::1"], segmentsLeft: 1 }
              - ipv6: { dst: $src.address, hopLimit: { oneOf: [63, 64] } }
              - srh: { segmentsLeft: 0 }
              - udp: {}
      - { link: dut -> alt, state: down }
      - from: src
        covers: [rfc9256/8.1/removed]
        send:
          - ipv6: { dst: "2001:db8:b:1::b1" }
          - srh: { segmentList: [$src.address, "2001:db8:b:1::b1"], segmentsLeft: 1 }
          - udp: {}
        expect:
          - oneOf:
              - [{ link: dut -> src, icmpv6: { type: 1 }, optional: true }]
              - [{ link: dut -> src, packet: [{ ipv6: { hopLimit: 63 } }, { srh: {} }, { udp: {} }] }]

  - id: srv6-drop-upon-invalid
    title: With Drop-upon-Invalid, the Binding SID of an invalid policy stays and drops
    covers: [rfc9256/8.2/drop]
    configure:
      dut:
        routes: [{ prefix: "2001:db8:b:1::/64", via: alt }]
        policies:
          gold:
            color: 100
            endpoint: "2001:db8:b::4"
            bindingSid: "2001:db8:b:1::b1"
            dropUponInvalid: true
            candidatePaths: [{ segmentLists: [{ segments: ["2001:db8:d::1", "2001:db8:b::d"] }] }]
    steps:
      - { link: dut -> dst, state: down }
      - from: src
        send:
          - ipv6: { dst: "2001:db8:b:1::b1" }
          - srh: { segmentList: [$src.address, "2001:db8:b:1::b1"], segmentsLeft: 1 }
          - udp: {}
        expect: [{ link: dut -> src, icmpv6: { type: 1 }, optional: true }]
        twin: { atStart: true, reaches: dst }

  - id: of-the-active-path
    title: Of paths with different Binding SIDs, the active one's is bound
    covers: [rfc9256/6.2/active]
    configure:
      dut:
        policies:
          gold:
            color: 100
            endpoint: "2001:db8:b::4"
            candidatePaths:
              - preference: 200
                bindingSid: "2001:db8:b:1::b1"
                segmentLists: [{ segments: ["2001:db8:d::1", "2001:db8:b::d"] }]
              - { bindingSid: "2001:db8:b:1::b2", segmentLists: [{ segments: ["2001:db8:a::1", "2001:db8:b::a"] }] }
    steps:
      - from: src
        send:
          - ipv6: { dst: "2001:db8:b:1::b1" }
          - srh: { segmentList: [$src.address, "2001:db8:b:1::b1"], segmentsLeft: 1 }
          - udp: {}
        expect:
          - link: dut -> dst
            packet:
              - ipv6: { dst: "2001:db8:d::1" }
              - srh: { segmentList: ["2001:db8:b::d", "2001:db8:d::1"], segmentsLeft: 1 }
              - ipv6: { dst: $src.address, hopLimit: { oneOf: [63, 64] } }
              - srh: { segmentsLeft: 0 }
              - udp: {}
      - from: src
        send:
          - ipv6: { dst: "2001:db8:b:1::b2" }
          - srh: { segmentList: [$src.address, "2001:db8:b:1::b2"], segmentsLeft: 1 }
          - udp: {}
        expect: [{ link: dut -> src, icmpv6: { type: 1 }, optional: true }]
      - { link: dut -> dst, state: down }
      - from: src
        send:
          - ipv6: { dst: "2001:db8:b:1::b2" }
          - srh: { segmentList: [$src.address, "2001:db8:b:1::b2"], segmentsLeft: 1 }
          - udp: {}
        expect:
          - link: dut -> alt
            packet:
              - ipv6: { dst: "2001:db8:a::1" }
              - srh: { segmentList: ["2001:db8:b::a", "2001:db8:a::1"], segmentsLeft: 1 }
              - ipv6: { dst: $src.address, hopLimit: { oneOf: [63, 64] } }
              - srh: { segmentsLeft: 0 }
              - udp: {}

  - id: not-shared
    title: A Binding SID that two policies ask for leads to one of them
    covers: [rfc9256/6.2/available]
    configure:
      dut:
        policies:
          gold:
            color: 100
            endpoint: "2001:db8:b::4"
            candidatePaths: [{ bindingSid: "2001:db8:b:1::b1", segmentLists: [{ segments: ["2001:db8:d::1", "2001:db8:b::d"] }] }]
          silver:
            color: 200
            endpoint: "2001:db8:b::4"
            candidatePaths: [{ bindingSid: "2001:db8:b:1::b1", segmentLists: [{ segments: ["2001:db8:a::1", "2001:db8:b::a"] }] }]
    steps:
      - from: src
        send:
          - ipv6: { dst: "2001:db8:b:1::b1" }
          - srh: { segmentList: [$src.address, "2001:db8:b:1::b1"], segmentsLeft: 1 }
          - udp: {}
        expect:
          - oneOf:
              - - link: dut -> dst
                  packet:
                    - ipv6: { dst: "2001:db8:d::1" }
                    - srh: { segmentList: ["2001:db8:b::d", "2001:db8:d::1"], segmentsLeft: 1 }
                    - ipv6: { dst: $src.address, hopLimit: { oneOf: [63, 64] } }
                    - srh: { segmentsLeft: 0 }
                    - udp: {}
              - - link: dut -> alt
                  packet:
                    - ipv6: { dst: "2001:db8:a::1" }
                    - srh: { segmentList: ["2001:db8:b::a", "2001:db8:a::1"], segmentsLeft: 1 }
                    - ipv6: { dst: $src.address, hopLimit: { oneOf: [63, 64] } }
                    - srh: { segmentsLeft: 0 }
                    - udp: {}

  - id: specified-only
    title: With Specified-BSID-only, paths whose Binding SID is missing or taken are passed over
    covers: [rfc9256/6.2.3/other-paths, rfc9256/6.2/available]
    configure:
      dut:
        sids: { other: { sid: "2001:db8:b:1::e", behavior: End }, taken: { sid: "2001:db8:b:1::b2", behavior: End } }
        policies:
          gold:
            color: 100
            endpoint: "2001:db8:b::4"
            specifiedBindingOnly: true
            candidatePaths:
              - { preference: 300, segmentLists: [{ segments: ["2001:db8:a::1", "2001:db8:b::a"] }] }
              - preference: 200
                bindingSid: "2001:db8:b:1::b2"
                segmentLists: [{ segments: ["2001:db8:a::1", "2001:db8:b::a"] }]
              - { bindingSid: "2001:db8:b:1::b1", segmentLists: [{ segments: ["2001:db8:d::1", "2001:db8:b::d"] }] }
    steps:
      - from: src
        send:
          - ipv6: { dst: "2001:db8:b:1::b1" }
          - srh: { segmentList: [$src.address, "2001:db8:b:1::b1"], segmentsLeft: 1 }
          - udp: {}
        expect:
          - link: dut -> dst
            packet:
              - ipv6: { dst: "2001:db8:d::1" }
              - srh: { segmentList: ["2001:db8:b::d", "2001:db8:d::1"], segmentsLeft: 1 }
              - ipv6: { dst: $src.address, hopLimit: { oneOf: [63, 64] } }
              - srh: { segmentsLeft: 0 }
              - udp: {}
      - from: src
        send:
          - ipv6: { dst: "2001:db8:b:1::b2" }
          - srh: { segmentList: [$src.address, "2001:db8:b:1::b2"], segmentsLeft: 1 }
          - udp: {}
        expect:
          - link: dut -> src
            packet:
              - ipv6: { dst: $src.address, hopLimit: { oneOf: [63, 64] } }
              - srh: { segmentsLeft: 0 }
              - udp: {}

  - id: mpls
    title: A binding label gives way to the active list, and goes with the last path
    covers: [rfc9256/8.3/mpls, rfc8402/5/steers, rfc9256/2.9/reselect, rfc9256/8.1/removed]
    tags: [mpls]
    configure:
      dut:
        prefixSids: { far: { prefix: 192.0.2.2/32, index: 2, via: dst } }
        adjacencySids: { link: { label: 24001, via: alt } }
        policies:
          gold:
            color: 100
            endpoint: "2001:db8:b::4"
            bindingLabel: 24500
            candidatePaths:
              - { preference: 200, segmentLists: [{ labels: [16002, 16004] }] }
              - { segmentLists: [{ labels: [24001, 16003] }] }
    steps:
      - from: src
        send:
          - mpls: { label: $dut.gold }
          - mpls: { label: 999 }
          - ipv6: { dst: $src.address }
          - udp: {}
        expect:
          - link: dut -> dst
            packet:
              - mpls: { label: 16002 }
              - mpls: { label: 16004, ttl: any }
              - mpls: { ttl: any }
              - ipv6: {}
              - udp: {}
      - { link: dut -> dst, state: down }
      - from: src
        send:
          - mpls: { label: $dut.gold }
          - mpls: { label: 999 }
          - ipv6: { dst: $src.address }
          - udp: {}
        expect:
          - link: dut -> alt
            packet:
              - mpls: { label: 16003, ttl: any }
              - mpls: { ttl: any }
              - ipv6: {}
              - udp: {}
      - { link: dut -> alt, state: down }
      - from: src
        send:
          - mpls: { label: $dut.gold }
          - mpls: { label: 999 }
          - ipv6: { dst: $src.address }
          - udp: {}
        expect: [{ link: dut -> src, icmpv6: { type: 1 }, optional: true }]

  - id: nested-mpls
    title: A list that begins with another policy's binding label is valid as long as that policy is
    covers: [rfc9256/5.1/first-sid, rfc9256/8.1/removed, rfc9256/8.3/mpls]
    tags: [mpls]
    configure:
      dut:
        adjacencySids: { main: { label: 24001, via: dst }, spare: { label: 24002, via: alt } }
        policies:
          inner:
            color: 100
            endpoint: "2001:db8:b::4"
            bindingLabel: 24500
            candidatePaths: [{ segmentLists: [{ labels: [24001, 16003] }] }]
          outer:
            color: 200
            endpoint: "2001:db8:b::4"
            bindingLabel: 24501
            candidatePaths:
              - { preference: 200, segmentLists: [{ labels: [24500, 16004] }] }
              - { segmentLists: [{ labels: [24002, 16004] }] }
    steps:
      - from: src
        send: [{ mpls: { label: $dut.outer } }, { ipv6: { dst: $src.address } }, { udp: {} }]
        expect:
          - link: dut -> dst
            packet:
              - mpls: { label: 16003 }
              - mpls: { label: 16004, ttl: any }
              - ipv6: { hopLimit: any }
              - udp: {}
      - { link: dut -> dst, state: down }
      - from: src
        send: [{ mpls: { label: $dut.outer } }, { ipv6: { dst: $src.address } }, { udp: {} }]
        expect:
          - link: dut -> alt
            packet: [{ mpls: { label: 16004, ttl: any } }, { ipv6: { hopLimit: any } }, { udp: {} }]

  - id: srv6-to-mpls
    title: The SRv6 Binding SID of an SR-MPLS policy acts as End.BM
    covers: [rfc9256/8.3/srv6, rfc8986/4.15/S15]
    tags: [mpls]
    configure:
      dut:
        prefixSids: { far: { prefix: "2001:db8:b::4/128", index: 4, via: dst } }
        policies:
          gold:
            color: 100
            endpoint: "2001:db8:b::4"
            bindingSid: "2001:db8:b:1::b1"
            candidatePaths: [{ segmentLists: [{ labels: [16004] }] }]
    steps:
      - from: src
        send:
          - ipv6: { dst: "2001:db8:b:1::b1" }
          - srh: { segmentList: [$src.address, "2001:db8:b:1::b1"], segmentsLeft: 1 }
          - udp: {}
        expect:
          - link: dut -> dst
            packet:
              - mpls: { label: 16004 }
              - ipv6: { dst: $src.address, hopLimit: { oneOf: [63, 64] } }
              - srh: { segmentsLeft: 0 }
              - udp: {}

  - id: own-binding-sid
    title: A list that begins with its own policy's Binding SID leads to no interface, and is invalid
    covers: [rfc9256/5.1/first-sid]
    configure:
      dut:
        policies:
          gold:
            color: 100
            endpoint: "2001:db8:b::4"
            bindingSid: "2001:db8:b:1::b1"
            candidatePaths:
              - { preference: 200, segmentLists: [{ segments: ["2001:db8:b:1::b1"] }] }
              - { segmentLists: [{ segments: ["2001:db8:d::1", "2001:db8:b::d"] }] }
    steps:
      - from: src
        send:
          - ipv6: { dst: "2001:db8:b:1::b1" }
          - srh: { segmentList: [$src.address, "2001:db8:b:1::b1"], segmentsLeft: 1 }
          - udp: {}
        expect:
          - link: dut -> dst
            packet:
              - ipv6: { dst: "2001:db8:d::1" }
              - srh: { segmentList: ["2001:db8:b::d", "2001:db8:d::1"], segmentsLeft: 1 }
              - ipv6: { dst: $src.address, hopLimit: { oneOf: [63, 64] } }
              - srh: { segmentsLeft: 0 }
              - udp: {}

  - id: ring
    title: Policies that begin with each other's Binding SIDs are invalid
    covers: [rfc9256/5.1/first-sid]
    configure:
      dut:
        routes: [{ prefix: "2001:db8:e::/48", behavior: Steer, color: 100, nextHop: "2001:db8:d::4" }]
        policies:
          gold:
            color: 100
            endpoint: "2001:db8:d::4"
            bindingSid: "2001:db8:b:1::b1"
            candidatePaths: [{ segmentLists: [{ segments: ["2001:db8:b:1::b2"] }] }]
          silver:
            color: 200
            endpoint: "2001:db8:d::4"
            bindingSid: "2001:db8:b:1::b2"
            candidatePaths: [{ segmentLists: [{ segments: ["2001:db8:b:1::b1"] }] }]
    steps:
      - from: src
        send: [{ ipv6: { dst: "2001:db8:e::1" } }, { udp: {} }]
        expect:
          - { link: dut -> dst, packet: [{ ipv6: { hopLimit: 63 } }, { udp: {} }] }

  - id: mpls-drop-upon-invalid
    title: With Drop-upon-Invalid, the binding label of an invalid policy drops
    covers: [rfc9256/8.2/drop]
    tags: [mpls]
    configure:
      dut:
        adjacencySids: { link: { label: 24002, via: dst } }
        policies:
          gold:
            color: 100
            endpoint: "2001:db8:b::4"
            bindingLabel: 24500
            dropUponInvalid: true
            candidatePaths: [{ segmentLists: [{ labels: [24001] }] }]
          valid:
            color: 200
            endpoint: "2001:db8:b::4"
            bindingLabel: 24501
            dropUponInvalid: true
            candidatePaths: [{ segmentLists: [{ labels: [24002, 16003] }] }]
    steps:
      - from: src
        send: [{ mpls: { label: $dut.gold } }, { ipv6: { dst: $dst.address } }, { udp: {} }]
        expect: [{ link: dut -> src, icmpv6: { type: 1 }, optional: true }]
        twin: { change: { mpls: { label: $dut.valid } }, reaches: dst }
