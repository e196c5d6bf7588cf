# "other" is a policy of another colour to the same endpoint, and must stay as it is.
suite: changes/policies
title: SR Policies, changed while the router runs
lab: fork
tags: [change, policy]
anyForm: true

configure:
  dut: { routes: [{ prefix: "2001:db8:a::/48", via: dst }, { prefix: "2001:db8:b::/48", via: alt }] }

anchors:
  long: &long ["2001:db8:a::1", "2001:db8:a::2", "2001:db8:a::3"]
  short: &short ["2001:db8:b::1", "2001:db8:b::2"]

cases:
  - id: segments
    title: An SRv6 policy gets another segment list; without the policy, its routes take the shortest path
    covers: [rfc9256/2.9/reselect, rfc9256/8.4/steer]
    configure:
      dut:
        policies: { other: { color: 2, endpoint: "2001:db8:b::4", candidatePaths: [{ segmentLists: [segments: *long] }] } }
        routes: [{ prefix: "2001:db8:e::/64", behavior: Steer, color: 1, nextHop: "2001:db8:b::4" }, { prefix: "2001:db8:e:1::/64", behavior: Steer, color: 2, nextHop: "2001:db8:b::4" }]
    steps:
      - configure: { dut: { policies: { mine: { color: 1, endpoint: "2001:db8:b::4", candidatePaths: [{ segmentLists: [segments: *long] }] } } } }
      - from: src
        send: [ipv6: { dst: "2001:db8:e::1" }, udp: {}]
        expect: [{ link: dut -> dst, packet: [ipv6: { dst: "2001:db8:a::1" }, srh: { segmentList: ["2001:db8:a::3", "2001:db8:a::2", "2001:db8:a::1"], segmentsLeft: 2 }, ipv6: { hopLimit: any }, udp: {}] }]
      - configure: { dut: { policies: { mine: { color: 1, endpoint: "2001:db8:b::4", candidatePaths: [{ segmentLists: [segments: *short] }] } } } }
      - from: src
        send: [ipv6: { dst: "2001:db8:e::1" }, udp: {}]
        expect: [{ link: dut -> alt, packet: [ipv6: { dst: "2001:db8:b::1" }, srh: { segmentList: ["2001:db8:b::2", "2001:db8:b::1"], segmentsLeft: 1 }, ipv6: { hopLimit: any }, udp: {}] }]
      - from: src
        send: [ipv6: { dst: "2001:db8:e:1::1" }, udp: {}]
        expect: [{ link: dut -> dst, packet: [ipv6: { dst: "2001:db8:a::1" }, srh: { segmentList: ["2001:db8:a::3", "2001:db8:a::2", "2001:db8:a::1"], segmentsLeft: 2 }, ipv6: { hopLimit: any }, udp: {}] }]
      - configure: { dut: { remove: { policies: [mine] } } }
      - from: src
        covers: [rfc9256/8.1/shortest-path]
        send: [ipv6: { dst: "2001:db8:e::1" }, udp: {}]
        expect: [{ link: dut -> alt, packet: [ipv6: { hopLimit: any }, udp: {}] }]
      - from: src
        send: [ipv6: { dst: "2001:db8:e:1::1" }, udp: {}]
        expect: [{ link: dut -> dst, packet: [ipv6: { dst: "2001:db8:a::1" }, srh: { segmentList: ["2001:db8:a::3", "2001:db8:a::2", "2001:db8:a::1"], segmentsLeft: 2 }, ipv6: { hopLimit: any }, udp: {}] }]
      - configure: { dut: { policies: { mine: { color: 1, endpoint: "2001:db8:b::4", candidatePaths: [{ segmentLists: [segments: *long] }] } } } }
      - from: src
        send: [ipv6: { dst: "2001:db8:e::1" }, udp: {}]
        expect: [{ link: dut -> dst, packet: [ipv6: { dst: "2001:db8:a::1" }, srh: { segmentList: ["2001:db8:a::3", "2001:db8:a::2", "2001:db8:a::1"], segmentsLeft: 2 }, ipv6: { hopLimit: any }, udp: {}] }]

  - id: labels
    title: An SR-MPLS policy gets another label stack
    covers: [rfc9256/2.9/reselect, rfc9256/8.4/steer]
    configure:
      dut:
        labels: { toDst: { label: 100, via: dst }, toAlt: { label: 101, via: alt } }
        policies: { other: { color: 2, endpoint: "2001:db8:b::4", candidatePaths: [{ segmentLists: [labels: [100, 200, 201]] }] } }
        routes: [{ prefix: "2001:db8:e::/64", behavior: Steer, color: 1, nextHop: "2001:db8:b::4" }, { prefix: "2001:db8:e:1::/64", behavior: Steer, color: 2, nextHop: "2001:db8:b::4" }]
    steps:
      - configure: { dut: { policies: { mine: { color: 1, endpoint: "2001:db8:b::4", candidatePaths: [{ segmentLists: [labels: [100, 200, 201]] }] } } } }
      - from: src
        send: [ipv6: { dst: "2001:db8:e::1" }, udp: {}]
        expect: [{ link: dut -> dst, packet: [mpls: { label: 200 }, mpls: { label: 201 }, ipv6: { hopLimit: any }, udp: {}] }]
      - configure: { dut: { policies: { mine: { color: 1, endpoint: "2001:db8:b::4", candidatePaths: [{ segmentLists: [labels: [101, 300]] }] } } } }
      - from: src
        send: [ipv6: { dst: "2001:db8:e::1" }, udp: {}]
        expect: [{ link: dut -> alt, packet: [mpls: { label: 300 }, ipv6: { hopLimit: any }, udp: {}] }]
      - from: src
        send: [ipv6: { dst: "2001:db8:e:1::1" }, udp: {}]
        expect: [{ link: dut -> dst, packet: [mpls: { label: 200 }, mpls: { label: 201 }, ipv6: { hopLimit: any }, udp: {}] }]
      - configure: { dut: { remove: { policies: [mine] } } }
      - from: src
        covers: [rfc9256/8.1/shortest-path]
        send: [ipv6: { dst: "2001:db8:e::1" }, udp: {}]
        expect: [{ link: dut -> alt, packet: [ipv6: { hopLimit: any }, udp: {}] }]
      - from: src
        send: [ipv6: { dst: "2001:db8:e:1::1" }, udp: {}]
        expect: [{ link: dut -> dst, packet: [mpls: { label: 200 }, mpls: { label: 201 }, ipv6: { hopLimit: any }, udp: {}] }]
      - configure: { dut: { policies: { mine: { color: 1, endpoint: "2001:db8:b::4", candidatePaths: [{ segmentLists: [labels: [100, 200, 201]] }] } } } }
      - from: src
        send: [ipv6: { dst: "2001:db8:e::1" }, udp: {}]
        expect: [{ link: dut -> dst, packet: [mpls: { label: 200 }, mpls: { label: 201 }, ipv6: { hopLimit: any }, udp: {}] }]

  - id: binding-sid
    title: The Binding SID of a policy follows its segment list, and goes with the policy
    covers: [rfc9256/2.9/reselect, rfc9256/8.3/srv6]
    configure:
      dut:
        policies: { other: { color: 2, endpoint: "2001:db8:b::4", bindingSid: "2001:db8:d::2", candidatePaths: [{ segmentLists: [segments: *long] }] } }
    steps:
      - configure: { dut: { policies: { mine: { color: 1, endpoint: "2001:db8:b::4", bindingSid: "2001:db8:d::1", candidatePaths: [{ segmentLists: [segments: *long] }] } } } }
      - from: src
        send: [ipv6: { dst: $dut.mine }, srh: { segmentList: ["2001:db8:f::1", $dut.mine] }, udp: {}]
        expect: [{ link: dut -> dst, packet: [ipv6: { dst: "2001:db8:a::1" }, srh: { segmentList: ["2001:db8:a::3", "2001:db8:a::2", "2001:db8:a::1"], segmentsLeft: 2 }, ipv6: { dst: "2001:db8:f::1", hopLimit: any }, srh: { segmentsLeft: 0 }, udp: {}] }]
      - configure: { dut: { policies: { mine: { color: 1, endpoint: "2001:db8:b::4", bindingSid: "2001:db8:d::1", candidatePaths: [{ segmentLists: [segments: *short] }] } } } }
      - from: src
        send: [ipv6: { dst: $dut.mine }, srh: { segmentList: ["2001:db8:f::1", $dut.mine] }, udp: {}]
        expect: [{ link: dut -> alt, packet: [ipv6: { dst: "2001:db8:b::1" }, srh: { segmentList: ["2001:db8:b::2", "2001:db8:b::1"], segmentsLeft: 1 }, ipv6: { dst: "2001:db8:f::1", hopLimit: any }, srh: { segmentsLeft: 0 }, udp: {}] }]
      - from: src
        send: [ipv6: { dst: $dut.other }, srh: { segmentList: ["2001:db8:f::1", $dut.other] }, udp: {}]
        expect: [{ link: dut -> dst, packet: [ipv6: { dst: "2001:db8:a::1" }, srh: { segmentList: ["2001:db8:a::3", "2001:db8:a::2", "2001:db8:a::1"], segmentsLeft: 2 }, ipv6: { dst: "2001:db8:f::1", hopLimit: any }, srh: { segmentsLeft: 0 }, udp: {}] }]
      - configure: { dut: { remove: { policies: [mine] } } }
      - from: src
        covers: [rfc9256/8.1/removed]
        send: [ipv6: { dst: $dut.mine }, srh: { segmentList: ["2001:db8:f::1", $dut.mine] }, udp: {}]
        expect: [{ link: dut -> src, icmpv6: { type: 1, code: any }, optional: true }]
      - from: src
        send: [ipv6: { dst: $dut.other }, srh: { segmentList: ["2001:db8:f::1", $dut.other] }, udp: {}]
        expect: [{ link: dut -> dst, packet: [ipv6: { dst: "2001:db8:a::1" }, srh: { segmentList: ["2001:db8:a::3", "2001:db8:a::2", "2001:db8:a::1"], segmentsLeft: 2 }, ipv6: { dst: "2001:db8:f::1", hopLimit: any }, srh: { segmentsLeft: 0 }, udp: {}] }]
      - configure: { dut: { policies: { mine: { color: 1, endpoint: "2001:db8:b::4", bindingSid: "2001:db8:d::1", candidatePaths: [{ segmentLists: [segments: *long] }] } } } }
      - from: src
        send: [ipv6: { dst: $dut.mine }, srh: { segmentList: ["2001:db8:f::1", $dut.mine] }, udp: {}]
        expect: [{ link: dut -> dst, packet: [ipv6: { dst: "2001:db8:a::1" }, srh: { segmentList: ["2001:db8:a::3", "2001:db8:a::2", "2001:db8:a::1"], segmentsLeft: 2 }, ipv6: { dst: "2001:db8:f::1", hopLimit: any }, srh: { segmentsLeft: 0 }, udp: {}] }]

  - id: binding-label
    title: The binding label of a policy follows its label stack, and goes with the policy
    covers: [rfc9256/2.9/reselect, rfc9256/8.3/mpls]
    configure:
      dut:
        labels: { toDst: { label: 100, via: dst }, toAlt: { label: 101, via: alt } }
        policies: { other: { color: 2, endpoint: "2001:db8:b::4", bindingLabel: 501, candidatePaths: [{ segmentLists: [labels: [100, 200, 201]] }] } }
    steps:
      - configure: { dut: { policies: { mine: { color: 1, endpoint: "2001:db8:b::4", bindingLabel: 500, candidatePaths: [{ segmentLists: [labels: [100, 200, 201]] }] } } } }
      - from: src
        send: [mpls: { label: 500 }, mpls: { label: 999 }, ipv6: { dst: "2001:db8:e::1" }, udp: {}]
        expect: [{ link: dut -> dst, packet: [mpls: { label: 200, ttl: any }, mpls: { label: 201, ttl: any }, mpls: { ttl: any }, ipv6: {}, udp: {}] }]
      - configure: { dut: { policies: { mine: { color: 1, endpoint: "2001:db8:b::4", bindingLabel: 500, candidatePaths: [{ segmentLists: [labels: [101, 300]] }] } } } }
      - from: src
        send: [mpls: { label: 500 }, mpls: { label: 999 }, ipv6: { dst: "2001:db8:e::1" }, udp: {}]
        expect: [{ link: dut -> alt, packet: [mpls: { label: 300, ttl: any }, mpls: { ttl: any }, ipv6: {}, udp: {}] }]
      - from: src
        send: [mpls: { label: 501 }, mpls: { label: 999 }, ipv6: { dst: "2001:db8:e::1" }, udp: {}]
        expect: [{ link: dut -> dst, packet: [mpls: { label: 200, ttl: any }, mpls: { label: 201, ttl: any }, mpls: { ttl: any }, ipv6: {}, udp: {}] }]
      - configure: { dut: { remove: { policies: [mine] } } }
      - from: src
        covers: [rfc9256/8.1/removed]
        send: [mpls: { label: 500 }, mpls: { label: 999 }, ipv6: { dst: "2001:db8:e::1" }, udp: {}]
        expect: []
      - from: src
        send: [mpls: { label: 501 }, mpls: { label: 999 }, ipv6: { dst: "2001:db8:e::1" }, udp: {}]
        expect: [{ link: dut -> dst, packet: [mpls: { label: 200, ttl: any }, mpls: { label: 201, ttl: any }, mpls: { ttl: any }, ipv6: {}, udp: {}] }]
      - configure: { dut: { policies: { mine: { color: 1, endpoint: "2001:db8:b::4", bindingLabel: 500, candidatePaths: [{ segmentLists: [labels: [100, 200, 201]] }] } } } }
      - from: src
        send: [mpls: { label: 500 }, mpls: { label: 999 }, ipv6: { dst: "2001:db8:e::1" }, udp: {}]
        expect: [{ link: dut -> dst, packet: [mpls: { label: 200, ttl: any }, mpls: { label: 201, ttl: any }, mpls: { ttl: any }, ipv6: {}, udp: {}] }]

  - id: new-binding-sid
    title: A policy that gets another Binding SID gives the old one up
    covers: [rfc9256/6.2/active]
    configure:
      dut:
        policies: { mine: { color: 1, endpoint: "2001:db8:b::4", bindingSid: "2001:db8:d::1", candidatePaths: [{ segmentLists: [segments: *long] }] } }
    steps:
      - from: src
        send: [ipv6: { dst: "2001:db8:d::1" }, srh: { segmentList: ["2001:db8:f::1", "2001:db8:d::1"] }, udp: {}]
        expect: [{ link: dut -> dst, packet: [ipv6: { dst: "2001:db8:a::1" }, srh: { segmentList: ["2001:db8:a::3", "2001:db8:a::2", "2001:db8:a::1"], segmentsLeft: 2 }, ipv6: { dst: "2001:db8:f::1", hopLimit: any }, srh: { segmentsLeft: 0 }, udp: {}] }]
      - configure: { dut: { policies: { mine: { color: 1, endpoint: "2001:db8:b::4", bindingSid: "2001:db8:d::3", candidatePaths: [{ segmentLists: [segments: *long] }] } } } }
      - from: src
        send: [ipv6: { dst: "2001:db8:d::3" }, srh: { segmentList: ["2001:db8:f::1", "2001:db8:d::3"] }, udp: {}]
        expect: [{ link: dut -> dst, packet: [ipv6: { dst: "2001:db8:a::1" }, srh: { segmentList: ["2001:db8:a::3", "2001:db8:a::2", "2001:db8:a::1"], segmentsLeft: 2 }, ipv6: { dst: "2001:db8:f::1", hopLimit: any }, srh: { segmentsLeft: 0 }, udp: {}] }]
      - from: src
        send: [ipv6: { dst: "2001:db8:d::1" }, srh: { segmentList: ["2001:db8:f::1", "2001:db8:d::1"] }, udp: {}]
        expect: [{ link: dut -> src, icmpv6: { type: 1, code: any }, optional: true }]

  - id: candidate-paths
    title: Traffic follows a candidate path that comes with a higher preference, falls below the other, rises and goes
    covers: [rfc9256/2.9/reselect]
    configure:
      dut:
        policies: { mine: { color: 1, endpoint: "2001:db8:b::4", candidatePaths: [{ preference: 100, segmentLists: [segments: *long] }] } }
        routes: [{ prefix: "2001:db8:e::/64", behavior: Steer, color: 1, nextHop: "2001:db8:b::4" }, { prefix: "2001:db8:e:1::/64", behavior: Steer, color: 2, nextHop: "2001:db8:b::4" }]
    steps:
      - configure: { dut: { policies: { mine: { color: 1, endpoint: "2001:db8:b::4", candidatePaths: [{ preference: 100, segmentLists: [segments: *long] }, { preference: 200, segmentLists: [segments: *short] }] } } } }
      - from: src
        send: [ipv6: { dst: "2001:db8:e::1" }, udp: {}]
        expect: [{ link: dut -> alt, packet: [ipv6: { dst: "2001:db8:b::1" }, srh: { segmentList: ["2001:db8:b::2", "2001:db8:b::1"], segmentsLeft: 1 }, ipv6: { hopLimit: any }, udp: {}] }]
      - configure: { dut: { policies: { mine: { color: 1, endpoint: "2001:db8:b::4", candidatePaths: [{ preference: 100, segmentLists: [segments: *long] }, { preference: 50, segmentLists: [segments: *short] }] } } } }
      - from: src
        send: [ipv6: { dst: "2001:db8:e::1" }, udp: {}]
        expect: [{ link: dut -> dst, packet: [ipv6: { dst: "2001:db8:a::1" }, srh: { segmentList: ["2001:db8:a::3", "2001:db8:a::2", "2001:db8:a::1"], segmentsLeft: 2 }, ipv6: { hopLimit: any }, udp: {}] }]
      - configure: { dut: { policies: { mine: { color: 1, endpoint: "2001:db8:b::4", candidatePaths: [{ preference: 100, segmentLists: [segments: *long] }, { preference: 200, segmentLists: [segments: *short] }] } } } }
      - from: src
        send: [ipv6: { dst: "2001:db8:e::1" }, udp: {}]
        expect: [{ link: dut -> alt, packet: [ipv6: { dst: "2001:db8:b::1" }, srh: { segmentList: ["2001:db8:b::2", "2001:db8:b::1"], segmentsLeft: 1 }, ipv6: { hopLimit: any }, udp: {}] }]
      - configure: { dut: { policies: { mine: { color: 1, endpoint: "2001:db8:b::4", candidatePaths: [{ preference: 100, segmentLists: [segments: *long] }] } } } }
      - from: src
        send: [ipv6: { dst: "2001:db8:e::1" }, udp: {}]
        expect: [{ link: dut -> dst, packet: [ipv6: { dst: "2001:db8:a::1" }, srh: { segmentList: ["2001:db8:a::3", "2001:db8:a::2", "2001:db8:a::1"], segmentsLeft: 2 }, ipv6: { hopLimit: any }, udp: {}] }]

  - id: first-segment
    title: A path becomes invalid when the route to its first segment goes, and valid when it returns
    covers: [rfc9256/2.9/reselect, rfc9256/5.1/first-sid]
    configure:
      dut:
        policies: { mine: { color: 1, endpoint: "2001:db8:b::4", candidatePaths: [{ preference: 100, segmentLists: [segments: *long] }, { preference: 50, segmentLists: [segments: *short] }] } }
        routes: [{ prefix: "2001:db8:e::/64", behavior: Steer, color: 1, nextHop: "2001:db8:b::4" }, { prefix: "2001:db8:e:1::/64", behavior: Steer, color: 2, nextHop: "2001:db8:b::4" }]
    steps:
      - from: src
        send: [ipv6: { dst: "2001:db8:e::1" }, udp: {}]
        expect: [{ link: dut -> dst, packet: [ipv6: { dst: "2001:db8:a::1" }, srh: { segmentList: ["2001:db8:a::3", "2001:db8:a::2", "2001:db8:a::1"], segmentsLeft: 2 }, ipv6: { hopLimit: any }, udp: {}] }]
      - configure: { dut: { remove: { routes: [{ prefix: "2001:db8:a::/48" }] } } }
      - from: src
        send: [ipv6: { dst: "2001:db8:e::1" }, udp: {}]
        expect: [{ link: dut -> alt, packet: [ipv6: { dst: "2001:db8:b::1" }, srh: { segmentList: ["2001:db8:b::2", "2001:db8:b::1"], segmentsLeft: 1 }, ipv6: { hopLimit: any }, udp: {}] }]
      - configure: { dut: { routes: [{ prefix: "2001:db8:a::/48", via: dst }] } }
      - from: src
        send: [ipv6: { dst: "2001:db8:e::1" }, udp: {}]
        expect: [{ link: dut -> dst, packet: [ipv6: { dst: "2001:db8:a::1" }, srh: { segmentList: ["2001:db8:a::3", "2001:db8:a::2", "2001:db8:a::1"], segmentsLeft: 2 }, ipv6: { hopLimit: any }, udp: {}] }]

  - id: color
    title: A route that gets another colour goes onto the other policy
    covers: [rfc9256/8.4/steer]
    configure:
      dut:
        policies:
          mine: { color: 1, endpoint: "2001:db8:b::4", candidatePaths: [{ segmentLists: [segments: *long] }] }
          other: { color: 2, endpoint: "2001:db8:b::4", candidatePaths: [{ segmentLists: [segments: *short] }] }
        routes: [{ prefix: "2001:db8:e::/64", behavior: Steer, color: 1, nextHop: "2001:db8:b::4" }, { prefix: "2001:db8:e:1::/64", behavior: Steer, color: 2, nextHop: "2001:db8:b::4" }]
    steps:
      - from: src
        send: [ipv6: { dst: "2001:db8:e::1" }, udp: {}]
        expect: [{ link: dut -> dst, packet: [ipv6: { dst: "2001:db8:a::1" }, srh: { segmentList: ["2001:db8:a::3", "2001:db8:a::2", "2001:db8:a::1"], segmentsLeft: 2 }, ipv6: { hopLimit: any }, udp: {}] }]
      - configure: { dut: { routes: [{ prefix: "2001:db8:e::/64", behavior: Steer, color: 2, nextHop: "2001:db8:b::4" }] } }
      - from: src
        send: [ipv6: { dst: "2001:db8:e::1" }, udp: {}]
        expect: [{ link: dut -> alt, packet: [ipv6: { dst: "2001:db8:b::1" }, srh: { segmentList: ["2001:db8:b::2", "2001:db8:b::1"], segmentsLeft: 1 }, ipv6: { hopLimit: any }, udp: {}] }]

  - id: own-adjacency-removed
    title: A path that begins with an End.X of the head-end's own becomes invalid when that SID is removed
    covers: [rfc9256/2.9/reselect, rfc9256/5.1/first-sid]
    configure:
      dut:
        sids: { link: { sid: "2001:db8:d::1", behavior: End.X, via: dst } }
        policies:
          mine:
            color: 1
            endpoint: "2001:db8:b::4"
            candidatePaths:
              - { preference: 100, segmentLists: [segments: ["2001:db8:d::1", "2001:db8:a::2", "2001:db8:a::3"]] }
              - { preference: 50, segmentLists: [segments: *short] }
        routes: [{ prefix: "2001:db8:e::/64", behavior: Steer, color: 1, nextHop: "2001:db8:b::4" }]
    steps:
      - from: src
        send: [ipv6: { dst: "2001:db8:e::1" }, udp: {}]
        expect: [{ link: dut -> dst, packet: [ipv6: { dst: "2001:db8:a::2" }, srh: {}, ipv6: { hopLimit: any }, udp: {}] }]
      - configure: { dut: { remove: { sids: [link] } } }
      - from: src
        send: [ipv6: { dst: "2001:db8:e::1" }, udp: {}]
        expect: [{ link: dut -> alt, packet: [ipv6: { dst: "2001:db8:b::1" }, srh: { segmentList: ["2001:db8:b::2", "2001:db8:b::1"] }, ipv6: { hopLimit: any }, udp: {}] }]
